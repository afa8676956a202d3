! The fit of a planar curve, and what can be asked of it, for reals of kind wp.
! An element that fails gets NaN, and the others still get their results.
private
public :: minspline_fit_curve, minspline_curve_eval, minspline_curve_lengths_at, minspline_curve_parameters_at
public :: minspline_curve_nearest, minspline_curve_resample, minspline_curve_point_parameters

!> The curve through the points that turns only the way they turn.
interface minspline_fit_curve
  module procedure fit_curve
end interface

!> Coordinates, unit tangents(2, :), normals(2, :) to the left of them, and curvatures.
interface minspline_curve_eval
  module procedure curve_eval
end interface

!> The arc length from the start to each parameter.
interface minspline_curve_lengths_at
  module procedure lengths_at
end interface

!> The parameter at each arc length.
interface minspline_curve_parameters_at
  module procedure parameters_at
end interface

!> For each point, the parameter of the nearest point of the curve, and its distance.
interface minspline_curve_nearest
  module procedure nearest_points
end interface

!> Fills parameters as a MINSPLINE_SPACING_ constant says, over the whole curve or between two parameters.
interface minspline_curve_resample
  module procedure resample
end interface

!> The parameter of each point that the fit was given.
interface minspline_curve_point_parameters
  module procedure point_parameters
end interface

contains

subroutine fit_curve(x, y, curve, options, report, stat, errmsg)
  real(wp), intent(in) :: x(:), y(:)
  type(minspline_curve), intent(inout) :: curve
  type(minspline_curve_options), intent(in), optional :: options
  type(minspline_report), intent(out), optional :: report
  integer, intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  type(curve_job), target :: job
  call job%begin_fit(x, y, report=report)
  call take_curve_options(job, is_single(wp), options)
  if (job%ok()) job%status = c_fit_curve(job%n, job%t, job%y, job%curve_options, job%handle, job%report)
  call finish_curve(job, curve, report, stat, errmsg)
end subroutine fit_curve

subroutine curve_eval(curve, parameters, x, y, tangents, normals, curvatures, stat, errmsg)
  real(wp), intent(in) :: parameters(:)
  real(wp), intent(out), optional :: x(:), y(:), tangents(:, :), normals(:, :), curvatures(:)
  include 'curve_arguments.inc'
  real(c_double), allocatable :: at(:), wide_x(:), wide_y(:), wide_tangents(:), wide_normals(:), wide_curvatures(:)
  integer(c_size_t) :: m
  m = size(parameters, kind=c_size_t)
  call begin_with_curve(job, curve)
  call load_along(job, parameters, c_curve_end(curve%words), at)
  call prepare(job, 'x', m, wide_x, x)
  call prepare(job, 'y', m, wide_y, y)
  call prepare_pairs(job, 'tangents', m, wide_tangents, tangents)
  call prepare_pairs(job, 'normals', m, wide_normals, normals)
  call prepare(job, 'curvatures', m, wide_curvatures, curvatures)
  if (job%ok()) then
    job%status = c_curve_eval(curve%words, m, at, wide_x, wide_y, wide_tangents, wide_normals, wide_curvatures, job%report)
  end if
  call deliver(wide_x, x)
  call deliver(wide_y, y)
  call deliver_pairs(wide_tangents, tangents)
  call deliver_pairs(wide_normals, normals)
  call deliver(wide_curvatures, curvatures)
  call job%finish(stat, errmsg)
end subroutine curve_eval

subroutine lengths_at(curve, parameters, lengths, stat, errmsg)
  real(wp), intent(in) :: parameters(:)
  real(wp), intent(out) :: lengths(:)
  include 'curve_arguments.inc'
  real(c_double), allocatable :: at(:), wide(:)
  call begin_with_curve(job, curve)
  call load_along(job, parameters, c_curve_end(curve%words), at)
  call prepare(job, 'lengths', size(parameters, kind=c_size_t), wide, lengths)
  if (job%ok()) job%status = c_curve_lengths_at(curve%words, size(at, kind=c_size_t), at, wide, job%report)
  call deliver(wide, lengths)
  call job%finish(stat, errmsg)
end subroutine lengths_at

subroutine parameters_at(curve, lengths, parameters, stat, errmsg)
  real(wp), intent(in) :: lengths(:)
  real(wp), intent(out) :: parameters(:)
  include 'curve_arguments.inc'
  real(c_double), allocatable :: at(:), wide(:)
  call begin_with_curve(job, curve)
  call load_along(job, lengths, curve%length(), at)
  call prepare(job, 'parameters', size(lengths, kind=c_size_t), wide, parameters)
  if (job%ok()) job%status = c_curve_parameters_at(curve%words, size(at, kind=c_size_t), at, wide, job%report)
  call deliver(wide, parameters)
  call job%finish(stat, errmsg)
end subroutine parameters_at

subroutine nearest_points(curve, x, y, parameters, distances, stat, errmsg)
  real(wp), intent(in) :: x(:), y(:)
  real(wp), intent(out), optional :: parameters(:), distances(:)
  include 'curve_arguments.inc'
  real(c_double), allocatable :: wide_x(:), wide_y(:), wide_parameters(:), wide_distances(:)
  integer(c_size_t) :: m
  m = size(x, kind=c_size_t)
  call begin_with_curve(job, curve)
  call job%match('y', size(y, kind=c_size_t), m)
  call job%load(x, wide_x)
  call job%load(y, wide_y)
  call prepare(job, 'parameters', m, wide_parameters, parameters)
  call prepare(job, 'distances', m, wide_distances, distances)
  if (job%ok()) job%status = c_curve_nearest(curve%words, m, wide_x, wide_y, wide_parameters, wide_distances, job%report)
  call deliver(wide_parameters, parameters)
  call deliver(wide_distances, distances)
  call job%finish(stat, errmsg)
end subroutine nearest_points

subroutine resample(curve, spacing, parameters, from, to, keep_corners, stat, errmsg)
  integer, intent(in) :: spacing
  real(wp), intent(out) :: parameters(:)
  real(wp), intent(in), optional :: from, to
  logical, intent(in), optional :: keep_corners
  include 'curve_arguments.inc'
  real(c_double), allocatable :: wide(:)
  real(c_double) :: ends(2)
  integer(c_size_t) :: m
  integer(c_int) :: keep
  m = size(parameters, kind=c_size_t)
  ends = curve%domain()
  keep = 0
  if (present(from)) ends(1) = widened(from, c_curve_end(curve%words))
  if (present(to)) ends(2) = widened(to, c_curve_end(curve%words))
  if (present(keep_corners)) keep = merge(1_c_int, 0_c_int, keep_corners)
  call begin_with_curve(job, curve)
  call prepare(job, 'parameters', m, wide, parameters)
  if (job%ok()) job%status = c_curve_resample(curve%words, as_c_int(spacing), keep, ends(1), ends(2), m, wide, job%report)
  call deliver(wide, parameters)
  call job%finish(stat, errmsg)
end subroutine resample

subroutine point_parameters(curve, parameters, stat, errmsg)
  real(wp), intent(out) :: parameters(:)
  include 'curve_arguments.inc'
  real(c_double), allocatable :: wide(:)
  integer(c_size_t) :: n
  call begin_with_curve(job, curve)
  n = c_curve_point_parameters(curve%words, 0_c_size_t)
  call prepare(job, 'parameters', n, wide, parameters)
  n = c_curve_point_parameters(curve%words, n, wide)
  call deliver(wide, parameters)
  call job%finish(stat, errmsg)
end subroutine point_parameters

!> A parameter or a length in double precision. The last one, rounded to wp, is still the last.
pure real(c_double) function widened(value, last)
  real(wp), intent(in) :: value
  real(c_double), intent(in) :: last
  widened = as_double(value)
  if (transfer(widened, 0_c_int64_t) == transfer(as_double(as_kind(last, value)), 0_c_int64_t)) widened = last
end function widened

pure subroutine load_along(job, values, last, wide)
  type(job_type), intent(inout) :: job
  real(wp), intent(in) :: values(:)
  real(c_double), intent(in) :: last
  real(c_double), allocatable, intent(out) :: wide(:)
  integer(c_size_t) :: i
  call job%room(wide, size(values, kind=c_size_t))
  if (.not. allocated(wide)) return
  do i = 1, size(values, kind=c_size_t)
    wide(i) = widened(values(i), last)
  end do
end subroutine load_along

!> Room for a result that is wanted. It starts as NaN, the length of no curve.
pure subroutine blank(job, wide, length)
  type(job_type), intent(inout) :: job
  real(c_double), allocatable, intent(out) :: wide(:)
  integer(c_size_t), intent(in) :: length
  if (job%ok()) call job%room(wide, length)
  if (allocated(wide)) wide(:) = c_curve_length()
end subroutine blank

pure subroutine prepare(job, name, m, wide, array)
  type(job_type), intent(inout) :: job
  character(len=*), intent(in) :: name
  integer(c_size_t), intent(in) :: m
  real(c_double), allocatable, intent(out) :: wide(:)
  real(wp), intent(out), optional :: array(:)
  if (.not. present(array)) return
  array = as_kind(not_a_number(), 0.0_wp)
  call job%match(name, size(array, kind=c_size_t), m)
  call blank(job, wide, m)
end subroutine prepare

pure subroutine prepare_pairs(job, name, m, wide, array)
  type(job_type), intent(inout) :: job
  character(len=*), intent(in) :: name
  integer(c_size_t), intent(in) :: m
  real(c_double), allocatable, intent(out) :: wide(:)
  real(wp), intent(out), optional :: array(:, :)
  if (.not. present(array)) return
  array = as_kind(not_a_number(), 0.0_wp)
  call job%match(name//'(:, i)', size(array, 1, c_size_t), 2_c_size_t)
  call job%match(name//'(1, :)', size(array, 2, c_size_t), m)
  call blank(job, wide, 2*m)
end subroutine prepare_pairs

pure subroutine deliver(wide, array)
  real(c_double), allocatable, intent(in) :: wide(:)
  real(wp), intent(inout), optional :: array(:)
  if (allocated(wide)) array = as_kind(wide, 0.0_wp)
end subroutine deliver

pure subroutine deliver_pairs(wide, array)
  real(c_double), allocatable, intent(in) :: wide(:)
  real(wp), intent(inout), optional :: array(:, :)
  if (.not. allocated(wide)) return
  array(1, :) = as_kind(wide(1::2), 0.0_wp)
  array(2, :) = as_kind(wide(2::2), 0.0_wp)
end subroutine deliver_pairs

! The rational, free-knot and quartic fits, for reals of kind wp.
private
public :: minspline_fit_rational, minspline_fit_free_knots, minspline_fit_quartic, minspline_fit_quartic_means

!> The positive rational quadratic spline. r holds one value, or one for each interval; without it
!> the fit chooses. r_used and start_slopes, the range of first slopes that work, are results.
interface minspline_fit_rational
  module procedure fit_rational
end interface

!> The spline of the given order through 2n + order points, with only n knots. With hermite, the y
!> of a repeated t are the value, the first derivative, and so on.
interface minspline_fit_free_knots
  module procedure fit_free_knots
end interface

!> The quartic of least norm through a value in each cell, at its midpoint or its entry in sites.
!> It takes one MINSPLINE_NORM_ constant, or an array of them and their factors.
interface minspline_fit_quartic
  module procedure fit_quartic, fit_quartic_sum
end interface

!> The same through the mean of each cell.
interface minspline_fit_quartic_means
  module procedure fit_means, fit_means_sum
end interface

contains

subroutine fit_rational(t, y, spline, options, report, r, where_needed, convex, symmetric, curvature, &
                        slope_scale, r_used, start_slopes, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  include 'fit_arguments.inc'
  real(wp), intent(in), optional :: r(:), slope_scale
  logical, intent(in), optional :: where_needed, convex, symmetric
  integer, intent(in), optional :: curvature
  real(wp), allocatable, intent(out), optional :: r_used(:), start_slopes(:)
  real(c_double), allocatable :: wide_r(:), wide_used(:), wide_slopes(:)
  real(c_double) :: scale
  integer(c_size_t) :: r_count
  integer(c_int) :: flags, objective
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  r_count = 0
  if (present(r)) then
    r_count = size(r, kind=c_size_t)
    if (r_count /= 1 .and. job%n > 1) call job%match('r', r_count, job%n - 1)
    call job%load(r, wide_r)
  end if
  flags = flag(where_needed, MINSPLINE_RATIONAL_WHERE_NEEDED) + flag(convex, MINSPLINE_RATIONAL_CONVEX) &
          + flag(symmetric, MINSPLINE_RATIONAL_SYMMETRIC)
  objective = MINSPLINE_CURVATURE_MEAN
  if (present(curvature)) objective = as_c_int(curvature)
  scale = 1
  if (present(slope_scale)) scale = slope_scale
  if (present(r_used)) call job%room(wide_used, job%n - 1)
  call job%room(wide_slopes, 2_c_size_t)
  if (job%ok()) job%status = c_fit_rational_with(job%n, job%t, job%y, r_count, wide_r, flags, objective, scale, &
                                                 wide_used, wide_slopes, job%options, job%handle, job%report)
  if (present(r_used)) call job%give(wide_used, r_used)
  if (present(start_slopes)) call job%give(wide_slopes, start_slopes)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_rational

subroutine fit_free_knots(t, y, order, spline, options, report, hermite, multiplicities, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  integer, intent(in) :: order
  include 'fit_arguments.inc'
  logical, intent(in), optional :: hermite
  integer, intent(in), optional :: multiplicities(:)
  integer(c_int), allocatable :: counts(:)
  integer(c_size_t) :: knots
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  knots = 0
  if (present(multiplicities)) then
    knots = size(multiplicities, kind=c_size_t)
    call load_integers(job, multiplicities, counts)
  end if
  if (job%ok()) job%status = c_fit_free_knots_with(job%n, job%t, job%y, as_c_int(order), flag(hermite, 1), &
                                                   knots, counts, job%options, job%handle, job%report)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_free_knots

subroutine fit_quartic(edges, values, norm, spline, options, report, sites, knot_weights, stat, errmsg)
  real(wp), intent(in) :: edges(:), values(:)
  integer, intent(in) :: norm
  include 'fit_arguments.inc'
  real(wp), intent(in), optional :: sites(:), knot_weights(:)
  call fit_cells(.false., edges, values, [norm], [1.0_wp], spline, options, report, sites, knot_weights, stat, errmsg)
end subroutine fit_quartic

subroutine fit_quartic_sum(edges, values, norms, factors, spline, options, report, sites, knot_weights, stat, errmsg)
  real(wp), intent(in) :: edges(:), values(:), factors(:)
  integer, intent(in) :: norms(:)
  include 'fit_arguments.inc'
  real(wp), intent(in), optional :: sites(:), knot_weights(:)
  call fit_cells(.false., edges, values, norms, factors, spline, options, report, sites, knot_weights, stat, errmsg)
end subroutine fit_quartic_sum

subroutine fit_means(edges, means, norm, spline, options, report, knot_weights, stat, errmsg)
  real(wp), intent(in) :: edges(:), means(:)
  integer, intent(in) :: norm
  include 'fit_arguments.inc'
  real(wp), intent(in), optional :: knot_weights(:)
  call fit_means_sum(edges, means, [norm], [1.0_wp], spline, options, report, knot_weights, stat, errmsg)
end subroutine fit_means

subroutine fit_means_sum(edges, means, norms, factors, spline, options, report, knot_weights, stat, errmsg)
  real(wp), intent(in) :: edges(:), means(:), factors(:)
  integer, intent(in) :: norms(:)
  include 'fit_arguments.inc'
  real(wp), intent(in), optional :: knot_weights(:)
  call fit_cells(.true., edges, means, norms, factors, spline, options, report, &
                 knot_weights=knot_weights, stat=stat, errmsg=errmsg)
end subroutine fit_means_sum

subroutine fit_cells(are_means, edges, values, norms, factors, spline, options, report, sites, knot_weights, &
                     stat, errmsg)
  logical, intent(in) :: are_means
  real(wp), intent(in) :: edges(:), values(:), factors(:)
  integer, intent(in) :: norms(:)
  include 'fit_arguments.inc'
  real(wp), intent(in), optional :: sites(:), knot_weights(:)
  real(c_double), allocatable :: c_edges(:), c_values(:), c_factors(:), c_sites(:), c_weights(:)
  integer(c_int), allocatable :: c_norms(:)
  integer(c_size_t) :: cells, terms
  type(job_type), target :: job
  cells = size(values, kind=c_size_t)
  terms = size(norms, kind=c_size_t)
  call job%begin(cells + 1, options, report, is_single(wp))
  call job%load(values, c_values)
  call load_integers(job, norms, c_norms)
  call load_matching(job, 'edges', cells + 1, edges, c_edges)
  call load_matching(job, 'factors', terms, factors, c_factors)
  if (present(sites)) call load_matching(job, 'sites', cells, sites, c_sites)
  if (present(knot_weights)) call load_matching(job, 'knot_weights', cells + 1, knot_weights, c_weights)
  if (job%ok() .and. are_means) then
    job%status = c_fit_quartic_means_with(cells, c_edges, c_values, terms, c_norms, c_factors, c_weights, &
                                          job%options, job%handle, job%report)
  else if (job%ok()) then
    job%status = c_fit_quartic_with(cells, c_edges, c_sites, c_values, terms, c_norms, c_factors, c_weights, &
                                    job%options, job%handle, job%report)
  end if
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_cells

subroutine load_matching(job, name, length, array, copy)
  class(job_type), intent(inout) :: job
  character(len=*), intent(in) :: name
  integer(c_size_t), intent(in) :: length
  real(wp), intent(in) :: array(:)
  real(c_double), allocatable, intent(out) :: copy(:)
  call job%match(name, size(array, kind=c_size_t), length)
  call job%load(array, copy)
end subroutine load_matching

subroutine load_integers(job, array, copy)
  class(job_type), intent(inout) :: job
  integer, intent(in) :: array(:)
  integer(c_int), allocatable, intent(out) :: copy(:)
  integer :: failed
  allocate (copy(size(array, kind=c_size_t)), stat=failed)
  call job%check_allocation(failed)
  if (failed == 0) copy(:) = as_c_int(array)
end subroutine load_integers

!> The bit if the switch is present and true, and otherwise 0.
pure integer(c_int) function flag(switch, bit)
  logical, intent(in), optional :: switch
  integer, intent(in) :: bit
  flag = 0
  if (present(switch)) flag = int(merge(bit, 0, switch), c_int)
end function flag

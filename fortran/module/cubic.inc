! The natural and the shape fit, and import, for reals of kind wp.
private
public :: minspline_fit_natural, minspline_fit_shape, minspline_from_pp

!> The natural cubic spline: the interpolant of least bending energy.
interface minspline_fit_natural
  module procedure fit_natural
end interface

!> The interpolant of least bending energy that bends only as the data do.
interface minspline_fit_shape
  module procedure fit_shape
end interface

!> The spline whose derivative j - 1 at breaks(i) is coefficients(j, i).
interface minspline_from_pp
  module procedure from_pp
end interface

contains

subroutine fit_natural(t, y, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  include 'fit_arguments.inc'
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  if (job%ok()) job%status = c_fit_natural(job%n, job%t, job%y, job%options, job%handle, job%report)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_natural

subroutine fit_shape(t, y, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  include 'fit_arguments.inc'
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  if (job%ok()) job%status = c_fit_shape(job%n, job%t, job%y, job%options, job%handle, job%report)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_shape

subroutine from_pp(breaks, coefficients, spline, stat, errmsg)
  real(wp), intent(in) :: breaks(:), coefficients(:, :)
  type(minspline_spline), intent(inout) :: spline
  integer, intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  real(c_double), allocatable :: wide_breaks(:), wide_coefficients(:, :)
  integer(c_size_t) :: pieces
  integer :: failed
  type(job_type), target :: job
  pieces = size(coefficients, 2, c_size_t)
  call job%begin()
  call job%match('breaks', size(breaks, kind=c_size_t), pieces + 1)
  call job%load(breaks, wide_breaks)
  allocate (wide_coefficients(size(coefficients, 1), pieces), stat=failed)
  call job%check_allocation(failed)
  if (job%ok()) then
    wide_coefficients(:, :) = as_double(coefficients)
    job%status = c_import_pp(pieces, as_c_int(size(coefficients, 1)), wide_breaks, wide_coefficients, job%handle, job%report)
  end if
  call finish_fit(job, spline, stat=stat, errmsg=errmsg)
end subroutine from_pp

! The fits of least Lp norm, for reals of kind wp.
private
public :: minspline_fit_lp, minspline_fit_lp_cone, minspline_fit_moments, minspline_to_cubic

!> The interpolant whose k-th derivative has the least Lp norm.
interface minspline_fit_lp
  module procedure fit_lp
end interface

!> The same within a cone, which is a MINSPLINE_CONE_ constant.
interface minspline_fit_lp_cone
  module procedure fit_lp_cone
end interface

!> The values of least Lp norm in a cone with sum(weights*functions(:, i)*values) = moments(i).
interface minspline_fit_moments
  module procedure fit_moments
end interface

!> A piecewise cubic within a tolerance of a spline of any form, for export.
interface minspline_to_cubic
  module procedure to_cubic
end interface

contains

subroutine fit_lp(t, y, k, p, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:), p
  integer, intent(in) :: k
  include 'fit_arguments.inc'
  call fit_lp_cone(t, y, k, p, MINSPLINE_CONE_FREE, spline, options, report, stat, errmsg)
end subroutine fit_lp

subroutine fit_lp_cone(t, y, k, p, cone, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:), p
  integer, intent(in) :: k, cone
  include 'fit_arguments.inc'
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  if (job%ok()) job%status = c_fit_lp_cone(job%n, job%t, job%y, as_c_int(k), as_double(p), as_c_int(cone), &
                                           job%options, job%handle, job%report)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_lp_cone

subroutine fit_moments(weights, functions, moments, p, cone, values, multipliers, report, stat, errmsg)
  real(wp), intent(in) :: weights(:), functions(:, :), moments(:), p
  integer, intent(in) :: cone
  real(wp), allocatable, intent(out) :: values(:)
  real(wp), allocatable, intent(out), optional :: multipliers(:)
  type(minspline_report), intent(out), optional :: report
  integer, intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  real(c_double), allocatable :: wide_weights(:), wide_functions(:, :), wide_moments(:), wide_values(:), wide_multipliers(:)
  integer(c_size_t) :: points, functions_given
  integer :: failed
  type(job_type), target :: job
  points = size(functions, 1, c_size_t)
  functions_given = size(functions, 2, c_size_t)
  call job%begin()
  call job%match('weights', size(weights, kind=c_size_t), points)
  call job%match('moments', size(moments, kind=c_size_t), functions_given)
  call job%load(weights, wide_weights)
  call job%load(moments, wide_moments)
  call job%room(wide_values, points)
  call job%room(wide_multipliers, functions_given)
  allocate (wide_functions(points, functions_given), stat=failed)
  call job%check_allocation(failed)
  if (job%ok()) then
    wide_functions(:, :) = as_double(functions)
    job%status = c_fit_moments(points, wide_weights, functions_given, wide_functions, wide_moments, as_double(p), &
                               as_c_int(cone), wide_values, wide_multipliers, job%report)
  end if
  call job%give(wide_values, values)
  if (present(multipliers)) call job%give(wide_multipliers, multipliers)
  call job%finish(stat, errmsg, report)
end subroutine fit_moments

subroutine to_cubic(spline, tolerance, cubic, stat, errmsg)
  type(minspline_spline), intent(in) :: spline
  real(wp), intent(in) :: tolerance
  type(minspline_spline), intent(inout) :: cubic
  integer, intent(out), optional :: stat
  character(len=*), intent(inout), optional :: errmsg
  type(job_type), target :: job
  call job%begin()
  job%status = c_to_cubic(spline%words, as_double(tolerance), job%handle, job%report)
  call finish_fit(job, cubic, stat=stat, errmsg=errmsg)
end subroutine to_cubic

! Refits of one curve, for reals of kind wp.
private
public :: minspline_refit_natural, minspline_refit_shape

!> minspline_fit_natural in the memory of the workspace and the spline. Without a report or chosen
!> bends, the steady state allocates nothing.
interface minspline_refit_natural
  module procedure refit_natural
end interface

!> The same for minspline_fit_shape.
interface minspline_refit_shape
  module procedure refit_shape
end interface

contains

subroutine refit_natural(t, y, workspace, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  type(minspline_workspace), intent(inout), target :: workspace
  include 'fit_arguments.inc'
  call refit(c_refit_natural, t, y, workspace, spline, options, report, stat, errmsg)
end subroutine refit_natural

subroutine refit_shape(t, y, workspace, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  type(minspline_workspace), intent(inout), target :: workspace
  include 'fit_arguments.inc'
  call refit(c_refit_shape, t, y, workspace, spline, options, report, stat, errmsg)
end subroutine refit_shape

subroutine refit(method, t, y, workspace, spline, options, report, stat, errmsg)
  procedure(c_refit_shape) :: method
  real(wp), intent(in) :: t(:), y(:)
  type(minspline_workspace), intent(inout), target :: workspace
  include 'fit_arguments.inc'
  type(job_type), target :: job
  integer(c_size_t) :: n
  n = size(t, kind=c_size_t)
  call job%begin(n, options, report, is_single(wp))
  call job%match('y', size(y, kind=c_size_t), n)
  call prepare(workspace, job, 1_c_size_t)
  call reload(job, t, workspace%t)
  call reload(job, y, workspace%y)
  if (job%ok()) job%status = method(n, workspace%t, workspace%y, job%options, workspace%handle, &
                                    workspace%splines(1), job%report)
  if (job%ok()) call copy_spline(job, workspace%splines(1), spline)
  if (job%ok()) then
    call job%finish(stat, errmsg, report)
  else
    call finish_fit(job, spline, report, stat, errmsg)
  end if
end subroutine refit

subroutine reload(job, array, copy)
  type(job_type), intent(inout) :: job
  real(wp), intent(in) :: array(:)
  real(c_double), allocatable, intent(inout) :: copy(:)
  if (allocated(copy)) then
    if (size(copy, kind=c_size_t) >= size(array, kind=c_size_t)) then
      copy(:size(array, kind=c_size_t)) = as_double(array)
      return
    end if
  end if
  call job%load(array, copy)
end subroutine reload

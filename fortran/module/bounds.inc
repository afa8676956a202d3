! The monotone, positive and strip fits, for reals of kind wp.
private
public :: minspline_fit_monotone, minspline_fit_positive, minspline_fit_strip

!> The interpolant of least bending energy that rises, falls or stays flat as the data do.
interface minspline_fit_monotone
  module procedure fit_monotone
end interface

!> The interpolant of least bending energy that is nowhere negative.
interface minspline_fit_positive
  module procedure fit_positive
end interface

!> The interpolant of least bending energy between two bounds, of which either may be absent.
interface minspline_fit_strip
  module procedure fit_strip
end interface

contains

subroutine fit_monotone(t, y, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  include 'fit_arguments.inc'
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  if (job%ok()) job%status = c_fit_monotone(job%n, job%t, job%y, job%options, job%handle, job%report)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_monotone

subroutine fit_positive(t, y, spline, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  include 'fit_arguments.inc'
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  if (job%ok()) job%status = c_fit_positive(job%n, job%t, job%y, job%options, job%handle, job%report)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_positive

subroutine fit_strip(t, y, spline, lower, upper, contacts, options, report, stat, errmsg)
  real(wp), intent(in) :: t(:), y(:)
  type(minspline_bound), intent(in), optional :: lower, upper
  type(minspline_contact), allocatable, intent(out), optional :: contacts(:)
  include 'fit_arguments.inc'
  type(points_job), target :: job
  call job%begin_fit(t, y, options, report)
  call fit_between(job, lower, upper, contacts)
  call finish_fit(job, spline, report, stat, errmsg)
end subroutine fit_strip

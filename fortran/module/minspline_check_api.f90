!> Comparing a spline with data.
module minspline_check_api
  use minspline_wrapper_api
  implicit none
  private
  public :: minspline_check

  !> What minspline_check found between the first and the last point.
  type, public :: minspline_findings
    !> The largest |f(t) - y| at a point, and the first point at which it is that large.
    real(c_double) :: interpolation_error = 0
    integer :: worst_point = 0
    !> The integral of the squared second derivative.
    real(c_double) :: bending_energy = 0
    !> The furthest that the spline goes beyond the two values of an interval.
    real(c_double) :: overshoot = 0
    !> How many derivatives are continuous; -1 if the value itself jumps.
    integer :: smoothness = 0
    !> The intervals on which it bends against the data, and those on which it runs against them.
    integer, allocatable :: wrong_bends(:), not_monotone(:)
  end type minspline_findings

  !> Compares any spline with the points (t, y), from its pieces and not by sampling. The options say
  !> what the data's shape is, as for minspline_fit_shape.
  interface minspline_check
    module procedure check_real32, check_real64
  end interface

contains

  subroutine check_real32(spline, t, y, findings, options, stat, errmsg)
    integer, parameter :: wp = c_float
    include 'check.inc'
  end subroutine check_real32

  subroutine check_real64(spline, t, y, findings, options, stat, errmsg)
    integer, parameter :: wp = c_double
    include 'check.inc'
  end subroutine check_real64

  subroutine compare(job, spline, findings)
    type(points_job), intent(inout), target :: job
    type(minspline_spline), intent(in) :: spline
    type(minspline_findings), intent(inout) :: findings
    type(c_findings) :: found
    integer(c_int), allocatable :: faults(:)
    integer :: failed
    found%size = c_sizeof(found)
    call require_curve(job, spline)
    allocate (faults(job%n - 1), stat=failed)
    call job%check_allocation(failed)
    if (job%ok()) job%status = c_check(spline%words, job%n, job%t, job%y, job%options, found, faults, job%report)
    allocate (findings%wrong_bends(found%wrong_bend_count), findings%not_monotone(found%not_monotone_count), stat=failed)
    call job%check_allocation(failed)
    if (.not. job%ok()) return
    call list(faults, MINSPLINE_FAULT_WRONG_BEND, findings%wrong_bends)
    call list(faults, MINSPLINE_FAULT_NOT_MONOTONE, findings%not_monotone)
    findings%interpolation_error = found%interpolation_error
    findings%worst_point = int(found%worst_point + 1)
    findings%bending_energy = found%bending_energy
    findings%overshoot = found%overshoot
    findings%smoothness = int(found%smoothness)
  end subroutine compare

  pure subroutine list(faults, fault, intervals)
    integer(c_int), intent(in) :: faults(:)
    integer, intent(in) :: fault
    integer, intent(out) :: intervals(:)
    integer :: i, listed
    listed = 0
    do i = 1, size(faults)
      if (iand(int(faults(i)), fault) == 0) cycle
      listed = listed + 1
      intervals(listed) = i
    end do
  end subroutine list
end module minspline_check_api

!> Each allocation of the Fortran wrappers, and of the library under them, fails in turn.
program starved
  use, intrinsic :: iso_c_binding, only: c_int, c_long
  use minspline
  implicit none

  interface
    subroutine fail_allocation_after(successes, recovers) bind(c)
      import
      integer(c_long), value :: successes
      integer(c_int), value :: recovers
    end subroutine fail_allocation_after

    integer(c_long) function stop_failing() bind(c)
      import
    end function stop_failing

    integer(c_long) function live_blocks() bind(c)
      import
    end function live_blocks
  end interface

  real :: t(5) = [0, 1, 2, 3, 4], y(5) = [9, 4, 2, 1, 3], rows(2, 4) = 1
  integer, parameter :: CALLS = 13
  type(minspline_spline) :: fitted
  type(minspline_options) :: options
  integer(c_long) :: successes, live, refusals
  integer :: which, stat
  character(len=40) :: what

  options%bends = [0, 0, 0, 0]
  call minspline_fit_shape(t, y, fitted)
  do which = 1, CALLS
    write (what, '(a, i0)') 'call ', which
    do successes = 0, 1000
      live = live_blocks()
      call make_call()
      call expect(live_blocks() == live, trim(what)//' leaks nothing')
      if (refusals == 0) exit
      call expect(stat == MINSPLINE_STATUS_OUT_OF_MEMORY, trim(what)//' says that memory ran out')
    end do
    call expect(successes > 0 .and. stat == MINSPLINE_STATUS_OK, trim(what)//' succeeds at last')
  end do
  print '(a)', 'starved: passed'

contains

  include '../fortran/expect.inc'

  subroutine make_call()
    type(minspline_spline) :: spline
    type(minspline_curve) :: curve
    type(minspline_report) :: report
    type(minspline_findings) :: findings
    real, allocatable :: x(:), values(:), coefficients(:, :)
    integer, allocatable :: kinds(:)
    character(len=80) :: message
    call fail_allocation_after(successes, 0_c_int)
    select case (which)
    case (1); call minspline_fit_natural(t, y, spline, stat=stat, errmsg=message)
    case (2); call minspline_fit_shape(t, y, spline, options, report, stat, message)
    case (3); call minspline_from_pp(t, rows, spline, stat, message)
    case (4); call fitted%solve(2.5, x, values, stat, message)
    case (5); call fitted%extrema(x, values, kinds, stat, message)
    case (6); call fitted%to_pp(x, coefficients, stat, message)
    case (7); call minspline_check(fitted, t, y, findings, options, stat, message)
    case (8); call minspline_fit_monotone(t, y, spline, stat=stat, errmsg=message)
    case (9); call minspline_fit_positive(t, y, spline, stat=stat, errmsg=message)
    case (10); call minspline_fit_lp(t, y, 2, 3.0, spline, stat=stat, errmsg=message)
    case (11); call minspline_fit_rational(t, y, spline, stat=stat, errmsg=message)
    case (12); call minspline_fit_quartic_means(t, y(:4), MINSPLINE_NORM_SLOPE_INTEGRAL, spline, stat=stat)
    case (13); call minspline_fit_curve(t, y, curve, stat=stat, errmsg=message)
    end select
    refusals = stop_failing()
  end subroutine make_call
end program starved

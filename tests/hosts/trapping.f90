!> A host built with -ffpe-trap. It must reach its STOP, at which gfortran would print a note if any
!> exception were signalling. It does no arithmetic itself.
program trapping
  use, intrinsic :: iso_fortran_env, only: real32, real64
  use minspline
  implicit none
  real(real64), parameter :: T(*) = [0, 1, 2, 3, 4], Y(*) = [9, 1, 0, 0, 3]
  real(real32), parameter :: X(*) = [0.5, 3.5, 9.0], SUBNORMAL(*) = transfer([9, 4, 1, 0, 7]*1000, [0.0_real32])

  call use_in_real32(Y, MINSPLINE_STATUS_OK)
  call use_in_real32(1e-300_real64*Y, MINSPLINE_STATUS_OK)
  call use_in_real32(1e300_real64*Y, MINSPLINE_STATUS_UNREPRESENTABLE)
  call fit_subnormals()
  stop

contains

  include '../fortran/expect.inc'

  subroutine use_in_real32(values, status)
    real(real64), intent(in) :: values(:)
    integer, intent(in) :: status
    type(minspline_spline) :: spline
    type(minspline_cursor) :: cursor
    real(real32) :: results(size(X))
    real(real32), allocatable :: places(:), heights(:), coefficients(:, :)
    integer :: stat(5)
    call minspline_fit_shape(T, values, spline)
    results = spline%value(X)
    call spline%near(X(1), cursor, results(1), stat=stat(1))
    call spline%evaluate(X, results, outside=MINSPLINE_OUTSIDE_NAN, stat=stat(2))
    results(1) = spline%integral(X(1), X(2), stat(3))
    call spline%extrema(places, heights, stat=stat(4))
    call spline%to_pp(places, coefficients, stat(5))
    call expect(all(stat == status), 'results in real32')
  end subroutine use_in_real32

  subroutine fit_subnormals()
    real(real32), parameter :: AT(*) = real(T, real32)
    type(minspline_spline) :: splines(5)
    type(minspline_findings) :: findings
    real(real32), allocatable :: places(:)
    call minspline_fit_natural(AT, SUBNORMAL, splines(1))
    call minspline_fit_shape(AT, SUBNORMAL, splines(2))
    call minspline_fit_lp(AT, SUBNORMAL, 2, 3.0_real32, splines(3))
    call minspline_fit_rational(AT, SUBNORMAL, splines(4))
    call minspline_fit_positive(AT, SUBNORMAL, splines(5))
    call expect(all(transfer(splines%value(AT), [0]) == transfer(SUBNORMAL, [0])), 'subnormal data')
    call splines(2)%solve(SUBNORMAL(1), places)
    call minspline_check(splines(2), AT, SUBNORMAL, findings)
    call expect(size(places) == 1 .and. size(findings%wrong_bends) == 0, 'calls on subnormal data')
  end subroutine fit_subnormals
end program trapping

! The tests of core.f90, for reals of kind wp.
use, intrinsic :: ieee_arithmetic, only: ieee_is_nan, ieee_quiet_nan, ieee_value
use minspline
implicit none
private
public :: test_all

! The natural spline through these is 3x/2 - x**3/2 up to 1, and its mirror image after.
real(wp), parameter :: T(*) = [real(wp) :: 0, 1, 2], ARCH(*) = [real(wp) :: 0, 1, 0]
integer :: stat
character(len=200) :: message

contains

include 'expect.inc'

subroutine test_all()
  type(minspline_spline) :: spline
  call minspline_fit_natural(T, ARCH, spline)
  call test_evaluation(spline)
  call test_outside(spline)
  call test_calculus(spline)
  call test_pieces(spline)
  call test_options()
  call test_sections()
  call test_check()
  call test_bad_data()
  call test_bad_options()
  call test_bad_calls(spline)
end subroutine test_all

subroutine expect_near(got, want, what)
  real(wp), intent(in) :: got(:), want(:)
  character(len=*), intent(in) :: what
  call expect(size(got) == size(want), what//': the size')
  call expect(all(abs(got - want) <= 32*epsilon(want)*max(abs(want), 1.0_wp)), what)
end subroutine expect_near

!> Of the default kind, which that of ieee_is_nan is not under -fdefault-integer-8.
elemental logical function is_nan(x)
  real(wp), intent(in) :: x
  is_nan = ieee_is_nan(x)
end function is_nan

subroutine expect_failure(status, words)
  integer, intent(in) :: status
  character(len=*), intent(in) :: words
  call expect(stat == status .and. index(message, words) > 0, words//', but it says: '//trim(message))
  message = ''
end subroutine expect_failure

subroutine test_evaluation(spline)
  type(minspline_spline), intent(in) :: spline
  real(wp), parameter :: X(*) = [2.0_wp, 0.5_wp, 1.5_wp, 0.0_wp], F(*) = [real(wp) :: 0, 11, 11, 0]/16
  type(minspline_cursor) :: cursor
  real(wp) :: values(4)
  integer :: i
  call expect_near(spline%value(X), F, 'elemental values')
  call expect_near(spline%derivative([1, 2, 3, 4], 0.5_wp), [real(wp) :: 9, -12, -24, 0]/8, 'derivatives')
  call expect_near([spline%derivative(3, 2.0_wp)], [3.0_wp], 'the last point belongs to the last piece')
  message = 'untouched'
  call spline%evaluate(X, values, derivative=1, stat=stat, errmsg=message)
  call expect(stat == 0 .and. message == 'untouched', 'success leaves errmsg alone')
  call expect_near(values, [real(wp) :: -12, 9, -9, 12]/8, 'an array of slopes')
  do i = 1, size(X)
    call spline%near(X(i), cursor, values(i))
  end do
  call expect_near(values, F, 'a cursor')
  do concurrent(i=1:size(X))
    values(i) = doubled(spline, X(i))
  end do
  call expect_near(values, 2*F, 'use in pure code')
end subroutine test_evaluation

pure real(wp) function doubled(spline, x)
  type(minspline_spline), intent(in) :: spline
  real(wp), intent(in) :: x
  doubled = merge(2.0_wp, 0.0_wp, spline%is_valid() .and. spline%order() == 4)*spline%value(x)
end function doubled

subroutine test_outside(spline)
  type(minspline_spline), intent(in) :: spline
  real(wp), parameter :: JUST_PAST = 2 + 2*spacing(2.0_wp)
  type(minspline_cursor) :: cursor
  real(wp) :: values(3)
  call expect_near(spline%value(-0.5_wp, [MINSPLINE_OUTSIDE_CLAMP, MINSPLINE_OUTSIDE_LINEAR, &
                                          MINSPLINE_OUTSIDE_END_PIECE, MINSPLINE_OUTSIDE_PERIODIC]), &
                   [real(wp) :: 0, -12, -11, 11]/16, 'outside the domain')
  call expect(is_nan(spline%value(2.5_wp)), 'an elemental failure is NaN')
  call spline%evaluate([1.0_wp, JUST_PAST, 2.5_wp], values, outside=MINSPLINE_OUTSIDE_NAN, stat=stat)
  call expect(stat == 0 .and. all(is_nan(values) .eqv. [.false., .false., .true.]), 'NaN with success')
  call spline%evaluate([1.0_wp, JUST_PAST, 2.5_wp], values, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_OUTSIDE_DOMAIN, 'x(3) = 2.5 lies outside')
  call expect_near(values(:2), [1.0_wp, 0.0_wp], 'the other points get their values')
  call spline%near(JUST_PAST, cursor, values(1))
  call expect_near([values(1), spline%value(JUST_PAST), spline%integral(0.0_wp, JUST_PAST)], &
                   [0.0_wp, 0.0_wp, 1.25_wp], 'a few roundings past the end')
end subroutine test_outside

subroutine test_calculus(spline)
  type(minspline_spline), intent(in) :: spline
  type(minspline_spline) :: plateau
  real(wp), allocatable :: x(:), x_end(:), values(:)
  integer, allocatable :: kinds(:)
  call expect_near([spline%integral(1.0_wp, 0.0_wp)], [-0.625_wp], 'an integral')
  call spline%solve(11/16.0_wp, x)
  call expect_near(x, [0.5_wp, 1.5_wp], 'two solutions')
  call spline%solve(2.0_wp, x, stat=stat)
  call expect(stat == 0 .and. size(x) == 0, 'no solution')
  call minspline_fit_shape([real(wp) :: 0, 1, 2, 3], [real(wp) :: 0, 1, 1, 1], plateau)
  call plateau%solve(1.0_wp, x, x_end)
  call expect_near([x, x_end], [1.0_wp, 3.0_wp], 'a flat stretch')
  call spline%extrema(x, values, kinds)
  call expect_near([x, values], [T, ARCH], 'extrema')
  call expect(all(kinds == [1, -1, 1]*MINSPLINE_EXTREMUM_KIND_MINIMUM), 'their kinds')
end subroutine test_calculus

subroutine test_pieces(spline)
  type(minspline_spline), intent(in) :: spline
  type(minspline_spline) :: copy
  real(wp), allocatable :: breaks(:), coefficients(:, :)
  call spline%to_pp(breaks, coefficients)
  call expect(spline%piece_count() == 2 .and. all(shape(coefficients) == [4, 2]), 'the shape of the pieces')
  call expect_near([breaks, real(spline%domain(), wp)], [T, T(1::2)], 'the breaks and the domain')
  call expect_near([coefficients], [real(wp) :: 0, 3, 0, -6, 2, 0, -6, 6]/2, 'the coefficients')
  call minspline_from_pp(breaks, coefficients(:2, :), copy)
  call expect_near(copy%value([0.5_wp, 1.5_wp]), [0.75_wp, 1.0_wp], 'import of a section')
  call minspline_from_pp(breaks(:2), coefficients, copy, stat, message)
  call expect_failure(MINSPLINE_STATUS_BAD_LENGTH, 'breaks has length 2, not 3')
  call minspline_from_pp(breaks(3:1:-1), coefficients, copy, stat, message)
  call expect_failure(MINSPLINE_STATUS_UNSORTED, 'breaks(2) = 1.0 is less than breaks(1)')
  call minspline_from_pp(breaks, coefficients(:0, :), copy, stat, message)
  call expect_failure(MINSPLINE_STATUS_BAD_ARGUMENT, 'order = 0')
end subroutine test_pieces

subroutine test_options()
  real(wp), parameter :: SEVEN(*) = [real(wp) :: -3, -2, -1, 0, 1, 2, 3]
  type(minspline_spline) :: spline
  type(minspline_options) :: options
  type(minspline_report) :: report
  call minspline_fit_natural(T, T**3, spline, minspline_options(ends=MINSPLINE_ENDS_SLOPES, right_slope=12), report)
  call expect_near([spline%value(1.5_wp), real(report%norm**2, wp)], [3.375_wp, 96.0_wp], 'end slopes give the cubic')
  call minspline_fit_shape(T, ARCH, spline, minspline_options(ends=MINSPLINE_ENDS_PERIODIC))
  call expect_near([spline%value(0.25_wp)], [5/32.0_wp], 'periodic ends give 3x**2 - 2x**3')
  call minspline_fit_shape(SEVEN, abs(SEVEN)/10, spline, report=report)
  call expect(size(report%corners) == 1 .and. all(report%corners == 4) .and. report%smoothness == 0, &
              'a corner between lines that are straight only to the rounding of their kind')
  options%bends = [MINSPLINE_BEND_STRAIGHT, MINSPLINE_BEND_AS_DATA]
  call minspline_fit_shape(T, ARCH, spline, options)
  call expect_near(spline%value([0.5_wp, 1.5_wp]), [0.5_wp, 0.875_wp], 'a chosen bend')
  call minspline_fit_shape(SEVEN, exp(SEVEN), spline, minspline_options(iteration=MINSPLINE_ITERATION_NEWTON), report)
  call expect(report%iterations > 0 .and. size(report%history) == report%iterations, 'the history')
end subroutine test_options

!> Rows of an array, read backwards, and more points than are evaluated at once.
subroutine test_sections()
  type(minspline_spline) :: spline
  real(wp) :: grid(4, 600)
  integer :: i
  grid(1, :) = [(real(600 - i, wp), i=1, 600)]
  grid(2, :) = mod(grid(1, :)**2, 17.0_wp)
  grid(3:, :) = -1
  call minspline_fit_shape(grid(1, 600:1:-1), grid(2, 600:1:-1), spline)
  call spline%evaluate(grid(1, :), grid(3, :))
  call expect_near([grid(3, :), grid(4, :)], [grid(2, :), spread(-1.0_wp, 1, 600)], 'strided sections')
  grid(1, 555) = -1
  call spline%evaluate(grid(1, :), grid(3, :), stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_OUTSIDE_DOMAIN, 'x(555) = -1.0')
end subroutine test_sections

!> x**3 - 3x has its peak at -1, its inflection at 0 and its valley of -2 at 1.
subroutine test_check()
  real(wp), parameter :: X(*) = [-1.5_wp, 2.0_wp, 3.0_wp], Y(*) = [1.125_wp, 2.0_wp, 17.5_wp]
  type(minspline_spline) :: cubic, empty
  type(minspline_findings) :: found
  call minspline_from_pp([-3.0_wp, 4.0_wp], reshape([real(wp) :: -18, 24, -18, 6], [4, 1]), cubic)
  call minspline_check(cubic, X, Y, found)
  call expect_near(real([found%interpolation_error, found%overshoot, found%bending_energy], wp), &
                   [0.5_wp, 3.125_wp, 364.5_wp], 'the sizes that the check finds')
  call expect_near(real([found%worst_point, found%smoothness, found%wrong_bends, found%not_monotone], wp), &
                   [real(wp) :: 3, 2, 1, 1], 'the places that the check finds')
  call minspline_check(empty, X, Y, found, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_NULL_POINTER, 'the spline is empty')
end subroutine test_check

subroutine test_bad_data()
  type(minspline_spline) :: spline
  type(minspline_report) :: report
  call minspline_fit_shape(T(:0), ARCH(:0), spline, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_TOO_FEW_POINTS, '0 given, at least 2')
  call minspline_fit_shape(T, ARCH(:2), spline, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_BAD_LENGTH, 'y has length 2, not 3')
  call minspline_fit_natural(T([1, 2, 2]), ARCH, spline, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_REPEATED, 't(3) = 1.0 repeats t(2)')
  call minspline_fit_shape(T, [ARCH(:2), ieee_value(1.0_wp, ieee_quiet_nan)], spline, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_NOT_FINITE, 'y(3) = NaN')
  call minspline_fit_shape(T([1, 3, 2]), ARCH, spline, report=report)
  call expect(report%status == MINSPLINE_STATUS_UNSORTED .and. report%index == 3, 'the report of a failure')
  call expect(spline%status() == report%status .and. spline%message() == report%message, 'the spline keeps it')
  call expect(.not. spline%is_valid() .and. is_nan(spline%value(1.0_wp)), 'a failed spline is empty')
  call expect(minspline_status_text(report%status) == 'the abscissae are not in increasing order', 'its text')
end subroutine test_bad_data

subroutine expect_refusal(options, status, words)
  type(minspline_options), intent(in) :: options
  integer, intent(in) :: status
  character(len=*), intent(in) :: words
  type(minspline_spline) :: spline
  call minspline_fit_shape(T, T**2, spline, options, stat=stat, errmsg=message)
  call expect_failure(status, words)
end subroutine expect_refusal

subroutine test_bad_options()
  ! With 8-byte integers, this is 0 in its lower half.
  integer, parameter :: LARGE = shiftl(1, bit_size(1) - 2)
  type(minspline_options) :: chosen
  call expect_refusal(minspline_options(ends=LARGE), MINSPLINE_STATUS_BAD_OPTION, 'the option ends')
  call expect_refusal(minspline_options(threads=-1), MINSPLINE_STATUS_BAD_OPTION, 'threads = -1')
  call expect_refusal(minspline_options(y_relative_tolerance=-1), MINSPLINE_STATUS_BAD_OPTION, 'tolerance = -1')
  call expect_refusal(minspline_options(ends=MINSPLINE_ENDS_PERIODIC), MINSPLINE_STATUS_NOT_PERIODIC, 'y(3) = 4.0')
  chosen%bends = [0]
  call expect_refusal(chosen, MINSPLINE_STATUS_BAD_LENGTH, 'bends has length 1, not 2')
  chosen%bends = [0, LARGE]
  call expect_refusal(chosen, MINSPLINE_STATUS_BAD_OPTION, 'bends(2)')
  chosen%bends = MINSPLINE_BEND_CONCAVE
  call expect_refusal(chosen, MINSPLINE_STATUS_NO_SOLUTION, 'by 2.0 at t(2)')
end subroutine test_bad_options

subroutine test_bad_calls(spline)
  type(minspline_spline), intent(in) :: spline
  type(minspline_spline) :: empty
  real(wp) :: values(3)
  real(wp), allocatable :: x(:), heights(:), coefficients(:, :)
  call spline%evaluate(T, values(:2), stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_BAD_LENGTH, 'values has length 2, not 3')
  call spline%evaluate(T, values, derivative=-1, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_BAD_ARGUMENT, 'derivative = -1')
  call expect(all(is_nan(values)), 'a refused evaluation gives NaN')
  call spline%evaluate(T, values, outside=99, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_BAD_ARGUMENT, 'outside = 99')
  values(1) = spline%integral(0.0_wp, 3.0_wp, stat, message)
  call expect_failure(MINSPLINE_STATUS_OUTSIDE_DOMAIN, '= 3.0 lies outside')
  call spline%solve(values(1), x, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_BAD_ARGUMENT, 'level = NaN')
  call empty%evaluate(T, values, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_NULL_POINTER, 'the spline is empty')
  call empty%extrema(x, heights, stat=stat, errmsg=message)
  call expect_failure(MINSPLINE_STATUS_NULL_POINTER, 'the spline is empty')
  call empty%to_pp(x, coefficients, stat, message)
  call expect_failure(MINSPLINE_STATUS_NULL_POINTER, 'the spline is empty')
  call expect(size(x) == 0, 'an empty spline has no breaks')
  call expect(all(is_nan(real(empty%domain(), wp))), 'and no domain')
end subroutine test_bad_calls

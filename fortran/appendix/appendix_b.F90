!> The shape-preserving spline by the 1985 method, with the input and output of the program in
!> appendix B of Irvine's report: it reads unit 3, lists its work on unit 6 and writes a plot file on
!> unit 4. It calls what ZERO and POLY call, with arrays as long as the data in place of COMMON.
program appendix_b
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  use appendix_io
  implicit none
#include "minspline_f77.inc"
  procedure(step_printer), bind(c) :: minspline_f77_print
  !> The 1985 program's limits: a smaller slope change counts as 0, whatever the units.
  real(c_double), parameter :: NEGLIGIBLE = 1e-12_c_double, EPS = 1e-8_c_double
  integer, parameter :: MOST_STEPS = 25
  real(c_double), allocatable :: t(:), f(:), d(:), a(:), knots(:), rows(:, :)
  integer, allocatable :: id(:)
  type(c_caller) :: caller
  integer :: m, steps, iflag, last, status, i

  call read_table(t, f)
  m = size(t)
  allocate (d(m - 2), id(m - 1), a(m), knots(2*m), rows(4, 2*m), stat=status)
  call require_memory(status)
  caller%real_size = c_sizeof(EPS)
  caller%common_size = m

  call take_slope_changes()
  write (6, '(/a/)') ' DATA VALUES '
  write (6, '(5x,4e12.6)') d
  write (6, '(//)')
  call choose_bends()

  steps = MOST_STEPS
  call c_zero(a(2:), t(2:), m - 2, steps, EPS, iflag, t(1), t(m), d, id, minspline_f77_print, caller)
  call require_success('ZERO')
  write (6, '(/a/)') ' PIECEWISE LINEAR 2ND DERIVATIVE '
  write (6, '(i10," ( ",f14.6," ",f14.6," )")') (i, t(i), a(i), i=1, m)
  write (6, '(//)')

  call c_poly(a, t, rows, m, f, last, knots, d, id, caller)
  call require_success('POLY')
  write (6, '(/a/)') ' KNOTS AND COEFFICIENTS OF PIECEWISE CUBIC'
  call list_pieces(knots(:last), rows(:, :last))
  write (6, '(/a,i5/)') ' ERROR CODE = ', iflag
  write (6, '(/a,i5/)') ' NUMBER OF ITERATIONS =', steps
  call plot(knots(:last), rows(:, :last))
  if (iflag /= 1) write (error_unit, '(a)') &
    'minspline: warning: the 1985 method did not converge on these data; the command minspline fits any'

contains

  subroutine take_slope_changes()
    integer :: k
    do k = 1, m - 2
      d(k) = chord(k + 1) - chord(k)
      if (abs(d(k)) <= NEGLIGIBLE) d(k) = 0
    end do
  end subroutine take_slope_changes

  real(c_double) function chord(k)
    integer, intent(in) :: k
    chord = (f(k + 1) - f(k))/(t(k + 1) - t(k))
  end function chord

  !> An interval keeps the bend that its ends share, and Newton starts from the signs. Between two
  !> straight stretches the data force a corner, which has no equation.
  subroutine choose_bends()
    integer :: k
    a(:) = 0
    id(:) = 0
    if (m == 2) return
    a(2:m - 1) = merge(1, -1, d > 0)
    do k = 1, m - 1
      id(k) = nint((a(max(k, 2)) + a(min(k + 1, m - 1)))/2)
    end do
    do k = 2, m - 3
      if (max(abs(d(k - 1)), abs(d(k + 1))) <= 0) d(k) = 0
    end do
  end subroutine choose_bends

  subroutine require_success(routine)
    character(len=*), intent(in) :: routine
    if (caller%message_length == 0 .or. caller%is_warning /= 0) return
    call minspline_f77_tell(routine, caller)
    stop 1, quiet=.true.
  end subroutine require_success
end program appendix_b

!> Each fault gets a message, and changes nothing. Before each call this prints, after `>`, words
!> that the message must have, which run.py checks.
program bad_input
  use, intrinsic :: ieee_arithmetic
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  real :: d(MINSPLINE_COMMON_SIZE)
  integer :: id(MINSPLINE_COMMON_SIZE)
  common d, id
  real, parameter :: GOOD_T(5) = [0.0, 1.0, 2.0, 3.0, 4.0], GOOD_F(5) = [9.0, 4.0, 1.0, 0.0, 1.0]
  real :: t(5), f(5), a(5), nan, infinity
  logical(4) :: raised(size(ieee_all))

  nan = ieee_value(1.0, ieee_signaling_nan)
  infinity = ieee_value(1.0, ieee_positive_inf)
  call reset()
  call ieee_set_flag(ieee_all, .false._4)
  call faults_of_zero()
  call faults_of_poly()
  call faults_of_trid()
  call faults_of_datafl()
  call ieee_get_flag(ieee_all, raised)
  call expect(logical(.not. any(raised)), 'no flag is raised')

contains

  !> With constants only, so as to raise no flag.
  subroutine reset()
    t = GOOD_T
    f = GOOD_F
    a = [0.0, 1.0, 1.0, 1.0, 0.0]
    d = 2
    id = 1
  end subroutine reset

  subroutine announce(words)
    character(len=*), intent(in) :: words
    write (error_unit, '(2a)') '>', words
  end subroutine announce

  subroutine zero_refuses(n, words)
    integer, intent(in) :: n
    character(len=*), intent(in) :: words
    real :: before(5)
    integer :: itmax, iflag
    before = a
    itmax = 25
    call announce('ZERO: '//words)
    call zero(a(2:), t(2:), n, itmax, 1e-8, iflag, t(1), t(5))
    call expect(iflag == 3 .and. itmax == 25 .and. same(a, before), words)
    call reset()
  end subroutine zero_refuses

  !> COMPUT takes the same input as ZERO.
  subroutine both_refuse(n, words)
    integer, intent(in) :: n
    character(len=*), intent(in) :: words
    real :: fx(5)
    fx = GOOD_F
    call announce('COMPUT: '//words)
    call comput(a(2:), fx, n, t(2:), t(1), t(5))
    call expect(same(fx, GOOD_F), words)
    call zero_refuses(n, words)
  end subroutine both_refuse

  subroutine faults_of_zero()
    call both_refuse(-1, 'n = -1 is out of range')
    call both_refuse(MINSPLINE_COMMON_SIZE, '-DMINSPLINE_COMMON_SIZE')
    call both_refuse(huge(1), '-DMINSPLINE_COMMON_SIZE')
    t(3) = 1
    call both_refuse(3, 'x(2) = 1.0 repeats x(1)')
    t(4) = 1.5
    call both_refuse(3, 'x(3) = 1.5 is less than x(2) = 2.0')
    t(2) = nan
    call both_refuse(3, 'x(1) = NaN')
    t(1) = 1
    call both_refuse(3, 'tl = 1.0 must')
    t(5) = infinity
    call both_refuse(3, 'tr = inf must')
    a(3) = nan
    call both_refuse(3, 'a(2) = NaN')
    d(3) = infinity
    call both_refuse(3, 'd(3) = inf')
    id(4) = 2
    call both_refuse(3, 'id(4) = 2 is not')
    a = 0
    call zero_refuses(3, 'nothing bends on either side of x(1)')
    d(1:3) = [0.0, 2.0, 0.0]
    call zero_refuses(3, 'nothing bends on either side of x(2)')
    d(1:3) = huge(1.0)
    call zero_refuses(3, 'overflow')
    d(1:3) = tiny(1.0)
    t = GOOD_T*2.0**100
    call zero_refuses(3, 'underflow')
  end subroutine faults_of_zero

  subroutine poly_refuses(m, words)
    integer, intent(in) :: m
    character(len=*), intent(in) :: words
    real :: pp(4, 10), tx(10)
    integer :: li
    li = 5
    tx = 7
    call announce('POLY: '//words)
    call poly(a, t, pp, m, f, li, tx)
    call expect(li == 0, words)
    if (index(words, 'flow') == 0) call expect(same(tx, spread(7.0, 1, 10)), words)
    call reset()
  end subroutine poly_refuses

  subroutine faults_of_poly()
    real, parameter :: WIDE = 2.0**nint(0.4*maxexponent(1.0))
    call poly_refuses(1, 'too few points: 1 given')
    call poly_refuses(-4, 'm = -4')
    call poly_refuses(MINSPLINE_COMMON_SIZE + 2, '-DMINSPLINE_COMMON_SIZE')
    t(5) = 3
    call poly_refuses(5, 't(5) = 3.0 repeats t(4)')
    f(1) = nan
    call poly_refuses(5, 'f(1) = NaN')
    a(5) = infinity
    call poly_refuses(5, 'a(5) = inf')
    f(1:2) = [-huge(1.0), huge(1.0)]
    call poly_refuses(5, 'overflow')
    t = GOOD_T*WIDE
    a = [0.0, 1.0, 1.0, 1.0, 0.0]/WIDE**2
    call poly_refuses(5, 'underflow')
  end subroutine faults_of_poly

  !> The rows are SUB, DIAG, SUP and B.
  subroutine trid_refuses(n, entries, words)
    integer, intent(in) :: n
    real, intent(in) :: entries(8)
    character(len=*), intent(in) :: words
    real :: system(8)
    system = entries
    call announce('TRID: '//words)
    call trid(system(1:), system(3:), system(5:), system(7:), n)
    call expect(same(system, entries), words)
  end subroutine trid_refuses

  subroutine faults_of_trid()
    call trid_refuses(-2, [0.0, 1.0, 2.0, 2.0, 1.0, 0.0, 1.0, 1.0], 'n = -2')
    call trid_refuses(2, [nan, 1.0, 1.0, 1.0, 1.0, nan, 1.0, 1.0], 'the pivot at diag(2) is 0')
    call trid_refuses(2, [0.0, nan, 2.0, 2.0, 1.0, 0.0, 1.0, 1.0], 'sub(2) = NaN')
    call trid_refuses(2, [0.0, 1.0, infinity, 2.0, 1.0, 0.0, 1.0, 1.0], 'diag(1) = inf')
    call trid_refuses(2, [0.0, 0.0, 2.0, 2.0, infinity, 0.0, 1.0, 0.0], 'sup(1) = inf')
    call trid_refuses(2, [0.0, 1.0, 2.0, 2.0, 1.0, 0.0, 1.0, nan], 'b(2) = NaN')
    call trid_refuses(2, [0.0, 0.0, 0.25, 2.0, 0.0, 0.0, huge(1.0), 1.0], 'overflow')
    call trid_refuses(2, [0.0, 0.0, 2.0, 0.25, 0.0, 0.0, 1.0, huge(1.0)], 'overflow')
    call trid_refuses(2, [0.0, huge(1.0), 0.25, 2.0, 0.0, 0.0, 0.0, 1.0], 'overflow')
  end subroutine faults_of_trid

  subroutine datafl_refuses(li, mm, jder, words)
    integer, intent(in) :: li, mm, jder
    character(len=*), intent(in) :: words
    call announce('DATAFL: '//words)
    call datafl(t, spread(f, 1, 4), li, mm, jder)
    call reset()
  end subroutine datafl_refuses

  subroutine faults_of_datafl()
    call datafl_refuses(1, 9, 0, 'li = 1')
    call datafl_refuses(5, 1, 0, 'mm = 1')
    call datafl_refuses(5, 9, -1, 'jder = -1')
    t(3) = 0.5
    call datafl_refuses(5, 9, 0, 'tx(3) = 0.5 is less than tx(2)')
    f(2) = nan
    call datafl_refuses(5, 9, 0, 'pp(5) = NaN')
    open (4, file='fort.4', status='new')
    close (4)
    open (4, file='fort.4', action='read')
    call datafl_refuses(5, 9, 0, 'cannot write unit 4')
  end subroutine faults_of_datafl

#include "caller.inc"
end program bad_input

!> The figures of Irvine's report, and closed forms. run.py checks what this prints.
program published
  implicit none
  real :: d(MINSPLINE_COMMON_SIZE)
  integer :: id(MINSPLINE_COMMON_SIZE)
  common d, id
  real, parameter :: ROUNDING = max(1e-9, 100*epsilon(1.0))
  real :: pp(4, 2*MINSPLINE_COMMON_SIZE + 1), tx(2*MINSPLINE_COMMON_SIZE + 1)
  integer :: li, itmax, iflag

  call table_3_1()
  call table_4_1()
  call straight_after_one_interval()
  call as_many_points_as_common_holds()
  call factors_of_trid()
  call trid_in_any_units()
  print '(a)', 'end'

contains

  subroutine fit(title, t, f, a)
    character(len=*), intent(in) :: title
    real, intent(in) :: t(:), f(:)
    real, intent(inout) :: a(size(t))
    print '(a)', title
    itmax = 25
    call zero(a(2:), t(2:), size(t) - 2, itmax, 1e-8, iflag, t(1), t(size(t)))
    call expect(iflag == 1, title//' converges')
    call poly(a, t, pp, size(t), f, li, tx)
  end subroutine fit

  subroutine table_3_1()
    real, parameter :: t(6) = [0.0, 0.1, 0.4, 0.7, 0.8, 1.0], f(6) = 1/((0.05 + t)*(1.05 - t))
    real :: a(6), start(4), fx(4)
    call prepare(t, f, a)
    call fit('table 3.1', t, f, a)
    call expect(near(a(2:5), [1154.513505, -1250.885091, -120.644448, 647.061818], ROUNDING), 'coefficients')
    call expect(near(tx(:li), [0.0, 0.1, 0.243990, 0.4, 0.7, 0.715715, 0.8, 1.0], 1e-6), 'knots')
    call expect(all(pp(3, :li) >= 0) .and. same(pp(:, li), [f(6), 0.0, 0.0, 0.0]), 'rows')

    print '(a)', 'three steps'
    start = 1
    itmax = 3
    call zero(start, t(2:), 4, itmax, 1e-8, iflag, t(1), t(6))
    call expect(iflag == 2 .and. itmax == 4, 'out of steps')
    call comput(start, fx, 4, t(2:), t(1), t(6))
    call expect(near([norm2(fx)], [2.92670], 1e-4), 'COMPUT gives the third residual')
  end subroutine table_3_1

  !> The first data set of Irvine, Marin and Smith (1986).
  subroutine table_4_1()
    real, parameter :: t(8) = [0.0, 0.05, 0.1, 0.2, 0.8, 0.85, 0.9, 1.0]
    real, parameter :: f(8) = [0.0, 0.7, 1.0, 1.0, 0.3, 0.05, 0.1, 1.0]
    real :: a(8), h
    integer :: i
    call prepare(t, f, a)
    call fit('table 4.1', t, f, a)
    do i = 1, li - 1
      h = tx(i + 1) - tx(i)
      call expect(abs(pp(1, i) + h*(pp(2, i) + h*(pp(3, i)/2 + h*pp(4, i)/6)) - pp(1, i + 1)) < ROUNDING, 'continuous')
      if (i < li - 1) call expect(abs(pp(2, i) + h*(pp(3, i) + h*pp(4, i)/2) - pp(2, i + 1)) < 20*ROUNDING, 'smooth')
    end do
  end subroutine table_4_1

  !> The second derivative is 3t on [0, 1], and 0 after it. A straight interval's ID is not looked at.
  subroutine straight_after_one_interval()
    real, parameter :: t(4) = [0.0, 1.0, 2.0, 3.0], f(4) = [0.0, 0.0, 1.0, 2.0]
    real :: a(4)
    call prepare(t, f, a)
    id(3) = 77
    call fit('straight', t, f, a)
    call expect(itmax == 2 .and. li == 4, 'counts')
    call expect(near([pp(:, :3)], [0.0, -0.5, 0.0, 3.0, 0.0, 1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0], ROUNDING), 'pieces')

    call datafl(tx, pp, li, 7, 0)
    call datafl(tx, pp, 2, 3, 1)
    call datafl(tx, pp, 2, 2, 4)
    tx(:2) = [-100.0, 1000.0]
    pp(:, 1) = [1.0, 2.0, 0.0, 0.0]
    call datafl(tx, pp, 2, 3, 1)
  end subroutine straight_after_one_interval

  !> Far from its ends, the natural spline through a parabola has its second derivative.
  subroutine as_many_points_as_common_holds()
    integer, parameter :: M = MINSPLINE_COMMON_SIZE + 1
    real :: t(M), a(M)
    integer :: i
    t = [(real(i), i=1, M)]
    call prepare(t, t**2, a)
    call fit('full', t, t**2, a)
    call expect(li == M .and. near([pp(3, ishft(M, -1))], [2.0], 1e-4), 'parabola')
  end subroutine as_many_points_as_common_holds

  subroutine factors_of_trid()
    real :: sub(3), diag(3), sup(3), b(3)
    sub = [-7.0, 1.0, 3.0]
    diag = [2.0, 4.0, 8.0]
    sup = [4.0, 2.0, -7.0]
    b = [10.0, 15.0, 30.0]
    call trid(sub, diag, sup, b, 3)
    call expect(near(b, [1.0, 2.0, 3.0], ROUNDING), 'solution')
    call expect(same([sub, diag, sup], [-7.0, 0.5, 1.5, 2.0, 2.0, 5.0, 4.0, 2.0, -7.0]), 'factors')
    call trid(sub, diag(3:), sup, b(3:), 1)
    call expect(near(b(3:), [0.6], ROUNDING), 'one equation')
  end subroutine factors_of_trid

  !> Second differences of 1, 2, ..., N are 0 but in the last row. Pivot I is (I + 1)/I.
  subroutine trid_in_any_units()
    real, parameter :: UNITS(3) = [1.0, 1024*tiny(1.0), huge(1.0)/1024]
    real :: sub(70), diag(70), sup(70), b(70)
    integer :: n, i, u
    do u = 1, size(UNITS)
      do n = 1, size(b)
        sub = -UNITS(u)
        sup = sub
        diag = 2*UNITS(u)
        b = 0
        b(n) = real(n + 1)*UNITS(u)
        call trid(sub, diag, sup, b, n)
        call expect(near(b(:n), [(real(i), i=1, n)], ROUNDING), 'solution in any units')
        call expect(near(diag(:n)/UNITS(u), [(real(i + 1)/real(i), i=1, n)], ROUNDING), 'pivots in any units')
      end do
    end do
  end subroutine trid_in_any_units

#include "caller.inc"
end program published

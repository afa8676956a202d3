!> Prints what the routines make of seeded input, to be compared with the 1985 listing. The start
!> has zeros and wrong signs, D has zeros, and ID has free intervals that the data do not ask for.
program random_calls
  implicit none
  real :: d(50)
  integer :: id(50)
  common d, id
  real :: t(50), f(50), a(50), fx(50), pp(4, 100), tx(100), sub(50), diag(50)
  integer :: trial, m, i, li, itmax, iflag
  integer(selected_int_kind(18)) :: state = 1985

  do trial = 1, 400
    m = 3 + int(47*draw())
    t(1) = 0
    f(1) = 0
    do i = 2, m
      t(i) = t(i - 1) + 0.1 + draw()
      f(i) = f(i - 1) + draw() - 0.5
    end do
    call prepare(t(:m), f(:m), a(:m))
    do i = 1, m - 2
      if (draw() < 0.1) id(i) = 0
      if (draw() < 0.2 .and. mod(i, 3) == 0) d(i) = 0
      if (draw() < 0.3 .and. mod(trial, 2) == 0) a(i + 1) = real(floor(3*draw()) - 1)
    end do
    print '(a,i0)', 'trial ', trial
    call comput(a(2:), fx, m - 2, t(2:), t(1), t(m))
    call poly(a, t, pp, m, f, li, tx)
    print '(es25.16)', fx(:m - 2), tx(:li), pp(:, :li)
    sub(:m) = f(:m)
    diag(:m) = 9 + t(:m)
    fx(:m) = 1
    call trid(sub, diag, a, fx, m)
    print '(es25.16)', sub(:m), diag(:m), fx(:m)

    itmax = mod(trial, 31)
    call zero(a(2:), t(2:), m - 2, itmax, 1e-8, iflag, t(1), t(m))
    if (iflag == 3 .or. .not. all(abs(a(:m)) <= huge(a))) then
      print '(a)', 'broke down'
    else
      print '(a,2i5)', 'stopped', iflag, itmax
      print '(es25.16)', a(:m)
    end if
  end do

contains

  real function draw()
    state = mod(48271*state, 2147483647_8)
    draw = real(state)/2147483647
  end function draw

#include "caller.inc"
end program random_calls

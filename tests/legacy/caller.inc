! What a 1985 caller does around the routines. Include this after `contains`, with COMMON in scope.

!> Sets D and ID for the points, and starts A at the signs of D.
subroutine prepare(t, f, a)
  real, intent(in) :: t(:), f(:)
  real, intent(out) :: a(:)
  integer :: k, m
  m = size(t)
  a = 0
  do k = 2, m - 1
    d(k - 1) = (f(k + 1) - f(k))/(t(k + 1) - t(k)) - (f(k) - f(k - 1))/(t(k) - t(k - 1))
    a(k) = sign(1.0, d(k - 1))
  end do
  id(:m - 1) = nint([a(2), (a(2:m - 2) + a(3:m - 1))/2, a(m - 1)])
end subroutine prepare

logical function near(got, want, tolerance)
  real, intent(in) :: got(:), want(:), tolerance
  near = size(got) == size(want)
  if (near) near = all(abs(got - want) <= tolerance*maxval(abs(want)))
end function near

!> Bit for bit, as comparing a NaN could trap.
logical function same(got, want)
  real, intent(in) :: got(:), want(:)
  same = all(transfer(got, ['x']) == transfer(want, ['x']))
end function same

include 'expect.inc'

!> The cubic pieces through the M points (T, F).
!>
!> A(M)      the result of ZERO, with 0 at either end
!> LI        receives the number of knots, at most 2*M - 1; 0, with a message, on failure
!> TX(LI)    receives the knots
!> PP(4,LI)  receives the value and three derivatives at each; the last has only its value
subroutine poly(a, t, pp, m, f, li, tx)
  use, intrinsic :: iso_c_binding
  implicit none
  real :: a(*), t(*), pp(4, *), f(*), tx(*)
  integer :: m, li
#include "minspline_f77.inc"
#include "minspline_common.inc"
  type(c_caller) :: caller

  call c_poly(a, t, pp, m, f, li, tx, d, id, caller)
  if (caller%message_length > 0) call minspline_f77_tell('POLY', caller)
end subroutine poly

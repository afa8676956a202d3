!> Sets FX(N) to the residuals of the equations of ZERO at A(N). Bad input gets a message, and leaves
!> FX unchanged.
subroutine comput(a, fx, n, x, tl, tr)
  use, intrinsic :: iso_c_binding
  implicit none
  real :: a(*), fx(*), x(*), tl, tr
  integer :: n
#include "minspline_f77.inc"
#include "minspline_common.inc"
  type(c_caller) :: caller

  call c_comput(a, fx, n, x, tl, tr, d, id, caller)
  if (caller%message_length > 0) call minspline_f77_tell('COMPUT', caller)
end subroutine comput

!> Solves N tridiagonal equations without exchanging rows. B becomes the solution, SUB the
!> multipliers and DIAG the pivots. SUB(1) and SUP(N) are not used. Bad input gets a message, and
!> changes nothing.
subroutine trid(sub, diag, sup, b, n)
  use, intrinsic :: iso_c_binding
  implicit none
  real :: sub(*), diag(*), sup(*), b(*)
  integer :: n
#include "minspline_f77.inc"
  type(c_caller) :: caller

  call c_trid(sub, diag, sup, b, n, caller)
  if (caller%message_length > 0) call minspline_f77_tell('TRID', caller)
end subroutine trid

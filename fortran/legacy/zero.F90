!> Newton's method for the coefficients of the second derivative. Prints each residual on unit 6.
!>
!> A(N)    the start, and then the last iterate
!> X(N)    the inner abscissae; TL and TR are the ends
!> ITMAX   the most steps, and then their number, or ITMAX + 1 if they ran out
!> EPS     the relative change of the sum of |A| at which to stop
!> IFLAG   1: converged; 2: out of steps; 3: refused with a message, A and ITMAX unchanged
subroutine zero(a, x, n, itmax, eps, iflag, tl, tr)
  use, intrinsic :: iso_c_binding
  implicit none
  real :: a(*), x(*), eps, tl, tr
  integer :: n, itmax, iflag
#include "minspline_f77.inc"
#include "minspline_common.inc"
  procedure(step_printer), bind(c) :: minspline_f77_print
  type(c_caller) :: caller

  call c_zero(a, x, n, itmax, eps, iflag, tl, tr, d, id, minspline_f77_print, caller)
  if (caller%message_length > 0) call minspline_f77_tell('ZERO', caller)
end subroutine zero

subroutine minspline_f77_print(step, residual) bind(c)
  use, intrinsic :: iso_c_binding
  implicit none
  integer(c_size_t), value :: step
  real(c_double), value :: residual
  integer :: ignored

  ! The listing is no reason to stop a fit.
  if (step == 0) then
    write (*, '(a/a/)', iostat=ignored) ' ITERATION NUMBER AND RESIDUAL:', ' QUADRATIC CONVERGENCE IS EXPECTED.'
  else
    write (6, '(i5,e15.6)', iostat=ignored) step, residual
  end if
end subroutine minspline_f77_print

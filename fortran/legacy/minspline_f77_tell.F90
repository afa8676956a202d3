!> Prints a routine's message on standard error. The warning about ID appears once in a run.
subroutine minspline_f77_tell(routine, caller)
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
#include "minspline_f77.inc"
  character(len=*), intent(in) :: routine
  type(c_caller), intent(in) :: caller
  logical, save :: has_warned = .false.
  integer :: ignored

  if (caller%is_warning /= 0) then
    if (has_warned) return
    has_warned = .true.
  end if
  write (error_unit, '(*(a))', iostat=ignored) 'minspline: ', routine, ': ', caller%message(:caller%message_length)
  flush (error_unit, iostat=ignored)
end subroutine minspline_f77_tell

!> Writes to unit 4 the count MM, then MM evenly spaced abscissae, each with derivative JDER of the
!> curve that POLY made. Bad input gets a message, and nothing is written.
subroutine datafl(tx, pp, li, mm, jder)
  use, intrinsic :: iso_c_binding
  implicit none
  real :: tx(*), pp(4, *)
  integer :: li, mm, jder
#include "minspline_f77.inc"
  procedure(sample_writer), bind(c) :: minspline_f77_write
  type(c_caller) :: caller

  call c_datafl(tx, pp, li, mm, jder, minspline_f77_write, caller)
  if (caller%message_length > 0) call minspline_f77_tell('DATAFL', caller)
end subroutine datafl

function minspline_f77_write(index, count, x, y) bind(c) result(failed)
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  integer(c_size_t), value :: index, count
  real(c_double), value :: x, y
  integer(c_int) :: failed
  character(len=8) :: abscissa
  character(len=200) :: reason
  integer :: status

  status = 0
  if (index == 0) write (4, *, iostat=status, iomsg=reason) int(count)
  if (status == 0) then
    write (abscissa, '(f8.4)') x
    ! The 1985 format alone would print stars from 1000 on.
    if (abscissa(1:1) == '*') then
      write (4, '(f0.4,e18.9)', iostat=status, iomsg=reason) x, y
    else
      write (4, '(a,e18.9)', iostat=status, iomsg=reason) abscissa, y
    end if
  end if
  failed = merge(1_c_int, 0_c_int, status /= 0)
  if (failed /= 0) write (error_unit, '(2a)', iostat=status) 'minspline: DATAFL: cannot write unit 4: ', trim(reason)
end function minspline_f77_write

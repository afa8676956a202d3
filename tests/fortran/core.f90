!> Fits, evaluation, calculus, import, export and the check, in both kinds of real.
module core_real32
  use, intrinsic :: iso_fortran_env, only: wp => real32
  include 'core.inc'
end module core_real32

module core_real64
  use, intrinsic :: iso_fortran_env, only: wp => real64
  include 'core.inc'
end module core_real64

program core
  use core_real32, only: test_real32 => test_all
  use core_real64, only: test_real64 => test_all
  implicit none
  call test_real32()
  call test_real64()
  print '(a)', 'core: passed'
end program core

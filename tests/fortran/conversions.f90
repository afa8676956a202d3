!> The wrappers' changes of kind give the bits of the processor's own.
program conversions
  use, intrinsic :: iso_fortran_env, only: int32, int64, real32, real64
  use, intrinsic :: ieee_arithmetic
  use minspline_numbers_api
  implicit none
  integer(int64), parameter :: HALF = shiftl(1_int64, 28), OFFSETS(*) = [0_int64, 1_int64, HALF - 1, HALF, HALF + 1]
  integer(int64) :: bits
  integer :: shift

  do bits = 0, int(z'7f800000', int64), 9973
    call try(int(bits, int32))
  end do
  do shift = 0, 30
    call try(shiftl(1_int32, shift))
    call try(shiftl(1_int32, shift) - 1_int32)
  end do
  call try(transfer(huge(1.0_real32), 0_int32))
  call try_double(huge(1.0_real64))
  call try_double(tiny(1.0_real64))
  call try_double(ieee_value(1.0_real64, ieee_positive_inf))
  call expect(ieee_is_nan(as_double(as_kind(not_a_number(), 0.0_real32))), 'NaN stays NaN')
  call ieee_set_flag(ieee_all, .false.)
  print '(a)', 'conversions: passed'

contains

  include 'expect.inc'

  !> A float, the doubles just above it, and those at and around the tie with the next float.
  subroutine try(float_bits)
    integer(int32), intent(in) :: float_bits
    real(real32) :: x
    real(real64) :: wide
    integer :: i
    x = transfer(float_bits, x)
    wide = real(x, real64)
    call expect(all(transfer(as_double([x, -x]), [0_int64]) == transfer([wide, -wide], [0_int64])), 'widening')
    do i = 1, size(OFFSETS)
      call try_double(transfer(transfer(wide, 0_int64) + OFFSETS(i), wide))
    end do
    call try_double(wide + 2.0_real64**(-150))
  end subroutine try

  subroutine try_double(x)
    real(real64), intent(in) :: x
    real(real32) :: narrow
    narrow = real(x, real32)
    call expect(all(transfer(as_kind([x, -x], narrow), [0_int32]) == transfer([narrow, -narrow], [0_int32])), 'narrowing')
    call expect(overflows(x, int(real32)) .eqv. (ieee_is_finite(x) .and. .not. ieee_is_finite(narrow)), 'overflow')
  end subroutine try_double
end program conversions

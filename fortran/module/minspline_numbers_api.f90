!> Changes of kind that are safe in any host. For the wrappers only.
!>
!> The processor's own conversions can trap, raise flags, flush and follow the rounding mode, and a
!> wrapper runs outside the library's guard. So these work on the bits, and round to nearest.
module minspline_numbers_api
  use, intrinsic :: iso_c_binding, only: c_double, c_float, c_int, i32 => c_int32_t, i64 => c_int64_t
  implicit none
  private
  public :: as_double, as_kind, as_c_int, is_nan, overflows, not_a_number, moved

  interface as_double
    module procedure widened, same_double
  end interface

  !> A double in the kind of the second argument.
  interface as_kind
    module procedure narrowed, not_narrowed
  end interface

  integer(i64), parameter :: INFINITY_32 = shiftl(255_i64, 23), INFINITY_64 = shiftl(2047_i64, 52)
  !> What the bias of a double's exponent exceeds that of a float by, and the bits that a float lacks.
  integer(i64), parameter :: EXTRA_BIAS = 1023 - 127, EXTRA_BITS = 52 - 23

contains

  elemental real(c_double) function widened(x)
    real(c_float), intent(in) :: x
    integer(i64) :: bits, shift
    bits = ibclr(transfer(x, 0_i32), 31)
    if (bits >= INFINITY_32) then
      bits = ior(shiftl(bits, EXTRA_BITS), INFINITY_64)
    else if (bits > 0) then
      ! A subnormal is moved up until it has its leading bit.
      shift = max(leadz(bits) - 40, 0)
      bits = shiftl(bits, EXTRA_BITS + shift) + shiftl(EXTRA_BIAS - shift, 52)
    end if
    if (transfer(x, 0_i32) < 0) bits = ibset(bits, 63)
    widened = transfer(bits, widened)
  end function widened

  elemental real(c_double) function same_double(x)
    real(c_double), intent(in) :: x
    same_double = x
  end function same_double

  elemental real(c_float) function narrowed(x, mold)
    real(c_double), intent(in) :: x
    real(c_float), intent(in) :: mold
    integer(i64) :: bits, biased, dropped
    integer(i32) :: narrow
    bits = magnitude_bits(x)
    biased = shiftr(bits, 52) - EXTRA_BIAS
    ! A subnormal result keeps the leading bit, in place of an exponent, and drops more.
    dropped = min(EXTRA_BITS + max(1 - biased, 0_i64), 60_i64)
    bits = ibits(bits, 0, 52) + shiftl(max(biased, 1_i64), 52)
    bits = shiftr(bits + shiftl(1_i64, dropped - 1) - 1 + ibits(bits, dropped, 1), dropped)
    narrow = int(min(bits, INFINITY_32), i32)
    if (is_nan(x)) narrow = ibset(narrow, 22)
    if (transfer(x, 0_i64) < 0) narrow = ibset(narrow, 31)
    narrowed = transfer(narrow, mold)
  end function narrowed

  elemental real(c_double) function not_narrowed(x, mold)
    real(c_double), intent(in) :: x, mold
    not_narrowed = transfer(x, mold)
  end function not_narrowed

  !> Whether a finite double is too large for reals of this kind.
  elemental logical function overflows(x, real_kind)
    real(c_double), intent(in) :: x
    integer, intent(in) :: real_kind
    integer(i64), parameter :: LEAST = shiftl(255 + EXTRA_BIAS, 52) - shiftl(1_i64, EXTRA_BITS - 1)
    overflows = real_kind == c_float .and. LEAST <= magnitude_bits(x) .and. magnitude_bits(x) < INFINITY_64
  end function overflows

  elemental logical function is_nan(x)
    real(c_double), intent(in) :: x
    is_nan = magnitude_bits(x) > INFINITY_64
  end function is_nan

  pure real(c_double) function not_a_number()
    not_a_number = transfer(ibset(INFINITY_64, 51), not_a_number)
  end function not_a_number

  !> The float that is this many further from zero. It stops at zero and at infinity.
  elemental real(c_float) function moved(x, floats)
    real(c_float), intent(in) :: x
    integer, intent(in) :: floats
    integer(i32) :: bits
    bits = int(min(max(ibclr(transfer(x, 0_i32), 31) + int(floats, i64), 0_i64), INFINITY_32), i32)
    if (transfer(x, 0_i32) < 0) bits = ibset(bits, 31)
    moved = transfer(bits, x)
  end function moved

  !> An 8-byte integer that C's int cannot hold stays out of range, and does not wrap into it.
  elemental integer(c_int) function as_c_int(number)
    integer, intent(in) :: number
    integer(i64), parameter :: MOST = huge(0_c_int)
    as_c_int = int(min(max(int(number, i64), -MOST), MOST), c_int)
  end function as_c_int

  elemental integer(i64) function magnitude_bits(x)
    real(c_double), intent(in) :: x
    magnitude_bits = ibclr(transfer(x, 0_i64), 63)
  end function magnitude_bits
end module minspline_numbers_api

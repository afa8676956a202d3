!> The spline type.
!>
!> A variable holds the whole spline in an allocatable array, so assignment copies it, arrays of
!> splines and components of other types just work, and nothing can be freed twice.
module minspline_spline_api
  use minspline_c_api
  use minspline_job_api
  use minspline_numbers_api
  use minspline_settings_api
  implicit none
  private
  public :: finish_fit, or_zero, require_curve

  !> After a failed fit it is empty: it evaluates to NaN, and keeps the status and the message.
  type, public :: minspline_spline
    !> The block that the C library works on. For the wrappers only.
    real(c_double), allocatable :: words(:)
    integer, private :: failure = MINSPLINE_STATUS_OK
    character(len=:), allocatable, private :: failure_message
  contains
    procedure :: is_valid, status, message, piece_count, order, domain, free
    generic :: value => value_real32, value_real64
    generic :: derivative => derivative_real32, derivative_real64
    generic :: near => near_real32, near_real64
    generic :: evaluate => evaluate_real32, evaluate_real64
    generic :: integral => integral_real32, integral_real64
    generic :: solve => solve_real32, solve_real64
    generic :: extrema => extrema_real32, extrema_real64
    generic :: to_pp => to_pp_real32, to_pp_real64
    procedure, private :: value_real32, value_real64, derivative_real32, derivative_real64
    procedure, private :: near_real32, near_real64, evaluate_real32, evaluate_real64
    procedure, private :: integral_real32, integral_real64, solve_real32, solve_real64
    procedure, private :: extrema_real32, extrema_real64, to_pp_real32, to_pp_real64
    final :: finalise
  end type minspline_spline

  !> Remembers the piece of the last point for `near`. Any cursor may be used with any spline.
  type, public :: minspline_cursor
    integer(c_size_t), private :: piece = 0
  end type minspline_cursor

  !> A point as the library is to take it.
  interface admitted
    module procedure admitted_real32, admitted_real64
  end interface

contains

  !> Ends the job of a fit, and puts its result in the spline.
  subroutine finish_fit(job, spline, report, stat, errmsg)
    class(job_type), intent(inout) :: job
    type(minspline_spline), intent(inout) :: spline
    type(minspline_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer :: failed
    call spline%free()
    call job%keep(spline%words)
    call job%finish(stat, errmsg, report)
    if (job%ok()) return
    call spline%free()
    spline%failure = job%status
    allocate (character(len=len_trim(job%message())) :: spline%failure_message, stat=failed)
    if (failed == 0) spline%failure_message(:) = job%message()
  end subroutine finish_fit

  !> Whether it holds a curve.
  elemental logical function is_valid(spline)
    class(minspline_spline), intent(in) :: spline
    is_valid = allocated(spline%words)
  end function is_valid

  !> The status of the fit that made it.
  elemental integer function status(spline)
    class(minspline_spline), intent(in) :: spline
    status = spline%failure
  end function status

  !> Why that fit failed; empty if it did not.
  pure function message(spline)
    class(minspline_spline), intent(in) :: spline
    character(len=:), allocatable :: message
    message = ''
    if (allocated(spline%failure_message)) message = spline%failure_message
  end function message

  elemental integer function piece_count(spline)
    class(minspline_spline), intent(in) :: spline
    piece_count = int(c_piece_count(spline%words))
  end function piece_count

  !> The coefficients in each piece: 4 for a cubic, 0 if the pieces are not polynomials.
  elemental integer function order(spline)
    class(minspline_spline), intent(in) :: spline
    order = c_order(spline%words)
  end function order

  !> The first and the last break; NaN if the spline is empty.
  function domain(spline)
    class(minspline_spline), intent(in) :: spline
    real(c_double) :: domain(2)
    if (c_domain(spline%words, domain(1), domain(2)) /= MINSPLINE_STATUS_OK) domain = not_a_number()
  end function domain

  !> Empties it now, instead of when it goes out of scope.
  elemental subroutine free(spline)
    class(minspline_spline), intent(inout) :: spline
    if (allocated(spline%words)) deallocate (spline%words)
    if (allocated(spline%failure_message)) deallocate (spline%failure_message)
    spline%failure = MINSPLINE_STATUS_OK
  end subroutine free

  elemental subroutine finalise(spline)
    type(minspline_spline), intent(inout) :: spline
    call spline%free()
  end subroutine finalise

  pure integer(c_int) function or_zero(choice)
    integer, intent(in), optional :: choice
    or_zero = 0
    if (present(choice)) or_zero = as_c_int(choice)
  end function or_zero

  !> Begins a call that needs the spline to hold a curve.
  subroutine begin_with(job, spline)
    type(job_type), intent(inout), target :: job
    class(minspline_spline), intent(in) :: spline
    call job%begin()
    call require_curve(job, spline)
  end subroutine begin_with

  pure subroutine require_curve(job, spline)
    class(job_type), intent(inout) :: job
    class(minspline_spline), intent(in) :: spline
    if (.not. spline%is_valid()) call job%fail(MINSPLINE_STATUS_NULL_POINTER, 'the spline is empty: no fit has succeeded')
  end subroutine require_curve

  !> The library allows for the rounding of a double past an end, but that of a float is far larger.
  elemental real(c_double) function admitted_real32(spline, x) result(point)
    class(minspline_spline), intent(in) :: spline
    real(c_float), intent(in) :: x
    integer, parameter :: FLOATS(*) = [0, -1, 1, -2, 2, -3, 3, -4, 4]
    integer :: i
    do i = 1, size(FLOATS)
      point = as_double(moved(x, FLOATS(i)))
      if (.not. is_nan(value_real64(spline, point))) return
    end do
    point = as_double(x)
  end function admitted_real32

  elemental real(c_double) function admitted_real64(spline, x) result(point)
    class(minspline_spline), intent(in) :: spline
    real(c_double), intent(in) :: x
    point = merge(x, not_a_number(), spline%is_valid())
  end function admitted_real64

  !> The value at x. outside is a MINSPLINE_OUTSIDE_ constant. Any failure gives NaN.
  elemental real(c_double) function value_real64(spline, x, outside)
    class(minspline_spline), intent(in) :: spline
    real(c_double), intent(in) :: x
    integer, intent(in), optional :: outside
    value_real64 = c_at(spline%words, 0_c_int, or_zero(outside), x)
  end function value_real64

  elemental real(c_float) function value_real32(spline, x, outside)
    class(minspline_spline), intent(in) :: spline
    real(c_float), intent(in) :: x
    integer, intent(in), optional :: outside
    value_real32 = derivative_real32(spline, 0, x, outside)
  end function value_real32

  !> The k-th derivative at x, in the same way.
  elemental real(c_double) function derivative_real64(spline, k, x, outside)
    class(minspline_spline), intent(in) :: spline
    integer, intent(in) :: k
    real(c_double), intent(in) :: x
    integer, intent(in), optional :: outside
    derivative_real64 = c_at(spline%words, as_c_int(k), or_zero(outside), x)
  end function derivative_real64

  elemental real(c_float) function derivative_real32(spline, k, x, outside)
    class(minspline_spline), intent(in) :: spline
    integer, intent(in) :: k
    real(c_float), intent(in) :: x
    integer, intent(in), optional :: outside
    real(c_double) :: wide
    wide = derivative_real64(spline, k, as_double(x), outside)
    if (is_nan(wide)) wide = derivative_real64(spline, k, admitted(spline, x), outside)
    derivative_real32 = as_kind(wide, x)
  end function derivative_real32

  !> One point, found at once if it is near the cursor's last. Any failure gives NaN.
  subroutine near_real64(spline, x, cursor, value, derivative, stat)
    class(minspline_spline), intent(in) :: spline
    real(c_double), intent(in) :: x
    type(minspline_cursor), intent(inout) :: cursor
    real(c_double), intent(out) :: value
    integer, intent(in), optional :: derivative
    integer, intent(out), optional :: stat
    integer(c_int) :: outcome
    outcome = c_eval_one(spline%words, or_zero(derivative), x, cursor%piece, value)
    if (present(stat)) stat = outcome
  end subroutine near_real64

  subroutine near_real32(spline, x, cursor, value, derivative, stat)
    class(minspline_spline), intent(in) :: spline
    real(c_float), intent(in) :: x
    type(minspline_cursor), intent(inout) :: cursor
    real(c_float), intent(out) :: value
    integer, intent(in), optional :: derivative
    integer, intent(out), optional :: stat
    real(c_double) :: wide
    call near_real64(spline, as_double(x), cursor, wide, derivative, stat)
    if (is_nan(wide)) call near_real64(spline, admitted(spline, x), cursor, wide, derivative, stat)
    if (present(stat) .and. overflows(wide, c_float)) stat = MINSPLINE_STATUS_UNREPRESENTABLE
    value = as_kind(wide, x)
  end subroutine near_real32

  !> Many points in any order, on the vector path. A point that fails gets NaN.
  subroutine evaluate_real64(spline, x, values, derivative, outside, stat, errmsg)
    integer, parameter :: wp = c_double
    include 'evaluate.inc'
  end subroutine evaluate_real64

  subroutine evaluate_real32(spline, x, values, derivative, outside, stat, errmsg)
    integer, parameter :: wp = c_float
    include 'evaluate.inc'
  end subroutine evaluate_real32

  !> The integral between two points of the domain; NaN on failure.
  real(c_double) function integral_real64(spline, from, to, stat, errmsg) result(integral)
    integer, parameter :: wp = c_double
    include 'integral.inc'
  end function integral_real64

  real(c_float) function integral_real32(spline, from, to, stat, errmsg) result(integral)
    integer, parameter :: wp = c_float
    include 'integral.inc'
  end function integral_real32

  !> Every x at which the spline equals level. Where it is flat there, x_end is the stretch's end.
  subroutine solve_real64(spline, level, x, x_end, stat, errmsg)
    integer, parameter :: wp = c_double
    include 'solve.inc'
  end subroutine solve_real64

  subroutine solve_real32(spline, level, x, x_end, stat, errmsg)
    integer, parameter :: wp = c_float
    include 'solve.inc'
  end subroutine solve_real32

  !> The local minima and maxima from left to right, the ends included. Each of kinds is a
  !> MINSPLINE_EXTREMUM_KIND_ constant.
  subroutine extrema_real64(spline, x, values, kinds, stat, errmsg)
    integer, parameter :: wp = c_double
    include 'extrema.inc'
  end subroutine extrema_real64

  subroutine extrema_real32(spline, x, values, kinds, stat, errmsg)
    integer, parameter :: wp = c_float
    include 'extrema.inc'
  end subroutine extrema_real32

  !> coefficients(j, i) is derivative j - 1 at breaks(i), as in the 1985 PP(J,I).
  subroutine to_pp_real64(spline, breaks, coefficients, stat, errmsg)
    integer, parameter :: wp = c_double
    include 'to_pp.inc'
  end subroutine to_pp_real64

  subroutine to_pp_real32(spline, breaks, coefficients, stat, errmsg)
    integer, parameter :: wp = c_float
    include 'to_pp.inc'
  end subroutine to_pp_real32
end module minspline_spline_api

!> One call of the C library, from Fortran arguments to Fortran results. For the wrappers only.
!>
!> A wrapper declares a job with the target attribute, begins it, loads its arrays, calls C if the
!> job is still ok, and ends it. The first failure is kept, and nothing stops the program.
module minspline_job_api
  use minspline_c_api
  use minspline_numbers_api
  use minspline_settings_api
  implicit none
  private
  public :: is_single, minspline_status_text, padded_status_text

  !> The longest history that an iteration leaves.
  integer, parameter :: HISTORY_CAPACITY = 10000

  type, public :: job_type
    type(c_options) :: options
    type(c_report) :: report
    !> What the C call made, and what it returned.
    type(c_ptr) :: handle = c_null_ptr
    integer(c_int) :: status = MINSPLINE_STATUS_OK
    integer(c_int), allocatable :: bends(:)
    integer(c_size_t), allocatable :: corners(:)
    real(c_double), allocatable :: history(:)
  contains
    procedure :: begin, ok, fail, match, check_allocation, check_range, room, keep, message, finish
    procedure, private :: load_real32, load_real64, give_real32, give_real64
    generic :: give => give_real32, give_real64
    generic :: load => load_real32, load_real64
  end type job_type

contains

  pure logical function is_single(real_kind)
    integer, intent(in) :: real_kind
    is_single = real_kind == c_float
  end function is_single

  !> A short text for a status.
  function minspline_status_text(status) result(text)
    integer, intent(in) :: status
    character(len=:), allocatable :: text
    text = trim(padded_status_text(status))
  end function minspline_status_text

  !> For the wrappers, as gfortran keeps the length of an allocated result where threads share it.
  function padded_status_text(status) result(text)
    integer, intent(in) :: status
    character(len=MINSPLINE_MESSAGE_SIZE) :: text
    character(kind=c_char), pointer :: letters(:)
    call c_f_pointer(c_status_text(as_c_int(status)), letters, [MINSPLINE_MESSAGE_SIZE])
    text = from_c(letters)
  end function padded_status_text

  !> A fit passes its number of points, its options and report, and whether its data are real32.
  subroutine begin(job, points, options, report, single)
    class(job_type), intent(inout), target :: job
    integer(c_size_t), intent(in), optional :: points
    type(minspline_options), intent(in), optional :: options
    type(minspline_report), intent(in), optional :: report
    logical, intent(in), optional :: single
    job%options%size = c_sizeof(job%options)
    job%report%size = c_sizeof(job%report)
    job%report%index = -1
    if (present(options)) call take_options(job, points, options)
    if (present(report)) call make_buffers(job, points)
    if (present(single)) then
      if (single) call allow_for_rounding(job%options%y_relative_tolerance)
      if (single) call allow_for_rounding(job%options%t_relative_tolerance)
    end if
  end subroutine begin

  !> Compares bits, as comparing a NaN could trap. One that is negative or NaN stays, to be refused.
  subroutine allow_for_rounding(tolerance)
    real(c_double), intent(inout) :: tolerance
    real(c_double), parameter :: ROUNDING = epsilon(1.0_c_float)
    if (blt(transfer(tolerance, 0_c_int64_t), transfer(ROUNDING, 0_c_int64_t))) tolerance = ROUNDING
  end subroutine allow_for_rounding

  subroutine take_options(job, points, options)
    class(job_type), intent(inout), target :: job
    integer(c_size_t), intent(in) :: points
    type(minspline_options), intent(in) :: options
    integer :: failed
    job%options%ends = as_c_int(options%ends)
    job%options%left_slope = options%left_slope
    job%options%right_slope = options%right_slope
    job%options%y_tolerance = options%y_tolerance
    job%options%y_relative_tolerance = options%y_relative_tolerance
    job%options%t_relative_tolerance = options%t_relative_tolerance
    job%options%monotone = merge(1_c_int, 0_c_int, options%monotone)
    job%options%iteration = as_c_int(options%iteration)
    job%options%threads = as_c_int(options%threads)
    job%options%warm_start = merge(1_c_int, 0_c_int, options%warm_start)
    job%options%vector_path = as_c_int(options%vector_path)
    if (.not. allocated(options%bends) .or. points < 2) return
    call job%match('bends', size(options%bends, kind=c_size_t), points - 1)
    allocate (job%bends(size(options%bends, kind=c_size_t)), stat=failed)
    call job%check_allocation(failed)
    if (.not. job%ok()) return
    job%bends(:) = as_c_int(options%bends)
    job%options%bends = c_loc(job%bends)
  end subroutine take_options

  subroutine make_buffers(job, points)
    class(job_type), intent(inout), target :: job
    integer(c_size_t), intent(in) :: points
    integer :: failed, passes
    passes = merge(1, HISTORY_CAPACITY, job%options%iteration == MINSPLINE_ITERATION_AUTOMATIC)
    allocate (job%corners(points + 1), job%history(passes), stat=failed)
    call job%check_allocation(failed)
    if (failed /= 0) return
    job%options%corner_buffer = c_loc(job%corners)
    job%options%corner_capacity = size(job%corners, kind=c_size_t)
    job%options%history_buffer = c_loc(job%history)
    job%options%history_capacity = size(job%history, kind=c_size_t)
  end subroutine make_buffers

  pure logical function ok(job)
    class(job_type), intent(in) :: job
    ok = job%status == MINSPLINE_STATUS_OK
  end function ok

  !> Records a failure found on the Fortran side, unless there is an earlier one.
  pure subroutine fail(job, status, text)
    class(job_type), intent(inout) :: job
    integer, intent(in) :: status
    character(len=*), intent(in) :: text
    integer :: i
    if (.not. job%ok()) return
    job%status = int(status, c_int)
    job%report%message = c_null_char
    do i = 1, min(len_trim(text), MINSPLINE_MESSAGE_SIZE - 1)
      job%report%message(i) = text(i:i)
    end do
  end subroutine fail

  !> Requires an array to have the expected length.
  pure subroutine match(job, name, given, expected)
    class(job_type), intent(inout) :: job
    character(len=*), intent(in) :: name
    integer(c_size_t), intent(in) :: given, expected
    if (given == expected) return
    call job%fail(MINSPLINE_STATUS_BAD_LENGTH, &
                  name//' has length '//trim(digits_of(given))//', not '//trim(digits_of(expected)))
  end subroutine match

  !> Takes the stat of an allocate statement.
  pure subroutine check_allocation(job, failed)
    class(job_type), intent(inout) :: job
    integer, intent(in) :: failed
    if (failed /= 0) call job%fail(MINSPLINE_STATUS_OUT_OF_MEMORY, 'out of memory')
  end subroutine check_allocation

  !> Takes whether any result is too large for the caller's kind.
  pure subroutine check_range(job, overflowed)
    class(job_type), intent(inout) :: job
    logical, intent(in) :: overflowed
    if (overflowed) call job%fail(MINSPLINE_STATUS_UNREPRESENTABLE, 'a result overflows real32; use real64')
  end subroutine check_range

  !> Allocates an array for C to fill.
  pure subroutine room(job, array, length)
    class(job_type), intent(inout) :: job
    real(c_double), allocatable, intent(out) :: array(:)
    integer(c_size_t), intent(in) :: length
    integer :: failed
    allocate (array(length), stat=failed)
    call job%check_allocation(failed)
  end subroutine room

  !> A contiguous copy in double precision. The compiler's own temporary could overflow the stack.
  pure subroutine load_real32(job, array, copy)
    class(job_type), intent(inout) :: job
    real(c_float), intent(in) :: array(:)
    real(c_double), allocatable, intent(out) :: copy(:)
    call job%room(copy, size(array, kind=c_size_t))
    if (allocated(copy)) copy(:) = as_double(array)
  end subroutine load_real32

  pure subroutine load_real64(job, array, copy)
    class(job_type), intent(inout) :: job
    real(c_double), intent(in) :: array(:)
    real(c_double), allocatable, intent(out) :: copy(:)
    call job%room(copy, size(array, kind=c_size_t))
    if (allocated(copy)) copy(:) = as_double(array)
  end subroutine load_real64

  !> Hands the caller an array that C filled, in the caller's kind. After a failure it is empty.
  pure subroutine give_real32(job, wide, array)
    class(job_type), intent(inout) :: job
    real(c_double), allocatable, intent(inout) :: wide(:)
    real(c_float), allocatable, intent(out) :: array(:)
    integer :: failed
    if (job%ok()) call job%check_range(any(overflows(wide, c_float)))
    if (job%ok()) then
      allocate (array(size(wide, kind=c_size_t)), stat=failed)
      call job%check_allocation(failed)
    end if
    if (job%ok()) array(:) = as_kind(wide, 0.0_c_float)
    if (.not. job%ok()) allocate (array(0), stat=failed)
  end subroutine give_real32

  pure subroutine give_real64(job, wide, array)
    class(job_type), intent(inout) :: job
    real(c_double), allocatable, intent(inout) :: wide(:)
    real(c_double), allocatable, intent(out) :: array(:)
    if (job%ok()) call move_alloc(wide, array)
    if (.not. job%ok()) call job%room(array, 0_c_size_t)
  end subroutine give_real64

  !> Moves the block that the C call made into words. After a failure, words is unallocated.
  subroutine keep(job, words)
    class(job_type), intent(inout) :: job
    real(c_double), allocatable, intent(out) :: words(:)
    if (job%ok()) call job%room(words, c_block_length(job%handle))
    call c_block_move(job%handle, words)
    job%handle = c_null_ptr
  end subroutine keep

  !> The message, with each C position such as t[0] written as t(1). It joins no strings, as that
  !> would allocate, and the message may be that memory has run out.
  pure function message(job) result(text)
    class(job_type), intent(in) :: job
    character(len=MINSPLINE_MESSAGE_SIZE) :: text, rest
    character(len=22) :: position
    integer :: left, right, i
    integer(c_size_t) :: number
    text = from_c(job%report%message)
    do
      left = index(text, '[')
      right = index(text, ']')
      if (left == 0 .or. right < left + 2) return
      if (verify(text(left + 1:right - 1), '0123456789') /= 0) return
      number = 0
      do i = left + 1, right - 1
        number = 10*number + (iachar(text(i:i)) - iachar('0'))
      end do
      position(:1) = '('
      position(2:) = digits_of(number + 1)
      position(len_trim(position) + 1:) = ')'
      rest = text(right + 1:)
      text(left:) = position
      text(left + len_trim(position):) = rest
    end do
  end function message

  !> Gives the caller the outcome. As with allocate, errmsg changes only on failure.
  subroutine finish(job, stat, errmsg, report)
    class(job_type), intent(inout) :: job
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    type(minspline_report), intent(out), optional :: report
    if (present(report)) call fill_report(job, report)
    if (present(stat)) stat = job%status
    if (present(errmsg) .and. .not. job%ok()) errmsg = job%message()
  end subroutine finish

  subroutine fill_report(job, report)
    class(job_type), intent(inout) :: job
    type(minspline_report), intent(inout) :: report
    integer(c_size_t) :: corners, passes
    integer :: failed
    corners = min(job%report%corner_count, job%options%corner_capacity)
    passes = min(job%report%history_length, job%options%history_capacity)
    allocate (report%corners(corners), report%history(passes), stat=failed)
    call job%check_allocation(failed)
    if (job%ok() .and. corners > 0) report%corners(:) = int(job%corners(:corners) + 1)
    if (job%ok() .and. passes > 0) report%history(:) = job%history(:passes)
    if (.not. job%ok()) report%message = job%message()
    report%status = job%status
    report%index = int(job%report%index + 1)
    report%iterations = int(job%report%iterations)
    report%residual = job%report%residual
    report%norm = job%report%norm
    report%dual_bound = job%report%dual_bound
    report%smoothness = job%report%smoothness
  end subroutine fill_report

  pure function from_c(letters) result(text)
    character(kind=c_char), intent(in) :: letters(:)
    character(len=MINSPLINE_MESSAGE_SIZE) :: text
    integer :: i
    text = ''
    do i = 1, size(letters)
      if (letters(i) == c_null_char) return
      text(i:i) = letters(i)
    end do
  end function from_c

  !> Without an internal write, which may not happen inside the caller's own output statement.
  pure function digits_of(number) result(text)
    integer(c_size_t), intent(in) :: number
    character(len=20) :: text
    integer(c_size_t) :: rest
    text = ''
    rest = number
    do
      text(2:) = text(:len(text) - 1)
      text(:1) = achar(iachar('0') + mod(rest, 10_c_size_t))
      rest = rest/10
      if (rest == 0) return
    end do
  end function digits_of
end module minspline_job_api

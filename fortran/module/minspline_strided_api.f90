!> Fortran arrays as the strided arrays of the C batch calls. For the wrappers only.
module minspline_strided_api
  use, intrinsic :: iso_c_binding
  use minspline_c_api
  use minspline_job_api
  use minspline_numbers_api
  implicit none
  private

  !> The lines of an array that run along one dimension. A real64 array is used where it lies.
  !> Declare it, and the array, with the target attribute.
  type, public :: lines_type
    integer(c_size_t) :: length = 0, count = 0
    !> An array of rank 1 is one line that all items share.
    logical :: is_shared = .false.
    type(c_strides) :: strides
    real(c_double), pointer, contiguous :: first(:) => null()
    real(c_double), allocatable :: copy(:, :)
  contains
    generic :: point_at => point_at_line, point_at_matrix, copy_line, copy_matrix
    generic :: copy_back => copy_back_real32, copy_back_real64
    procedure :: match
    procedure, private :: point_at_line, point_at_matrix, copy_line, copy_matrix, copy_back_real32, copy_back_real64
  end type lines_type

contains

  subroutine point_at_line(lines, job, array, dim)
    class(lines_type), intent(inout), target :: lines
    class(job_type), intent(inout) :: job
    real(c_double), intent(in), target :: array(:)
    integer, intent(in), optional :: dim
    lines%is_shared = .true.
    lines%length = size(array, kind=c_size_t)
    if (dimension_of(job, dim) == 0) return
    if (lines%length == 0) return
    call c_f_pointer(c_loc(array(1)), lines%first, [1])
    if (lines%length > 1) lines%strides%element = distance(c_loc(array(1)), c_loc(array(2)))
  end subroutine point_at_line

  subroutine copy_line(lines, job, array, dim)
    class(lines_type), intent(inout), target :: lines
    class(job_type), intent(inout) :: job
    real(c_float), intent(in), target :: array(:)
    integer, intent(in), optional :: dim
    call make_room(lines, job, [size(array, kind=c_size_t), 1_c_size_t])
    if (job%ok()) lines%copy(:, 1) = as_double(array)
    if (job%ok()) call point_at_line(lines, job, lines%copy(:, 1), dim)
  end subroutine copy_line

  subroutine copy_matrix(lines, job, array, dim)
    class(lines_type), intent(inout), target :: lines
    class(job_type), intent(inout) :: job
    real(c_float), intent(in), target :: array(:, :)
    integer, intent(in), optional :: dim
    call make_room(lines, job, shape(array, c_size_t))
    if (job%ok()) lines%copy(:, :) = as_double(array)
    if (job%ok()) call point_at_matrix(lines, job, lines%copy, dim)
  end subroutine copy_matrix

  !> dim or its default, or 0 after a failure.
  integer function dimension_of(job, dim) result(along)
    class(job_type), intent(inout) :: job
    integer, intent(in), optional :: dim
    along = 1
    if (present(dim)) along = dim
    if (along /= 1 .and. along /= 2) call job%fail(MINSPLINE_STATUS_BAD_ARGUMENT, 'dim must be 1 or 2')
    if (.not. job%ok()) along = 0
  end function dimension_of

  subroutine point_at_matrix(lines, job, array, dim)
    class(lines_type), intent(inout) :: lines
    class(job_type), intent(inout) :: job
    real(c_double), intent(in), target :: array(:, :)
    integer, intent(in), optional :: dim
    integer(c_intptr_t) :: strides(2)
    integer :: along
    along = dimension_of(job, dim)
    if (along == 0) return
    lines%length = size(array, along, c_size_t)
    lines%count = size(array, 3 - along, c_size_t)
    if (size(array, kind=c_size_t) == 0) return
    call c_f_pointer(c_loc(array(1, 1)), lines%first, [1])
    strides(1) = distance(c_loc(array(1, 1)), c_loc(array(min(2_c_size_t, size(array, 1, c_size_t)), 1)))
    strides(2) = distance(c_loc(array(1, 1)), c_loc(array(1, min(2_c_size_t, size(array, 2, c_size_t)))))
    lines%strides = c_strides(element=strides(along), item=strides(3 - along))
  end subroutine point_at_matrix

  subroutine make_room(lines, job, extents)
    class(lines_type), intent(inout) :: lines
    class(job_type), intent(inout) :: job
    integer(c_size_t), intent(in) :: extents(2)
    integer :: failed
    allocate (lines%copy(extents(1), extents(2)), stat=failed)
    call job%check_allocation(failed)
  end subroutine make_room

  integer(c_intptr_t) function distance(from, to)
    type(c_ptr), intent(in) :: from, to
    distance = (transfer(to, 0_c_intptr_t) - transfer(from, 0_c_intptr_t))/c_sizeof(0.0_c_double)
  end function distance

  !> Requires this many lines of this length.
  subroutine match(lines, job, name, length, count)
    class(lines_type), intent(in) :: lines
    class(job_type), intent(inout) :: job
    character(len=*), intent(in) :: name
    integer(c_size_t), intent(in) :: length, count
    if (lines%length /= length) call job%match('each line of '//name, lines%length, length)
    if (lines%count /= count .and. .not. lines%is_shared) call job%match('the other dimension of '//name, lines%count, count)
  end subroutine match

  !> Hands back what C wrote.
  subroutine copy_back_real32(lines, job, array)
    class(lines_type), intent(in) :: lines
    class(job_type), intent(inout) :: job
    real(c_float), intent(inout) :: array(:, :)
    if (.not. allocated(lines%copy)) return
    array = as_kind(lines%copy, 0.0_c_float)
    call job%check_range(any(overflows(lines%copy, c_float)))
  end subroutine copy_back_real32

  subroutine copy_back_real64(lines, job, array)
    class(lines_type), intent(in) :: lines
    class(job_type), intent(in) :: job
    real(c_double), intent(inout) :: array(:, :)
    if (allocated(lines%copy) .and. job%ok()) array = lines%copy
  end subroutine copy_back_real64
end module minspline_strided_api

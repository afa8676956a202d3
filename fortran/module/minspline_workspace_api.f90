!> The workspace type, which owns memory of the C library.
module minspline_workspace_api
  use, intrinsic :: iso_c_binding
  use minspline_wrapper_api
  implicit none
  private
  public :: prepare, copy_spline

  !> Memory for refits and batches. One thread uses it at a time. Assignment leaves it empty.
  type, public :: minspline_workspace
    !> For the wrappers only: the C workspace, the splines that C refits, and copies of the points.
    type(c_ptr) :: handle = c_null_ptr
    type(c_ptr), allocatable :: splines(:)
    integer(c_int), allocatable :: statuses(:)
    real(c_double), allocatable :: t(:), y(:)
    !> Where the variable that owns the handles lies. A bitwise copy lies elsewhere, and so
    !> knows not to use or free them.
    type(c_ptr), private :: owner = c_null_ptr
  contains
    procedure :: free
    procedure, private :: assign
    generic :: assignment(=) => assign
    final :: finalise
  end type minspline_workspace

contains

  !> Makes the workspace ready for this many curves.
  subroutine prepare(workspace, job, curves)
    type(minspline_workspace), intent(inout), target :: workspace
    class(job_type), intent(inout) :: job
    integer(c_size_t), intent(in) :: curves
    integer :: failed
    if (.not. job%ok()) return
    if (c_associated(workspace%owner, c_loc(workspace%owner))) then
      if (size(workspace%splines, kind=c_size_t) >= curves) return
    end if
    call workspace%free()
    allocate (workspace%splines(curves), workspace%statuses(curves), stat=failed)
    if (failed == 0) workspace%splines(:) = c_null_ptr
    if (failed == 0) failed = c_workspace_new(workspace%handle)
    call job%check_allocation(failed)
    if (job%ok()) workspace%owner = c_loc(workspace%owner)
  end subroutine prepare

  !> Copies a spline of C's into the memory that the variable has, if that is enough.
  subroutine copy_spline(job, handle, spline)
    class(job_type), intent(inout) :: job
    type(c_ptr), intent(in) :: handle
    type(minspline_spline), intent(inout) :: spline
    real(c_double), pointer, contiguous :: words(:)
    integer(c_size_t) :: length, room
    length = c_block_length(handle)
    room = 0
    if (spline%is_valid()) room = size(spline%words, kind=c_size_t)
    if (room < length) then
      call spline%free()
      call job%room(spline%words, length + length/8)
    end if
    call c_f_pointer(handle, words, [length])
    if (spline%is_valid()) call copy_words(length, words, spline%words)
  end subroutine copy_spline

  !> Apart, so that the compiler need not fear an overlap and make a temporary.
  pure subroutine copy_words(length, from, to)
    integer(c_size_t), intent(in) :: length
    real(c_double), intent(in) :: from(length)
    real(c_double), intent(out) :: to(length)
    to = from
  end subroutine copy_words

  !> Gives its memory back now, instead of when it goes out of scope.
  impure elemental subroutine free(workspace)
    class(minspline_workspace), intent(inout), target :: workspace
    integer(c_size_t) :: i
    if (c_associated(workspace%owner, c_loc(workspace%owner))) then
      call c_workspace_free(workspace%handle)
      do i = 1, size(workspace%splines, kind=c_size_t)
        call c_free(workspace%splines(i))
      end do
    end if
    workspace%owner = c_null_ptr
    workspace%handle = c_null_ptr
    if (allocated(workspace%splines)) deallocate (workspace%splines)
    if (allocated(workspace%statuses)) deallocate (workspace%statuses)
    if (allocated(workspace%t)) deallocate (workspace%t)
    if (allocated(workspace%y)) deallocate (workspace%y)
  end subroutine free

  impure elemental subroutine assign(workspace, other)
    class(minspline_workspace), intent(inout) :: workspace
    type(minspline_workspace), intent(in) :: other
    if (.not. c_associated(workspace%handle, other%handle)) call workspace%free()
  end subroutine assign

  impure elemental subroutine finalise(workspace)
    type(minspline_workspace), intent(inout) :: workspace
    call workspace%free()
  end subroutine finalise
end module minspline_workspace_api

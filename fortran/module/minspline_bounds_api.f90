!> The bounds of a strip, and the places where a curve meets them.
module minspline_bound_types
  use minspline_wrapper_api
  implicit none
  private
  public :: fit_between

  !> A level, a polygon, a spline or a function. It owns a copy of its numbers.
  type, public :: minspline_bound
    private
    integer :: form = MINSPLINE_BOUND_NONE
    real(c_double) :: level = 0, tolerance = 0
    real(c_double), allocatable :: t(:), y(:), words(:)
    procedure(function_real32), pointer, nopass :: narrow => null()
    procedure(function_real64), pointer, nopass :: wide => null()
    !> The stat of its allocation, which the fit reports.
    integer :: failed = 0
  end type minspline_bound

  interface minspline_bound
    module procedure level_real32, level_real64, polygon_real32, polygon_real64
    module procedure of_spline, of_function_real32, of_function_real64
  end interface

  !> The curve meets a bound from `from` to `to`, between t(interval) and t(interval + 1).
  type, public :: minspline_contact
    integer :: interval = 0
    integer :: side = MINSPLINE_SIDE_LOWER
    integer :: kind = MINSPLINE_CONTACT_KIND_TOUCH
    real(c_double) :: from = 0, to = 0
  end type minspline_contact

  abstract interface
    real(c_float) function function_real32(x)
      import :: c_float
      real(c_float), intent(in) :: x
    end function function_real32

    real(c_double) function function_real64(x)
      import :: c_double
      real(c_double), intent(in) :: x
    end function function_real64
  end interface

contains

  type(minspline_bound) function level_real32(level) result(bound)
    real(c_float), intent(in) :: level
    bound = level_real64(as_double(level))
  end function level_real32

  type(minspline_bound) function level_real64(level) result(bound)
    real(c_double), intent(in) :: level
    bound%form = MINSPLINE_BOUND_CONSTANT
    bound%level = level
  end function level_real64

  type(minspline_bound) function polygon_real32(t, y) result(bound)
    real(c_float), intent(in) :: t(:), y(:)
    include 'polygon_bound.inc'
  end function polygon_real32

  type(minspline_bound) function polygon_real64(t, y) result(bound)
    real(c_double), intent(in) :: t(:), y(:)
    include 'polygon_bound.inc'
  end function polygon_real64

  type(minspline_bound) function of_spline(spline) result(bound)
    type(minspline_spline), intent(in) :: spline
    bound%form = MINSPLINE_BOUND_SPLINE
    if (spline%is_valid()) allocate (bound%words, source=spline%words, stat=bound%failed)
  end function of_spline

  type(minspline_bound) function of_function_real32(f, tolerance) result(bound)
    procedure(function_real32) :: f
    real(c_float), intent(in) :: tolerance
    bound%form = MINSPLINE_BOUND_FUNCTION
    bound%narrow => f
    bound%tolerance = tolerance
  end function of_function_real32

  type(minspline_bound) function of_function_real64(f, tolerance) result(bound)
    procedure(function_real64) :: f
    real(c_double), intent(in) :: tolerance
    bound%form = MINSPLINE_BOUND_FUNCTION
    bound%wide => f
    bound%tolerance = tolerance
  end function of_function_real64

  !> The C call of a strip fit. If the contacts outgrow the room guessed for them, it runs twice.
  subroutine fit_between(job, lower, upper, contacts)
    type(points_job), intent(inout), target :: job
    type(minspline_bound), intent(in), optional, target :: lower, upper
    type(minspline_contact), allocatable, intent(out), optional :: contacts(:)
    type(c_bound) :: below(1), above(1)
    type(c_contact), allocatable :: found(:)
    integer(c_size_t) :: capacity, count, i
    integer :: failed
    call describe(job, 'lower', lower, below(1))
    call describe(job, 'upper', upper, above(1))
    count = 0
    capacity = merge(2*job%n + 64, 0_c_size_t, present(contacts))
    do
      allocate (found(capacity), stat=failed)
      call job%check_allocation(failed)
      if (job%ok()) job%status = c_fit_strip_with_contacts(job%n, job%t, job%y, below, above, capacity, &
                                                           found, count, job%options, job%handle, job%report)
      if (.not. present(contacts)) return
      if (.not. job%ok() .or. count <= capacity) exit
      call c_free(job%handle)
      job%handle = c_null_ptr
      deallocate (found)
      capacity = count
    end do
    allocate (contacts(merge(count, 0_c_size_t, job%ok())), stat=failed)
    call job%check_allocation(failed)
    if (.not. job%ok()) return
    do i = 1, count
      contacts(i) = minspline_contact(int(found(i)%interval + 1), found(i)%side, found(i)%kind, &
                                      found(i)%from, found(i)%to)
    end do
  end subroutine fit_between

  subroutine describe(job, side, bound, described)
    type(points_job), intent(inout) :: job
    character(len=*), intent(in) :: side
    type(minspline_bound), intent(in), optional, target :: bound
    type(c_bound), intent(out) :: described
    described%size = c_sizeof(described)
    if (.not. present(bound)) return
    call job%check_allocation(bound%failed)
    if (.not. job%ok()) return
    described%kind = int(bound%form, c_int)
    described%level = bound%level
    described%tolerance = bound%tolerance
    described%function = c_funloc(value_of)
    described%data = c_loc(bound)
    if (allocated(bound%words)) described%spline = c_loc(bound%words)
    if (.not. allocated(bound%t)) return
    described%count = size(bound%t, kind=c_size_t)
    call job%match(side//'_y', size(bound%y, kind=c_size_t), described%count)
    if (described%count == 0 .or. .not. job%ok()) return
    described%t = c_loc(bound%t)
    described%y = c_loc(bound%y)
  end subroutine describe

  real(c_double) function value_of(x, data) bind(c, name='')
    real(c_double), value :: x
    type(c_ptr), value :: data
    type(minspline_bound), pointer :: bound
    call c_f_pointer(data, bound)
    if (associated(bound%wide)) then
      value_of = bound%wide(x)
    else
      value_of = bound%narrow(real(x, c_float))
    end if
  end function value_of
end module minspline_bound_types

!> The monotone, positive and strip fits.
module minspline_bounds_real32
  use minspline_bound_types
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'bounds.inc'
end module minspline_bounds_real32

module minspline_bounds_real64
  use minspline_bound_types
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'bounds.inc'
end module minspline_bounds_real64

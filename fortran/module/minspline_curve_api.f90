!> Planar curves: their type and options.
module minspline_curve_api
  use minspline_wrapper_api
  implicit none
  private
  public :: begin_with_curve, take_curve_options, finish_curve

  !> Like a spline, it lives in an allocatable array, and is empty after a failed fit. Its parameter
  !> starts at 0 and stays close to the arc length.
  type, public :: minspline_curve
    !> The block that the C library works on. For the wrappers only.
    real(c_double), allocatable :: words(:)
  contains
    procedure :: is_valid, domain, length, free
  end type minspline_curve

  type, public :: minspline_curve_options
    !> Joins the last point to the first. The last may repeat the first, which makes no corner.
    logical :: closed = .false.
    !> The direction of travel at the first and the last point, of any length; zero leaves it free.
    real(c_double) :: start_tangent(2) = 0, end_tangent(2) = 0
    !> If allocated, the points that are to be corners.
    integer, allocatable :: corners(:)
    !> Unless it is 0, makes a corner wherever the points turn by this many radians or more.
    real(c_double) :: corner_angle = 0
    !> Takes a point given twice in a row as one smooth point, not as the mark of a corner.
    logical :: merge_repeats = .false.
    !> How far each coordinate may be from its true value. For real32 data it is at least their rounding.
    real(c_double) :: tolerance = 0
  end type minspline_curve_options

  !> A job that also holds the options of a curve in the form that C takes. For the wrappers only.
  type, public, extends(points_job) :: curve_job
    type(c_curve_options) :: curve_options
    integer(c_size_t), allocatable :: marked(:)
  end type curve_job

contains

  !> Whether it holds a curve.
  elemental logical function is_valid(curve)
    class(minspline_curve), intent(in) :: curve
    is_valid = allocated(curve%words)
  end function is_valid

  !> The first parameter, which is 0, and the last, which is NaN if the curve is empty.
  pure function domain(curve)
    class(minspline_curve), intent(in) :: curve
    real(c_double) :: domain(2)
    domain = [0.0_c_double, c_curve_end(curve%words)]
  end function domain

  !> The whole arc length; NaN if the curve is empty.
  elemental real(c_double) function length(curve)
    class(minspline_curve), intent(in) :: curve
    length = c_curve_length(curve%words)
  end function length

  !> Empties it now, instead of when it goes out of scope.
  elemental subroutine free(curve)
    class(minspline_curve), intent(inout) :: curve
    if (allocated(curve%words)) deallocate (curve%words)
  end subroutine free

  !> Begins a call that needs the variable to hold a curve.
  subroutine begin_with_curve(job, curve)
    type(job_type), intent(inout), target :: job
    type(minspline_curve), intent(in) :: curve
    call job%begin()
    if (.not. curve%is_valid()) call job%fail(MINSPLINE_STATUS_NULL_POINTER, 'the curve is empty: no fit has succeeded')
  end subroutine begin_with_curve

  !> Follows begin_fit, which has loaded the points.
  subroutine take_curve_options(job, single, options)
    type(curve_job), intent(inout), target :: job
    logical, intent(in) :: single
    type(minspline_curve_options), intent(in), optional :: options
    job%curve_options%size = c_sizeof(job%curve_options)
    if (present(options)) then
      job%curve_options%closed = merge(1_c_int, 0_c_int, options%closed)
      job%curve_options%merge_repeats = merge(1_c_int, 0_c_int, options%merge_repeats)
      job%curve_options%start_tangent = options%start_tangent
      job%curve_options%end_tangent = options%end_tangent
      job%curve_options%corner_angle = options%corner_angle
      job%curve_options%tolerance = options%tolerance
      if (allocated(options%corners)) call take_corners(job, options%corners)
    end if
    if (.not. (single .and. job%ok())) return
    call allow_for_rounding(job%curve_options%tolerance, job%t)
    call allow_for_rounding(job%curve_options%tolerance, job%y)
  end subroutine take_curve_options

  subroutine take_corners(job, corners)
    type(curve_job), intent(inout), target :: job
    integer, intent(in) :: corners(:)
    integer :: failed
    allocate (job%marked(size(corners)), stat=failed)
    call job%check_allocation(failed)
    if (failed /= 0 .or. size(corners) == 0) return
    job%marked(:) = int(corners, c_size_t) - 1
    job%curve_options%corners = c_loc(job%marked)
    job%curve_options%corner_count = size(corners, kind=c_size_t)
  end subroutine take_corners

  !> Compares bits, as comparing a NaN could trap. A negative tolerance stays, to be refused.
  pure subroutine allow_for_rounding(tolerance, coordinates)
    real(c_double), intent(inout) :: tolerance
    real(c_double), intent(in) :: coordinates(:)
    real(c_double) :: rounding
    integer(c_size_t) :: i
    do i = 1, size(coordinates, kind=c_size_t)
      rounding = abs(coordinates(i))*epsilon(1.0_c_float)
      if (blt(transfer(tolerance, 0_c_int64_t), transfer(rounding, 0_c_int64_t))) tolerance = rounding
    end do
  end subroutine allow_for_rounding

  !> Ends the job of a fit, and puts its result in the curve.
  subroutine finish_curve(job, curve, report, stat, errmsg)
    type(curve_job), intent(inout) :: job
    type(minspline_curve), intent(inout) :: curve
    type(minspline_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call job%keep(curve%words)
    job%report%corner_count = c_curve_corners(curve%words, job%options%corner_capacity, job%corners)
    call job%finish(stat, errmsg, report)
    if (.not. job%ok()) call curve%free()
  end subroutine finish_curve
end module minspline_curve_api

module minspline_curve_real32
  use minspline_curve_api
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_float
  include 'curve.inc'
end module minspline_curve_real32

module minspline_curve_real64
  use minspline_curve_api
  use minspline_wrapper_api
  implicit none
  integer, parameter :: wp = c_double
  include 'curve.inc'
end module minspline_curve_real64

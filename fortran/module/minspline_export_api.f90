!> Splines and curves in the forms that CAD systems take. These are always in double precision, as
!> knots that are distinct there need not be in single.
module minspline_export_api
  use minspline_curve_api
  use minspline_wrapper_api
  implicit none
  private
  public :: minspline_to_bspline, minspline_to_bezier

  !> A clamped B-spline, whose knots repeat no more than its smoothness needs.
  type, public :: minspline_bspline
    integer :: degree = 0
    !> Each knot once, and how often it counts.
    real(c_double), allocatable :: knots(:)
    integer, allocatable :: multiplicities(:)
    !> control_points(:, i) is one number for a spline, and two for a curve.
    real(c_double), allocatable :: control_points(:, :)
    !> All 1, unless the spline is rational.
    real(c_double), allocatable :: weights(:)
  end type minspline_bspline

  !> control_points(:, j, i) is point j of the piece from breaks(i) to breaks(i + 1).
  type, public :: minspline_bezier
    real(c_double), allocatable :: breaks(:), control_points(:, :, :)
  end type minspline_bezier

  !> After a failure the arrays of the result are unallocated.
  interface minspline_to_bspline
    module procedure spline_to_bspline, curve_to_bspline
  end interface

  interface minspline_to_bezier
    module procedure spline_to_bezier, curve_to_bezier
  end interface

contains

  subroutine spline_to_bspline(spline, bspline, stat, errmsg)
    type(minspline_spline), intent(in) :: spline
    type(minspline_bspline), intent(out) :: bspline
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call export_bspline(spline%words, 1, bspline, stat, errmsg)
  end subroutine spline_to_bspline

  subroutine curve_to_bspline(curve, bspline, stat, errmsg)
    type(minspline_curve), intent(in) :: curve
    type(minspline_bspline), intent(out) :: bspline
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call export_bspline(curve%words, 2, bspline, stat, errmsg)
  end subroutine curve_to_bspline

  subroutine spline_to_bezier(spline, bezier, stat, errmsg)
    type(minspline_spline), intent(in) :: spline
    type(minspline_bezier), intent(out) :: bezier
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call export_bezier(spline%words, 1, spline%order(), c_piece_count(spline%words), bezier, stat, errmsg)
  end subroutine spline_to_bezier

  subroutine curve_to_bezier(curve, bezier, stat, errmsg)
    type(minspline_curve), intent(in) :: curve
    type(minspline_bezier), intent(out) :: bezier
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    call export_bezier(curve%words, 2, 4, c_curve_piece_count(curve%words), bezier, stat, errmsg)
  end subroutine curve_to_bezier

  subroutine begin_export(job, words)
    type(job_type), intent(inout), target :: job
    real(c_double), allocatable, intent(in) :: words(:)
    call job%begin()
    if (.not. allocated(words)) call job%fail(MINSPLINE_STATUS_NULL_POINTER, 'nothing to export: no fit has succeeded')
  end subroutine begin_export

  subroutine export_bspline(words, axes, bspline, stat, errmsg)
    real(c_double), allocatable, intent(in) :: words(:)
    integer, intent(in) :: axes
    type(minspline_bspline), intent(inout) :: bspline
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer(c_int), allocatable :: multiplicities(:)
    integer(c_size_t) :: knots, points
    integer(c_int) :: degree
    integer :: failed
    type(job_type), target :: job
    call begin_export(job, words)
    knots = 0
    points = 0
    call fill(0_c_size_t)
    allocate (bspline%knots(knots), bspline%multiplicities(knots), multiplicities(knots), &
              bspline%control_points(axes, points), bspline%weights(points), stat=failed)
    call job%check_allocation(failed)
    if (job%ok()) bspline%weights(:) = 1
    call fill(max(knots, points))
    if (job%ok()) then
      bspline%degree = degree
      bspline%multiplicities(:) = multiplicities
    else
      bspline = minspline_bspline()
    end if
    call job%finish(stat, errmsg)

  contains

    subroutine fill(capacity)
      integer(c_size_t), value :: capacity
      if (.not. job%ok()) return
      if (axes == 1) then
        job%status = c_to_bspline(words, capacity, bspline%knots, multiplicities, bspline%control_points, &
                                  bspline%weights, degree, knots, points, job%report)
      else
        job%status = c_curve_to_bspline(words, capacity, bspline%knots, multiplicities, bspline%control_points, &
                                        degree, knots, points, job%report)
      end if
    end subroutine fill
  end subroutine export_bspline

  subroutine export_bezier(words, axes, order, pieces, bezier, stat, errmsg)
    real(c_double), allocatable, intent(in) :: words(:)
    integer, intent(in) :: axes, order
    integer(c_size_t), intent(in) :: pieces
    type(minspline_bezier), intent(inout) :: bezier
    integer, intent(out), optional :: stat
    character(len=*), intent(inout), optional :: errmsg
    integer :: failed
    type(job_type), target :: job
    call begin_export(job, words)
    allocate (bezier%breaks(pieces + 1), bezier%control_points(axes, order, pieces), stat=failed)
    call job%check_allocation(failed)
    if (job%ok() .and. axes == 1) job%status = c_to_bezier(words, bezier%breaks, bezier%control_points, job%report)
    if (job%ok() .and. axes == 2) job%status = c_curve_to_bezier(words, bezier%breaks, bezier%control_points, job%report)
    if (.not. job%ok()) bezier = minspline_bezier()
    call job%finish(stat, errmsg)
  end subroutine export_bezier
end module minspline_export_api

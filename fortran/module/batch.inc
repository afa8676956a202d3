! Many curves or linear systems in one call, for reals of kind wp. Each is a line of an array along
! dim, 1 by default. stat and errmsg tell of the first that fails, which spoils no other.
private
public :: minspline_fit_natural_batch, minspline_fit_shape_batch
public :: minspline_evaluate_batch, minspline_solve_tridiagonal

!> The natural spline through each line of y. t has the shape of y, or rank 1 if all lines share it.
!> A spline that fails is empty, and has its own status.
interface minspline_fit_natural_batch
  module procedure fit_natural_batch
end interface

!> The same for the shape-preserving spline.
interface minspline_fit_shape_batch
  module procedure fit_shape_batch
end interface

!> Each spline at its line of x, or at all of x if that has rank 1. A point that fails gets NaN.
interface minspline_evaluate_batch
  module procedure evaluate_batch
end interface

!> Overwrites each line of values with the solution of
!> lower(k) x(k-1) + diagonal(k) x(k) + upper(k) x(k+1) = values(k). The three bands have the
!> shape of values, or rank 1 if all systems share them. A system that fails keeps its values.
interface minspline_solve_tridiagonal
  module procedure solve_tridiagonal
end interface

contains

subroutine fit_natural_batch(t, y, splines, dim, options, workspace, stat, errmsg)
  include 'batch_arguments.inc'
  call fit_batch(c_fit_natural_batch, t, y, splines, dim, options, workspace, stat, errmsg)
end subroutine fit_natural_batch

subroutine fit_shape_batch(t, y, splines, dim, options, workspace, stat, errmsg)
  include 'batch_arguments.inc'
  call fit_batch(c_fit_shape_batch, t, y, splines, dim, options, workspace, stat, errmsg)
end subroutine fit_shape_batch

subroutine fit_batch(method, t, y, splines, dim, options, workspace, stat, errmsg)
  procedure(c_fit_shape_batch) :: method
  include 'batch_arguments.inc'
  type(minspline_workspace), target :: own
  type(minspline_workspace), pointer :: memory
  type(lines_type), target :: abscissae, ordinates
  type(job_type), target :: job
  integer(c_size_t) :: curves, i
  logical :: was_called
  memory => own
  if (present(workspace)) memory => workspace
  curves = size(splines, kind=c_size_t)
  call abscissae%point_at(job, t, dim)
  call ordinates%point_at(job, y, dim)
  call job%begin(ordinates%length, options, single=is_single(wp))
  call ordinates%match(job, 'y', ordinates%length, curves)
  call abscissae%match(job, 't', ordinates%length, curves)
  call prepare(memory, job, curves)
  was_called = job%ok()
  if (was_called) job%status = method(curves, ordinates%length, abscissae%first, abscissae%strides, &
                                      ordinates%first, ordinates%strides, job%options, memory%handle, &
                                      memory%splines, memory%statuses, job%report)
  do i = 1, curves
    if (.not. was_called) then
      call empty(splines(i), job%status)
    else if (memory%statuses(i) /= MINSPLINE_STATUS_OK) then
      call empty(splines(i), memory%statuses(i))
    else
      call copy_spline(job, memory%splines(i), splines(i))
    end if
  end do
  call job%finish(stat, errmsg)
end subroutine fit_batch

subroutine empty(spline, status)
  type(minspline_spline), intent(inout) :: spline
  integer(c_int), intent(in) :: status
  type(job_type) :: failure
  call failure%fail(int(status), padded_status_text(int(status)))
  call finish_fit(failure, spline)
end subroutine empty

subroutine evaluate_batch(splines, x, values, dim, derivative, outside, threads, statuses, stat, errmsg)
  type(minspline_spline), intent(in), target :: splines(:)
  real(wp), intent(in), target :: x(..)
  real(wp), intent(inout), target :: values(:, :)
  integer, intent(in), optional :: dim, derivative, outside, threads
  integer, intent(out), optional :: statuses(:), stat
  character(len=*), intent(inout), optional :: errmsg
  type(c_ptr), allocatable :: handles(:)
  integer(c_int), allocatable :: c_statuses(:)
  type(lines_type), target :: points, results
  type(job_type), target :: job
  integer(c_size_t) :: curves, i
  integer :: failed
  curves = size(splines, kind=c_size_t)
  call begin_batch(job, curves, statuses, c_statuses)
  call points%point_at(job, x, dim)
  call results%point_at(job, values, dim)
  call results%match(job, 'values', results%length, curves)
  call points%match(job, 'x', results%length, curves)
  allocate (handles(curves), stat=failed)
  call job%check_allocation(failed)
  if (job%ok()) then
    do i = 1, curves
      handles(i) = c_null_ptr
      if (splines(i)%is_valid()) handles(i) = c_loc(splines(i)%words)
    end do
    job%status = c_eval_batch(curves, handles, or_zero(derivative), or_zero(outside), results%length, &
                              points%first, points%strides, results%first, results%strides, &
                              or_zero(threads), c_statuses, job%report)
    call results%copy_back(values)
  end if
  call finish_batch(job, c_statuses, statuses, stat, errmsg)
end subroutine evaluate_batch

subroutine solve_tridiagonal(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(..), diagonal(..), upper(..)
  real(wp), intent(inout), target :: values(:, :)
  integer, intent(in), optional :: dim, threads
  integer, intent(out), optional :: statuses(:), stat
  character(len=*), intent(inout), optional :: errmsg
  integer(c_int), allocatable :: c_statuses(:)
  type(lines_type), target :: below, main, above, right
  type(job_type), target :: job
  call below%point_at(job, lower, dim)
  call main%point_at(job, diagonal, dim)
  call above%point_at(job, upper, dim)
  call right%point_at(job, values, dim)
  call begin_batch(job, right%count, statuses, c_statuses)
  call below%match(job, 'lower', right%length, right%count)
  call main%match(job, 'diagonal', right%length, right%count)
  call above%match(job, 'upper', right%length, right%count)
  if (job%ok()) then
    job%status = c_solve_tridiagonal(right%count, right%length, below%first, below%strides, main%first, main%strides, &
                                     above%first, above%strides, right%first, right%strides, &
                                     or_zero(threads), c_statuses, job%report)
    call right%copy_back(values)
  end if
  call finish_batch(job, c_statuses, statuses, stat, errmsg)
end subroutine solve_tridiagonal

!> Until C writes them, the statuses are negative.
subroutine begin_batch(job, count, statuses, c_statuses)
  type(job_type), intent(inout), target :: job
  integer(c_size_t), intent(in) :: count
  integer, intent(in), optional :: statuses(:)
  integer(c_int), allocatable, intent(out) :: c_statuses(:)
  integer :: failed
  call job%begin()
  if (.not. present(statuses)) return
  call job%match('statuses', size(statuses, kind=c_size_t), count)
  allocate (c_statuses(size(statuses, kind=c_size_t)), source=-1_c_int, stat=failed)
  call job%check_allocation(failed)
end subroutine begin_batch

subroutine finish_batch(job, c_statuses, statuses, stat, errmsg)
  type(job_type), intent(inout) :: job
  integer(c_int), allocatable, intent(in) :: c_statuses(:)
  integer, intent(out), optional :: statuses(:), stat
  character(len=*), intent(inout), optional :: errmsg
  if (present(statuses)) statuses = job%status
  if (allocated(c_statuses)) where (c_statuses >= 0) statuses = c_statuses
  call job%finish(stat, errmsg)
end subroutine finish_batch

! Many curves or linear systems in one call, for reals of kind wp. Each is a line of an array along
! dim, 1 by default. stat and errmsg tell of the first that fails, which spoils no other.
private
public :: minspline_fit_natural_batch, minspline_fit_shape_batch
public :: minspline_evaluate_batch, minspline_solve_tridiagonal

!> The natural spline through each line of y. t has the shape of y, or rank 1 if all lines share it.
!> A spline that fails is empty, and has its own status.
interface minspline_fit_natural_batch
  module procedure fit_natural_1, fit_natural_2
end interface

!> The same for the shape-preserving spline.
interface minspline_fit_shape_batch
  module procedure fit_shape_1, fit_shape_2
end interface

!> Each spline at its line of x, or at all of x if that has rank 1. A point that fails gets NaN.
interface minspline_evaluate_batch
  module procedure evaluate_1, evaluate_2
end interface

!> Overwrites each line of values with the solution of
!> lower(k) x(k-1) + diagonal(k) x(k) + upper(k) x(k+1) = values(k). The three bands have the
!> shape of values, or rank 1 if all systems share them. A system that fails keeps its values.
interface minspline_solve_tridiagonal
  module procedure solve_111, solve_112, solve_121, solve_122, solve_211, solve_212, solve_221, solve_222
end interface

contains

! A specific for each rank, as flang 19 has no assumed rank.

subroutine fit_natural_1(t, y, splines, dim, options, workspace, stat, errmsg)
  real(wp), intent(in), target :: t(:)
  include 'batch_arguments.inc'
  call fit_batch(.false., y, splines, dim, options, workspace, stat, errmsg, shared_t=t)
end subroutine fit_natural_1

subroutine fit_natural_2(t, y, splines, dim, options, workspace, stat, errmsg)
  real(wp), intent(in), target :: t(:, :)
  include 'batch_arguments.inc'
  call fit_batch(.false., y, splines, dim, options, workspace, stat, errmsg, each_t=t)
end subroutine fit_natural_2

subroutine fit_shape_1(t, y, splines, dim, options, workspace, stat, errmsg)
  real(wp), intent(in), target :: t(:)
  include 'batch_arguments.inc'
  call fit_batch(.true., y, splines, dim, options, workspace, stat, errmsg, shared_t=t)
end subroutine fit_shape_1

subroutine fit_shape_2(t, y, splines, dim, options, workspace, stat, errmsg)
  real(wp), intent(in), target :: t(:, :)
  include 'batch_arguments.inc'
  call fit_batch(.true., y, splines, dim, options, workspace, stat, errmsg, each_t=t)
end subroutine fit_shape_2

!> Not given the C function, as flang 19 cannot pass a struct by value through a dummy procedure.
subroutine fit_batch(keeps_shape, y, splines, dim, options, workspace, stat, errmsg, shared_t, each_t)
  logical, intent(in) :: keeps_shape
  include 'batch_arguments.inc'
  real(wp), intent(in), optional, target :: shared_t(:), each_t(:, :)
  type(minspline_workspace), target :: own
  type(minspline_workspace), pointer :: memory
  type(lines_type), target :: abscissae, ordinates
  type(job_type), target :: job
  integer(c_size_t) :: curves, i
  logical :: was_called
  memory => own
  if (present(workspace)) memory => workspace
  curves = size(splines, kind=c_size_t)
  if (present(shared_t)) call abscissae%point_at(job, shared_t, dim)
  if (present(each_t)) call abscissae%point_at(job, each_t, dim)
  call ordinates%point_at(job, y, dim)
  call job%begin(ordinates%length, options, single=is_single(wp))
  call ordinates%match(job, 'y', ordinates%length, curves)
  call abscissae%match(job, 't', ordinates%length, curves)
  call prepare(memory, job, curves)
  was_called = job%ok()
  if (was_called .and. keeps_shape) then
    job%status = c_fit_shape_batch(curves, ordinates%length, abscissae%first, abscissae%strides, ordinates%first, &
                                   ordinates%strides, job%options, memory%handle, memory%splines, memory%statuses, &
                                   job%report)
  else if (was_called) then
    job%status = c_fit_natural_batch(curves, ordinates%length, abscissae%first, abscissae%strides, ordinates%first, &
                                     ordinates%strides, job%options, memory%handle, memory%splines, memory%statuses, &
                                     job%report)
  end if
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

subroutine evaluate_1(splines, x, values, dim, derivative, outside, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: x(:)
  include 'batch_evaluate.inc'
end subroutine evaluate_1

subroutine evaluate_2(splines, x, values, dim, derivative, outside, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: x(:, :)
  include 'batch_evaluate.inc'
end subroutine evaluate_2

subroutine solve_111(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:), diagonal(:), upper(:)
  include 'batch_tridiagonal.inc'
end subroutine solve_111

subroutine solve_112(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:), diagonal(:), upper(:, :)
  include 'batch_tridiagonal.inc'
end subroutine solve_112

subroutine solve_121(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:), diagonal(:, :), upper(:)
  include 'batch_tridiagonal.inc'
end subroutine solve_121

subroutine solve_122(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:), diagonal(:, :), upper(:, :)
  include 'batch_tridiagonal.inc'
end subroutine solve_122

subroutine solve_211(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:, :), diagonal(:), upper(:)
  include 'batch_tridiagonal.inc'
end subroutine solve_211

subroutine solve_212(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:, :), diagonal(:), upper(:, :)
  include 'batch_tridiagonal.inc'
end subroutine solve_212

subroutine solve_221(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:, :), diagonal(:, :), upper(:)
  include 'batch_tridiagonal.inc'
end subroutine solve_221

subroutine solve_222(lower, diagonal, upper, values, dim, threads, statuses, stat, errmsg)
  real(wp), intent(in), target :: lower(:, :), diagonal(:, :), upper(:, :)
  include 'batch_tridiagonal.inc'
end subroutine solve_222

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

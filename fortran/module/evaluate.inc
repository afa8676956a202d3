! The body of spline%evaluate, for reals of kind wp.
class(minspline_spline), intent(in) :: spline
real(wp), intent(in) :: x(:)
real(wp), intent(out) :: values(:)
integer, intent(in), optional :: derivative, outside
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
! Working a chunk at a time serves any stride and kind with no allocation.
integer(c_size_t), parameter :: CHUNK = 256
real(c_double) :: points(CHUNK), results(CHUNK)
real(c_double), allocatable :: all_points(:), all_results(:)
integer(c_size_t) :: first, count
logical :: failed
type(job_type), target :: job

call begin_with(job, spline)
call job%match('values', size(values, kind=c_size_t), size(x, kind=c_size_t))
if (.not. job%ok()) values = real(c_at(derivative=0_c_int, outside=0_c_int, x=0.0_c_double), wp)
failed = .false.
do first = 1, merge(size(x, kind=c_size_t), 0_c_size_t, job%ok()), CHUNK
  count = min(CHUNK, size(x, kind=c_size_t) - first + 1)
  points(:count) = x(first:first + count - 1)
  if (c_eval_outside(spline%words, or_zero(derivative), or_zero(outside), count, points, results) /= 0) failed = .true.
  values(first:first + count - 1) = real(results(:count), wp)
end do
! Only a call on the whole array can name the place of a failure.
if (failed) then
  call job%load(x, all_points)
  call job%room(all_results, size(x, kind=c_size_t))
  if (job%ok()) job%status = c_eval_outside(spline%words, or_zero(derivative), or_zero(outside), &
                                            size(x, kind=c_size_t), all_points, all_results, job%report)
end if
call job%finish(stat, errmsg)

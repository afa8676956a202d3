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
integer(c_size_t) :: first, last, count
integer(c_int) :: outcome
logical :: failed, overflowed
type(job_type), target :: job

call begin_with(job, spline)
call job%match('values', size(values, kind=c_size_t), size(x, kind=c_size_t))
if (.not. job%ok()) values = as_kind(not_a_number(), 0.0_wp)
failed = .false.
overflowed = .false.
do first = 1, merge(size(x, kind=c_size_t), 0_c_size_t, job%ok()), CHUNK
  count = min(CHUNK, size(x, kind=c_size_t) - first + 1)
  last = first + count - 1
  points(:count) = as_double(x(first:last))
  outcome = c_eval_outside(spline%words, or_zero(derivative), or_zero(outside), count, points, results)
  if (outcome /= MINSPLINE_STATUS_OK .or. or_zero(outside) == MINSPLINE_OUTSIDE_NAN) then
    points(:count) = admitted(spline, x(first:last))
    results(:count) = not_a_number()
    outcome = c_eval_outside(spline%words, or_zero(derivative), or_zero(outside), count, points, results)
  end if
  failed = failed .or. outcome /= MINSPLINE_STATUS_OK
  if (is_single(wp)) overflowed = overflowed .or. any(overflows(results(:count), wp))
  values(first:last) = as_kind(results(:count), 0.0_wp)
end do
! Only a call on the whole array can name the place of a failure.
if (failed) then
  call job%room(all_points, size(x, kind=c_size_t))
  call job%room(all_results, size(x, kind=c_size_t))
  if (job%ok()) then
    all_points(:) = admitted(spline, x)
    job%status = c_eval_outside(spline%words, or_zero(derivative), or_zero(outside), &
                                size(x, kind=c_size_t), all_points, all_results, job%report)
  end if
end if
call job%check_range(overflowed)
call job%finish(stat, errmsg)

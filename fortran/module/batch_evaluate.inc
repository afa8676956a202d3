! The body of minspline_evaluate_batch, for x of either rank.
type(minspline_spline), intent(in), target :: splines(:)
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
! In real32 the array is copied, so it must not be undefined.
if (is_single(wp)) values = as_kind(not_a_number(), 0.0_wp)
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
  call results%copy_back(job, values)
end if
call finish_batch(job, c_statuses, statuses, stat, errmsg)

! The body of minspline_solve_tridiagonal, for bands of either rank.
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
  call right%copy_back(job, values)
end if
call finish_batch(job, c_statuses, statuses, stat, errmsg)

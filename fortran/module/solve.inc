! The body of spline%solve, for reals of kind wp.
class(minspline_spline), intent(in) :: spline
real(wp), intent(in) :: level
real(wp), allocatable, intent(out) :: x(:)
real(wp), allocatable, intent(out), optional :: x_end(:)
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
real(c_double), allocatable :: from(:), to(:)
integer(c_size_t) :: count, capacity
type(job_type), target :: job

call begin_with(job, spline)
count = 0
if (job%ok()) job%status = c_solve(spline%words, as_double(level), 0_c_size_t, count_out=count, report=job%report)
capacity = count
call job%room(from, capacity)
call job%room(to, capacity)
if (job%ok()) job%status = c_solve(spline%words, as_double(level), capacity, from, to, count, job%report)
call job%give(from, x)
if (present(x_end)) call job%give(to, x_end)
call job%finish(stat, errmsg)

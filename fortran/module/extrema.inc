! The body of spline%extrema, for reals of kind wp.
class(minspline_spline), intent(in) :: spline
real(wp), allocatable, intent(out) :: x(:), values(:)
integer, allocatable, intent(out), optional :: kinds(:)
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
real(c_double), allocatable :: places(:), heights(:)
integer(c_int), allocatable :: c_kinds(:)
integer(c_size_t) :: count, capacity
integer :: failed
type(job_type), target :: job

call begin_with(job, spline)
count = 0
if (job%ok()) job%status = c_extrema(spline%words, 0_c_size_t, count_out=count, report=job%report)
capacity = count
call job%room(places, capacity)
call job%room(heights, capacity)
allocate (c_kinds(capacity), stat=failed)
if (present(kinds) .and. failed == 0) allocate (kinds(capacity), stat=failed)
call job%check_allocation(failed)
if (job%ok()) job%status = c_extrema(spline%words, capacity, places, heights, c_kinds, count, job%report)
if (job%ok() .and. present(kinds)) kinds(:) = c_kinds
call job%give(places, x)
call job%give(heights, values)
call job%finish(stat, errmsg)

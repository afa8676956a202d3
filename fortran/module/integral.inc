! The body of spline%integral, for reals of kind wp.
class(minspline_spline), intent(in) :: spline
real(wp), intent(in) :: from, to
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
real(c_double) :: wide
type(job_type), target :: job

call begin_with(job, spline)
wide = not_a_number()
if (job%ok()) job%status = c_integral(spline%words, admitted(spline, from), admitted(spline, to), wide, job%report)
call job%check_range(overflows(wide, wp))
integral = as_kind(wide, from)
call job%finish(stat, errmsg)

! The body of minspline_check, for reals of kind wp.
type(minspline_spline), intent(in) :: spline
real(wp), intent(in) :: t(:), y(:)
type(minspline_findings), intent(out) :: findings
type(minspline_options), intent(in), optional :: options
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
type(points_job), target :: job

call job%begin_fit(t, y, options)
call compare(job, spline, findings)
call job%finish(stat, errmsg)

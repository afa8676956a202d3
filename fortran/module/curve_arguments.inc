! What every question to a curve declares.
type(minspline_curve), intent(in) :: curve
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
type(job_type), target :: job

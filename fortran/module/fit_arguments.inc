! The arguments that end every fit.
type(minspline_spline), intent(inout) :: spline
type(minspline_options), intent(in), optional :: options
type(minspline_report), intent(out), optional :: report
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg

! The arguments of a batch fit, other than t.
real(wp), intent(in), target :: y(:, :)
type(minspline_spline), intent(inout) :: splines(:)
integer, intent(in), optional :: dim
type(minspline_options), intent(in), optional :: options
type(minspline_workspace), intent(inout), optional, target :: workspace
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg

! The body of points_job%begin_fit, for reals of kind wp.
class(points_job), intent(inout), target :: job
real(wp), intent(in) :: t(:), y(:)
type(minspline_options), intent(in), optional :: options
type(minspline_report), intent(in), optional :: report

job%n = size(t, kind=c_size_t)
call job%begin(job%n, options, report, is_single(wp))
call job%match('y', size(y, kind=c_size_t), job%n)
call job%load(t, job%t)
call job%load(y, job%y)

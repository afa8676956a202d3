! The body of spline%to_pp, for reals of kind wp.
class(minspline_spline), intent(in) :: spline
real(wp), allocatable, intent(out) :: breaks(:), coefficients(:, :)
integer, intent(out), optional :: stat
character(len=*), intent(inout), optional :: errmsg
real(c_double), allocatable :: wide_breaks(:), wide_coefficients(:, :)
integer :: failed
type(job_type), target :: job

call begin_with(job, spline)
if (spline%order() == 0) call job%fail(MINSPLINE_STATUS_WRONG_FORM, 'the pieces of this spline are not polynomials')
call job%room(wide_breaks, c_piece_count(spline%words) + 1)
allocate (wide_coefficients(spline%order(), spline%piece_count()), &
          coefficients(spline%order(), spline%piece_count()), stat=failed)
call job%check_allocation(failed)
if (job%ok()) job%status = c_to_pp(spline%words, wide_breaks, wide_coefficients)
if (job%ok()) call job%check_range(any(overflows(wide_coefficients, wp)))
if (job%ok()) coefficients(:, :) = as_kind(wide_coefficients, 0.0_wp)
call job%give(wide_breaks, breaks)
call job%finish(stat, errmsg)

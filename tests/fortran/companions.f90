!> The rational, free-knot and quartic fits from Fortran, in both kinds.
program companions
  use, intrinsic :: iso_fortran_env, only: real32, real64
  use minspline
  implicit none
  type(minspline_spline) :: spline
  type(minspline_report) :: report
  real(real64) :: steps(0:10)
  integer :: i

  steps = [(i, i=0, 10)]
  call rational()
  call free_knots()
  call quartic()

contains

  include 'expect.inc'

  subroutine rational()
    real(real64), parameter :: peak(5) = [0, 1, 4, 1, 0]
    real(real64), allocatable :: r(:), slopes(:)
    call minspline_fit_rational(steps(:4), peak, spline, r_used=r, start_slopes=slopes)
    call expect(all(nint(r) == [3, 3, 3, 3]) .and. all(abs(slopes - [0, 25]) < 1e-10), 'r and its slopes')
    call minspline_fit_rational(real(steps(:4), real32), real(peak, real32), spline, r=[3.0_real32])
    call expect(abs(spline%derivative(1, 0.0_real32) - 0.936159) < 1e-6, 'the best first slope')
    call minspline_fit_rational(steps(:2), peak(:3), spline, where_needed=.true., convex=.true., symmetric=.true., &
                                curvature=MINSPLINE_CURVATURE_LARGEST, slope_scale=2.0_real64)
    call expect(abs(spline%value(-1.5_real64) - 2.25) < 1e-13, 'half a parabola gives the whole')
    call minspline_fit_rational(steps(:4), peak, spline, r=steps(:1), r_used=r)
    call expect(spline%status() == MINSPLINE_STATUS_BAD_LENGTH .and. size(r) == 0, 'the length of r')
    call minspline_fit_rational(steps(:4), abs(abs(steps(:4) - 2) - 1), spline, report=report)
    call expect(report%index == 2 .and. index(report%message, 'y(2)') > 0, 'the zero is counted from 1')
  end subroutine rational

  subroutine free_knots()
    real(real64) :: y(8)
    y = max(steps(:7) - 3.3_real64, 0.0_real64)**2 + steps(:7)**3/7
    call minspline_fit_free_knots(steps(:7), y, 4, spline, report=report, multiplicities=[2])
    call expect(report%smoothness == 1 .and. abs(spline%value(3.5_real64) - 6.165_real64) < 1e-11, 'a double knot')
    call minspline_fit_free_knots(real(steps(:7), real32), real(y, real32), 4, spline, multiplicities=[2])
    call expect(abs(spline%value(3.5_real32) - 6.165) < 1e-4, 'a double knot in rounded data')
    call minspline_fit_free_knots([0.0, 0.0, 2.0, 2.0, 3.0], [0.0, 0.0, 1.0, 2.0, 4.0], 3, spline, hermite=.true.)
    call expect(abs(spline%value(1.5) - 0.25) < 1e-6, 'Hermite data')
  end subroutine free_knots

  subroutine quartic()
    real(real64), parameter :: means(10) = [5, 1, 3, 4, 7, 13, 8, 11, 15, 9], ones(11) = 1
    integer, parameter :: both(2) = [MINSPLINE_NORM_SLOPE_AT_KNOTS, MINSPLINE_NORM_SECOND_AT_KNOTS]
    call minspline_fit_quartic_means(real(2*steps, real32), real(means, real32), both(1), spline, report=report)
    call expect(abs(report%norm - 7.753798_real64) < 1e-6, 'the least slopes of Example 2')
    call minspline_fit_quartic_means(2*steps, means, both, ones(:2), spline, report=report, knot_weights=9*ones)
    call expect(abs(report%norm/3 - 11.505458_real64) < 1e-6, 'a weighted sum of norms')
    call minspline_fit_quartic(steps, means, MINSPLINE_NORM_SECOND_INTEGRAL, spline)
    call expect(all(abs(spline%value(steps(:9) + 0.5) - means) < 1e-13), 'values at midpoints')
    call minspline_fit_quartic(steps, means, both, ones(:2), spline, sites=steps(:9) + 0.25)
    call expect(all(abs(spline%value(steps(:9) + 0.25) - means) < 1e-12), 'values at sites')
    call minspline_fit_quartic(steps(:9), means, 2, spline)
    call expect(spline%message() == 'edges has length 10, not 11', 'the length of edges')
  end subroutine quartic
end program companions

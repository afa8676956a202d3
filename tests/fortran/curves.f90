!> Planar curves and export, in both kinds of real.
program curves
  use, intrinsic :: ieee_arithmetic, only: ieee_is_nan
  use, intrinsic :: iso_fortran_env, only: real32, real64
  use minspline
  implicit none
  real(real64), parameter :: PI = acos(-1.0_real64)
  real(real64), parameter :: SQUARE_X(4) = [0, 2, 2, 0], SQUARE_Y(4) = [0, 0, 2, 2]

  call a_circle_has_its_closed_forms
  call corners_count_from_one
  call single_precision_hides_its_rounding
  call failures_are_named_and_give_nan
  call exports_have_known_control_points

contains

  include 'expect.inc'

  subroutine a_circle_has_its_closed_forms
    real(real64) :: angles(400), at(5), lengths(5), x(5), y(5), tangents(2, 5), normals(2, 5), curvatures(5)
    type(minspline_curve) :: original, circle
    integer :: i
    angles = [(2*PI*i/400, i=0, 399)]
    call minspline_fit_curve(2*cos(angles), 2*sin(angles), original, minspline_curve_options(closed=.true.))
    circle = original
    call original%free()
    call expect(abs(circle%length() - 4*PI) < 1e-8_real64, 'the length, of a copy')
    call minspline_curve_resample(circle, MINSPLINE_SPACING_EVEN, at)
    call minspline_curve_eval(circle, at, x, y, tangents, normals, curvatures)
    call expect(all(abs(x - [2, 0, -2, 0, 2]) + abs(y - [0, 2, 0, -2, 0]) < 1e-12_real64), 'positions')
    call expect(all(abs(tangents(1, :) + y/2) + abs(tangents(2, :) - x/2) < 1e-12_real64), 'tangents')
    call expect(all(abs(normals(1, :) + x/2) + abs(normals(2, :) + y/2) < 1e-12_real64), 'normals')
    call expect(all(abs(curvatures - 0.5_real64) < 1e-5_real64), 'curvatures')
    call minspline_curve_lengths_at(circle, at, lengths)
    call expect(all(abs(lengths - PI*[0, 1, 2, 3, 4]) < 1e-8_real64), 'arc lengths')
    call minspline_curve_parameters_at(circle, lengths(5:1:-2), curvatures(1:3))
    call expect(all(abs(curvatures(1:3) - at(5:1:-2)) < 1e-13_real64), 'their inverse, with a stride')
    call minspline_curve_nearest(circle, 3*x(2:4), 3*y(2:4), lengths(1:3), curvatures(1:3))
    call expect(all(abs(lengths(1:3) - at(2:4)) + abs(curvatures(1:3) - 4) < 1e-11_real64), 'nearest points')
  end subroutine a_circle_has_its_closed_forms

  subroutine corners_count_from_one
    type(minspline_curve) :: curve
    type(minspline_report) :: report
    type(minspline_curve_options) :: options
    real(real64) :: at(4), tangents(2, 1)
    integer :: i
    call minspline_fit_curve(SQUARE_X, SQUARE_Y, curve, minspline_curve_options(corners=[3, 2]), report)
    call expect(all(report%corners == [2, 3]) .and. report%smoothness == 0, 'marked corners')
    call minspline_curve_point_parameters(curve, at)
    call expect(all(abs(at - [0, 2, 4, 6]) < 1e-15_real64), 'the parameters of the points')
    call minspline_curve_resample(curve, MINSPLINE_SPACING_EVEN, at, from=1.0_real64, to=5.5_real64, keep_corners=.true.)
    call expect(all(abs(2*at - [2, 4, 8, 11]) < 1e-15_real64), 'kept corners')
    options%corner_angle = 1
    call minspline_fit_curve([(real(i, real64), i=1, 40)], [(real(mod(i, 2), real64), i=1, 40)], curve, options, report)
    call expect(size(report%corners) == 38 .and. report%corners(38) == 39, 'more corners than a C report holds')
    call minspline_fit_curve(SQUARE_X, SQUARE_Y, curve, minspline_curve_options(start_tangent=[3, -4]))
    call minspline_curve_eval(curve, [0.0_real64], tangents=tangents)
    call expect(all(abs(5*tangents(:, 1) - [3, -4]) < 1e-14_real64), 'a given tangent')
  end subroutine corners_count_from_one

  subroutine single_precision_hides_its_rounding
    real(real32) :: angles(25), at(50), curvatures(50)
    type(minspline_curve) :: curve
    type(minspline_report) :: report
    integer :: i, stat
    angles = [(real(2*PI*i/24, real32), i=0, 24)]
    call minspline_fit_curve(cos(angles), sin(angles), curve, minspline_curve_options(closed=.true.), report)
    call minspline_curve_resample(curve, MINSPLINE_SPACING_COSINE, at)
    call minspline_curve_eval(curve, at, curvatures=curvatures)
    call expect(report%smoothness == 2 .and. all(abs(curvatures - 1) < 2e-3), 'a circle that closes but for rounding')
    do i = 5, 25
      call minspline_fit_curve(angles(:i), angles(:i)/3, curve)
      call minspline_curve_resample(curve, MINSPLINE_SPACING_EVEN, at)
      call minspline_curve_eval(curve, at, curvatures=curvatures, stat=stat)
      call expect(stat == 0 .and. all(abs(curvatures) <= 0), 'a line is straight, up to its rounded end')
    end do
  end subroutine single_precision_hides_its_rounding

  subroutine failures_are_named_and_give_nan
    type(minspline_curve) :: curve
    type(minspline_report) :: report
    type(minspline_bspline) :: bspline
    character(len=200) :: message
    real(real64) :: x(2), pairs(3, 2)
    integer :: stat
    call minspline_fit_curve(SQUARE_X, SQUARE_Y, curve)
    call minspline_curve_eval(curve, [0.0_real64, -1.0_real64], x, stat=stat, errmsg=message)
    call expect(stat == MINSPLINE_STATUS_OUTSIDE_DOMAIN .and. index(message, 'parameters(2)') > 0, message)
    call expect(abs(x(1)) <= 0 .and. ieee_is_nan(x(2)), 'only the element at fault is NaN')
    call minspline_curve_eval(curve, SQUARE_X(:2), tangents=pairs, stat=stat)
    call expect(stat == MINSPLINE_STATUS_BAD_LENGTH .and. all(ieee_is_nan(pairs)), 'a wrong shape')
    call minspline_fit_curve(SQUARE_X, SQUARE_Y, curve, minspline_curve_options(corners=[2, 0]), report)
    call expect(report%status == MINSPLINE_STATUS_BAD_OPTION .and. index(report%message, 'corners(2)') > 0, report%message)
    call minspline_fit_curve([1.0, 1.0], [2.0, 2.0], curve, report=report)
    call expect(report%index == 2 .and. index(report%message, 'x(2), y(2)') > 0, report%message)
    call minspline_curve_lengths_at(curve, SQUARE_X(:2), x, stat)
    call expect(stat /= 0 .and. all(ieee_is_nan(x)) .and. .not. curve%is_valid(), 'an empty curve')
    call minspline_to_bspline(curve, bspline, stat)
    call expect(stat /= 0 .and. .not. allocated(bspline%knots), 'the export of an empty curve')
  end subroutine failures_are_named_and_give_nan

  subroutine exports_have_known_control_points
    type(minspline_spline) :: spline
    type(minspline_curve) :: square
    type(minspline_bspline) :: bspline
    type(minspline_bezier) :: bezier
    call minspline_fit_natural([0.0, 3.0, 6.0], [0.0, 2.0, 0.0], spline)
    call minspline_to_bspline(spline, bspline)
    call expect(bspline%degree == 3 .and. all(bspline%multiplicities == [4, 1, 4]), 'a simple knot')
    call expect(all(abs(bspline%control_points(1, :) - [0, 1, 3, 1, 0]) + abs(bspline%weights - 1) < 1e-14_real64), 'an arch')
    call minspline_to_bezier(spline, bezier)
    call expect(all(abs(bezier%control_points(1, :, 2) - [2, 2, 1, 0]) < 1e-14_real64), 'its second piece')
    call minspline_fit_curve(3*SQUARE_X, 3*SQUARE_Y, square, minspline_curve_options(closed=.true., corner_angle=1))
    call minspline_to_bspline(square, bspline)
    call expect(all(bspline%multiplicities == [4, 3, 3, 3, 4]), 'triple knots at corners')
    call expect(all(abs(bspline%knots - [0, 6, 12, 18, 24]) < 1e-14_real64), 'the knots of a square')
    call expect(all(abs(bspline%control_points(:, 5) - [6, 2]) < 1e-14_real64), 'a control point of a square')
    call minspline_to_bezier(square, bezier)
    call expect(all(abs(bezier%control_points(:, 2, 3) - [4, 6]) < 1e-14_real64), 'a Bezier point of a square')
  end subroutine exports_have_known_control_points
end program curves

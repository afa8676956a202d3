// The owner types of minspline.hpp. This is also built without exceptions.
#include <minspline.hpp>
#include <type_traits>

#include "expect.h"

using minspline::Curve;
using minspline::Report;
using minspline::Spline;
using Numbers = std::vector<double>;

static_assert(std::is_nothrow_move_constructible_v<Spline> && std::is_nothrow_move_assignable_v<Curve>);
static_assert(!std::is_copy_constructible_v<Spline> && sizeof(Curve) == sizeof(void *));

static void expect_all_near(const Numbers &got, const Numbers &want) {
    EXPECT(got.size() == want.size());
    for (size_t i = 0; i < got.size() && i < want.size(); i++) EXPECT_NEAR(got[i], want[i], 1e-14);
}

static void a_spline_is_moved_copied_and_read() {
    const double t[] = {0, 3, 6};
    Spline first = minspline::fit_natural(t, std::array<double, 3>{0, 2, 0});
    Spline second = std::move(first), arch = second.copy();
    EXPECT(!first && second && arch.get() != second.get());
    second = Spline(second.release());

    EXPECT(second.piece_count() == 2 && arch.order() == 4 && arch.domain()[1] == 6);
    expect_all_near({arch(1.5), arch.derivative(1, 0), arch.integral(0, 6)}, {1.375, 1, 7.5});
    expect_all_near(arch.evaluate({t, 3}, 1), {1, 0, -1});
    expect_all_near(arch.evaluate({-1}, 0, MINSPLINE_OUTSIDE_LINEAR), {-1});
    minspline::BSpline bspline = arch.to_bspline();
    EXPECT(bspline.degree == 3 && bspline.multiplicities == std::vector<int>({4, 1, 4}));
    expect_all_near(bspline.control_points, {0, 1, 3, 1, 0});
    expect_all_near(bspline.weights, Numbers(5, 1.0));
    expect_all_near(arch.to_bezier().control_points, {0, 1, 2, 2, 2, 2, 1, 0});
    expect_all_near(minspline::from_pp(1, {0, 1, 2}, {7, 8}).to_bspline().knots, {0, 1, 2});
}

// The owner holds the spline that the C function makes from these arguments.
template <class Method, class... Arguments> static void expect_same(Spline ours, Method method, Arguments... arguments) {
    minspline_spline *theirs = nullptr;
    EXPECT_OK(method(arguments..., nullptr, &theirs, nullptr));
    const Numbers x{0.2, 0.9, 1.7, 2.5, 3.3};
    EXPECT(ours.evaluate(x) == Spline(theirs).evaluate(x));
}

static void every_simple_fit_is_reached() {
    using namespace minspline;
    const double t[] = {0, 1, 2, 3, 4}, y[] = {9, 1, 0.1, 0.05, 2}, sites[] = {0.5, 1.5, 2.5, 3.5};
    const size_t n = COUNT(t);
    expect_same(fit_natural(t, y), minspline_fit_natural, n, t, y);
    expect_same(fit_shape(t, y), minspline_fit_shape, n, t, y);
    expect_same(fit_monotone(t, y), minspline_fit_monotone, n, t, y);
    expect_same(fit_positive(t, y), minspline_fit_positive, n, t, y);
    const Spline floor = from_pp(1, {0, 4}, {0.04});
    expect_same(fit_strip(t, y, floor, {}), minspline_fit_strip, n, t, y, floor.get(), nullptr);
    expect_same(fit_strip_levels(t, y, 0.04, 9), minspline_fit_strip_levels, n, t, y, 0.04, 9.0);
    expect_same(fit_lp(t, y, 2, 3), minspline_fit_lp, n, t, y, 2, 3.0);
    expect_same(fit_lp_cone(t, y, 2, 3, MINSPLINE_CONE_SHAPE), minspline_fit_lp_cone, n, t, y, 2, 3.0, MINSPLINE_CONE_SHAPE);
    expect_same(fit_rational(t, y), minspline_fit_rational, n, t, y);
    const double growth[] = {1, 2, 4, 8, 16};
    expect_same(fit_free_knots(t, growth, 3), minspline_fit_free_knots, n, t, growth, 3);
    expect_same(fit_quartic(t, sites, {y, 4}, 2), minspline_fit_quartic, n - 1, t, sites, y, 2);
    expect_same(fit_quartic_means(t, {y, 4}, 1), minspline_fit_quartic_means, n - 1, t, y, 1);

    Report report;
    EXPECT(!fit_quartic(t, sites, y, 2, {}, &report) && strstr(report.message, "edges has length 5, not 6"));
    EXPECT_NEAR(fit_lp(t, y, 2, 3).to_cubic(1e-6)(0.5), fit_lp(t, y, 2, 3)(0.5), 1e-6);
    Numbers weights = fit_rational(t, {0.01, 0.01, 5, 0.01, 0.01}).to_bspline().weights;
    EXPECT(weights != Numbers(weights.size(), 1.0));
}

static void a_curve_answers_every_question() {
    minspline::CurveOptions options;
    options.corner_angle = 1;
    Curve elbow = minspline::fit_curve({0, 3, 3}, {0, 0, 6}, options).copy();
    EXPECT(elbow.corners() == std::vector<size_t>{1} && elbow.piece_count() == 2);
    expect_all_near(elbow.parameters(), {0, 3, 9});
    minspline::CurvePoint point = elbow.at(4);
    expect_all_near({point.x, point.y, point.tangent[1], point.normal[0], point.curvature}, {3, 1, 1, -1, 0});
    minspline::Nearest nearest = elbow.nearest(5, 2);
    expect_all_near({nearest.parameter, nearest.distance}, {5, 2});
    expect_all_near({elbow.length(), elbow.length_at(4), elbow.parameter_at(7)}, {9, 4, 7});
    expect_all_near(elbow.resample(3), {0, 4.5, 9});
    expect_all_near(elbow.resample(3, MINSPLINE_SPACING_EVEN, true), {0, 3, 9});
    expect_all_near(elbow.resample_between({4, 8}, 4, MINSPLINE_SPACING_COSINE), {4, 5, 7, 8});
    expect_all_near(elbow.to_bspline().control_points, {0, 0, 1, 0, 2, 0, 3, 0, 3, 2, 3, 4, 3, 6});
    expect_all_near(elbow.to_bezier().breaks, {0, 3, 9});
}

static void with_a_report_nothing_is_thrown() {
    Report report;
    Spline spline = minspline::fit_shape({0, 2, 1}, {0, 1, 4}, {}, &report);
    EXPECT(!spline && !report && report.status == MINSPLINE_STATUS_UNSORTED && report.index == 2);
    EXPECT(isnan(spline(0.5, &report)) && report.status == MINSPLINE_STATUS_NULL_POINTER);
    EXPECT(!spline.copy(&report) && report.message[0] != '\0');
    EXPECT(spline.to_bspline(&report).knots.empty() && spline.to_bezier(&report).breaks.empty() && !report);
    EXPECT(!minspline::fit_curve({0, 1, 2}, {0, 1}, {}, &report) && strstr(report.message, "y has length 2, not 3"));
    EXPECT(!minspline::from_pp(2, {0, 1}, {1}, &report) && report.status == MINSPLINE_STATUS_BAD_LENGTH);
    EXPECT(Curve().corners(&report).empty() && !report && isnan(Curve().at(0, &report).tangent[0]));
    EXPECT(minspline::fit_shape({0, 1, 2}, {0, 1, 4}, {}, &report) && report && report.smoothness == 2);
}

#ifdef __cpp_exceptions
static void without_one_failures_are_thrown() {
    auto error_of = [](auto call) {
        try {
            call();
        } catch (const minspline::Error &error) {
            return error;
        }
        return minspline::Error(Report());
    };
    minspline::Error error = error_of([] { minspline::fit_curve({0, NAN}, {0, 1}); });
    EXPECT(error.status() == MINSPLINE_STATUS_NOT_FINITE && error.index() == 1 && strstr(error.what(), "x[1]"));
    EXPECT(error_of([] { minspline::fit_shape({0, 1}, {0, 1})(2); }).status() == MINSPLINE_STATUS_OUTSIDE_DOMAIN);

    Report report;
    minspline::fit_curve({0, 1}, {0, 1}).resample(size_t(-1), MINSPLINE_SPACING_EVEN, false, &report);
    EXPECT(report.status == MINSPLINE_STATUS_TOO_LARGE);
}
#endif

int main() {
    a_spline_is_moved_copied_and_read();
    every_simple_fit_is_reached();
    a_curve_answers_every_question();
    with_a_report_nothing_is_thrown();
#ifdef __cpp_exceptions
    without_one_failures_are_thrown();
#endif
    return finish();
}

/* The bounded fits, on curves that are known in closed form. */
#include <fenv.h>

#include "expect.h"

static const double t[] = {0, 2}, ones[] = {1, 1}, zeros[] = {0, 0};
static minspline_spline *spline;
static minspline_report report;

static minspline_options slopes(double left, double right) {
    minspline_options options = minspline_default_options();
    options.ends = MINSPLINE_ENDS_SLOPES;
    options.left_slope = left;
    options.right_slope = right;
    return options;
}

/* Also frees the spline. */
static double value_at(double x) {
    double value = NAN;
    EXPECT_OK(minspline_eval(spline, 0, 1, &x, &value));
    minspline_free(spline);
    return value;
}

static double watchful_zero(double x, void *calls_rounding_down) {
    *(int *)calls_rounding_down += fegetround() == FE_DOWNWARD ? 1 : -1000000;
    return 0 * x;
}

/* With these end slopes the curve is 8 (1/2 - x)^3, and then zero up to 3/2. */
static void every_kind_of_bound_gives_the_arc(void) {
    minspline_options steep = slopes(-6, 6);
    minspline_spline *floor;
    EXPECT_OK(minspline_from_pp(1, 1, t, zeros, &floor));
    EXPECT_OK(minspline_fit_positive(2, t, ones, &steep, &spline, &report));
    EXPECT_NEAR(value_at(0.25), 0.125, 1e-15);
    EXPECT_OK(minspline_fit_strip(2, t, ones, floor, NULL, &steep, &spline, &report));
    EXPECT_NEAR(value_at(0.25), 0.125, 1e-15);
    EXPECT_OK(minspline_fit_strip_levels(2, t, ones, 0, INFINITY, &steep, &spline, &report));
    EXPECT_NEAR(value_at(0.25), 0.125, 1e-15);
    EXPECT_OK(minspline_fit_strip_polygons(2, t, ones, 2, t, zeros, 0, NULL, NULL, &steep, &spline, &report));
    EXPECT_NEAR(value_at(0.25), 0.125, 1e-15);

    int calls = 0;
    minspline_bound bound = {sizeof bound, 0, 0, 2, t, zeros, floor, watchful_zero, &calls, 1e-12};
    for (bound.kind = MINSPLINE_BOUND_CONSTANT; bound.kind <= MINSPLINE_BOUND_FUNCTION; bound.kind++) {
        minspline_contact contact;
        size_t count;
        fesetround(FE_DOWNWARD);
        int status = minspline_fit_strip_with_contacts(2, t, ones, &bound, NULL, 1, &contact, &count, &steep, &spline, &report);
        fesetround(FE_TONEAREST);
        EXPECT_OK(status);
        EXPECT_NEAR(value_at(0.25), 0.125, 1e-7);
        EXPECT(count == 1 && contact.interval == 0);
        EXPECT(contact.side == MINSPLINE_SIDE_LOWER && contact.kind == MINSPLINE_CONTACT_KIND_ARC);
        EXPECT_NEAR(contact.from + 1, contact.to, bound.kind == MINSPLINE_BOUND_FUNCTION ? 0.05 : 1e-15);
    }
    EXPECT(calls > 0);
    minspline_free(floor);
}

static void the_monotone_fit_stalls(void) {
    minspline_options steep = slopes(4, 4);
    EXPECT_OK(minspline_fit_monotone(2, t, t, &steep, &spline, &report));
    EXPECT_NEAR(value_at(0.8), 1, 1e-15);
}

static int fit_above(const minspline_bound *bound) {
    size_t count = 9;
    int status = minspline_fit_strip_with_contacts(2, t, ones, bound, NULL, 0, NULL, &count, NULL, &spline, &report);
    EXPECT(count == 0 && (status == 0) == (spline != NULL));
    minspline_free(spline);
    return status;
}

static void bad_bounds_are_refused(void) {
    minspline_bound bound = minspline_default_bound();
    EXPECT_OK(fit_above(&bound));
    bound.count = 2;
    for (bound.kind = MINSPLINE_BOUND_POLYGON; bound.kind <= MINSPLINE_BOUND_FUNCTION; bound.kind++)
        EXPECT_STATUS(fit_above(&bound), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(fit_above(&bound), MINSPLINE_STATUS_BAD_ARGUMENT);
    bound.size = 0;
    EXPECT_STATUS(fit_above(&bound), MINSPLINE_STATUS_BAD_STRUCT_SIZE);
    EXPECT_STATUS(minspline_fit_strip_levels(2, t, t, 0, 1, NULL, &spline, &report), MINSPLINE_STATUS_OUTSIDE_BOUNDS);
    EXPECT(report.index == 1 && strstr(report.message, "upper bound"));
}

int main(void) {
    report = minspline_default_report();
    every_kind_of_bound_gives_the_arc();
    the_monotone_fit_stalls();
    bad_bounds_are_refused();
    return finish();
}

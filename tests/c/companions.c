/* The rational, free-knot and quartic fits from C, against the figures of their papers. */
#include "expect.h"
#include <stdint.h>
#include <string.h>

static minspline_spline *spline;
static minspline_report report;

/* A derivative of the latest spline, which is then freed. */
static double last_look(int derivative, double x) {
    double value = minspline_at(spline, derivative, MINSPLINE_OUTSIDE_ERROR, x);
    minspline_free(spline);
    return value;
}

static const double steps[] = {0, 1, 2, 3, 4, 5, 6, 7}, peak[] = {0, 1, 3, 1, 0};
static double r_used[4], slopes[2];

static int fit_peak(size_t r_count, const double *r, int flags, int curvature) {
    return minspline_fit_rational_with(5, steps, peak, r_count, r, flags, curvature, 1, r_used, slopes, NULL,
                                       &spline, &report);
}

static void rational(void) {
    const double one = 1, twos[] = {2, 2, 2, 2};
    EXPECT_OK(minspline_fit_rational(5, steps, peak, NULL, &spline, NULL));
    EXPECT_NEAR(last_look(1, 0), 0.858628, 1e-6);
    EXPECT_OK(fit_peak(4, twos, 0, MINSPLINE_CURVATURE_MEAN));
    EXPECT(r_used[3] == 2 && slopes[0] == 0);
    EXPECT_NEAR(slopes[1], 16, 1e-11);
    EXPECT_NEAR(last_look(1, 0), 0.858628, 1e-6);
    EXPECT_OK(fit_peak(0, NULL, MINSPLINE_RATIONAL_WHERE_NEEDED | MINSPLINE_RATIONAL_SYMMETRIC, 1));
    EXPECT(r_used[0] == 0);
    EXPECT_NEAR(last_look(0, -0.5), 0.25, 1e-15);

    EXPECT_STATUS(fit_peak(1, &one, 0, 0), MINSPLINE_STATUS_NO_SOLUTION);
    EXPECT_STATUS(fit_peak(0, NULL, MINSPLINE_RATIONAL_CONVEX, 0), MINSPLINE_STATUS_NO_SOLUTION);
    EXPECT_STATUS(fit_peak(3, twos, 0, 0), MINSPLINE_STATUS_BAD_LENGTH);
    EXPECT_STATUS(fit_peak(1, NULL, 0, 0), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(fit_peak(1, &one, MINSPLINE_RATIONAL_WHERE_NEEDED, 0), MINSPLINE_STATUS_BAD_OPTION);
    EXPECT_STATUS(fit_peak(0, NULL, 8, 0), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT_STATUS(fit_peak(0, NULL, 0, 2), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT(spline == NULL);
}

static void free_knots(void) {
    /* The square of x - 1.5 from there on, as values and as values with slopes. */
    const double values[] = {0, 0, 0.25, 2.25, 6.25}, twice[] = {0, 0, 2, 2, 3}, mixed[] = {0, 0, 0.25, 1, 2.25};
    const double bent[] = {0, 0, 0, 0, 0.5, 1.5, 2.5, 3.5}, zigzag[] = {0, 1, 0, 1};
    const int triple = 3, negative = -1;
    EXPECT_OK(minspline_fit_free_knots(5, steps, values, 3, NULL, &spline, NULL));
    EXPECT_NEAR(last_look(0, 1.6), 0.01, 1e-14);
    EXPECT_OK(minspline_fit_free_knots_with(5, twice, mixed, 3, 1, 0, NULL, NULL, &spline, NULL));
    EXPECT_NEAR(last_look(0, 1.6), 0.01, 1e-14);

    EXPECT_STATUS(minspline_fit_free_knots(4, steps, zigzag, 2, NULL, &spline, NULL), MINSPLINE_STATUS_NO_SOLUTION);
    EXPECT_STATUS(minspline_fit_free_knots(7, steps, bent, 4, NULL, &spline, &report), MINSPLINE_STATUS_BAD_LENGTH);
    EXPECT(strstr(report.message, "6 or 8") != NULL);
    EXPECT_STATUS(minspline_fit_free_knots(8, steps, bent, -4, NULL, &spline, NULL), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT_STATUS(minspline_fit_free_knots_with(8, steps, bent, 4, 0, 1, &triple, NULL, &spline, &report),
                  MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT(strstr(report.message, "add up to 3") != NULL);
    EXPECT_STATUS(minspline_fit_free_knots_with(8, steps, bent, 4, 0, 1, &negative, NULL, &spline, NULL),
                  MINSPLINE_STATUS_BAD_ARGUMENT);
}

static void quartic(void) {
    const double edges[] = {0, 2, 4, 6, 8, 10, 12, 14, 16, 18, 20}, means[] = {5, 1, 3, 4, 7, 13, 8, 11, 15, 9};
    const double fours[] = {4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4}, sites[] = {1.5, 3, 5}, squares[] = {1, 9, 25};
    const int both[] = {MINSPLINE_NORM_SLOPE_AT_KNOTS, MINSPLINE_NORM_SECOND_AT_KNOTS};
    EXPECT_OK(minspline_fit_quartic_means(10, edges, means, 8, NULL, &spline, &report));
    EXPECT_NEAR(report.norm, 11.505458, 1e-6);
    minspline_free(spline);
    EXPECT_OK(minspline_fit_quartic_means_with(10, edges, means, 2, both, fours, fours, NULL, &spline, &report));
    EXPECT_NEAR(report.norm / 4, 11.505458, 1e-6);
    minspline_free(spline);
    EXPECT_OK(minspline_fit_quartic(3, edges, NULL, squares, MINSPLINE_NORM_THIRD_INTEGRAL, NULL, &spline, NULL));
    EXPECT_NEAR(last_look(0, 6), 36, 1e-12);
    EXPECT_OK(minspline_fit_quartic(3, edges, sites, squares, 2, NULL, &spline, NULL));
    EXPECT_NEAR(last_look(0, 1.5), 1, 1e-14);

    EXPECT_STATUS(minspline_fit_quartic_means(2, edges, means, 3, NULL, &spline, NULL), MINSPLINE_STATUS_TOO_FEW_POINTS);
    EXPECT_STATUS(minspline_fit_quartic_means(0, edges, means, 0, NULL, &spline, NULL), MINSPLINE_STATUS_TOO_FEW_POINTS);
    EXPECT_STATUS(minspline_fit_quartic_means(3, edges, means, 9, NULL, &spline, NULL), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT_STATUS(minspline_fit_quartic_means(3, edges, NULL, 2, NULL, &spline, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(minspline_fit_quartic_means(SIZE_MAX, edges, means, 2, NULL, &spline, NULL), MINSPLINE_STATUS_TOO_LARGE);
}

int main(void) {
    report = minspline_default_report();
    rational();
    free_knots();
    quartic();
    return finish();
}

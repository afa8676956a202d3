/* Fits, evaluation, calculus, import, export and the check, against closed forms. */
#include <stdint.h>

#include "expect.h"

#define EXPECT_CLOSE(got, want) EXPECT_NEAR(got, want, 1e-13)

/* The natural spline through these is 3x/2 - x^3/2 up to 1, and its mirror image after. */
static const double T[] = {0, 1, 2}, ARCH[] = {0, 1, 0};

static double at(const minspline_spline *spline, int derivative, double x) {
    return minspline_at(spline, derivative, MINSPLINE_OUTSIDE_ERROR, x);
}

static void test_evaluation(const minspline_spline *arch) {
    const double x[] = {2, 0.5, 1, 0};
    const double expected[][4] = {{0, 0.6875, 1, 0}, {-1.5, 1.125, 0, 1.5}, {0, -1.5, -3, 0}, {3, -3, 3, -3}, {0}};
    for (int derivative = 0; derivative < 5; derivative++) {
        double values[4], in_place[4], one;
        size_t cursors[] = {0, 1, 2, SIZE_MAX};
        memcpy(in_place, x, sizeof x);
        EXPECT_OK(minspline_eval(arch, derivative, 4, x, values));
        EXPECT_OK(minspline_eval(arch, derivative, 4, in_place, in_place));
        for (size_t i = 0; i < 4; i++) {
            EXPECT_CLOSE(values[i], expected[derivative][i]);
            EXPECT_OK(minspline_eval_one(arch, derivative, x[i], &cursors[(i + derivative) % 4], &one));
            EXPECT(one == values[i] && in_place[i] == values[i] && at(arch, derivative, x[i]) == values[i]);
        }
    }
    EXPECT_OK(minspline_eval(arch, 0, 0, NULL, NULL));
}

static void test_outside(const minspline_spline *arch) {
    EXPECT_CLOSE(minspline_at(arch, 0, MINSPLINE_OUTSIDE_CLAMP, -0.5), 0);
    EXPECT_CLOSE(minspline_at(arch, 0, MINSPLINE_OUTSIDE_LINEAR, 2.5), -0.75);
    EXPECT_CLOSE(minspline_at(arch, 0, MINSPLINE_OUTSIDE_END_PIECE, -0.5), -0.6875);
    EXPECT_CLOSE(minspline_at(arch, 0, MINSPLINE_OUTSIDE_PERIODIC, 6.5), 0.6875);
    EXPECT(at(arch, 0, nextafter(2, 3)) == 0 && isnan(at(arch, 0, 2.001)));

    double x[] = {1, 3, 0.5}, values[3];
    EXPECT_OK(minspline_eval_outside(arch, 0, MINSPLINE_OUTSIDE_NAN, 3, x, values, NULL));
    EXPECT(isnan(values[1]));
    EXPECT_STATUS(minspline_eval(arch, 0, 3, x, x), MINSPLINE_STATUS_OUTSIDE_DOMAIN);
    EXPECT(x[0] == 1 && isnan(x[1]) && x[2] == values[2]);
}

static void test_calculus(const minspline_spline *arch) {
    double integral, from[3] = {-1, -1, -1}, to[3];
    int kinds[3];
    size_t count;
    EXPECT_OK(minspline_integral(arch, 2, 0.5, &integral, NULL));
    EXPECT_CLOSE(integral, -(1.25 - 0.1875 + 0.0078125));

    EXPECT_OK(minspline_solve(arch, 0.6875, 1, from, NULL, &count, NULL));
    EXPECT(count == 2 && from[1] == -1);
    EXPECT_OK(minspline_solve(arch, 0.6875, 3, from, to, &count, NULL));
    EXPECT_CLOSE(from[0], 0.5);
    EXPECT_CLOSE(to[1], 1.5);
    EXPECT_OK(minspline_solve(arch, 1, 3, from, to, &count, NULL));
    EXPECT(count == 1);

    EXPECT_OK(minspline_extrema(arch, 3, from, to, kinds, &count, NULL));
    EXPECT(count == 3 && kinds[0] == MINSPLINE_EXTREMUM_KIND_MINIMUM && kinds[1] == MINSPLINE_EXTREMUM_KIND_MAXIMUM);
    for (size_t i = 0; i < 3; i++) EXPECT_CLOSE(from[i], T[i]), EXPECT_CLOSE(to[i], ARCH[i]);
}

static void test_pieces(const minspline_spline *arch) {
    const double expected[] = {0, 1.5, 0, -3, 1, 0, -3, 3};
    double breaks[3], coefficients[8], first, last;
    minspline_spline *imported, *copy;
    EXPECT(minspline_piece_count(arch) == 2 && minspline_order(arch) == 4);
    EXPECT_OK(minspline_domain(arch, &first, &last));
    EXPECT_OK(minspline_to_pp(arch, breaks, coefficients));
    EXPECT(first == 0 && last == 2 && memcmp(breaks, T, sizeof T) == 0);
    for (size_t i = 0; i < 8; i++) EXPECT_CLOSE(coefficients[i], expected[i]);

    EXPECT_OK(minspline_from_pp(2, 4, breaks, coefficients, &imported));
    EXPECT_OK(minspline_copy(imported, &copy));
    minspline_free(imported);
    EXPECT(at(copy, 0, 1.25) == at(arch, 0, 1.25));
    minspline_free(copy);
}

static double shape_at(size_t n, const double *t, const double *y, minspline_options options, double x) {
    minspline_spline *spline;
    EXPECT_OK(minspline_fit_shape(n, t, y, &options, &spline, NULL));
    double value = at(spline, 0, x);
    minspline_free(spline);
    return value;
}

static void test_options(void) {
    const double cubes[] = {0, 1, 8}, five[] = {0, 1, 2, 3, 4}, rounded[] = {0, 0.33333, 0.66667, 1, 9};
    const int bends[] = {MINSPLINE_BEND_STRAIGHT, MINSPLINE_BEND_AS_DATA};
    minspline_options slopes = minspline_default_options(), periodic = slopes, chosen = slopes, tolerant = slopes;
    slopes.ends = MINSPLINE_ENDS_SLOPES, slopes.right_slope = 12;
    periodic.ends = MINSPLINE_ENDS_PERIODIC;
    chosen.bends = bends;
    tolerant.y_tolerance = 0.5e-5;
    EXPECT_CLOSE(shape_at(3, T, cubes, slopes, 1.5), 3.375);
    EXPECT_CLOSE(shape_at(3, T, ARCH, periodic, 0.25), 3 * 0.0625 - 2 * 0.015625);
    EXPECT_CLOSE(shape_at(3, T, ARCH, chosen, 1.5), 0.875);
    EXPECT_CLOSE(shape_at(5, five, rounded, tolerant, 2.5), (0.66667 + 1) / 2);
}

/* A zigzag with three points on each flank has more corners than the report has room for. */
static void test_corners(void) {
    enum { POINTS = 43, CORNERS = 20 };
    double t[POINTS], y[POINTS];
    size_t corners[CORNERS];
    for (int i = 0; i < POINTS; i++) t[i] = i, y[i] = fabs(i % 4 - 2.0);
    minspline_options options = minspline_default_options();
    minspline_report report = minspline_default_report();
    minspline_spline *spline;
    options.corner_buffer = corners, options.corner_capacity = CORNERS;
    EXPECT_OK(minspline_fit_shape(POINTS, t, y, &options, &spline, &report));
    EXPECT(report.corner_count == CORNERS && report.smoothness == 0 && report.norm == 0 && report.index == -1);
    EXPECT(report.corners[15] == 32 && corners[CORNERS - 1] == 40 && at(spline, 0, 1.75) == 0.25);
    minspline_free(spline);
}

/* x^3 - 3x has its peak at -1, its inflection at 0 and its valley of -2 at 1. */
static void test_check(void) {
    const double breaks[] = {-3, 4}, row[] = {-18, 24, -18, 6}, t[] = {-1.5, 2, 3}, y[] = {1.125, 2, 17.5};
    minspline_findings found = minspline_default_findings();
    minspline_spline *cubic;
    int faults[] = {-1, -1};
    EXPECT_OK(minspline_from_pp(1, 4, breaks, row, &cubic));
    EXPECT_OK(minspline_check(cubic, 3, t, y, NULL, &found, faults, NULL));
    EXPECT(found.interpolation_error == 0.5 && found.worst_point == 2 && found.smoothness == 2);
    EXPECT(found.wrong_bend_count == 1 && found.not_monotone_count == 1);
    EXPECT(faults[0] == MINSPLINE_FAULT_WRONG_BEND + MINSPLINE_FAULT_NOT_MONOTONE && faults[1] == 0);
    EXPECT_CLOSE(found.overshoot, 3.125);
    EXPECT_NEAR(found.bending_energy, 364.5, 1e-12);
    minspline_free(cubic);
}

int main(void) {
    minspline_report report = minspline_default_report();
    minspline_spline *arch;
    EXPECT_OK(minspline_fit_natural(3, T, ARCH, NULL, &arch, &report));
    EXPECT(report.smoothness == 2 && report.message[0] == 0);
    EXPECT_CLOSE(report.norm, sqrt(6));
    test_evaluation(arch);
    test_outside(arch);
    test_calculus(arch);
    test_pieces(arch);
    minspline_free(arch);
    test_options();
    test_corners();
    test_check();
    return finish();
}

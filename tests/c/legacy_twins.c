/* The re-entrant twins of the 1985 routines, linked without a Fortran runtime. */
#include <minspline_legacy.h>

#include "expect.h"

enum { M = 6, N = M - 2 };

/* Figure 3.1 of Irvine's report. */
static const double t[M] = {0, 0.1, 0.4, 0.7, 0.8, 1};
static const int id[M - 1] = {1, 1, 1, 1, 1};
static double f[M], d[N], a[M], pp[8 * M], tx[2 * M], residuals[25];
static int itmax, iflag;
static size_t li;
static minspline_report report;

static int solve(double t_unit, double f_unit, int limit) {
    double x[M];
    for (int i = 0; i < M; i++) {
        x[i] = t[i] * t_unit;
        f[i] = f_unit / ((0.05 + t[i]) * (1.05 - t[i]));
        a[i] = i > 0 && i < M - 1;
    }
    for (int k = 0; k < N; k++)
        d[k] = (f[k + 2] - f[k + 1]) / (x[k + 2] - x[k + 1]) - (f[k + 1] - f[k]) / (x[k + 1] - x[k]);
    itmax = limit;
    int status = minspline_legacy_zero(a + 1, x + 1, N, &itmax, 1e-8, &iflag, x[0], x[M - 1], d, id, residuals, &report);
    if (status == 0) status = minspline_legacy_poly(a, x, pp, M, f, &li, tx, d, id, &report);
    return status;
}

static void table_3_1_in_any_units(void) {
    const double newton[] = {18.5805, 8.45373, 2.92670, 0.491404, 1.42848e-2, 1.10297e-5};
    const double units[][2] = {{1, 1e300}, {1, 1e-300}, {1e9, 1}, {1e-90, 1}, {1e150, 1e300}, {1, 1}};
    for (size_t u = 0; u < COUNT(units); u++) {
        const double t_unit = units[u][0], slope_unit = units[u][1] / t_unit;
        EXPECT_OK(solve(t_unit, units[u][1], 25));
        EXPECT(iflag == 1 && li == 8);
        for (size_t i = 0; i < COUNT(newton); i++) EXPECT_NEAR(residuals[i] / slope_unit / newton[i], 1, 1e-5);
        EXPECT_NEAR(a[1] * t_unit / slope_unit, 1154.513505, 1e-6);
        EXPECT_NEAR(tx[2] / t_unit, 0.243990, 1e-6);
    }
    EXPECT_STATUS(solve(1e-10, 1e290, 25), MINSPLINE_STATUS_UNREPRESENTABLE);
    EXPECT_STATUS(solve(1e120, 1, 25), MINSPLINE_STATUS_UNREPRESENTABLE);
}

static void equals_the_modern_fit(void) {
    double x[41], y[41], modern[41];
    minspline_spline *spline;
    EXPECT_OK(solve(1, 1, 25));
    EXPECT_OK(minspline_fit_shape(M, t, f, NULL, &spline, NULL));
    for (int jder = 0; jder <= 2; jder++) {
        EXPECT_OK(minspline_legacy_datafl(tx, pp, li, COUNT(x), jder, x, y, NULL));
        EXPECT_OK(minspline_eval(spline, jder, COUNT(x), x, modern));
        for (size_t i = 0; i < COUNT(x); i++) EXPECT_NEAR(y[i], modern[i], 1e-9);
    }
    minspline_free(spline);
}

static void runs_out_of_steps(void) {
    double fx[N];
    EXPECT_STATUS(solve(1, 1, 2), MINSPLINE_STATUS_NOT_CONVERGED);
    EXPECT(iflag == 2 && itmax == 3);
    EXPECT_OK(minspline_legacy_comput(a + 1, fx, N, t + 1, 0, 1, d, id, NULL));
    EXPECT_NEAR(hypot(hypot(fx[0], fx[1]), hypot(fx[2], fx[3])), 8.45373, 1e-5);
}

static void solves_and_refuses(void) {
    double sub[] = {NAN, 1}, diag[] = {2, 4}, sup[] = {4}, b[] = {10, 9}, repeated[] = {0.1, 0.4, 0.4, 0.8};
    EXPECT_OK(minspline_legacy_trid(sub, diag, sup, b, 2, NULL));
    EXPECT(b[0] == 1 && b[1] == 2 && sub[1] == 0.5 && diag[1] == 2);
    EXPECT_OK(minspline_legacy_trid(NULL, NULL, NULL, NULL, 0, NULL));
    diag[1] = 1;
    EXPECT_STATUS(minspline_legacy_trid(sub, diag, sup, b, 2, &report), MINSPLINE_STATUS_SINGULAR);
    EXPECT(report.index == 1 && b[0] == 1);
    EXPECT_STATUS(minspline_legacy_trid(sub, diag, sup, b, (size_t)-1, NULL), MINSPLINE_STATUS_TOO_LARGE);

    EXPECT_STATUS(minspline_legacy_zero(a + 1, repeated, N, &itmax, 1e-8, &iflag, 0, 1, d, id, NULL, &report),
                  MINSPLINE_STATUS_REPEATED);
    EXPECT(iflag == 3 && report.index == 2 && strstr(report.message, "x[2] = 0.4"));
    EXPECT_STATUS(minspline_legacy_zero(a + 1, t + 1, N, &itmax, NAN, &iflag, 0, 1, d, id, NULL, NULL),
                  MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT_STATUS(minspline_legacy_poly(a, t, pp, M, f, &li, tx, d, NULL, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT(li == 0);
}

int main(void) {
    report = minspline_default_report();
    table_3_1_in_any_units();
    equals_the_modern_fit();
    runs_out_of_steps();
    solves_and_refuses();
    return finish();
}

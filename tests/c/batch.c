/* Refits, batches and strides through the C interface. */
#include "expect.h"

enum { N = 9, CURVES = 5 };

static const minspline_strides SHARED = {1, 0}, ROWS = {1, N};
static double t[N], y[CURVES][N];

static void a_failed_refit_keeps_the_old_spline(void) {
    minspline_workspace *workspace;
    minspline_spline *spline = NULL;
    EXPECT_OK(minspline_workspace_new(&workspace));
    EXPECT_STATUS(minspline_refit_shape(1, t, y[0], NULL, workspace, &spline, NULL), MINSPLINE_STATUS_TOO_FEW_POINTS);
    EXPECT(spline == NULL);
    EXPECT_OK(minspline_refit_natural(N, t, y[0], NULL, workspace, &spline, NULL));
    EXPECT_OK(minspline_refit_shape(N, t, y[1], NULL, workspace, &spline, NULL));
    EXPECT_STATUS(minspline_refit_shape(N, y[2], t, NULL, workspace, &spline, NULL), MINSPLINE_STATUS_UNSORTED);
    EXPECT_STATUS(minspline_refit_shape(N, t, y[2], NULL, NULL, &spline, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT(minspline_at(spline, 0, 0, t[3]) == y[1][3]);
    minspline_free(spline);
    minspline_workspace_free(workspace);
}

static void strides_may_run_backwards(void) {
    minspline_spline *splines[CURVES] = {NULL};
    minspline_strides backwards = {-1, -N};
    double values[CURVES][N];
    EXPECT_OK(minspline_fit_shape_batch(CURVES, N, t, SHARED, &y[CURVES - 1][N - 1], backwards, NULL, NULL, splines, NULL, NULL));
    EXPECT_OK(minspline_eval_batch(CURVES, splines, 0, 0, N, t, SHARED, &values[CURVES - 1][N - 1], backwards, 1, NULL, NULL));
    EXPECT(memcmp(values, y, sizeof y) == 0);
    EXPECT(minspline_at(splines[0], 0, 0, t[0]) == y[CURVES - 1][N - 1]);

    minspline_strides overlapping = {1, N - 1}, absurd = {1, (ptrdiff_t)((size_t)-1 / 4)};
    EXPECT_STATUS(minspline_eval_batch(CURVES, splines, 0, 0, N, t, SHARED, values[0], overlapping, 1, NULL, NULL), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT_STATUS(minspline_eval_batch(CURVES, splines, 0, 0, N, t, absurd, values[0], ROWS, 1, NULL, NULL), MINSPLINE_STATUS_TOO_LARGE);
    for (int i = 0; i < CURVES; i++) minspline_free(splines[i]);
}

static void a_bad_curve_has_its_own_status(void) {
    minspline_spline *splines[CURVES] = {NULL};
    minspline_report report = minspline_default_report();
    int statuses[CURVES];
    EXPECT_OK(minspline_fit_natural_batch(CURVES, N, t, SHARED, y[0], ROWS, NULL, NULL, splines, statuses, &report));
    EXPECT(report.smoothness == 2);
    y[3][6] = NAN;
    EXPECT_STATUS(minspline_fit_natural_batch(CURVES, N, t, SHARED, y[0], ROWS, NULL, NULL, splines, statuses, &report), MINSPLINE_STATUS_NOT_FINITE);
    EXPECT(strcmp(report.message, "curve[3]: y[6] = NaN is not finite") == 0 && report.index == 6);
    for (int i = 0; i < CURVES; i++) {
        EXPECT(statuses[i] == (i == 3 ? MINSPLINE_STATUS_NOT_FINITE : MINSPLINE_STATUS_OK));
        EXPECT(i == 3 ? splines[i] == NULL : minspline_at(splines[i], 0, 0, t[6]) == y[i][6]);
        minspline_free(splines[i]);
    }
    EXPECT_OK(minspline_fit_shape_batch(0, N, NULL, SHARED, NULL, ROWS, NULL, NULL, NULL, NULL, NULL));
}

/* The second difference of k (N + 1 - k) is -2. */
static void systems_may_share_their_matrix(void) {
    double off = -1, diagonal = 2, values[CURVES][N];
    minspline_strides constant = {0, 0};
    for (int i = 0; i < CURVES; i++)
        for (int k = 0; k < N; k++) values[i][k] = 2 * i;
    EXPECT_OK(minspline_solve_tridiagonal(CURVES, N, &off, constant, &diagonal, constant, &off, constant, values[0], ROWS, 1, NULL, NULL));
    for (int i = 0; i < CURVES; i++)
        for (int k = 0; k < N; k++) EXPECT_NEAR(values[i][k], i * (k + 1) * (N - k), 1e-12);
}

int main(void) {
    for (int k = 0; k < N; k++) {
        t[k] = k + 0.3 * sin(k);
        for (int i = 0; i < CURVES; i++) y[i][k] = cos(k * k + i);
    }
    a_failed_refit_keeps_the_old_spline();
    strides_may_run_backwards();
    a_bad_curve_has_its_own_status();
    systems_may_share_their_matrix();
    return finish();
}

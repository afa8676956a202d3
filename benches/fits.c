/* The cubic fits against GSL and, with WITH_1985, against the original ZERO and POLY. */
#include "data.h"

#include <gsl/gsl_spline.h>

enum { LONGEST = 10000, BATCH = 10000, SHORT = 50, MOST = BATCH * SHORT };

static double t[MOST], y[MOST];
static size_t n, curves;
static gsl_spline *peer;
static minspline_spline *spline, *splines[BATCH];
static minspline_workspace *workspace;

#define EACH_CURVE for (size_t first = 0; first < curves * n; first += n)

static void gsl(void) { EACH_CURVE gsl_spline_init(peer, t + first, y + first, n); }

static void natural(void) {
    EACH_CURVE {
        minspline_free(spline);
        require(minspline_fit_natural(n, t + first, y + first, NULL, &spline, NULL));
    }
}

static void shape(void) {
    EACH_CURVE {
        minspline_free(spline);
        require(minspline_fit_shape(n, t + first, y + first, NULL, &spline, NULL));
    }
}

static void refit(void) {
    EACH_CURVE require(minspline_refit_shape(n, t + first, y + first, NULL, workspace, &spline, NULL));
}

static void batch_on(int threads) {
    minspline_strides rows = {1, (ptrdiff_t)n};
    minspline_options options = minspline_default_options();
    options.threads = threads;
    require(minspline_fit_shape_batch(curves, n, t, rows, y, rows, &options, workspace, splines, NULL, NULL));
}

static void batch(void) { batch_on(1); }
static void batch_on_two_threads(void) { batch_on(2); }

static void new_batch(void) {
    for (size_t i = 0; i < curves; i++) {
        minspline_free(splines[i]);
        splines[i] = NULL;
    }
    batch();
}

static void race_gsl(const char *work, const gsl_interp_type *type, job *ours, double goal) {
    peer = gsl_spline_alloc(type, n);
    race(work, n, ours, gsl, (double)(curves * n), goal);
    gsl_spline_free(peer);
}

#ifdef WITH_1985
extern struct { double d[LONGEST]; int id[LONGEST]; } __BLNK__;
void zero_(double *a, double *x, int *n, int *itmax, double *eps, int *iflag, double *tl, double *tr);
void poly_(double *a, double *t, double *pp, int *m, double *f, int *li, double *tx);

/* What the report's main program does around the two routines. */
static void fit_as_in_1985(double *at, double *values) {
    static double a[LONGEST], pp[8 * LONGEST], tx[2 * LONGEST];
    int points = (int)n, inner = points - 2, limit = 200, flag, pieces;
    double eps = 1e-8, slope = (values[1] - values[0]) / (at[1] - at[0]);
    for (int k = 1; k <= inner; k++) {
        double next = (values[k + 1] - values[k]) / (at[k + 1] - at[k]);
        __BLNK__.d[k - 1] = next - slope;
        a[k] = next > slope ? 1 : -1;
        __BLNK__.id[k - 1] = (int)(k == 1 ? a[k] : (a[k - 1] + a[k]) / 2);
        slope = next;
    }
    __BLNK__.id[inner] = (int)a[inner];
    zero_(a + 1, at + 1, &inner, &limit, &eps, &flag, at, at + points - 1);
    a[0] = a[points - 1] = 0;
    poly_(a, at, pp, &points, values, &pieces, tx);
}

static void original(void) { EACH_CURVE fit_as_in_1985(t + first, y + first); }

#define RACE_1985(work, ours, goal) race(work " / 1985", n, ours, original, (double)(curves * n), goal)
#else
#define RACE_1985(work, ours, goal) race_gsl(work " / GSL cspline", gsl_interp_cspline, ours, 0)
#endif

int main(void) {
    require(minspline_workspace_new(&workspace));
    for (int is_long = 0; is_long < 2; is_long++) {
        n = is_long ? LONGEST : SHORT;
        curves = LONGEST / n;
        make_data(SMOOTH, LONGEST, t, y);
        race_gsl("natural fit / GSL cspline", gsl_interp_cspline, natural, is_long ? 4 : 1.5);
        race_gsl("shape fit, smooth / GSL cspline", gsl_interp_cspline, shape, 0);
        race_gsl("shape fit, smooth / GSL Steffen", gsl_interp_steffen, shape, 0);
        RACE_1985("shape fit, smooth", shape, is_long ? 8 : 2.5);
        RACE_1985("shape refit, smooth", refit, 0);
        make_data(ROUGH, LONGEST, t, y);
        race_gsl("shape fit, rough / GSL cspline", gsl_interp_cspline, shape, 0);
        RACE_1985("shape fit, rough", shape, is_long ? 6 : 2.5);
    }
    n = SHORT;
    curves = BATCH;
    make_data(SMOOTH, MOST, t, y);
    RACE_1985("batch, smooth", batch, 6);
    race("batch, smooth, two threads / one", n, batch_on_two_threads, batch, MOST, 1.7);
    RACE_1985("batch into new splines, smooth", new_batch, 0);
    make_data(ROUGH, MOST, t, y);
    RACE_1985("batch, rough", batch, 6);
    race("batch, rough, two threads / one", n, batch_on_two_threads, batch, MOST, 1.7);
    return 0;
}

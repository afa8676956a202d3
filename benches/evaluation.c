/* Evaluation against GSL's cspline with its accelerator. */
#include "data.h"

#include <gsl/gsl_spline.h>

enum { LONGEST = 10000, QUERIES = 200000 };

static double t[LONGEST], y[LONGEST], x[QUERIES], values[QUERIES];
static gsl_spline *peer;
static gsl_interp_accel *accelerator;
static minspline_spline *spline;

static void gsl(void) {
    for (size_t i = 0; i < QUERIES; i++) values[i] = gsl_spline_eval(peer, x[i], accelerator);
}

static void all_at_once(void) { require(minspline_eval(spline, 0, QUERIES, x, values)); }

static void one_by_one(void) {
    size_t cursor = 0;
    for (size_t i = 0; i < QUERIES; i++) require(minspline_eval_one(spline, 0, x[i], &cursor, &values[i]));
}

int main(void) {
    make_data(ROUGH, LONGEST, t, y);
    for (int is_long = 0; is_long < 2; is_long++) {
        size_t n = is_long ? LONGEST : 50;
        accelerator = gsl_interp_accel_alloc();
        peer = gsl_spline_alloc(gsl_interp_cspline, n);
        gsl_spline_init(peer, t, y, n);
        require(minspline_fit_shape(n, t, y, NULL, &spline, NULL));
        for (size_t i = 0; i < QUERIES; i++) x[i] = t[0] + (t[n - 1] - t[0]) * drand48();
        race("evaluation, scattered / GSL", n, all_at_once, gsl, QUERIES, is_long ? 15 : 8);
        race("one point a call, scattered / GSL", n, one_by_one, gsl, QUERIES, 0);
        qsort(x, QUERIES, sizeof *x, ascending);
        race("evaluation, sorted / GSL", n, all_at_once, gsl, QUERIES, 5);
        race("one point a call, sorted / GSL", n, one_by_one, gsl, QUERIES, 1.5);
        minspline_free(spline);
        gsl_spline_free(peer);
        gsl_interp_accel_free(accelerator);
    }
    return 0;
}

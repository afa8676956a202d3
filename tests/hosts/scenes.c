/* Ordinary data, hard numbers and bad input. */
#include <float.h>
#include <math.h>
#include <stdlib.h>

#include "sweep.h"

static double rising(double u) { return exp(3 * u); }
static double rough(double u) { return 1.001 + sin(4000 * u * u); }
static double level(double u) { return 1 + 0 * u; }
static double corner_and_spike(double u) { return u == 1 ? 1e200 : fabs(u - 4.0 / 11); }
static double with_nan(double u) { return u == 1 ? NAN : u; }
static double with_infinity(double u) { return u == 0 ? INFINITY : u; }

static int fit_power(size_t n, const double *t, const double *y, const minspline_options *options,
                     minspline_spline **out, minspline_report *report) {
    return minspline_fit_lp(n, t, y, 2, 3.0, options, out, report);
}

static int fit_rational(size_t n, const double *t, const double *y, const minspline_options *options,
                        minspline_spline **out, minspline_report *report) {
    const double r = 2;
    return minspline_fit_rational_with(n, t, y, 1, &r, 0, 0, 1, NULL, NULL, options, out, report);
}

/* t is `start` + `step` i, and y is `height` times the `shape` of i / (n - 1). */
static const struct {
    const char *name;
    size_t n;
    double start, step, height, (*shape)(double);
    int (*fit)(size_t, const double *, const double *, const minspline_options *, minspline_spline **,
               minspline_report *);
} RECIPES[] = {
    {"smooth data", 12, 0, 0.3, 1, rising, minspline_fit_shape},
    {"rough data and power pieces", 12, 1, 1, 1, rough, fit_power},
    {"huge data", 12, 0, 1, 1e300, rough, minspline_fit_shape},
    {"rational pieces", 12, -1, 0.1, 1, rising, fit_rational},
    {"a long curve", MOST_POINTS, 0, 0.1, 1, rough, minspline_fit_shape},
    {"two points", 2, 0, 1, 1, rising, minspline_fit_shape},
    {"tiny data", 12, 0, 1, 1e-300, rough, minspline_fit_shape},
    {"subnormal data", 12, 0, 1, 1e-315, rising, minspline_fit_shape},
    {"the largest doubles", 12, 0, 1, DBL_MAX / 2.01, rough, minspline_fit_shape},
    {"subnormal spacings", 12, 0, 5e-324, 1e-320, rising, minspline_fit_shape},
    {"a domain too wide to subtract", 12, -1e308, 1.7e307, 1, rough, minspline_fit_shape},
    {"slopes that overflow", 12, 0, 1e-200, 1e200, rough, minspline_fit_shape},
    {"timestamps", 12, 1.7e9, 0.001, 1, rough, minspline_fit_shape},
    {"spacings of one rounding", 12, 1, DBL_EPSILON, 1, rough, minspline_fit_shape},
    {"equal values", 12, 0, 1, 0.1, level, minspline_fit_shape},
    {"zeros", 12, 0, 1, 0, level, minspline_fit_shape},
    {"a small corner and a huge spike", 12, 0, 1, 1e-100, corner_and_spike, minspline_fit_shape},
    {"NaN in y", 12, 0, 1, 1, with_nan, minspline_fit_shape},
    {"infinity in y", 12, 0, 1, 1, with_infinity, minspline_fit_shape},
    {"NaN in t", 12, 0, NAN, 1, rising, minspline_fit_shape},
    {"descending t", 12, 0, -1, 1, rising, minspline_fit_shape},
    {"repeated t", 12, 1, 0, 1, rising, minspline_fit_shape},
    {"one point", 1, 0, 1, 1, level, minspline_fit_shape},
};

static void make_objects(scene *s, size_t index) {
    const double everywhere[] = {-DBL_MAX / 2, DBL_MAX / 2}, zero = 0, line[] = {0, 1};
    minspline_from_pp(1, 1, everywhere, &zero, &s->floor);
    if (RECIPES[index].fit(s->n, s->t, s->y, NULL, &s->spline, NULL) != MINSPLINE_STATUS_OK &&
        minspline_from_pp(s->n - 1, 2, s->t, s->rows, &s->spline) != MINSPLINE_STATUS_OK)
        minspline_fit_shape(2, line, line, NULL, &s->spline, NULL);
    if (minspline_fit_curve(s->n, s->t, s->y, NULL, &s->curve, NULL) != MINSPLINE_STATUS_OK)
        minspline_fit_curve(2, line, line, NULL, &s->curve, NULL);
    for (size_t i = 0; i < LINES; i++) s->splines[i] = s->spline;
}

scene *scene_new(size_t index) {
    if (index >= COUNT(RECIPES)) return NULL;
    scene *s = calloc(1, sizeof *s);
    s->name = RECIPES[index].name;
    s->n = RECIPES[index].n;
    s->options = minspline_default_options();
    s->curve_options = minspline_default_curve_options();
    for (size_t i = 0; i < s->n; i++) {
        double half_step = RECIPES[index].step / 2;
        s->t[i] = RECIPES[index].start + half_step * i + (RECIPES[index].step - half_step) * i;
        s->x[i] = s->t[i] + (i + 1 < s->n ? half_step : 0);
        s->y[i] = RECIPES[index].height * RECIPES[index].shape(i / fmax(s->n - 1, 1));
        s->rows[2 * i] = s->rows[2 * i + 1] = s->y[i];
        s->ramp[i] = 1 + 0.1 * i;
        s->ones[i] = 1;
    }
    make_objects(s, index);
    return s;
}

void scene_free(scene *s) {
    minspline_free(s->spline);
    minspline_free(s->floor);
    minspline_curve_free(s->curve);
    free(s);
}

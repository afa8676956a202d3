/* The rational, free-knot and quartic fits at two sizes, to show that their cost is linear. It is
   also given in natural cubic fits through as many points. */
#include "race.h"
#include <math.h>

enum { MOST = 1000000, LONGEST_CUBIC = 10000 };

static double t[MOST + 1], smooth[MOST + 1], rough[MOST + 1];
static size_t n, repeats;
static int (*method)(minspline_spline **);

static int natural(minspline_spline **out) { return minspline_fit_natural(n, t, rough, NULL, out, NULL); }
static int quadratic(minspline_spline **out) { return minspline_fit_rational(n, t, smooth, NULL, out, NULL); }
static int common(minspline_spline **out) { return minspline_fit_rational(n, t, rough, NULL, out, NULL); }

static int where_needed(minspline_spline **out) {
    return minspline_fit_rational_with(n, t, rough, 0, NULL, MINSPLINE_RATIONAL_WHERE_NEEDED,
                                       MINSPLINE_CURVATURE_MEAN, 1, NULL, NULL, NULL, out, NULL);
}

static int values(minspline_spline **out) {
    return minspline_fit_quartic(n, t, NULL, rough, MINSPLINE_NORM_SECOND_INTEGRAL, NULL, out, NULL);
}

static int means(minspline_spline **out) {
    return minspline_fit_quartic_means(n, t, rough, MINSPLINE_NORM_SECOND_INTEGRAL, NULL, out, NULL);
}

static double cubic[2][LONGEST_CUBIC];

static int free_cubic(minspline_spline **out) {
    return minspline_fit_free_knots(n, t, cubic[n == LONGEST_CUBIC], 4, NULL, out, NULL);
}

static void repeat(int (*fit)(minspline_spline **)) {
    for (size_t i = 0; i < repeats; i++) {
        minspline_spline *spline;
        require(fit(&spline));
        minspline_free(spline);
    }
}

static void ours(void) { repeat(method); }
static void yardstick(void) { repeat(natural); }

static void measure(const char *work, int (*fit)(minspline_spline **), size_t most) {
    method = fit;
    for (n = most / 100; n <= most; n *= 100) {
        repeats = n < most ? 10 : 1;
        double items = (double)(n * repeats), each = nanoseconds_each(ours, items, 3);
        double ratio = each / nanoseconds_each(yardstick, items, 3);
        printf("%-34s n=%-8zu %8.1f ns a point %7.1f natural fits\n", work, n, each, ratio);
    }
}

/* Samples a cubic spline with random B-spline coefficients and knots at 2.5, 4.5, ... count - 3.5. */
static void sample_cubic(size_t count, double *y) {
    static double coefficients[LONGEST_CUBIC / 2 + 2];
    for (size_t j = 0; j < count / 2 + 2; j++) coefficients[j] = drand48();
    for (size_t i = 0; i < count; i++) {
        double place = (t[i] - 0.5) / 2, piece = fmin(floor(place), (double)(count / 2 - 2));
        double u = place - piece, v = 1 - u;
        const double *c = coefficients + (size_t)piece;
        y[i] = c[0] * v * v * v + c[1] * (4 - 3 * u * u * (1 + v)) + c[2] * (4 - 3 * v * v * (1 + u)) + c[3] * u * u * u;
    }
}

int main(void) {
    for (size_t i = 0; i <= MOST; i++) {
        t[i] = (double)i + (i > 0 ? 0.4 * drand48() : 0.6);
        smooth[i] = 2 + sin(0.01 * t[i]);
        rough[i] = pow(10, -2 * drand48());
    }
    sample_cubic(LONGEST_CUBIC / 100, cubic[0]);
    sample_cubic(LONGEST_CUBIC, cubic[1]);
    measure("rational, smooth data (r = 0)", quadratic, MOST);
    measure("rational, noise, least common r", common, MOST);
    measure("rational, noise, r where needed", where_needed, MOST);
    measure("quartic through midpoint values", values, MOST);
    measure("quartic through cell means", means, MOST);
    measure("free knots, order 4", free_cubic, LONGEST_CUBIC);
    return 0;
}

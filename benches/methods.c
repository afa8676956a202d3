/* The cost of each method on the same smooth, positive data, as a multiple of the natural spline's. */
#include "data.h"

enum { N = 10000 };

static double t[N + 1], y[N + 1];
static minspline_spline *spline;
static minspline_options with_monotone;

#define FIT(name, method, ...) \
    static void name(void) { \
        require(minspline_fit_##method(__VA_ARGS__, &spline, NULL)); \
        minspline_free(spline); \
    }

FIT(natural, natural, N, t, y, NULL)
FIT(shape, shape, N, t, y, NULL)
FIT(monotone, monotone, N, t, y, NULL)
FIT(both, shape, N, t, y, &with_monotone)
FIT(positive, positive, N, t, y, NULL)
FIT(strip, strip_levels, N, t, y, 0, 2.7, NULL)
FIT(quintic, lp, N, t, y, 3, 2, NULL)
FIT(lp, lp, N, t, y, 2, 4, NULL)
FIT(rational, rational, N, t, y, NULL)
FIT(quartic, quartic_means, N, t, y, MINSPLINE_NORM_THIRD_INTEGRAL, NULL)

static void curve(void) {
    minspline_curve *section;
    require(minspline_fit_curve(N, t, y, NULL, &section, NULL));
    minspline_curve_free(section);
}

/* With the natural spline as "ours", the ratio is the other's cost. */
#define COST(name) race("natural / " #name, N, natural, name, N, 0)

int main(void) {
    with_monotone = minspline_default_options();
    with_monotone.monotone = 1;
    make_data(SMOOTH, N + 1, t, y);
    for (size_t i = 0; i <= N; i++) y[i] += 1.35;
    COST(shape), COST(monotone), COST(both), COST(positive), COST(strip);
    COST(quintic), COST(lp), COST(rational), COST(quartic), COST(curve);
    return 0;
}

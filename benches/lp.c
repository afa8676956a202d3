/* How the time of the Lp fits grows with their length, and what their pieces cost to evaluate. */
#include "race.h"

#include "data.h"

enum { SHORTEST = 1000, LONGEST = 100000, PROBES = 100000 };

static const struct method {
    int k;
    double p;
    int cone;
} methods[] = {
    {2, 2, MINSPLINE_CONE_FREE},        {3, 2, MINSPLINE_CONE_FREE},  {6, 2, MINSPLINE_CONE_FREE},
    {2, 1.1, MINSPLINE_CONE_FREE},      {2, 4, MINSPLINE_CONE_FREE},  {2, 50, MINSPLINE_CONE_FREE},
    {2, INFINITY, MINSPLINE_CONE_FREE}, {2, 4, MINSPLINE_CONE_SHAPE}, {3, 4, MINSPLINE_CONE_FREE},
};

static double t[LONGEST], y[LONGEST], x[PROBES], values[PROBES];
static struct method method;
static size_t length;
static minspline_spline *spline;

static void fit(void) {
    minspline_free(spline);
    require(minspline_fit_lp_cone(length, t, y, method.k, method.p, method.cone, NULL, &spline, NULL));
}

static void evaluate(void) { require(minspline_eval(spline, 0, PROBES, x, values)); }

int main(void) {
    make_data(ROUGH, LONGEST, t, y);
    for (size_t i = 0; i < PROBES; i++) x[i] = t[0] + (t[LONGEST - 1] - t[0]) * (double)i / PROBES;
    printf("microseconds a point on a random walk\n");
    printf(" k    p  cone     10^3     10^4     10^5  10^5/10^3  evaluation\n");
    for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
        double first = 0, last = 0;
        method = methods[i];
        printf("%2d %4g %5s", method.k, method.p, method.cone == MINSPLINE_CONE_SHAPE ? "shape" : "");
        for (length = SHORTEST; length <= LONGEST; length *= 10) {
            last = nanoseconds_each(fit, (double)length, length == SHORTEST ? 5 : 1);
            if (length == SHORTEST) first = last;
            printf(" %8.2f", last / 1000);
        }
        printf(" %10.2f %11.3f\n", last / first, nanoseconds_each(evaluate, PROBES, 3) / 1000);
    }
    minspline_free(spline);
    return 0;
}

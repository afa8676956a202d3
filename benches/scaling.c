/* How the time and the memory of one shape fit grow with its length. */
#include "data.h"

#include <sys/resource.h>

enum { SHORTER = 100000, LONGER = 10000000 };

static double *t, *y;

static void fit(size_t n, int threads) {
    minspline_spline *spline;
    minspline_options options = minspline_default_options();
    options.threads = threads;
    require(minspline_fit_shape(n, t, y, &options, &spline, NULL));
    minspline_free(spline);
}

static void shorter(void) { fit(SHORTER, 1); }
static void longer(void) { fit(LONGER, 1); }
static void longer_on_two_threads(void) { fit(LONGER, 2); }

static double peak_bytes(void) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return 1024.0 * (double)usage.ru_maxrss;
}

int main(void) {
    t = array_of(LONGER, sizeof *t);
    y = array_of(LONGER, sizeof *y);
    for (enum roughness roughness = SMOOTH; roughness <= ROUGH; roughness++) {
        make_data(roughness, LONGER, t, y);
        double few = nanoseconds_each(shorter, SHORTER, ROUNDS), many = nanoseconds_each(longer, LONGER, 3);
        printf("shape fit, %s: %.1f ns a point at 10^5, %.1f at 10^7: %.2fx (goal at most 2x); two threads %.2fx as fast\n",
               roughness == ROUGH ? "rough" : "smooth", few, many, many / few,
               many / nanoseconds_each(longer_on_two_threads, LONGER, 3));
    }
    printf("peak memory, the data included: %.0f bytes a point (goal under 160)\n", peak_bytes() / LONGER);
    return 0;
}

/* Under a limit on the address space, a fit succeeds or says that memory ran out. */
#define _GNU_SOURCE
#include <sys/resource.h>
#include <unistd.h>

#include "../c/expect.h"

enum { POINTS = 400000, MEBIBYTE = 1 << 20 };
static double t[POINTS], y[POINTS];

static rlim_t bytes_mapped(void) {
    unsigned long pages = 0;
    FILE *sizes = fopen("/proc/self/statm", "r");
    EXPECT(fscanf(sizes, "%lu", &pages) == 1);
    fclose(sizes);
    return pages * (rlim_t)sysconf(_SC_PAGESIZE);
}

static int fit_within(rlim_t spare, int threads) {
    struct rlimit unlimited, limited;
    getrlimit(RLIMIT_AS, &unlimited);
    limited = (struct rlimit){bytes_mapped() + spare, unlimited.rlim_max};
    minspline_options options = minspline_default_options();
    minspline_report report = minspline_default_report();
    minspline_spline *spline;
    options.threads = threads;

    setrlimit(RLIMIT_AS, &limited);
    int status = minspline_fit_shape(POINTS, t, y, &options, &spline, &report);
    setrlimit(RLIMIT_AS, &unlimited);

    if (status == MINSPLINE_STATUS_OK) EXPECT(minspline_at(spline, 0, 0, t[777]) == y[777]);
    else EXPECT(status == MINSPLINE_STATUS_OUT_OF_MEMORY && !spline && strstr(report.message, "out of memory"));
    minspline_free(spline);
    return status;
}

int main(void) {
    for (int i = 0; i < POINTS; i++) t[i] = i, y[i] = sin(1e-6 * i * i);
    EXPECT_STATUS(fit_within(0, 1), MINSPLINE_STATUS_OUT_OF_MEMORY);
    for (rlim_t spare = 0; spare < 64 * MEBIBYTE; spare += 2 * MEBIBYTE) fit_within(spare, 1), fit_within(spare, 3);
    EXPECT_OK(fit_within(128 * MEBIBYTE, 1));
    return finish();
}

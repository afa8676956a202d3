/* The batched tridiagonal solve against LAPACK's dgtsv in a loop. Only the solves are timed: the
 * arrays that they overwrite are restored beforehand. */
#include "data.h"

#include <string.h>

enum { UNKNOWNS = 160000, BANDS = 4, VALUES = 3 };

void dgtsv_(int *n, int *columns, double *lower, double *diagonal, double *upper, double *values, int *leading, int *info);

static double given[BANDS][UNKNOWNS], work[BANDS][UNKNOWNS];
static size_t n, systems;
static minspline_strides strides;

static void restore(void) {
    for (size_t band = 0; band < BANDS; band++) memcpy(work[band], given[band], systems * n * sizeof(double));
}

static void lapack(void) {
    int size = (int)n, one = 1, info;
    for (size_t first = 0; first < systems * n; first += n) {
        dgtsv_(&size, &one, work[0] + first + 1, work[1] + first, work[2] + first, work[VALUES] + first, &size, &info);
        if (info != 0) require(MINSPLINE_STATUS_SINGULAR);
    }
}

static void ours(void) {
    require(minspline_solve_tridiagonal(systems, n, work[0], strides, work[1], strides, work[2], strides,
                                        work[VALUES], strides, 1, NULL, NULL));
}

int main(void) {
    for (size_t band = 0; band < BANDS; band++)
        for (size_t i = 0; i < UNKNOWNS; i++) given[band][i] = drand48() + (band == 1 ? 3 : -0.5);
    before_each_run = restore;
    size_t shapes[][2] = {{200, 50}, {3200, 50}, {16, 10000}};
    for (size_t shape = 0; shape < sizeof shapes / sizeof *shapes; shape++) {
        systems = shapes[shape][0];
        n = shapes[shape][1];
        for (int across = 0; across < 2; across++) {
            char work_done[64];
            snprintf(work_done, sizeof work_done, "%zu tridiagonal, %s / dgtsv", systems, across ? "interleaved" : "end to end");
            strides = across ? (minspline_strides){(ptrdiff_t)systems, 1} : (minspline_strides){1, (ptrdiff_t)n};
            race(work_done, n, ours, lapack, (double)(systems * n), 6);
        }
    }
    return 0;
}

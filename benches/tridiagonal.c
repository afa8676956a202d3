/* The batched tridiagonal solve against LAPACK's dgtsv in a loop. Only the solves are timed: the
 * arrays that they overwrite are restored beforehand. */
#include "data.h"

#include <string.h>

enum { UNKNOWNS = 160000, BANDS = 4, VALUES = 3 };

void dgtsv_(int *n, int *columns, double *lower, double *diagonal, double *upper, double *values, int *leading, int *info);

static double given[BANDS][UNKNOWNS], work[BANDS][UNKNOWNS];
static size_t n;
static minspline_strides strides;

static void restore(void) { memcpy(work, given, sizeof work); }

static void lapack(void) {
    int size = (int)n, one = 1, info;
    for (size_t first = 0; first < UNKNOWNS; first += n) {
        dgtsv_(&size, &one, work[0] + first + 1, work[1] + first, work[2] + first, work[VALUES] + first, &size, &info);
        if (info != 0) require(MINSPLINE_STATUS_SINGULAR);
    }
}

static void ours(void) {
    require(minspline_solve_tridiagonal(UNKNOWNS / n, n, work[0], work[1], work[2], strides, work[VALUES], strides, 1, NULL, NULL));
}

int main(void) {
    for (size_t band = 0; band < BANDS; band++)
        for (size_t i = 0; i < UNKNOWNS; i++) given[band][i] = drand48() + (band == 1 ? 3 : -0.5);
    before_each_run = restore;
    for (int is_long = 0; is_long < 2; is_long++) {
        n = is_long ? 10000 : 50;
        strides = (minspline_strides){1, (ptrdiff_t)n};
        race("tridiagonal, along the array / dgtsv", n, ours, lapack, UNKNOWNS, 6);
        strides = (minspline_strides){(ptrdiff_t)(UNKNOWNS / n), 1};
        race("tridiagonal, across the array / dgtsv", n, ours, lapack, UNKNOWNS, 6);
    }
    return 0;
}

/* The relinked 1985 routines against the originals. What ZERO prints goes to /dev/null. */
#include "../race.h"

#include <fcntl.h>
#include <math.h>
#include <minspline_legacy.h>
#include <unistd.h>

enum { TOTAL = MINSPLINE_COMMON_SIZE, REPEATS = 20 };

typedef minspline_real real;
typedef __typeof__(zero_) zero_routine;
typedef __typeof__(poly_) poly_routine;
typedef __typeof__(trid_) trid_routine;

zero_routine oldzero_, barezero_;
poly_routine oldpoly_, barepoly_;
trid_routine oldtrid_;

static real t[TOTAL], y[TOTAL];
static int points;

/* Rounding can keep the 4-byte original from converging, so EPS is looser there and only ours must. */
static void fit_all(zero_routine *zero, poly_routine *poly) {
    static real a[TOTAL], pp[8 * TOTAL], tx[2 * TOTAL];
    const real eps = sizeof(real) == sizeof(double) ? 1e-8 : 1e-5;
    real *d = __BLNK__.d;
    for (real *u = t, *v = y; u < t + TOTAL; u += points, v += points) {
        int n = points - 2, itmax = 25, iflag, li;
        for (int k = 0; k < n; k++) {
            d[k] = (v[k + 2] - v[k + 1]) / (u[k + 2] - u[k + 1]) - (v[k + 1] - v[k]) / (u[k + 1] - u[k]);
            a[k + 1] = d[k] > 0 ? 1 : -1;
        }
        for (int k = 0; k <= n; k++) __BLNK__.id[k] = (int)(a[k ? k : 1] + a[k < n ? k + 1 : n]) / 2;
        zero(a + 1, u + 1, &n, &itmax, &eps, &iflag, u, u + n + 1);
        require(iflag == 1 || poly != poly_ ? 0 : MINSPLINE_STATUS_NOT_CONVERGED);
        a[0] = a[n + 1] = 0;
        poly(a, u, pp, &points, v, &li, tx);
    }
}

static void solve_all(trid_routine *trid) {
    static real sub[TOTAL], diag[TOTAL], sup[TOTAL], b[TOTAL];
    for (int repeat = 0; repeat < REPEATS; repeat++) {
        for (int i = 0; i < TOTAL; i++) sub[i] = sup[i] = 1, diag[i] = 4, b[i] = y[i];
        for (int i = 0; i < TOTAL; i += points) trid(sub + i, diag + i, sup + i, b + i, &points);
    }
}

/* The back ends take any kind of REAL, and with no printer are as silent as the twins. */
static void silent_zero(real *a, const real *x, const int *n, int *itmax, const real *eps, int *iflag,
                        const real *tl, const real *tr) {
    minspline_f77_caller caller = {.real_size = sizeof(real), .integer_size = sizeof(int), .common_size = TOTAL};
    minspline_f77_zero(a, x, n, itmax, eps, iflag, tl, tr, __BLNK__.d, __BLNK__.id, NULL, &caller);
}

static void fit_relinked(void) { fit_all(zero_, poly_); }
static void fit_original(void) { fit_all(oldzero_, oldpoly_); }
static void fit_silent(void) { fit_all(silent_zero, poly_); }
static void fit_bare(void) { fit_all(barezero_, barepoly_); }
static void solve_relinked(void) { solve_all(trid_); }
static void solve_original(void) { solve_all(oldtrid_); }

static void sample(int is_rough) {
    for (int i = 0; i < TOTAL; i++) {
        t[i] = (real)((i ? t[i - 1] : 0) + 0.2 + 0.8 * drand48());
        y[i] = (real)(is_rough ? (i ? y[i - 1] : 0) + drand48() - 0.5 : sin(0.2 * t[i]) + 0.3 * sin(0.07 * t[i]));
    }
}

int main(void) {
    /* The Fortran runtime keeps descriptor 1, and the results get another. */
    stdout = fdopen(dup(STDOUT_FILENO), "w");
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    printf("%zu-byte REAL\n", sizeof(real));
    for (points = 50; points <= TOTAL; points *= TOTAL / 50) {
        size_t n = (size_t)points;
        sample(0);
        race("ZERO and POLY, smooth / 1985", n, fit_relinked, fit_original, TOTAL, 1);
        race("the same, silent / 1985 without residuals", n, fit_silent, fit_bare, TOTAL, 0);
        sample(1);
        race("ZERO and POLY, rough / 1985", n, fit_relinked, fit_original, TOTAL, 1);
        race("the same, silent / 1985 without residuals", n, fit_silent, fit_bare, TOTAL, 0);
        race("TRID / 1985", n, solve_relinked, solve_original, REPEATS * TOTAL, 1);
    }
    return 0;
}

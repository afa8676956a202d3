/* Each argument in turn is null, too large, or out of range, in a host that traps. */
#define _GNU_SOURCE
#include <fenv.h>
#include <float.h>
#include <limits.h>
#include <math.h>

#include "sweep.h"

enum { ANY_STATUS = -1 };

static int trapping_host(const entry_point *entry, const scene *s, results *r) {
    fesetenv(FE_DFL_ENV);
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    int status = entry->call(s, r);
    fesetenv(FE_DFL_ENV);
    return status;
}

static void spoil_each(spoiling how, int expected, const entry_point *entry, const scene *s) {
    for (how.position = 0;; how.position++) {
        spoil = how;
        int status = attempt(trapping_host, entry, s).status;
        if (!spoil.happened) break;
        require(expected == ANY_STATUS || status == expected, "the status is %d, not %d", status, expected);
    }
    spoil.kind = NOTHING;
}

static void spoil_all(const entry_point *entry, const scene *s, outcome plain) {
    const size_t LENGTHS[] = {SIZE_MAX, SIZE_MAX / 2 + 1, SIZE_MAX / 4 + 2};
    const double REALS[] = {NAN, INFINITY, -INFINITY, DBL_MAX, -DBL_MAX, 5e-324, 0, -1};
    const int INTEGERS[] = {INT_MIN, -1, 0, 99, INT_MAX};
    if (plain.status == MINSPLINE_STATUS_OK) {
        spoil_each((spoiling){.kind = REQUIRED_POINTER}, MINSPLINE_STATUS_NULL_POINTER, entry, s);
        spoil_each((spoiling){.kind = OPTIONAL_POINTER}, MINSPLINE_STATUS_OK, entry, s);
        for (size_t i = 0; i < COUNT(LENGTHS); i++)
            spoil_each((spoiling){.kind = LENGTH, .length = LENGTHS[i]}, MINSPLINE_STATUS_TOO_LARGE, entry, s);
    }
    spoil_each((spoiling){.kind = LENGTH, .length = 0}, ANY_STATUS, entry, s);
    for (size_t i = 0; i < COUNT(REALS); i++)
        spoil_each((spoiling){.kind = REAL, .real = REALS[i]}, ANY_STATUS, entry, s);
    for (size_t i = 0; i < COUNT(INTEGERS); i++)
        spoil_each((spoiling){.kind = INTEGER, .integer = INTEGERS[i]}, ANY_STATUS, entry, s);
}

int main(void) { return sweep(spoil_all, ORDINARY_SCENES); }

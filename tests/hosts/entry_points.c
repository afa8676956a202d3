/* Turns entry_points.inc into functions and their table. None does any arithmetic of its own, so a
 * trap or a raised flag is the library's. */
#include <math.h>

#include "sweep.h"

spoiling spoil;
static int seen;

static int spoils(argument_kind kind) {
    if (spoil.kind != kind || seen++ != spoil.position) return 0;
    return spoil.happened = 1;
}

/* A result that may rightly be NaN is kept as its bits. */
static int keep_real(results *r, double value) {
    memcpy(r->counts, &value, sizeof value);
    return MINSPLINE_STATUS_OK;
}

static int keep_count(results *r, size_t count) {
    r->counts[MOST_POINTS - 1] = count;
    return MINSPLINE_STATUS_OK;
}

static double same_as_data(double x, void *data) {
    (void)x;
    return *(const double *)data;
}

static void ignore_step(size_t step, double residual) { (void)step, (void)residual; }

static int ignore_sample(size_t index, size_t count, double x, double y) {
    return (void)index, (void)count, (void)x, (void)y, 0;
}

static const minspline_strides SHARED = {1, 0};
static const double BELOW = -1, EPSILON = 1e-8;

#define P(pointer) (spoils(REQUIRED_POINTER) ? NULL : (pointer))
#define O(pointer) (spoils(OPTIONAL_POINTER) ? NULL : (pointer))
#define N(value) (spoils(LENGTH) ? spoil.length : (size_t)(value))
#define D(value) (spoils(REAL) ? spoil.real : (value))
#define I(value) (spoils(INTEGER) ? spoil.integer : (value))

#define CALL(name, ...) CUSTOM(name, GUARDED, return minspline_##name(__VA_ARGS__))

#define CUSTOM(name, guard, ...)                    \
    static int name##_call(const scene *s, results *r) { \
        (void)s, (void)r, seen = 0;                 \
        __VA_ARGS__;                                \
    }
#include "entry_points.inc"
#undef CUSTOM

#define CUSTOM(name, guard, ...) {#name, name##_call, guard},
const entry_point ENTRY_POINTS[] = {
#include "entry_points.inc"
};
const size_t ENTRY_POINT_COUNT = COUNT(ENTRY_POINTS);

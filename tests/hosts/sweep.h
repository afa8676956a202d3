/* Every entry point on every scene. A host program sets up its own conditions, and sweeps.
 * An entry point that is added to entry_points.inc is thereby tried under all of them. */
#ifndef SWEEP_H
#define SWEEP_H

#include <minspline.h>
#include <stdint.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { MOST_POINTS = 600, LINES = 9, ROOM = 1 << 13 };

/* Data and objects to call with. Where the data allow no spline or curve, they are stand-ins. */
typedef struct {
    const char *name;
    size_t n;
    double t[MOST_POINTS], y[MOST_POINTS];
    /* A point in each interval, and another spline with y as its values. */
    double x[MOST_POINTS], rows[2 * MOST_POINTS];
    /* Moderate numbers that increase from 1, and the number 1 for each interval. */
    double ramp[MOST_POINTS];
    int ones[MOST_POINTS];
    minspline_options options;
    minspline_curve_options curve_options;
    minspline_spline *spline, *splines[LINES], *floor;
    minspline_curve *curve;
} scene;

/* Where a call writes. `t` and `y` start as the scene's, for calls that work in place. */
typedef struct {
    double a[ROOM], b[ROOM], c[ROOM], t[MOST_POINTS], y[MOST_POINTS];
    size_t counts[MOST_POINTS];
    int numbers[ROOM];
    minspline_findings findings;
    minspline_report report;
    minspline_spline *splines[LINES];
    minspline_curve *curve;
    minspline_workspace *workspace;
} results;

typedef struct {
    const char *name;
    int (*call)(const scene *, results *);
    enum { GUARDED, NO_ARITHMETIC, GUARDED_WHERE_NEEDED } guard;
} entry_point;

typedef struct {
    int status;
    /* Of the bits of all that the call wrote. */
    uint64_t digest;
} outcome;

/* The `position`-th argument of a `kind` is replaced. `happened` tells whether there was one. */
typedef enum { NOTHING, REQUIRED_POINTER, OPTIONAL_POINTER, LENGTH, REAL, INTEGER } argument_kind;
typedef struct {
    argument_kind kind;
    int position, happened;
    size_t length;
    double real;
    int integer;
} spoiling;
extern spoiling spoil;

extern const entry_point ENTRY_POINTS[];
extern const size_t ENTRY_POINT_COUNT;

/* The scene of this index, which the caller frees, or null after the last. */
scene *scene_new(size_t index);
void scene_free(scene *);
enum { ORDINARY_SCENES = 3, ALL_SCENES = 1000 };

/* What a host does to make one call: it changes its conditions, calls, and changes them back. */
typedef int host(const entry_point *, const scene *, results *);
int plain_host(const entry_point *, const scene *, results *);

/* One call. It fails the test if the call reports a fault of its own, or succeeds with NaN. */
outcome attempt(host *, const entry_point *, const scene *);

/* Runs a trial for each entry point on the first scenes, and returns the program's exit code. */
typedef void trial(const entry_point *, const scene *, outcome plain);
int sweep(trial *, size_t scenes);

/* Unless it holds, fails the test and names the call. */
void require(int holds, const char *format, ...) __attribute__((format(printf, 2, 3)));
void require_same(outcome got, outcome plain, const char *conditions);

#endif

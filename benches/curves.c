/* The time to fit a NACA 2412 section, from a hundred points to a million, and to use the curve. */
#include "race.h"

#include "../tests/c/naca.h"

enum { MOST_POINTS = 1000000, POINTS_A_RUN = 100000, QUERIES = 1000, ROOM = 1000 };

static double x[MOST_POINTS], y[MOST_POINTS], at[QUERIES], near_x[QUERIES], near_y[QUERIES], results[2 * ROOM];
static size_t n, repeats;
static minspline_curve *section;

static void lay_out(size_t points) {
    n = points;
    repeats = n < POINTS_A_RUN ? POINTS_A_RUN / n : 1;
    naca_section(0.02, n, x, y);
}

static void fit(void) {
    for (size_t i = 0; i < repeats; i++) {
        minspline_curve_free(section);
        require(minspline_fit_curve(n, x, y, NULL, &section, NULL));
    }
}

static void resample(int spacing) {
    require(minspline_curve_resample(section, spacing, 0, 0, minspline_curve_end(section), QUERIES, at, NULL));
}

static void resample_evenly(void) { resample(MINSPLINE_SPACING_EVEN); }

static void resample_by_curvature(void) { resample(MINSPLINE_SPACING_CURVATURE); }

static void evaluate(void) {
    require(minspline_curve_eval(section, QUERIES, at, near_x, near_y, NULL, NULL, results, NULL));
}

static void project(void) { require(minspline_curve_nearest(section, QUERIES, near_x, near_y, results, NULL, NULL)); }

static void export_bspline(void) {
    int degree;
    size_t knots, points;
    require(minspline_curve_to_bspline(section, ROOM, NULL, NULL, results, &degree, &knots, &points, NULL));
}

static void show(const char *work, job *run, double items) {
    printf("%-40s %10.1f ns\n", work, nanoseconds_each(run, items, ROUNDS));
}

int main(void) {
    for (size_t points = MOST_POINTS; points >= 100; points /= 10) {
        lay_out(points);
        double each = nanoseconds_each(fit, (double)repeats, points == MOST_POINTS ? 5 : ROUNDS);
        printf("fit %7zu points %12.1f us %8.1f ns a point\n", n, each / 1e3, each / (double)n);
        if (n == 100) printf("goal: under 20 us%s\n", each < 20e3 ? "" : ", missed");
    }
    show("resample evenly, a point", resample_evenly, QUERIES);
    show("resample by curvature, a point", resample_by_curvature, QUERIES);
    show("position and curvature, a point", evaluate, QUERIES);
    for (size_t i = 0; i < QUERIES; i++) near_y[i] *= 1.5;
    show("nearest point", project, QUERIES);
    show("export as a B-spline", export_bspline, 1);
    minspline_curve_free(section);
    return 0;
}

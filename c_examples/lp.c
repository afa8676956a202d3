/* Plans one motion through five waypoints under several measures of smoothness. */
#include <math.h>
#include <minspline.h>
#include <stdio.h>

static const double t[] = {0, 1, 2, 3, 4}, y[] = {0, 0.2, 1.5, 2, 2.1};

static int show(const char *name, int k, double p, int cone) {
    minspline_report report = minspline_default_report();
    minspline_spline *spline, *cubic;

    if (minspline_fit_lp_cone(5, t, y, k, p, cone, NULL, &spline, &report) != 0) {
        printf("%-28s %s\n", name, report.message);
        return report.status;
    }
    printf("%-28s norm %.12f, none below %.12f", name, report.norm, report.dual_bound);

    int status = minspline_to_cubic(spline, 1e-6, &cubic, &report);
    printf(", %zu cubics to 1e-6\n", minspline_piece_count(cubic));
    minspline_free(cubic);
    minspline_free(spline);
    return status;
}

int main(void) {
    int failed = show("least jerk", 3, 2, MINSPLINE_CONE_FREE);
    failed |= show("least peak acceleration", 2, INFINITY, MINSPLINE_CONE_FREE);
    failed |= show("in between, keeping shape", 2, 6, MINSPLINE_CONE_SHAPE);
    /* These waypoints are not convex. */
    failed |= show("never braking", 2, 2, MINSPLINE_CONE_NON_NEGATIVE) != MINSPLINE_STATUS_NO_SOLUTION;
    return failed;
}

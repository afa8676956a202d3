/* Keeps a curve within limits, and then above a ground that is known only as a function. */
#include <math.h>
#include <minspline.h>
#include <stdio.h>

static double ground(double x, void *height) { return *(double *)height * sin(3 * x); }

int main(void) {
    double t[] = {0, 1, 2, 3, 4}, y[] = {1, 0.1, 0, 0.3, 1}, height = 0.2;
    minspline_report report = minspline_default_report();
    minspline_spline *spline;

    int status = minspline_fit_strip_levels(5, t, y, 0, 1, NULL, &spline, &report);
    if (status == 0) printf("between 0 and 1: norm %g\n", report.norm);
    else fprintf(stderr, "%s\n", report.message);
    minspline_free(spline);
    if (status != 0) return status;

    minspline_bound lower = minspline_default_bound();
    lower.kind = MINSPLINE_BOUND_FUNCTION;
    lower.function = ground;
    lower.data = &height;
    lower.tolerance = 1e-8;

    minspline_contact contacts[16];
    size_t count;
    status = minspline_fit_strip_with_contacts(5, t, y, &lower, NULL, 16, contacts, &count, NULL, &spline, &report);
    if (status != 0) fprintf(stderr, "%s\n", report.message);
    for (size_t i = 0; i < count && i < 16; i++)
        printf("on the ground from %.4f to %.4f\n", contacts[i].from, contacts[i].to);
    minspline_free(spline);
    return status;
}

/* Fits falling, convex data, and evaluates the curve between the points. */
#include <minspline.h>
#include <stdio.h>

int main(void) {
    double t[] = {0, 1, 2, 3, 4}, y[] = {9, 1, 0.5, 0.4, 0.35};
    double x[] = {0.5, 1.5, 2.5}, values[3];
    minspline_report report = minspline_default_report();
    minspline_spline *spline;

    if (minspline_fit_shape(5, t, y, NULL, &spline, &report) != 0) {
        fprintf(stderr, "%s\n", report.message);
        return 1;
    }
    int status = minspline_eval(spline, 0, 3, x, values);
    minspline_free(spline);

    printf("%g %g %g\n", values[0], values[1], values[2]);
    return status;
}

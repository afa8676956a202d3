/* Finds two point loads on a beam from eight deflections. The deflection is a cubic spline with a
   knot under each load, where its third derivative jumps by the load. */
#include <math.h>
#include <minspline.h>
#include <stdio.h>

static double deflection(double x) {
    return (-x * x * x + 3 * pow(fmax(x - 2.3, 0), 3) + 5 * pow(fmax(x - 4.6, 0), 3)) / 6;
}

int main(void) {
    double t[8], y[8], breaks[4], coefficients[3][4];
    for (int i = 0; i < 8; i++) t[i] = i, y[i] = deflection(i);
    minspline_report report = minspline_default_report();
    minspline_spline *spline;

    if (minspline_fit_free_knots(8, t, y, 4, NULL, &spline, &report) != 0) {
        fprintf(stderr, "%s\n", report.message);
        return 1;
    }
    int status = minspline_to_pp(spline, breaks, &coefficients[0][0]);
    minspline_free(spline);

    for (int i = 1; status == 0 && i <= 2; i++)
        printf("a load of %.9f at %.9f\n", coefficients[i][3] - coefficients[i - 1][3], breaks[i]);
    return status;
}

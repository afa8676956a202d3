/* A concentration that falls almost to zero. Pieces stay parabolas unless they would go negative. */
#include <minspline.h>
#include <stdio.h>

int main(void) {
    double t[] = {0, 1, 2, 3, 4, 5}, y[] = {1, 0.5, 6, 0.2, 0.1, 3};
    double r[5], start_slopes[2];
    minspline_report report = minspline_default_report();
    minspline_spline *spline;

    int status = minspline_fit_rational_with(6, t, y, 0, NULL, MINSPLINE_RATIONAL_WHERE_NEEDED,
                                             MINSPLINE_CURVATURE_MEAN, 1.0, r, start_slopes,
                                             NULL, &spline, &report);
    if (status != 0) {
        fprintf(stderr, "%s\n", report.message);
        return 1;
    }
    printf("first slopes from %g to %g keep the curve positive\n", start_slopes[0], start_slopes[1]);
    for (int i = 0; i < 5; i++) {
        double middle = minspline_at(spline, 0, MINSPLINE_OUTSIDE_ERROR, t[i] + 0.5);
        printf("r = %g, f(%g) = %g\n", r[i], t[i] + 0.5, middle);
    }
    minspline_free(spline);
    return 0;
}

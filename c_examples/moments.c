/* The flattest density on 0..1 with mean 0.8, by the midpoint rule. It is 0 below 0.4. */
#include <minspline.h>
#include <stdio.h>

enum { POINTS = 200 };

int main(void) {
    double weights[POINTS], functions[2 * POINTS], moments[] = {1, 0.8}, density[POINTS];
    minspline_report report = minspline_default_report();

    for (int j = 0; j < POINTS; j++) {
        weights[j] = 1.0 / POINTS;
        functions[j] = 1;
        functions[POINTS + j] = (j + 0.5) / POINTS;
    }
    int status = minspline_fit_moments(POINTS, weights, 2, functions, moments, 2.0, MINSPLINE_CONE_NON_NEGATIVE,
                                       density, NULL, &report);
    if (status != 0) {
        fprintf(stderr, "%s\n", report.message);
        return 1;
    }
    for (int j = 10; j < POINTS; j += 20) printf("%.4f %.6f\n", functions[POINTS + j], density[j]);
    printf("norm %.12f, none below %.12f\n", report.norm, report.dual_bound);
    return 0;
}

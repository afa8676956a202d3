/* Prints Table 3.1 of Irvine's report: the residual after each pass of its three iterations. */
#include <minspline.h>
#include <stdio.h>

enum { POINTS = 6, METHODS = 3, PASSES = 10 };

int main(void) {
    double t[POINTS] = {0, 0.1, 0.4, 0.7, 0.8, 1}, y[POINTS], history[METHODS][PASSES];
    int iterations[METHODS] = {MINSPLINE_ITERATION_JACOBI, MINSPLINE_ITERATION_GAUSS_SEIDEL, MINSPLINE_ITERATION_NEWTON};
    size_t passes[METHODS];

    for (int i = 0; i < POINTS; i++) y[i] = 1 / ((0.05 + t[i]) * (1.05 - t[i]));
    for (int method = 0; method < METHODS; method++) {
        minspline_options options = minspline_default_options();
        minspline_report report = minspline_default_report();
        minspline_spline *spline;
        options.iteration = iterations[method];
        options.history_buffer = history[method];
        options.history_capacity = PASSES;
        if (minspline_fit_shape(POINTS, t, y, &options, &spline, &report) != 0) {
            fprintf(stderr, "%s\n", report.message);
            return 1;
        }
        passes[method] = report.history_length;
        minspline_free(spline);
    }

    printf("%-6s%14s%14s%14s\n", "pass", "Jacobi", "Gauss-Seidel", "Newton");
    for (size_t pass = 0; pass < PASSES; pass++) {
        printf("%-6zu", pass + 1);
        for (int method = 0; method < METHODS; method++) {
            if (pass < passes[method]) printf("%14.1e", history[method][pass]);
            else printf("%14s", "converged");
        }
        printf("\n");
    }
    printf("%-6s%14zu%14zu%14zu\n", "needed", passes[0], passes[1], passes[2]);
    return 0;
}

/* Refits every column of a field at each time step, and resamples it, with no allocation after the first. */
#include <math.h>
#include <minspline.h>
#include <stdio.h>

enum { LEVELS = 40, COLUMNS = 100, SAMPLES = 5, STEPS = 10 };

int main(void) {
    static double height[LEVELS], field[LEVELS][COLUMNS], sampled[SAMPLES][COLUMNS];
    double probes[SAMPLES] = {0.1, 0.3, 0.5, 0.7, 0.9};
    int status = 0;
    for (int k = 0; k < LEVELS; k++) height[k] = pow(k / (LEVELS - 1.0), 2);

    minspline_strides shared = {.element = 1, .item = 0}, columns = {.element = COLUMNS, .item = 1};
    minspline_report report = minspline_default_report();
    minspline_spline *splines[COLUMNS] = {NULL};
    minspline_workspace *workspace;
    if (minspline_workspace_new(&workspace) != 0) return 1;

    for (int step = 1; step <= STEPS && status == 0; step++) {
        for (int k = 0; k < LEVELS; k++)
            for (int i = 0; i < COLUMNS; i++) field[k][i] = tanh(height[k] * (step + i));

        status = minspline_fit_shape_batch(COLUMNS, LEVELS, height, shared, &field[0][0], columns,
                                           NULL, workspace, splines, NULL, &report);
        if (status == 0)
            status = minspline_eval_batch(COLUMNS, splines, 0, MINSPLINE_OUTSIDE_ERROR, SAMPLES, probes, shared,
                                          &sampled[0][0], columns, 1, NULL, &report);
    }

    if (status != 0) fprintf(stderr, "%s\n", report.message);
    printf("first column at 0.1: %.6f, exactly %.6f\n", sampled[0][0], tanh(0.1 * STEPS));
    for (int i = 0; i < COLUMNS; i++) minspline_free(splines[i]);
    minspline_workspace_free(workspace);
    return status;
}

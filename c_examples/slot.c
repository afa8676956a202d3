/* Fits a closed profile of lines and arcs, and prints evenly spaced points with their normals. */
#include <minspline.h>
#include <stdio.h>

enum { POINTS = 12, NODES = 9 };

int main(void) {
    double x[POINTS] = {0, 1, 1.866, 1.866, 1, 0, -1, -1.707, -2, -1.707, -1, -0.5};
    double y[POINTS] = {-1, -1, -0.5, 0.5, 1, 1, 1, 0.707, 0, -0.707, -1, -1};
    double at[NODES], node_x[NODES], node_y[NODES], normals[2 * NODES];

    minspline_report report = minspline_default_report();
    minspline_curve_options options = minspline_default_curve_options();
    options.closed = 1;
    options.tolerance = 0.5e-3;

    minspline_curve *slot;
    int status = minspline_fit_curve(POINTS, x, y, &options, &slot, &report);
    double end = minspline_curve_end(slot);
    if (status == 0) status = minspline_curve_resample(slot, MINSPLINE_SPACING_EVEN, 0, 0, end, NODES, at, &report);
    if (status == 0) status = minspline_curve_eval(slot, NODES, at, node_x, node_y, NULL, normals, NULL, &report);
    minspline_curve_free(slot);

    if (status != 0) {
        fprintf(stderr, "%s\n", report.message);
        return 1;
    }
    for (int i = 0; i < NODES; i++)
        printf("%8.4f %8.4f   %8.4f %8.4f\n", node_x[i], node_y[i], normals[2 * i], normals[2 * i + 1]);
    return 0;
}

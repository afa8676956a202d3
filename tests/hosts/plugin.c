/* A plugin that uses the library, for plugin_host.c. */
#include <minspline.h>

/* Returns whether a fit, a refusal and a batch on this many threads all went as they should. */
int plugin_run(int threads) {
    enum { CURVES = 4000, POINTS = 16 };
    double t[POINTS], y[POINTS];
    for (int i = 0; i < POINTS; i++) t[i] = i, y[i] = i * i % 7;
    static minspline_spline *splines[CURVES];
    const minspline_strides shared = {1, 0};
    minspline_options options = minspline_default_options();
    minspline_report report = minspline_default_report();
    options.threads = threads;
    size_t curves = threads > 1 ? CURVES : 9;

    int went_well = minspline_fit_shape(POINTS, y, t, NULL, splines, &report) == MINSPLINE_STATUS_UNSORTED &&
                    !minspline_fit_shape_batch(curves, POINTS, t, shared, y, shared, &options, NULL, splines, NULL, NULL) &&
                    minspline_at(splines[curves - 1], 0, 0, 3) == 2;
    for (size_t i = 0; i < curves; i++) minspline_free(splines[i]), splines[i] = NULL;
    return went_well;
}

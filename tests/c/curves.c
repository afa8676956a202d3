/* Planar curves and export through the C interface. */
#include "expect.h"

static const double square_x[] = {0, 3, 3, 0}, square_y[] = {0, 0, 3, 3};

static minspline_curve *square(void) {
    minspline_curve_options options = minspline_default_curve_options();
    minspline_report report = minspline_default_report();
    minspline_curve *curve;
    size_t corners[] = {3, 1, 2};
    options.corners = corners;
    options.corner_count = COUNT(corners);
    EXPECT_OK(minspline_fit_curve(4, square_x, square_y, &options, &curve, &report));
    EXPECT(report.corner_count == 2 && report.corners[0] == 1 && report.corners[1] == 2 && report.smoothness == 0);
    return curve;
}

static void three_sides_of_a_square_have_their_closed_forms(const minspline_curve *curve) {
    double at[] = {1, 3, 9}, x[3], y[3], tangents[6], normals[6], curvatures[3], distances[3];
    EXPECT(minspline_curve_length(curve) == 9 && minspline_curve_end(curve) == 9);
    EXPECT_OK(minspline_curve_eval(curve, 3, at, x, y, tangents, normals, curvatures, NULL));
    EXPECT(x[0] == 1 && y[0] == 0 && x[2] == 0 && y[2] == 3 && curvatures[1] == 0);
    EXPECT(tangents[2] == 0 && tangents[3] == 1 && normals[2] == -1 && normals[3] == 0);
    EXPECT_OK(minspline_curve_eval(curve, 3, at, NULL, NULL, NULL, tangents, NULL, NULL));
    EXPECT(memcmp(tangents, normals, sizeof normals) == 0);

    x[0] = 5, y[0] = 1;
    EXPECT_OK(minspline_curve_nearest(curve, 1, x, y, at, distances, NULL));
    EXPECT_NEAR(distances[0], 2, 1e-15);
    EXPECT_OK(minspline_curve_lengths_at(curve, 3, at, at, NULL));
    EXPECT_OK(minspline_curve_parameters_at(curve, 3, at, at, NULL));
    EXPECT_NEAR(at[0], 4, 1e-14);
    EXPECT_OK(minspline_curve_resample(curve, MINSPLINE_SPACING_COSINE, 1, 1, 4, 3, at, NULL));
    EXPECT(at[0] == 1 && at[1] == 3 && at[2] == 4);
}

static void no_more_is_written_than_there_is_room_for(const minspline_curve *curve) {
    double knots[3] = {0, 0, -1}, points[5] = {0, 0, 0, 0, -1}, breaks[4], bezier[24];
    int multiplicities[3] = {0, 0, -1}, degree;
    size_t corners[2] = {0, 99}, knot_count, point_count;
    EXPECT(minspline_curve_corners(curve, 1, corners) == 2 && corners[0] == 1 && corners[1] == 99);
    EXPECT(minspline_curve_point_parameters(curve, 2, knots) == 4 && knots[1] == 3);
    EXPECT_OK(minspline_curve_to_bspline(curve, 2, knots, multiplicities, points, &degree, &knot_count, &point_count, NULL));
    EXPECT(degree == 3 && knot_count == 4 && point_count == 10 && multiplicities[1] == 3 && points[2] == 1);
    EXPECT(knots[2] == -1 && multiplicities[2] == -1 && points[4] == -1);
    EXPECT(minspline_curve_piece_count(curve) == 3);
    EXPECT_OK(minspline_curve_to_bezier(curve, breaks, bezier, NULL));
    EXPECT(breaks[3] == 9 && bezier[22] == 0 && bezier[23] == 3);
}

static void bad_calls_are_refused(const minspline_curve *curve) {
    minspline_curve_options options = minspline_default_curve_options();
    minspline_report report = minspline_default_report();
    minspline_curve *made = (minspline_curve *)&options;
    double at[] = {10, 1, NAN, 2}, x[4];
    size_t count = 1;
    int degree;

    EXPECT_STATUS(minspline_fit_curve(4, square_x, at, NULL, &made, &report), MINSPLINE_STATUS_NOT_FINITE);
    EXPECT(made == NULL && report.index == 2 && strstr(report.message, "y[2]"));
    EXPECT_STATUS(minspline_fit_curve(4, NULL, square_y, NULL, &made, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(minspline_fit_curve(4, square_x, square_y, NULL, NULL, NULL), MINSPLINE_STATUS_NULL_POINTER);
    options.corner_count = 1;
    EXPECT_STATUS(minspline_fit_curve(4, square_x, square_y, &options, &made, NULL), MINSPLINE_STATUS_NULL_POINTER);
    options.closed = 2;
    EXPECT_STATUS(minspline_fit_curve(4, square_x, square_y, &options, &made, NULL), MINSPLINE_STATUS_BAD_OPTION);
    options.size = 0;
    EXPECT_STATUS(minspline_fit_curve(4, square_x, square_y, &options, &made, NULL), MINSPLINE_STATUS_BAD_STRUCT_SIZE);

    EXPECT_STATUS(minspline_curve_eval(curve, 4, at, x, NULL, NULL, NULL, NULL, &report), MINSPLINE_STATUS_OUTSIDE_DOMAIN);
    EXPECT(report.index == 0 && isnan(x[0]) && x[1] == 1 && isnan(x[2]) && x[3] == 2);
    EXPECT_STATUS(minspline_curve_nearest(curve, 1, x, NULL, at, NULL, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(minspline_curve_lengths_at(NULL, 1, at, x, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(minspline_curve_resample(curve, 3, 0, 0, 1, 4, at, NULL), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT_STATUS(minspline_curve_to_bezier(curve, NULL, x, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_STATUS(minspline_to_bspline(NULL, 0, NULL, NULL, NULL, NULL, &degree, &count, &count, NULL),
                  MINSPLINE_STATUS_NULL_POINTER);
    EXPECT(count == 0 && isnan(minspline_curve_length(NULL)) && minspline_curve_corners(NULL, 0, NULL) == 0);
    minspline_curve_free(NULL);
}

int main(void) {
    minspline_curve *original = square(), *curve;
    EXPECT_OK(minspline_curve_copy(original, &curve));
    minspline_curve_free(original);
    three_sides_of_a_square_have_their_closed_forms(curve);
    no_more_is_written_than_there_is_room_for(curve);
    bad_calls_are_refused(curve);
    minspline_curve_free(curve);
    return finish();
}

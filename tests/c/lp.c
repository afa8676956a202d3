/* The Lp fits through the C interface. */
#include <string.h>

#include "expect.h"

static const double t[] = {0, 1, 2}, y[] = {0, 0, 1};

/* With one slope change of 1, f'' is (q + 1)/2 times the hat function to the power q - 1. */
static void closed_form(double p) {
    minspline_report report = minspline_default_report();
    minspline_spline *spline;
    double q = 1 + 1 / (p - 1), x = 0.25, value;
    EXPECT_OK(minspline_fit_lp(3, t, y, 2, p, NULL, &spline, &report));
    EXPECT_OK(minspline_eval(spline, 2, 1, &x, &value));
    EXPECT_NEAR(value, (q + 1) / 2 * pow(x, q - 1), 1e-14);
    EXPECT_NEAR(report.norm, pow((q + 1) / 2, 1 / q), 1e-14);
    EXPECT_NEAR(report.dual_bound, report.norm, 1e-14);
    minspline_free(spline);
}

static void export(void) {
    minspline_spline *spline, *cubic;
    double breaks[64], coefficients[256], x = 0.7, exact, close;
    EXPECT_OK(minspline_fit_lp(3, t, y, 2, 3, NULL, &spline, NULL));
    EXPECT_STATUS(minspline_to_pp(spline, breaks, coefficients), MINSPLINE_STATUS_WRONG_FORM);
    EXPECT_STATUS(minspline_to_cubic(spline, 0, &cubic, NULL), MINSPLINE_STATUS_BAD_ARGUMENT);
    EXPECT(cubic == NULL);
    EXPECT_STATUS(minspline_to_cubic(NULL, 1e-5, &cubic, NULL), MINSPLINE_STATUS_NULL_POINTER);
    EXPECT_OK(minspline_to_cubic(spline, 1e-5, &cubic, NULL));
    EXPECT(minspline_order(spline) == 0 && minspline_order(cubic) == 4);
    EXPECT_OK(minspline_eval(spline, 0, 1, &x, &exact));
    EXPECT_OK(minspline_eval(cubic, 0, 1, &x, &close));
    EXPECT_NEAR(close, exact, 1e-5);
    minspline_free(cubic);
    minspline_free(spline);
}

static void refused(int k, double p, int cone, int status, const char *words) {
    minspline_report report = minspline_default_report();
    minspline_spline *spline;
    EXPECT_STATUS(minspline_fit_lp_cone(3, t, y, k, p, cone, NULL, &spline, &report), status);
    EXPECT(spline == NULL && strstr(report.message, words) != NULL);
}

static void moments(void) {
    double weights[] = {1, 1, 1}, functions[] = {1, 1, 1, 0, 1, 2}, given[] = {1, 1.8}, values[3], multipliers[2];
    minspline_report report = minspline_default_report();
    int cone = MINSPLINE_CONE_NON_NEGATIVE;
    EXPECT_OK(minspline_fit_moments(3, weights, 2, functions, given, 2, cone, values, multipliers, &report));
    EXPECT_NEAR(values[2], 0.8, 1e-14);
    EXPECT_NEAR(multipliers[0] * given[0] + multipliers[1] * given[1], sqrt(0.68), 1e-14);
    EXPECT_NEAR(report.dual_bound, sqrt(0.68), 1e-14);
    EXPECT_STATUS(minspline_fit_moments(3, weights, 2, functions, given, 2, cone, NULL, NULL, NULL),
                  MINSPLINE_STATUS_NULL_POINTER);
    given[1] = 2.1;
    EXPECT_STATUS(minspline_fit_moments(3, weights, 2, functions, given, 2, cone, values, NULL, NULL),
                  MINSPLINE_STATUS_NO_SOLUTION);
    EXPECT_NEAR(values[2], 0.8, 1e-14);
}

int main(void) {
    const double powers[] = {1.1, 2, 3, 50, INFINITY};
    for (size_t i = 0; i < COUNT(powers); i++) closed_form(powers[i]);
    export();
    moments();
    refused(-1, 2, MINSPLINE_CONE_FREE, MINSPLINE_STATUS_BAD_ARGUMENT, "from 1 to 8");
    refused(2, 1, MINSPLINE_CONE_FREE, MINSPLINE_STATUS_BAD_ARGUMENT, "at least 1.001");
    refused(4, 2, MINSPLINE_CONE_FREE, MINSPLINE_STATUS_TOO_FEW_POINTS, "from 1 to 3");
    refused(2, 2, 7, MINSPLINE_STATUS_BAD_ARGUMENT, "MINSPLINE_CONE_");
    refused(2, 2, MINSPLINE_CONE_NON_POSITIVE, MINSPLINE_STATUS_NO_SOLUTION, "t[0] to t[2]");
    return finish();
}

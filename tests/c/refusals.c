/* Each illegal argument of the core calls has its status, its place and its message. */
#include <stdint.h>
#include <stdlib.h>

#include "expect.h"

static const double T[] = {0, 1, 2}, Y[] = {0, 1, 4};
static minspline_report report;
static minspline_spline *out;

#define EXPECT_REFUSAL(call, kind, place, words) expect_refusal(__LINE__, call, MINSPLINE_STATUS_##kind, place, words)

static void expect_refusal(int line, int status, int expected, ptrdiff_t place, const char *words) {
    expect_near_at(__FILE__, line, "the status", status, expected, 0);
    expect_near_at(__FILE__, line, "the report's status", report.status, expected, 0);
    expect_near_at(__FILE__, line, "the report's index", (double)report.index, (double)place, 0);
    expect_at(__FILE__, line, report.message, strstr(report.message, words) != NULL);
}

/* A fit that is to fail, and so must set its result to null. */
static int fit(size_t n, const double *t, const double *y, const minspline_options *options) {
    out = (minspline_spline *)&report;
    int status = minspline_fit_shape(n, t, y, options, &out, &report);
    EXPECT(out == NULL);
    return status;
}

#define ARRAY(...) ((const double[]){__VA_ARGS__})
#define OPTIONS(...) (&(minspline_options){.size = sizeof(minspline_options), __VA_ARGS__})

static void test_data(void) {
    EXPECT_REFUSAL(fit(0, NULL, NULL, NULL), TOO_FEW_POINTS, -1, "0 given, at least 2 needed");
    EXPECT_REFUSAL(fit(1, T, Y, NULL), TOO_FEW_POINTS, -1, "1 given, at least 2 needed");
    EXPECT_REFUSAL(fit(3, NULL, Y, NULL), NULL_POINTER, -1, "t is a null pointer");
    EXPECT_REFUSAL(fit(3, T, NULL, NULL), NULL_POINTER, -1, "y is a null pointer");
    EXPECT_REFUSAL(fit(2, T, (const double *)((uintptr_t)Y + 1), NULL), BAD_ARGUMENT, -1, "y is not aligned");
    EXPECT_REFUSAL(fit(SIZE_MAX / 8 + 2, T, Y, NULL), TOO_LARGE, -1, "too large");
    EXPECT_REFUSAL(fit(3, ARRAY(0, 2, 1.5), Y, NULL), UNSORTED, 2, "t[2] = 1.5 is less than t[1] = 2.0");
    EXPECT_REFUSAL(fit(3, ARRAY(0, 0, 1), Y, NULL), REPEATED, 1, "t[1] = 0.0 repeats t[0]");
    EXPECT_REFUSAL(fit(3, ARRAY(0, NAN, 1), Y, NULL), NOT_FINITE, 1, "t[1] = NaN");
    EXPECT_REFUSAL(fit(3, T, ARRAY(0, 1, -INFINITY), NULL), NOT_FINITE, 2, "y[2] = -inf");
    EXPECT_REFUSAL(fit(3, ARRAY(0, 1e-9, 1), ARRAY(0, 1e305, 0), NULL), UNREPRESENTABLE, -1, "choose other units");
    EXPECT_REFUSAL(minspline_fit_natural(3, T, Y, NULL, NULL, &report), NULL_POINTER, -1, "out is a null pointer");
}

static void test_options(void) {
    const int unknown[] = {0, 7}, concave[] = {-1, -1}, straight[] = {3, 3};
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.ends = 5)), BAD_OPTION, -1, "ends = 5");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.monotone = 2)), BAD_OPTION, -1, "monotone = 2");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.iteration = 4)), BAD_OPTION, -1, "iteration = 4");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.threads = -1)), BAD_OPTION, -1, "threads = -1");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.warm_start = -1)), BAD_OPTION, -1, "warm_start = -1");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.vector_path = 9)), BAD_OPTION, -1, "vector_path = 9");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.y_tolerance = -1)), BAD_OPTION, -1, "y_tolerance = -1");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.y_relative_tolerance = NAN)), BAD_OPTION, -1, "y_relative_tolerance = NaN");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.t_relative_tolerance = INFINITY)), BAD_OPTION, -1, "t_relative_tolerance");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.ends = 1, .left_slope = NAN)), BAD_OPTION, -1, "left_slope = NaN");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.ends = MINSPLINE_ENDS_PERIODIC)), NOT_PERIODIC, 2, "y[2] = 4.0");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.bends = unknown)), BAD_OPTION, 1, "bends[1] = 7");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.bends = concave)), NO_SOLUTION, 1, "changes by 2.0 at t[1]");
    EXPECT_REFUSAL(fit(3, T, Y, OPTIONS(.bends = straight, .ends = 1)), NO_SOLUTION, 0, "end slope given at t[0]");
    EXPECT_REFUSAL(minspline_fit_natural(3, T, Y, OPTIONS(.bends = concave), &out, &report), BAD_OPTION, -1,
                   "the natural fit does not take the option bends");
}

/* The older structs are allocated at their own size, so that valgrind sees any access beyond it. */
static void test_other_headers(void) {
    struct older_options { size_t size; int ends, monotone; double left_slope; } *older = malloc(sizeof *older);
    struct older_report { size_t size; int status, smoothness; } *brief = malloc(sizeof *brief);
    *older = (struct older_options){sizeof *older, MINSPLINE_ENDS_SLOPES, 0, 0.25};
    brief->size = sizeof *brief;
    EXPECT_OK(minspline_fit_natural(3, T, Y, (void *)older, &out, (void *)brief));
    EXPECT_NEAR(minspline_at(out, 1, 0, 0), 0.25, 1e-14);
    EXPECT_NEAR(minspline_at(out, 1, 0, 2), 0, 1e-14);
    EXPECT(brief->size == sizeof *brief && brief->smoothness == 2);
    minspline_free(out);
    EXPECT(minspline_fit_natural(1, T, Y, NULL, &out, (void *)brief) == brief->status && brief->status != 0);
    free(older), free(brief);

    struct { minspline_options known; double added; } newer = {{.size = sizeof newer}, 0};
    struct { minspline_report known; double added; } longer = {{.size = sizeof longer}, 7};
    EXPECT_OK(minspline_fit_shape(3, T, Y, &newer.known, &out, &longer.known));
    EXPECT(longer.known.smoothness == 2 && longer.added == 7);
    minspline_free(out);
    newer.added = 1;
    EXPECT_REFUSAL(fit(3, T, Y, &newer.known), BAD_OPTION, -1, "an option from a newer header");

    EXPECT_REFUSAL(fit(3, T, Y, &(minspline_options){0}), BAD_STRUCT_SIZE, -1, "minspline_default_options()");
    EXPECT_STATUS(minspline_fit_shape(3, T, Y, NULL, &out, &(minspline_report){0}), MINSPLINE_STATUS_BAD_STRUCT_SIZE);
}

static void test_queries(const minspline_spline *s) {
    double values[3];
    size_t count;
    EXPECT_REFUSAL(minspline_eval_outside(NULL, 0, 0, 3, T, values, &report), NULL_POINTER, -1, "spline is a null");
    EXPECT_REFUSAL(minspline_eval_outside(s, -1, 0, 3, T, values, &report), BAD_ARGUMENT, -1, "derivative = -1");
    EXPECT_REFUSAL(minspline_eval_outside(s, 0, 6, 3, T, values, &report), BAD_ARGUMENT, -1, "outside = 6");
    EXPECT_REFUSAL(minspline_eval_outside(s, 0, 0, 3, Y, values, &report), OUTSIDE_DOMAIN, 2,
                   "x[2] = 4.0 lies outside the domain, 0.0 to 2.0");
    EXPECT_REFUSAL(minspline_eval_outside(s, 0, 1, 2, ARRAY(0, NAN), values, &report), NOT_FINITE, 1, "x[1] = NaN");
    EXPECT_REFUSAL(minspline_eval_outside(s, 0, 3, 1, ARRAY(1e200), values, &report), UNREPRESENTABLE, 0, "overflows");
    EXPECT_REFUSAL(minspline_integral(s, 0, 3, values, &report), OUTSIDE_DOMAIN, 1, "3.0 lies outside");
    EXPECT_REFUSAL(minspline_solve(s, NAN, 0, NULL, NULL, &count, &report), BAD_ARGUMENT, -1, "level = NaN");
    EXPECT_REFUSAL(minspline_extrema(s, 0, NULL, NULL, NULL, NULL, &report), NULL_POINTER, -1, "count_out");
    EXPECT_REFUSAL(minspline_check(s, 3, T, Y, NULL, &(minspline_findings){0}, NULL, &report), BAD_STRUCT_SIZE, -1,
                   "minspline_default_findings()");
    EXPECT(minspline_eval_one(s, 0, -1, NULL, values) == MINSPLINE_STATUS_OUTSIDE_DOMAIN && isnan(values[0]));
}

static void test_import(void) {
    EXPECT_REFUSAL(minspline_import_pp(0, 1, T, Y, &out, &report), TOO_FEW_POINTS, -1, "too few");
    EXPECT_REFUSAL(minspline_import_pp(2, 0, T, Y, &out, &report), BAD_ARGUMENT, -1, "order = 0");
    EXPECT_REFUSAL(minspline_import_pp(2, 33, T, Y, &out, &report), BAD_ARGUMENT, -1, "from 1 to 32");
    EXPECT_REFUSAL(minspline_import_pp(2, 1, ARRAY(0, 1, 1), Y, &out, &report), REPEATED, 2, "breaks[2]");
    EXPECT_REFUSAL(minspline_import_pp(1, 2, T, ARRAY(0, NAN), &out, &report), NOT_FINITE, 1, "coefficients[1]");
}

static void test_texts(void) {
    const char *unknown = minspline_status_text(-1);
    EXPECT(strcmp(unknown, "unknown status") == 0 && strcmp(minspline_status_text(999), unknown) == 0);
    for (int status = 0; status <= MINSPLINE_STATUS_INTERNAL; status++)
        for (int other = -1; other < status; other++)
            EXPECT(strcmp(minspline_status_text(status), minspline_status_text(other)) != 0);
}

int main(void) {
    minspline_spline *spline;
    report = minspline_default_report();
    test_data();
    test_options();
    test_other_headers();
    test_import();
    test_texts();
    EXPECT_OK(minspline_fit_shape(3, T, Y, NULL, &spline, &report));
    EXPECT(report.status == 0 && report.index == -1 && report.message[0] == 0);
    test_queries(spline);
    minspline_free(spline);
    return finish();
}

/* Assertions for the C and C++ tests. A test ends with `return finish();`. */
#ifndef EXPECT_H
#define EXPECT_H

#include <math.h>
#include <minspline.h>
#include <stdio.h>

#define EXPECT(condition) expect_at(__FILE__, __LINE__, #condition, (condition) != 0)
#define EXPECT_NEAR(got, want, tolerance) expect_near_at(__FILE__, __LINE__, #got, got, want, tolerance)
#define EXPECT_STATUS(call, status) expect_near_at(__FILE__, __LINE__, #call, call, status, 0)
#define EXPECT_OK(call) EXPECT_STATUS(call, MINSPLINE_STATUS_OK)
#define COUNT(array) (sizeof(array) / sizeof *(array))

static int checks, failures;

static inline void expect_at(const char *file, int line, const char *what, int holds) {
    checks++;
    if (holds) return;
    failures++;
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, what);
}

static inline void expect_near_at(const char *file, int line, const char *what, double got, double want,
                                  double tolerance) {
    int holds = fabs(got - want) <= tolerance;
    expect_at(file, line, what, holds);
    if (!holds) fprintf(stderr, "    it is %.17g, not %.17g\n", got, want);
}

static inline int finish(void) {
    printf("%d checks, %d failed\n", checks, failures);
    return failures > 0 || checks == 0;
}

#endif

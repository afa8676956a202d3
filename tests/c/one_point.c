/* The one-point calls skip the guard where they can. They must still give the bits of the array call,
 * in any rounding mode and with subnormals flushed, and raise no flag. */
#include <fenv.h>
#include <stdlib.h>

#include "expect.h"

#ifdef __x86_64__
#include <xmmintrin.h>
#define FLUSH_SUBNORMALS() _mm_setcsr(_mm_getcsr() | 0x8040)
#else
#define FLUSH_SUBNORMALS()
#endif

enum { PIECES = 40, QUERIES = 600 };

static double draw(void) { return rand() / (double)RAND_MAX; }

static void compare(double width, double height) {
    double breaks[PIECES + 1] = {0}, rows[4 * PIECES], x[QUERIES], want[QUERIES], one[QUERIES], at[QUERIES];
    minspline_spline *spline;
    for (int i = 0; i < PIECES; i++) {
        breaks[i + 1] = breaks[i] + width * (0.01 + draw());
        for (int j = 0; j < 4; j++) rows[4 * i + j] = height * (draw() - 0.5) * (rand() % 4 != 0);
    }
    EXPECT_OK(minspline_from_pp(PIECES, 4, breaks, rows, &spline));
    for (int i = 0; i < QUERIES; i++)
        x[i] = i % 7 == 0 ? breaks[rand() % (PIECES + 1)] : breaks[PIECES] * (i % 5 ? i / (double)QUERIES : draw());

    for (int derivative = 0; derivative <= 4; derivative++) {
        size_t cursor = (size_t)-derivative;
        int failed = minspline_eval(spline, derivative, QUERIES, x, want);
        fesetround(FE_UPWARD);
        FLUSH_SUBNORMALS();
        feclearexcept(FE_ALL_EXCEPT);
        for (int i = 0; i < QUERIES; i++) {
            failed |= minspline_eval_one(spline, derivative, x[i], &cursor, &one[i]);
            at[i] = minspline_at(spline, derivative, MINSPLINE_OUTSIDE_ERROR, x[i]);
        }
        int flags = fetestexcept(FE_ALL_EXCEPT);
        fesetenv(FE_DFL_ENV);
        EXPECT(failed == 0 && flags == 0);
        EXPECT(memcmp(one, want, sizeof want) == 0 && memcmp(at, want, sizeof want) == 0);
    }
    minspline_free(spline);
}

int main(void) {
    double widths[] = {1e-310, 1e-90, 1e-5, 1, 1e19, 1e60}, heights[] = {1e-315, 1e-300, 1e-200, 1, 1e100};
    for (size_t i = 0; i < COUNT(widths); i++)
        for (size_t j = 0; j < COUNT(heights); j++) compare(widths[i], heights[j]);
    return finish();
}

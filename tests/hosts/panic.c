/* A panic becomes a status, and prints nothing. No input causes one, so this damages a spline. */
#define _GNU_SOURCE
#include <stdlib.h>
#include <unistd.h>

#include "../c/expect.h"

int main(void) {
    const double t[] = {0, 1, 2}, y[] = {0, 1, 4};
    double words[100], integral;
    minspline_report report = minspline_default_report();
    minspline_spline *spline;
    EXPECT_OK(minspline_fit_shape(3, t, y, NULL, &spline, NULL));
    size_t length = minspline_block_length(spline), too_short = 1;
    if (length > COUNT(words)) return 1;
    minspline_block_move(spline, words);

    FILE *heard = tmpfile();
    int errors = dup(STDERR_FILENO);
    setenv("RUST_BACKTRACE", "full", 1);
    dup2(fileno(heard), STDERR_FILENO);
    memcpy(words, &too_short, sizeof too_short);
    int status = minspline_integral((minspline_spline *)words, 0, 2, &integral, &report);
    dup2(errors, STDERR_FILENO);
    EXPECT_STATUS(status, MINSPLINE_STATUS_INTERNAL);
    EXPECT(isnan(integral) && strstr(report.message, "a fault inside minspline"));
    EXPECT(lseek(fileno(heard), 0, SEEK_END) == 0);
    fclose(heard);

    memcpy(words, &length, sizeof length);
    EXPECT_OK(minspline_integral((minspline_spline *)words, 0, 2, &integral, &report));
#ifdef BESIDE_OTHER_RUST
    int other_library_catches_its_panic(void);
    EXPECT(other_library_catches_its_panic());
#endif
    return finish();
}

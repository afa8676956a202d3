/* A C host of the Fortran routines, which must leave it as they found it. */
#define _GNU_SOURCE
#include <fenv.h>
#include <float.h>
#include <minspline_legacy.h>
#include <pthread.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __x86_64__
#include <xmmintrin.h>
#endif

#include "expect.h"

typedef minspline_real real;

struct results {
    real a[6], fx[4], pp[48], tx[12], sub[2], diag[2], b[2];
    int itmax, iflag, li;
};

/* Without arithmetic of its own. The last system has a subnormal solution. */
static void *call_all(void *target) {
    static const real t[] = {0, 0.1, 0.4, 0.7, 0.8, 1}, f[] = {19.05, 7.018, 3.419, 3.81, 4.706, 19.05};
    static const real d[] = {108.3, 13.3, 7.657, 62.76}, eps = 1e-8, sup[] = {1};
    static const real least = sizeof(real) == sizeof(float) ? FLT_MIN : DBL_MIN;
    static const struct results start = {.a = {0, 1, 1, 1, 1, 0}, .sub = {0, 1}, .diag = {3, 7}, .itmax = 25};
    const int m = 6, n = 4, two = 2;
    struct results *r = memcpy(target, &start, sizeof start);
    memcpy(__BLNK__.d, d, sizeof d);
    for (int i = 0; i <= n; i++) __BLNK__.id[i] = 1;
    zero_(r->a + 1, t + 1, &n, &r->itmax, &eps, &r->iflag, t, t + 5);
    comput_(r->a + 1, r->fx, &n, t + 1, t, t + 5);
    poly_(r->a, t, r->pp, &m, f, &r->li, r->tx);
    datafl_(r->tx, r->pp, &r->li, &m, &two);
    memcpy(r->b, &least, sizeof least);
    trid_(r->sub, r->diag, sup, r->b, &two);
    return NULL;
}

static struct results plain, got;

static int agrees(void) { return memcmp(&plain, &got, sizeof got) == 0; }

static void under_other_modes(void) {
    const int modes[] = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO, FE_TONEAREST};
    for (size_t i = 0; i < COUNT(modes); i++) {
        fesetround(modes[i]);
        feclearexcept(FE_ALL_EXCEPT);
        int traps = feenableexcept(FE_ALL_EXCEPT) == -1 ? 0 : FE_ALL_EXCEPT;
#ifdef __x86_64__
        const unsigned flush_to_zero = 0x8040, state = _mm_getcsr() | flush_to_zero;
        _mm_setcsr(state);
        call_all(&got);
        EXPECT(_mm_getcsr() == state);
#else
        call_all(&got);
#endif
        EXPECT(fegetround() == modes[i] && fegetexcept() == traps && !fetestexcept(FE_ALL_EXCEPT));
        fesetenv(FE_DFL_ENV);
        EXPECT(agrees());
    }
}

static void on_a_small_stack(void) {
    pthread_attr_t small;
    pthread_t thread;
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, 64 << 10);
    memset(&got, 0, sizeof got);
    EXPECT(pthread_create(&thread, &small, call_all, &got) == 0 && pthread_join(thread, NULL) == 0);
    EXPECT(agrees());
}

static int agrees_after_fork(void) {
    call_all(&got);
    return agrees();
}

/* COMMON is compiled large enough that the working memory has to come from the system. */
static int survives_without_memory(void) {
    enum { N = MINSPLINE_COMMON_SIZE - 1 };
    static real a[N], x[N + 2], sub[N], diag[N], b[N];
    for (int i = 0; i < N + 2; i++) x[i] = (real)i;
    for (int i = 0; i < N; i++) a[i] = b[i] = __BLNK__.d[i] = 1, diag[i] = 4, __BLNK__.id[i] = 1;
    const struct rlimit nothing = {0, 0};
    const real eps = 1e-8;
    int n = N, itmax = 25, iflag = 0;
    if (setrlimit(RLIMIT_AS, &nothing) != 0) return 0;
    zero_(a, x + 1, &n, &itmax, &eps, &iflag, x, x + N + 1);
    comput_(a, b, &n, x + 1, x, x + N + 1);
    trid_(sub, diag, a, b, &n);
    return iflag == 3 && a[0] == 1 && b[0] == 1;
}

static int holds_in_a_child(int (*check)(void)) {
    int status = 1;
    pid_t child = fork();
    if (child == 0) _exit(!check());
    return waitpid(child, &status, 0) == child && status == 0;
}

int main(void) {
    call_all(&plain);
    EXPECT(plain.iflag == 1 && plain.li == 8 && plain.b[0] > 0);
    EXPECT_NEAR(plain.tx[2], 0.244, 1e-3);
    under_other_modes();
    EXPECT(holds_in_a_child(agrees_after_fork));
    EXPECT(holds_in_a_child(survives_without_memory));
    on_a_small_stack();
    return finish();
}

/* Whatever the host's floating-point state, a call gives the same bits and leaves that state alone. */
#define _GNU_SOURCE
#include <fenv.h>
#if defined(__x86_64__)
#include <xmmintrin.h>
#endif

#include "sweep.h"

static const struct {
    const char *name;
    int traps, rounding, flushes, flags;
} STATES[] = {
    {"with no flag raised", 0, FE_TONEAREST, 0, 0},
    {"with every flag raised", 0, FE_TONEAREST, 0, FE_ALL_EXCEPT},
    {"with every trap", FE_ALL_EXCEPT, FE_TONEAREST, 0, 0},
    {"flushing subnormals", 0, FE_TONEAREST, 1, FE_INEXACT},
    {"rounding up", 0, FE_UPWARD, 0, 0},
    {"rounding down, with traps", FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW, FE_DOWNWARD, 0, FE_UNDERFLOW},
    {"rounding to zero and flushing", 0, FE_TOWARDZERO, 1, 0},
};
static size_t state;

/* Standard C has no word for flushing, or for the flag that a subnormal operand raises. */
#if defined(__x86_64__)
static uint64_t control_register(void) { return _mm_getcsr(); }
static void start_flushing(void) { _mm_setcsr(_mm_getcsr() | 0x8040); }
#elif defined(__aarch64__)
static uint64_t control_register(void) { return __builtin_aarch64_get_fpcr(); }
static void start_flushing(void) { __builtin_aarch64_set_fpcr(__builtin_aarch64_get_fpcr() | 1 << 24); }
#else
static uint64_t control_register(void) { return 0; }
static void start_flushing(void) {}
#endif

static int host_in_state(const entry_point *entry, const scene *s, results *r) {
    fesetenv(FE_DFL_ENV);
    feraiseexcept(STATES[state].flags);
    fesetround(STATES[state].rounding);
    int traps = feenableexcept(STATES[state].traps) == -1 ? 0 : STATES[state].traps;
    if (STATES[state].flushes) start_flushing();
    uint64_t control = control_register();
    int flags = fetestexcept(FE_ALL_EXCEPT);

    int status = entry->call(s, r);

    int is_kept = control_register() == control && fetestexcept(FE_ALL_EXCEPT) == flags &&
                  fegetround() == STATES[state].rounding && fegetexcept() == traps;
    fesetenv(FE_DFL_ENV);
    require(is_kept, "%s, the state changes", STATES[state].name);
    return status;
}

static void in_every_state(const entry_point *entry, const scene *s, outcome plain) {
    for (state = 0; state < COUNT(STATES); state++)
        require_same(attempt(host_in_state, entry, s), plain, STATES[state].name);
}

int main(void) { return sweep(in_every_state, ALL_SCENES); }

/* Switches between the host's floating-point state and the one that Rust code assumes:
 * round to nearest, no traps, no flushing. Rust may not do this itself, as its optimiser moves
 * arithmetic across such a switch. It cannot move any out of a function called from here. */

typedef void work(void *data, void *host);

#if defined(__x86_64__)
#include <xmmintrin.h>

/* Rust computes with SSE alone, so the x87 state needs no care. */
typedef unsigned int state;
enum { DEFAULT_MODES = 0x1f80, FLAGS = 0x3f };

static void enter(state *host) {
    *host = _mm_getcsr();
    if ((*host & ~(state)FLAGS) != DEFAULT_MODES) _mm_setcsr(DEFAULT_MODES);
}

/* Writing the register costs more than reading it, and most calls raise no new flag. */
static void leave(const state *host) {
    if (_mm_getcsr() != *host) _mm_setcsr(*host);
}
#else
#include <fenv.h>

typedef fenv_t state;

static void enter(state *host) {
    fegetenv(host);
    fesetenv(FE_DFL_ENV);
}

static void leave(const state *host) { fesetenv(host); }
#endif

void minspline_in_default_state(work *run, void *data) {
    state host;
    enter(&host);
    run(data, &host);
    leave(&host);
}

/* For callbacks. What they do to the state is the host's own doing, and is kept. */
void minspline_in_host_state(work *run, void *data, void *host) {
    leave(host);
    run(data, host);
    enter(host);
}

#if defined(__linux__)
/* Defined by the linker when it makes the shared or the static library, and not otherwise. */
extern work minspline_runtime_marker __attribute__((weak, visibility("hidden")));

int minspline_has_own_runtime(void) { return minspline_runtime_marker != 0; }
#endif

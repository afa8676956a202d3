/* Every entry point that computes goes through the guard. The linker sends the guard's shim here. */
#include "sweep.h"

void __real_minspline_in_default_state(void (*run)(void *, void *), void *data);

static long entries;

void __wrap_minspline_in_default_state(void (*run)(void *, void *), void *data) {
    entries++;
    __real_minspline_in_default_state(run, data);
}

static int counting_host(const entry_point *entry, const scene *s, results *r) {
    entries = 0;
    int status = entry->call(s, r);
    require(entry->guard != GUARDED || entries > 0, "it is not guarded");
    return status;
}

static void count_entries(const entry_point *entry, const scene *s, outcome plain) {
    require_same(attempt(counting_host, entry, s), plain, "called again");
}

int main(void) { return sweep(count_entries, 1); }

/* Each allocation of each call fails in turn. That gives a status, and leaks nothing. */
#include "failing_malloc.h"
#include "sweep.h"

static long successes, refusals;
static int recovers;

static int failing_host(const entry_point *entry, const scene *s, results *r) {
    fail_allocation_after(successes, recovers);
    int status = entry->call(s, r);
    refusals = stop_failing();
    return status;
}

static void fail_each(const entry_point *entry, const scene *s, outcome plain) {
    /* An iteration repeats its allocations, so beyond the first hundred a sample will do. */
    for (recovers = 0; recovers <= 1; recovers++) {
        for (successes = 0;; successes += 1 + successes / 100 * (successes / 8)) {
            long live = live_blocks();
            outcome got = attempt(failing_host, entry, s);
            require(live_blocks() == live, "a leak when allocation %ld fails", successes);
            if (got.status != MINSPLINE_STATUS_OUT_OF_MEMORY) require_same(got, plain, "when an allocation fails");
            if (refusals == 0) break;
        }
    }
}

int main(void) { return sweep(fail_each, ORDINARY_SCENES + 1); }

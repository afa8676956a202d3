#include "failing_malloc.h"

#include <errno.h>
#include <stddef.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
void *__libc_memalign(size_t, size_t);
void __libc_free(void *);

static long successes_left = -1, refusals, live;
static int fails_once;

void fail_allocation_after(long successes, int recovers) {
    successes_left = successes, fails_once = recovers, refusals = 0;
}

long stop_failing(void) {
    successes_left = -1;
    return refusals;
}

long live_blocks(void) { return live; }

static int refuses(void) {
    if (successes_left > 0) return __sync_fetch_and_sub(&successes_left, 1), 0;
    if (successes_left < 0) return 0;
    if (fails_once) successes_left = -1;
    errno = ENOMEM;
    return ++refusals > 0;
}

static void *counted(void *block) {
    __sync_fetch_and_add(&live, block != NULL);
    return block;
}

void *malloc(size_t size) { return refuses() ? NULL : counted(__libc_malloc(size)); }

void *calloc(size_t count, size_t size) { return refuses() ? NULL : counted(__libc_calloc(count, size)); }

void *realloc(void *block, size_t size) {
    if (!block) return malloc(size);
    return refuses() ? NULL : __libc_realloc(block, size);
}

int posix_memalign(void **block, size_t alignment, size_t size) {
    *block = refuses() ? NULL : counted(__libc_memalign(alignment, size));
    return *block ? 0 : ENOMEM;
}

void free(void *block) {
    __sync_fetch_and_sub(&live, block != NULL);
    __libc_free(block);
}

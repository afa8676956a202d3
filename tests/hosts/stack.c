/* No call takes a thread more than 64 KiB into its stack, what the thread itself needs included. */
#define _GNU_SOURCE
#include <pthread.h>
#include <stdio.h>

#include "sweep.h"

enum { STACK = 64 << 10, PAINT = 0xa5 };

/* Much larger, so that a call that takes too much is measured and not killed. */
static unsigned char memory[16 * STACK] __attribute__((aligned(4096)));
static size_t deepest;
static const char *deepest_call = "";

typedef struct {
    const entry_point *entry;
    const scene *s;
    results *r;
    int status;
} job;

static void *run(void *data) {
    job *j = data;
    j->status = j->entry->call(j->s, j->r);
    return NULL;
}

static int host_on_small_stack(const entry_point *entry, const scene *s, results *r) {
    job j = {entry, s, r, -1};
    pthread_attr_t attributes;
    pthread_t thread;
    memset(memory, PAINT, sizeof memory);
    pthread_attr_init(&attributes);
    pthread_attr_setstack(&attributes, memory, sizeof memory);
    if (pthread_create(&thread, &attributes, run, &j) == 0) pthread_join(thread, NULL);
    pthread_attr_destroy(&attributes);

    size_t depth = sizeof memory;
    while (memory[sizeof memory - depth] == PAINT) depth--;
    require(depth <= STACK, "it takes %zu bytes of stack", depth);
    if (depth > deepest) deepest = depth, deepest_call = entry->name;
    return j.status;
}

static void on_small_stack(const entry_point *entry, const scene *s, outcome plain) {
    require_same(attempt(host_on_small_stack, entry, s), plain, "on another thread");
}

int main(void) {
    int failed = sweep(on_small_stack, ALL_SCENES);
    printf("the deepest is minspline_%s, with %zu bytes of stack\n", deepest_call, deepest);
    return failed;
}

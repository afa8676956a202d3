/* Replaces glibc's allocator, in the program that links failing_malloc.c, by one that can fail. */
#ifndef FAILING_MALLOC_H
#define FAILING_MALLOC_H

/* Lets this many allocations succeed. Then one fails, and unless `recovers`, so do all the rest. */
void fail_allocation_after(long successes, int recovers);

/* Ends that, and returns how many have failed. */
long stop_failing(void);

/* The blocks that have been allocated and not freed. */
long live_blocks(void);

#endif

/* Timing for the benchmarks. Rivals take turns, so that a slow spell of the machine hits both. */
#ifndef RACE_H
#define RACE_H

/* This must come before every other header. */
#define _XOPEN_SOURCE 700
#include <minspline.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { ROUNDS = 15 };

typedef void job(void);

/* Work that is not timed, if a benchmark sets it. */
static job *before_each_run;

static inline void require(int status) {
    if (status == 0) return;
    fprintf(stderr, "%s\n", minspline_status_text(status));
    exit(1);
}

static inline double seconds_of(job *run) {
    struct timespec from, to;
    if (before_each_run) before_each_run();
    clock_gettime(CLOCK_MONOTONIC, &from);
    run();
    clock_gettime(CLOCK_MONOTONIC, &to);
    return (double)(to.tv_sec - from.tv_sec) + 1e-9 * (double)(to.tv_nsec - from.tv_nsec);
}

static inline int ascending(const void *left, const void *right) {
    double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static inline double median(double *values, size_t count) {
    qsort(values, count, sizeof *values, ascending);
    return values[count / 2];
}

/* The median nanoseconds an item, over at most ROUNDS runs. */
static inline double nanoseconds_each(job *run, double items, size_t rounds) {
    double times[ROUNDS];
    for (size_t round = 0; round < rounds; round++) times[round] = seconds_of(run);
    return 1e9 * median(times, rounds) / items;
}

/* Prints our median time an item, and the median ratio of their time to ours. A goal of 0 is none. */
static inline void race(const char *work, size_t n, job *ours, job *theirs, double items, double goal) {
    double times[ROUNDS], ratios[ROUNDS];
    for (size_t round = 0; round < ROUNDS; round++) {
        times[round] = seconds_of(ours);
        ratios[round] = seconds_of(theirs) / times[round];
    }
    double ratio = median(ratios, ROUNDS);
    printf("%-48s n=%-8zu %8.2f ns %7.2fx", work, n, 1e9 * median(times, ROUNDS) / items, ratio);
    if (goal > 0) printf("  goal %gx%s", goal, ratio < goal ? ", missed" : "");
    printf("\n");
}

#endif

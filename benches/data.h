/* The data of the benchmarks: uneven spacing, and either two slow waves or a random walk. */
#ifndef DATA_H
#define DATA_H

#include "race.h"

#include <math.h>

enum roughness { SMOOTH, ROUGH };

static inline void *array_of(size_t count, size_t size) {
    void *array = calloc(count, size);
    if (!array) require(MINSPLINE_STATUS_OUT_OF_MEMORY);
    return array;
}

static inline void make_data(enum roughness roughness, size_t count, double *t, double *y) {
    double at = 0, walk = 0;
    srand48(1);
    for (size_t i = 0; i < count; i++) {
        t[i] = at += 0.2 + 0.8 * drand48();
        walk += drand48() - 0.5;
        y[i] = roughness == ROUGH ? walk : sin(0.2 * at) + 0.3 * sin(0.07 * at);
    }
}

#endif

/* NACA four-digit sections from their formula. */
#ifndef NACA_H
#define NACA_H

#include <math.h>
#include <stddef.h>

/* The n points of a section 12% thick, with this camber at 40% of the chord, from the upper trailing
   edge round the nose to the lower. */
static inline void naca_section(double camber, size_t n, double *x, double *y) {
    for (size_t i = 0; i < n; i++) {
        double root = cos(acos(-1.0) * (double)i / (double)(n - 1)), s = root * root;
        double half = 0.2969 * fabs(root) - s * (0.1260 + s * (0.3516 - s * (0.2843 - 0.1036 * s)));
        double reach = s < 0.4 ? 0.4 : 0.6, behind = (s - 0.4) / reach;
        double side = copysign(0.6, root) * half, slope = atan(-2 * camber * behind / reach);
        x[i] = s - side * sin(slope);
        y[i] = camber * (1 - behind * behind) + side * cos(slope);
    }
}

#endif

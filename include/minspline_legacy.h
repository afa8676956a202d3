/* The 1985 routines ZERO, COMPUT, POLY, TRID and DATAFL for C and C++, in two forms.
 *
 * The re-entrant twins come with minspline.h. They take the 1985 arguments in doubles, then D and
 * ID; they print nothing, return a status, and need only `pkg-config minspline`:
 *
 *     minspline_legacy_zero   minspline_legacy_comput   minspline_legacy_poly
 *     minspline_legacy_trid   minspline_legacy_datafl
 *
 * The Fortran routines themselves are declared below by their link names, with blank COMMON. They
 * print through the Fortran runtime, and need `pkg-config minspline-legacy` (float) or
 * `minspline-legacy-r8` (double), whose flags set the macros to match the library. */
#ifndef MINSPLINE_LEGACY_H
#define MINSPLINE_LEGACY_H

#include "minspline.h"

#ifndef MINSPLINE_LEGACY_REAL
#define MINSPLINE_LEGACY_REAL float
#endif
#ifndef MINSPLINE_LEGACY_INTEGER
#define MINSPLINE_LEGACY_INTEGER int
#endif
#ifndef MINSPLINE_COMMON_SIZE
#define MINSPLINE_COMMON_SIZE 50
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef MINSPLINE_LEGACY_REAL minspline_real;
typedef MINSPLINE_LEGACY_INTEGER minspline_integer;

/* COMMON D(50),ID(50), under the name that gfortran and flang give it. */
extern struct minspline_common {
    minspline_real d[MINSPLINE_COMMON_SIZE];
    minspline_integer id[MINSPLINE_COMMON_SIZE];
} __BLNK__;

void zero_(minspline_real *a, const minspline_real *x, const minspline_integer *n,
           minspline_integer *itmax, const minspline_real *eps, minspline_integer *iflag,
           const minspline_real *tl, const minspline_real *tr);

void comput_(const minspline_real *a, minspline_real *fx, const minspline_integer *n,
             const minspline_real *x, const minspline_real *tl, const minspline_real *tr);

void poly_(const minspline_real *a, const minspline_real *t, minspline_real *pp,
           const minspline_integer *m, const minspline_real *f, minspline_integer *li,
           minspline_real *tx);

void trid_(minspline_real *sub, minspline_real *diag, const minspline_real *sup, minspline_real *b,
           const minspline_integer *n);

void datafl_(const minspline_real *tx, const minspline_real *pp, const minspline_integer *li,
             const minspline_integer *mm, const minspline_integer *jder);

#ifdef __cplusplus
}
#endif

#endif

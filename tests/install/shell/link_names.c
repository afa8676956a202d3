/* The convex spline through three points, by the Fortran link names. */
#include <minspline_legacy.h>

int main(void) {
    minspline_real t[] = {0, 1, 2}, a = 1, eps = 1e-8;
    minspline_integer n = 1, itmax = 25, iflag;
    __BLNK__.d[0] = 2;
    __BLNK__.id[0] = __BLNK__.id[1] = 1;
    zero_(&a, t + 1, &n, &itmax, &eps, &iflag, t, t + 2);
    return !(iflag == 1 && a > 2.999999 && a < 3.000001);
}

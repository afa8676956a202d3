"""Compares the Lp fits with solutions that share no method with them.

usage: oracles.py LIBMINSPLINE.so
"""

import ctypes as c
import sys

import clarabel
import mpmath as mp
import numpy as np
import scipy.sparse as sp
from scipy.interpolate import BSpline, make_interp_spline
from scipy.optimize import linprog

FREE, NON_NEGATIVE = 0, 1
NO_SOLUTION = 11
library = c.CDLL(sys.argv[1])
random = np.random.default_rng(1)
mp.mp.dps = 200


def pointer(array):
    return array.ctypes.data_as(c.c_void_p)


def fit(t, y, k, p, cone, x, derivative=0):
    """The status, and a derivative of the fit at x."""
    spline, values = c.c_void_p(), np.empty_like(x)
    arguments = c.c_size_t(len(t)), pointer(t), pointer(y), k, c.c_double(p), cone
    status = library.minspline_fit_lp_cone(*arguments, None, c.byref(spline), None)
    status = status or library.minspline_eval(spline, derivative, c.c_size_t(len(x)), pointer(x), pointer(values))
    library.minspline_free(spline)
    return status, values


def refined(t, cells):
    return np.r_[(t[:-1, None] + np.diff(t)[:, None] * np.arange(cells) / cells).ravel(), t[-1]]


def distance(values, exact):
    return abs(values - exact).max() / abs(exact).max()


def scipy_natural(t, y, k, x):
    ends = [(j, 0.0) for j in range(k, 2 * k - 1)]
    try:
        return make_interp_spline(t, y, 2 * k - 1, bc_type=(ends, ends) if ends else None)(x)
    except np.linalg.LinAlgError:
        return np.full_like(x, np.inf)


def exact_natural(t, y, k, x):
    """A polynomial of order k plus sum(c[i] |x - t[i]|^(2k - 1)), where c annihilates such polynomials."""
    t = [mp.mpf(point) for point in t]

    def row(point):
        return [abs(point - knot) ** (2 * k - 1) for knot in t] + [point**j for j in range(k)]

    sides = [[knot**j for knot in t] + [0] * k for j in range(k)]
    solution = mp.lu_solve([row(point) for point in t] + sides, list(y) + [0] * k)
    return np.array([float(mp.fdot(row(mp.mpf(point)), solution)) for point in x])


def check_natural():
    print("natural splines: the largest error, as a fraction of the curve's height")
    print("   k   from SciPy   graded: minspline      SciPy")
    for k in range(1, 9):
        t, y = np.cumsum(random.uniform(0.5, 1, 40)), random.normal(size=40)
        x = refined(t, 3)
        even = distance(fit(t, y, k, 2, FREE, x)[1], scipy_natural(t, y, k, x))
        ours = theirs = 0
        for t in (np.cumsum(10 ** random.uniform(-6, 0, 20)), 2.0 ** np.arange(-19, 1)):
            for y in (np.sin(3 * t), random.normal(size=20)):
                x = refined(t, 3)
                exact = exact_natural(t, y, k, x)
                ours = max(ours, distance(fit(t, y, k, 2, FREE, x)[1], exact))
                theirs = max(theirs, distance(scipy_natural(t, y, k, x), exact))
        print(f"{k:4} {even:12.0e} {ours:19.0e} {theirs:10.0e}")
        # SciPy's own error on the even mesh grows with k.
        assert even < 1e-14 * 10**k and ours < 1e-11


def cell_moments(t, k, grid):
    """The integral over each cell of each B-spline, scaled so that a k-th derivative gives the divided difference."""
    splines = (BSpline.basis_element(t[i : i + k + 1]).antiderivative() for i in range(len(t) - k))
    rows = np.array([np.diff(spline(np.clip(grid, t[i], t[i + k]))) for i, spline in enumerate(splines)])
    return rows / rows.sum(axis=1)[:, None]


def mean_derivatives(t, y, k):
    for j in range(1, k + 1):
        y = j * np.diff(y) / (t[j:] - t[:-j])
    return y


def least_energy(moments, means, widths, low, high):
    """The step function of least energy between two bounds."""
    unit = sp.identity(len(widths))
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    solution = clarabel.DefaultSolver(
        sp.diags(2 * widths).tocsc(),
        np.zeros_like(widths),
        sp.vstack([moments, unit, -unit]).tocsc(),
        np.r_[means, np.full_like(widths, high), np.full_like(widths, -low)],
        [clarabel.ZeroConeT(len(means)), clarabel.NonnegativeConeT(2 * len(widths))],
        settings,
    ).solve()
    assert str(solution.status) == "Solved"
    return np.array(solution.x)


def check_peak():
    """No step function has a lower peak. Outside the one stretch that the peak fixes, none has less energy."""
    worst, cells = 0, 200
    for trial in range(16):
        t, cone = np.cumsum(random.uniform(0.2, 1, 12)), trial % 2
        y = np.cumsum(np.cumsum(random.uniform(0.3, 1, 12)) * np.diff(t, prepend=0)) if cone else random.normal(size=12)
        grid = refined(t, cells)
        status, slopes = fit(t, y, 2, np.inf, cone, grid, 1)
        moments, means, widths = cell_moments(t, 2, grid), mean_derivatives(t, y, 2), np.diff(grid)
        ours = np.diff(slopes) / widths
        high = abs(ours).max()
        low, less = high * (cone - 1), 1 - 1e-5
        assert status == 0
        assert linprog(0 * widths, A_eq=moments, b_eq=means, bounds=(low * less, high * less)).status == 2

        is_between = np.minimum(ours - low, high - ours) > 1e-9 * high
        is_fixed = is_between.reshape(-1, cells).sum(axis=1) <= 1
        assert np.count_nonzero(np.diff(is_fixed, prepend=False, append=False)) == 2
        free = np.repeat(~is_fixed, cells)
        rows = moments[:, free][moments[:, free].sum(axis=1) > 1e-9]
        if free.any():
            theirs = least_energy(rows, rows @ ours[free], widths[free], low, high)
            worst = max(worst, np.dot(widths[free], ours[free] ** 2 - theirs**2) / np.dot(widths, ours**2))
    print(f"least peak: a quadratic program lowers the energy by at most {worst:.0e} of it")
    assert worst < 1e-5  # averaging our f'' over the cells leaves it this much to gain


def check_existence():
    """Where a linear program finds a positive step function, we find a curve; where none comes close, we say so."""
    counts = {0: 0, NO_SOLUTION: 0}
    for trial in range(120):
        k = 3 + trial % 3
        t = np.cumsum(random.uniform(0.2, 1, 14))
        means = y = 10 ** random.uniform(-4.5 / k, 0, 14 - k)
        for j in range(k, 0, -1):
            y = np.r_[0, np.cumsum(y * (t[j:] - t[:-j]) / j)]
        moments = cell_moments(t, k, refined(t, 60))
        misses = np.diag(means)
        costs = np.r_[np.zeros(moments.shape[1]), np.ones(2 * len(means))]
        miss = linprog(costs, A_eq=np.c_[moments, misses, -misses], b_eq=means).fun
        if not 1e-9 < miss < 1e-3:
            status = fit(t, y, k, 2, NON_NEGATIVE, t)[0]
            assert status == (0 if miss <= 1e-9 else NO_SOLUTION), (trial, status, miss)
            counts[status] += 1
    print(f"cones: {counts[0]} with a solution and {counts[NO_SOLUTION]} without, as the linear program has it")
    assert min(counts.values()) >= 20


check_natural()
check_peak()
check_existence()

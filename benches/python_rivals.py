"""Times the cubic and the bounded fits against SciPy, and against Clarabel on a finer grid.

usage: python_rivals.py LIBMINSPLINE.so
"""

import ctypes
import statistics
import sys
import time
from collections.abc import Callable
from functools import partial

import clarabel
import numpy as np
from numpy.typing import NDArray
from scipy import sparse
from scipy.interpolate import CubicSpline, PchipInterpolator

Array = NDArray[np.float64]
Job = Callable[[], object]

REFINEMENT = 16
LIBRARY = ctypes.CDLL(sys.argv[1])


def fit(name: str, *tables: tuple[Array, Array]) -> Job:
    """A call of a fit whose leading arguments are counts, abscissae and ordinates."""
    function = getattr(LIBRARY, f"minspline_fit_{name}")
    spline = ctypes.c_void_p()
    arguments: list[object] = []
    for t, y in tables:
        arguments += [ctypes.c_size_t(len(t)), t.ctypes.data_as(ctypes.c_void_p), y.ctypes.data_as(ctypes.c_void_p)]

    def run() -> None:
        if status := function(*arguments, None, ctypes.byref(spline), None):
            sys.exit(f"the {name} fit failed with status {status}")
        LIBRARY.minspline_free(spline)

    return run


def seconds(job: Job) -> float:
    start = time.perf_counter()
    job()
    return time.perf_counter() - start


def median_seconds(job: Job, rounds: int) -> float:
    return statistics.median(seconds(job) for _ in range(rounds))


class Data:
    """Uneven points: two slow waves, a smooth rise, and a random walk in a tight corridor."""

    def __init__(self, n: int, seed: int = 1) -> None:
        random = np.random.default_rng(seed)
        self.t = np.cumsum(random.uniform(0.2, 1, n))
        self.waves = np.sin(0.2 * self.t) + 0.3 * np.sin(0.07 * self.t)
        self.rise = self.waves + 0.25 * self.t
        self.walk = np.cumsum(random.normal(size=n))
        self.lower = self.walk - 10 ** random.uniform(-2, -0.5, n)
        self.upper = self.walk + 10 ** random.uniform(-2, -0.5, n)
        self.amounts = 10 ** random.uniform(-3, 0, n)

    def jobs(self) -> dict[str, Job]:
        t = self.t
        return {
            "strip": fit("strip_polygons", (t, self.walk), (t, self.lower), (t, self.upper)),
            "positive, 3 decades": fit("positive", (t, self.amounts)),
            "monotone, smooth rise": fit("monotone", (t, self.rise)),
            "monotone, waves": fit("monotone", (t, self.waves)),
            "monotone, steps over 3 decades": fit("monotone", (t, np.cumsum(self.amounts))),
        }


def quadratic_program(data: Data) -> Job:
    """The strip by second differences, with the bounds imposed only at the points of the grid."""
    n = len(data.t)
    x = np.interp(np.arange((n - 1) * REFINEMENT + 1) / REFINEMENT, np.arange(n), data.t)
    h = np.diff(x)
    turns = sparse.diags([1 / h[:-1], -1 / h[:-1] - 1 / h[1:], 1 / h[1:]], [0, 1, 2], shape=(len(x) - 2, len(x)))
    energy = sparse.triu(turns.T @ sparse.diags(4 / (h[:-1] + h[1:])) @ turns).tocsc()
    unit = sparse.identity(len(x), format="csr")
    rows = sparse.vstack([unit[::REFINEMENT], unit, -unit]).tocsc()
    limits = np.concatenate([data.walk, np.interp(x, data.t, data.upper), -np.interp(x, data.t, data.lower)])
    cones = [clarabel.ZeroConeT(n), clarabel.NonnegativeConeT(2 * len(x))]
    settings = clarabel.DefaultSettings()
    settings.verbose = False

    def run() -> None:
        solution = clarabel.DefaultSolver(energy, np.zeros(len(x)), rows, limits, cones, settings).solve()
        if "Solved" not in str(solution.status):
            sys.exit(f"Clarabel stopped with {solution.status}")

    return run


def race_cubic_fits(n: int) -> None:
    data = Data(n)
    for name, y in (("smooth", data.waves), ("rough", data.walk)):
        ours = fit("shape", (data.t, y))
        for rival in (partial(CubicSpline, data.t, y, bc_type="natural"), partial(PchipInterpolator, data.t, y)):
            ratio = statistics.median(seconds(rival) / seconds(ours) for _ in range(101))
            print(f"shape fit, {name}, {n} points: {ratio:.1f}x as fast as {rival.func.__name__}")


def main() -> None:
    race_cubic_fits(50)
    race_cubic_fits(10_000)
    small = [1e6 * median_seconds(Data(16, seed).jobs()["strip"], 21) for seed in range(50)]
    print(f"strip, 16 points, 50 problems: median {statistics.median(small):.1f} us, worst {max(small):.1f} (goal 50)")

    data = Data(10_000)
    jobs = data.jobs()
    ratio = seconds(quadratic_program(data)) / median_seconds(jobs["strip"], 15)
    print(f"strip, 10^4 points: {ratio:.0f}x as fast as Clarabel (goal 100x)")
    for name, y in (("monotone, smooth rise", data.rise), ("monotone, waves", data.waves)):
        pchip = partial(PchipInterpolator, data.t, y)
        ratio = statistics.median(seconds(pchip) / seconds(jobs[name]) for _ in range(101))
        print(f"{name}, 10^4 points: {ratio:.2f}x as fast as PCHIP (goal 1x)")

    for name, job in Data(1_000_000).jobs().items():
        few, many = 1e5 * median_seconds(jobs[name], 15), 1e3 * median_seconds(job, 3)
        print(f"{name}: {few:.0f} ns a point at 10^4, {many:.0f} at 10^6: {many / few:.2f}x (goal at most 2x)")


if __name__ == "__main__":
    main()

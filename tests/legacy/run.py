"""Builds callers of the 1985 routines in every kind, runs them, and checks what they print.

`make test-legacy` runs this, with BUILD, FC and FORTRAN_RUNTIME in the environment.
"""

import functools
import math
import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from types import SimpleNamespace

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SHARED = ROOT.parent / "shared"
BUILD = Path(os.environ["BUILD"]).resolve()
FC = os.environ["FC"]
IS_GNU = "flang" not in FC
LINK = [f"-L{BUILD}/lib", f"-Wl,-rpath,{BUILD}/lib", "-lminspline"]
REAL_8 = ("-fdefault-real-8", "-fdefault-double-8")
INTEGER_8 = ("-fdefault-integer-8",)
# Flags and COMMON size. An odd number of 4-byte REALs leaves a gap before 8-byte INTEGERs.
KINDS = [((), 50), (REAL_8, 23), (INTEGER_8, 1001), (REAL_8 + INTEGER_8, 300)]
PROGRAMS = {letter: BUILD / f"bin/minspline-appendix-{letter}" for letter in "ab"}
HEADING = [" ITERATION NUMBER AND RESIDUAL:", " QUADRATIC CONVERGENCE IS EXPECTED.", ""]
NUMBER = re.compile(r"-?\d*\.\d+(?:E[-+]\d+)?")

scratch = tempfile.TemporaryDirectory()
needs_shared = unittest.skipUnless((SHARED / "reference").is_dir(), "../shared is absent")


def tearDownModule():
    scratch.cleanup()


def new_folder():
    return Path(tempfile.mkdtemp(dir=scratch.name))


def link(compiler, *arguments):
    folder = new_folder()
    subprocess.run([compiler, *arguments, "-o", "program"], cwd=folder, check=True)
    return folder / "program"


@functools.cache
def routines(flags, size):
    folder, sources = new_folder(), sorted(ROOT.glob("fortran/legacy/*.F90"))
    subprocess.run([FC, "-w", *flags, f"-DMINSPLINE_COMMON_SIZE={size}", "-c", *sources], cwd=folder, check=True)
    return sorted(folder.glob("*.o"))


@functools.cache
def caller(name, flags, size):
    warnings = ["-Wall", "-Wextra", "-Werror", "-Wno-align-commons", "-Wno-unused-function"]
    strict = [*warnings, "-fcheck=bounds", "-ffpe-trap=invalid,zero,overflow"] if IS_GNU else ["-w"]
    options = [*flags, *strict, f"-DMINSPLINE_COMMON_SIZE={size}", f"-I{ROOT}/tests/fortran"]
    return link(FC, *options, HERE / name, *routines(flags, size), *LINK)


def run(*command, table=None, status=0):
    """Output goes to files, where a second buffer would reorder it."""
    folder = new_folder()
    if table is not None:
        (folder / "fort.3").write_text(table)
    with open(folder / "out", "w") as out, open(folder / "err", "w") as err:
        code = subprocess.run(command, cwd=folder, stdout=out, stderr=err, timeout=300, check=False).returncode
    texts = {name: (folder / name).read_text() if (folder / name).exists() else "" for name in ("out", "err", "fort.4")}
    assert code == status, f"status {code}\n{texts['out'][-2000:]}{texts['err'][-4000:]}"
    return SimpleNamespace(out=texts["out"], err=texts["err"], plot=texts["fort.4"])


def table_of(points):
    return f"{len(points)}\n" + "".join(f"{t} {f}\n" for t, f in points)


class Case(unittest.TestCase):
    def assert_same_listing(self, got, want):
        """The same words and widths, and numbers that agree to the last printed place or to rounding."""
        self.assertEqual(got.count("\n"), want.count("\n"))
        for line, wanted in zip(got.splitlines(), want.splitlines()):
            self.assertEqual((len(line), NUMBER.sub("", line).split()), (len(wanted), NUMBER.sub("", wanted).split()))
            for number, expected in zip(NUMBER.findall(line), NUMBER.findall(wanted)):
                digits, _, exponent = expected.partition("E")
                last_place = 10.0 ** (int(exponent or 0) - len(digits.partition(".")[2]))
                close = math.isclose(float(number), float(expected), rel_tol=1e-9, abs_tol=1.1 * last_place + 1e-11)
                self.assertTrue(close, f"{line!r}, not {wanted!r}")


class Routines(Case):
    def residuals(self, lines, title):
        start = lines.index(title) + 1
        self.assertEqual(lines[start : start + 3], HEADING)
        steps = lines[start + 3 : start + 9]
        for step, line in enumerate(steps, 1):
            self.assertRegex(line, rf"^{step:5}   0\.\d{{6}}E[-+]\d\d$")
        return [float(line.split()[1]) for line in steps]

    def test_published_figures_in_every_kind(self):
        plot = """7
  0.0000   0.000000000E+00
  0.5000  -0.187500000E+00
  1.0000   0.000000000E+00
  1.5000   0.500000000E+00
  2.0000   0.100000000E+01
  2.5000   0.150000000E+01
  3.0000   0.200000000E+01
3
  0.0000  -0.500000000E+00
  0.5000  -0.125000000E+00
  1.0000   0.100000000E+01
2
  0.0000   0.000000000E+00
  1.0000   0.000000000E+00
3
-100.0000   0.200000000E+01
450.0000   0.200000000E+01
1000.0000   0.200000000E+01
"""
        for flags, size in KINDS:
            with self.subTest(flags=flags, size=size):
                result = run(caller("published.F90", flags, size))
                lines = result.out.splitlines()
                self.assertEqual((result.err, lines[0], lines[-1]), ("", "table 3.1", "end"))
                newton = [18.5805, 8.45373, 2.92670, 0.491404, 1.42848e-2, 1.10297e-5]
                for got, want in zip(self.residuals(lines, "table 3.1"), newton, strict=True):
                    self.assertAlmostEqual(got / want, 1, delta=1e-5 if REAL_8[0] in flags else 1e-3)
                two_digits = [float(f"{got:.1e}") for got in self.residuals(lines, "table 4.1")]
                self.assertEqual(two_digits, [1.3, 0.67, 0.25, 0.042, 1.2e-3, 8.8e-7])
                self.assert_same_listing(re.sub(r"(?m)^ +(\d+)$", r"\1", result.plot), plot)

    def test_bad_input_in_every_kind(self):
        for flags, size in KINDS:
            with self.subTest(flags=flags, size=size):
                result = run(caller("bad_input.F90", flags, size))
                lines = result.err.splitlines()
                self.assertEqual((len(lines), result.plot), (2 * 49, ""), result.err)
                for announcement, message in zip(lines[::2], lines[1::2]):
                    routine, words = announcement[1:].split(": ", 1)
                    self.assertRegex(message, f"^minspline: {routine}: .*{re.escape(words)}")

    def test_another_common_size_gets_one_warning_and_one_routine_can_be_replaced(self):
        archive = new_folder() / "routines.a"
        subprocess.run(["ar", "rcs", archive, *routines(*KINDS[0])], check=True)
        result = run(link(FC, HERE / "other_common.f", archive, *LINK))
        self.assertRegex(result.err, r"\Aminspline: ZERO: warning: ID is all zeros.*-DMINSPLINE_COMMON_SIZE.*\n\Z")
        self.assertTrue(result.out.endswith("own TRID\n"))

    def test_a_c_host_is_left_as_it_was(self):
        for flags, real in (((), "float"), (REAL_8, "double")):
            with self.subTest(real=real):
                size = 200_000
                macros = [f"-DMINSPLINE_LEGACY_REAL={real}", f"-DMINSPLINE_COMMON_SIZE={size}"]
                options = ["-std=c99", "-Wall", "-Wextra", "-Werror", f"-I{ROOT}/include", f"-I{ROOT}/tests/c", *macros]
                libraries = [*LINK, *os.environ["FORTRAN_RUNTIME"].split(), "-lm", "-pthread"]
                result = run(link("cc", *options, HERE / "guest.c", *routines(flags, size), *libraries))
                self.assertEqual(re.findall(r"(\w+): out of memory", result.err), ["ZERO", "COMPUT", "TRID"])

    @unittest.skipUnless(IS_GNU, "one compiler is enough for this slow check")
    def test_valgrind_finds_nothing(self):
        for name in ("published.F90", "bad_input.F90"):
            run("valgrind", "--quiet", "--leak-check=full", "--error-exitcode=9", caller(name, *KINDS[0]))

    def test_the_shared_library_has_none_of_the_1985_names(self):
        names = run("nm", "--dynamic", "--format=just-symbols", BUILD / "lib/libminspline.so").out.split()
        self.assertIn("minspline_f77_zero", names)
        self.assertFalse({"zero_", "comput_", "poly_", "trid_", "datafl_", "__BLNK__"} & set(names))

    @needs_shared
    def test_random_calls_equal_the_1985_listing(self):
        source = [*REAL_8, f"-I{ROOT}/tests/fortran", HERE / "random_calls.F90"]
        old = run(link(FC, "-w", *source, SHARED / "reference/routines.f")).out.split("trial ")
        new = run(link(FC, *source, *routines(REAL_8, 50), *LINK)).out.split("trial ")
        for got, want in zip(new, old, strict=True):
            # After a breakdown the original goes on from NaN, and may even find its way back.
            if "broke down" in want or "NaN" in want:
                self.assertIn("broke down", got)
                got, want = got.split(HEADING[0])[0], want.split(HEADING[0])[0]
            self.assert_same_listing(got, want)
        self.assertGreater(sum("stopped    1" in trial for trial in new), 100)


class AppendixPrograms(Case):
    def test_any_number_of_points(self):
        for program in PROGRAMS.values():
            for points, curve in ((2, lambda t: t), (3, lambda t: t), (100_001, math.exp)):
                with self.subTest(program=program.name, points=points):
                    abscissae = [i / (points - 1) for i in range(points)]
                    result = run(program, table=table_of([(t, curve(t)) for t in abscissae]))
                    self.assertEqual(result.err, "")
                    self.assertNotIn("*", result.out)
                    count, *samples = result.plot.splitlines()
                    self.assertEqual((int(count), len(samples)), (201, 201))
                    for x, y in (map(float, line.split()) for line in samples):
                        self.assertAlmostEqual(y, curve(x), delta=1e-8)

    def test_bad_tables(self):
        for table, words in (
            (None, "fort.3 must hold"),
            ("1\n0 0\n", "at least 2"),
            ("3\n0 0\n1 1\n", "cannot read all"),
            ("3\n0 0\n1 1 /\n", "point 3 .* missing"),
            ("3\n0 0\n1 NaN\n2 0\n", "point 2 .* not finite"),
            ("3\n0 0\n1 1\n1 2\n", "point 3 .* repeats"),
            ("3\n0 0\n2 1\n1 2\n", "point 3 .* smaller"),
        ):
            for program in PROGRAMS.values():
                result = run(program, table=table, status=1)
                self.assertRegex(result.err, words)
                self.assertEqual((result.out, result.plot), ("", ""))

    @needs_shared
    def test_listings_equal_those_of_1985(self):
        for letter, program in PROGRAMS.items():
            sources = [SHARED / "reference" / name for name in (f"appendix_{letter}.f", "routines.f")]
            original = link(FC, "-w", *REAL_8, *sources)
            for path in sorted(SHARED.glob("data/tables/*.txt")):
                with self.subTest(program=program.name, table=path.stem):
                    table = table_of([line.split() for line in path.read_text().splitlines() if line])
                    got, want = run(program, table=table), run(original, table=table)
                    self.assert_same_listing(got.out, want.out)
                    # Where the original's abscissa overflows its field, ours is wider.
                    self.assert_same_listing(re.sub(r"(?m)^\d{4,}\.\d{4}", "*" * 8, got.plot), want.plot)
                    self.assertEqual("did not converge" in got.err, "ERROR CODE =     2" in want.out)


if __name__ == "__main__":
    unittest.main(verbosity=2)

"""What the command line reads and writes, as other programs see it.

usage: other_programs.py MINSPLINE
"""

import json
import os
import pty
import re
import subprocess
import sys
import tempfile
import time
import unittest
from pathlib import Path
from xml.etree import ElementTree

import ezdxf
import numpy as np
from scipy.interpolate import BSpline

PROGRAM = Path(sys.argv.pop(1)).resolve()
DATA = Path(__file__).resolve().parents[2] / "docs" / "data"
NACA_2412 = (DATA / "naca2412.dat").read_text().split("\n", 1)[1]
AWKWARD_TITLE = '<script>&amp; "Größe" ^J \\P ]]> 翼'

# Reads a deck as the 1985 programs do, and writes it in full and in the format of their plot file.
ECHO = """
double precision t(99), f(99)
read (*, *) m
read (*, *) (t(i), f(i), i = 1, m)
write (*, '(2es26.17e3)') (t(i), f(i), i = 1, m)
write (0, *) m
write (0, '(f8.4, e18.9)') (t(i), f(i), i = 1, m)
end
"""


class InFolder(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def call(self, command, text=""):
        done = subprocess.run(command, input=text, cwd=self.folder, capture_output=True, encoding="utf-8", timeout=60, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)
        return done

    def minspline(self, arguments, text):
        return self.call([PROGRAM, *arguments.split()], text).stdout

    def rows(self, arguments, text):
        return np.loadtxt(self.minspline(arguments, text).splitlines())


class Xfoil(InFolder):
    def test_it_loads_the_section_and_finds_its_thickness_and_camber(self):
        for title in ["NACA 2412", "2412", "# 1 2", "T 1", "1.0, 2.0 wing", AWKWARD_TITLE]:
            with self.subTest(title):
                self.minspline("curve - -n 161 -o wing.dat", f"# {title}\n{NACA_2412}")
                said = self.call(["xfoil"], "PLOP\nG\n\nLOAD wing.dat\nQUIT\n").stdout
                self.assertIn("Labeled airfoil file", said)
                self.assertIn("Counterclockwise ordering", said)
                self.assertRegex(said, r"input coordinate points: *161\n")
                thickness, camber = (float(re.search(rf"Max {name} *= *(\S+)", said)[1]) for name in ["thickness", "camber"])
                self.assertAlmostEqual(thickness, 0.12, delta=3e-4)
                # XFOIL measures from the line to the furthest point, which lies above the formula's.
                self.assertAlmostEqual(camber, 0.02, delta=2e-3)


class Ezdxf(InFolder):
    def test_it_reads_back_the_same_curve(self):
        for flags in ["", "--closed --corner-angle 60", "--scale 250"]:
            with self.subTest(flags):
                text = f"{AWKWARD_TITLE}\n{NACA_2412}"
                self.minspline(f"curve - -o wing.dxf {flags}", text)
                curve = json.loads(self.minspline(f"curve - -f json {flags}", text))
                drawing = ezdxf.readfile(self.folder / "wing.dxf")
                audit = drawing.audit()
                self.assertEqual((audit.errors, audit.fixes), ([], []))
                (spline,) = drawing.modelspace()
                self.assertEqual(list(spline.knots), curve["knots"])
                self.assertEqual([list(point[:2]) for point in spline.control_points], curve["control_points"])
                drawn = [point.xyz[:2] for point in spline.construction_tool().points(curve["parameters"])]
                np.testing.assert_allclose(drawn, curve["points"], rtol=0, atol=1e-12 * curve["length"])

    def test_the_title_is_one_line_of_ascii(self):
        code, title, *rest = self.minspline("curve - -f dxf", f"{AWKWARD_TITLE}\n{NACA_2412}").splitlines()
        self.assertEqual((code, rest[:2]), ("999", ["  0", "SECTION"]))
        self.assertTrue(title.isascii())
        self.assertEqual(ezdxf.decode_dxf_unicode(title), AWKWARD_TITLE)


class Scipy(InFolder):
    def test_the_bspline_is_the_sampled_curve(self):
        radiochemical, peak = (DATA / "radiochemical.csv").read_text(), "0 0\n1 1\n2 3\n3 1\n4 0\n"
        for method, text in [("shape", radiochemical), ("monotone", radiochemical), ("quartic", peak), ("rational", peak)]:
            with self.subTest(method):
                spline = json.loads(self.minspline(f"fit - -m {method} -f bspline", text))
                t, y = self.rows(f"fit - -m {method}", text).T
                weights = np.array(spline["weights"] or [1.0] * len(spline["coefficients"]))
                above, below = (BSpline(spline["knots"], c, spline["degree"])(t) for c in [weights * spline["coefficients"], weights])
                np.testing.assert_allclose(above / below, y, rtol=0, atol=1e-12)


class Fortran(InFolder):
    def test_a_deck_is_read_and_a_plot_file_written_as_fortran_does(self):
        (self.folder / "echo.f90").write_text(ECHO)
        self.call([os.environ.get("FC", "gfortran"), "echo.f90", "-o", "echo"])
        for deck in [
            "4 points\n-1,1.0d-3, 2*0.,\n1. , 1.0-100 2\n,-2.5+2 / 7 7\n",
            "3\n\n-.25\t9.9999999996 1*.5 1Q2\n+1.25,-1.234567891e+101\n",
        ]:
            with self.subTest(deck):
                echo = self.call(["./echo"], deck)
                points = np.loadtxt(echo.stdout.splitlines())
                arguments = f"fit - -m lp -k 1 -n {len(points)}"
                np.testing.assert_array_equal(self.rows(arguments, deck), points)
                self.assertEqual(self.minspline(f"{arguments} -f 1985", deck), echo.stderr)


class Xml(InFolder):
    def test_a_plot_is_well_formed_and_its_words_are_only_text(self):
        for command in ["fit", "curve"]:
            self.minspline(f"{command} - --plot p.svg", f"{AWKWARD_TITLE}\x0b\ufffe\n<a>,b&\n0,0\n1,1\n2,0\n")
            elements = list(ElementTree.parse(self.folder / "p.svg").iter())
            self.assertLessEqual({AWKWARD_TITLE, "<a>", "b&"}, {element.text for element in elements})
            tags = {element.tag.split("}")[1] for element in elements}
            self.assertEqual(tags, {"svg", "title", "rect", "text", "path", "clipPath", "g"})


class Terminal(unittest.TestCase):
    def said_while_reading_slowly(self, reader, writer):
        command, environment = [PROGRAM, "fit", "-", "-q", "-o", os.devnull], {**os.environ, "TERM": "xterm"}
        with subprocess.Popen(command, stdin=subprocess.PIPE, stderr=writer, env=environment) as program:
            # More than a pipe holds, so the program is reading by the time that this is through.
            program.stdin.write(b"0 0\n" + b" " * 2**20)
            program.stdin.flush()
            time.sleep(0.5)
            program.stdin.write(b"\n1 1\n")
        self.assertEqual(program.returncode, 0)
        os.write(writer, b".")
        said = b""
        while not said.endswith(b"."):
            said += os.read(reader, 4096)
        os.close(reader)
        os.close(writer)
        return said

    def test_progress_shows_only_on_a_terminal(self):
        self.assertIn(b"reading 1.00 MiB", self.said_while_reading_slowly(*pty.openpty()))
        self.assertEqual(self.said_while_reading_slowly(*os.pipe()), b".")


if __name__ == "__main__":
    unittest.main()

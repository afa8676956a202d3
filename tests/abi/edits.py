"""The comparison must pass additions and fail changes. It is tried here on a small library."""

import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

COMPARE = Path(__file__).resolve().parents[2] / "tools/abi/compare.py"
SOURCES = {
    "minspline.h": """#include <stddef.h>
#define MINSPLINE_LIMIT 8
typedef enum minspline_side { MINSPLINE_LEFT = 0, MINSPLINE_RIGHT = 1 } minspline_side;
typedef struct minspline_sized { size_t size; int first; double last; } minspline_sized;
typedef struct minspline_plain { int only; } minspline_plain;
typedef double (*minspline_callback)(double x);
int minspline_call(size_t n, const double *t);
""",
    "minspline_legacy.h": '#include "minspline.h"\n',
    "library.c": "void minspline_call(void) {}\n",
    "module.f90": """module minspline
  integer, parameter :: limit = 8
  type :: settings
    integer :: threads
  contains
    procedure :: fit
  end type
contains
  pure subroutine fit(self, t, stat)
    class(settings), intent(in) :: self
    real, intent(in) :: t(:)
    integer, intent(out), optional :: stat
  end subroutine
end module
""",
}
ADDITIONS = [
    [("double last;", "double last; int more;"), ("RIGHT = 1", "RIGHT = 1, MINSPLINE_BOTH = 2")],
    [("void minspline_call", "void minspline_new(void) {}\nvoid minspline_call"), ("size_t n", "size_t count")],
    [("t, stat)", "t, stat, more)"), (":: stat", ":: stat, more"), (":: threads", ":: threads, passes")],
]
CHANGES = [
    [("LIMIT 8", "LIMIT 9")],
    [("RIGHT = 1", "RIGHT = 2")],
    [("int first; double last;", "double last; int first;")],
    [("int first;", "float first;")],
    [("int only;", "int only, more;")],
    [("(double x)", "(float x)")],
    [("size_t n", "int n")],
    [("void minspline_call", "void minspline_other")],
    [("limit = 8", "limit = 9")],
    [(":: threads", ":: passes, threads")],
    [("procedure :: fit", "procedure, private :: fit")],
    [("pure ", "")],
    [("t(:)", "t(:, :)")],
    [("real,", "real(8),")],
    [(", optional", "")],
    [("t, stat)", "t, stat, u)"), ("t(:)", "t(:), u")],
    [("t, stat)", "t, more, stat)"), (":: stat", ":: stat, more")],
]


class Comparison(unittest.TestCase):
    def compare(self, folder, edits, *options):
        for name, text in SOURCES.items():
            for old, new in edits:
                text = text.replace(old, new)
            (folder / name).write_text(text)
        subprocess.run(["cc", "-shared", "library.c", "-o", "library.so"], cwd=folder, check=True)
        subprocess.run(["gfortran", "-fsyntax-only", "module.f90"], cwd=folder, check=True)
        command = [sys.executable, COMPARE, *options, "baseline", ".", "library.so", "minspline.mod"]
        done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
        self.assertEqual(done.stderr, "")
        return done.returncode

    def test_edits(self):
        with tempfile.TemporaryDirectory() as folder:
            self.assertEqual(self.compare(Path(folder), [], "--rewrite"), 0)
            for edits in ADDITIONS + CHANGES:
                with self.subTest(edits=edits):
                    self.assertEqual(self.compare(Path(folder), edits), int(edits in CHANGES))


if __name__ == "__main__":
    unittest.main()

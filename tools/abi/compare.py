"""Compares the interface with the baseline. Additions pass; a fact that no longer holds fails.

usage: compare.py [--rewrite] BASELINE INCLUDE_DIRECTORY SHARED_LIBRARY MODULE_FILE
"""

import sys
from pathlib import Path

from c_facts import header_facts, library_facts
from fortran_facts import Module


def main(baseline: Path, include: Path, library: Path, module: Path, *, rewrite: bool) -> int:
    facts = {*library_facts(library), *header_facts(include), *Module(module).facts()}
    if rewrite:
        baseline.write_text("".join(f"{fact}\n" for fact in sorted(facts)))
    promised = set(baseline.read_text().splitlines())
    for fact in sorted(promised - facts):
        print(f"no longer true: {fact}")
    print(f"{len(promised & facts)} facts hold, {len(promised - facts)} broken, {len(facts - promised)} new")
    return 0 if promised and promised <= facts else 1


if __name__ == "__main__":
    paths = [Path(argument) for argument in sys.argv[1:] if argument != "--rewrite"]
    sys.exit(main(*paths, rewrite="--rewrite" in sys.argv) if len(paths) == 4 else __doc__)

"""Holds the manual to the code.

Each snippet must be an excerpt of a program or project that the tests build and run, where a line of
`...` skips ahead. The command line's tests run the `console` blocks, and CI the README's make commands.
Each link must lead somewhere, and each C function must be named on some page.
"""

import re
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
PROGRAM_DIRECTORIES = ["c_examples", "fortran/examples", "fortran/demo", "tests"]
SUFFIXES = {
    "c": {".c"},
    "cpp": {".cpp", ".hpp"},
    "fortran": {".f", ".f90", ".F90"},
    "cmake": {".txt"},
    "make": {""},
    "sh": {".sh"},
    "toml": {".toml"},
}


def squeezed(text):
    return " ".join(text.split())


def programs(language):
    paths = (path for directory in PROGRAM_DIRECTORIES for path in (ROOT / directory).rglob("*"))
    return [squeezed(path.read_text()) for path in paths if path.is_file() and path.suffix in SUFFIXES[language]]


def is_excerpt(snippet, program):
    position = 0
    for part in re.split(r"^\s*\.\.\.\s*$", snippet, flags=re.MULTILINE):
        position = program.find(squeezed(part), position)
        if position < 0:
            return False
    return True


def stray_snippets(page):
    for language, snippet in re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(), re.MULTILINE | re.DOTALL):
        if language in SUFFIXES and not any(is_excerpt(snippet, program) for program in programs(language)):
            yield f"no tested program contains the snippet that starts {snippet.splitlines()[0]!r}"
        if language == "rust" and f'{page.relative_to(ROOT)}")' not in (ROOT / "src/lib.rs").read_text():
            yield "its Rust snippets are not among the doc tests in src/lib.rs"


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page):
    for name, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
        target = page.parent / name if name else page
        if not target.exists() or anchor and anchor not in anchors(target):
            yield f"the link to {name}#{anchor} leads nowhere"


def unmentioned_functions():
    manual = set(re.findall(r"\w+", " ".join(page.read_text() for page in PAGES)))
    declared = re.findall(r"^\w[\w *]*?\b(minspline_\w+)\(", (ROOT / "include/minspline.h").read_text(), re.MULTILINE)
    return [f"no page names {name}" for name in declared if name not in manual]


def unlisted_pages():
    readme = PAGES[0].read_text()
    return [f"README.md does not list {page.name}" for page in PAGES[1:] if f"(docs/{page.name})" not in readme]


faults = [f"{page.name}: {fault}" for page in PAGES for fault in [*stray_snippets(page), *broken_links(page)]]
faults += unmentioned_functions() + unlisted_pages()
print(*faults, f"{len(PAGES)} pages, {len(faults)} faults", sep="\n")
sys.exit(bool(faults))

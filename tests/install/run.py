"""Installs minspline in each way, and builds and runs a small project outside the checkout.

`make test-install` runs this, with MAKE in the environment. The programs fail if their fit is wrong.
"""

import functools
import os
import re
import shlex
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
MAKE = [*shlex.split(os.environ["MAKE"]), "-s", "-C", ROOT]
# Shared by all the builds here, so that the dependencies compile once.
CARGO_TARGET = ROOT / "build/install-target"
NO_FORTRAN = {"FC": "/nonexistent/fortran"}
EXAMPLES = {
    "main.c": "c_examples/first_fit.c",
    "main.cpp": "c_examples/owners.cpp",
    "main.f90": "fortran/examples/first_fit.f90",
    "old.f": "fortran/demo/demo.f",
}

scratch_directory = tempfile.TemporaryDirectory()
SCRATCH = Path(scratch_directory.name)
# A user's shell: nothing of this make, and the least optimisation, as four builds of the crate follow.
SHELL = {name: value for name, value in os.environ.items() if not name.startswith(("MAKE", "MFLAGS", "LD_LIBRARY"))} | {
    "PATH": f"{ROOT}/build/python/bin:{os.environ['PATH']}",
    "PKG_CONFIG_PATH": f"{SCRATCH}/prefix/lib/pkgconfig",
    "CMAKE_PREFIX_PATH": f"{SCRATCH}/prefix",
    "CARGO_TARGET_DIR": str(CARGO_TARGET),
    "CARGO_PROFILE_DEV_OPT_LEVEL": "0",
    "CARGO_PROFILE_DEV_DEBUG": "false",
    "CARGO_INCREMENTAL": "0",
}


def tearDownModule():
    scratch_directory.cleanup()


def run(*command, cwd=SCRATCH, env=SHELL, text=None):
    done = subprocess.run(command, cwd=cwd, env=env, input=text, capture_output=True, text=True, check=False)
    assert done.returncode == 0, f"{command}: status {done.returncode}\n{done.stdout[-4000:]}{done.stderr[-4000:]}"
    return done


def make(*arguments):
    run(*MAKE, *arguments, env=os.environ)


def files_under(folder):
    return {str(path.relative_to(folder)) for path in folder.rglob("*") if not path.is_dir()}


def project(name):
    """A copy of one of the projects here, with the examples as its sources."""
    folder = Path(tempfile.mkdtemp(dir=SCRATCH))
    shutil.copytree(HERE / name, folder, dirs_exist_ok=True)
    for copy, example in EXAMPLES.items():
        shutil.copy(ROOT / example, folder / copy)
    (folder / "large.f").write_text((folder / "old.f").read_text().replace("(50)", "(200)"))
    return folder


def cmake(folder, *options, env=SHELL):
    run("cmake", "-S", folder, "-B", folder / "build", *options, env=env)
    run("cmake", "--build", folder / "build", env=env)
    return folder / "build"


class Case(unittest.TestCase):
    def assert_fit(self, folder, *programs):
        """A COMMON of the wrong size would show on standard error."""
        for program in programs:
            done = run(folder / program, cwd=folder)
            self.assertEqual((done.stderr, bool(done.stdout)), ("", True), program)

    def assert_command_fits(self, program):
        output = run(program, "fit", "-", "-n", "5", text="0 0\n1 1\n2 0\n").stdout
        self.assertIn("0.6875", output)

    def libraries_of(self, program):
        return run("readelf", "--dynamic", program).stdout


class InstalledTree(Case):
    """Installed under DESTDIR, then moved, so that nothing is where it was meant to be."""

    prefix = SCRATCH / "prefix"

    @classmethod
    def setUpClass(cls):
        make("install", f"DESTDIR={SCRATCH}/package", "PREFIX=/opt/minspline")
        (SCRATCH / "package/opt/minspline").rename(cls.prefix)

    def test_layout(self):
        self.assertEqual(files_under(SCRATCH / "package"), set())
        version = run("pkg-config", "--modversion", "minspline").stdout.strip()
        self.assertEqual(os.readlink(self.prefix / "lib/libminspline.so"), "libminspline.so.1")
        self.assertEqual(os.readlink(self.prefix / "lib/libminspline.so.1"), f"libminspline.so.{version}")
        for path in [*self.prefix.glob("lib/pkgconfig/*"), *self.prefix.glob("lib/cmake/*/*")]:
            self.assertNotRegex(path.read_text(), f"/opt/|{re.escape(str(ROOT))}|@[A-Z]", path.name)

    def test_programs(self):
        self.assert_command_fits(self.prefix / "bin/minspline")
        (SCRATCH / "fort.3").write_text("3\n0 0\n1 1\n2 0\n")
        for letter in "ab":
            run(self.prefix / f"bin/minspline-appendix-{letter}")
            self.assertIn("  0.5000   0.687500000E+00", (SCRATCH / "fort.4").read_text())
            (SCRATCH / "fort.4").unlink()

    def test_makefile(self):
        folder = project("make")
        run("make", cwd=folder)
        self.assert_fit(folder, "from_c", "from_fortran", "old", "old_r8", "all_static")

    def test_command_lines(self):
        folder = project("shell")
        run("./build.sh", cwd=folder)
        self.assert_fit(folder, "old", "large", "own_module", "link_names")

    def test_find_package(self):
        build = cmake(project("find_package"))
        self.assert_fit(build, "from_c", "from_cxx", "from_fortran", "old", "old_r8")
        self.assertIn("libminspline.so.1", self.libraries_of(build / "from_c"))

    def test_fpm(self):
        folder = project("fpm")
        run("./build.sh", cwd=folder)
        self.assert_fit(folder / "bin", "from_fortran", "old")


class OtherTrees(Case):
    def test_c_alone_needs_no_fortran_compiler(self):
        prefix = SCRATCH / "with a space"
        make("install-c", f"PREFIX={prefix}", f"FC={NO_FORTRAN['FC']}")
        build = cmake(project("only_c"), env=SHELL | NO_FORTRAN | {"CMAKE_PREFIX_PATH": str(prefix)})
        self.assert_fit(build, "from_c")
        self.assertNotIn("libminspline", self.libraries_of(build / "from_c"))

    def test_uninstall_leaves_what_others_installed(self):
        prefix = SCRATCH / "in-common"
        (prefix / "lib").mkdir(parents=True)
        (prefix / "lib/libother.a").touch()
        make("install", f"PREFIX={prefix}")
        make("install-c", f"PREFIX={prefix}")
        make("uninstall", f"PREFIX={prefix}")
        self.assertEqual(files_under(prefix), {"lib/libother.a"})
        self.assertEqual(list(prefix.rglob("*minspline*")), [])


@functools.cache
def repository():
    """The working tree as a git repository of its own."""
    copy = SCRATCH / "minspline"
    for name in run("git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=ROOT).stdout.splitlines():
        if (ROOT / name).is_file():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, copy / name)
    run("git", "init", "--initial-branch=main", cwd=copy)
    run("git", "add", ".", cwd=copy)
    run("git", "-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-m", "Snapshot", cwd=copy)
    return copy


class FromSource(Case):
    def setUp(self):
        # Cargo would take one copy of the crate for another.
        for record in CARGO_TARGET.glob("debug/.fingerprint/minspline-*"):
            shutil.rmtree(record)

    def test_fetch_content(self):
        folder = project("fetch")
        options = [f"-DMINSPLINE_URL={repository().as_uri()}", f"-DMINSPLINE_CARGO_TARGET_DIR={CARGO_TARGET}"]
        options.append("-DMINSPLINE_CARGO_PROFILE=dev")
        self.assert_fit(cmake(folder, *options, "-DLANGUAGES=C", env=SHELL | NO_FORTRAN), "from_c")

        (folder / "build/CMakeCache.txt").unlink()
        flags = "-DCMAKE_Fortran_FLAGS=-fdefault-real-8 -fdefault-integer-8"
        build = cmake(folder, *options, "-DLANGUAGES=Fortran", flags)
        self.assert_fit(build, "large", "from_fortran")
        self.assertNotIn("libminspline", self.libraries_of(build / "large"))

    def test_cargo_install_from_the_package(self):
        # Installing builds what packaging would build to verify.
        shutil.rmtree(CARGO_TARGET / "package", ignore_errors=True)
        run("cargo", "package", "--locked", "--no-verify", cwd=repository())
        (package,) = CARGO_TARGET.glob("package/minspline-*.crate")
        run("tar", "-xf", package)
        run("cargo", "install", "--debug", "--locked", "--path", package.stem, "--root", "from-package")
        self.assert_command_fits(SCRATCH / "from-package/bin/minspline")

    def test_cargo_install_from_git(self):
        url = repository().as_uri()
        run("cargo", "install", "--debug", "--locked", "--git", url, "minspline", "--root", "from-git")
        self.assert_command_fits(SCRATCH / "from-git/bin/minspline")

    def test_a_rust_user_leaves_out_the_command_line(self):
        folder = project("cargo")
        shutil.copy(repository() / "Cargo.lock", folder)
        run("cargo", "run", cwd=folder)
        crates = run("cargo", "tree", "--prefix=none", cwd=folder).stdout
        self.assertIn("fearless_simd", crates)
        self.assertNotRegex(crates, "clap|serde|indicatif|encoding_rs|tempfile")


if __name__ == "__main__":
    unittest.main(verbosity=2)

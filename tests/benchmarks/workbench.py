"""Builds tacdiff, and its target for AFL++, with one file of an engine changed."""
import functools
import json
import os
import pathlib
import re
import shlex
import shutil
import subprocess

from mutation import ROOT

# A mutant that breaks C's rules is no fault in Ltac's.
REFUSED_WARNINGS = ("incompatible-pointer-types", "int-conversion", "discarded-qualifiers", "uninitialized")
QUICK_LINK = ["-fuse-ld=lld"] if shutil.which("ld.lld") else []
QUIET = dict(os.environ, AFL_QUIET="1")


class NoMutant(Exception):
    """The changed file does not compile, or compiles to the same code."""


class Build:
    """A finished CMake build without link-time optimisation, which is only read."""

    def __init__(self, folder: pathlib.Path, program: str) -> None:
        self.folder = folder
        self.compilers: dict[pathlib.Path, list[str]] = {}
        self.objects: dict[pathlib.Path, pathlib.Path] = {}
        for entry in json.loads((folder / "compile_commands.json").read_text()):
            path, words = pathlib.Path(entry["file"]).resolve(), shlex.split(entry["command"])
            self.compilers[path] = [word for word in words[:words.index("-o")] if not word.startswith("-W")]
            self.objects[path] = folder / words[words.index("-o") + 1]
        self.main_objects = [path for path in self.objects.values() if f"{program}.dir" in path.parts]
        self.system = subprocess.check_output(["pkg-config", "--libs", "yaml-0.1", "libxxhash"], text=True).split()

    @functools.cache
    def functions_in(self, path: pathlib.Path) -> set[str]:
        """Those that the file defines, and the inline ones that it uses."""
        assembly = subprocess.check_output([*self.compilers[path], "-O0", "-S", "-o", "-", path], text=True)
        return set(re.findall(r"^(\w+):", assembly, re.M))

    def compile(self, path: pathlib.Path, overlay: pathlib.Path, output: pathlib.Path, *flags: str) -> None:
        """Files in the tree `overlay` stand in for the project's."""
        copy = overlay / path.relative_to(ROOT)
        command = [*self.compilers[path], *flags, "-iquote", overlay, "-o", output, "-c", copy if copy.exists() else path]
        if subprocess.run(command, capture_output=True, env=QUIET, check=False).returncode != 0:
            raise NoMutant("does not compile")

    def link(self, objects: dict[pathlib.Path, pathlib.Path], output: pathlib.Path) -> None:
        """These objects come first, so those of the same sources in the libraries are not linked."""
        subprocess.run([*self.compilers[next(iter(objects))], *QUICK_LINK, "-Wl,--strip-debug", "-o", output, *objects.values(),
                        *self.main_objects, "-Wl,--start-group", *sorted(self.folder.glob("lib*.a")),
                        "-Wl,--end-group", *self.system, "-lm", "-pthread"], env=QUIET, check=True)


class Workbench:
    def __init__(self, build: pathlib.Path, scratch: pathlib.Path) -> None:
        self.build = Build(build, "tacdiff")
        self.original = build / "tacdiff"
        self.scratch = scratch
        self.overlay = scratch / "overlay"
        self.changed: list[pathlib.Path] = []  # the C files whose code the last fault alters

    def object_for(self, path: pathlib.Path) -> pathlib.Path:
        return self.scratch / f"{path.stem}.o"

    def program_with(self, path: pathlib.Path, source: str, function: str = "") -> pathlib.Path:
        """tacdiff with `source` in the place of the file. For a header, name the function that differs."""
        shutil.rmtree(self.overlay, ignore_errors=True)
        copy = self.overlay / path.relative_to(ROOT)
        copy.parent.mkdir(parents=True)
        copy.write_text(source)
        users = [path] if path.suffix == ".c" else [
            user for user in sorted(path.parent.glob("*.c")) if function in self.build.functions_in(user)]
        for user in users:
            self.build.compile(user, self.overlay, self.object_for(user),
                               *(f"-Werror={warning}" for warning in REFUSED_WARNINGS))
        self.changed = [user for user in users
                        if self.object_for(user).read_bytes() != self.build.objects[user].read_bytes()]
        if not self.changed:
            raise NoMutant("compiles to the same code")
        self.build.link({user: self.object_for(user) for user in self.changed}, self.scratch / "tacdiff")
        return self.scratch / "tacdiff"

    def add_afl_tools(self, tools: pathlib.Path) -> None:
        """Puts a target with the same fault beside the last program. `tools` is the build that has the true one."""
        build = Build(tools / "afl-build", "tacdiff-afl-target")
        for user in self.changed:
            build.compile(user, self.overlay, self.object_for(user))
        build.link({user: self.object_for(user) for user in self.changed}, self.scratch / "tacdiff-afl-target")
        mutator = self.scratch / "tacdiff-afl-mutator.so"
        if not mutator.exists():
            mutator.symlink_to(tools / mutator.name)

"""Builds tacdiff with one engine file changed, and sets `fuzz` on it."""
import functools
import itertools
import json
import pathlib
import random
import resource
import shlex
import subprocess
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from mutation import ROOT

Record = dict[str, Any]

# A mutant that breaks C's rules is no fault in Ltac's.
REFUSED_WARNINGS = ("incompatible-pointer-types", "int-conversion", "discarded-qualifiers", "uninitialized")
# The dialects that run each part. Ltac2 runs on the backtracking part.
LANGUAGES = {"classic": ("classic",), "backtracking": ("backtracking", "ltac2"), "ltac2": ("ltac2",),
             "common": ("backtracking", "classic", "ltac2")}
# Random proposals keep these. With the last two changed the true engines get stuck, which is a divergence already.
FIXED_OPTIONS = ("language", "app.operator", "app.substitute")
FIRST_TURN, LONGEST_TURN = 1000, 8000  # cases
CHANCE_OF_CHANGE = 0.25  # for each option of a proposal


class NoMutant(Exception):
    """The changed file does not compile, or compiles to the same code."""


def children_seconds() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def report_of(program: pathlib.Path, *arguments: object) -> Record:
    done = subprocess.run([program, *map(str, arguments), "--format", "yaml"], capture_output=True, text=True,
                          errors="replace", check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(f"{shlex.join(map(str, done.args))} ended with {done.returncode}:\n{done.stderr[-2000:]}")
    return yaml.load(done.stdout, yaml.CSafeLoader)


def random_rules(dialect: Record, seed: int) -> dict[str, str]:
    chance = random.Random(f"{dialect['name']} {seed}")
    return {key: chance.choice([value for value in dialect["options"][key]["values"] if value != current])
            for key, current in dialect["rules"].items() if key not in FIXED_OPTIONS and chance.random() < CHANCE_OF_CHANGE}


class Turn(NamedTuple):
    """One run of `fuzz`."""
    dialect: pathlib.Path
    seed: int
    cases: int
    may_stick: bool = False  # the true engines get stuck here, so only other divergences count

    def take(self, program: pathlib.Path, limit: float) -> tuple[int, list[Record]]:
        """The cases that it ran, and the divergences."""
        # --time only ends the turn of a mutant that makes every case slow.
        report = report_of(program, "fuzz", "--dialect", self.dialect, "--seed", self.seed, "--cases", self.cases,
                           "--time", f"{2 * limit:g}", "-j", 1, "--laws", "off",
                           *([] if self.may_stick else ["--stop-at-first"]))
        return report["summary"]["cases"], [entry for entry in report["divergences"]
                                            if not (self.may_stick and entry["kind"] == "stuck")]


class Workbench:
    def __init__(self, build: pathlib.Path, scratch: pathlib.Path) -> None:
        """`build` is a finished CMake build without link-time optimisation, which is only read."""
        self.build = build
        self.scratch = scratch
        self.original = build / "tacdiff"
        self.commands = {pathlib.Path(entry["file"]).resolve(): shlex.split(entry["command"])
                         for entry in json.loads((build / "compile_commands.json").read_text())}

    # ---- Building

    def object_of(self, path: pathlib.Path) -> pathlib.Path:
        command = self.commands[path]
        return self.build / command[command.index("-o") + 1]

    def program_with(self, path: pathlib.Path, source: str) -> pathlib.Path:
        """Compiles `source` in the place of the file. Its object comes first, so the library's is not linked."""
        copy, compiled, program = (self.scratch / name for name in (path.name, "mutant.o", "tacdiff"))
        copy.write_text(source)
        command = self.commands[path]
        compiler = [word for word in command[:command.index("-o")] if not word.startswith("-W")]
        strictness = [f"-Werror={warning}" for warning in REFUSED_WARNINGS]
        if subprocess.run([*compiler, *strictness, "-o", compiled, "-c", copy], capture_output=True,
                          check=False).returncode != 0:
            raise NoMutant("does not compile")
        if compiled.read_bytes() == self.object_of(path).read_bytes():
            raise NoMutant("compiles to the same code")
        commands = [self.object_of(file) for file in self.commands if file.parent == ROOT / "cli"]
        system = subprocess.check_output(["pkg-config", "--libs", "yaml-0.1", "libxxhash"], text=True).split()
        subprocess.run([*compiler, "-o", program, compiled, *commands, "-Wl,--start-group",
                        *sorted(self.build.glob("lib*.a")), "-Wl,--end-group", *system, "-lm", "-pthread"], check=True)
        return program

    # ---- Random generation

    @functools.cached_property
    def dialects(self) -> list[Record]:
        """The built-in ones, with the latest Coq of each language before the others."""
        names = [path.stem for path in (ROOT / "semantics/dialect/builtin").glob("*.yaml")]
        names.sort(key=lambda name: [-int(digits) for digits in name[3:].split(".") if digits.isdigit()] or [0])
        return [report_of(self.original, "dialect", "show", name) for name in names]

    def proposal(self, name: str, base: str, rules: dict[str, str]) -> pathlib.Path:
        path = self.scratch / f"{base}-{name}.yaml"
        path.write_text(yaml.dump({"format": 1, "extends": base, "rules": rules}))
        return path

    def turns(self, part: str, seed: int) -> Iterator[Turn]:
        """Without end. After the first round, each also has proposals, which hold for all three engines."""
        dialects = [dialect for language in LANGUAGES[part] for dialect in self.dialects
                    if dialect["rules"]["language"] == language]
        bases = itertools.cycle(dialects)
        for number in itertools.count():
            cases = min(FIRST_TURN << number, LONGEST_TURN)
            round_seed = 1000 * seed + 2 * number
            for dialect in dialects:
                yield Turn(pathlib.Path(dialect["name"]), round_seed, cases)
            if number == 0:
                continue
            for own_seed, base in zip((round_seed, round_seed + 1), bases):
                yield Turn(self.proposal(str(own_seed), base["name"], random_rules(base, own_seed)), own_seed, cases)
            if "classic" in LANGUAGES[part]:
                literal = self.proposal("literal", "paper", {"app.substitute": "expressions"})
                yield Turn(literal, round_seed, cases, may_stick=True)

    def hunt(self, program: pathlib.Path, part: str, seed: int, limit: float) -> Record:
        """The cases and processor seconds up to the first divergence's report, or up to the limit."""
        cases, seconds = 0, 0.0
        for turn in self.turns(part, seed):
            if seconds >= limit:
                break
            before = children_seconds()
            tried, entries = turn.take(program, limit)
            seconds += children_seconds() - before
            cases += tried
            if not entries:
                continue
            if turn.take(self.original, limit)[1]:
                raise RuntimeError(f"the unchanged engines diverge too, under {turn.dialect.name} with seed {turn.seed}")
            return {"caught": True, "cases": cases, "seconds": round(seconds, 3), "dialect": turn.dialect.name,
                    "kind": entries[0]["kind"], "script": entries[0]["script"]}
        return {"caught": False, "cases": cases, "seconds": round(seconds, 3)}

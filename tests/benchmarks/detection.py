"""Runs the nightly campaign with one strategy on a faulty tacdiff, up to its first divergence."""
import contextlib
import ctypes
import functools
import os
import pathlib
import resource
import shlex
import subprocess
import tempfile
from typing import Any, NamedTuple

import yaml

from mutation import ROOT

Record = dict[str, Any]


class Strategy(NamedTuple):
    first_night: int  # cases for each dialect
    share: float      # of the limit on time


STRATEGIES = {"random": Strategy(1000, 1), "afl": Strategy(2000, 1), "enumeration": Strategy(1000, 0.1)}
GROWTH = 4  # from one night to the next

# The dialects that run each part. Ltac2 runs on the backtracking part.
LANGUAGES = {"classic": ("classic",), "backtracking": ("backtracking", "ltac2"), "ltac2": ("ltac2",),
             "common": ("backtracking", "classic", "ltac2")}
NIGHTLY = yaml.safe_load((ROOT / "corpus/campaigns/nightly.yaml").read_text())
PR_SET_CHILD_SUBREAPER = 36


def adopt_orphans() -> None:
    """afl-fuzz does not wait for its target, whose time would then count for nobody."""
    ctypes.CDLL(None).prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0)


def descendants_seconds() -> float:
    with contextlib.suppress(ChildProcessError):
        while True:
            os.wait()
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def report_of(program: pathlib.Path, *arguments: object) -> Record:
    done = subprocess.run([program, *map(str, arguments), "--format", "yaml"], capture_output=True, text=True,
                          errors="replace", check=False)
    if done.returncode not in (0, 1):
        raise RuntimeError(f"{shlex.join(map(str, done.args))} ended with {done.returncode}:\n"
                           f"{done.stdout[:500]}{done.stderr[-2000:]}")
    return yaml.load(done.stdout, yaml.CSafeLoader)


@functools.cache
def dialects_of(original: pathlib.Path, part: str) -> list[str]:
    """Those of the nightly campaign that run the part. Languages take turns, each with its latest Coq first."""
    shown = [report_of(original, "dialect", "show", name) for name in reversed(NIGHTLY["subjects"])]
    places = {dialect["name"]: (age, turn) for turn, language in enumerate(LANGUAGES[part])
              for age, dialect in enumerate(d for d in shown if d["rules"]["language"] == language)}
    return sorted(places, key=places.__getitem__)


def detect(program: pathlib.Path, original: pathlib.Path, part: str, strategy: str, seed: int, limit: float) -> Record:
    """The cases and processor seconds until a divergence is shrunk and reported, or until the limit."""
    dialects = dialects_of(original, part)
    cases, seconds, night = 0, 0.0, STRATEGIES[strategy].first_night
    with tempfile.TemporaryDirectory(dir=program.parent) as folder:
        plan = pathlib.Path(folder, "plan.yaml")
        # `time` is by the clock, and only ends the night of a mutant that makes every case slow.
        plan.write_text(yaml.dump({**NIGHTLY, "subjects": dialects, "strategies": [strategy], "seed": seed,
                                   "workers": 1, "time": 10 * limit, "folder": folder}))
        while seconds < limit:
            before = descendants_seconds()
            report = report_of(program, "campaign", plan, "--cases", night, "--stop-at-first")
            seconds += descendants_seconds() - before
            cases += report["summary"]["cases"]
            if report["divergences"]:
                entry = report["divergences"][0]
                if report_of(original, "replay", pathlib.Path(folder, "report.yaml"))["divergences"]:
                    raise RuntimeError(f"the true engines diverge too, under {entry['subjects'][0]}:\n{entry['script']}")
                return {"caught": seconds <= limit, "cases": cases, "seconds": round(seconds, 3),
                        "dialect": entry["subjects"][0], "kind": entry["kind"], "script": entry["script"]}
            that_fit = int((limit - seconds) * cases / seconds / len(dialects))
            night = max(STRATEGIES[strategy].first_night, min(GROWTH * night, that_fit))
    return {"caught": False, "cases": cases, "seconds": round(seconds, 3)}

"""Measures tacdiff's speed and memory, each as a ratio to a peer that is measured in the same run.

usage: bench.py [NAME...]   with names from: redex coqc workers memory scaling laws
"""

import re
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import yaml

HERE = Path(__file__).resolve().parent
TACDIFF = HERE.parents[1] / "build" / "tacdiff"
ROUNDS = 3


@dataclass(frozen=True)
class Cost:
    """What a command used. The processor time includes its workers; the peak is the largest one's."""

    cpu: float
    wall: float
    peak_kib: int
    output: str


def measure(folder: Path, *command: object) -> Cost:
    # GNU time starts the command, because a child of Python begins with Python's peak as its own.
    usage = folder / "usage"
    words = [str(word) for word in command]
    start = time.monotonic()
    done = subprocess.run(
        ["/usr/bin/time", "-f", "%U %S %M", "-o", str(usage), *words],
        cwd=folder, capture_output=True, text=True, check=False,
    )
    wall = time.monotonic() - start
    if done.returncode != 0:
        sys.exit(f"bench: {' '.join(words)} exited with {done.returncode}\n{done.stderr[-2000:]}")
    user, system, peak = usage.read_text().split()
    return Cost(float(user) + float(system), wall, int(peak), done.stdout)


def least_cpu(folder: Path, *command: object) -> float:
    """Other work on the machine can only slow a run, so the quickest one is the truest."""
    return min(measure(folder, *command).cpu for _ in range(ROUNDS))


def fuzz(cases: int, *flags: object) -> Sequence[object]:
    return [TACDIFF, "fuzz", "--dialect", "paper", "--cases", cases, *flags]


def redex(folder: Path) -> None:
    cases, peer_cases = 2_000_000, 2_000
    ours, theirs = [], []
    for _ in range(ROUNDS):
        ours.append(cases / measure(folder, *fuzz(cases)).cpu)
        peer = measure(folder, "racket", HERE / "coreltac.rkt", "--cases", peer_cases)
        # The model times itself, which leaves out Racket's start and its compilation.
        theirs.append(float(re.findall(r"cases_per_second=([\d.]+)", peer.output)[0]))
    print(f"redex: {max(ours):,.0f} cases a second against {max(theirs):,.0f}: "
          f"{max(ours) / max(theirs):,.0f} times as many")


def write_script(folder: Path, cases: int) -> Path:
    """Generated cases that both programs can run to the end, as one file that coqc accepts."""
    generated = folder / "generated.v"
    generated.write_text(measure(folder, TACDIFF, "generate", "--cases", 5 * cases).output)
    report = subprocess.run(
        [TACDIFF, "run", generated, "--format", "yaml"], capture_output=True, text=True, check=False
    ).stdout
    outcomes = dict(re.findall(r'name: "?(\w+)"?\s+outcome: "?([\w-]+)', report))
    prelude, rest = generated.read_text().split("\n\n", 1)
    # Each block is a proof with its definitions. Coq's `timeout` is a clock, and `par:` starts processes.
    blocks = re.finditer(r".*?^Lemma (?P<name>\w+)\b.*?^Abort\.\n", rest, flags=re.M | re.S)
    kept = [block[0] for block in blocks
            if outcomes.get(block["name"]) == "goals" and not re.search(r"\btimeout\b|\bpar:", block[0])]
    if len(kept) < cases:
        sys.exit(f"bench: only {len(kept)} of the generated cases succeed, and {cases} are needed")
    script = folder / f"cases{cases}.v"
    script.write_text(prelude + "\n" + "".join(kept[:cases]))
    return script


def coqc(folder: Path) -> None:
    cases = 2_000
    script = write_script(folder, cases)
    ours = least_cpu(folder, TACDIFF, "run", script, "--format", "yaml")
    theirs = measure(folder, "coqc", "-q", "-w", "-all", script).cpu
    print(f"coqc: {cases:,} cases in {ours:.2f} s on three engines against {theirs:.2f} s: "
          f"{theirs / ours:.0f} times as fast")


def workers(folder: Path) -> None:
    one, two = (measure(folder, *fuzz(1_000_000, "-j", jobs)).wall for jobs in (1, 2))
    print(f"workers: {one:.1f} s with one and {two:.1f} s with two: {one / two:.2f} times as fast")


def memory(folder: Path) -> None:
    few, many = (measure(folder, *fuzz(cases)).peak_kib for cases in (1_000_000, 10_000_000))
    print(f"memory: a peak of {few / 1024:.1f} MiB after 1 million cases and {many / 1024:.1f} MiB "
          f"after 10 million: {many / few:.2f} times as much")


def scaling(folder: Path) -> None:
    def compare(what: str, small: Sequence[object], large: Sequence[object]) -> None:
        before, after = least_cpu(folder, *small), least_cpu(folder, *large)
        print(f"scaling: ten times the {what} takes {after / before:.1f} times as long "
              f"({before:.2f} s and {after:.2f} s)")

    short, long = ([TACDIFF, "run", write_script(folder, n), "--format", "yaml"] for n in (2_000, 20_000))
    compare("file length", short, long)
    compare("case count", fuzz(30_000), fuzz(300_000))
    compare("program size", fuzz(30_000, "--size", 30), fuzz(30_000, "--size", 300))


def brief_cpu(folder: Path, *command: object) -> float:
    """For commands that end within the hundredth of a second to which GNU time rounds."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    measure(folder, *command)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def laws(folder: Path) -> None:
    times = []
    for law in yaml.safe_load((HERE.parents[1] / "corpus/laws/ltac1.yaml").read_text())["laws"]:
        (folder / "law.yaml").write_text(yaml.dump({"format": 1, "laws": [law]}))
        times.append(brief_cpu(folder, TACDIFF, "laws", "law.yaml", "--dialect", "coq8.16"))
    median = statistics.median(times)
    start = min(brief_cpu(folder, "coqtop", "-q", "-batch") for _ in range(ROUNDS))
    print(f"laws: the median of {len(times)} takes {median * 1000:.0f} ms, and coqtop {start * 1000:.0f} ms "
          f"to start: {median / start:.2f} times as long")
    for dialect in yaml.safe_load(measure(folder, TACDIFF, "dialect", "list", "--format", "yaml").output)["dialects"]:
        whole = measure(folder, TACDIFF, "laws", "--dialect", dialect["name"]).cpu
        print(f"laws: the catalogue in {dialect['name']} takes {whole:.1f} s, or {whole / start:.0f} starts of coqtop")


BENCHMARKS: dict[str, Callable[[Path], None]] = {
    benchmark.__name__: benchmark for benchmark in (redex, coqc, workers, memory, scaling, laws)
}


def main(names: Sequence[str]) -> int:
    for name in names:
        if name not in BENCHMARKS:
            print(f"bench: no benchmark '{name}'; there are: {' '.join(BENCHMARKS)}", file=sys.stderr)
            return 2
    with tempfile.TemporaryDirectory() as folder:
        for name in names or BENCHMARKS:
            BENCHMARKS[name](Path(folder))
            sys.stdout.flush()
    return 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))

"""The mutation benchmark: how soon does each strategy find a small fault in one engine?"""
import argparse
import csv
import hashlib
import math
import pathlib
import statistics
import sys
import tempfile

import yaml

from detection import STRATEGIES, Record, adopt_orphans, detect
from mutation import ENGINES, OPERATORS, PARTS, ROOT, Mutant, chosen_order
from workbench import NoMutant, Workbench

REASONS = yaml.safe_load(pathlib.Path(__file__).with_name("equivalent-mutants.yaml").read_text())["mutants"]
MOST_MEDIAN_CASES = 1000

Hunts = dict[str, Record]  # of one mutant, by strategy


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run mutants", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="only mutants whose names contain one of these")
    parser.add_argument("--count", type=int, default=240, help="how many mutants (default: 240)")
    parser.add_argument("--seed", type=int, default=1, help="chooses the mutants and the cases (default: 1)")
    parser.add_argument("--seconds", type=float, default=10, help="processor time for each search (default: 10)")
    parser.add_argument("--strategy", action="append", choices=STRATEGIES, help="may be repeated (default: all)")
    parser.add_argument("--list", action="store_true", help="print the candidates in order, and run none")
    parser.add_argument("--csv", type=pathlib.Path, metavar="PATH", help="also write a row for each mutant")
    parser.add_argument("--restart", action="store_true", help="discard the stored results")
    parser.add_argument("--build", type=pathlib.Path, default=ROOT / "build/mutants",
                        help="a build without link-time optimisation, which also holds mutants.yaml, the results")
    arguments = parser.parse_args()
    if arguments.count < 1 or not arguments.seconds > 0 or arguments.seed < 0:
        parser.error("--count and --seconds must be positive, and --seed must not be negative")
    arguments.strategy = [strategy for strategy in STRATEGIES if strategy in (arguments.strategy or STRATEGIES)]
    return arguments


def is_excused(mutant: Mutant) -> bool:
    """A reason holds for the change that it was written about, and an edit may give the name to another."""
    return REASONS.get(mutant.name, {}).get("change") == mutant.change()


# ---- Measuring

class Results:
    """What is known of each mutant. It is stored after each one, so that a run resumes."""

    def __init__(self, bench: Workbench, seed: int, restart: bool) -> None:
        self.path = bench.build.folder / "mutants.yaml"
        self.header = {"format": 1, "seed": seed, "program": hashlib.sha256(bench.original.read_bytes()).hexdigest()}
        self.records: dict[str, Record] = {}
        if self.path.exists() and not restart:
            stored = yaml.load(self.path.read_text(), yaml.CSafeLoader)
            if not isinstance(stored, dict) or any(stored.get(key) != value for key, value in self.header.items()):
                raise RuntimeError(f"{self.path} is from another build or seed; --restart discards it")
            self.records = stored["mutants"]

    def save(self) -> None:
        draft = self.path.with_suffix(".new")
        draft.write_text(yaml.dump({**self.header, "mutants": self.records}, Dumper=yaml.CSafeDumper, sort_keys=False))
        draft.replace(self.path)


def limits_for(mutant: Mutant, arguments: argparse.Namespace) -> dict[str, float]:
    """The first strategy alone tests a claim of equivalence."""
    strategies = arguments.strategy[:1] if is_excused(mutant) else arguments.strategy
    return {strategy: STRATEGIES[strategy].share * arguments.seconds for strategy in strategies}


def is_settled(hunt: Record | None, limit: float) -> bool:
    return hunt is not None and (hunt["caught"] or hunt["seconds"] >= limit)


def measure(bench: Workbench, mutant: Mutant, seed: int, limits: dict[str, float]) -> Record:
    try:
        program = bench.program_with(mutant.path, mutant.source(), mutant.function)
        if "afl" in limits:
            bench.add_afl_tools(bench.build.folder)
    except NoMutant as reason:
        return {"skipped": str(reason)}
    return {strategy: detect(program, bench.original, mutant.part, strategy, seed, limit)
            for strategy, limit in limits.items()}


def run(bench: Workbench, candidates: list[Mutant], arguments: argparse.Namespace) -> dict[Mutant, Hunts]:
    results = Results(bench, arguments.seed, arguments.restart)
    measured: dict[Mutant, Hunts] = {}
    for mutant in candidates:
        record = results.records.setdefault(mutant.name, {"change": mutant.change()})
        limits = limits_for(mutant, arguments)
        unsettled = {strategy: limit for strategy, limit in limits.items() if not is_settled(record.get(strategy), limit)}
        if unsettled and "skipped" not in record:
            record |= measure(bench, mutant, arguments.seed, unsettled)
            results.save()
        if "skipped" in record:
            continue
        measured[mutant] = {strategy: record[strategy] for strategy in limits}
        print(f"{len(measured)}. {mutant.name}:", "; ".join(
            f"{strategy} {'caught it in' if hunt['caught'] else 'MISSED it in'} {hunt['cases']:,} cases, "
            f"{hunt['seconds']:.2f} s" for strategy, hunt in measured[mutant].items()), file=sys.stderr)
        if len(measured) == arguments.count:
            break
    return measured


# ---- The tables

def is_caught(hunts: Hunts) -> bool:
    return any(hunt["caught"] for hunt in hunts.values())


def median(hunts: list[Record], key: str) -> float:
    """A mutant that was missed ranks last."""
    return statistics.median_high([hunt[key] if hunt["caught"] else math.inf for hunt in hunts] or [math.inf])


def cells(hunts: list[Record]) -> list[str]:
    caught = sum(hunt["caught"] for hunt in hunts)
    if median(hunts, "cases") == math.inf:
        return [str(caught), "-", "-"]
    return [str(caught), f"{median(hunts, 'cases'):,}", f"{median(hunts, 'seconds'):.2f}"]


def print_table(measured: dict[Mutant, Hunts], strategies: list[str]) -> None:
    groups = {f"`{value}`": [mutant for mutant in measured if getattr(mutant, key) == value]
              for key, values in (("engine", ENGINES), ("part", PARTS), ("operator", OPERATORS)) for value in values}
    groups["In headers"] = [mutant for mutant in measured if mutant.path.suffix == ".h"]
    titles = ["Group", "Mutants", "Equivalent", *(title for strategy in strategies
                                                  for title in (f"`{strategy}`: caught", "cases", "seconds"))]
    print("| " + " | ".join(titles) + " |\n|---|" + "--:|" * (len(titles) - 1))
    for title, group in {"All": list(measured), **groups}.items():
        real = [measured[mutant] for mutant in group if not is_excused(mutant)]
        row = [cell for strategy in strategies for cell in cells([hunts[strategy] for hunts in real])]
        if group:
            print("| " + " | ".join([title, str(len(group)), str(len(group) - len(real)), *row]) + " |")


def write_rows(path: pathlib.Path, measured: dict[Mutant, Hunts], strategies: list[str]) -> None:
    keys = [(strategy, key) for strategy in strategies for key in ("caught", "cases", "seconds")]
    with path.open("w", newline="") as file:
        rows = csv.writer(file, lineterminator="\n")
        rows.writerow(["mutant", "equivalent", *(f"{strategy}_{key}" for strategy, key in keys), "change"])
        for mutant in sorted(measured, key=lambda mutant: mutant.name):
            figures = (measured[mutant].get(strategy, {}).get(key) for strategy, key in keys)
            rows.writerow([mutant.name, is_excused(mutant), *figures, mutant.change()])


def shortfalls(measured: dict[Mutant, Hunts], strategies: list[str]) -> list[str]:
    found = []
    for mutant, hunts in measured.items():
        if is_caught(hunts) and is_excused(mutant):
            found.append(f"- `{mutant.name}` is listed as equivalent, but was caught")
        elif not is_caught(hunts) and not is_excused(mutant):
            found.append(f"- `{mutant.name}` survived: `{mutant.change()}`")
    real = [hunts for mutant, hunts in measured.items() if not is_excused(mutant)]
    if real and all(median([hunts[strategy] for hunts in real], "cases") >= MOST_MEDIAN_CASES for strategy in strategies):
        found.append(f"- no strategy has a median under {MOST_MEDIAN_CASES:,} cases")
    return found


def main() -> int:
    arguments = parse_arguments()
    candidates = [mutant for mutant in chosen_order(arguments.seed)
                  if any(name in mutant.name for name in arguments.names or [""])]
    if arguments.list:
        for mutant in candidates[:arguments.count]:
            print(f"{mutant.name}\t{mutant.change()}")
        return 0
    adopt_orphans()
    try:
        with tempfile.TemporaryDirectory(prefix="tacdiff-mutants-") as scratch:
            measured = run(Workbench(arguments.build.resolve(), pathlib.Path(scratch)), candidates, arguments)
        if not measured:
            raise RuntimeError("no mutant that compiles has such a name; --list prints the names")
        if arguments.csv:
            write_rows(arguments.csv, measured, arguments.strategy)
    except (RuntimeError, OSError, yaml.YAMLError) as error:
        print(f"mutants: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("mutants: interrupted; the same command resumes", file=sys.stderr)
        return 2
    print_table(measured, arguments.strategy)
    if found := shortfalls(measured, arguments.strategy):
        print("", *found, sep="\n")
    return 1 if found else 0


if __name__ == "__main__":
    sys.exit(main())

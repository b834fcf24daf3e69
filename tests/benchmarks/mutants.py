"""The mutation benchmark: how soon does the harness find a small fault in one engine?"""
import argparse
import hashlib
import pathlib
import statistics
import sys
import tempfile

import yaml

from mutation import ENGINES, OPERATORS, PARTS, ROOT, Mutant, chosen_order
from workbench import NoMutant, Record, Workbench

EQUIVALENT = pathlib.Path(__file__).with_name("equivalent-mutants.yaml")


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="./run mutants", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="only mutants whose names contain one of these")
    parser.add_argument("--count", type=int, default=240, help="how many mutants (default: 240)")
    parser.add_argument("--seed", type=int, default=1, help="chooses the mutants and the cases (default: 1)")
    parser.add_argument("--seconds", type=float, default=10, help="processor time for each (default: 10)")
    parser.add_argument("--list", action="store_true", help="print the candidates in order, and run none")
    parser.add_argument("--restart", action="store_true", help="discard the stored results")
    parser.add_argument("--build", type=pathlib.Path, default=ROOT / "build/mutants",
                        help="a build without link-time optimisation, which also holds mutants.yaml, the results")
    arguments = parser.parse_args()
    if arguments.count < 1 or not arguments.seconds > 0 or arguments.seed < 0:
        parser.error("--count and --seconds must be positive, and --seed must not be negative")
    return arguments


class Results:
    """What is known of each mutant. It is stored after each one, so that a run resumes."""

    def __init__(self, bench: Workbench, seed: int, restart: bool) -> None:
        self.path = bench.build / "mutants.yaml"
        self.header = {"format": 1, "seed": seed, "program": hashlib.sha256(bench.original.read_bytes()).hexdigest()}
        self.records: dict[str, Record] = {}
        if self.path.exists() and not restart:
            stored = yaml.load(self.path.read_text(), yaml.CSafeLoader)
            if not isinstance(stored, dict) or any(stored.get(key) != value for key, value in self.header.items()):
                raise RuntimeError(f"{self.path} is from another build or seed; --restart discards it")
            self.records = stored["mutants"]

    def store(self, name: str, record: Record) -> None:
        self.records[name] = record
        draft = self.path.with_suffix(".new")
        draft.write_text(yaml.dump({**self.header, "mutants": self.records}, Dumper=yaml.CSafeDumper, sort_keys=False))
        draft.replace(self.path)


def measure(bench: Workbench, mutant: Mutant, seed: int, limit: float) -> Record:
    try:
        program = bench.program_with(mutant.path, mutant.source())
    except NoMutant as reason:
        return {"skipped": str(reason)}
    return {"change": mutant.change(), "random": bench.hunt(program, mutant.part, seed, limit)}


def is_settled(record: Record, limit: float) -> bool:
    return "skipped" in record or record["random"]["caught"] or record["random"]["seconds"] >= limit


def run(bench: Workbench, candidates: list[Mutant], arguments: argparse.Namespace) -> dict[Mutant, Record]:
    results = Results(bench, arguments.seed, arguments.restart)
    hunts: dict[Mutant, Record] = {}
    for mutant in candidates:
        if mutant.name not in results.records or not is_settled(results.records[mutant.name], arguments.seconds):
            results.store(mutant.name, measure(bench, mutant, arguments.seed, arguments.seconds))
        if hunt := results.records[mutant.name].get("random"):
            hunts[mutant] = hunt
            print(f"{len(hunts)}. {mutant.name}: {'caught in' if hunt['caught'] else 'SURVIVED'} "
                  f"{hunt['cases']:,} cases, {hunt['seconds']:.2f} s", file=sys.stderr)
        if len(hunts) == arguments.count:
            break
    return hunts


# ---- The table

def row(title: str, hunts: dict[Mutant, Record], equivalent: set[Mutant]) -> str:
    """A survivor ranks last in the medians."""
    real = [hunt for mutant, hunt in hunts.items() if mutant not in equivalent]
    caught = [hunt for hunt in real if hunt["caught"]]

    def median(key: str, style: str) -> str:
        if 2 * len(caught) <= len(real):
            return "-"
        return format(statistics.median_high(hunt[key] if hunt["caught"] else float("inf") for hunt in real), style)

    cells = (title, len(hunts), len(hunts) - len(real), len(caught), len(real) - len(caught), median("cases", ","),
             median("seconds", ".2f"), f"{max(hunt['seconds'] for hunt in caught):.2f}" if caught else "-")
    return "| " + " | ".join(map(str, cells)) + " |"


def print_table(hunts: dict[Mutant, Record], equivalent: set[Mutant]) -> None:
    groups = {f"`{value}`": {mutant: hunt for mutant, hunt in hunts.items() if getattr(mutant, key) == value}
              for key, values in (("engine", ENGINES), ("part", PARTS), ("operator", OPERATORS)) for value in values}
    print("| Group | Mutants | Equivalent | Caught | Survived | Median cases | Median seconds | Most seconds |")
    print("|---|" + "--:|" * 7)
    for title, group in {"All": hunts, **groups}.items():
        if group:
            print(row(title, group, equivalent))


def judge(hunts: dict[Mutant, Record], limit: float) -> bool:
    """Prints the table and each shortfall. Returns whether there is none."""
    reasons = yaml.safe_load(EQUIVALENT.read_text())["mutants"]
    # A reason holds for the change that it was written about, and an edit may give the name to another.
    excused = {mutant for mutant in hunts if reasons.get(mutant.name, {}).get("change") == mutant.change()}
    print_table(hunts, {mutant for mutant in excused if not hunts[mutant]["caught"]})
    shortfalls = []
    for mutant, hunt in hunts.items():
        if hunt["caught"] and mutant in excused:
            shortfalls.append(f"- `{mutant.name}` is listed as equivalent, but was caught")
        elif hunt["caught"] and hunt["seconds"] > limit:
            shortfalls.append(f"- `{mutant.name}` took {hunt['seconds']:.2f} s")
        elif not hunt["caught"] and mutant not in excused:
            shortfalls.append(f"- `{mutant.name}` survived {hunt['cases']:,} cases: `{mutant.change()}`")
    if shortfalls:
        print("", *shortfalls, sep="\n")
    return not shortfalls


def main() -> int:
    arguments = parse_arguments()
    candidates = [mutant for mutant in chosen_order(arguments.seed)
                  if any(name in mutant.name for name in arguments.names or [""])]
    if arguments.list:
        for mutant in candidates[:arguments.count]:
            print(f"{mutant.name}\t{mutant.change()}")
        return 0
    try:
        with tempfile.TemporaryDirectory(prefix="tacdiff-mutants-") as scratch:
            hunts = run(Workbench(arguments.build.resolve(), pathlib.Path(scratch)), candidates, arguments)
        if not hunts:
            raise RuntimeError("no mutant that compiles has such a name; --list prints the names")
    except (RuntimeError, OSError, yaml.YAMLError) as error:
        print(f"mutants: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("mutants: interrupted; the same command resumes", file=sys.stderr)
        return 2
    return 0 if judge(hunts, arguments.seconds) else 1


if __name__ == "__main__":
    sys.exit(main())

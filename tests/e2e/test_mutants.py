"""A sample of the mutation benchmark: faults made in an engine's source are found and well reported."""
import pathlib
import subprocess
import sys

import pytest
import yaml

from conftest import ROOT

sys.path.insert(0, str(ROOT / "tests/benchmarks"))
from mutation import ENGINES, OPERATORS, PARTS, all_mutants, chosen_order
from workbench import Workbench, report_of

SAMPLE = {
    "natural/classic_execute.c:execute_try:level.2": "coq8.4",
    "machine/backtracking_handlers.c:machine_bt_exec_solve:drop.3": "coq8.16",
    "reduction/backtracking_matching.c:try_match:bind.1": "coq8.16",
    "reduction/ltac2_core.c:operand_place:swap.2": "ltac2",
}


@pytest.fixture
def bench(tacdiff, tmp_path):
    return Workbench(pathlib.Path(tacdiff.path).resolve().parent, tmp_path)


@pytest.fixture(scope="module")
def mutants():
    return {mutant.name: mutant for mutant in all_mutants()}


def test_the_choice_is_seeded_and_spread(mutants):
    chosen = chosen_order(1)[:240]
    assert len(set(chosen)) == 240 and chosen == chosen_order(1)[:240] != chosen_order(2)[:240]
    assert {mutant.operator for mutant in chosen} == set(OPERATORS)
    for engine in ENGINES:
        for part in PARTS:
            assert sum((mutant.engine, mutant.part) == (engine, part) for mutant in chosen) >= 15


def test_each_reason_for_equivalence_is_about_a_mutant_that_exists(mutants):
    listed = yaml.safe_load((ROOT / "tests/benchmarks/equivalent-mutants.yaml").read_text())["mutants"]
    for name, entry in listed.items():
        assert mutants[name].change() == entry["change"] and entry["reason"]


@pytest.mark.parametrize("name", SAMPLE)
def test_one_fault_gives_a_few_small_entries(bench, mutants, name):
    mutant = mutants[name]
    program = bench.program_with(mutant.path, mutant.source())
    entries = report_of(program, "fuzz", "-d", SAMPLE[name], "--cases", 600, "-j", 1, "--laws", "off")["divergences"]
    # A missed binding alone shows as a stuck rule, a wrong result and a wrong message.
    assert 1 <= len(entries) <= 8
    for entry in entries:
        assert entry["odd"] == f"{SAMPLE[name]}/{mutant.engine}" and entry["size"] <= 15, entry["script"]


def test_an_engine_that_crashes_or_hangs_gives_a_shrunk_crash_and_the_run_goes_on(bench):
    path = ROOT / "semantics/natural/classic_execute.c"
    rule = "return by(d, PROGR3, r);"
    assert path.read_text().count(rule) == 1
    fuzz = ("fuzz", "-d", "paper", "--size", 12, "-j", 1, "--laws", "off")
    cases = None
    for fault, reason in ("__builtin_abort();", "it was killed by SIGABRT"), ("for (;;) {}", "it hangs"):
        program = bench.program_with(path, path.read_text().replace(rule, fault))
        # Each hang costs seconds, so the run ends one case after the first that reaches the fault.
        cases = cases or report_of(program, *fuzz, "--cases", 60, "--stop-at-first")["summary"]["cases"] + 1
        report = report_of(program, *fuzz, "--cases", cases)
        assert report["summary"]["cases"] == cases and "stopped" not in report and report["divergences"]
        for entry in report["divergences"]:
            assert (entry["kind"], entry["odd"], entry["outcomes"][0]["reason"]) == ("crash", "paper/natural", reason)
            assert entry["size"] <= 4 < entry["case_size"], entry["script"]

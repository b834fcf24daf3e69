"""A sample of the mutation benchmark: faults made in an engine's source are found and well reported."""
import pathlib
import shutil
import sys

import pytest
import yaml

from conftest import ROOT

sys.path.insert(0, str(ROOT / "tests/benchmarks"))
from detection import report_of
from mutation import ENGINES, OPERATORS, PARTS, all_mutants, chosen_order
from workbench import Workbench

SAMPLE = {
    "natural/classic_execute.c:execute_try:level.2": "coq8.4",
    "machine/backtracking_handlers.c:machine_bt_exec_solve:drop.3": "coq8.16",
    "reduction/backtracking_matching.c:try_match:bind.1": "coq8.16",
    "machine/levels.h:level_beyond:level.1": "coq8.16",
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
        assert any((mutant.engine, mutant.path.suffix, mutant.operator) == (engine, ".h", "level") for mutant in chosen)
        for part in PARTS:
            assert sum((mutant.engine, mutant.part) == (engine, part) for mutant in chosen) >= 15


def test_each_reason_for_equivalence_is_about_a_mutant_that_exists(mutants):
    listed = yaml.safe_load((ROOT / "tests/benchmarks/equivalent-mutants.yaml").read_text())["mutants"]
    for name, entry in listed.items():
        assert mutants[name].change() == entry["change"] and entry["reason"]


@pytest.mark.parametrize("name", SAMPLE)
def test_one_fault_gives_a_few_small_entries(bench, mutants, name):
    mutant = mutants[name]
    program = bench.program_with(mutant.path, mutant.source(), mutant.function)
    entries = report_of(program, "fuzz", "-d", SAMPLE[name], "--cases", 600, "-j", 1, "--laws", "off")["divergences"]
    assert 1 <= len(entries) <= 4
    for entry in entries:
        assert entry["odd"] == f"{SAMPLE[name]}/{mutant.engine}" and entry["size"] <= 15, entry["script"]


def test_two_faults_in_one_engine_stay_two_entries(bench, mutants):
    first, second = sorted((mutants[f"natural/classic_execute.c:execute_{name}"] for name in ("try:level.2", "do:level.1")),
                           key=lambda mutant: mutant.start)
    source = second.source()
    program = bench.program_with(first.path, source[:first.start] + first.replacement + source[first.end:])
    entries = report_of(program, "fuzz", "-d", "coq8.4", "--cases", 2000, "--laws", "off")["divergences"]
    assert {("try " in entry["script"], "do " in entry["script"]) for entry in entries} >= {(True, False), (False, True)}


def test_the_searches_of_a_night_add_to_the_same_entries(bench, mutants, tacdiff):
    mutant = mutants["machine/levels.h:level_beyond:level.1"]
    program = bench.program_with(mutant.path, mutant.source(), mutant.function)
    plan = tacdiff.write("plan.yaml", "format: 1\nsubjects: [coq8.16]\ntime: 2s")
    assert 1 <= len(report_of(program, "campaign", plan, "--folder", tacdiff.folder / "night")["divergences"]) <= 4


def test_a_fault_in_the_rules_for_unknown_tactics_is_found_and_shrunk(bench, mutants, tacdiff):
    mutant = mutants["natural/classic_execute.c:execute_unknown:level.1"]
    program = bench.program_with(mutant.path, mutant.source())
    entries = report_of(program, "fuzz", "-d", "coq8.4", "--cases", 2000, "--vary", "--laws", "off")["divergences"]
    assert entries and all(entry["size"] <= 4 for entry in entries)
    # Each must read back as what was generated, or no case with it could be shrunk or replayed.
    for name in "auto", "easy", "tauto":
        case, = tacdiff.report("run", "-", input=f"Goal True. {name}. Abort.", status=2)["cases"]
        assert case["reason"] == f"the tactic `{name}` is not modelled"


def test_a_fault_that_needs_an_option_is_found_replayed_and_kept(bench, mutants, tacdiff):
    mutant = mutants["machine/backtracking_handlers.c:machine_bt_require_progress:swap.1"]
    program = bench.program_with(mutant.path, mutant.source())
    plan = tacdiff.write("plan.yaml", yaml.dump({"format": 1, "subjects": ["coq8.16"], "strategies": ["random"],
                                                 "vary": True, "cases": 100000, "folder": str(tacdiff.folder / "night")}))
    entry, = report_of(program, "campaign", plan, "--stop-at-first")["divergences"]
    dialect, *changes = entry["subjects"][0].split("+")
    assert dialect == "coq8.16" and 1 <= len(changes) <= 2 and entry["odd"] == entry["subjects"][0] + "/machine"

    report = tacdiff.folder / "night/report.yaml"
    unvaried = tacdiff.write("unvaried.yaml", report.read_text().replace(entry["subjects"][0], dialect))
    assert entry["size"] <= 15 and not report_of(program, "replay", unvaried)["divergences"]
    assert report_of(program, "replay", report)["divergences"] and not tacdiff.report("replay", report)["divergences"]
    # One case cannot find it again: the corpus does.
    for arguments in entry["command"].split()[1:], ("campaign", plan, "--cases", 1):
        assert [again["id"] for again in report_of(program, *arguments)["divergences"]] == [entry["id"]]


def test_a_fault_that_does_not_show_a_second_time_is_still_reported(bench):
    path = ROOT / "semantics/natural/classic_run.c"
    verdict = "run_failure(d->run, r.level, NULL);"
    assert path.read_text().count(verdict) == 1
    once = "run_failure(d->run, r.level + ({ static int calls; ++calls == 100; }), NULL);"
    program = bench.program_with(path, path.read_text().replace(verdict, once))
    entry, = report_of(program, "fuzz", "-d", "coq8.4", "--cases", 600, "-j", 1, "--laws", "off")["divergences"]
    assert (entry["kind"], entry["odd"]) == ("crash", "tacdiff")
    assert "agreed when it was run again" in entry["outcomes"][0]["reason"]


def programs_that_crash_and_hang(bench):
    path = ROOT / "semantics/natural/classic_execute.c"
    rule = "return by(d, PROGR3, r);"
    assert path.read_text().count(rule) == 1
    for fault, reason in ("__builtin_abort();", "it was killed by SIGABRT"), ("for (;;) {}", "it hangs"):
        yield bench.program_with(path, path.read_text().replace(rule, fault)), reason


def check_shrunk_crashes(report, reason):
    assert report["divergences"]
    for entry in report["divergences"]:
        assert (entry["kind"], entry["odd"], entry["outcomes"][0]["reason"]) == ("crash", "paper/natural", reason)
        assert entry["size"] <= 4 < entry["case_size"], entry["script"]


def test_an_engine_that_crashes_or_hangs_gives_a_shrunk_crash_and_the_run_goes_on(bench):
    fuzz = ("fuzz", "-d", "paper", "--size", 12, "-j", 1, "--laws", "off")
    cases = None
    for program, reason in programs_that_crash_and_hang(bench):
        # Each hang costs seconds, so the run ends one case after the first that reaches the fault.
        cases = cases or report_of(program, *fuzz, "--cases", 60, "--stop-at-first")["summary"]["cases"] + 1
        report = report_of(program, *fuzz, "--cases", cases)
        assert report["summary"]["cases"] == cases and "stopped" not in report
        check_shrunk_crashes(report, reason)


@pytest.mark.skipif(not shutil.which("afl-fuzz"), reason="needs AFL++")
def test_a_crash_or_a_hang_that_afl_finds_is_shrunk_too(bench, tacdiff):
    plan = tacdiff.write("plan.yaml", "format: 1\nsubjects: [paper]\nstrategies: [afl]\nsize: 12\ncases: 100000")
    for program, reason in programs_that_crash_and_hang(bench):
        bench.add_afl_tools(ROOT / "build")
        report = report_of(program, "campaign", plan, "--stop-at-first", "--folder", tacdiff.folder / reason)
        assert {entry["strategy"] for entry in report["divergences"]} == {"afl"} and "stopped" not in report
        check_shrunk_crashes(report, reason)

"""`fuzz`, `shrink` and `replay`: quiet when all is well, and quick to find a planted fault."""
import os
import pathlib
import signal
import subprocess
import time

import pytest
import yaml

from conftest import ROOT

DIALECTS = sorted(path.stem for path in (ROOT / "semantics/dialect/builtin").glob("*.yaml"))
ENGINES = ["natural", "machine", "reduction"]
LITERAL = ROOT / "corpus/proposals/paper-literal.yaml"


@pytest.mark.parametrize("dialect", DIALECTS)
def test_engines_agree_under_the_sanitizers_with_lemma_1_checked(tacdiff, dialect):
    report = tacdiff.report("fuzz", "-d", dialect, "--cases", 3000, "--check-decomposition", status=0)
    assert report["divergences"] == [] and report["summary"]["cases"] == 3000


@pytest.mark.parametrize("dialect", DIALECTS)
def test_every_rule_fires_and_every_ending_is_common(release, dialect):
    report = release.report("fuzz", "-d", dialect, "--cases", 300000, status=0)
    assert report["parts"][0]["rules"]["missed"] == []
    summary = report["summary"]
    assert 25 < summary["mean_size"] < 35 and summary["compared"] > 0.97 * summary["cases"]
    for ending in ["solved", "goals", "failure-0"] + ([] if dialect == "ltac2" else ["failure-higher"]):
        assert 0.05 < summary["outcomes"][ending] / summary["cases"] < 0.6, ending


@pytest.mark.parametrize("dialect", ["coq8.4", "coq8.16", "ltac2"])
@pytest.mark.parametrize("engine", ENGINES)
def test_each_option_flipped_in_one_engine_is_found(release, dialect, engine):
    shown = release.report("dialect", "show", dialect, status=0)
    inherited = release.report("dialect", "show", "coq8.16", status=0)["rules"] if dialect == "ltac2" else {}
    missed = []
    for key, current in shown["rules"].items():
        if key == "language" or key in inherited:
            continue
        for value in set(shown["options"][key]["values"]) - {current}:
            release.write("flip.yaml", yaml.dump({"format": 1, "extends": dialect, "engines": {engine: {key: value}}}))
            report = release.report("fuzz", "-d", "flip.yaml", "--cases", 1000000, "--stop-at-first")
            if [(entry["odd"], entry["option"]) for entry in report["divergences"]] != [(f"flip.yaml/{engine}", key)]:
                missed.append(f"{key}: {value}")
    assert missed == []


def test_the_literal_paper_shows_both_faults_and_replays_alone(release):
    release.write("literal.yaml", LITERAL.read_text())
    release("fuzz", "-d", "literal.yaml", "--cases", 100000, status=1)
    entries = yaml.safe_load((release.folder / "tacdiff-report.yaml").read_text())["divergences"]
    assert {entry["option"] for entry in entries} == {"app.operator", "app.substitute"}
    assert len(entries) <= 6 and all(entry["size"] <= 12 for entry in entries)

    for entry in entries:
        release("run", "-", "-d", "literal.yaml", input=entry["script"], status=1)
        again = release.report(*entry["command"].split()[1:], status=1)
        assert [(found["id"], found["script"]) for found in again["divergences"]] == [(entry["id"], entry["script"])]
    (release.folder / "literal.yaml").unlink()
    replayed = release.report("replay", "tacdiff-report.yaml", status=1)["divergences"]
    assert {entry["id"]: entry["outcomes"] for entry in replayed} == {
        entry["id"]: entry["outcomes"] for entry in entries}


def test_replay_says_when_a_divergence_is_gone(tacdiff):
    report = tacdiff.report("fuzz", "-d", LITERAL, "--stop-at-first", status=1)
    report["proposals"] = {str(LITERAL): "format: 1\nextends: paper"}
    tacdiff.write("mended.yaml", yaml.dump(report))
    assert "no longer diverges" in tacdiff("replay", "mended.yaml", status=0).stdout


@pytest.mark.parametrize("dialect", ["paper", "ltac2"])
def test_engines_agree_under_varied_options(tacdiff, dialect):
    summary = tacdiff.report("fuzz", "-d", dialect, "--cases", 3000, "--vary", "--laws", "off", status=0)["summary"]
    assert (summary["outcomes"]["stuck"] > 0) == (dialect == "paper")


def test_the_report_does_not_depend_on_the_workers(release):
    reports = [release.report("fuzz", "-d", LITERAL, "--cases", 20000, "-j", jobs, status=1) for jobs in (1, 3)]
    for report in reports:
        del report["summary"]["seconds"]
    assert reports[0] == reports[1]


def test_shrink_cuts_tactics_and_goal(tacdiff):
    tacdiff.write("half.yaml", "format: 1\nextends: coq8.4\nengines: { reduction: { try.level: keep } }")
    tacdiff.write("big.v", """Parameters A B C : Prop.
        Ltac escape n := idtac "leaving"; fail n.
        Lemma big : (A -> B) -> C -> (A /\\ B) /\\ (C \\/ A).
        intros H K. split; [ repeat split | left ].
        first [ exact K | let t := try (idtac "m"; escape ltac:(4)) in do 2 t ].
        Abort.""")
    entry, = tacdiff.report("shrink", "big.v", "-d", "half.yaml", status=1)["divergences"]
    assert entry["script"].split() == "Lemma big : True. try fail 1. Abort.".split()
    assert (entry["kind"], entry["option"], entry["places"]) == ("level", "try.level", ["big.v:3: big"])
    tacdiff("shrink", "big.v", "-d", "coq8.4", status=0)


def workers_of(process):
    tasks = pathlib.Path(f"/proc/{process.pid}/task")
    while True:
        children = [int(pid) for task in tasks.iterdir() for pid in (task / "children").read_text().split()]
        if children:
            return children
        assert process.poll() is None
        time.sleep(0.01)


def start_endless_fuzz(program):
    return subprocess.Popen([program.path, "fuzz", "-d", "paper", "--time", "1h", "--out", "report.yaml"],
                            cwd=program.folder, env=program.env, stdout=subprocess.DEVNULL)


def test_ctrl_c_writes_the_report_so_far(tacdiff):
    process = start_endless_fuzz(tacdiff)
    workers_of(process)
    process.send_signal(signal.SIGINT)
    assert process.wait(60) == 0
    assert yaml.safe_load((tacdiff.folder / "report.yaml").read_text())["stopped"] == "interrupted"


def test_a_killed_worker_loses_no_case(release):
    arguments = ["fuzz", "-d", "paper", "--cases", "300000", "--format", "yaml"]
    process = subprocess.Popen([release.path, *arguments], cwd=release.folder, stdout=subprocess.PIPE)
    os.kill(workers_of(process)[0], signal.SIGKILL)
    report = yaml.safe_load(process.communicate(timeout=300)[0])
    assert process.returncode == 0 and abs(report["summary"]["cases"] - 300000) <= 1


def test_progress_shows_only_on_a_terminal(tacdiff):
    assert tacdiff("fuzz", "-d", "paper", "--cases", 100, status=0).stderr == ""
    screen, terminal = os.openpty()
    subprocess.run([tacdiff.path, "fuzz", "-d", "paper", "--cases", "100", "--format", "yaml"],
                   stdout=subprocess.DEVNULL, stderr=terminal, check=True)
    assert b"paper: 100 cases" in os.read(screen, 1 << 16)

"""`compare`, between dialects and with other programs."""
import json
import shlex
import shutil
import subprocess
import sys

import pytest

from conftest import ROOT


def options_of(report):
    return {(entry["option"], entry["kind"]) for entry in report["divergences"]}


def test_the_paper_and_coq_evaluate_arguments_in_opposite_orders(release):
    assert ("app.order", "messages") in options_of(release.report("compare", "paper", "coq8.4", "--cases", 20000, status=1))


def test_repeat_absorbed_more_levels_in_coq_8_1(release):
    assert ("repeat.scope", "level") in options_of(release.report("compare", "coq8.1", "coq8.4", "--cases", 10000, status=1))


def test_a_redefined_tactical_is_blamed(tacdiff):
    tacdiff.write("once.yaml", 'format: 1\nextends: coq8.16\ndefine: [ "t + u := first [ t | u ]" ]')
    report = tacdiff.report("compare", "coq8.16", "once.yaml", "--cases", 300, "--laws", "off", status=1)
    assert {option for option, _ in options_of(report)} == {"define"}


@pytest.mark.parametrize("dialect", ["paper", "coq8.16"])
def test_a_dialect_agrees_with_itself(tacdiff, dialect):
    for other in (dialect, f"{dialect}/machine", f"exec:{shlex.quote(tacdiff.path)} serve"):
        report = tacdiff.report("compare", dialect, other, "--cases", 400, status=0)
        assert report["summary"]["compared"] > 380


def test_a_served_dialect_can_differ(release):
    served = f"exec:{shlex.quote(release.path)} serve --dialect coq8.1 --engine machine"
    script = "Parameter A : Prop. Goal A /\\ A. repeat (split || fail 2). Abort."
    entry, = release.report("compare", "coq8.4", served, "-", input=script, status=1)["divergences"]
    assert [side["subject"] for side in entry["outcomes"]] == ["coq8.4", served]


def test_files_are_listed_under_their_cause(tacdiff):
    tacdiff.write("keep.yaml", "format: 1\nextends: coq8.16\nrules: { plus.level: keep }")
    tacdiff.write("proofs/a.v", "Lemma same : True. fail + split. Qed.\nLemma one : True. fail 1 + split. Abort.")
    tacdiff.write("proofs/b.v", "Lemma two : True. (idtac + idtac); fail 5. Abort.")
    entry, = tacdiff.report("compare", "coq8.16", "keep.yaml", "proofs", "--laws", "off", status=1)["divergences"]
    assert (entry["option"], entry["places"]) == ("plus.level", ["proofs/a.v:2: one", "proofs/b.v:1: two"])


MOODY = """
import subprocess, sys, time
real = subprocess.Popen([sys.argv[1], "serve"], stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)
for line in sys.stdin:
    if "progress" in line:
        {mishap}
    print(line, end="", file=real.stdin, flush=True)
    print(real.stdout.readline(), end="", flush=True)
"""


@pytest.mark.parametrize("mishap, reason", [
    ("sys.exit(3)", "it exited with status 3"),
    ("time.sleep(1000)", "no answer within the time limit"),
    ("print('[[['); sys.stdout.flush(); continue", "it answered nonsense"),
    ("print('{\"id\": 0, \"outcome\": \"goals\", \"goals\": []}', flush=True); continue", "'id' is not that of"),
])
def test_a_subject_that_misbehaves_is_reported_and_restarted(release, mishap, reason):
    release.write("moody.py", MOODY.format(mishap=mishap))
    subject = f"exec:exec {shlex.quote(sys.executable)} moody.py {shlex.quote(release.path)}"
    script = "Goal True. progress split. Abort.\nGoal True. split. Abort."
    report = release.report("compare", "paper", subject, "-", "--timeout", "2s", input=script, status=1)
    entry, = report["divergences"]
    assert (entry["kind"], entry["count"], report["summary"]["compared"]) == ("crash", 1, 2)
    assert reason in entry["outcomes"][1]["reason"]


def test_a_subject_that_never_answers_ends_the_run(tacdiff):
    report = tacdiff.report("compare", "paper", "exec:true", status=1)
    assert "answers no case at all" in report["stopped"]


def test_a_missing_program_is_trouble(tacdiff):
    assert "cannot start" in tacdiff("compare", "paper", "exec:./no-such-program", status=2).stderr


def test_replay_runs_a_stored_command_only_when_allowed(tacdiff):
    tacdiff("compare", "paper", "exec:touch started", "--cases", 1, "--out", "report.yaml", status=1)
    (tacdiff.folder / "started").unlink()
    assert "--allow-exec" in tacdiff("replay", "report.yaml", status=2).stderr
    assert not (tacdiff.folder / "started").exists()
    tacdiff("replay", "report.yaml", "--allow-exec", status=1)


def test_serve_speaks_json_and_outlives_a_bad_request(tacdiff):
    request = {"format": 1, "id": 7, "dialect": "paper", "script": 'Goal True. idtac "a""b"; fail 2. Abort.'}
    lines = tacdiff("serve", input="nonsense\n" + json.dumps(request) + "\n", status=2).stdout.splitlines()
    assert json.loads(lines[0])["outcome"] == "rejected"
    assert json.loads(lines[1]) == {"id": 7, "outcome": "failure", "level": 2, "messages": ['a"b']}


LIBRARY = """Require Import List.
Inductive tree := Leaf.
Ltac plain := try (intros; auto).
Ltac escapes := first [ fail 1 | idtac ].
Ltac caller := split; escapes.
Ltac guarded := match goal with H : In _ (_ :: _) |- _ => first [ fail 2 ] end.
Ltac safe := first [ fail | idtac ].
Ltac hidden := rewrite app_nil_r by first [ auto ].
"""


def test_definitions_that_may_change_are_listed(tacdiff):
    tacdiff.write("keep.yaml", "format: 1\nextends: coq8.16\nrules: { first.level: keep }")
    tacdiff.write("library/tactics.v", LIBRARY)
    found = tacdiff.report("compare", "coq8.16", "keep.yaml", "library", "--laws", "off", status=1)["definitions"]
    assert [(entry["name"], entry["line"], entry["skeleton"]) for entry in found["may_change"]] == [
        ("escapes", 4, False), ("caller", 5, False), ("guarded", 6, True)]
    assert (found["untouched"], found["unchanged_within_bounds"], sum(found["not_analysed"].values())) == (1, 1, 1)


def survey(tacdiff, files, rule="first.level", status=1):
    tacdiff.write("keep.yaml", f"format: 1\nextends: coq8.16\nrules: {{ {rule}: keep }}")
    for name, text in files.items():
        tacdiff.write(f"library/{name}", text)
    return tacdiff.report("compare", "coq8.16", "keep.yaml", "library", "--laws", "off", status=status)["definitions"]


def test_a_change_reaches_callers_in_other_files_and_in_text_that_is_not_modelled(tacdiff):
    found = survey(tacdiff, {
        "Base/Tactics.v": 'Ltac escapes := first [ fail 1 ]. Local Ltac own := escapes.\n'
                          'Tactic Notation "leave" "now" open_constr(x) := first [ fail 2 ].',
        "Other/Tactics.v": "Ltac escapes := idtac.",
        "Middle.v": "From Lib Require Export Base.Tactics. Ltac direct := try escapes.",
        "Top.v": "Require Import Middle. Ltac far := direct. Ltac local := far. Ltac inside := rewrite H by escapes.\n"
                 "Ltac noted := leave now 0. Ltac other_words := leave later. Ltac private := own.\n"
                 "Ltac bound escapes := rewrite H by escapes.",
        "Unrelated.v": "Require Import Lib.Other.Tactics. Ltac spared := escapes.",
    })
    escapes = "escapes (library/Base/Tactics.v:1)"
    assert {entry["name"]: entry.get("through") for entry in found["may_change"]} == {
        "escapes": None, "own": None, "direct": escapes, "far": escapes, "local": escapes, "inside": escapes,
        "noted": "the notation leave (library/Base/Tactics.v:2)"}
    assert (found["total"], found["untouched"]) == (12, 5)


def test_definitions_past_the_time_are_counted_as_not_analysed(tacdiff):
    tacdiff.write("a.v", "Ltac plain := split. " + " ".join(f"Ltac t{n} := first [ auto | do {n} split ]." for n in range(2000)))
    found = tacdiff.report("compare", "coq8.16", "coq8.16+first.level=keep", "a.v", "--time", "1ms", "--laws", "off")["definitions"]
    assert (found["total"], found["untouched"]) == (2001, 1)
    assert found["not_analysed"]["the time ran out"] + len(found["may_change"]) == 2000


def test_a_definition_is_not_cleared_by_one_that_only_looks_like_it(tacdiff):
    def guarded(name, body):
        return f"Ltac {name} := lazymatch goal with |- Even _ => {body} end. "
    found = survey(tacdiff, {"a.v": "Require Import List. "
                             + guarded("safe", "let a := fail 1 in let b := fail in first [ b ]")
                             + guarded("alike", "let c := fail 1 in let d := fail in first [ d ]")
                             + guarded("unlike", "let a := fail 1 in let b := fail in first [ a ]")})
    assert ([entry["name"] for entry in found["may_change"]], found["unchanged_within_bounds"]) == (["unlike"], 2)


def test_a_large_caller_takes_the_witness_of_a_callee_in_a_later_file(tacdiff):
    large = "; ".join(["first [ split ]"] * 60)
    found = survey(tacdiff, {"A.v": f"Require Import Z. Ltac large := {large}; escapes.", "Z.v": "Ltac escapes := first [ fail 1 ]."})
    assert {entry["name"]: entry.get("through") for entry in found["may_change"]} == {
        "large": "escapes (library/Z.v:1)", "escapes": None}


def test_a_witness_sends_no_control_character_to_the_terminal(tacdiff):
    tacdiff.write("a.v", 'Ltac t := first [ fail 1 "\x1b[2J" ].')
    text = tacdiff("compare", "coq8.16", "coq8.16+first.level=keep", "a.v", "--laws", "off", status=1).stdout
    assert "[2J" in text and "\x1b" not in text


def test_a_witness_keeps_only_the_clause_and_the_suppositions_that_matter(tacdiff):
    clauses = "".join(f"| H : In {n} _ |- _ => rewrite H " for n in range(40))
    inner = "lazymatch goal with |- Even _ => auto | |- Odd _ => first [ lia | fail 2 ] end"
    entry, = survey(tacdiff, {"a.v": f"Require Import List. Ltac t := match goal with {clauses}| |- Nil => {inner} end."})["may_change"]
    assert entry["witness"]["unknowns"] == {"lia": "fail"}
    text = tacdiff("compare", "coq8.16", "keep.yaml", "library", "--laws", "off", status=1).stdout
    assert "supposing that `lia` acts as `fail`" in text


def test_a_plus_in_the_notation_of_a_library_is_no_tactical(tacdiff):
    bodies = ["set_solver+", "split; [ set_solver+ | auto ]", "have: a + b = c by auto", "move=> x + y", "case: n.+1", "have: 2 %| p by auto",
              "have [n le] := ubnP #|Q|", "split; [ | done ] => x"]
    text = "Require Import ssreflect. " + " ".join(f"Ltac t{i} := {body}." for i, body in enumerate(bodies))
    found = survey(tacdiff, {"a.v": text + " Ltac real := auto + done. Ltac hidden := now (auto + done)."}, "plus.level")
    assert [entry["name"] for entry in found["may_change"]] == ["real"]
    assert (found["untouched"], sum(found["not_analysed"].values())) == (len(bodies), 1)


def test_only_a_faulty_ltac_counts_as_a_definition_that_does_not_parse(tacdiff):
    found = survey(tacdiff, {"a.v": "Ltac good := idtac. Ltac bad := (. split. Qed."}, status=0)
    assert (found["total"], found["not_analysed"]) == (2, {"it does not parse": 1})


@pytest.mark.skipif(not shutil.which("coqc"), reason="needs Coq's standard library")
@pytest.mark.parametrize("proposal", ["plus-keeps-levels", "first-keeps-levels"])
def test_the_standard_library_is_analysed(release, proposal):
    library = subprocess.run(["coqc", "-where"], capture_output=True, text=True, check=True).stdout.strip()
    report = release.report("compare", "coq8.16", ROOT / f"corpus/proposals/{proposal}.yaml", library, "--laws", "off")
    found = report["definitions"]
    assert found["total"] > 700 and sum(found["not_analysed"].values()) < 0.05 * found["total"]


def test_an_option_of_ltac2_leaves_definitions_without_ltac2_alone(tacdiff):
    tacdiff.write("a.v", "Ltac t := let x := auto in first [ x | fail 1 ].")
    found = tacdiff.report("compare", "ltac2", ROOT / "corpus/proposals/ltac2-let-right-to-left.yaml", "a.v", "--laws", "off")
    assert found["definitions"]["untouched"] == 1

"""`Info`, backtraces, profiles and the debugger. Expected values are worked out from the pages of rules, or are Coq's."""
import re
import subprocess

import pytest

from conftest import needs_coq

LTAC1 = ["coq8.4", "coq8.16"]
DECLARATIONS = "Parameters A B : Prop. Parameter a : A. "
LTAC2 = DECLARATIONS + "From Ltac2 Require Import Ltac2. "


def sentences(tacdiff, script, *flags):
    cases = tacdiff.report("run", "-", *flags, input=script, status=0)["cases"]
    return [sentence for case in cases for sentence in case.get("sentences", [])]


def paths(tacdiff, script, *flags):
    return [path for sentence in sentences(tacdiff, script, *flags) for path in sentence.get("info", [])]


# ---- Info

def test_the_example_of_the_8_5_manual(tacdiff):
    goal = "Goal exists n, n = 0. Info {} t 1 || t 0. Abort. "
    script = "Ltac t x := exists x; reflexivity. " + goal.format(0) + goal.format(1)
    assert paths(tacdiff, script, "--dialect", "coq8.5") == ["t 0", "exists 0; reflexivity"]


@pytest.mark.parametrize("dialect, tactic, path", [
    ("coq8.16", '(idtac "lost"; fail) || (idtac "kept *)"; intro)', '(* kept * ) *) intro'),
    ("coq8.16", "intro; split; [ constructor; assumption | ]", "intro; split; [> constructor 2; assumption | idtac ]"),
    ("coq8.16", "intro; split; [ exactly_once (right + fail) | ]", "intro; split; [> right | idtac ]"),
    ("coq8.16", "assert_succeeds intro; try (intro; fail)", "idtac"),
    ("coq8.16", "intro; split; cycle 1; only 2: left", "intro; split; cycle 1; only 2: left"),
    ("coq8.16", "assert A by exact a", "assert A; [> exact a | .. ]"),
    ("coq8.4", "intro; split; [ solve [ left | right; assumption ] | ]", "intro; split; [ right; assumption | idtac ]"),
    ("coq8.4", 'let x := fresh "K" in intro x; match goal with |- ?P /\\ _ => cut P end', "intro K; cut (B \\/ A)"),
    ("coq8.1", "repeat (intro || fail 1)", "idtac"),
])
def test_a_path_leaves_out_what_was_undone(tacdiff, dialect, tactic, path):
    script = f"{DECLARATIONS} Goal A -> (B \\/ A) /\\ A. {tactic}. Abort."
    assert paths(tacdiff, script, "--dialect", dialect, "--info", 0) == [path]


@pytest.mark.parametrize("dialect", LTAC1)
def test_each_level_unfolds_one_layer(tacdiff, dialect):
    script = DECLARATIONS + """Ltac inner x := match goal with _ => exact x end. Ltac outer := intro; inner a.
        Tactic Notation "go" := outer. Goal B -> A. go. Qed."""
    found = [paths(tacdiff, script, "--dialect", dialect, "--info", level)[0] for level in range(5)]
    assert found == ["go", "outer", "intro; inner a", "intro; exact a", "intro; exact a"]


def test_a_continuation_of_ltac2_takes_back_the_first_success(tacdiff):
    script = LTAC2 + """Ltac2 side () := try (Control.plus (fun () => left) (fun _ => right)).
        Goal A -> B \\/ A. intro H; side (); let h := &H in exact $h. Qed."""
    assert paths(tacdiff, script, "--info", 0) == ["intro H; side (); exact H"]
    assert paths(tacdiff, script, "--info", 1) == ["intro H; right; exact H"]


def test_a_setting_outlasts_its_proof_and_yields_to_the_prefix(tacdiff):
    script = """Ltac t := split. Goal True. t. Set Info Level 1. Qed.
        Goal True. t. Qed. Goal True. Info 0 t. Qed. Unset Info Level. Goal True. t. Qed."""
    assert paths(tacdiff, script) == ["split", "t"]


def replay(script, cases, dialect):
    """The script with each sentence that succeeded replaced by its path."""
    lines = script.splitlines()
    for sentence in (sentence for case in cases for sentence in case.get("sentences", [])):
        prefix = re.match(r"(Fail )?((all|par|!|[\d,-]+): )?", sentence["sentence"])[0]
        if "info" in sentence and "par:" not in prefix and "Ltac2 Eval" not in lines[sentence["line"] - 1]:
            # A selector of several goals is part of the path.
            prefix = re.sub(r"\d+[,-][\d,-]+:", "all:", prefix)
            path = sentence["info"][0]
            lines[sentence["line"] - 1] = f"{prefix}ltac1:({path})." if dialect == "ltac2" else f"{prefix}{path}."
    return "\n".join(lines)


def result(case):
    return [case.get(key) for key in ("outcome", "goals", "level", "exception")]


@pytest.mark.parametrize("dialect", ["paper", "coq8.5", "coq8.16", "ltac2"])
def test_a_path_does_what_its_sentence_did(release, dialect):
    script = release("generate", "--dialect", dialect, "--cases", 400).stdout
    flags = ["run", "-", "--dialect", dialect, "--engine", "natural"]
    cases = release.report(*flags, "--info", 999, input=script)["cases"]
    replayed = release.report(*flags, input=replay(script, cases, dialect))["cases"]
    ended = [pair for pair in zip(cases, replayed, strict=True) if pair[0]["outcome"] in ("goals", "failure")]
    strays = {case["name"] for case, again in ended if result(case) != result(again)}
    # The documented exception: classic Ltac runs a `match` that is a notation's argument at the call.
    calls = re.findall(r"\b(c\d+)_\d+ (?:[^.]*?, )?\(match ", script) if dialect == "paper" else []
    assert strays <= set(calls) and len(strays) <= 1
    assert sum("sentences" in case for case in cases) > 200


@needs_coq
def test_coq_reads_the_paths(release):
    script = release("generate", "--dialect", "coq8.16", "--cases", 60).stdout
    cases = release.report("run", "-", "--info", 999, input=script)["cases"]
    release.write("paths.v", replay(script, cases, "coq8.16"))
    report = release.report("compare", "coq8.16", "coq:coqtop", "paths.v")
    assert report["divergences"] == [] and report["summary"]["compared"] > 50


# ---- Backtraces

def backtrace(tacdiff, script, *flags):
    lines = sentences(tacdiff, script, "--backtrace", *flags)[-1]["backtrace"]
    return [(line["kind"], line.get("tactic"), *([line["level"]] if "level" in line else [])) for line in lines]


NESTED = DECLARATIONS + """Ltac deep := fail 3. Ltac middle x := try deep. Ltac top := idtac; middle A.
Goal A. first [ top | idtac ]. Abort."""


@pytest.mark.parametrize("dialect", LTAC1)
def test_a_backtrace_shows_where_each_level_went(tacdiff, dialect):
    assert backtrace(tacdiff, NESTED, "--dialect", dialect) == [
        ("failure", "fail 3", 3), ("call", "deep"), ("absorbed", "try deep", 2), ("call", "middle A"), ("call", "top"),
        ("absorbed", "first [ top | idtac ]", 1)]


@needs_coq
@pytest.mark.parametrize("script", [
    NESTED,
    "Ltac m := match goal with H : _ |- _ => idtac end. Goal True. let g := fun x => m in g 0. Abort.",
    "Ltac id x := x. Ltac bad := match goal with _ => fail 1 end. Ltac f := id bad. Goal True. f. Abort.",
])
def test_the_calls_are_those_that_coq_names(tacdiff, script):
    said = subprocess.run(["coqtop", "-q"], input=f"Set Ltac Backtrace. {script}\n", capture_output=True, text=True,
                          check=True).stderr
    names = re.findall(r'"(\w+)"', re.search(r"In nested Ltac calls to(.*?)last call", said, re.S)[1])
    assert [line[1].split()[0] for line in reversed(backtrace(tacdiff, script)) if line[0] == "call"] == names


@pytest.mark.parametrize("dialect", LTAC1)
def test_a_tactical_with_nothing_left_shows_what_it_caught(tacdiff, dialect):
    first = "first [ try fail 1 | split ]"
    assert backtrace(tacdiff, f"{DECLARATIONS} Goal A. try fail; {first}. Abort.", "--dialect", dialect) == [
        ("failure", "fail 1", 1), ("absorbed", "try fail 1", 0), ("caught", first), ("failure", "split", 0),
        ("caught", first), ("failure", first, 0)]


def test_a_level_that_is_lost_on_the_way_back_in(tacdiff):
    script = "Ltac plain := idtac. Ltac choice := idtac + idtac. Goal True. choice; plain; fail 2. Abort."
    assert backtrace(tacdiff, script, "--info", 0) == backtrace(tacdiff, script) == [
        ("failure", "fail 2", 2), ("reentered", "choice"), ("absorbed", "idtac + idtac", 1), ("call", "choice")]


def test_each_language_has_its_own_setting(tacdiff):
    script = LTAC2 + """Ltac2 z () := Control.zero Not_found. Ltac2 y x := z (); ().
        Set Ltac Backtrace. Goal A. Fail y 1.
        Set Ltac2 Backtrace. y 1. Abort."""
    [sentence] = sentences(tacdiff, script)
    assert [(line["line"], line["tactic"], line.get("exception")) for line in sentence["backtrace"]] == [
        (1, "Control.zero Not_found", "Not_found"), (1, "z ()", None), (3, "y 1", None)]


def test_a_redefined_tactical_has_the_place_of_its_use(tacdiff):
    tacdiff.write("p.yaml", 'format: 1\nextends: coq8.16\ndefine: [ "try t := first [ t | idtac ]" ]')
    [sentence] = sentences(tacdiff, "Goal True.\n\ntry fail 2. Abort.", "--backtrace", "--dialect", "p.yaml")
    assert [(line["kind"], line["line"], line["column"]) for line in sentence["backtrace"]] == [
        ("failure", 3, 5), ("absorbed", 3, 1)]


def test_a_loop_gives_a_short_backtrace(tacdiff):
    [sentence] = sentences(tacdiff, "Ltac f := idtac; f. Goal True. f. Abort.", "--backtrace", "--fuel", 1000)
    assert [(line["kind"], line.get("times")) for line in sentence["backtrace"]] == [
        ("halted", None), ("call", 499), ("call", None)]
    lines = backtrace(tacdiff, "Ltac f := idtac; g with g := idtac; f. Goal True. f. Abort.", "--fuel", 1000)
    assert len(lines) == 101 and lines[50][0] == "omitted"


# ---- Profiles

def rows(table):
    return [(row.get("depth"), row["name"], row["local"], row["total"], row["calls"]) for row in table]


@pytest.mark.parametrize("dialect", LTAC1)
def test_a_profile_counts_the_events_of_the_rules(tacdiff, dialect):
    # `twice` is GLOBAL and APPLY. `once_more` is GLOBAL, at the caller's cost, and then runs twice.
    script = """Ltac once_more := try left. Ltac twice t := t; t. Ltac main := twice once_more.
        Goal True -> True. main. Abort."""
    [profile] = tacdiff.report("run", "-", "--profile", "--dialect", dialect, input=script)["profiles"]
    assert profile["events"] == 6
    assert rows(profile["tree"]) == [(0, "main", 1, 6, 1), (1, "twice", 2, 4, 1), (2, "once_more", 0, 2, 0),
                                     (3, "left", 2, 2, 2), (1, "once_more", 1, 1, 1)]
    assert rows(profile["tactics"])[2] == (None, "once_more", 1, 3, 1)


def test_the_commands_of_the_profiler(tacdiff):
    script = """Ltac pad := do 30 idtac. Ltac padding := idtac.
        Goal True. pad. Set Ltac Profiling. pad. padding. split. Qed.
        Unset Ltac Profiling. Goal True. pad. Abort.
        Show Ltac Profile. Show Ltac Profile CutOff 0. Show Ltac Profile "pad". Show Ltac Profile "pad.".
        Reset Ltac Profile. Show Ltac Profile."""
    profiles = tacdiff.report("run", "-", input=script, status=0)["profiles"]
    assert [(profile["events"], [row["name"] for row in profile["tactics"]]) for profile in profiles] == [
        (64, ["pad", "padding"]), (64, ["pad", "padding", "split"]), (64, ["pad", "padding"]), (64, ["pad"]), (0, [])]


def test_recursion_does_not_deepen_a_profile(tacdiff):
    script = LTAC2 + "Ltac2 rec f () := g () with g () := f (). Goal A. f (). Abort."
    [profile] = tacdiff.report("run", "-", "--profile", "--fuel", 100, input=script)["profiles"]
    assert [row[:4] for row in rows(profile["tree"])] == [(0, "f", 50, 100), (1, "g", 50, 50)]


@pytest.mark.parametrize("command", ["Set Info Level", "Show Ltac Profile CutOff x", "Reset Ltac Profile 3"])
def test_a_malformed_command_is_an_error(tacdiff, command):
    assert ":1:" in tacdiff("run", "-", input=f"{command}. Goal True. Abort.", status=2).stderr


# ---- The debugger

STEPPED = """Ltac t x := idtac "mark"; split.
Lemma one : True. try fail; t 0. Qed.
Lemma two : True. idtac. split. Qed."""
ONE = ["try fail; t 0", "try fail", "fail", "t 0", 'idtac "mark"; split', 'idtac "mark"', "split"]


def stops(tacdiff, keys, *flags, script=STEPPED):
    tacdiff.write("s.v", script)
    cases = tacdiff.report("debug", "s.v", *flags, input=keys, status=0)["cases"]
    found = [stop for case in cases for sentence in case.get("sentences", []) for stop in sentence.get("stops", [])]
    return [stop["tactic"] for stop in found], [case.get("outcome", "abandoned") for case in cases]


@pytest.mark.parametrize("dialect", LTAC1)
def test_enter_takes_one_step(tacdiff, dialect):
    assert stops(tacdiff, "\n" * 20, "--dialect", dialect) == ([*ONE, "idtac", "split"], ["goals", "goals"])


@pytest.mark.parametrize("keys, tactics, first", [
    ("", ONE[:1], "goals"),
    ("r 3", [ONE[0], ONE[3]], "goals"),
    ("r 99\n", [ONE[0], "idtac"], "goals"),
    ('r "mark"\n\n', [ONE[0], *ONE[5:]], "goals"),
    ("  r mark \r\n", [ONE[0], ONE[5]], "goals"),
    ("r absent\n", [ONE[0], "idtac"], "goals"),
    ("s\ns\n", [ONE[0], "idtac", "split"], "goals"),
    ("\nx\n", [*ONE[:2], "idtac"], "abandoned"),
    ("h\n?\nr\nr 0\nr -1\nr 99999999999999999999999\nquit\n" + "z" * 5000 + "\n", ONE[:1], "goals"),
])
def test_keys(tacdiff, keys, tactics, first):
    assert stops(tacdiff, keys) == (tactics, [first, "goals"])


def test_the_script_says_where_to_stop(tacdiff):
    script = STEPPED.replace("idtac. split.", "Set Ltac Debug. idtac. Unset Ltac Debug. split.")
    assert stops(tacdiff, "\n" * 20, script=script)[0] == ["idtac"]
    assert "step" not in tacdiff("run", "s.v", status=0).stdout


def test_stepping_through_ltac2_stays_out_of_its_library(tacdiff):
    script = LTAC2 + "Ltac2 f x := try fail. Goal A. f 1. Abort."
    assert stops(tacdiff, "\n" * 20, script=script)[0] == ["f 1", "try fail", "fail"]


def test_the_dialogue(tacdiff):
    tacdiff.write("s.v", STEPPED)
    said = tacdiff("debug", "s.v", "--case", "one", input="r 2\n\nh\nr 2\n\n", status=0).stdout
    assert "  2:23   fails at level 0: fail\n  2:19   caught by: try fail\nstep 4 at 2:29: t 0\n  goal |- True\n" in said
    assert "abandon this proof" in said
    assert said.endswith("  prints mark\nstep 7 at 1:27, in t: split\n  goal |- True\ndebug>\noutcome\n  prints mark\n  solved\n")


def test_the_script_cannot_come_with_the_keys(tacdiff):
    assert "must be a file" in tacdiff("debug", "-", input=STEPPED, status=2).stderr

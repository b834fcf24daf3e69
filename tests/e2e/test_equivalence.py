"""`equiv` and `laws`. TACDIFF_PAIRS and TACDIFF_INSTANCES raise the effort of the last test."""
import collections
import os

import pytest
import yaml

from conftest import needs_coq
from pairs import pairs

KEEP = "format: 1\nextends: coq8.16\nrules: { plus.level: keep }"
SAME = "equivalent-within-bounds"


def test_an_equivalence_names_its_bounds(tacdiff):
    arguments = ["equiv", "try t", "first [ t | idtac ]", "-d", "coq8.4", "--samples", 50]
    report = tacdiff.report(*arguments, status=0)
    assert (report["verdict"], report["exhaustive"], report["bounds"]["highest_level"]) == (SAME, True, 2)
    assert tacdiff(*arguments, status=0).stdout.startswith("Equivalent within bounds")


def test_a_difference_has_a_script_and_the_assumptions_that_remove_it(release):
    report = release.report("equiv", "first [ t ]", "t", status=1)
    witness = report["witness"]
    assert witness["unknowns"] == {"t": "fail 1"} and report["agree_under"] == ["level-0,per-goal"]
    cases = release.report("run", "-", input=witness["script"], status=0)["cases"]
    assert [case["level"] for case in cases] == [witness["left"]["level"], witness["right"]["level"]] == [0, 1]


@pytest.mark.parametrize("left, right, flags, verdict", [
    ("idtac + idtac", "idtac", [], "different"),
    ("idtac + idtac + idtac", "idtac + idtac", ["--observe", "results"], "different"),
    ("fail", "gfail", [], "different"),
    ("fail", "gfail", ["--goal", "True"], SAME),
    ("fail 1", "fail 2", [], "different"),
    ("fail 1", "fail 2", ["--observe", "results"], SAME),
    ("first [ t | t ]", "first [ t ]", [], SAME),
    ("first [ t | t ]", "first [ t ]", ["--observe", "levels,messages"], "different"),
    ("t || u", "first [ t | u ]", ["--assume", "t:progresses,level-0"], SAME),
    ("t || u", "first [ t | u ]", ["--assume", "u:progresses,level-0"], "different"),
    ("split", "constructor", [], "different"),
    ("exact H", "assumption", ["--goal", "H : A, K : B |- A"], SAME),
    ("exact K", "assumption", ["--goal", "H : A, K : B |- A"], "different"),
    ("try match goal with H : R ?x ?x |- Q _ => clear H end", "idtac", [], "different"),
    ("try match goal with _ := _ |- _ => fail 2 end", "idtac", [], "different"),
    ("try match goal with |- true = _ => fail 2 end", "idtac", [], "different"),
    ("only 2: try split", "only 2: idtac", [], "different"),
    ("try (apply lemma in K)", "idtac", [], "different"),
    ("try try (tryif constructor then fail 1 else gfail)", "try try (tryif once constructor then fail 1 else gfail)",
     [], "different"),
    ("try (let x := type of H in fail 2)", "idtac", [], "different"),
    ("try (let x := eval red in H in fail 2)", "idtac", [], "different"),
    ("exactly_once do 2 first [ constructor ]", "exactly_once do 2 progress first [ constructor ]", [], "different"),
    ("idtac; let x := first [ first [ t ] ] in let y := first [ first [ x ] ] in first [ first [ y ] ]",
     "idtac; let x := first [ first [ t ] ] in let y := first [ first [ x ] ] in first [ y ]", [], "different"),
    ("cycle 4", "cycle -2", [], "different"),
    ("try swap 2 5", "idtac", [], SAME),
    ("swap 2 5", "swap 5 5", [], "different"),
    ("only 6: t", "only 6: u", [], "different"),
    ("do 7 intro", "fail", [], "different"),
    ("try split", "()", ["-d", "ltac2"], "different"),
    ("Control.enter (fun () => match Control.hyps () with [] => () | _ => fail end)", "()", ["-d", "ltac2"], "different"),
    ("match Control.case (fun () => Control.focus 3 3 t) with _ => () end", "()", ["-d", "ltac2"], "different"),
    ("t", "t", ["--assume", "u:level-0"], "unknown"),
    ("fun x => x; x", "fun x => do 2 x", [], SAME),
    ("fun x => x; x", "fun x => do 3 x", [], "different"),
    ("repeat t", "repeat t", ["-d", "coq8.1"], "unknown"),
    ("t; u; v", "t; (u; v)", ["--budget", 20], "unknown"),
    ("u; t", "u; t", ["--left", "coq8.16", "--right", "coq8.4"], "different"),
    ("try t", "try t", ["--right", "coq8.5"], "different"),
    ("try t", "try t", ["--right", "coq8.4"], "different"),
    ("try t", "try t", ["--right", "coq8.16+failure.misuse=ordinary"], "different"),
    ("t", "t", ["--left", "coq8.4", "--right", "coq8.16"], SAME),
    ("try t", "try t", ["--right", "keep.yaml"], SAME),
    ("t + u", "t + u", ["--left", "coq8.5", "--right", "keep.yaml"], "different"),
])
def test_verdicts(release, left, right, flags, verdict):
    release.write("keep.yaml", KEEP)
    status = {SAME: 0, "different": 1, "unknown": 2}[verdict]
    assert release.report("equiv", left, right, *flags, status=status)["verdict"] == verdict


@pytest.mark.parametrize("left, right, flags", [
    pytest.param("[> do 2 (intro; u + fail) .. ]", "progress do 2 (intro; u + fail)", [], id="bring back a goal"),
    pytest.param("progress t; progress (progress u; progress v)", "progress t; progress u; progress v",
                 ["--assume", "level-0,per-goal"], id="undo another unknown"),
    pytest.param("intro H; u; revert H", "intro H; u; try revert H", [], id="clear"),
    pytest.param("intro H; u; exact H", "intro H; u; assumption", ["--goal", "A -> A"], id="rename"),
    pytest.param("clear; u; try assumption", "clear; u", ["--goal", "A"], id="add a hypothesis"),
    pytest.param("first [ assumption; t ]", "assumption; t", ["--goal", "H : A |- A"], id="fail high without a goal"),
    pytest.param("u; v", "v; u", ["--goal", "x : nat, H : P x |- Q x", "--assume", "level-0,progresses"],
                 id="tell goals with variables apart"),
])
@needs_coq
def test_without_sampling_an_unknown_tactic_may(release, left, right, flags):
    confirm_in_coq(release, [release.report("equiv", left, right, *flags, "--samples", 0, "--brief", status=1)["witness"]])


@needs_coq
def test_a_witness_binds_a_tactic_that_names_a_hypothesis(release):
    goal = "H : A, K : B |- C"
    left, right = "u; clear K; clear H", "u; clear K; try clear H"
    witness = release.report("equiv", left, right, "--goal", goal, "--brief", status=1)["witness"]
    assert "let u := " in witness["script"] and witness["unknowns"]["u"] in ("clear H", "clear - K", "revert H")
    confirm_in_coq(release, [witness])


def test_a_goal_that_was_found_at_random_is_shrunk(tacdiff):
    witness = tacdiff.report("equiv", "do 4 try intro", "do 5 try intro", "--budget", 1, status=1)["witness"]
    assert witness["goal"].count("->") + witness["goal"].count("forall") <= 5 and "context" not in witness
    assert "/\\" not in witness["goal"]


def test_a_difference_only_as_values_is_called_so(tacdiff):
    report = tacdiff.report("equiv", "match goal with _ => t end", "first [ t ]", "-d", "coq8.4", "--samples", 50, status=1)
    assert report["only_as_values"] and report["witness"]["context"].startswith("let ")


def test_definitions_are_loaded_and_may_use_tactics_that_are_not_modelled(release):
    release.write("mine.v", "Ltac attempt x := first [ x | idtac ].\nLtac crush := try (auto; fail).")
    release("equiv", "attempt t", "try t", "--load", "mine.v", status=0)
    witness = release.report("equiv", "crush", "try auto", "--load", "mine.v", status=1)["witness"]
    assert witness["rests_on_unmodelled"] and list(witness["unknowns"]) == ["auto"]


@pytest.mark.parametrize("arguments, message", [
    (["first [", "t"], "T1:1:8: "),
    (["t", "t + u", "-d", "paper"], "paper has no `+`"),
    (["t", "u", "--assume", "level0"], "did you mean 'level-0'?"),
    (["t", "u", "--observe", "level"], "did you mean 'levels'?"),
    (["t", "u", "--goal", "A /\\"], "--goal:1:"),
    (["t", "u", "--goal", "é : A, K : B /\\ ) |- A"], "--goal:1:17: "),
])
def test_bad_input(tacdiff, arguments, message):
    assert message in tacdiff("equiv", *arguments, status=2).stderr


def test_a_proposal_breaks_and_gains_laws(release):
    release.write("keep.yaml", KEEP)
    report = release.report("laws", "-d", "keep.yaml", status=1)
    changes = {law["name"]: law["dialects"][1].get("change") for law in report["laws"]}
    assert changes["plus-associates"] == "gained" and changes["try-is-first"] is None
    assert [law["name"] for law in report["laws"] if "change" in law["dialects"][0]] == []
    gained = release.report("compare", "coq8.16", "keep.yaml", "--cases", 2000, status=1)["laws"]["gained"]
    assert any(law.startswith("plus-associates:") for law in gained)


@pytest.mark.parametrize("dialect", ["paper", "coq8.1", "coq8.4", "coq8.5", "coq8.13", "ltac2"])
def test_the_catalogue_is_right(release, dialect):
    assert release.report("laws", "-d", dialect, status=0)["laws"]


def test_a_catalogue_of_ones_own(tacdiff):
    tacdiff.write("mine.yaml", yaml.dump({"format": 1, "laws": [{"name": "wish", "left": "try try t", "right": "try t"}]}))
    assert "refuted, against the catalogue, in paper: wish" in tacdiff("laws", "mine.yaml", "-d", "paper", status=1).stdout
    tacdiff.write("bad.yaml", "format: 1\nlaws:\n- { left: 'try (', right: t }")
    assert "bad.yaml:3:11: in 'left'" in tacdiff("laws", "bad.yaml", status=2).stderr


def test_laws_find_a_fault_that_all_engines_share(release):
    release.write("shared.yaml", "format: 1\nextends: coq8.4\nrules: { solve.level: keep }")
    release("fuzz", "-d", "shared.yaml", "--cases", 20000, status=0)
    release("fuzz", "-d", "shared.yaml", "--cases", 200000, "--laws", "on", status=1)
    entries = yaml.safe_load((release.folder / "tacdiff-report.yaml").read_text())["divergences"]
    assert all("side of solve-is-first" in entry["odd"] for entry in entries)
    release("replay", "tacdiff-report.yaml", status=1)


def observed(outcome):
    """All of an outcome that a verdict on results and levels may rest on: of messages, only the context's own."""
    own = [message for message in outcome["messages"] if message.startswith("context:")]
    return outcome["outcome"], outcome.get("goals"), outcome.get("level"), own


def confirm_in_coq(release, witnesses):
    """Each script gives the two results that its verdict states, they differ, and one coqtop gives the same."""
    scripts = [release.write(f"witnesses/{number}.v", witness["script"]) for number, witness in enumerate(witnesses)]
    stated = [observed(witness[side]) for witness in witnesses for side in ("left", "right")]
    assert [observed(case) for case in release.report("run", *scripts, status=0)["cases"]] == stated
    assert all(left != right for left, right in zip(stated[::2], stated[1::2]))
    summary = release.report("compare", "coq8.16", "coq:coqtop", "witnesses", status=0, timeout=3600)["summary"]
    assert summary["compared"] == len(stated) > 0


def sampled(release, verdict, instances):
    """Samples alone, from another seed than the verdict's. Every second one is a concrete instance."""
    return release.report("equiv", verdict["left"], verdict["right"], "--assume", ",".join(verdict["assumed"]),
                          "--budget", 1, "--samples", 2 * instances, "--seed", 2, "--brief")


def upholds(verdict, again):
    if again["verdict"] == "different":
        return verdict.get("only_as_values") and "' := _ in" in again["witness"].get("context", "")
    return again["verdict"] == SAME or again["reason"].startswith("the budget ran out")


@needs_coq
def test_coq_confirms_each_difference_and_no_instance_refutes_an_equivalence(release):
    verdicts = [law["dialects"][0] for law in release.report("laws", "-d", "coq8.16", status=0)["laws"]]
    for left, right in pairs(1, int(os.environ.get("TACDIFF_PAIRS", 25))):
        verdicts.append(release.report("equiv", left, right, "--brief"))
    witnesses = [verdict["witness"] for verdict in verdicts if verdict["verdict"] == "different"]
    confirm_in_coq(release, witnesses)

    instances = int(os.environ.get("TACDIFF_INSTANCES", 100))
    equivalent = [verdict for verdict in verdicts if verdict["verdict"] == SAME or verdict.get("only_as_values")]
    # An exhaustive search that drew no sample had no unknown tactic and no goal to vary.
    trials = [(verdict, sampled(release, verdict, instances)) for verdict in equivalent
              if verdict["samples"] > 0 or not verdict["exhaustive"]]
    counts = [again["samples"] for _, again in trials]
    unknown = collections.Counter(verdict["reason"] for verdict in verdicts if verdict["verdict"] == "unknown")
    print(f"{len(verdicts)} verdicts: {len(witnesses)} different, {len(equivalent)} equivalent where run, of which "
          f"{len(counts)} have instances ({sum(counts)} samples, at least {min(counts)} each); unknown: {dict(unknown)}")
    refuted = [again for verdict, again in trials if not upholds(verdict, again)]
    assert not refuted, yaml.dump(refuted)
    assert min(counts) > instances

"""Files as people save them, and both sides of the limits."""
import resource
import subprocess

import pytest

SCRIPT = '(* café *)\nParameters A B : Prop.\nLemma één : A → A ∨ B.\n  intro.\n  idtac "m"; left.\nAbort.\n'
PROPOSAL = "# café\nformat: 1\nextends: coq8.16\nrules:\n  plus.level: keep\n"
CAMPAIGN = "# café\nformat: 1\nsubjects:\n  - paper\ncases: 20\n"
SAVED_AS = {
    "bom": lambda text: text.encode("utf-8-sig"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-without-mark": lambda text: text.encode("utf-16-be"),
    "latin-1-comment": lambda text: text.encode().replace("café".encode(), "café".encode("latin-1")),
    "no-final-newline": lambda text: text.rstrip().encode(),
    "trailing-tabs": lambda text: text.replace("\n", "\t\n").encode(),
}


@pytest.mark.parametrize("saved", SAVED_AS.values(), ids=SAVED_AS.keys())
def test_saved_files_give_the_clean_result(tacdiff, saved):
    case, = tacdiff.report("run", tacdiff.write("my files/a b.v", saved(SCRIPT)), status=0)["cases"]
    assert (case["name"], case["goals"], case["messages"]) == ("één", [{"hyps": ["H : A"], "concl": "A"}], ["m"])
    shown = tacdiff.report("dialect", "show", tacdiff.write("my files/a b.yaml", saved(PROPOSAL)), status=0)
    assert shown["rules"]["plus.level"] == "keep"
    report = tacdiff.report("campaign", tacdiff.write("my files/night one.yaml", saved(CAMPAIGN)), status=0)
    assert report["campaign"]["strategies"]["random"] == 20


@pytest.mark.parametrize("command, name, text", [
    ("run", "deep.v", "Goal True. " + "(" * 10**6 + "idtac" + ")" * 10**6 + ". Abort."),
    ("run", "deep.v", "Goal " + "(" * 10**6 + "True" + ")" * 10**6 + ". Abort."),
    ("campaign", "deep.yaml", "format: 1\nsubjects: " + "[" * 10**6 + "]" * 10**6),
], ids=["tactic", "term", "yaml"])
def test_a_million_brackets_are_refused_under_a_memory_cap(release, command, name, text):
    done = subprocess.run([release.path, command, release.write(name, text)], capture_output=True, text=True, check=False,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2 << 30, 2 << 30)))
    assert done.returncode == 2 and "limit" in done.stderr and len(done.stderr) < 1000


def splitting(goals):
    return f"Axiom both : forall P : Prop, P -> P -> P. Goal True. do {goals.bit_length() - 1} apply both. Abort."


def printing(times):
    return f'Goal True. do {times} idtac "{"x" * (1 << 20)}". Abort.'


@pytest.mark.parametrize("within, past", [
    ("Goal True. " + "try " * 1900 + "idtac. Abort.", "Goal True. " + "try " * 2100 + "idtac. Abort."),
    ("Goal True. fail 1000000000. Abort.", "Goal True. fail 1000000001. Abort."),
    (splitting(65536), splitting(131072)),
    (printing(15), printing(17)),
], ids=["nesting", "numeral", "goals", "output"])
def test_both_sides_of_a_limit(release, within, past):
    release("run", "-", "--fuel", 1000000, "--engine", "machine", input=within, status=0)
    assert "limit" in release("run", "-", "--fuel", 1000000, "--engine", "machine", input=past, status=2).stderr


def test_both_sides_of_the_limit_on_files(release):
    proof = "Goal True. Abort."
    release("run", release.write("big.v", proof.ljust(64 << 20)), status=0)
    assert "limit of 64 MiB" in release("run", release.write("big.v", proof.ljust((64 << 20) + 1)), status=2).stderr

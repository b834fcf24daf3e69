"""`coq:PATH` subjects, and what a real coqtop makes of generated programs."""
import re
import shutil
import subprocess
import sys

import pytest

from conftest import needs_coq

pytestmark = needs_coq


def compare(tacdiff, script, *arguments, dialect="coq8.16", coq="coqtop", status=0):
    return tacdiff.report("compare", dialect, f"coq:{coq}", "-", *arguments, input=script, status=status)


@pytest.mark.parametrize("seed, size", [(1, 12), (2, 40)])
def test_generated_programs_do_the_same_in_coq(release, seed, size):
    report = release.report("compare", "coq8.16", "coq:coqtop", "--cases", 600, "--seed", seed, "--size", size,
                            "--timeout", "30s")
    assert report["divergences"] == []
    assert report["summary"]["compared"] >= 0.97 * 600


@pytest.mark.parametrize("tactic, kind", [
    ("assert_succeeds (fail 3)", "level"),
    ("split; assert_succeeds (idtac; let n := numgoals in idtac n)", "messages"),
    ("assert_succeeds (match goal with _ => split end)", "result"),
])
def test_an_older_dialect_differs_from_this_coq(tacdiff, tactic, kind):
    script = f"Goal True /\\ True. {tactic}. Abort."
    entry, = compare(tacdiff, script, dialect="coq8.13", status=1)["divergences"]
    assert entry["kind"] == kind


@pytest.mark.parametrize("text", ["Error: Tactic failure.", "Error:", "Anomaly", "Stack overflow.", "Syntax error: x",
                                  "No more goals.", "goal 2 (ID 7) is:", "two\nError: lines", 'a ""quote""', ""])
def test_a_message_that_looks_like_coq_is_still_a_message(tacdiff, text):
    script = "".join(f'Goal True. idtac "{text}"{rest}. Abort.\n' for rest in ("", "; fail 2", f'; fail 1 "{text}"'))
    assert compare(tacdiff, script)["summary"]["compared"] == 3


@pytest.mark.parametrize("text", ["</prompt>", "</infomsg>", "Toplevel input, characters 0-1:", "(level 3)."])
def test_a_message_that_cannot_be_told_from_coq_is_counted_and_not_sent(tacdiff, text):
    summary = compare(tacdiff, f'Goal True. fail "{text}". Abort. Goal True. split. Qed.', status=None)["summary"]
    assert summary["compared"] == 1
    assert summary["not_compared"] == {"a string could be taken for Coq's own output": 1}


def test_the_trace_of_info_is_no_message(tacdiff):
    assert compare(tacdiff, "Goal True. Info 1 split. Qed.")["summary"]["compared"] == 1


MOODY_COQ = """#!{python}
import subprocess, sys, time
real = subprocess.Popen([{coqtop!r}, *sys.argv[1:]], stdin=subprocess.PIPE, text=True)
if "--version" not in sys.argv:
    for line in sys.stdin:
        if "progress" in line:
            real.kill()
            {mishap}
        print(line, end="", file=real.stdin, flush=True)
real.communicate()
"""


@pytest.mark.parametrize("mishap, reason", [
    ("sys.exit(3)", "Coq died"),
    ("time.sleep(1000)", "Coq passed the time limit"),
    ("while True: print('noise' * 10000)", "Coq printed too much"),
])
def test_a_coq_that_misbehaves_is_counted_and_restarted(tacdiff, mishap, reason):
    mock = tacdiff.write("moody", MOODY_COQ.format(python=sys.executable, coqtop=shutil.which("coqtop"), mishap=mishap))
    mock.chmod(0o755)
    script = "Axiom A : Prop. Goal A. idtac. Abort. Goal True. progress split. Qed. Goal A -> A. intro. Abort."
    limit = "3s" if "time" in reason else "60s"
    summary = compare(tacdiff, script, "--timeout", limit, coq=mock, status=None)["summary"]
    assert (summary["compared"], summary["not_compared"]) == (2, {reason: 1})


@pytest.mark.parametrize("path, message", [("./absent", "No such file"), ("true", "does not give its version")])
def test_a_program_that_is_no_coq_is_trouble(tacdiff, path, message):
    assert message in tacdiff("compare", "coq8.16", f"coq:{path}", status=2).stderr


def errors_of_reading(script):
    """What coqtop refuses to read, when it is given every sentence whether or not the one before failed."""
    output = subprocess.run(["coqtop", "-q", "-w", "none"], input="Set Silent. Set Default Timeout 5.\n" + script,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True, check=True).stdout
    errors = [" ".join(error.split()) for error in re.findall(r"^Error:(.*?)\n\n", output, re.M | re.S)]
    refusal = re.compile(r"Syntax [Ee]rror|The reference \S+ was not found|already exists|There is already an Ltac"
                         r"|is bound several times|Nested proofs|No proof-editing")
    return [error for error in errors if refusal.search(error)]


def test_errors_of_reading_are_noticed():
    assert len(errors_of_reading("Goal True.\nfail.\nsplit; .\nnonsense.\nexact Z.\nAbort.\n")) == 3


@pytest.mark.parametrize("dialect, count", [("paper", 1000), ("coq8.16", 300)])
def test_coq_reads_every_sentence_of_generated_programs(release, dialect, count):
    script = release("generate", "--dialect", dialect, "--cases", count, status=0).stdout
    assert script.count("\nLemma ") == count
    assert errors_of_reading(script) == []


def test_ltac2_is_loaded_afresh_after_other_declarations(tacdiff):
    for name in "AB":
        tacdiff.write(f"{name}.v", f"Parameter {name} : Prop. From Ltac2 Require Import Ltac2. Ltac2 Notation go := split. "
                                   "Goal True. go. Qed.")
    assert tacdiff.report("compare", "ltac2", "coq:coqtop", "A.v", "B.v", status=0)["summary"]["compared"] == 2

"""The corpus: its scripts give the results that they state, and its proposals make a difference."""
import re

import pytest
import yaml

from conftest import ROOT, needs_coq

CORPUS = ROOT / "corpus"
PROPOSALS = sorted((CORPUS / "proposals").glob("*.yaml"))


def dialects_of(script):
    heading = re.match(r"\(\* dialects: ([^*]+)\*\)", script.read_text())
    assert heading, f"{script} does not begin by naming its dialects"
    return heading[1].split()


def runs(*only):
    return [pytest.param(script, dialect, id=f"{script.relative_to(CORPUS)}-{dialect}")
            for script in sorted(CORPUS.rglob("*.v")) for dialect in dialects_of(script)
            if not only or dialect in only]


@pytest.mark.parametrize("script, dialect", runs())
def test_every_proof_gives_the_result_that_it_states(tacdiff, script, dialect):
    done = tacdiff("run", script, "--dialect", dialect, "--format", "yaml")
    cases = yaml.load(done.stdout, yaml.CSafeLoader)["cases"]
    assert [case for case in cases if not case.get("as_expected") or "divergence" in case] == []
    assert cases and done.returncode == 0, done.stderr


@needs_coq
@pytest.mark.parametrize("script, dialect", runs("coq8.16", "ltac2"))
def test_coq_gives_the_same_results(release, script, dialect):
    report = release.report("compare", dialect, "coq:coqtop", script, "--timeout", "60s")
    assert report["divergences"] == []
    assert report["summary"]["compared"] == report["summary"]["cases"] > 0


@pytest.mark.parametrize("dialect, outcome", [("coq8.4", "goals"), ("coq8.5", "goals"), ("coq8.16", "rejected")])
def test_intro_binds_its_name_only_in_the_older_dialects(tacdiff, dialect, outcome):
    script = "Ltac t := intro H; exact H. Goal True -> True. t. Qed."
    assert tacdiff.report("run", "-", "--dialect", dialect, input=script)["cases"][0]["outcome"] == outcome


@pytest.mark.parametrize("proposal", PROPOSALS, ids=lambda path: path.stem)
def test_each_proposal_has_a_small_witness(release, proposal):
    fields = yaml.safe_load(proposal.read_text())
    assert fields["description"]
    report = release.report("compare", fields["extends"], proposal, "--cases", 10000, status=1)
    assert min(entry["size"] for entry in report["divergences"]) <= 12


def constructs():
    """The rows of the tables in docs/ltac-constructs.md."""
    for line in (ROOT / "docs/ltac-constructs.md").read_text().splitlines():
        cells = [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
        if cells and cells[1].startswith("`"):
            name, example, manuals, status = cells
            for manual in manuals.split(", "):
                yield name, example.strip("`"), f"coq{manual}", re.match(r"\w+", status)[0]


def test_the_table_of_constructs_is_true(release):
    untrue = []
    rows = list(constructs())
    for name, example, dialect, status in rows:
        script = f"Parameters A B : Prop. Goal A -> A /\\ A. intro H. {example} Abort."
        done = release("run", "-", "--dialect", dialect, "--format", "yaml", input=script)
        case = yaml.load(done.stdout, yaml.CSafeLoader)["cases"][-1]
        expected = ("unsupported", 2) if status == "unsupported" else ("goals", 0)
        if (case["outcome"], done.returncode) != expected:
            untrue.append((name, dialect, case["outcome"], case.get("reason")))
    assert untrue == [] and len(rows) > 100


def ltac2_constructs():
    """The rows of the tables in docs/ltac2-constructs.md, each with its example as a script."""
    for line in (ROOT / "docs/ltac2-constructs.md").read_text().splitlines():
        cells = [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
        if cells and cells[1].startswith("`"):
            before, _, steps = cells[1].strip("`").rpartition("⊢")
            yield cells[0], cells[2], (f"Parameters A B : Prop. From Ltac2 Require Import Ltac2. {before} "
                                       f"Goal A -> A /\\ A. intro H. {steps} Abort.")


def test_the_table_of_ltac2_constructs_is_true(release, tmp_path):
    old = tmp_path / "old.yaml"
    old.write_text("format: 1\nextends: ltac2\nsyntax: { ltac2-rocq9: false }\n")
    expected = {"modelled": ["goals", "goals"], "ignored": ["goals", "goals"],
                "newer": ["goals", "rejected"], "unsupported": ["unsupported", "unsupported"]}
    untrue = []
    rows = list(ltac2_constructs())
    for name, status, script in rows:
        reports = [release("run", "-", "--dialect", dialect, "--format", "yaml", input=script).stdout
                   for dialect in ["ltac2", old]]
        cases = [yaml.load(report, yaml.CSafeLoader)["cases"][-1] for report in reports]
        if [case["outcome"] for case in cases] != expected[status]:
            untrue.append((name, [(case["outcome"], case.get("reason")) for case in cases]))
    assert untrue == [] and len(rows) > 70

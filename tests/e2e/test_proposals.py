"""Dialect files: what they change, and how bad ones are refused."""
import pytest

HEAD = "format: 1\nextends: coq8.16\n"


def outcome(tacdiff, proposal, tactic):
    tacdiff.write("proposal.yaml", proposal)
    script = f"Parameters A B : Prop. Goal A /\\ B. {tactic}. Abort."
    case, = tacdiff.report("run", "-", "--dialect", "proposal.yaml", input=script, status=0)["cases"]
    return case.get("level", case["outcome"]), case["messages"]


def test_a_rule_changes_all_engines(tacdiff):
    assert outcome(tacdiff, HEAD, "fail 2 + idtac") == (1, [])
    assert outcome(tacdiff, HEAD + "rules: { plus.level: keep }", "fail 2 + idtac") == (2, [])


def test_changes_after_a_name_are_a_proposal(tacdiff):
    def level(dialect):
        script = "Goal True. try (fail 4 + idtac). Abort."
        return tacdiff.report("run", "-", "-d", dialect, input=script, status=0)["cases"][0]["level"]

    tacdiff.write("c++/a+b=c.yaml", HEAD + "rules: { try.level: keep }")
    assert level("coq8.16") == 2 and level("coq8.16+plus.level=keep") == level("c++/a+b=c.yaml") == 3
    assert level("coq8.16+plus.level=keep+try.level=keep") == 4
    tacdiff.write("c++/try.yaml", HEAD + "rules: { try.level: keep }")
    assert level("c++/try.yaml+plus.level=keep") == 4


@pytest.mark.parametrize("dialect, message", [
    ("coq8.16+plus.levle=keep", "did you mean 'plus.level'?"),
    ("coq8.16+plus.level=kept", "one of decrement, keep, catch, not 'kept'"),
    ("paper+plus.level=keep", "not an option of the language 'classic'"),
    ("paper+language=ltac2", "'language' cannot be changed"),
    ("papre+try.level=keep", "did you mean 'paper'?"),
])
def test_bad_changes_after_a_name(tacdiff, dialect, message):
    assert message in tacdiff("dialect", "show", dialect, status=2).stderr


def test_a_rule_for_one_engine_is_a_divergence(tacdiff):
    tacdiff.write("half.yaml", HEAD + "engines: { machine: { first.level: keep } }")
    report = tacdiff.report("run", "-", "-d", "half.yaml", input="Goal True. first [ fail 1 ]. Abort.", status=1)
    levels = {side["subject"]: side["level"] for side in report["cases"][0]["divergence"]["outcomes"]}
    assert levels == {"half.yaml/natural": 0, "half.yaml/machine": 1, "half.yaml/reduction": 0}


def test_extends_is_relative_to_the_file(tacdiff):
    tacdiff.write("sub/base.yaml", HEAD + "rules: { try.level: catch }")
    tacdiff.write("sub/middle.yaml", "format: 1\nextends: base.yaml")
    assert outcome(tacdiff, "format: 1\nextends: sub/middle.yaml", "try fail 9") == ("goals", [])


@pytest.mark.parametrize("base", ["coq8.4", "coq8.16"])
def test_define_runs_its_operand_when_the_body_does(tacdiff, base):
    proposal = f'format: 1\nextends: {base}\ndefine: [ "try t := idtac \\"before\\"; try (try t)" ]'
    tactic = 'let t := idtac "outer" in try match goal with _ => t; fail 2 end'
    assert outcome(tacdiff, proposal, tactic) == ("goals", ["before", "outer"])


def test_define_takes_a_count(tacdiff):
    assert outcome(tacdiff, HEAD + 'define: [ "do n t := do n (t; t)" ]', 'do 2 idtac "m"') == ("goals", ["m"] * 4)


@pytest.mark.parametrize("text, message", [
    ("", "the file is empty"),
    ("extends: paper", "'format' is missing"),
    ("format: 2\nextends: paper", "1:9: a proposal of format 2"),
    ("format: 1", "'extends' is missing"),
    ("format: 1\nextends: bad.yaml", "goes round in a circle"),
    (HEAD + "rule: {}", "3:1: unknown key 'rule'; did you mean 'rules'?"),
    (HEAD + "rules: { plus.levle: keep }", "3:10: unknown key 'plus.levle'; did you mean 'plus.level'?"),
    (HEAD + "rules: { plus.level: kept }", "did you mean 'keep'?"),
    (HEAD + "rules: { plus.level: keep, plus.level: catch }", "appears twice"),
    (HEAD + "rules: { language: classic }", "cannot change 'language'"),
    ("format: 1\nextends: paper\nrules: { plus.level: keep }", "not an option of the language 'classic'"),
    (HEAD + "engines: { machin: {} }", "did you mean 'machine'?"),
    (HEAD + "rules:\n\tplus.level: keep\n  try.level: keep", "4:1: this line is indented with a tab"),
    (HEAD + "rules: &a { }\nengines: *a", "aliases are not accepted"),
    (HEAD + "define: [ 'try t := u' ]", "no tactic `u`"),
    (HEAD + "define: [ 'try := idtac' ]", "one tactical on distinct names"),
    (HEAD + "rules: " + "[" * 100000, "nesting is past the limit"),
], ids=range(17))
def test_bad_proposals(tacdiff, text, message):
    tacdiff.write("bad.yaml", text)
    error = tacdiff("dialect", "show", "bad.yaml", status=2).stderr
    assert "bad.yaml" in error and message in error


def test_show_gives_every_option_a_meaning(tacdiff):
    for entry in tacdiff.report("dialect", "list", status=0)["dialects"]:
        shown = tacdiff.report("dialect", "show", entry["name"], status=0)
        for key, value in shown["rules"].items():
            assert value in shown["options"][key]["values"] and shown["options"][key]["meaning"]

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
    "windows-1252-comment": lambda text: text.encode().replace("café".encode(), "“café”… – €".encode("cp1252")),
    "shift-jis-comment": lambda text: text.encode().replace("café".encode(), "戒屋。キゥ".encode("cp932")),
    "indented-with-tabs": lambda text: text.replace("\n  ", "\n\t").encode(),
    "no-break-spaces": lambda text: text.replace(" ", "\u00a0").encode(),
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


def test_tidying_yaml_leaves_text_alone_and_does_not_guess(tacdiff):
    pasted = "```yaml\nformat:\u00a01\nextends: coq8.16\ndescription: |-\n  a:\u00a0b\n  ```\n```\n"
    assert tacdiff.report("dialect", "show", tacdiff.write("a.yaml", pasted), status=0)["description"] == "a:\u00a0b\n```"
    described = tacdiff.write("c.yaml", "description: >-\n  text\n" + PROPOSAL.replace("  plus", "\tplus"))
    assert tacdiff.report("dialect", "show", described, status=0)["rules"]["plus.level"] == "keep"
    mixed = tacdiff.write("b.yaml", PROPOSAL + "\tfirst.level: keep\n")
    assert "b.yaml:6:1: this line is indented with a tab" in tacdiff("dialect", "show", mixed, status=2).stderr


@pytest.mark.parametrize("word", ["één", "ação", "größe", "cœur", "à"])
def test_western_names_and_text_are_read_from_windows_1252(tacdiff, word):
    script = f'Lemma {word} : True. idtac "“{word}”…". Abort.'
    case, = tacdiff.report("run", tacdiff.write("a.v", script.encode("cp1252")), status=0)["cases"]
    assert (case["name"], case["messages"]) == (word, [f"“{word}”…"])


@pytest.mark.parametrize("word, code_page", [("乐筏", "gbk"), ("乐", "gbk"), ("定理", "big5"), ("ていり", "cp932"),
                                             ("정리", "euc-kr"), ("лемма", "cp1251")])
def test_another_code_page_is_refused_outside_comments(tacdiff, word, code_page):
    for name, text, place in [("a.v", f"(* {word} *)\nLemma {word} : True. Abort.", "2:7"),
                              ("a.v", f'Goal True.\nidtac "{word}". Abort.', "2:7"),
                              ("a.yaml", f"# {word}\ndescription: {word}\t\n{PROPOSAL}", "2:14")]:
        path = tacdiff.write(name, text.replace("é", "e").encode(code_page))
        done = tacdiff(*(["run"] if name == "a.v" else ["dialect", "show"]), path, status=2)
        assert f"{name}:{place}: this text is neither UTF-8 nor Latin-1; save the file as UTF-8" in done.stderr


@pytest.mark.parametrize("separator", [" ", "\n"], ids=["one-line", "many-lines"])
def test_each_of_many_errors_is_shown_at_its_place(tacdiff, separator):
    text = separator.join(f"(* é→ *) Goal True. no{n}. Abort." for n in range(300))
    lines = tacdiff("run", "-", input=text, status=2).stderr.splitlines()
    shown = [excerpt[caret.index("^"):].split(".")[0] for excerpt, caret in zip(lines[1::3], lines[2::3])]
    assert shown == [f"no{n}" for n in range(300)]


def test_each_case_sees_the_latest_of_many_redefinitions(tacdiff):
    text = "Ltac t := fail. " + "".join(f"Ltac t ::= fail {n}. Goal True. t. Abort.\n" for n in range(100))
    assert [case["level"] for case in tacdiff.report("run", "-", input=text, status=0)["cases"]] == list(range(100))


def test_reading_goes_on_after_a_nested_proof(tacdiff):
    text = """Set Nested Proofs Allowed.
    Lemma outer : True. idtac. Lemma inner : True. split. Qed. Definition d : nat. exact 0. Defined. split. Qed.
    Lemma later : True. split. Qed."""
    cases = tacdiff.report("run", "-", input=text, status=2)["cases"]
    assert [(case["name"], case["outcome"]) for case in cases] == [("outer", "unsupported"), ("inner", "goals"), ("later", "goals")]


def test_a_brace_in_a_term_after_a_selector_opens_no_block(tacdiff):
    text = "Goal True. 1: cut (forall _ : {True} + {True}, True). Abort. Goal True. 1: { split. } Qed."
    cases = tacdiff.report("run", "-", input=text, status=2)["cases"]
    assert [case["outcome"] for case in cases] == ["unsupported", "goals"]


@pytest.mark.parametrize("argument, times", [("constr:(x)", 2), ("x", 1)])
def test_a_quoted_argument_of_cut_is_evaluated_in_each_goal(tacdiff, argument, times):
    text = f'Goal True /\\ True. let x := constr:(True) in split; let t := cut {argument} in idtac "m". Abort.'
    assert tacdiff.report("run", "-", input=text, status=0)["cases"][0]["messages"] == ["m"] * times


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


def rival_notations(count):
    return "".join(f'Tactic Notation "go" "w{n}" := split. ' for n in range(count)) + "Goal True. go w0. Qed."


def printing(times):
    return f'Goal True. do {times} idtac "{"x" * (1 << 20)}". Abort.'


@pytest.mark.parametrize("within, past", [
    ("Goal True. " + "try " * 1900 + "idtac. Abort.", "Goal True. " + "try " * 2100 + "idtac. Abort."),
    ("Goal True. fail 1000000000. Abort.", "Goal True. fail 1000000001. Abort."),
    (splitting(65536), splitting(131072)),
    (printing(15), printing(17)),
    (rival_notations(500), rival_notations(501)),
], ids=["nesting", "numeral", "goals", "output", "notations"])
def test_both_sides_of_a_limit(release, within, past):
    release("run", "-", "--fuel", 1000000, "--engine", "machine", input=within, status=0)
    assert "limit" in release("run", "-", "--fuel", 1000000, "--engine", "machine", input=past, status=2).stderr


def test_both_sides_of_the_limit_on_files(release):
    proof = "Goal True. Abort."
    release("run", release.write("big.v", proof.ljust(64 << 20)), status=0)
    assert "limit of 64 MiB" in release("run", release.write("big.v", proof.ljust((64 << 20) + 1)), status=2).stderr

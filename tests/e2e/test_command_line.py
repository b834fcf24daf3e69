"""Help, exit codes, and the messages for bad input."""
import pytest

GOOD = "Parameters A B : Prop.\nLemma both : A /\\ B.\nidtac \"hello\"; split.\nAbort.\n"


def commands(tacdiff):
    listing = tacdiff("--help", status=0).stdout
    return [line.split()[0] for line in listing.splitlines() if line.startswith("  ")]


def test_every_command_has_help(tacdiff):
    names = commands(tacdiff)
    assert {"run", "trace", "generate", "fuzz", "shrink", "replay", "compare", "dialect", "serve"} <= set(names)
    for name in names:
        assert tacdiff(name, "--help", status=0).stdout.startswith(f"usage: tacdiff {name}")


def test_version(tacdiff):
    assert tacdiff("--version", status=0).stdout.startswith("tacdiff 1.")


@pytest.mark.parametrize("arguments, message", [
    ([], "usage: tacdiff COMMAND"),
    (["fuz"], "unknown command 'fuz'; did you mean 'fuzz'?"),
    (["fuzz", "--sead", "3"], "unknown flag '--sead' for `fuzz`; did you mean '--seed'?"),
    (["fuzz", "--cases"], "--cases needs a value"),
    (["fuzz", "--cases", "-4"], "--cases takes a whole number"),
    (["fuzz", "--cases", "99999999999999999999"], "--cases takes a whole number"),
    (["fuzz", "-j0"], "--jobs must be from 1 to"),
    (["fuzz", "--time", "soon"], "--time takes a time"),
    (["fuzz", "--dialect", "coq816"], "did you mean 'coq8.16'?"),
    (["fuzz", "--out", "no/such/folder.yaml"], "cannot write the file"),
    (["fuzz", "stray"], "has no use for 'stray'"),
    (["run"], "`run` needs FILE.v"),
    (["run", "x.v", "--engine", "mashine"], "did you mean 'machine'?"),
    (["run", "missing.v"], "missing.v: cannot open the file"),
    (["compare", "paper"], "`compare` needs A B"),
    (["replay", "missing.yaml"], "missing.yaml: cannot open the file"),
])
def test_bad_command_lines(tacdiff, arguments, message):
    assert message in tacdiff(*arguments, status=2).stderr


def test_empty_file(tacdiff):
    tacdiff.write("empty.v", "")
    assert "empty.v: the file is empty" in tacdiff("run", "empty.v", status=2).stderr


def test_syntax_error_shows_its_place_and_spares_the_other_proofs(tacdiff):
    tacdiff.write("bad.v", "Lemma one : True.\nfirst [ idtac | .\nAbort.\nLemma two : True.\nsplit.\nQed.\n")
    error = tacdiff("run", "bad.v", status=2).stderr.splitlines()
    assert error[0].startswith("bad.v:2:17: ")
    assert error[1:3] == ["  first [ idtac | .", "                  ^"]
    cases = tacdiff.report("run", "bad.v", status=2)["cases"]
    assert [(case["name"], case["outcome"]) for case in cases] == [("one", "rejected"), ("two", "goals")]


def test_run_reports_goals_and_messages(tacdiff):
    report = tacdiff.report("run", "-", input=GOOD, status=0)
    assert (report["format"], report["kind"]) == (1, "run")
    case, = report["cases"]
    assert case["goals"] == [{"hyps": [], "concl": "A"}, {"hyps": [], "concl": "B"}]
    assert case["messages"] == ["hello"]


def test_a_failure_is_a_result(tacdiff):
    assert "fails at level 1" in tacdiff("run", "-", input="Goal True. try fail 2. Abort.", status=0).stdout


def test_a_loop_runs_out_of_fuel(tacdiff):
    script = "Ltac loop := idtac; loop; idtac. Goal True. loop. Abort."
    case, = tacdiff.report("run", "-", "--fuel", 2000, input=script, status=0)["cases"]
    assert case["outcome"] == "out-of-fuel"


def test_a_dialect_rejects_what_it_lacks(tacdiff):
    done = tacdiff("run", "-", "--dialect", "coq8.4", input="Goal True. idtac + fail. Abort.", status=2)
    assert "coq8.4 has no `+`" in done.stderr


def test_messages_stay_text_in_yaml(tacdiff):
    texts = ["no", "1.0", "null", "", "a: b # c", "- x", 'say "hi"', "two\nlines", "∀"]
    script = "Goal True.\n" + "".join('idtac "{}".\n'.format(text.replace('"', '""')) for text in texts) + "Abort."
    assert tacdiff.report("run", "-", input=script, status=0)["cases"][0]["messages"] == texts


@pytest.mark.parametrize("comment, status", [
    ("expect:\n prints hello\n goal |- A\n goal |- B", 0),
    ("expect:\n goal |- A\n goal |- B", 1),
    ("expect: solved", 1),
    ("expect coq8.4: solved", 0),
    ("expect coq8.16: fails at level 0", 1),
    ("expect: solve", 2),
    ("expect coq8.44: solved", 2),
    ("expect the unexpected: this is prose", 0),
])
def test_expectations(tacdiff, comment, status):
    tacdiff("run", "-", input=f"{GOOD}(* {comment} *)\n", status=status)


def test_later_successes_are_listed_in_order(tacdiff):
    script = "Parameters A B : Prop. Goal A \\/ B. left + right. Abort."
    assert tacdiff("run", "-", "--successes", 5, input=script, status=0).stdout.splitlines()[1:] == [
        "  goal |- A", "  then", "  goal |- B", "  then", "  fails at level 0"]


@pytest.mark.parametrize("engine, rule", [("natural", "FIRST3"), ("machine", "First"), ("reduction", "first_botS")])
def test_traces_name_their_rules(tacdiff, engine, rule):
    script = "Goal True. first [ fail 1 | idtac ]. Abort."
    trace = tacdiff("trace", "-", "--dialect", "paper", "--engine", engine, input=script, status=0).stdout
    assert rule in trace
    assert trace.endswith("fails at level 0\n")

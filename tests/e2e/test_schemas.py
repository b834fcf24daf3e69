"""What tacdiff writes and ships fits reports/schema/, and wrong files do not."""
import copy
import json
import re

import jsonschema
import pytest
import yaml

from conftest import ROOT

SCHEMAS = {path.name: json.loads(path.read_text()) for path in (ROOT / "reports/schema").glob("*.json")}
LITERAL = ROOT / "corpus/proposals/paper-literal.yaml"
KEEPS = ROOT / "corpus/proposals/first-keeps-levels.yaml"
SCRIPT = """Ltac mine t := first [ t | idtac ].
Goal True -> True /\\ True. intro; split + idtac "again". Abort.
Goal True. first [ fail 1 | idtac ]. Abort.
"""
SHIPPED = {"proposal": ["corpus/proposals", "semantics/dialect/builtin"], "campaign": ["corpus/campaigns"],
           "laws": ["corpus/laws"]}


def closed(schema, file, extended=False):
    """With its references followed, and refusing keys that it does not name, so that none goes undescribed."""
    if isinstance(schema, list):
        return [closed(item, file) for item in schema]
    if not isinstance(schema, dict):
        return schema
    result = {key: value if key == "if" else closed(value, file) for key, value in schema.items()
              if key not in ("$ref", "$defs", "$schema")}
    if "$ref" in schema:
        target, _, name = schema["$ref"].partition("#/$defs/")
        target = target or file
        base = closed(SCHEMAS[target]["$defs"][name] if name else SCHEMAS[target], target, extended=True)
        result["allOf"] = [base, *result.get("allOf", [])]
        if "properties" in base:
            result["properties"] = {**dict.fromkeys(base["properties"], True), **result.get("properties", {})}
    if "properties" in result and not extended:
        result["additionalProperties"] = False
    return result


def check(name, document):
    jsonschema.Draft202012Validator(closed(SCHEMAS[f"{name}.json"], f"{name}.json")).validate(document)
    assert fits(name, document)
    return document


def fits(name, document):
    """As a user's validator reads the files."""
    store = {f"file:///{file}": schema for file, schema in SCHEMAS.items()}
    resolver = jsonschema.RefResolver(f"file:///{name}.json", SCHEMAS[f"{name}.json"], store)
    return jsonschema.Draft202012Validator(SCHEMAS[f"{name}.json"], resolver=resolver).is_valid(document)


def altered(document, path, value):
    """A copy with `value` at a path such as `cases/0/name`; None removes the key."""
    place = document = copy.deepcopy(document)
    *above, last = [int(key) if key.isdigit() else key for key in path.split("/")]
    for key in above:
        place = place[key]
    if value is None:
        del place[last]
    else:
        place[last] = value
    return document


def assert_rejects(name, document, mistakes):
    for path, value in mistakes:
        assert not fits(name, altered(document, path, value)), (path, value)


@pytest.mark.parametrize("name", sorted(SCHEMAS))
def test_each_is_a_schema(name):
    jsonschema.Draft202012Validator.check_schema(SCHEMAS[name])


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_files(name):
    for folder in SHIPPED[name]:
        paths = list((ROOT / folder).glob("*.yaml"))
        assert paths
        for path in paths:
            check(name, yaml.safe_load(path.read_text()))


@pytest.mark.parametrize("name, command, mistakes", [
    ("run", ["run", "a.v", "--successes", 3],
     [("cases/0/goals", None), ("cases/0/later/0/outcome", "won"), ("cases/1/level", -1)]),
    ("run", ["run", "split.v", "--dialect", "half.yaml"], [("cases/0/divergence/outcomes/0/subject", None)]),
    ("run", ["run", "a.v", "--info", 1, "--backtrace", "--profile"],
     [("cases/0/sentences/0/info", "intro"), ("cases/1/sentences/0/backtrace/0/kind", "odd"),
      ("profiles/0/tree/0/total", None)]),
    ("debug", ["debug", "a.v", "--backtrace", "--profile"],
     [("cases/0/outcome", None), ("cases/0/sentences/0/stops/0/goals", None)]),
    ("trace", ["trace", "a.v"], [("cases/0/engine", "steam"), ("cases/0/trace/0/steps/0/text", None)]),
    ("search", ["fuzz", "--dialect", LITERAL, "--cases", 600],
     [("divergences/0/script", None), ("divergences/0/status", "known"), ("divergences/0/kind", "odd"),
      ("divergences/0/outcomes/0/excerpt/steps", []), ("summary/cases", "many"), ("parts/0/subjects", [])]),
    ("search", ["compare", "coq8.16", KEEPS, "a.v", "--laws", "off"],
     [("definitions/may_change/0/witness/left", None)]),
    ("search", ["compare", "paper", "coq8.1", "--cases", 10, "--laws", "on"], [("laws/broken", None)]),
    ("search", ["compare", "paper", "exec:false", "--cases", 20], [("stopped", True)]),
    ("search", ["shrink", "split.v", "--dialect", "half.yaml"], [("divergences/0/places", "split.v")]),
    ("equiv", ["equiv", "t || u", "first [ t | u ]", "--budget", 200, "--samples", 10], [("witness", None)]),
    ("equiv", ["equiv", "idtac; idtac", "idtac", "--samples", 10], [("bounds/fuel", None), ("verdict", "same")]),
    ("laws", ["laws", "laws.yaml", "--dialect", KEEPS], [("laws/0/dialects/0/standing", "true")]),
    ("dialects", ["dialect", "list"], [("dialects/0/name", 8.16)]),
    ("dialect", ["dialect", "show", LITERAL], [("options/language/values", None)]),
], ids=lambda value: value[0] if isinstance(value, list) and isinstance(value[0], str) else "")
def test_reports(release, name, command, mistakes):
    release.write("a.v", SCRIPT)
    release.write("split.v", "Goal True. first [ fail 1 | idtac ]. Abort.")
    release.write("half.yaml", "format: 1\nextends: coq8.16\nengines: { machine: { first.level: keep } }")
    release.write("laws.yaml", "format: 1\nlaws: [{ left: 'first [ fail 1 ]', right: fail }]")
    report = check(f"report-{name}", release.report(*command))
    assert_rejects(f"report-{name}", report, [("format", 2), ("kind", "poem"), *mistakes])
    assert fits(f"report-{name}", {**report, "from_a_later_release": 1})
    with pytest.raises(jsonschema.ValidationError):
        check(f"report-{name}", {**report, "undescribed": 1})


def test_a_proof_that_is_abandoned(tacdiff):
    tacdiff.write("a.v", SCRIPT)
    assert check("report-debug", tacdiff.report("debug", "a.v", input="x\n"))["cases"][0]["abandoned"]


def test_engines_that_disagree_are_named(tacdiff):
    tacdiff.write("split.v", "Goal True. first [ fail 1 | idtac ]. Abort.")
    tacdiff.write("half.yaml", "format: 1\nextends: coq8.16\nengines: { machine: { first.level: keep } }")
    report = check("report-run", tacdiff.report("run", "split.v", "--dialect", "half.yaml"))
    assert [side["subject"] for side in report["cases"][0]["divergence"]["outcomes"]] == [
        "half.yaml/natural", "half.yaml/machine", "half.yaml/reduction"]


def test_a_campaign_and_what_is_made_of_it(release):
    plan = {"format": 1, "folder": "night", "subjects": [str(LITERAL), ["paper", "coq8.4"]], "cases": 600,
            "known": [{"id": "0123456789ab", "reason": "mended"}]}
    release.write("plan.yaml", yaml.safe_dump(check("campaign", plan)))
    report = check("report-search", release.report("campaign", "plan.yaml", "--shard", "1/2"))
    assert_rejects("report-search", report, [("campaign/shards/0/shard", 0), ("campaign/timeline/0/seconds", None)])
    folder = release.folder / "night/shard-1-of-2"
    state = check("campaign-state", yaml.safe_load((folder / "state.yaml").read_text()))
    assert_rejects("campaign-state", state, [("night", None), ("lanes/0/random/next", -1), ("report/parts", None)])
    check("report-search", release.report("replay", folder / "report.yaml"))
    check("report-search", release.report("report", "merge", folder / "report.yaml", folder / "report.yaml"))
    for text in report["proposals"].values():
        check("proposal", yaml.safe_load(text))


@pytest.mark.parametrize("name, command, document, mistakes", [
    ("proposal", ["dialect", "show"], {"extends": "paper", "rules": {"first.level": "keep"}},
     [("rule", {}), ("rules", ["first.level"]), ("engines", {"steam": {}}), ("syntax", {"info": "maybe"}),
      ("define", ["try t"])]),
    ("campaign", ["campaign"], {"subjects": ["paper"], "cases": 10},
     [("cases", None), ("subjects", []), ("subjects", [["paper"] * 3]), ("time", "soon"), ("workers", 0),
      ("strategies", ["luck"]), ("known", [{"id": "a"}]), ("budget", 1)]),
    ("laws", ["laws", "--dialect", "paper"], {"laws": [{"left": "idtac", "right": "idtac"}]},
     [("laws/0/right", None), ("laws/0/holds", ["coq9"]), ("laws/0/assume", ["luck"]), ("language", "ltac3")]),
], ids=["proposal", "campaign", "laws"])
def test_the_program_refuses_the_same_files(release, name, command, document, mistakes):
    document = check(name, {"format": 1, **document})
    release(*command, release.write("right.yaml", yaml.safe_dump(document)), status=0)
    mistakes = [("format", None), *mistakes]
    assert_rejects(name, document, mistakes)
    for path, value in mistakes:
        release(*command, release.write("wrong.yaml", yaml.safe_dump(altered(document, path, value))), status=2)


def test_the_pipe_protocol(release):
    release("compare", KEEPS, f"exec:tee -a asked | {release.path} serve", "--cases", 30, status=0)
    asked = (release.folder / "asked").read_text()
    requests = [check("pipe-request", json.loads(line)) for line in asked.splitlines()]
    answers = [check("pipe-answer", json.loads(line))
               for line in release("serve", input=asked + "nonsense\n").stdout.splitlines()]
    assert len(answers) == len(requests) + 1 > 20
    assert_rejects("pipe-request", requests[0], [("script", None), ("id", "seven"), ("format", 2)])
    assert_rejects("pipe-answer", answers[-1], [("id", None), ("outcome", "failure"), ("messages", "hello")])
    request, answer = re.findall(r"```json\n(.*?)```", (ROOT / "docs/pipe-protocol.md").read_text(), re.S)
    check("pipe-request", json.loads(request))
    check("pipe-answer", json.loads(answer))

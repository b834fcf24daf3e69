"""`report html`, as Chromium shows it, `report junit`, and the excerpts of traces that they rest on."""
import html
import json
import os
import re
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
import yaml

from conftest import ROOT

LITERAL = ROOT / "corpus/proposals/paper-literal.yaml"
KEEPS = ROOT / "corpus/proposals/first-keeps-levels.yaml"
HOSTILE = "</pre></title>'\"><script>alert(1)</script><img src=x>&amp;]]>"
CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="needs chromium")

# The page has no script, so it is examined from a page that frames it at two widths.
PROBE = """<!DOCTYPE html><meta charset=utf-8><body onload="
  const look = page => ({
    tags: [...new Set([...page.querySelectorAll('*')].map(element => element.localName))],
    overflows: page.documentElement.scrollWidth > page.documentElement.clientWidth,
    ...Object.fromEntries(['h1', 'h2', 'header', '.script', '.command', '.parting', '.sides:first-of-type pre',
                           '.timeline path', '.outcomes rect'].map(selector =>
      [selector, [...page.querySelectorAll(selector)].map(element =>
        ({text: element.textContent, ...element.getBoundingClientRect().toJSON()}))]))});
  document.body.textContent = JSON.stringify([0, 1].map(index => look(frames[index].document)))">
<iframe width=1280 srcdoc="PAGE"></iframe><iframe width=360 srcdoc="PAGE"></iframe>"""


def browse(program, page):
    """What is on the page in a wide window, and in a narrow one."""
    probe = program.write("probe.html", PROBE.replace("PAGE", html.escape(page)))
    flags = ["--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
             "--disable-component-update", "--disable-sync", f"--user-data-dir={program.folder / 'profile'}",
             *(["--no-sandbox"] if os.geteuid() == 0 else [])]
    dom = subprocess.run([CHROMIUM, *flags, "--dump-dom", probe.as_uri()], capture_output=True, text=True,
                         timeout=180, check=True).stdout
    return json.loads(html.unescape(re.search(r">(\[\{.*\}\])\s*</body>", dom, re.S)[1]))


def texts(view, selector):
    return [element["text"] for element in view[selector]]


def verdict(page):
    return re.search(r'<header class="(\w+)">.*?<h1>(.*?)</h1>', page, re.S).groups()


def marks(program, *reports):
    suite = ElementTree.fromstring(program("report", "junit", *reports, status=0).stdout).find("testsuite")
    assert int(suite.get("tests")) == len(suite)
    for total, tag in [("failures", "failure"), ("errors", "error"), ("skipped", "skipped")]:
        assert int(suite.get(total)) == len(suite.findall(f"*/{tag}"))
    return {case.get("name"): case[0].tag if len(case) else "passed" for case in suite}


def night(program, *flags, **plan):
    program.write("plan.yaml", yaml.safe_dump({"format": 1, "cases": 1000, **plan}))
    return program.report("campaign", "plan.yaml", *flags)


def night_with_all_three_statuses(program):
    found = night(program, subjects=[str(LITERAL)], folder="trial")["divergences"]
    known = [{"id": found[0]["id"], "reason": "as in the paper"}, {"id": "0123456789ab", "reason": "mended"}]
    return night(program, subjects=[str(LITERAL)], folder="night", known=known)["divergences"]


def parting_step(side):
    excerpt = side["excerpt"]
    return excerpt["steps"][excerpt["parting"] - excerpt["first"]]


@needs_chromium
def test_the_page_of_a_campaign(release):
    known, *new = night_with_all_three_statuses(release)
    page = (release.folder / "night/report.html").read_text()
    assert not re.search(r'src=|href="[^#]|url\(|@import', page)
    wide, narrow = browse(release, page)
    assert texts(wide, "h1")[0].startswith(f"{len(new)} new divergence")
    assert texts(wide, "h2") == ["New divergences", "Known divergences", "No longer seen", "Rule coverage over time",
                                 "Outcomes and coverage"]
    assert wide["header"][0]["bottom"] < wide["h2"][0]["top"]
    assert texts(wide, ".script") == [entry["script"] for entry in [*new, known]]
    assert texts(wide, ".command") == [entry["command"] for entry in [*new, known]]
    steps = [parting_step(side) for entry in [*new, known] for side in entry["outcomes"]]
    assert texts(wide, ".parting") == [f"{step.get('rule', '')} {step['text']}" for step in steps]
    for view, shared in [(wide, "top"), (narrow, "left")]:
        assert len({side[shared] for side in view[".sides:first-of-type pre"][:3]}) == 1
        assert not view["overflows"]
        assert view[".timeline path"][0]["height"] > 100
        assert sum(bar["width"] for bar in view[".outcomes rect"]) == pytest.approx(view["header"][0]["width"], abs=1)


def poisoned(value, key=None):
    """The report, with markup in every string and name that a user or another program could choose."""
    if isinstance(value, dict):
        named = key in ("not_compared", "strategies", "known", "proposals", "coq_versions", "not_analysed")
        return {name + HOSTILE * named: poisoned(item, name) for name, item in value.items()}
    if isinstance(value, list):
        return [poisoned(item, key) for item in value]
    return value + HOSTILE if isinstance(value, str) and key not in ("kind", "outcome") else value


@needs_chromium
def test_text_stays_text(tacdiff, release):
    night_with_all_three_statuses(release)
    tacdiff.write("mine.v", "Ltac mine t := first [ t | idtac ].")
    report = yaml.safe_load((tacdiff.folder / "night/report.yaml").read_text())
    report.update(stopped="\x1b\ufffe", laws={"broken": ["a"], "gained": ["b"]}, coq_versions={"coq": "8"},
                  definitions=release.report("compare", "coq8.16", KEEPS, "mine.v", "--laws", "off")["definitions"])
    report["parts"][0]["not_compared"] = {"why": 1}
    report["divergences"][0]["places"] = ["x" * 300]
    tacdiff.write("bad.yaml", yaml.safe_dump(poisoned(report)))
    page = tacdiff("report", "html", "bad.yaml", status=0).stdout
    assert "<script" not in page and "<img" not in page
    wide, narrow = browse(tacdiff, page)
    assert not {"script", "img"} & set(wide["tags"]) and not narrow["overflows"]
    assert report["divergences"][0]["script"] + HOSTILE in texts(wide, ".script")
    assert "Stopped early: ␛\ufffd" + HOSTILE in texts(wide, "header")[0]
    assert marks(tacdiff, "bad.yaml")["a" + HOSTILE] == "failure"


def test_only_a_whole_quiet_run_is_good(tacdiff):
    for shard in ("1/2", "2/2"):
        night(tacdiff, "--shard", shard, subjects=["paper"], folder="night", cases=200)
    shards = ["night/shard-1-of-2/report.yaml", "night/shard-2-of-2/report.yaml"]
    assert verdict(tacdiff("report", "html", *shards, status=0).stdout) == ("good", "No divergence")
    assert marks(tacdiff, *shards) == {"paper": "passed"}
    page = tacdiff("report", "html", shards[0], status=0).stdout
    assert verdict(page) == ("incomplete", "No divergence, but the run is incomplete")
    assert "Missing shards:</strong> 2/2" in page
    assert marks(tacdiff, shards[0]) == {"Missing shards": "error", "paper": "passed"}


def test_changed_definitions_outlast_a_merge(release):
    for name in "ab":
        release.write(f"{name}.v", f"Ltac {name} t := first [ t | idtac ].")
        release("compare", "coq8.16", KEEPS, f"{name}.v", "--laws", "off", "--out", f"{name}.yaml", status=1)
    tone, words = verdict(release("report", "html", "a.yaml", "b.yaml", "a.yaml").stdout)
    assert tone == "bad" and words.startswith("2 definitions may change")


def test_junit_follows_the_statuses(release):
    known, *new = night_with_all_three_statuses(release)
    assert new and marks(release, "night/report.yaml") == {
        str(LITERAL): "failure", known["id"]: "skipped", "0123456789ab": "passed",
        **{entry["id"]: "failure" for entry in new}}


def test_the_excerpt_marks_the_rule_that_changed(tacdiff):
    tacdiff.write("half.yaml", "format: 1\nextends: coq8.16\nengines: { machine: { first.level: keep } }")
    tacdiff.write("a b.v", "Goal True. first [ fail 1 | idtac ]. Abort.")
    tacdiff("shrink", "a b.v", "--dialect", "half.yaml", "--out", "a b.yaml", status=1)
    stored = yaml.safe_load((tacdiff.folder / "a b.yaml").read_text())
    natural, machine, reduction = map(parting_step, stored["divergences"][0]["outcomes"])
    assert natural["text"] == "⊥1 goes on as ⊥0" and "⊥1" in machine["text"] and "⊥0" in reduction["text"]
    assert "First" in machine["rule"]
    assert tacdiff.report("report", "merge", "a b.yaml", "a b.yaml")["divergences"] == stored["divergences"]
    command = html.unescape(re.search('"command">(.*?)<', tacdiff("report", "html", "a b.yaml").stdout)[1])
    assert command == f"tacdiff replay 'a b.yaml' {stored['divergences'][0]['id']}"


def test_where_the_output_goes(tacdiff):
    tacdiff("fuzz", "--dialect", "paper", "--cases", 10, "--out", "r.yaml", status=0)
    before = (tacdiff.folder / "r.yaml").read_text()
    for action, name in [("html", "report.html"), ("junit", "report.xml")]:
        assert tacdiff("report", action, "r.yaml", "--out", "site/", status=0).stdout == ""
        assert (tacdiff.folder / "site" / name).read_text() == tacdiff("report", action, "r.yaml").stdout
        assert "overwrite" in tacdiff("report", action, "r.yaml", "--out", "./r.yaml", status=2).stderr
        tacdiff("report", action, "absent.yaml", status=2)
    assert (tacdiff.folder / "r.yaml").read_text() == before

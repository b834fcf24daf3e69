"""The strategy afl of a campaign, with the real afl-fuzz."""
import os
import pathlib
import pwd
import shutil
import signal
import subprocess
import tempfile
import time

import pytest
import yaml

from conftest import ROOT, Program

LITERAL = ROOT / "corpus/proposals/paper-literal.yaml"
TOOLS = [ROOT / "build" / name for name in ("tacdiff-afl-target", "tacdiff-afl-mutator.so")]

pytestmark = pytest.mark.skipif(not shutil.which("afl-fuzz"), reason="needs AFL++")


def plan(program, **keys):
    return program.write("plan.yaml", yaml.dump(
        {"format": 1, "subjects": ["paper"], "strategies": ["afl"], "cases": 600, "folder": "a night", **keys}))


def shelf(program, name):
    return sorted(program.folder.glob(f"a night/afl/*/{name}/*"))


def target(*arguments, **variables):
    return subprocess.run([TOOLS[0], *arguments], env=dict(os.environ, **variables), capture_output=True, text=True,
                          check=False)


def processes_in(folder):
    found = []
    for link in pathlib.Path("/proc").glob("[0-9]*/cwd"):
        try:
            found += [link.parent.name] if os.readlink(link).startswith(str(folder)) else []
        except OSError:
            pass
    return found


def wait_until(condition):
    deadline = time.monotonic() + 60
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


def test_afl_alone_finds_both_faults_of_the_literal_paper(release):
    report = release.report("campaign", plan(release, subjects=[str(LITERAL)], cases=6000), status=1)
    assert {entry["option"] for entry in report["divergences"]} >= {"app.operator", "app.substitute"}
    assert {entry["strategy"] for entry in report["divergences"]} == {"afl"}
    assert min(entry["size"] for entry in report["divergences"]) <= 12
    assert report["campaign"]["strategies"] == {"afl": report["summary"]["cases"]}
    assert report["summary"]["cases"] >= 6000 and report["summary"]["rules"]["fired"] > 100
    assert not shelf(release, "crashes") and not shelf(release, "unconfirmed")
    assert "no longer" not in release("replay", "a night/report.yaml", status=1).stdout


def test_a_pair_with_one_engine_a_side(release):
    release.write("keep.yaml", "format: 1\nextends: coq8.16\nrules: { try.level: keep }")
    subjects = [["coq8.16/machine", "keep.yaml/natural"]]
    report = release.report("campaign", plan(release, subjects=subjects, cases=4000, workers=2), status=1)
    assert "try.level" in {entry.get("option") for entry in report["divergences"]}


def test_the_queue_is_minimised_and_tried_again_the_next_night(release):
    release.write("changing.yaml", "format: 1\nextends: paper")
    release("campaign", plan(release, subjects=["changing.yaml"], cases=1500), status=0)
    queue = shelf(release, "queue")
    assert len(queue) > 50
    shutil.copy(queue[0], queue[0].with_name("twin"))
    assert target("--minimise", queue[0].parent, release.folder, TACDIFF_SUBJECT="paper").returncode == 0
    assert shelf(release, "queue") == queue
    shown = target(queue[0], TACDIFF_SUBJECT="paper")
    assert shown.returncode == 0 and "Lemma" in shown.stdout

    # One new case cannot find the fault: the queue does.
    release.write("changing.yaml", "format: 1\nextends: paper\nengines: { machine: { try.level: keep } }")
    report = release.report("campaign", plan(release, subjects=["changing.yaml"], cases=1), status=1)
    assert "try.level" in {entry.get("option") for entry in report["divergences"]}


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGKILL])
def test_nothing_is_left_running_and_no_finding_is_lost(release, how):
    path = plan(release, subjects=[str(LITERAL)], cases=10**10, workers=2)
    process = subprocess.Popen([release.path, "campaign", path], cwd=release.folder, stdout=subprocess.DEVNULL)
    try:
        wait_until(lambda: shelf(release, "work/*/out/default/crashes")[1:])
    finally:
        process.send_signal(how)
        process.wait()
    wait_until(lambda: not processes_in(release.folder))
    if how == signal.SIGINT:
        assert yaml.safe_load((release.folder / "a night/report.yaml").read_text())["stopped"] == "interrupted"
    done = yaml.safe_load((release.folder / "a night/state.yaml").read_text())["lanes"][0]["afl"]["next"]
    assert release.report("campaign", path, "--cases", done + 1, status=1)["divergences"]


def test_a_crash_that_tacdiff_cannot_repeat_is_kept_and_counted(release):
    release("campaign", plan(release, cases=1), status=0)
    harmless = shelf(release, "queue")[0]
    shutil.copy(harmless, harmless.parents[1] / "crashes")
    assert "crashed the target of AFL++" in release("campaign", plan(release, cases=1), status=0).stdout
    assert [path.name for path in shelf(release, "unconfirmed")] == [harmless.name]


def test_installed_and_as_another_user():
    with tempfile.TemporaryDirectory() as name:
        prefix = pathlib.Path(name)
        prefix.chmod(0o777)
        (prefix / "bin").mkdir()
        program = Program(shutil.copy(ROOT / "build/tacdiff", prefix / "bin"), prefix)
        assert "../libexec/tacdiff" in program("campaign", plan(program), status=2).stderr
        (prefix / "libexec/tacdiff").mkdir(parents=True)
        for tool in TOOLS:
            shutil.copy(tool, prefix / "libexec/tacdiff")
        user = pwd.getpwnam("nobody").pw_uid if os.geteuid() == 0 else None
        subprocess.run([program.path, "campaign", "plan.yaml"], cwd=prefix, user=user, check=True)
        assert len(shelf(program, "queue")) > 20


def test_trouble_with_afl_is_explained(tacdiff):
    assert "only dialects" in tacdiff("campaign", plan(tacdiff, subjects=[["paper", "exec:cat"]]), status=2).stderr
    tacdiff.env.update(TACDIFF_AFL_TOOLS=str(ROOT / "build"), PATH=str(tacdiff.folder))
    assert "install AFL++" in tacdiff("campaign", plan(tacdiff), status=2).stderr
    tacdiff.write("afl-fuzz", "#!/bin/sh\necho 'PROGRAM ABORT : no room'\nexit 1").chmod(0o755)
    assert "exited with status 1: no room" in tacdiff.report("campaign", plan(tacdiff), status=2)["stopped"]

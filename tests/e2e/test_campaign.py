"""Campaigns: nights, known divergences, kills, full disks, shards and Slurm."""
import contextlib
import itertools
import os
import random
import resource
import shutil
import signal
import socket
import subprocess
import time

import pytest
import yaml

from conftest import ROOT

FAULT = "format: 1\nextends: paper\nengines: { machine: { try.level: keep }, natural: { match.retry: next-clause } }"


def write_campaign(program, **keys):
    program.write("plans/fault.yaml", FAULT)
    plan = {"format": 1, "subjects": ["fault.yaml", "coq8.16"], "cases": 2000, "folder": "night", **keys}
    return program.write("plans/campaign.yaml", yaml.dump(plan))


def findings(report):
    """All that does not depend on the clock or on the sharding."""
    summary = {key: value for key, value in report["summary"].items() if key != "seconds"}
    return summary, report["divergences"], report["parts"], report["campaign"]["strategies"]


def stored(program, path="night/report.yaml"):
    return yaml.safe_load((program.folder / path).read_text())


def test_new_known_and_no_longer_seen(tacdiff):
    first = tacdiff.report("campaign", write_campaign(tacdiff, cases=500, subjects=["fault.yaml"]), status=1)
    assert first == stored(tacdiff) and first["campaign"]["strategies"] == {"enumeration": 50, "random": 500}
    ids = [entry["id"] for entry in first["divergences"]]
    known = [{"id": id, "reason": "planted"} for id in ids + ["0123456789ab"]]

    # One case cannot find them again: the corpus does.
    second = tacdiff.report("campaign", write_campaign(tacdiff, cases=1, subjects=["fault.yaml"], known=known), status=0)
    assert {(entry["id"], entry["status"], entry["reason"]) for entry in second["divergences"]} == {
        (id, "known", "planted") for id in ids}
    assert second["no_longer_seen"] == ["0123456789ab"]
    assert stored(tacdiff, "night/state.yaml")["lanes"][0]["random"]["first"] == 500

    plan = write_campaign(tacdiff, cases=1, subjects=["fault.yaml"])
    tacdiff.write("plans/fault.yaml", "format: 1\nextends: paper")
    assert sorted(tacdiff.report("campaign", plan, status=0)["no_longer_seen"]) == sorted(ids)


def test_twenty_kills_change_nothing(release):
    plan = write_campaign(release, cases=150000, workers=2)
    left_alone = release.report("campaign", plan, "--folder", "alone", status=1)
    rng = random.Random(1)
    kills = 0
    while kills < 20:
        process = subprocess.Popen([release.path, "campaign", plan], cwd=release.folder, stdout=subprocess.DEVNULL)
        time.sleep(rng.uniform(0, 0.6))
        process.kill()
        process.wait()
        kills += 1
        state = release.folder / "night/state.yaml"
        if state.exists() and yaml.safe_load(state.read_text())["finished"]:
            assert findings(stored(release)) == findings(left_alone)
            shutil.rmtree(state.parent)
    assert findings(release.report("campaign", plan, status=1)) == findings(left_alone)


def test_a_full_disk_stops_it_and_loses_nothing(release):
    def allow_only_small_files():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    plan = write_campaign(release)
    done = subprocess.run([release.path, "campaign", plan], cwd=release.folder, preexec_fn=allow_only_small_files,
                          capture_output=True, text=True, check=False)
    assert done.returncode == 2 and "the same command resumes" in done.stderr
    assert not stored(release, "night/state.yaml")["finished"]
    assert findings(release.report("campaign", plan, status=1)) == findings(
        release.report("campaign", plan, "--folder", "roomy", status=1))


def test_a_folder_has_one_campaign(release):
    plan = write_campaign(release, cases=10**11)
    process = subprocess.Popen([release.path, "campaign", plan], cwd=release.folder, stdout=subprocess.DEVNULL)
    while not (release.folder / "night/state.yaml").exists():
        assert process.poll() is None
        time.sleep(0.01)
    assert "another campaign is running" in release("campaign", plan, status=2).stderr
    process.terminate()
    process.wait()
    assert stored(release)["stopped"] == "interrupted"
    other = write_campaign(release, subjects=["paper"])
    assert "belongs to the campaign" in release("campaign", other, status=2).stderr
    release("campaign", other, "--adopt", status=0)


@pytest.mark.parametrize("keys, message", [
    ({"subject": []}, "did you mean 'subjects'?"),
    ({"subjects": ["papr"]}, "did you mean 'paper'?"),
    ({"subjects": [["paper", "paper", "paper"]]}, "a list of two"),
    ({"strategies": ["randon"]}, "did you mean 'random'?"),
    ({"time": "all night"}, "must be a time"),
    ({"cases": None}, "needs 'time' or 'cases'"),
    ({"known": [{"id": "abc"}]}, "'reason' is missing"),
])
def test_bad_campaign_files(tacdiff, keys, message):
    assert message in tacdiff("campaign", write_campaign(tacdiff, **keys), status=2).stderr


@pytest.mark.parametrize("name", ["nightly", "minute"])
def test_the_shipped_campaigns_are_clean(release, name):
    assert release.report("campaign", ROOT / f"corpus/campaigns/{name}.yaml", "--time", "2s", status=0)["summary"]["cases"]


def test_merging_ignores_order_and_repeats_and_names_what_is_missing(release):
    plan = write_campaign(release)
    for shard in (1, 2, 3):
        release("campaign", plan, "--shard", f"{shard}/3", status=1)
    shards = [f"night/shard-{shard}-of-3/report.yaml" for shard in (1, 2, 3)]
    merged = release.report("report", "merge", *shards, "--out", "all.yaml", status=1)
    assert findings(merged) == findings(release.report("campaign", plan, status=1))
    for order in itertools.permutations(shards):
        assert release.report("report", "merge", *order, order[0], status=1) == merged
    assert release.report("report", "merge", shards[1], "all.yaml", status=1) == merged
    assert "missing shards: 2/3" in release("report", "merge", shards[0], shards[2], status=2).stderr
    assert "overlap" in release("report", "merge", "all.yaml", "night/report.yaml", status=2).stderr


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


@contextlib.contextmanager
def one_node_slurm(folder):
    """A private cluster on loopback. It yields the environment that reaches it."""
    (folder / "key").write_bytes(os.urandom(64))
    (folder / "key").chmod(0o600)
    host = socket.gethostname().split(".")[0]
    (folder / "slurm.conf").write_text(f"""
        ClusterName=test
        SlurmctldHost={host}(127.0.0.1)
        SlurmctldPort={free_port()}
        SlurmdPort={free_port()}
        SlurmUser=root
        AuthInfo=socket={folder}/munge.socket
        CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
        ProctrackType=proctrack/linuxproc
        TaskPlugin=task/none
        SelectType=select/cons_tres
        SelectTypeParameters=CR_CPU
        SlurmdParameters=config_overrides
        SchedulerParameters=batch_sched_delay=0,sched_interval=1
        StateSaveLocation={folder}/state
        SlurmdSpoolDir={folder}/spool
        SlurmctldPidFile={folder}/slurmctld.pid
        SlurmdPidFile={folder}/slurmd.pid
        NodeName={host} NodeAddr=127.0.0.1 CPUs=4
        PartitionName=all Nodes=ALL Default=YES State=UP
        """.replace("        ", ""))
    env = dict(os.environ, SLURM_CONF=str(folder / "slurm.conf"), PATH=os.environ["PATH"] + ":/usr/sbin")
    munge = ["munged", "-F", "--force", f"--key-file={folder}/key", f"--socket={folder}/munge.socket",
             f"--pid-file={folder}/munge.pid", f"--seed-file={folder}/munge.seed"]
    with open(folder / "log", "w") as log:
        daemons = [subprocess.Popen(munge, env=env, stdout=log, stderr=log)]
        try:
            while not (folder / "munge.socket").exists():
                assert daemons[0].poll() is None
                time.sleep(0.05)
            daemons += [subprocess.Popen([name, "-D"], env=env, stdout=log, stderr=log) for name in ("slurmctld", "slurmd")]
            yield env
        finally:
            for daemon in reversed(daemons):
                daemon.kill()
                daemon.wait()


@pytest.mark.skipif(not shutil.which("sbatch") or os.geteuid() != 0, reason="needs Slurm, and root to start it")
def test_four_shards_through_sbatch_equal_one_run(release, tmp_path_factory):
    plan = write_campaign(release, cases=20000)
    with one_node_slurm(tmp_path_factory.mktemp("slurm")) as env:
        subprocess.run(["sbatch", "--wait", "--array=1-4", ROOT / "corpus/campaigns/slurm-array.sh", plan, "cluster"],
                       cwd=release.folder, env=dict(env, TACDIFF=release.path), timeout=240, check=True)
    merged = release.report("report", "merge", *release.folder.glob("cluster/shard-*-of-4/report.yaml"), status=1)
    assert findings(merged) == findings(release.report("campaign", plan, status=1))

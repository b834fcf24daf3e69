"""The traps in docs/ltac2-porting.md are real, and its better ports hold."""
import re

import pytest

from conftest import ROOT, needs_coq


def traps():
    for line in (ROOT / "docs/ltac2-porting.md").read_text().split("## Traps")[1].splitlines():
        cells = [cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line)[1:-1]]
        if cells and cells[0].startswith("`"):
            original, obvious, _, better, assumed = (cell.strip("`") for cell in cells)
            yield original, obvious, {"the same": obvious, "none": None}.get(better, better), assumed


TRAPS = list(traps())
PORTS = [(original, better, assumed) for original, _, better, assumed in TRAPS if better] + [
    ("t; u", "t (); u ()", ""), ("t; [ u | v ]", "t () > [ u () | v () ]", ""), ("do 2 t", "do 2 (t ())", ""),
    ("once t", "once (t ())", ""), ("abstract t", "abstract (t ())", "")]


def equiv(release, original, port, *flags, status):
    return release.report("equiv", "--right", "ltac2", original, port, "--observe", "results,levels,messages",
                          "--brief", "--budget", 3000, "--samples", 50, *flags, status=status)


@needs_coq
def test_coq_confirms_each_trap(release):
    for index, (original, obvious, _, _) in enumerate(TRAPS):
        witness = equiv(release, original, obvious, status=1)["witness"]
        assert witness["left"] != witness["right"]
        release.write(f"witnesses/{index}.v", witness["script"])
    report = release.report("compare", "ltac2", "coq:coqtop", "witnesses", status=0)
    assert report["summary"]["compared"] == 2 * len(TRAPS) > 20


@pytest.mark.parametrize("original, port, assumed", PORTS)
def test_a_better_port_is_equivalent(release, original, port, assumed):
    equiv(release, original, port, *(["--assume", assumed] if assumed else []), status=0)

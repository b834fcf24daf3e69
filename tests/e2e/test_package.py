"""The .deb holds a program that needs nothing from the checkout."""
import shutil
import subprocess

import pytest

from conftest import ROOT, Program


@pytest.mark.skipif(not shutil.which("dpkg-shlibdeps"), reason="needs Debian's packaging tools")
def test_the_package_runs_from_anywhere(tmp_path):
    subprocess.run(["cpack", "--config", ROOT / "build/CPackConfig.cmake", "-B", tmp_path], check=True, capture_output=True)
    package, = tmp_path.glob("*.deb")
    subprocess.run(["dpkg-deb", "--extract", package, tmp_path], check=True)
    share = tmp_path / "usr/share"
    installed = Program(tmp_path / "usr/bin/tacdiff", tmp_path)
    installed("fuzz", "--cases", 700, status=0)
    installed("equiv", "try try t", "try t", "--brief", status=1)
    installed("campaign", share / "tacdiff/campaigns/minute.yaml", "--time", "1s", status=0)
    assert ".SS tacdiff equiv" in (share / "man/man1/tacdiff.1").read_text()
    assert (share / "bash-completion/completions/tacdiff").exists()


@pytest.mark.parametrize("line, offered", [
    ("fu", ["fuzz"]),
    ("fuzz --se", ["--seed"]),
    ("run --dialect coq8.1", ["coq8.1", "coq8.13", "coq8.16"]),
    ("run --engine m", ["machine"]),
    ("dialect s", ["show"]),
])
def test_completion(release, line, offered):
    script = ('source "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
              '_tacdiff "$1" "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"; echo "${COMPREPLY[@]}"')
    done = subprocess.run(["bash", "-c", script, ROOT / "packaging/completion.bash", release.path, *line.split()],
                          capture_output=True, text=True, check=True)
    assert done.stdout.split() == offered

"""The commands shown in the docs run and print what is shown, and the links lead somewhere.

In a `console` block, `$ cat FILE` makes that file of the lines under it, and a line `...` stands for any lines.
"""
import os
import re
import subprocess

import pytest

from conftest import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def commands(page):
    for block in re.findall(r"^```console\n(.*?)^```", page.read_text(), re.M | re.S):
        for entry in re.split(r"^\$ ", block, flags=re.M)[1:]:
            yield entry.split("\n", 1)


@pytest.mark.parametrize("page", [page for page in PAGES if list(commands(page))], ids=lambda page: page.name)
def test_commands(release, page):
    (release.folder / "corpus").symlink_to(ROOT / "corpus")
    env = dict(os.environ, PATH=f"{os.path.dirname(release.path)}:{os.environ['PATH']}")
    for command, shown in commands(page):
        if command.startswith("cat "):
            release.write(command.split()[1], shown)
            continue
        done = subprocess.run(command, shell=True, cwd=release.folder, env=env, capture_output=True, text=True, check=False)
        assert done.returncode in (0, 1) and not done.stderr, command
        pattern = "".join(r"(.*\n)*" if line == "..." else re.escape(line) + "\n" for line in shown.splitlines())
        assert re.fullmatch(pattern, done.stdout), f"{command}\n{done.stdout}"


def anchors(page):
    titles = re.findall(r"^#+ (.*)", page.read_text(), re.M)
    return {re.sub(r"[^\w\- ]", "", title).lower().replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links(page):
    prose = re.sub(r"```.*?```|`[^`\n]*`", "", page.read_text(), flags=re.S)
    for path, anchor in re.findall(r"\]\(([^)#:]*)#?([^):]*)\)", prose):
        target = page.parent / path if path else page
        assert target.exists() and (not anchor or anchor in anchors(target)), (path, anchor)

"""The engines are independent, and includes point one way."""
import functools
import itertools
import re
import subprocess

import pytest

from conftest import ROOT

ENGINES = ["natural", "machine", "reduction"]


def includes(folder):
    files = [path for path in (ROOT / folder).rglob("*") if path.suffix in (".c", ".h", ".def")]
    assert files
    return {(path, name) for path in files for name in re.findall(r'#\s*include "([^"]+)"', path.read_text())}


@functools.cache
def symbols(library, *flags):
    listing = subprocess.run(["nm", "--just-symbols", *flags, ROOT / f"build/sanitize/lib{library}.a"],
                             capture_output=True, text=True, check=True).stdout.split()
    assert listing
    return set(listing)


@pytest.mark.parametrize("engine", ENGINES)
def test_only_the_runner_includes_an_engine(engine):
    for folder in ("semantics", "oracles", "fuzz", "reports", "cli"):
        for path, name in includes(folder):
            if f"/{engine}/" in f"/{name}" and path != ROOT / "semantics/runner.c":
                assert path.parent == ROOT / "semantics" / engine, f"{path} includes {name}"


@pytest.mark.parametrize("user, other", list(itertools.permutations(ENGINES, 2)) + [
    (engine, "semantics") for engine in ENGINES])
def test_no_engine_links_another(user, other):
    assert symbols(user, "--undefined-only") & symbols(other, "--defined-only", "--extern-only") == set()


def test_no_name_is_defined_in_two_libraries():
    """The linker would silently give one engine the other's function."""
    libraries = [*ENGINES, "base", "syntax", "dialect", "logic", "run", "semantics", "reports", "oracles", "fuzz"]
    defined = {library: symbols(library, "--defined-only", "--extern-only") for library in libraries}
    for one, other in itertools.combinations(libraries, 2):
        assert {name for name in defined[one] & defined[other] if not name.startswith("_")} == set()


@pytest.mark.parametrize("folder, allowed", [
    ("semantics/base", ["semantics/base/"]),
    ("semantics", ["semantics/"]),
    ("reports", ["reports/", "semantics/base/", "semantics/run/outcome.h"]),
    ("oracles", ["oracles/", "reports/", "semantics/"]),
    ("fuzz", ["fuzz/", "oracles/", "reports/", "semantics/"]),
])
def test_includes_point_one_way(folder, allowed):
    assert [(path, name) for path, name in includes(folder) if not name.startswith(tuple(allowed))] == []

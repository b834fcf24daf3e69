"""Fixtures that run the built program as a user would."""
import os
import pathlib
import shutil
import subprocess

import pytest
import yaml

ROOT = pathlib.Path(__file__).resolve().parents[2]
SANITIZER_EXIT = 99


def has_coq_8_16():
    return bool(shutil.which("coqtop")) and "version 8.16" in subprocess.getoutput("coqtop --version")


needs_coq = pytest.mark.skipif(not has_coq_8_16(), reason="needs coqtop 8.16")


class Program:
    def __init__(self, path, folder):
        self.path = str(path)
        self.folder = folder
        self.env = dict(os.environ, ASAN_OPTIONS=f"exitcode={SANITIZER_EXIT}",
                        UBSAN_OPTIONS=f"exitcode={SANITIZER_EXIT}")

    def __call__(self, *arguments, status=None, input=None, timeout=600):
        """Runs it in the test's own folder, and checks the exit status if one is given."""
        done = subprocess.run([self.path, *map(str, arguments)], cwd=self.folder, env=self.env, input=input or "",
                              capture_output=True, text=True, errors="replace", timeout=timeout, check=False)
        allowed = (0, 1, 2) if status is None else (status,)
        assert done.returncode in allowed, done.stdout[-3000:] + done.stderr[-3000:]
        assert "Sanitizer" not in done.stderr, done.stderr[-3000:]
        return done

    def report(self, *arguments, **keywords):
        return yaml.load(self(*arguments, "--format", "yaml", **keywords).stdout, yaml.CSafeLoader)

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path


@pytest.fixture
def tacdiff(tmp_path):
    """The build under ASan and UBSan."""
    return Program(os.environ.get("TACDIFF", ROOT / "build/sanitize/tacdiff"), tmp_path)


@pytest.fixture
def release(tmp_path):
    """The optimised build, for tests that need very many cases or a cap on memory."""
    return Program(os.environ.get("TACDIFF", ROOT / "build/tacdiff"), tmp_path)

"""What the tests of a release share. CMake names the platform that is under test."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"
PLATFORM = os.environ.get("QF_PLATFORM", "linux-x64")
DEMO = ROOT / "tests/data/demo.tsv"
ON = ROOT / "tests/platforms/on"

# Only so that a program which hangs fails its test rather than the whole run.
PATIENCE = 900


def packaged(pattern: str) -> Path:
    """The one file of build/dist that matches."""
    (path,) = (BUILD / "dist").glob(pattern)
    return path


def qf_on(platform: str) -> Path:
    """A script that runs that platform's command."""
    return BUILD / "platforms" / platform / "qf"


class ReleaseTest(unittest.TestCase):
    maxDiff = None

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def execute(self, *words: object, status: int = 0, **options: Any) -> str:
        """The standard output of a program, or its standard error if it is to fail."""
        options = {"cwd": self.folder, "input": b"", **options}
        done = subprocess.run([str(word) for word in words], capture_output=True, timeout=PATIENCE,
                              **options)
        self.assertEqual(done.returncode, status, f"{words}\n{done.stdout!r}\n{done.stderr!r}")
        return str((done.stderr if status else done.stdout).decode())

    def qf(self, *words: object, **options: Any) -> str:
        return self.execute(qf_on(PLATFORM), *words, **options)

    def contents(self, folder: str = ".") -> dict[str, bytes]:
        top = self.folder / folder
        return {str(path.relative_to(top)): path.read_bytes() if path.is_file() else b""
                for path in top.rglob("*")}

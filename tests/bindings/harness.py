"""What the tests of the built library and its packages share. CMake sets the environment."""

import os
import re
import subprocess
from pathlib import Path
from typing import Optional

ROOT = Path(__file__).resolve().parents[2]
BUILD = Path(os.environ.get("QF_BUILD_DIR", ROOT / "build"))
HEADERS = sorted((ROOT / "include/qf").glob("*.h"))


def run(*command: object, folder: Optional[Path] = None, **environment: object) -> str:
    """The standard output of a command, which must succeed."""
    words = [str(word) for word in command]
    done = subprocess.run(words, cwd=folder, capture_output=True, encoding="utf-8",
                          env={**os.environ, **{k: str(v) for k, v in environment.items()}})
    if done.returncode != 0:
        raise AssertionError(f"{' '.join(words)} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def packaged(pattern: str) -> Path:
    """The one file of build/packages that matches."""
    (path,) = (BUILD / "packages").glob(pattern)
    return path


def without_comments(code: str) -> str:
    return re.sub(r"//[^\n]*|/\*.*?\*/", "", code, flags=re.DOTALL)


def header_code() -> str:
    return without_comments("".join(header.read_text(encoding="utf-8") for header in HEADERS))


def prototypes() -> dict[str, str]:
    """Each function of the C API by name, with its declaration."""
    return {name: text for text, name in re.findall(r"^QF_API ([^(]*?(qf_\w+)\([^;]*);",
                                                    header_code(), flags=re.MULTILINE)}


def constants() -> list[str]:
    return re.findall(r"\b(QF_\w+) *=", header_code())

"""Checks or formats the project's files. `./run lint` and `./run format` call it."""

import argparse
import os
import subprocess
import sys
from pathlib import Path
from typing import Iterator, Optional, Union

import includes
from tidy import Tidy

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"


def project_files(given: list[Path]) -> list[Path]:
    """Our own files at or under the given paths, or all of them, as paths from the root."""
    command = ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", "--"]
    names = subprocess.check_output([*command, *map(str, given)], text=True).split("\0")
    return [Path(name) for name in names if Path(name).is_file() and ".min." not in name]


def having(files: list[Path], *suffixes: str) -> list[Path]:
    return [file for file in files if file.suffix in suffixes]


def is_shell_script(file: Path) -> bool:
    with file.open("rb") as stream:
        first_line = stream.readline(100).rstrip()
    return file.suffix == ".sh" or (first_line.startswith(b"#!") and first_line.endswith(b"sh"))


def complaint(*command: Union[str, Path]) -> Optional[str]:
    """The output of a command, if it fails."""
    done = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    return (done.stdout or f"{command[0]} failed") if done.returncode != 0 else None


def format_files(files: list[Path], fix: bool) -> Iterator[Optional[str]]:
    if chosen := having(files, ".c", ".cc", ".h", ".java", ".js", ".mjs"):
        yield complaint("clang-format", *(["-i"] if fix else ["--dry-run", "-Werror"]), *chosen)
    # It walks the whole of its folder, and Wine's prefix in build/ links to the root of the disk.
    chosen = having(files, ".cs")
    for top in sorted({file.parts[0] for file in chosen}):
        yield complaint("dotnet", "format", "whitespace", top, "--folder",
                        *([] if fix else ["--verify-no-changes"]), "--include",
                        *(file.relative_to(top) for file in chosen if file.parts[0] == top))


def check_types(files: list[Path]) -> Iterator[Optional[str]]:
    # The qf package is whole only with its generated layer, so a copy with that is checked.
    package, site = Path("bindings/python/qf"), Path("build/lint/python")
    yield complaint(sys.executable, "-B", package.parent / "backend/qf_wheel.py", site)
    os.environ["MYPYPATH"] = str(site)
    # Each folder is a program of its own, whose module names may recur in another.
    for folder in sorted({file.parent for file in files}):
        chosen = [site / "qf"] if folder == package else [f for f in files if f.parent == folder]
        text = complaint(sys.executable, "-m", "mypy", "--strict", "--cache-dir", BUILD / "mypy",
                         "--enable-incomplete-feature=Unpack", *chosen)
        yield text and text.replace(str(site), str(package.parent))


def lint_scripts(files: list[Path]) -> Iterator[Optional[str]]:
    if chosen := [file for file in files if is_shell_script(file)]:
        yield complaint("shellcheck", "--external-sources", *chosen)
    if chosen := having(files, ".py"):
        yield complaint(sys.executable, "-m", "flake8", "--max-line-length", "100", *chosen)
        yield from check_types(chosen)


def lint_c(files: list[Path], jobs: int) -> Iterator[Optional[str]]:
    for file in having(files, ".c", ".cc", ".h"):
        yield from includes.faults(file)
    # A header is checked through the sources that include it, such as the one beside it.
    beside = [header.with_suffix(".cc") for header in having(files, ".h")]
    sources = sorted({*having(files, ".c", ".cc"), *filter(Path.exists, beside)})
    # This machine's headers cannot compile those for Windows.
    sources = [file for file in sources if not file.stem.endswith("_windows")]
    yield from Tidy(ROOT, BUILD / "lint").complaints(sources, jobs)


def lint_managed(files: list[Path], jobs: int) -> Iterator[Optional[str]]:
    """For Java and C# the compilers are the linters: their builds fail on any warning."""
    for suffix, target in (".java", "qf_java_tests"), (".cs", "qf_dotnet_tests"):
        if having(files, suffix):
            yield complaint("ninja", "-C", BUILD, "-j", str(jobs), target)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--fix", action="store_true", help="only format, in place")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--without-dotnet", action="store_true", help="pass over C#")
    parser.add_argument("paths", nargs="*", type=lambda text: Path(text).resolve())
    arguments = parser.parse_args()
    for path in arguments.paths:
        if not path.exists():
            parser.error(f"{path} does not exist")

    os.chdir(ROOT)
    files = project_files(arguments.paths)
    if arguments.without_dotnet:
        files = [file for file in files if file.suffix != ".cs"]
    checks = [format_files(files, arguments.fix)]
    if not arguments.fix:
        checks += [lint_scripts(files), lint_managed(files, arguments.jobs),
                   lint_c(files, arguments.jobs)]

    failed = False
    for check in checks:
        for text in filter(None, check):
            print(text.rstrip(), file=sys.stderr, flush=True)
            failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())

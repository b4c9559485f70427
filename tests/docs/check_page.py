"""Runs the samples of one page of the manual, in order, and checks its links.

    ```sh run              is run, and must succeed
    ```console             its `$ ` lines are run, and must print the rest; `...` is any text
    <!-- from: PATH -->    the next block is an excerpt of that file, which the tests build
    <!-- file: NAME -->    the next block is written as that file, for later samples
    <!-- not run: WHY -->  the next block is exempt

Any other block of code is a fault. Commands run in an empty folder outside the checkout, with
`qf` on the path and with `./run qf`, the examples, tests/data, build/bin and build/dist at hand.
They share one shell's variables, as a reader's commands do.
"""

import argparse
import os
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from samples import Sample, exchanges, is_excerpt, samples, shows

ROOT = Path(__file__).resolve().parents[2]
COMPILED = {"c", "cpp", "java", "csharp", "cmake", "xml"}
DATA = {"text", "tsv", "csv", "json", "dot", "gml", "bibtex", "mermaid", "math"}
LINK = re.compile(r"\]\((?!\w+:)([^)#\s]*)#?([^)\s]*)\)")
SETTING = re.compile(r"^(?:export )?\w+=(?:\S+|\(.*\))\n", re.MULTILINE)
AT_HAND = ["tests/data", "docs/examples", "bindings/*/examples"]

# The tests have already built all that the real script would.
RUN = """#!/bin/sh
case $1 in
  qf) exec "$@" ;;
  build | package) ;;
  *) echo "a sample cannot use ./run $1" >&2; exit 2 ;;
esac
"""


class Desk:
    """The folder in which a reader follows the page."""

    def __init__(self, home: Path, build: Path) -> None:
        self.folder = home / "desk"
        for pattern in AT_HAND:
            for folder in ROOT.glob(pattern):
                shutil.copytree(folder, self.folder / folder.relative_to(ROOT))
        (self.folder / "build").mkdir()
        for name, made in ("bin", "bin"), ("dist", "packages"):
            (self.folder / "build" / name).symlink_to(build / made)
        (self.folder / "run").write_text(RUN)
        (self.folder / "run").chmod(0o755)
        self._settings = ""
        # NuGet would otherwise serve an earlier build of the same version from its cache, and
        # dotnet would leave its build servers running.
        self._environment = {**os.environ, "PATH": f"{build / 'bin'}:{os.environ['PATH']}",
                             "NUGET_PACKAGES": str(home / "nuget"),
                             "UseSharedCompilation": "false", "MSBUILDDISABLENODEREUSE": "1"}

    def shell(self, script: str) -> "subprocess.CompletedProcess[str]":
        """Runs the script, after the lines of earlier ones that set a variable."""
        whole = self._settings + script
        self._settings += "".join(SETTING.findall(script))
        return subprocess.run(["bash", "-c", whole], cwd=self.folder, env=self._environment,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, encoding="utf-8", errors="replace")


def session_faults(session: str, desk: Desk) -> Iterator[str]:
    steps = exchanges(session)
    done = desk.shell("".join(f"{command}\nprintf '\\0%d\\0' $?\n" for command, _ in steps))
    fields = done.stdout.split("\0")
    if not steps or len(fields) != 2 * len(steps) + 1:
        yield f"a session starts with `$ `, and runs to its end\n{done.stdout}"
    for (command, shown), output, status in zip(steps, fields[::2], fields[1::2]):
        if not shows(shown, output):
            yield f"`{command}` prints:\n{output}"
        elif status != "0" and not shown.strip(". \n"):
            yield f"`{command}` fails:\n{output}"


def sample_faults(sample: Sample, desk: Desk) -> Iterator[str]:
    if name := sample.marks.get("file"):
        (desk.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (desk.folder / name).write_text(sample.text, encoding="utf-8")
    if "not run" in sample.marks:
        return
    if source := sample.marks.get("from"):
        if not is_excerpt(sample.text, (ROOT / source).read_text(encoding="utf-8")):
            yield f"this is not an excerpt of {source}"
    elif sample.kind == "sh run":
        done = desk.shell(f"set -eu\n{sample.text}")
        if done.returncode != 0:
            yield f"this fails with status {done.returncode}:\n{done.stdout}"
    elif sample.kind == "console":
        yield from session_faults(sample.text, desk)
    elif sample.kind not in DATA and "file" not in sample.marks:
        advice = "`<!-- from: PATH -->`" if sample.kind in COMPILED else "`sh run` or `text`"
        yield f"nothing checks this block; mark it with {advice}"


def anchors(page: Path) -> set[str]:
    """The names that GitHub gives to the page's headings."""
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def page_faults(page: Path, build: Path) -> Iterator[str]:
    text = page.read_text(encoding="utf-8")
    for name, anchor in LINK.findall(text):
        target = page.parent / name if name else page
        if not target.exists():
            yield f"{page}: the link to {name} leads nowhere"
        elif anchor and anchor not in anchors(target):
            yield f"{page}: {target.name} has no heading for #{anchor}"
    with tempfile.TemporaryDirectory() as home:
        desk = Desk(Path(home), build)
        for sample in samples(text):
            yield from (f"{page}:{sample.line}: {fault}" for fault in sample_faults(sample, desk))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__,
                                     formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("page", type=Path)
    parser.add_argument("--build", type=Path, default=ROOT / "build")
    arguments = parser.parse_args()
    faults = list(page_faults(arguments.page, arguments.build.resolve()))
    print(*faults, sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())

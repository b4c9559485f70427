"""Three worms' nerve rings together, beside each of them alone."""

import random
import subprocess
import tempfile
from pathlib import Path
from statistics import mean
from typing import Iterator

import libqf
from harness import BUILD, Row, duration, shared, timed

WEIGHTS = ("--weight", "weight")


def qf(*words: object) -> str:
    return subprocess.check_output([BUILD / "bin/qf", *map(str, words), "--quiet"], text=True)


def classes(rings: list[Path], folder: Path, *options: str) -> tuple[float, float]:
    """The AMI with the published types, and the seconds."""
    seconds, table = timed(lambda: qf("equiv", *rings, *options))
    (folder / "classes.tsv").write_text(table)
    truth = libqf.read_partition(shared("data/typed/nerve-ring-8-truth.tsv"))
    return libqf.ami(libqf.read_partition(folder / "classes.tsv"), truth), seconds


def precision(ring: Path, others: list[Path], folder: Path) -> tuple[float, float]:
    """With a tenth of the arcs hidden, the share of as many additions that are right; seconds."""
    header, *lines = ring.read_text().splitlines(keepends=True)
    hidden = set(random.Random(1).sample(lines, len(lines) // 10))
    (folder / "rest.tsv").write_text(header + "".join(line for line in lines if line not in hidden))
    seconds, table = timed(
        lambda: qf("predict", folder / "rest.tsv", *others, *WEIGHTS, "--noise", "missing"))
    cells = (line.split("\t") for line in table.splitlines()[1:])
    added = [tuple(row[:2]) for row in cells if not others or row[-1] == "rest"]
    wanted = {tuple(line.split("\t")[:2]) for line in hidden}
    return mean(arc in wanted for arc in added[:len(hidden)]), seconds


def measure() -> Iterator[Row]:
    rings = [shared(f"data/typed/nerve-ring-{number}.tsv") for number in (5, 6, 8)]
    with tempfile.TemporaryDirectory() as path:
        folder = Path(path)
        for what, options in ("with", WEIGHTS), ("without", ()):
            alone = sorted(classes([ring], folder, *options) for ring in rings)
            ami, seconds = classes(rings, folder, *options)
            yield Row(f"Classes of nerve rings 5, 6 and 8 together, {what} weights",
                      duration(seconds), f"Each alone, AMI {alone[0][0]:.3f} to {alone[-1][0]:.3f}",
                      duration(alone[-1][1]), f"AMI {ami:.3f}")
        for ring in rings:
            own, own_seconds = precision(ring, [], folder)
            helped, seconds = precision(ring, [other for other in rings if other != ring], folder)
            yield Row(f"Hidden arcs of {ring.stem}, with the other two", duration(seconds),
                      f"Alone, precision {own:.3f}", duration(own_seconds),
                      f"precision {helped:.3f}")

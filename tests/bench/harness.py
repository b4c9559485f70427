"""What a row of the benchmark needs: clocks, programs, and the shape of its result."""

import subprocess
import sys
import time
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Callable, TypeVar

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build"

Answer = TypeVar("Answer")


@dataclass(frozen=True)
class Row:
    """One line of the table."""

    work: str
    ours: str
    peer: str
    theirs: str
    result: str


class Skipped(Exception):
    """The row's input is not on this machine."""


def require(holds: bool, otherwise: str) -> None:
    """Times mean nothing unless both sides give the same answer."""
    if not holds:
        raise RuntimeError(otherwise)


def shared(relative: str) -> Path:
    """A real network, from the folder beside the project."""
    path = ROOT.parent / "shared" / relative
    if not path.exists():
        raise Skipped(f"../shared/{relative} is absent")
    return path


def optic_lobe(folder: Path, radius: int) -> Path:
    """Simulates one from a fly's measured wiring. Its types are beside it, as STEM-truth.tsv."""
    stem = folder / f"optic-{radius}"
    subprocess.run([sys.executable, "-B", shared("tools/optic_lobe.py"), stem, "1", str(radius)],
                   check=True, stdout=subprocess.DEVNULL)
    return stem.with_suffix(".tsv")


def timed(work: Callable[[], Answer]) -> tuple[float, Answer]:
    """The least time of as many runs as start within two seconds (25 at most), and the answer."""
    times: list[float] = []
    while True:
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
        if len(times) == 25 or sum(times) >= 2:
            return min(times), answer


def figures(*command: object) -> dict[str, float]:
    """Runs a command that prints a name and a number on each line."""
    lines = subprocess.check_output([str(word) for word in command], text=True).splitlines()
    return {name: float(value) for name, value in map(str.split, lines)}


def program(name: str, *arguments: object) -> dict[str, float]:
    """The figures of a program that CMakeLists.txt declares with qf_bench."""
    return figures(BUILD / "bench" / name, *arguments)


def proc_field(file: str, key: str) -> str:
    """The value of a `key: value` line of a file in /proc."""
    fields = (line.partition(":") for line in Path("/proc", file).read_text().splitlines())
    return next((value.strip() for name, _, value in fields if name.strip() == key), "unknown")


def peak_bytes() -> int:
    """The most memory that this process has held. Each row file runs in a process of its own."""
    return int(proc_field("self/status", "VmHWM").split()[0]) * 1024


def print_line(cells: list[str]) -> None:
    """A line of a Markdown table."""
    print("|", " | ".join(cells), "|", flush=True)


def print_heading(cells: list[str]) -> None:
    print_line(cells)
    print_line(["---"] * len(cells))


def number(value: float) -> str:
    """To three significant digits."""
    rounded = float(f"{value:.3g}")
    return f"{rounded:,.0f}" if rounded >= 100 else f"{rounded:g}"


def duration(seconds: float) -> str:
    return f"{number(seconds)} s" if seconds >= 1 else f"{number(seconds * 1000)} ms"


def faster(work: str, ours: float, peer: str, theirs: float) -> Row:
    """Times are in seconds."""
    return Row(work, duration(ours), peer, duration(theirs), f"{number(theirs / ours)}× as fast")


def within(work: str, ours: float, peer: str, theirs: float) -> Row:
    """The same, where ours is expected to be the longer."""
    return Row(work, duration(ours), peer, duration(theirs), f"{number(ours / theirs)}× the time")


def also(row: Row, result: str) -> Row:
    """The row with a second result, such as accuracy or memory."""
    return replace(row, result=f"{row.result}; {result}")

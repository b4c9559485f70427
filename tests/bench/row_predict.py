"""qf predict on real networks, beside the baselines of link_baselines.py.

Times here are processor times, summed over the threads.
"""

import os
import random
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Callable, Iterator

from harness import BUILD, Row, also, duration, number, optic_lobe, require, shared, within
from link_baselines import BASELINES, Pair, Weights, additions

NETWORKS = ["worm-herm", "nerve-ring-8", "mushroom-left", "wasp-lamina", "larva"]
HIDDEN = 0.1
FEWEST_IN_A_TENTH = 50

Guesses = list[tuple[Pair, float]]


@dataclass(frozen=True)
class Run:
    output: str
    seconds: float
    peak_bytes: int

    def guesses(self, edit: str) -> Guesses:
        rows = (line.split("\t") for line in self.output.splitlines())
        return [((row[0], row[1]), float(row[3])) for row in rows if row[2] == edit]

    def pairs(self, edit: str) -> list[Pair]:
        return [pair for pair, _ in self.guesses(edit)]


def qf(command: str, graph: Path, *flags: str) -> Run:
    words = [str(BUILD / "bin/qf"), command, str(graph), "--weight", "weight", "--quiet", *flags]
    with subprocess.Popen(words, stdout=subprocess.PIPE, text=True) as process:
        output = "".join(process.stdout or [])
        _, status, usage = os.wait4(process.pid, 0)
    require(status == 0, f"qf {command} failed")
    return Run(output, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024)


def read(path: Path) -> Weights:
    rows = (line.split("\t") for line in path.read_text().splitlines()[1:])
    return {(source, target): float(weight) for source, target, weight in rows}


def average_precision(ranked: list[Pair], right: set[Pair]) -> float:
    """What is right but not in the list counts as a precision of 0."""
    places = [place for place, pair in enumerate(ranked, 1) if pair in right]
    return sum(hits / place for hits, place in enumerate(places, 1)) / len(right)


def best_baseline(weights: Weights, score: Callable[[list[Pair]], float]) -> tuple[float, str]:
    return max((score(additions(weights, name)), name) for name in BASELINES)


def calibration_gaps(outcomes: list[tuple[float, bool]]) -> list[float]:
    """For each tenth of the scale with enough predictions, the share right less the share said."""
    tenths = ([right - said for said, right in outcomes if min(int(said * 10), 9) == tenth]
              for tenth in range(10))
    return [mean(gaps) for gaps in tenths if len(gaps) >= FEWEST_IN_A_TENTH]


def calibration(work: str, gaps: list[float]) -> Row:
    worst = max(abs(gap) for gap in gaps)
    return Row(work, "", "", "", f"{sum(abs(gap) <= 0.1 for gap in gaps)} of {len(gaps)} tenths "
               f"within 0.1; the worst is off by {worst:.3f}")


def hidden_arcs(graphs: list[Path], folder: Path) -> Iterator[Row]:
    ratios, gaps, pooled = [], [], []
    for graph in graphs:
        weights = read(graph)
        hidden = set(random.Random(1).sample(sorted(weights), round(HIDDEN * len(weights))))
        seen = {pair: weight for pair, weight in weights.items() if pair not in hidden}
        file = folder / "seen.tsv"
        file.write_text("source\ttarget\tweight\n"
                        + "".join(f"{s}\t{t}\t{weight:g}\n" for (s, t), weight in seen.items()))
        run = qf("predict", file, "--missing-rate", str(HIDDEN))
        ours = average_precision(run.pairs("add"), hidden)
        theirs, name = best_baseline(seen, lambda ranked: average_precision(ranked, hidden))
        ratios.append(ours / theirs)
        outcomes = [(said, pair in hidden) for pair, said in run.guesses("add")]
        gaps += calibration_gaps(outcomes)
        pooled += outcomes
        yield Row(f"A tenth of `{graph.stem}` hidden", duration(run.seconds),
                  f"{name.capitalize()}, {theirs:.3f}", "",
                  f"average precision {ours:.3f}, {number(ours / theirs)}×")
        yield within("The same, in processor time", run.seconds,
                     "`qf equiv`", qf("equiv", file).seconds)
    yield Row("The mean of those ratios of precision", "", "", "", f"{number(mean(ratios))}×")
    yield calibration("Calibration of those additions, all together", calibration_gaps(pooled))
    yield calibration("The same, network by network", gaps)


def another_animal(measured: Path, other: Path) -> Iterator[Row]:
    weights, theirs = read(measured), set(read(other))
    run = qf("predict", measured)
    work = f"`{measured.stem}`, checked in `{other.stem}`"

    def found(ranked: list[Pair]) -> float:
        return mean(pair in theirs for pair in ranked[:100])

    ours, (best, name) = found(run.pairs("add")), best_baseline(weights, found)
    yield Row(f"The first 100 additions to {work}", duration(run.seconds),
              f"{name.capitalize()}, {best:.2f}", "",
              f"precision {ours:.2f}, {number(ours / best)}×")

    # Over 100 arcs share the least weight, so this is the mean over every order of them.
    least = min(weights.values())
    weakest = mean(pair not in theirs for pair, weight in weights.items() if weight == least)
    ours = 1 - found(run.pairs("remove"))
    yield Row("The first 100 removals", "", f"The weakest arcs, {weakest:.2f}", "",
              f"precision {ours:.2f}")


def whole_optic_lobe(graph: Path) -> Row:
    run = qf("predict", graph)
    row = within("Predictions for `optic-15`, in processor time", run.seconds, "`qf equiv`",
                 qf("equiv", graph).seconds)
    return also(row, f"{number(run.peak_bytes / 1e9)} GB")


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        # First, since a child's peak memory starts from that of this process.
        yield whole_optic_lobe(optic_lobe(folder, 15))
        graphs = [shared(f"data/typed/{network}.tsv") for network in NETWORKS]
        yield from hidden_arcs([*graphs, optic_lobe(folder, 4)], folder)
    five, six = (shared(f"data/typed/nerve-ring-{animal}.tsv") for animal in (5, 6))
    yield from another_animal(five, six)
    yield from another_animal(six, five)

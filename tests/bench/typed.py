"""Networks whose cell types are known, and the command's runs on them."""

import csv
import io
import json
import os
import subprocess
import sys
import tempfile
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from time import perf_counter

from harness import BUILD, optic_lobe, require, shared


def table(text: str) -> list[dict[str, str]]:
    return list(csv.DictReader(io.StringIO(text), delimiter="\t"))


@dataclass
class Run:
    """One call of qf equiv."""

    text: str
    seconds: float
    gigabytes: float


@dataclass
class Network:
    name: str
    graph: Path
    truth_file: Path

    def __post_init__(self) -> None:
        self.truth = {row["node"]: row["class"] for row in table(self.truth_file.read_text())}

    def equiv(self, *options: str, known: str = "") -> Run:
        command = [str(BUILD / "bin/qf"), "equiv", str(self.graph), "--weight", "weight", "--quiet"]
        with tempfile.TemporaryFile("w+") as given, tempfile.TemporaryFile("w+") as out:
            given.write(known)
            given.seek(0)
            start = perf_counter()
            child = subprocess.Popen([*command, *options], stdin=given, stdout=out)
            _, status, usage = os.wait4(child.pid, 0)
            seconds = perf_counter() - start
            child.returncode = status
            require(status == 0, f"qf equiv failed on {self.name}")
            out.seek(0)
            return Run(out.read(), seconds, usage.ru_maxrss / 1e6)

    def ami(self, run: Run) -> float:
        command = [str(BUILD / "bin/qf"), "compare", "-", str(self.truth_file), "--json", "--quiet"]
        classes = "".join(f"{row['node']}\t{row['class']}\n" for row in table(run.text))
        scores = subprocess.check_output(command, input="node\tclass\n" + classes, text=True)
        return float(json.loads(scores)["ami"])

    def named(self, draw: int) -> tuple[Run, list[tuple[bool, float]]]:
        """For each node that was not given: whether it is named rightly, and the confidence."""
        known = subprocess.check_output(
            [sys.executable, "-B", shared("tools/known.py"), self.truth_file, str(draw)], text=True)
        run = self.equiv("--known", "-", known=known)
        asked = self.truth.keys() - {row["node"] for row in table(known)}
        return run, [(row["class"] == self.truth[row["node"]], float(row["confidence"]))
                     for row in table(run.text) if row["node"] in asked]

    def grouped(self) -> list[tuple[bool, float]]:
        """With nothing known, a node is right if its type is the commonest in its class."""
        rows = [row for row in table(self.equiv("--confidence").text) if row["node"] in self.truth]
        counts = Counter((row["class"], self.truth[row["node"]]) for row in rows)
        commonest = {found: kind for (found, kind), _ in reversed(counts.most_common())}
        return [(commonest[row["class"]] == self.truth[row["node"]], float(row["confidence"]))
                for row in rows]


def typed(name: str, truth: str = "") -> Network:
    return Network(truth or name, shared(f"data/typed/{name}.tsv"),
                   shared(f"data/typed/{truth or name}-truth.tsv"))


def simulated(graph: Path) -> Network:
    return Network(graph.stem, graph, graph.with_name(f"{graph.stem}-truth.tsv"))


def six_networks(folder: Path) -> list[Network]:
    real = "worm-herm", "nerve-ring-8", "mushroom-left", "wasp-lamina", "larva"
    return [*map(typed, real), simulated(optic_lobe(folder, 4))]

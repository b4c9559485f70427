"""The default search on large weighted networks, up to the size of a fly's whole brain."""

import multiprocessing
import tempfile
from pathlib import Path
from typing import Iterator

import brain
from harness import Row, duration, number, optic_lobe
from typed import Network, simulated, table, typed


def row(name: str, network: Network) -> Row:
    """The time includes reading the file."""
    with network.graph.open() as file:
        arcs = sum(1 for _ in file) - 1
    run = network.equiv()
    classes = [line["class"] for line in table(run.text)]
    return Row(f"Types of {name}: {len(classes):,} cells, {number(arcs)} arcs",
               duration(run.seconds), "", "",
               f"{len(set(classes))} classes for {len(set(network.truth.values()))} types; "
               f"AMI {network.ami(run):.3f}; {number(run.gigabytes)} GB")


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        stem = Path(folder, "brain")
        # Apart, since a child's peak memory starts from that of this process.
        writer = multiprocessing.Process(target=brain.write, args=(stem, 140_000, 1))
        writer.start()
        writer.join()
        yield row("an invented brain", simulated(stem.with_suffix(".tsv")))
        yield row("a larva's brain", typed("larva"))
        for name, radius in ("an optic lobe", 15), ("the same, widened", 27):
            yield row(name, simulated(optic_lobe(Path(folder), radius)))

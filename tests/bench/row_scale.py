"""Exact fibres and a repair for given classes at 100M arcs, more than a whole fly connectome."""

import time
from ctypes import c_int64
from typing import Iterator

import numpy as np

import libqf
from harness import Row, duration, number, peak_bytes, proc_field, require

CLASSES = 5_000
CLASS_SIZE = 1_000
IN_DEGREE = 20
NOISE = 0.01  # the share of arcs that go to a random target instead
NODES = CLASSES * CLASS_SIZE
ARCS = NODES * IN_DEGREE


def noisy_lift() -> libqf.Handle:
    """Node i is in class i mod CLASSES. Arcs are handed over in batches, as from a file."""
    random = np.random.default_rng(1)
    base = random.integers(CLASSES, size=(CLASSES, IN_DEGREE), dtype=np.int32)
    graph = libqf.new("graph", "graph_new")
    libqf.call("graph_add_nodes", graph, None, None, c_int64(NODES))
    for first in range(0, NODES, CLASSES):
        targets = np.arange(first, first + CLASSES, dtype=np.int32).repeat(IN_DEGREE)
        sources = base.ravel() + CLASSES * random.integers(CLASS_SIZE, size=base.size,
                                                           dtype=np.int32)
        moved = random.random(base.size) < NOISE
        targets[moved] = random.integers(NODES, size=moved.sum())
        libqf.call("graph_add_arcs", graph, sources, targets, None, c_int64(base.size), None)
    return graph


def measure() -> Iterator[Row]:
    before = int(proc_field("self/status", "VmRSS").split()[0]) * 1024

    def row(work: str, start: float) -> Row:
        """The memory is the most that was held up to now, the graph included."""
        seconds = time.perf_counter() - start
        per_arc = (peak_bytes() - before) / ARCS
        return Row(work, duration(seconds), "", "", f"{number(per_arc)} bytes an arc at the peak")

    graph = noisy_lift()
    start = time.perf_counter()
    require(libqf.count("graph_arc_count", graph) == ARCS, "arcs were lost")
    yield row("Sorting a graph of 5M nodes and 100M arcs", start)

    start = time.perf_counter()
    libqf.new("partition", "fibres", graph, None, -1, None)
    yield row("Its exact fibres", start)

    classes = libqf.partition(graph, np.arange(NODES, dtype=np.int32) % CLASSES)
    start = time.perf_counter()
    result = libqf.new("result", "repair", graph, classes, None)
    repair = row("Its repair for 5,000 given classes, at 1% noise", start)
    edits = libqf.count("result_excess", result) + libqf.count("result_deficiency", result)
    require(abs(edits / (2 * NOISE * ARCS) - 1) < 0.01, "the edits do not undo the noise")
    yield repair

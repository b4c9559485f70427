"""The repair of an undirected graph, beside that of the same arcs taken one by one."""

from ctypes import byref, c_int32, c_int64
from typing import Iterator

import numpy as np

import libqf
from harness import Row, also, timed, within

CLASSES = 2_000
CLASS_SIZE = 500
NODES = CLASSES * CLASS_SIZE


def noisy_edges() -> tuple[libqf.Ids, libqf.Ids]:
    """Each class is matched to three others; then 2% of the edges move one end."""
    random = np.random.default_rng(1)
    places = np.tile(np.arange(CLASS_SIZE), (3 * CLASSES, 1))
    some = np.arange(3 * CLASSES)[:, None] % CLASSES * CLASS_SIZE + places
    others = (random.integers(CLASSES, size=(3 * CLASSES, 1)) * CLASS_SIZE +
              random.permuted(places, axis=1))
    moved = random.random(others.shape) < 0.02
    others[moved] = random.integers(NODES, size=moved.sum())
    return some.ravel().astype(np.int32), others.ravel().astype(np.int32)


def repair(maker: str, sources: libqf.Ids, targets: libqf.Ids) -> tuple[float, libqf.Handle]:
    graph = libqf.new("graph", maker)
    libqf.call("graph_add_nodes", graph, None, None, c_int64(NODES))
    libqf.call("graph_add_arcs", graph, sources, targets, None, c_int64(len(sources)), None)
    classes = libqf.partition(graph, np.arange(NODES, dtype=np.int32) // CLASS_SIZE)
    return timed(lambda: libqf.new("result", "repair", graph, classes, None))


def measure() -> Iterator[Row]:
    some, others = noisy_edges()
    ours, result = repair("graph_new_undirected", some, others)
    directed, _ = repair("graph_new", np.r_[some, others], np.r_[others, some])
    optimal = c_int32()
    libqf.call("result_is_optimal", result, byref(optimal))
    row = within("Undirected repair, 1M nodes in 2,000 given classes, 3M edges", ours,
                 "Its arcs as a directed graph", directed)
    yield also(row, "proved cheapest" if optimal else "not proved")

"""Two threads beside one."""

from typing import Callable, Iterator

import numpy as np
from numpy.typing import ArrayLike

import libqf
from harness import Row, faster, require, shared, timed


def speedup(work: str, run: Callable[[int], libqf.Handle],
            read: Callable[[libqf.Handle], ArrayLike]) -> Row:
    one, first = timed(lambda: run(1))
    two, second = timed(lambda: run(2))
    require(np.array_equal(read(first), read(second)), "the thread count changes the answer")
    return faster(f"{work}, two threads", two, "One thread, with identical output", one)


def measure() -> Iterator[Row]:
    blocks, _ = libqf.blocks(200, 250, 750, 0.02)
    yield speedup("The search, 100,000 nodes",
                  lambda threads: libqf.new("partition", "build_equiv", blocks,
                                            libqf.options(threads=threads)),
                  libqf.classes)
    worm = libqf.read_graph(shared("data/connectomes/herm_chem_edgelist.csv"))
    yield speedup("Unordered distances, whole worm at depth 3",
                  lambda threads: libqf.view_distances(worm, depth=3, threads=threads),
                  libqf.matrix)

"""Reading a named edge list, beside igraph."""

import tempfile
from pathlib import Path
from typing import Iterator

from harness import Row, also, faster, number, program

ROWS = 10_000_000
NODES = 1_000_000


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        found = program("reading", ROWS, NODES, Path(folder, "edges.tsv"))
    peer = "igraph's NCOL reader"
    yield faster("Reading a named edge list, 10M rows among 1M names, one thread", found["qf"],
                 peer, found["igraph"])
    seconds, peak, size = found["qf_on_two"], found["peak_bytes"], found["file_bytes"]
    yield also(faster("The same on two threads", seconds, peer, found["igraph"]),
               f"{number(peak / 1e6)} MB at its peak, for a file of {number(size / 1e6)} MB")

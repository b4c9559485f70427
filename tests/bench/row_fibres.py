"""Exact fibres, beside a plain pass over the arcs, nauty, and themselves on less."""

from typing import Iterator

from harness import Row, faster, program, within

SHAPES = {"path": "a path", "tree": "a random tree", "grid": "a grid", "lift": "a lifted graph"}
NAUTY = "nauty's `refine_sg`"


def measure() -> Iterator[Row]:
    work = "Exact fibres of a random graph, 1M nodes and 10M arcs"
    times = program("fibres", "random", 1_000_000)
    yield within(work, times["qf"], "One plain pass over the arcs", times["pass"])
    yield faster(work, times["qf"], NAUTY, times["nauty"])
    # nauty is quadratic on a path, where a million nodes would take it minutes.
    for shape, name in SHAPES.items():
        times = program("fibres", shape, 100_000)
        yield faster(f"Exact fibres of {name}, 100,000 nodes", times["qf"],
                     NAUTY, times["nauty"])
        large = program("fibres", shape, 1_000_000, "alone")
        yield within(f"Exact fibres of {name}, 1M nodes", large["qf"], "100,000 nodes", times["qf"])

"""How often `qf significance` finds symmetry: where there is none, and where there is."""

import json
import random
import subprocess
import time
from typing import Any, Callable, Iterator

from harness import BUILD, Row, duration, shared

QF = str(BUILD / "bin/qf")
SAMPLES = 19
LEVEL = 0.05
NODES = 60


def drawn(seed: int, chance: Callable[[int, int], float]) -> str:
    """A table of independent arcs."""
    draw = random.Random(seed).random
    return "source\ttarget\n" + "".join(f"n{a}\tn{b}\n" for a in range(NODES) for b in range(NODES)
                                        if a != b and draw() < chance(a, b))


def even(_source: int, _target: int) -> float:
    return 4 / NODES


def hubs(source: int, target: int) -> float:
    return float(1.2 * ((1 + source) * (1 + 7 * target % NODES)) ** -0.5)


def communities(count: int, inside: float) -> Callable[[int, int], float]:
    return lambda source, target: inside if source % count == target % count else 0.01


def communities_with_hubs(source: int, target: int) -> float:
    return hubs(source, target) * (3 if source % 3 == target % 3 else 0.15)


def run(graph: str, *arguments: str) -> Any:
    return json.loads(subprocess.check_output([QF, *arguments, "-", "--json", "--quiet"],
                                              input=graph, text=True))


def row(name: str, graphs: list[str]) -> Row:
    start = time.perf_counter()
    found = [run(graph, "significance", "--samples", str(SAMPLES)) for graph in graphs]
    seconds = (time.perf_counter() - start) / len(graphs)
    first = sum(each["gain"]["p"] <= LEVEL for each in found)
    both = sum(each["p"] <= LEVEL for each in found)
    return Row(f"`qf significance`, {SAMPLES} samples: {name}", duration(seconds), "", "",
               f"of {len(graphs)}, {first} beat their rewirings and {both} are called symmetric")


def denials(name: str, graphs: list[str]) -> Row:
    told = sum(any("no hidden symmetry" in notice for notice in run(graph, "repair")["notices"])
               for graph in graphs)
    return Row(f"`qf repair`: {name}", "", "", "",
               f"of {len(graphs)}, {told} are told that they have no hidden symmetry")


def measure() -> Iterator[Row]:
    plain = [drawn(seed, (even, hubs)[seed % 2]) for seed in range(100)]
    yield row(f"random graphs of {NODES} nodes, half with hubs", plain)
    groups = [communities(2, 0.2), communities(3, 0.3), communities(6, 0.5), communities_with_hubs]
    grouped = [drawn(seed, groups[seed % 4]) for seed in range(20)]
    yield row(f"{NODES} nodes in 2 to 6 communities", grouped)
    yield denials("20 of the random graphs, and those with communities", plain[:20] + grouped)

    planted = [shared(f"data/planted/paper-{seed:02}.tsv").read_text() for seed in range(1, 51)]
    yield row("the paper's synthetic graphs", planted)
    worms = [shared(f"data/typed/{name}.tsv").read_text()
             for name in ("worm-herm", "nerve-ring-5", "nerve-ring-6", "nerve-ring-8")]
    yield row("four worm connectomes", worms)
    yield denials("the synthetic graphs and the worms", planted + worms)

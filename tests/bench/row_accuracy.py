"""How well the default method recovers a known truth, beside doing nothing."""

from statistics import mean
from time import perf_counter
from typing import Iterator

import libqf
from harness import Row, duration, shared

Case = tuple[libqf.Handle, libqf.Handle]
MISSING = 1  # QF_NOISE_MISSING


def case(graph: str, truth: str) -> Case:
    return libqf.read_graph(shared(f"data/{graph}")), libqf.read_partition(shared(f"data/{truth}"))


def stem(name: str) -> Case:
    return case(f"{name}.tsv", f"{name}-truth.tsv")


def scored(work: str, cases: list[Case],  **options: int) -> Row:
    start = perf_counter()
    ami = mean(libqf.ami(libqf.final_fibres(graph, libqf.options(**options)), truth)
               for graph, truth in cases)
    seconds = (perf_counter() - start) / len(cases)
    exact = mean(libqf.ami(libqf.fibres(graph), truth) for graph, truth in cases)
    return Row(work, duration(seconds), f"Exact fibres, AMI {abs(exact):.3f}", "",
               f"AMI {ami:.3f}")


def measure() -> Iterator[Row]:
    for fibres, smallest, largest, noise in (
            (100, 50, 150, 0.10), (500, 10, 30, 0.05), (3000, 2, 6, 0.02)):
        yield scored(f"{fibres:,} fibres of {smallest} to {largest} nodes, {noise:.0%} noise",
                     [libqf.blocks(fibres, smallest, largest, noise)])
    yield scored("The paper's synthetic graphs, mean of 50",
                 [stem(f"planted/paper-{number:02}") for number in range(1, 51)])
    for name, count in ("forward", 6), ("backward", 10):
        circuit = [stem(f"circuits/{name}")]
        yield scored(f"The {name} circuit", circuit)
        yield scored(f"The same, `--noise missing --class-count {count}`", circuit,
                     noise=MISSING, class_count=count)
    yield scored("Larval mushroom body's cell types, `--class-count 4`",
                 [case("formats/left_adjacency.csv", "formats/left_cell_labels.csv")],
                 class_count=4)
    yield scored("Worm's left and right pairs, `--class-count 143`",
                 [case("connectomes/herm_chem_edgelist.csv", "connectomes/herm_chem_nodes.csv")],
                 class_count=143)

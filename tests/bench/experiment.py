"""Reruns the paper's comparison of methods, and ours of depths, on planted graphs.

Prints a table for each, and redraws the pictures of docs/paper.md.
"""

import argparse
import contextlib
import itertools
from ctypes import c_double, c_int64
from dataclasses import dataclass
from typing import Callable, Iterator

import numpy as np

import libqf
from centralities import CENTRALITIES, Reals, k_means
from harness import ROOT, Skipped, print_heading, print_line, shared
from libqf import Handle
from plots import Outcome, draw_box_plot, draw_heat_map

Case = tuple[Handle, Handle]  # a graph and its truth
Score = Callable[[Handle, Handle], float]  # a method's AMI on a case

METRICS = {"unordered": libqf.UNORDERED, "ordered": libqf.ORDERED}
LINKAGES = {"single": libqf.SINGLE, "average": libqf.AVERAGE, "complete": libqf.COMPLETE}
DEPTHS = range(1, 5)


def scale_free(noisy_arcs: int, seeds: range) -> list[Case]:
    return [libqf.planted("scale_free", seed, 30, 1, 5, c_int64(noisy_arcs)) for seed in seeds]


def blocks(noise: float, seeds: range) -> list[Case]:
    return [libqf.planted("blocks", seed, 8, 2, 6, c_double(noise)) for seed in seeds]


def families(seeds: range) -> Iterator[tuple[str, list[Case]]]:
    """The real circuits come last, if they are at hand."""
    for noisy_arcs in 2, 5, 15:
        yield f"Scale-free, {noisy_arcs} noisy arcs", scale_free(noisy_arcs, seeds)
    for noise in 0.02, 0.1:
        # Fewer, since their deep views take a hundred times as long.
        yield f"Blocks, {noise:.0%} noise", blocks(noise, seeds[::10])
    with contextlib.suppress(Skipped):
        for name in "forward", "backward":
            graph = libqf.read_graph(shared(f"data/circuits/{name}.tsv"))
            truth = libqf.read_partition(shared(f"data/circuits/{name}-truth.tsv"))
            yield f"The worm's {name} circuit", [(graph, truth)]


@dataclass(frozen=True)
class Method:
    name: str
    kind: str
    told_count: bool
    score: Score


def exact_fibres(graph: Handle, truth: Handle) -> float:
    return libqf.ami(libqf.fibres(graph), truth)


def pipeline(told_count: bool = False, **settings: int) -> Score:
    def score(graph: Handle, truth: Handle) -> float:
        count = libqf.count("partition_class_count", truth) if told_count else 0
        if settings.get("method") == libqf.VIEWS:
            # Noise can leave fewer distinct views than there were fibres.
            views = libqf.fibres(graph, settings["depth"])
            count = min(count, libqf.count("partition_class_count", views))
        options = libqf.options(class_count=count, threads=1, **settings)
        return libqf.ami(libqf.final_fibres(graph, options), truth)

    return score


def clustered(centrality: Callable[[Reals], list[Reals]]) -> Score:
    """As in the paper, each graph gets the value of the parameter that suits it best."""

    def score(graph: Handle, truth: Handle) -> float:
        arcs = np.zeros([libqf.count("graph_node_count", graph)] * 2)
        np.add.at(arcs, libqf.arcs(graph), 1)
        count = libqf.count("partition_class_count", truth)
        return max(libqf.ami(libqf.partition(graph, k_means(scores, count)), truth)
                   for scores in centrality(arcs))

    return score


def methods() -> Iterator[Method]:
    yield Method("Exact fibres", "exact fibres", False, exact_fibres)
    for told in False, True:
        yield Method("Likelihood", "likelihood", told, pipeline(told))
        for metric, linkage in itertools.product(METRICS, LINKAGES):
            yield Method(f"Views, {metric}, {linkage} linkage", "views", told,
                         pipeline(told, method=libqf.VIEWS, depth=3, metric=METRICS[metric],
                                  linkage=LINKAGES[linkage]))
    for name, centrality in CENTRALITIES.items():
        yield Method(f"k-means on {name}", "centrality", True, clustered(centrality))


def scores_on(graphs: list[Case], score: Score) -> Reals:
    return np.array([score(graph, truth) for graph, truth in graphs])


def print_sizes(graphs: list[Case]) -> None:
    nodes, arcs, fibres = np.mean([[libqf.count("graph_node_count", graph),
                                    libqf.count("graph_arc_count", graph),
                                    libqf.count("partition_class_count", truth)]
                                   for graph, truth in graphs], axis=0)
    print(f"{len(graphs)} graphs, with a mean of {nodes:.1f} nodes, {arcs:.1f} arcs and "
          f"{fibres:.1f} true fibres.\n")


def compare_methods(seeds: range) -> None:
    graphs = scale_free(5, seeds)
    print_sizes(graphs)
    baseline = scores_on(graphs, exact_fibres)
    print_heading(["Method", "Class count", "Mean AMI", "Median", "Above exact fibres", "Below"])
    outcomes = []
    for method in methods():
        amis = scores_on(graphs, method.score)
        outcomes.append(Outcome(method.name, method.kind, method.told_count, amis))
        gains = np.round(amis - baseline, 9)
        print_line([method.name, "given" if method.told_count else "found",
                    f"{amis.mean():.3f} ± {amis.std(ddof=1) / np.sqrt(len(amis)):.3f}",
                    f"{np.median(amis):.3f}", f"{np.mean(gains > 0):.0%}",
                    f"{np.mean(gains < 0):.0%}"])
    images = ROOT / "docs" / "images"
    images.mkdir(parents=True, exist_ok=True)
    draw_box_plot(outcomes, images / "box-plot.png")
    panels = {f"Views, depth {depth}": pipeline(method=libqf.VIEWS, depth=depth)
              for depth in (2, 3)} | {"Likelihood": pipeline()}
    draw_heat_map(baseline, {title: scores_on(graphs, score) for title, score in panels.items()},
                  images / "heat-map.png")


def compare_depths(seeds: range) -> None:
    print_heading(["Input", "Graphs", "Exact fibres", *(f"Depth {depth}" for depth in DEPTHS)])
    scores = [exact_fibres, *(pipeline(method=libqf.VIEWS, depth=depth) for depth in DEPTHS)]
    for name, graphs in families(seeds):
        print_line([name, str(len(graphs)),
                    *(f"{scores_on(graphs, score).mean():.3f}" for score in scores)])


def main() -> None:
    parts = {"methods": compare_methods, "depths": compare_depths}
    parser = argparse.ArgumentParser(prog="./run experiment", description=__doc__)
    parser.add_argument("part", nargs="?", choices=parts, help="only this table")
    parser.add_argument("--graphs", type=int, default=500, help="how many to plant (500)")
    arguments = parser.parse_args()
    if arguments.graphs < 2:
        parser.error("--graphs must be at least 2")
    for name in [arguments.part] if arguments.part else parts:
        parts[name](range(1, arguments.graphs + 1))
        print()


if __name__ == "__main__":
    main()

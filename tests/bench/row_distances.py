"""Distances between views, beside an integer-programming solver and unfolded trees."""

import itertools
import math
import random
import statistics
from typing import Iterable, Iterator

import libqf
from harness import Row, also, faster, program, require, shared, timed
from highs_peer import HighsPeer

HIGHS = "The same integer program in SciPy's HiGHS"
SAMPLE = 25


def solve(graph: libqf.Handle, depth: int, pairs: Iterable[tuple[int, int]],
          ours: libqf.Handle) -> HighsPeer:
    matrix = libqf.matrix(ours)
    peer = HighsPeer(len(matrix), *libqf.arcs(graph), depth)
    for a, b in pairs:
        require(peer.distance(a, b) == matrix[a, b], "HiGHS finds another distance")
    return peer


def backward() -> Iterator[Row]:
    path = shared("data/circuits/backward.tsv")
    graph = libqf.read_graph(path)
    seconds, ours = timed(lambda: libqf.view_distances(graph, depth=5, threads=1))
    require(libqf.count("distances_bounded_count", ours) == 0, "some distances are not proved")
    nodes = range(libqf.count("graph_node_count", graph))
    peer = solve(graph, 5, itertools.combinations(nodes, 2), ours)
    yield faster("Unordered distances, backward circuit at depth 5, one thread", seconds, HIGHS,
                 sum(itertools.chain(*peer.seconds.values())))
    times = program("constrained", path, 5)
    yield faster("Constrained distances, backward circuit at depth 5, one thread", times["qf"],
                 "The same algorithm on unfolded trees", times["unfolded"])


def worm() -> Row:
    graph = libqf.read_graph(shared("data/connectomes/herm_chem_edgelist.csv"))
    seconds, ours = timed(lambda: libqf.view_distances(graph, depth=3, threads=1))
    pairs = list(itertools.combinations(range(libqf.count("graph_node_count", graph)), 2))
    peer = solve(graph, 3, random.Random(1).sample(pairs, SAMPLE), ours)
    # Each height's sample stands for all the pairs of types of that height.
    estimate = sum(statistics.mean(times) * math.comb(peer.heights.count(height), 2)
                   for height, times in peer.seconds.items())
    proved = 1 - libqf.count("distances_bounded_count", ours) / len(pairs)
    row = faster("Unordered distances, whole worm at depth 3, one thread", seconds,
                 f"{HIGHS}, scaled up from {SAMPLE} pairs", estimate)
    return also(row, f"{proved:.2%} proved")


def measure() -> Iterator[Row]:
    yield from backward()
    yield worm()

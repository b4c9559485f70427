"""Noisy graphs whose hidden fibres are known."""

from __future__ import annotations

from typing import Any, Callable, NamedTuple, Optional

from . import _native
from ._call import Call
from ._graph import Graph
from ._options import set_option
from ._partition import Partition


class Planted(NamedTuple):
    """A graph after noise, and its exact fibres before the noise."""

    graph: Graph
    truth: Partition

    @staticmethod
    def scale_free(seed_nodes: int, smallest: int, largest: int, noisy_arcs: int, *,
                   seed: Optional[int] = None) -> Planted:
        """The paper's synthetic graph.

        It is the minimum base of a scale-free graph on `seed_nodes` nodes, lifted to fibres of
        `smallest` to `largest` nodes, after which `noisy_arcs` arcs are each deleted or doubled.
        """
        return _plant(_native.qf_synth_scale_free, seed, seed_nodes, smallest, largest, noisy_arcs)

    @staticmethod
    def blocks(base_nodes: int, smallest: int, largest: int, noise: float, *,
               seed: Optional[int] = None) -> Planted:
        """A random base, lifted to fibres of `smallest` to `largest` nodes.

        The share `noise` of the arcs is disturbed: half of that is deleted, and half added between
        random nodes.
        """
        return _plant(_native.qf_synth_blocks, seed, base_nodes, smallest, largest, noise)


def _plant(function: Callable[..., Any], seed: Optional[int], *arguments: float) -> Planted:
    call = Call()
    if seed is not None:
        set_option(call.options, "seed", seed)
    graph_handle, truth = call.run(function, *arguments)
    graph = Graph._of(graph_handle)
    return Planted(graph, Partition._of(graph, truth))

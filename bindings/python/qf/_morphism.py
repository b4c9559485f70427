"""Homomorphisms, which let the paper's steps 2 and 3 be taken one at a time."""

from __future__ import annotations

from functools import cached_property
from typing import TYPE_CHECKING, Any, Optional, Sequence

from . import _native
from ._errors import warn
from ._graph import Graph
from ._options import Options
from ._partition import fit
from ._request import request
from ._result import Result, numbered

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Morphism:
    """A homomorphism from a graph to a base, and how far it is from being a fibration.

    `images` gives each node its node of the base, as a dict or in node order. Where the base has
    parallel arcs, `arc_copies` may say which of them, from 0, each arc goes to. It follows
    `graph.arcs` of a directed graph, with each row repeated by its count. Without it, each node's
    inputs are spread evenly, which gives the least error.
    """

    _graph: Graph
    _base: Graph
    _handle: _native.qf_morphism

    def __init__(self, graph: Any, base: Any, images: Any,
                 arc_copies: Optional[Sequence[int]] = None) -> None:
        self._graph, self._base = (data if isinstance(data, Graph) else Graph(data)
                                   for data in (graph, base))
        aligned = self._graph._nodes.align(images, "images")
        for node, image in zip(self._graph.nodes, aligned):
            if image is None:
                raise ValueError(f"images: {node!r} has none")
        self._handle = _native.qf_morphism_new(
            self._graph._handle, self._base._handle, self._base._nodes.require(aligned, "images"),
            len(aligned), arc_copies, 0 if arc_copies is None else len(arc_copies))

    @classmethod
    def _of(cls, graph: Graph, handle: _native.qf_morphism) -> Morphism:
        morphism = cls.__new__(cls)
        morphism._graph, morphism._handle = graph, handle
        morphism._base = numbered(_native.qf_morphism_base(handle))
        return morphism

    @property
    def graph(self) -> Graph:
        return self._graph

    @property
    def base(self) -> Graph:
        return self._base

    @cached_property
    def images(self) -> dict[Any, Any]:
        """The node of the base that each node goes to."""
        ids = _native.qf_morphism_node_images(self._handle, len(self._graph))
        return dict(zip(self._graph.nodes, self._base._nodes.array[ids].tolist()))

    @property
    def excess(self) -> int:
        """Over every base arc and every node above its target, the liftings beyond the first."""
        return _native.qf_morphism_excess(self._handle)

    @property
    def deficiency(self) -> int:
        """Over every base arc and every node above its target, the liftings that are missing."""
        return _native.qf_morphism_deficiency(self._handle)

    @property
    def weight_excess(self) -> float:
        """The weight that nodes receive beyond what their images do."""
        return _native.qf_morphism_weight_excess(self._handle)

    @property
    def weight_deficiency(self) -> float:
        """The weight that nodes lack of what their images receive."""
        return _native.qf_morphism_weight_deficiency(self._handle)

    @property
    def is_surjective(self) -> bool:
        """Whether every node and arc of the base is an image."""
        return bool(_native.qf_morphism_is_surjective(self._handle))

    @property
    def is_fibration(self) -> bool:
        """Whether the excess and the deficiency are both 0."""
        return bool(_native.qf_morphism_is_fibration(self._handle))

    def repair(self, **options: Unpack[Options]) -> Result:
        """GraphRepair, the paper's step 3: the cheapest edits that make this a fibration."""
        graph, call = request(self._graph, options)
        result = Result(graph, call.run(_native.qf_repair_morphism, self._handle))
        warn(result.notices)
        return result

    def __repr__(self) -> str:
        return (f"<qf.Morphism: {len(self._graph):,} nodes to {len(self._base):,}, "
                f"excess {self.excess:,}, deficiency {self.deficiency:,}>")


def quasifibration(data: Any, classes: Any, **options: Unpack[Options]) -> Morphism:
    """BuildQF, the paper's step 2: the map of class i to node i whose repair is cheapest."""
    graph, call = request(data, options)
    return Morphism._of(graph, call.run(_native.qf_build_quasifibration, graph._handle,
                                        fit(graph, classes, "classes", call)))


def minimum_fibration(data: Any, **options: Unpack[Options]) -> Morphism:
    """The fibration of the graph onto its minimum base."""
    graph, call = request(data, options)
    return Morphism._of(graph, call.run(_native.qf_minimum_base, graph._handle))

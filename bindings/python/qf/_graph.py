"""Graphs."""

from __future__ import annotations

import importlib
import os
from functools import cached_property
from typing import TYPE_CHECKING, Any, Optional, Sequence

from . import _native
from ._building import build_graph, is_path, read_graph
from ._call import Call
from ._errors import warn
from ._marshal import Path
from ._nodes import Nodes
from ._options import ReadOptions, choice, given, take_call
from ._table import Array, Table, objects

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Graph:
    """An immutable graph. Every function makes one of its data; make it yourself to use it twice.

    `data` is a path, a file's bytes, a table of arcs (a DataFrame, a dict of columns or a list of
    tuples), a square matrix whose rows are sources (NumPy, SciPy or pandas), or a graph of networkx
    or igraph. Weights count only if `weight` names their column or attribute, or is True.
    """

    _handle: _native.qf_graph
    _given_nodes: Optional[Nodes] = None
    _given_notices: Sequence[str] = ()
    _paths: Sequence[str] = ()  # of the files that it came from, which a report must not replace

    def __init__(self, data: Any, **options: Unpack[ReadOptions]) -> None:
        if isinstance(data, Graph):
            raise TypeError("this is a qf.Graph already; for one with other options, pass its arcs")
        chosen = given(options, ReadOptions.__annotations__)
        call = take_call(chosen)
        if chosen.get("weight") is True:
            chosen["weight"] = "weight"
        if is_path(data) or isinstance(data, bytes):
            self._handle = read_graph(data, chosen, call)
            self._paths = [os.path.abspath(path) for path in (data, chosen.get("node_labels", 0))
                           if is_path(path)]
        else:
            self._handle, self._given_nodes, self._given_notices = build_graph(data, chosen)
        warn(self.notices)

    @classmethod
    def _of(cls, handle: _native.qf_graph, nodes: Optional[Nodes] = None) -> Graph:
        graph = cls.__new__(cls)
        graph._handle, graph._given_nodes = handle, nodes
        return graph

    @cached_property
    def _nodes(self) -> Nodes:
        if self._given_nodes is not None:
            return self._given_nodes
        return Nodes(_native.qf_graph_node_names(self._handle))

    def _ends(self, sources: Array, targets: Array) -> dict[str, Array]:
        return {"source": self._nodes.array[sources], "target": self._nodes.array[targets]}

    def _labels(self, labels: Array) -> dict[str, Array]:
        """A column of labels, unless no arc here has one."""
        if not labels.any():
            return {}
        return {"label": objects(_native.qf_graph_label_names(self._handle))[labels]}

    def _once(self, sources: Array, targets: Array) -> Any:
        """An index of the bundles that takes each edge one way only."""
        return slice(None) if self.directed else sources <= targets

    def _bundles(self) -> tuple[Array, Array, Array, Array]:
        """Sources, targets, labels, and weights or multiplicities. An edge appears each way."""
        count = _native.qf_graph_bundle_count(self._handle)
        sources, targets, labels, counts = _native.qf_graph_bundles(self._handle, count)
        if self.weighted:
            return sources, targets, labels, _native.qf_graph_weights(self._handle, count)
        return sources, targets, labels, counts

    @property
    def nodes(self) -> Sequence[Any]:
        """The nodes as they were given, in the order of every array that has a value for each."""
        return self._nodes.values

    @property
    def node_labels(self) -> dict[Any, str]:
        """The label of each node that has one."""
        names = _native.qf_graph_label_names(self._handle)
        labels = _native.qf_graph_node_labels(self._handle, len(self))
        return {node: names[label] for node, label in zip(self.nodes, labels) if label}

    @property
    def directed(self) -> bool:
        return not _native.qf_graph_is_undirected(self._handle)

    @property
    def weighted(self) -> bool:
        return bool(_native.qf_graph_is_weighted(self._handle))

    @property
    def notices(self) -> list[str]:
        return [*self._given_notices, *_native.qf_graph_notices(self._handle)]

    @property
    def decisions(self) -> dict[str, str]:
        """What the reader of a file decided: its format, its columns and so on."""
        lines = _native.qf_graph_read_decisions(self._handle)
        return {key: value for key, _, value in (line.partition(": ") for line in lines)}

    @property
    def arcs(self) -> Table:
        """source, target, weight or else the count of parallel arcs, and any label.

        An edge appears once.
        """
        bundles = self._bundles()
        rows = self._once(bundles[0], bundles[1])
        sources, targets, labels, amounts = (column[rows] for column in bundles)
        return Table({**self._ends(sources, targets),
                      "weight" if self.weighted else "count": amounts, **self._labels(labels)})

    def to_networkx(self) -> Any:
        """With the attributes weight and label. It is a multigraph if any arcs are parallel."""
        edges = []
        for arc in self.arcs:
            edges += [(arc.pop("source"), arc.pop("target"), arc)] * arc.pop("count", 1)
        parallel = len({edge[:2] for edge in edges}) < len(edges)
        kind = ("Multi" if parallel else "") + ("DiGraph" if self.directed else "Graph")
        networkx = importlib.import_module("networkx")
        graph = getattr(networkx, kind)()
        graph.add_nodes_from(self.nodes)
        networkx.set_node_attributes(graph, self.node_labels, "label")
        graph.add_edges_from(edges)
        return graph

    def to_scipy(self) -> Any:
        """A sparse array of total weights or counts, whose rows are sources, in node order."""
        sources, targets, _, amounts = self._bundles()
        sparse = importlib.import_module("scipy.sparse")
        return sparse.csr_array((amounts, (sources, targets)), shape=(len(self), len(self)))

    def write(self, path: Path, format: str = "auto") -> None:
        """As tsv, csv, graphml, json or dot, by default as the extension says."""
        Call().run(_native.qf_graph_write, self._handle, path, choice("format", format))

    def __len__(self) -> int:
        return _native.qf_graph_node_count(self._handle)

    def __repr__(self) -> str:
        kind = ("weighted, " if self.weighted else "") + ("" if self.directed else "un")
        return (f"<qf.Graph: {kind}directed, {len(self):,} nodes, "
                f"{_native.qf_graph_arc_count(self._handle):,} arcs>")

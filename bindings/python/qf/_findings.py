"""What the analyses other than a repair give."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Optional

from . import _native
from ._call import Call
from ._graph import Graph
from ._marshal import Path
from ._nodes import Nodes
from ._options import choice, name_of
from ._partition import Partition
from ._table import Array, Table, objects


@dataclass(frozen=True)
class Comparison:
    """Adjusted and normalised mutual information and the adjusted Rand index, each 1 at best.

    A split pair of nodes shares a class only in the truth, and a joined pair only in the found.
    """

    ami: float
    nmi: float
    ari: float
    split_pairs: int
    joined_pairs: int
    shared_nodes: int


class Predictions(Table):
    """source, target, change (1 to add, -1 to remove) and probability, likeliest first.

    Then, where they apply, label, sign and specimen.
    """

    def __init__(self, graph: Graph, handle: _native.qf_predictions,
                 specimens: Optional[list[str]] = None) -> None:
        count = _native.qf_predictions_count(handle)
        sources, targets, labels, signs, changes, chances = _native.qf_predictions_edits(handle,
                                                                                         count)
        columns = {**graph._ends(sources, targets), "change": changes, "probability": chances,
                   **graph._labels(labels)}
        if (signs < 0).any():
            columns["sign"] = signs
        if specimens:
            numbers = _native.qf_predictions_specimens(handle, count)
            columns["specimen"] = objects(specimens)[numbers]
        super().__init__(columns)
        self._handle = handle

    @property
    def missing_rate(self) -> float:
        return _native.qf_predictions_missing_rate(self._handle)

    @property
    def spurious_rate(self) -> float:
        return _native.qf_predictions_spurious_rate(self._handle)

    @property
    def notices(self) -> list[str]:
        return _native.qf_predictions_notices(self._handle)

    def write(self, path: Path, format: str = "auto") -> None:
        """As tsv or csv, by default as the extension says."""
        Call().run(_native.qf_predictions_write, self._handle, path, choice("format", format))


class Frontier(Table):
    """class_count, edits and score of partitions from fine to coarse."""

    def __init__(self, graph: Graph, handle: _native.qf_frontier) -> None:
        points = _native.qf_frontier_points(handle, _native.qf_frontier_point_count(handle))
        super().__init__(dict(zip(["class_count", "edits", "score"], points)))
        self._graph, self._handle = graph, handle

    @property
    def chosen(self) -> int:
        """The row that `equiv` gives."""
        return _native.qf_frontier_chosen(self._handle)

    def partition(self, row: int) -> Partition:
        return Partition._of(self._graph, _native.qf_frontier_partition(self._handle, row))


class Blocks(Table):
    """fibre, kind, branching_ratio, members, regulators and inputs of each building block.

    Those of a repair also have the pieces that each was broken into, the row of the block that was
    the cause (or -1), and its edits as rows of `Result.edits`.
    """

    def __init__(self, graph: Graph, handle: _native.qf_blocks, repaired: bool) -> None:
        def lists(read: Any, lengths: Array, values: Optional[Array] = None) -> Array:
            rows = (read(handle, at, length) for at, length in enumerate(lengths))
            return objects((row if values is None else values[row]).tolist() for row in rows)

        count, nodes = _native.qf_blocks_count(handle), graph._nodes.array
        fibres, kinds, ratios, sizes, regulator_counts = _native.qf_blocks_table(handle, count)
        columns = {"fibre": fibres, "kind": objects(_native.qf_block_kind_names())[kinds],
                   "branching_ratio": ratios,
                   "members": lists(_native.qf_blocks_members, sizes, nodes),
                   "regulators": lists(_native.qf_blocks_regulators, regulator_counts, nodes),
                   "inputs": objects(_native.qf_blocks_inputs(handle))}
        if repaired:
            columns["pieces"], columns["cause"], edits = _native.qf_blocks_breaks(handle, count)
            columns["edits"] = lists(_native.qf_blocks_edits, edits)
        super().__init__(columns)
        self._graph, self._handle = graph, handle

    def subgraph(self, row: int) -> Graph:
        """One block with its regulators, and the paths by which it feeds back on them."""
        handle, nodes = _native.qf_blocks_subgraph(self._handle, row), self._graph._nodes
        return Graph._of(handle, Nodes(nodes.values[nodes.ids[name]]
                                       for name in _native.qf_graph_node_names(handle)))


class Significance:
    """Whether a graph has more symmetry than chance, or than mere communities, would give it."""

    def __init__(self, graph: Graph, handle: _native.qf_significance) -> None:
        self._graph, self._handle = graph, handle

    @property
    def verdict(self) -> str:
        """chance, groups or symmetry, at the level p <= 0.05."""
        return name_of("verdict", _native.qf_significance_verdict(self._handle))

    @property
    def z(self) -> float:
        return _native.qf_significance_z(self._handle)

    @property
    def p(self) -> float:
        return _native.qf_significance_p(self._handle)

    @property
    def figures(self) -> Table:
        """figure (gain, edits, scatter), observed, and the random graphs' mean, deviation, z, p."""
        count = _native.QF_FIGURE_COUNT
        columns = _native.qf_significance_figures(self._handle, count)
        return Table({"figure": objects(name_of("figure", at) for at in range(count)),
                      **dict(zip(["observed", "mean", "deviation", "z", "p"], columns))})

    @property
    def classes(self) -> Partition:
        return Partition._of(self._graph, _native.qf_significance_classes(self._handle))

    @property
    def notices(self) -> list[str]:
        return _native.qf_significance_notices(self._handle)

    def __repr__(self) -> str:
        return f"<qf.Significance: {self.verdict}, z = {self.z:.3g}, p = {self.p:.3g}>"

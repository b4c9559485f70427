"""Classes of nodes."""

from __future__ import annotations

from functools import cached_property
from typing import Any, Iterator, Mapping, Optional, Union

import numpy
from numpy.typing import NDArray

from . import _native
from ._building import existing, is_path, new_graph, read_options
from ._call import Call
from ._errors import warn
from ._graph import Graph
from ._marshal import Path
from ._nodes import Nodes, text_of
from ._options import choice, name_of
from ._table import Table, objects


def _by_node(classes: Any) -> Any:
    """Turns groups of nodes into a mapping, and leaves the other forms as they are."""
    if isinstance(classes, Partition):
        return classes.types or classes
    if hasattr(classes, "items") or hasattr(classes, "__array__") or hasattr(classes, "columns"):
        return classes
    groups = list(classes)
    if not groups or not all(isinstance(group, (set, frozenset, list)) for group in groups):
        return groups
    mapping = {node: at for at, group in enumerate(groups) for node in group}
    if len(mapping) < sum(map(len, groups)):
        raise ValueError("a node is in two of the groups")
    return mapping


def fit(graph: Graph, classes: Any, what: str, call: Call, partial: bool = False,
        column: Union[str, int, None] = None) -> Optional[_native.qf_partition]:
    """Classes in any of their forms, on the nodes of `graph`. None stays None."""
    if classes is None:
        return None
    if is_path(classes):
        how = read_options({"target": column, "partial": partial})
        handle = call.read(_native.qf_partition_read, existing(classes), graph._handle, how)
        warn(_native.qf_partition_notices(handle))
        return handle
    if isinstance(classes, Partition) and classes._graph._nodes is graph._nodes and not partial:
        return classes._handle
    names = [text_of(name) for name in graph._nodes.align(_by_node(classes), what)]
    if not partial and "" in names:
        warn([f"{what} omits {names.count('')} nodes, such as {graph.nodes[names.index('')]!r}; "
              "each is a class of its own"])
    return _native.qf_partition_new_named(graph._handle, names, len(names))


def standalone(classes: Any, other: Any, what: str) -> _native.qf_partition:
    """Classes on their own nodes, to be matched with `other` by name."""
    if isinstance(classes, Partition):
        return classes._handle
    if is_path(classes):
        return Call().read(_native.qf_partition_read, existing(classes), None)
    classes = _by_node(classes)
    if hasattr(classes, "items") and not hasattr(classes, "columns"):
        nodes = Nodes(dict.fromkeys(classes.keys()))
    else:
        nodes = other._graph._nodes if isinstance(other, Partition) else Nodes(range(len(classes)))
    named = {node: name for node, value in zip(nodes.values, nodes.align(classes, what))
             if (name := text_of(value))}
    return _native.qf_partition_new_named(new_graph(Nodes(named)), list(named.values()), len(named))


class Partition(Mapping[Any, int]):
    """Maps each node to the number of its class. Classes are numbered from 0.

    Wherever a function takes classes, it also takes what this constructor does: the path of a
    table, a dict or Series from node to type, a type for each node in order, or a list of sets.
    `column` chooses a file's column of types.
    """

    _graph: Graph
    _handle: _native.qf_partition

    def __init__(self, graph: Graph, classes: Any, *, column: Union[str, int, None] = None) -> None:
        if column is not None and not is_path(classes):
            raise TypeError("column: only a file has columns to choose from")
        handle = fit(graph, classes, "classes", Call(), column=column)
        if handle is None:
            raise TypeError("classes must not be None")
        self._graph, self._handle = graph, handle

    @classmethod
    def _of(cls, graph: Graph, handle: _native.qf_partition) -> Partition:
        partition = cls.__new__(cls)
        partition._graph, partition._handle = graph, handle
        return partition

    @cached_property
    def array(self) -> NDArray[numpy.int32]:
        """Each node's class, in node order."""
        classes = _native.qf_partition_classes(self._handle, len(self))
        classes.flags.writeable = False
        return classes

    @property
    def class_count(self) -> int:
        return _native.qf_partition_class_count(self._handle)

    @property
    def groups(self) -> list[set[Any]]:
        """The members of each class, as networkx gives communities."""
        groups: list[set[Any]] = [set() for _ in range(self.class_count)]
        for node, number in zip(self, self.array.tolist()):
            groups[number].add(node)
        return groups

    @property
    def names(self) -> list[str]:
        """Each class's name, which may be empty: a known type, or "new 1", "new 2" and so on."""
        return _native.qf_partition_class_names(self._handle)

    @property
    def types(self) -> dict[Any, str]:
        """The name of each node's class, where it has one."""
        names = self.names
        return {node: names[at] for node, at in zip(self, self.array.tolist()) if names[at]}

    @property
    def confidence(self) -> Optional[NDArray[numpy.float64]]:
        """The probability that each node is rightly placed, given `confidence` or `known`."""
        values = _native.qf_partition_confidence(self._handle, len(self))
        return None if numpy.isnan(values).all() else values

    @property
    def model(self) -> Optional[str]:
        """The model that found these classes, if one did: edits, tissue or twins."""
        model = _native.qf_partition_model(self._handle)
        return None if model == _native.QF_MODEL_AUTO else name_of("model", model)

    @property
    def notices(self) -> list[str]:
        return _native.qf_partition_notices(self._handle)

    @property
    def table(self) -> Table:
        """node and class; then class_name and confidence, if there are any."""
        columns = {"node": self._graph._nodes.array.copy(), "class": self.array.copy()}
        if any(names := self.names):
            columns["class_name"] = objects(names)[self.array]
        if (confidence := self.confidence) is not None:
            columns["confidence"] = confidence
        return Table(columns)

    def to_pandas(self) -> Any:
        """The table as a DataFrame, indexed by node."""
        return self.table.to_pandas().set_index("node")

    def write(self, path: Path, format: str = "auto") -> None:
        """As tsv or csv, by default as the extension says."""
        Call().run(_native.qf_partition_write, self._handle, path, choice("format", format))

    def __getitem__(self, node: Any) -> int:
        at = self._graph._nodes.find(node)
        if at is None:
            raise KeyError(node)
        return int(self.array[at])

    def __iter__(self) -> Iterator[Any]:
        return iter(self._graph.nodes)

    def __len__(self) -> int:
        return _native.qf_partition_node_count(self._handle)

    def __repr__(self) -> str:
        return f"<qf.Partition: {len(self):,} nodes in {self.class_count:,} classes>"

    def _repr_html_(self) -> str:
        return self.table._repr_html_()

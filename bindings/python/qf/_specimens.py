"""Several graphs of the same nodes."""

from __future__ import annotations

import json
import os
from typing import TYPE_CHECKING, Any, Iterator, Mapping

from . import _native
from ._building import is_path
from ._call import Call
from ._errors import warn
from ._findings import Predictions
from ._graph import Graph
from ._marshal import Path
from ._nodes import Nodes
from ._options import Options, ReadOptions, given, take_call
from ._partition import Partition, fit
from ._report import ReportOptions, report_options
from ._request import request
from ._result import Result
from ._table import Table

if TYPE_CHECKING:
    from typing_extensions import Unpack


class Specimens:
    """Graphs that share one set of classes, such as the connectomes of three animals.

    `graphs` maps each one's name to its data, or is a list. The options apply to them all.
    """

    def __init__(self, graphs: Any, **options: Unpack[ReadOptions]) -> None:
        reading = given(options, ReadOptions.__annotations__)
        if isinstance(graphs, Mapping):
            named = [(str(name), data) for name, data in graphs.items()]
        elif isinstance(graphs, (list, tuple)):
            named = [(os.fspath(data) if is_path(data) else str(at), data)
                     for at, data in enumerate(graphs)]
        else:
            raise TypeError(f"expected a dict or a list of graphs, not {type(graphs).__name__}")
        self._graphs = [request(data, reading)[0] for _, data in named]
        self._handle = _native.qf_specimens_new()
        for (name, _), graph in zip(named, self._graphs):
            _native.qf_specimens_add(self._handle, graph._handle, name)
        pooled = take_call(reading).run(_native.qf_specimens_pooled, self._handle)
        nodes = {str(node): node for graph in reversed(self._graphs) for node in graph.nodes}
        self._pooled = Graph._of(pooled, Nodes(map(nodes.get, _native.qf_graph_node_names(pooled))))
        self._pooled._paths = [path for graph in self._graphs for path in graph._paths]
        warn(self._pooled.notices)

    @property
    def names(self) -> list[str]:
        return _native.qf_specimens_names(self._handle)

    @property
    def pooled(self) -> Graph:
        """Their average, as a weighted graph of all their nodes."""
        return self._pooled

    @property
    def strengths(self) -> dict[str, float]:
        """How much heavier each one's arcs are than the others'."""
        strengths = _native.qf_specimens_strengths(self._handle, len(self._graphs))
        return dict(zip(self.names, strengths.tolist()))

    @property
    def arcs(self) -> Table:
        """The pooled arcs, with in how many specimens each is present, and possible."""
        arcs, (sources, targets, _, _) = self._pooled.arcs, self._pooled._bundles()
        rows = self._pooled._once(sources, targets)
        present, possible = _native.qf_specimens_sightings(self._handle, len(sources))
        return Table({**arcs._columns, "present": present[rows], "possible": possible[rows]})

    def equiv(self, **options: Unpack[Options]) -> Partition:
        """As `qf.equiv`, from all of them together."""
        pooled, call = request(self._pooled, options)
        classes = Partition._of(pooled, call.run(_native.qf_specimens_build_equiv, self._handle))
        warn(classes.notices)
        return classes

    def predict(self, classes: Any = None, **options: Unpack[Options]) -> Predictions:
        """As `qf.predict` for each, with the others as evidence, in one table."""
        pooled, call = request(self._pooled, options)
        handle = call.run(_native.qf_specimens_predict, self._handle,
                          fit(pooled, classes, "classes", call))
        predictions = Predictions(pooled, handle, self.names)
        warn(predictions.notices)
        return predictions

    def repair(self, classes: Any = None, **options: Unpack[Options]) -> Repairs:
        """As `qf.repair` for each, with one set of classes."""
        pooled, call = request(self._pooled, options)
        repairs = Repairs(self, call.run(_native.qf_specimens_repair, self._handle,
                                         fit(pooled, classes, "classes", call)))
        warn(f"{name}: {notice}" for name, result in repairs.items() for notice in result.notices)
        return repairs

    def __repr__(self) -> str:
        return f"<qf.Specimens: {', '.join(self.names)}>"


class Repairs(Mapping[str, Result]):
    """Maps each specimen's name to its Result."""

    def __init__(self, specimens: Specimens, handle: _native.qf_repairs) -> None:
        self._handle = handle
        self._classes = Partition._of(specimens.pooled, _native.qf_repairs_classes(handle))
        self._results = {name: Result(specimens._graphs[at], _native.qf_repairs_result(handle, at))
                         for at, name in enumerate(specimens.names)}

    @property
    def classes(self) -> Partition:
        """The classes that they share."""
        return self._classes

    def _document(self, form: int, options: Mapping[str, Any]) -> str:
        return "".join(Call().run(_native.qf_repairs_report, self._handle, form,
                                  report_options(self.classes, options)))

    def summary(self, **options: Unpack[ReportOptions]) -> dict[str, Any]:
        """The content of the outer summary.json."""
        return dict(json.loads(self._document(_native.QF_REPORT_JSON, options)))

    def save(self, folder: Path, **options: Unpack[ReportOptions]) -> None:
        """Writes what they share, and a folder for each specimen, as `qf repair -o` does."""
        Call().run(_native.qf_repairs_save, self._handle, folder,
                   report_options(self.classes, options))

    def __getitem__(self, name: str) -> Result:
        return self._results[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self._results)

    def __len__(self) -> int:
        return len(self._results)

    def __str__(self) -> str:
        return self._document(_native.QF_REPORT_TEXT, {}).rstrip()

    def __repr__(self) -> str:
        return f"<qf.Repairs: {self._results}>"

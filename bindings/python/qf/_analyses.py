"""The functions of the package. `data` is a Graph, or anything that a Graph is made from."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING, Any

import numpy
from numpy.typing import NDArray

from . import _native
from ._building import existing, is_path
from ._call import Call
from ._errors import warn
from ._findings import Blocks, Comparison, Frontier, Predictions, Significance
from ._graph import Graph
from ._options import Options
from ._partition import Partition, fit, standalone
from ._request import request
from ._result import Result, numbered
from ._table import Table, objects

if TYPE_CHECKING:
    from typing_extensions import Unpack


def repair(data: Any, classes: Any = None, **options: Unpack[Options]) -> Result:
    """Finds the hidden classes, unless they are given, and the edits that make them exact."""
    graph, call = request(data, options)
    result = Result(graph, call.run(_native.qf_repair, graph._handle,
                                    fit(graph, classes, "classes", call)))
    warn(result.notices)
    return result


def equiv(data: Any, **options: Unpack[Options]) -> Partition:
    """The classes that noise has hidden. `known` gives some nodes' types, to name the rest."""
    graph, call = request(data, options)
    classes = Partition._of(graph, call.run(_native.qf_build_equiv, graph._handle))
    warn(classes.notices)
    return classes


def fibres(data: Any, start: Any = None, **options: Unpack[Options]) -> Partition:
    """The exact fibres, within the classes `start`. A `depth` looks only so many steps back."""
    depth = options.pop("depth", None)
    graph, call = request(data, options)
    handle = call.run(_native.qf_fibres, graph._handle, fit(graph, start, "start", call),
                      _native.QF_ANY_DEPTH if depth is None else depth)
    return Partition._of(graph, handle)


def minimum_base(data: Any, **options: Unpack[Options]) -> Graph:
    """The graph with each exact fibre as one node. Its node i is fibre i."""
    graph, call = request(data, options)
    return numbered(_native.qf_morphism_base(call.run(_native.qf_minimum_base, graph._handle)))


def frontier(data: Any, **options: Unpack[Options]) -> Frontier:
    """The trade-off between the number of classes and the edits that they need."""
    graph, call = request(data, options)
    return Frontier(graph, call.run(_native.qf_build_frontier, graph._handle))


def margins(data: Any, classes: Any, **options: Unpack[Options]) -> Table:
    """node, and the margin in nats by which its class beats the runner_up (-1 is a new one)."""
    graph, call = request(data, options)
    gaps, runners_up = call.run(partial(_native.qf_margins, count=len(graph)),
                                graph._handle, fit(graph, classes, "classes", call))
    return Table({"node": graph._nodes.array.copy(), "margin": gaps, "runner_up": runners_up})


def description_length(data: Any, classes: Any, **options: Unpack[Options]) -> float:
    """The nats that describe the graph by these classes, which the search makes small."""
    graph, call = request(data, options)
    return call.run(_native.qf_description_length, graph._handle,
                    fit(graph, classes, "classes", call))


def distances(data: Any, **options: Unpack[Options]) -> NDArray[numpy.int64]:
    """The edit distance between the views of every two nodes, in node order."""
    graph, call = request(data, options)
    handle = call.run(_native.qf_view_distances, graph._handle)
    if bounded := _native.qf_distances_bounded_count(handle):
        warn([f"{bounded} distances are only upper bounds; raise work_budget to prove them"])
    matrix = numpy.empty((len(graph), len(graph)), numpy.int64)
    for node in range(len(graph)):
        matrix[node], _ = _native.qf_distances_row(handle, node, len(graph))
    return matrix


def predict(data: Any, classes: Any = None, **options: Unpack[Options]) -> Predictions:
    """The arcs that are likeliest to be missing or false."""
    graph, call = request(data, options)
    predictions = Predictions(graph, call.run(_native.qf_predict, graph._handle,
                                              fit(graph, classes, "classes", call)))
    warn(predictions.notices)
    return predictions


def significance(data: Any, samples: int = 99, **options: Unpack[Options]) -> Significance:
    """Sets the graph's classes against those of `samples` random graphs."""
    graph, call = request(data, options)
    test = Significance(graph, call.run(_native.qf_test_significance, graph._handle, samples))
    warn(test.notices)
    return test


def compare(found: Any, truth: Any) -> Comparison:
    """How well two sets of classes agree, on the nodes to which both give a class."""
    return Comparison(*_native.qf_compare(standalone(found, truth, "found"),
                                          standalone(truth, found, "truth")))


def blocks(data: Any, **options: Unpack[Options]) -> Blocks:
    """The building blocks of a graph; or, if `data` is a Result, of its repair."""
    if isinstance(data, Result):
        graph, call = request(data._graph, options)
        found = Blocks(graph, call.run(_native.qf_result_blocks, data._handle), repaired=True)
    else:
        graph, call = request(data, options)
        found = Blocks(graph, call.run(_native.qf_find_blocks, graph._handle), repaired=False)
    warn(_native.qf_blocks_notices(found._handle))
    return found


def enrichment(data: Any, samples: int = 999, **options: Unpack[Options]) -> Table:
    """For each kind of block: its count, its mean in `samples` random graphs, z and p."""
    graph, call = request(data, options)
    kinds = objects(_native.qf_block_kind_names())
    columns = call.run(partial(_native.qf_block_enrichment, count=len(kinds)),
                       graph._handle, samples)
    return Table({"kind": kinds, **dict(zip(["count", "mean", "z", "p"], columns))})


def _activity(graph: Graph, activity: Any, call: Call) -> _native.qf_activity:
    if is_path(activity):
        handle = call.read(_native.qf_activity_read, existing(activity), graph._handle)
        warn(_native.qf_activity_notices(handle))
        return handle
    if hasattr(activity, "columns"):
        if not activity.index.is_unique:
            raise ValueError("activity has two rows for one node")
        activity = dict(zip(activity.index, activity.to_numpy(float, na_value=numpy.nan)))
    rows = graph._nodes.align(activity, "activity")
    shapes = {numpy.shape(row) for row in rows if row is not None}
    if len(shapes) != 1 or len(shape := shapes.pop()) != 1:
        raise ValueError("activity must give each node a row of as many numbers")
    values = numpy.array([numpy.full(shape, numpy.nan) if row is None else row for row in rows],
                         float)
    return _native.qf_activity_new(graph._handle, values.ravel(), values.size)


def synchrony(classes: Partition, activity: Any, samples: int = 9999,
              **options: Unpack[Options]) -> Table:
    """Whether classmates act in step: class, measured, correlation, and mean, z, p, q by chance.

    `activity` has a row for each node and a column for each condition: a path, a DataFrame indexed
    by node, a dict, or an array in node order.
    """
    if not isinstance(classes, Partition):
        raise TypeError("classes must be a Partition, such as qf.Partition(graph, types)")
    graph, call = request(classes._graph, options)
    handle = call.run(_native.qf_test_synchrony, _activity(graph, activity, call),
                      classes._handle, samples)
    warn(_native.qf_synchrony_notices(handle))
    columns = _native.qf_synchrony_table(handle, classes.class_count)
    return Table({"class": numpy.arange(classes.class_count),
                  **dict(zip(["measured", "correlation", "mean", "z", "p", "q"], columns))})


def simulate(result: Result, **options: Unpack[Options]) -> Table:
    """The spread of each class's simulated states: as measured, as repaired, and if shuffled."""
    _, call = request(result._graph, options)
    count = result.classes.class_count
    columns = call.run(partial(_native.qf_simulate_synchrony, count=count),
                       result._handle)
    return Table({"class": numpy.arange(count),
                  **dict(zip(["measured", "repaired", "shuffled"], columns))})

"""Reports, and what they show beyond a result."""

from __future__ import annotations

import html
from functools import partial
from typing import Any, Mapping, TypedDict

import numpy

from . import _native
from ._building import existing, is_path
from ._call import Call
from ._findings import Frontier, Predictions, Significance
from ._graph import Graph
from ._options import given
from ._partition import Partition, standalone


class ReportOptions(TypedDict, total=False):
    """`truth` is classes in any form. `coordinates` is a path, or maps nodes to (x, y)."""

    name: str
    truth: Any
    coordinates: Any
    frontier: Frontier
    significance: Significance
    predictions: Predictions


def _coordinates(graph: Graph, places: Any) -> Any:
    if is_path(places):
        return Call().read(partial(_native.qf_coordinates_read, count=len(graph)),
                           existing(places), graph._handle)
    if hasattr(places, "columns"):
        places = dict(zip(places.index, zip(places["x"], places["y"])))
    return numpy.array([(numpy.nan, numpy.nan) if place is None else place
                        for place in graph._nodes.align(places, "coordinates")], float).T


def report_options(classes: Partition, options: Mapping[str, Any]) -> _native.qf_report_options:
    chosen, graph = given(options, ReportOptions.__annotations__), classes._graph
    handle = _native.qf_report_options_new()
    for notice in graph.notices:
        _native.qf_report_options_add_notice(handle, notice)
    for path in graph._paths:
        _native.qf_report_options_protect(handle, path)
    for key in "truth", "coordinates":
        if is_path(chosen.get(key)):
            _native.qf_report_options_protect(handle, chosen[key])
    _native.qf_report_options_set_name(handle, chosen.get("name"))
    if "truth" in chosen:
        _native.qf_report_options_set_truth(handle, standalone(chosen["truth"], classes, "truth"))
    if "coordinates" in chosen:
        xs, ys = _coordinates(graph, chosen["coordinates"])
        _native.qf_report_options_set_coordinates(handle, xs, ys, len(graph))
    for kind in Frontier, Significance, Predictions:
        if (key := kind.__name__.lower()) in chosen:
            if not isinstance(chosen[key], kind):
                raise TypeError(f"{key} must be a qf.{kind.__name__}")
            getattr(_native, f"qf_report_options_set_{key}")(handle, chosen[key]._handle)
    return handle


def framed(page: str) -> str:
    """A page for a notebook's cell. The frame keeps its styles and scripts to itself."""
    # Links within the page would otherwise lead to the notebook's own address.
    page = page.replace("<head>", '<head><base href="about:srcdoc">', 1)
    return ('<iframe title="qf report" sandbox="allow-scripts allow-downloads" '
            f'style="width: 100%; height: 720px; border: 0" srcdoc="{html.escape(page)}"></iframe>')

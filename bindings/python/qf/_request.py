"""From a function's data and keywords to a graph and a native call."""

from typing import Any, Mapping

from . import _native
from ._building import existing, is_path, read_options
from ._call import Call
from ._errors import warn
from ._graph import Graph
from ._options import EXECUTION, Options, ReadOptions, given, set_option, take_call
from ._partition import fit
from ._sources import arcs_of


def _arc_list(graph: Graph, data: Any, key: str, call: Call) -> _native.qf_arc_list:
    if is_path(data):
        how = read_options({"cost": "cost"} if key == "arc_costs" else {})
        handle = call.read(_native.qf_arc_list_read, existing(data), graph._handle, how)
        warn(_native.qf_arc_list_notices(handle))
        return handle
    costs = None
    if key == "arc_costs":
        if not hasattr(data, "items") or hasattr(data, "columns"):
            raise TypeError("arc_costs must map (source, target) to a cost")
        data, costs = list(data.keys()), [cost for _, cost in data.items()]
    arcs = arcs_of(data, {})
    ids = graph._nodes.require(arcs.nodes.values, key)
    return _native.qf_arc_list_new(graph._handle, ids[arcs.sources], ids[arcs.targets], None, costs,
                                   len(arcs.sources))


def request(data: Any, options: Mapping[str, Any]) -> tuple[Graph, Call]:
    chosen = given(options, Options.__annotations__)
    execution = {key: chosen[key] for key in EXECUTION if key in chosen}
    call = take_call(chosen)
    reading = {key: chosen.pop(key) for key in list(chosen) if key in ReadOptions.__annotations__}
    on_nodes = {key: chosen.pop(key) for key in ("known", "arc_costs", "forbid", "keep")
                if key in chosen}
    for key, value in chosen.items():  # before the data, which may be slow to read
        set_option(call.options, key, value)

    if isinstance(data, Graph) and reading:
        raise TypeError(f"{', '.join(reading)}: this graph is already made; give that option where "
                        "it is made")
    graph = data if isinstance(data, Graph) else Graph(data, **execution, **reading)
    for key, value in on_nodes.items():
        set_option(call.options, key, fit(graph, value, key, call, partial=True) if key == "known"
                   else _arc_list(graph, value, key, call))
    return graph, call

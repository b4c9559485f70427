"""The default search on weighted connectomes, beside graph-tool's nested block model.

Each has every processor. graph-tool is timed on the wiring alone, which is its default and its
quickest, and with the weights as well. qf's time includes starting the command and reading the
file, and graph-tool's does not.
"""

import functools
import tempfile
import warnings
from pathlib import Path
from typing import Iterator

import numpy as np

from harness import Row, also, faster, timed
from typed import Network, Run, six_networks, table

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # it warns that it cannot draw
    import graph_tool  # type: ignore[import]
    from graph_tool.inference import minimize_nested_blockmodel_dl  # type: ignore[import]


def blocks(network: Network, weighted: bool) -> Run:
    arcs = [arc for arc in table(network.graph.read_text()) if arc["target"]]
    graph = graph_tool.Graph()
    names = graph.add_edge_list([(arc["source"], arc["target"]) for arc in arcs], hashed=True)
    weights = graph.new_edge_property("int", vals=[int(float(arc["weight"])) for arc in arcs])
    model = {"recs": [weights], "rec_types": ["discrete-geometric"]} if weighted else {}
    graph_tool.seed_rng(1)
    np.random.seed(1)
    seconds, state = timed(
        functools.partial(minimize_nested_blockmodel_dl, graph, state_args=model))
    rows = (f"{name}\t{block}\n" for name, block in zip(names, state.get_bs()[0]))
    return Run("node\tclass\n" + "".join(rows), seconds, 0)


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for network in six_networks(Path(folder)):
            seconds, ours = timed(network.equiv)
            for weighted in False, True:
                theirs = blocks(network, weighted)
                peer = f"graph-tool {'with' if weighted else 'without'} weights"
                row = faster(f"Types of {network.name}", seconds, peer, theirs.seconds)
                yield also(row, f"AMI {network.ami(ours):.3f} to {network.ami(theirs):.3f}")

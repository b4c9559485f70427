"""qf finds the symmetries hidden in noisy networks.

    result = qf.repair("network.csv", weight="synapses")
    result.fibres.groups
    result.edits.to_pandas()

Each function takes a path, a table, a matrix, or a graph of networkx or igraph: see `Graph`. Its
keywords are listed in `Options`.
"""

from . import _native
from ._analyses import (blocks, compare, description_length, distances, enrichment, equiv, fibres,
                        frontier, margins, minimum_base, predict, repair, significance, simulate,
                        synchrony)
from ._errors import BadInputError, InfeasibleError, LimitExceededError, Notice
from ._findings import Blocks, Comparison, Frontier, Predictions, Significance
from ._graph import Graph
from ._morphism import Morphism, minimum_fibration, quasifibration
from ._options import Options, ReadOptions
from ._partition import Partition
from ._planted import Planted
from ._report import ReportOptions
from ._result import Result
from ._specimens import Repairs, Specimens
from ._table import Table

__version__ = _native.qf_version()
_native.qf_set_caller(_native.QF_CALLER_PYTHON)

__all__ = [
    "BadInputError", "Blocks", "Comparison", "Frontier", "Graph", "InfeasibleError",
    "LimitExceededError", "Morphism", "Notice", "Options", "Partition", "Planted", "Predictions",
    "ReadOptions", "Repairs", "ReportOptions", "Result", "Significance", "Specimens", "Table",
    "blocks", "compare", "description_length", "distances", "enrichment", "equiv", "fibres",
    "frontier", "margins", "minimum_base", "minimum_fibration", "predict", "quasifibration",
    "repair", "significance", "simulate", "synchrony",
]

# Tracebacks, help() and pickles then name each as its users do.
for _name in __all__:
    globals()[_name].__module__ = __name__

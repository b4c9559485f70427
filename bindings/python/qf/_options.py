"""The keyword options. Each matches a flag of the command, and a setter of the C API."""

import difflib
from typing import Any, Collection, Hashable, Iterable, Literal, Mapping, TypedDict, Union

from . import _native
from ._call import Call, Progress

Column = Union[str, int]


class ReadOptions(TypedDict, total=False):
    """How data becomes a graph."""

    source: Column
    target: Column
    weight: Union[Column, bool, None]
    count: Union[Column, None]
    label: Union[Column, None]
    node_labels: Any
    undirected: bool
    reverse: bool
    no_loops: bool
    progress: Union[Progress, None]
    threads: int
    memory_limit: int
    # For data in memory.
    nodes: Iterable[Hashable]
    # For files.
    format: str
    header: bool
    separator: str
    encoding: str
    sheet: Column
    min_count: int
    where: Mapping[str, Any]
    node_labels_column: Column
    simple: bool
    fold_case: bool


class Options(ReadOptions, total=False):
    """Those, and how to search and repair. A call ignores the ones that do not concern it."""

    method: Literal["likelihood", "views"]
    class_count: Union[int, None]
    seed: int
    separate_sources: bool
    tolerance: float
    model: Literal["auto", "edits", "tissue", "twins"]
    known: Any
    confidence: bool
    noise: Literal["both", "missing", "spurious"]
    max_edits: int
    depth: int
    metric: Literal["unordered", "constrained", "ordered"]
    linkage: Literal["single", "average", "complete"]
    min_classes: int
    max_classes: int
    work_budget: int
    surjective: bool
    add_cost: float
    remove_cost: float
    arc_costs: Any
    forbid: Any
    keep: Any
    missing_rate: float
    spurious_rate: float
    top: int


# These say how any call runs, and change no answer.
EXECUTION = "progress", "threads", "memory_limit"


def take_call(chosen: dict[str, Any]) -> Call:
    """A call that runs as those options say, which it takes out of `chosen`."""
    call = Call(chosen.pop("progress", None))
    for key in chosen.keys() & EXECUTION:
        set_option(call.options, key, chosen.pop(key))
    return call


def given(options: Mapping[str, Any], known: Collection[str]) -> dict[str, Any]:
    """The options that are not None, all of which must be known."""
    for key in options:
        if key not in known:
            near = difflib.get_close_matches(key, known, 1)
            raise TypeError(f"there is no option {key!r} here"
                            + (f"; did you mean {near[0]!r}?" if near else ""))
    return {key: value for key, value in options.items() if value is not None}


def choices(kind: str) -> dict[str, int]:
    """The values of one of the C API's enumerations, by their names in lower case."""
    prefix = f"QF_{kind.upper()}_"
    return {name.removeprefix(prefix).lower(): value for name, value in vars(_native).items()
            if name.startswith(prefix)}


def choice(kind: str, name: str) -> int:
    values = choices(kind)
    if name not in values:
        raise ValueError(f"{name!r} is not one of {', '.join(values)}")
    return values[name]


def name_of(kind: str, value: int) -> str:
    return next(name for name, each in choices(kind).items() if each == value)


def set_option(handle: Union[_native.qf_options, _native.qf_read_options], key: str,
               value: Any) -> None:
    setter = getattr(_native, f"{type(handle).__name__}_set_{key}")
    hints = setter.__annotations__
    try:
        if choices(key):
            value = choice(key, value)
        elif "enabled" in hints:
            value = bool(value)
        elif "Optional[str]" in hints.values():
            value = str(value)
        setter(handle, value)
    except (TypeError, ValueError) as error:
        kind = TypeError if isinstance(error, TypeError) else ValueError
        raise kind(f"{key}: {error}") from None

"""Generates qf/_native.py, a typed Python function for each function of the C headers.

A failure becomes an exception, and the parameters named out or out_* become the return value. An
array is as long as the count that follows it. A new function needs no change here unless it has a
new kind of parameter, which stops the build.
"""

import re
from dataclasses import dataclass
from typing import Optional

NUMBERS = {"uint8_t": "uint8", "int32_t": "int32", "int64_t": "int64", "double": "double"}

PREAMBLE = '''"""The flat layer, generated from the C headers."""

from __future__ import annotations

import ctypes
from typing import Optional, Sequence

import numpy
from numpy.typing import ArrayLike, NDArray

from . import _marshal
from ._errors import error_for
from ._loader import bind


def _check(status: int) -> None:
    if status != QF_OK:
        raise error_for(_STATUSES.get(status, ""), qf_last_error())


def _texts(texts: qf_texts) -> list[str]:
    return [qf_texts_get(texts, index) for index in range(qf_texts_count(texts))]

'''


@dataclass(frozen=True)
class Crossing:
    """How one parameter crosses to C, as pieces of Python source."""

    hint: str
    argument: str
    c_type: str = "ctypes.c_void_p"
    storage: Optional[str] = None  # of an output
    value: Optional[str] = None


def output(kind: str, name: str, count: Optional[str]) -> Crossing:
    pointer = f"ctypes.byref({name})"
    if kind == "const char*":
        return Crossing("str", pointer, storage="ctypes.c_char_p()",
                        value=f"_marshal.decode({name}.value)")
    if kind == "qf_texts*":
        return Crossing("list[str]", pointer, storage="qf_texts()", value=f"_texts({name})")
    if kind.endswith("*"):
        return Crossing(kind[:-1], pointer, storage=f"{kind[:-1]}()", value=name)
    number = NUMBERS[kind]
    if count:
        return Crossing(f"NDArray[numpy.{number}]", f"{name}.ctypes", value=name,
                        storage=f"numpy.empty({count}, numpy.{number})")
    return Crossing("float" if kind == "double" else "int", pointer,
                    storage=f"ctypes.c_{number}()", value=f"{name}.value")


def crossing(kind: str, name: str, count: Optional[str]) -> Crossing:
    if name == "out" or name.startswith("out_"):
        return output(kind[:-1], name, count)
    if kind == "double":
        return Crossing("float", f"_marshal.real({name})", "ctypes.c_double")
    if kind in NUMBERS:
        return Crossing("int", f"_marshal.integer({name}, {kind[3:5]})",
                        f"ctypes.c_{NUMBERS[kind]}")
    if kind == "const char*" and name == "path":
        return Crossing("_marshal.Path", f"_marshal.path({name})")
    if kind == "const char*":
        return Crossing("Optional[str]", f"_marshal.text({name})")
    if kind == "const char* const*":
        return Crossing("Optional[Sequence[str]]", f"_marshal.texts({name}, {count}, '{name}')")
    if kind in ("qf_progress_fn", "void*"):
        return Crossing("object", name)
    pointee = kind.removeprefix("const ").removesuffix("*")
    if pointee.startswith("qf_"):
        return Crossing(f"Optional[{pointee}]", name)
    return Crossing("Optional[ArrayLike]",
                    f"_marshal.array({name}, numpy.{NUMBERS[pointee]}, {count}, '{name}')")


def function(returns: str, name: str, parameter_list: str) -> str:
    parameters = re.findall(r"\s*([^,]*[ *])(\w+)(?:,|$)", parameter_list)
    crossings = {}
    for at, (kind, parameter) in enumerate(parameters):
        counts = (later for _, later in parameters[at + 1:] if re.fullmatch(r"(\w+_)?count", later)
                  and not later.startswith("out_"))
        crossings[parameter] = crossing(kind.strip(), parameter, next(counts, None))
    outputs = {key: each for key, each in crossings.items() if each.storage}
    inputs = ", ".join(f"{key}: {each.hint}" for key, each in crossings.items() if not each.storage)

    call = f"_{name}({', '.join(each.argument for each in crossings.values())})"
    c_result, hint, statement = {
        "void": ("None", "None", call),
        "const char*": ("ctypes.c_char_p", "str", f"return _marshal.decode({call})"),
        "qf_status": ("ctypes.c_int", "None", f"_check({call})")}[returns]
    body = [*(f"{key} = {each.storage}" for key, each in outputs.items()), statement]
    if outputs:
        hint = ", ".join(each.hint for each in outputs.values())
        hint = f"tuple[{hint}]" if len(outputs) > 1 else hint
        body.append("return " + ", ".join(str(each.value) for each in outputs.values()))
    c_types = ", ".join(each.c_type for each in crossings.values())
    return (f"\n_{name} = bind('{name}', {c_result}, [{c_types}])\n\n\n"
            f"def {name}({inputs}) -> {hint}:\n" + "".join(f"    {line}\n" for line in body) + "\n")


def flat_layer(headers: str) -> str:
    code = " ".join(re.sub(r"/\*.*?\*/|^#[^\n]*", "", headers, flags=re.DOTALL | re.M).split())
    for alias in re.findall(r"typedef int32_t (qf_\w+);", code):
        code = re.sub(rf"\b{alias}\b", "int32_t", code)
    constant = re.compile(r"\b(QF_\w+) = (-?\d+)")
    (statuses,) = re.findall(r"enum qf_status \{(.*?)\}", code)

    parts = [PREAMBLE, *(f"\n{name} = {value}" for name, value in constant.findall(code))]
    names = {int(value): name for name, value in constant.findall(statuses)}
    parts.append(f"\n_STATUSES = {names}\n\n")
    handles = re.findall(r"typedef struct (qf_\w+) ", code)
    for handle in handles:
        parts.append(f"\nclass {handle}(_marshal.Handle):\n"
                     f"    free = bind('{handle}_free', None, [ctypes.c_void_p])\n\n")
    for returns, name, parameters in re.findall(r"QF_API (.+?) (qf_\w+)\((.*?)\);", code):
        if name.removesuffix("_free") not in handles:
            parts.append(function(returns, name, parameters))
    return "".join(parts)

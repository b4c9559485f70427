"""The same work from Java, C# and Python, beside C.

Each program makes the same random arcs. It then builds the graph and reads its fibres once for
each line of its input, and answers with the seconds taken and a checksum of the fibres.
"""

import subprocess
import sys
from contextlib import ExitStack
from typing import Iterator

from harness import BUILD, ROOT, Row, Skipped, require, within

NODES, ARCS, ROUNDS = 1_000_000, 10_000_000, 9


def programs() -> dict[str, list[object]]:
    (jar,) = (BUILD / "bindings/java").glob("qf-*[0-9].jar")
    assembly = BUILD / "tests/bench/bindings/BindingsBench/bin/BindingsBench.dll"
    return {"C": [BUILD / "bench/bindings"],
            "Java": ["java", "-cp", f"{jar}:{BUILD / 'bench'}", "BindingsBench"],
            "Python": ["env", f"PYTHONPATH={BUILD / 'bindings/python/site'}", sys.executable, "-B",
                       ROOT / "tests/bench/bindings/bindings_bench.py"],
            **({"C#": ["dotnet", assembly]} if assembly.exists() else {})}


def one_round(program: "subprocess.Popen[str]") -> tuple[float, str]:
    assert program.stdin and program.stdout
    print(file=program.stdin, flush=True)
    seconds, checksum = program.stdout.readline().split()
    return float(seconds), checksum


def measure() -> Iterator[Row]:
    with ExitStack() as stack:
        running = {name: stack.enter_context(subprocess.Popen(
            [str(word) for word in [*command, NODES, ARCS]], stdin=subprocess.PIPE,
            stdout=subprocess.PIPE, text=True)) for name, command in programs().items()}
        # They take turns, so that all meet the same changes in the machine's load.
        rounds = [{name: one_round(each) for name, each in running.items()} for _ in range(ROUNDS)]
    require(len({checksum for turn in rounds for _, checksum in turn.values()}) == 1,
            "the languages find different fibres")
    least = {name: min(turn[name][0] for turn in rounds) for name in running}
    for name in "Java", "Python", "C#":
        if name not in least:
            raise Skipped("the .NET SDK is absent")
        yield within(f"Building a 10M-arc graph and reading its fibres from {name}", least[name],
                     "The same from C", least["C"])

"""Measures qf beside its peers, and prints the table of docs/performance.md.

Each file row_NAME.py has a function `measure` that yields the rows called NAME.
"""

import argparse
import importlib
import multiprocessing
import os
import platform
import sys
import traceback
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from harness import Row, Skipped, print_heading, print_line, proc_field

NAMES = sorted(file.stem.removeprefix("row_") for file in Path(__file__).parent.glob("row_*.py"))
HEADINGS = ["Work", "qf", "Beside", "Its time", "Result"]


def hardware() -> str:
    gibibytes = int(proc_field("meminfo", "MemTotal").split()[0]) / 2**20
    return (f"{proc_field('cpuinfo', 'model name')} ({platform.machine()}), "
            f"{len(os.sched_getaffinity(0))} cores, {gibibytes:.0f} GiB, "
            f"{platform.freedesktop_os_release()['PRETTY_NAME']}")


def print_rows(name: str) -> None:
    row: Row
    for row in importlib.import_module(f"row_{name}").measure():
        print_line([row.work, row.ours, row.peer, row.theirs, row.result])


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run bench", description=__doc__)
    parser.add_argument("rows", nargs="*", metavar="ROW", help=f"among {', '.join(NAMES)}")
    names = parser.parse_args().rows or NAMES
    if unknown := set(names) - set(NAMES):
        parser.error(f"no row is called {min(unknown)}; choose among {', '.join(NAMES)}")

    print(f"Measured on {hardware()}. Each time is wall-clock time, the least of as many runs "
          "as start within two seconds.\n")
    print_heading(HEADINGS)
    failed = False
    for name in names:
        # A fresh process, so that no row inherits the memory or the threads of another.
        with ProcessPoolExecutor(1, multiprocessing.get_context("spawn")) as process:
            try:
                process.submit(print_rows, name).result()
            except Skipped as reason:
                print(f"bench: skipped {name}: {reason}", file=sys.stderr)
            except Exception:
                traceback.print_exc()
                failed = True
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())

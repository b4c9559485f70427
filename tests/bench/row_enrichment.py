"""The enrichment of building blocks in a real regulatory network."""

import subprocess
from typing import Iterator

from harness import BUILD, Row, duration, number, require, shared, timed


def measure() -> Iterator[Row]:
    command = [str(BUILD / "bin/qf"), "blocks", str(shared("data/formats/regulations.csv")),
               "--source", "regulator", "--target", "gene", "--label", "mode", "--fold-case",
               "--simple", "--separate-sources", "--samples", "1000", "--quiet"]
    ours, table = timed(lambda: subprocess.check_output(command))
    alone, same = timed(lambda: subprocess.check_output([*command, "--threads", "1"]))
    require(table == same, "the thread count changed the answer")
    yield Row("`qf blocks`, 1,000 rewirings of the *B. subtilis* network", duration(ours),
              "One thread", duration(alone), f"{number(alone / ours)}× as fast")

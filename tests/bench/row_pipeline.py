"""The default pipeline at a million nodes, beside itself at a tenth of that."""

from typing import Iterator

import libqf
from harness import Row, also, number, peak_bytes, timed, within


def seconds_and_ami(fibres: int) -> tuple[float, float]:
    graph, truth = libqf.blocks(fibres, 250, 750, 0.02)
    seconds, found = timed(lambda: libqf.final_fibres(graph))
    return seconds, libqf.ami(found, truth)


def measure() -> Iterator[Row]:
    small, small_ami = seconds_and_ami(200)
    large, ami = seconds_and_ami(2000)
    row = within("Default pipeline, 1M nodes in 2,000 fibres, 2% noise", large,
                 f"100,000 nodes in 200 fibres (AMI {small_ami:.3f})", small)
    row = also(row, f"AMI {ami:.3f}")
    gigabytes = peak_bytes() / 1e9
    yield also(row, f"{number(gigabytes)} GB")

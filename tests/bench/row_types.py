"""How well the default method finds published cell types, beside the best figures of other tools.

NTAC is not in Debian, so its figures are quoted from runs on the same files.
"""

import tempfile
from pathlib import Path
from statistics import mean
from typing import Iterator, NamedTuple

from harness import Row, duration, optic_lobe
from typed import Network, simulated, six_networks, typed

SURE = 0.9


class Peers(NamedTuple):
    best_tool: str  # with the class count given
    best_ami: float
    released_ami: float  # qf 1.0, with nothing given
    ntac_share: float  # named rightly, with 2% known


PEERS = {
    "worm-herm": Peers("qf 1.0", 0.701, 0.574, 0.527),
    "nerve-ring-8": Peers("qf 1.0 with `--count`", 0.881, 0.789, 0.917),
    "mushroom-left": Peers("Ward on cosines", 0.728, 0.546, 0.614),
    "wasp-lamina": Peers("A Poisson model with nearness", 0.759, 0.035, 0.519),
    "larva": Peers("A Poisson model with nearness", 0.463, 0.384, 0.543),
    "optic-4": Peers("NTAC", 0.938, 0.560, 0.816),
}


def sure_row(work: str, answers: list[tuple[bool, float]]) -> Row:
    sure = [right for right, confidence in answers if confidence >= SURE]
    return Row(f"{work}: right at confidence {SURE}", "", "", "",
               f"{mean(sure) if sure else 0:.3f}, of {len(sure) / len(answers):.0%} of the nodes")


def ami_rows(network: Network) -> Iterator[Row]:
    peers = PEERS[network.name]
    run = network.equiv("--class-count", str(len(set(network.truth.values()))))
    yield Row(f"{network.name}: AMI, class count given", duration(run.seconds),
              f"{peers.best_tool}, {peers.best_ami}", "", f"{network.ami(run):.3f}")
    run = network.equiv()
    yield Row(f"{network.name}: AMI, nothing given", duration(run.seconds),
              f"qf 1.0, {peers.released_ami}", "", f"{network.ami(run):.3f}")
    yield sure_row(f"{network.name}, nothing given", network.grouped())


def known_rows(network: Network, ntac: float, draws: int = 3) -> Iterator[Row]:
    runs = [network.named(draw + 1) for draw in range(draws)]
    answers = [answer for _, some in runs for answer in some]
    yield Row(f"{network.name}: named rightly, 2% known", duration(runs[0][0].seconds),
              f"NTAC, {ntac}", "", f"{mean(right for right, _ in answers):.3f}")
    yield sure_row(f"{network.name}, 2% known", answers)


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        for network in six_networks(Path(folder)):
            yield from ami_rows(network)
            yield from known_rows(network, PEERS[network.name].ntac_share)
        yield from known_rows(typed("larva", "larva-pairs"), 0.405)
        yield from known_rows(simulated(optic_lobe(Path(folder), 15)), 0.923, draws=1)

"""Writes the data of the two tutorials beside this file. All of it is invented.

The retina is drawn from rules for each pair of cell types, and the bacterium from a list of
regulons. Each then gets the errors of a real measurement, which are kept so that a reader can check
qf's answers.
"""

import csv
import math
import random
from pathlib import Path
from typing import Iterable, NamedTuple, Sequence

HERE = Path(__file__).resolve().parent

# Each type tiles the same square, with so many cells along a side.
CELLS_ON_SIDE = {"cone": 8, "horizontal": 4, "ON bipolar": 7, "OFF bipolar": 7, "amacrine": 5,
                 "ON ganglion": 4, "OFF ganglion": 4, "ON-OFF ganglion": 4}
UNKNOWN_TYPE = "ON-OFF ganglion"

# A cell of the second type hears so many of the nearest cells of the first, through about so many
# synapses each.
CONTACTS = [("cone", "horizontal", 9, 8), ("horizontal", "cone", 2, 5),
            ("cone", "ON bipolar", 4, 12), ("cone", "OFF bipolar", 4, 9),
            ("horizontal", "OFF bipolar", 2, 4),
            ("ON bipolar", "amacrine", 6, 8), ("amacrine", "OFF bipolar", 2, 6),
            ("ON bipolar", "ON ganglion", 9, 14), ("OFF bipolar", "OFF ganglion", 9, 14),
            ("amacrine", "OFF ganglion", 3, 7), ("ON bipolar", "ON-OFF ganglion", 6, 7),
            ("OFF bipolar", "ON-OFF ganglion", 6, 7), ("amacrine", "ON-OFF ganglion", 4, 10)]
MISSED_SHARE = 0.05
FALSE_SHARE = 0.02


class Regulon(NamedTuple):
    genes: str
    activators: str = ""
    repressors: str = ""


REGULONS = [
    Regulon("hspA hspB hspC hspD hspE hspF", "heatR"),
    Regulon("ironR feoA feoB feoC feoD feoE", repressors="ironR"),
    Regulon("sugR sugA sugB sugC sugD sugE sugF sugG sugH sugK", "carbR", "sugR"),
    Regulon("nitA nitB nitC nitD nitE nitF nitG nitH nitK", "nitR", "oxyS"),
    Regulon("acidR acidA acidB acidC", "acidS", "acidR"),
    Regulon("acidS", repressors="acidR"),
    Regulon("motA motB motC motD motE motF motG motH", "flaR carbR", "heatR"),
    Regulon("osmA osmB osmC osmD", "saltR"),
]
MISSED_REGULATIONS = [("sugR", "sugE"), ("flaR", "motC")]
FALSE_REGULATIONS = [("saltR", "nitF", "activation")]
# These answer to something that the table of regulations does not hold.
WAYWARD_GENES = "osmA osmB osmC osmD".split()
CONDITIONS = 16


def write(name: str, header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    with open(HERE / name, "w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([header, *rows])


def invent_retina(draw: random.Random) -> None:
    ids = iter(draw.sample(range(1000, 10000), sum(side**2 for side in CELLS_ON_SIDE.values())))
    places = {kind: {next(ids): ((x + draw.uniform(0.2, 0.8)) / side,
                                 (y + draw.uniform(0.2, 0.8)) / side)
                     for x in range(side) for y in range(side)}
              for kind, side in CELLS_ON_SIDE.items()}
    synapses = {}
    for sender, receiver, partners, usual in CONTACTS:
        for post, place in places[receiver].items():
            nearest = sorted(places[sender], key=lambda pre: math.dist(places[sender][pre], place))
            for pre in nearest[:partners + draw.choice([-1, 0, 0, 0, 0, 1])]:
                synapses[pre, post] = max(1, round(usual * draw.lognormvariate(0, 0.35)))

    types = {cell: kind for kind in places for cell in places[kind]}
    missed = draw.sample(list(synapses), round(MISSED_SHARE * len(synapses)))
    false: list[tuple[int, int]] = []
    while len(false) < FALSE_SHARE * (len(synapses) - len(false)):
        pre, post = draw.sample(list(types), 2)
        if (pre, post) not in synapses:
            false.append((pre, post))
            synapses[pre, post] = draw.choice([1, 1, 2])

    write("retina.csv", ["pre", "post", "synapses"],
          sorted((*arc, count) for arc, count in synapses.items() if arc not in missed))
    write("retina-known.csv", ["cell", "type"],
          [(cell, kind) for kind in places if kind != UNKNOWN_TYPE
           for cell in draw.sample(list(places[kind]), 2)])
    write("retina-truth.csv", ["cell", "type"], sorted(types.items()))
    write("retina-errors.csv", ["pre", "post", "error"],
          [(*arc, "missed") for arc in sorted(missed)] + [(*arc, "false") for arc in sorted(false)])


def invent_bacterium(draw: random.Random) -> None:
    regulations = [(regulator, gene, effect) for regulon in REGULONS
                   for effect, regulators in [("activation", regulon.activators),
                                              ("repression", regulon.repressors)]
                   for regulator in regulators.split() for gene in regulon.genes.split()]
    # As in the databases, a regulator is spelt as a protein.
    write("regulations.csv", ["regulator", "gene", "effect"],
          [(regulator[0].upper() + regulator[1:], gene, effect)
           for regulator, gene, effect in sorted(regulations + FALSE_REGULATIONS)
           if (regulator, gene) not in MISSED_REGULATIONS])

    def course() -> list[float]:
        return [draw.gauss(0, 1) for _ in range(CONDITIONS)]

    growth = course()  # which every gene follows a little
    levels = []
    for regulon in REGULONS:
        shared = course()
        for gene in regulon.genes.split():
            mean, own = draw.uniform(6, 10), course() if gene in WAYWARD_GENES else shared
            levels.append([gene, *(f"{mean + 0.4 * trend + signal + draw.gauss(0, 0.4):.1f}"
                                   for trend, signal in zip(growth, own))])
    write("expression.csv", ["gene", *(f"condition{i + 1}" for i in range(CONDITIONS))],
          sorted(levels))


if __name__ == "__main__":
    invent_retina(random.Random(1))
    invent_bacterium(random.Random(1))

"""An invented brain: a few large types that tile a map, and thousands of small ones."""

from pathlib import Path

import numpy as np

PARTNER_TYPES = 9
INPUTS_FROM_EACH = 3
LOST_SHARE = 0.1
STRAY_SHARE = 0.1


def write(stem: Path, cells: int, seed: int) -> None:
    """Writes STEM.tsv and STEM-truth.tsv.

    Each type is spread evenly round a ring, and takes its inputs from the nearest cells of a few
    other types. As in a fly, about 60% of the cells belong to types of 1,500, and the rest to types
    of 2 to 60.
    """
    random = np.random.default_rng(seed)
    large = np.full(int(0.6 * cells) // 1500, 1500)
    small = np.exp(random.uniform(np.log(2), np.log(60), cells)).astype(int)
    sizes = np.concatenate([large, small[np.cumsum(small) <= cells - large.sum()]])
    first = np.cumsum(sizes) - sizes
    kind = np.repeat(np.arange(len(sizes)), sizes)
    count = len(kind)
    place = (np.arange(count) - first[kind]) / sizes[kind]

    partners = random.choice(len(sizes), (len(sizes), PARTNER_TYPES), p=sizes / count)[kind]
    means = random.lognormal(1.5, 0.8, (len(sizes), PARTNER_TYPES))[kind]
    nearest = (place[:, None] * sizes[partners]).astype(int)
    sources = np.concatenate([(first[partners] + (nearest + step) % sizes[partners]).ravel()
                              for step in range(INPUTS_FROM_EACH)])
    targets = np.tile(np.repeat(np.arange(count), PARTNER_TYPES), INPUTS_FROM_EACH)
    gain = random.lognormal(0, 0.2, count)
    expected = np.tile(means.ravel(), INPUTS_FROM_EACH) * gain[sources] * gain[targets]
    weights = random.poisson(expected)
    weights[random.random(len(weights)) < LOST_SHARE] = 0
    strays = np.column_stack([random.integers(count, size=(int(STRAY_SHARE * len(weights)), 2)),
                              np.ones(int(STRAY_SHARE * len(weights)), int)])
    arcs = np.concatenate([np.column_stack([sources, targets, weights])[weights > 0], strays])

    names = random.permutation(count)
    arcs[:, :2] = names[arcs[:, :2]]
    np.savetxt(f"{stem}.tsv", arcs, "n%d\tn%d\t%d", header="source\ttarget\tweight", comments="")
    np.savetxt(f"{stem}-truth.tsv", np.column_stack([names, kind]), "n%d\t%d",
               header="node\tclass", comments="")

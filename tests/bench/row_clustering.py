"""Clustering and the silhouette's choice, beside SciPy and scikit-learn."""

import tempfile
from pathlib import Path
from typing import Iterator

import numpy as np
from numpy.typing import NDArray
from scipy.cluster.hierarchy import fcluster, linkage  # type: ignore[import]
from scipy.spatial.distance import squareform  # type: ignore[import]
from sklearn.metrics import adjusted_rand_score, silhouette_score  # type: ignore[import]

from harness import Row, faster, program, require, timed

VIEWS = 5000
MIN_CLASSES = 4


def best_cut(square: NDArray[np.float64],
             condensed: NDArray[np.float64]) -> tuple[float, NDArray[np.int32]]:
    """Among the cuts between distinct heights; the finest on a tie."""
    merges = linkage(condensed, "single")
    cuts = [fcluster(merges, height, "distance") for height in np.unique(merges[:, 2])]
    scored = [(silhouette_score(square, cut, metric="precomputed"), cut)
              for cut in cuts if cut.max() >= MIN_CLASSES]
    return max(scored, key=lambda each: float(each[0]))


def measure() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as folder:
        ours = program("clustering", VIEWS, folder)
        square = np.fromfile(Path(folder, "distances"), np.int64).reshape(VIEWS, -1).astype(float)
        classes = np.fromfile(Path(folder, "classes"), np.int32)
    condensed = squareform(square)
    seconds, (silhouette, cut) = timed(lambda: best_cut(square, condensed))
    require(abs(silhouette - ours["silhouette"]) < 1e-9 and adjusted_rand_score(cut, classes) == 1,
            "SciPy and scikit-learn choose another cut")
    yield faster(f"Single linkage and the silhouette's choice, {VIEWS:,} distinct views, "
                 "one thread",
                 ours["qf"], "SciPy's linkage, scikit-learn's silhouette", seconds)

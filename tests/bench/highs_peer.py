"""Unordered distances between views, by the program of deletion_program.h in SciPy's HiGHS."""

import time
from collections import Counter, defaultdict

import numpy as np
from scipy.optimize import LinearConstraint, linear_sum_assignment, milp  # type: ignore[import]
from scipy.sparse import coo_matrix  # type: ignore[import]

from libqf import Ids


class HighsPeer:
    """Like qf, it solves each pair of types once, and first tries just pairing off children."""

    def __init__(self, node_count: int, sources: Ids, targets: Ids, depth: int) -> None:
        self._children: list[tuple[int, ...]] = [()]
        self._sizes = [1]
        self.heights = [0]
        self._overlaps: dict[tuple[int, int], int] = {}
        # What each solved pair took, by the height of its taller type.
        self.seconds: dict[int, list[float]] = defaultdict(list)

        types: dict[tuple[int, ...], int] = {(): 0}
        self.views = [0] * node_count
        for _ in range(depth):
            below = np.array(self.views)[sources]
            for node in range(node_count):
                children = tuple(sorted(below[targets == node].tolist()))
                if children not in types:
                    types[children] = len(types)
                    self._children.append(children)
                    self._sizes.append(1 + sum(self._sizes[child] for child in children))
                    self.heights.append(1 + max(self.heights[child] for child in children))
                self.views[node] = types[children]

    def distance(self, first: int, second: int) -> int:
        a, b = self.views[first], self.views[second]
        return self._sizes[a] + self._sizes[b] - 2 * self._overlap(a, b)

    def _overlap(self, a: int, b: int) -> int:
        if a == b or min(a, b) == 0:
            return min(self._sizes[a], self._sizes[b])
        pair = min(a, b), max(a, b)
        if pair not in self._overlaps:
            self._overlaps[pair] = 1 + self._forest_overlap(a, b)
        return self._overlaps[pair]

    def _types_below(self, root: int) -> list[int]:
        found: set[int] = set()
        level = {root}
        while level := {child for each in level for child in self._children[each]} - found:
            found |= level
        return sorted(found)

    def _forest_overlap(self, a: int, b: int) -> int:
        firsts, seconds = self._types_below(a), self._types_below(b)
        worth = [self._overlap(p, q) for p in firsts for q in seconds]
        start = time.perf_counter()
        pairs = np.array([[self._overlap(p, q) for q in self._children[b]]
                          for p in self._children[a]])
        best = int(pairs[linear_sum_assignment(pairs, maximize=True)].sum())
        if best < min(self._sizes[a], self._sizes[b]) - 1:
            best = self._solve((a, b), (firsts, seconds), worth)
        self.seconds[max(self.heights[a], self.heights[b])].append(time.perf_counter() - start)
        return best

    def _solve(self, roots: tuple[int, int], sides: tuple[list[int], list[int]],
               worth: list[int]) -> int:
        """A row for each type of each side; a column for each pair, then for each deletion."""
        pair_count, split = len(worth), len(sides[0])
        pair = np.arange(pair_count)
        entries = []
        supply: list[int] = []
        for root, side in zip(roots, sides):
            row_of = {each: len(supply) + place for place, each in enumerate(side)}
            supply += [self._children[root].count(each) for each in side]
            for each, row in row_of.items():
                entries.append((1, row, pair_count + row))
                entries += [(-count, row_of[child], pair_count + row)
                            for child, count in Counter(self._children[each]).items()]
        values, rows, columns = np.array(entries).T
        matrix = coo_matrix((np.r_[np.ones(2 * pair_count), values],
                             (np.r_[pair // len(sides[1]), split + pair % len(sides[1]), rows],
                              np.r_[pair, pair, columns])))
        solution = milp(-np.r_[worth, np.zeros(len(supply))],
                        constraints=LinearConstraint(matrix, ub=supply),
                        integrality=np.r_[np.zeros(pair_count), np.ones(len(supply))],
                        options={"mip_rel_gap": 0})
        return round(-float(solution.fun))

"""Finds the chain of staggered holes that removes the most steel."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

# Below this many holes, plain Python is done before NumPy is imported.
_FEW = 300


class Hole(NamedTuple):
    """A centre on the flattened section, and the thickness there over that of the others."""

    x: float
    y: float
    t: float = 1.0


Link = tuple[float, int | None]
"""What the best chain that ends at a hole removes, and the rank of the hole before that one."""


def worst_chain(points: Sequence[tuple[float, ...]], d_0: float) -> tuple[int, ...]:
    """The holes, by rising y, that make Σ d₀·t − Σ t·s²/4p greatest.

    It is a longest path: the best chain that ends at a hole either starts there or extends the
    best chain that ends at a lower one. That takes n² steps, where enumeration takes 2ⁿ.
    """
    return _longest_path(tuple(points), d_0)


# A search checks the same holes with each of its candidates.
@lru_cache(maxsize=4)
def _longest_path(points: tuple[tuple[float, ...], ...], d_0: float) -> tuple[int, ...]:
    holes = [Hole(*point) for point in points]
    order = sorted(range(len(holes)), key=lambda hole: (holes[hole].y, holes[hole].x))
    ranked = [holes[hole] for hole in order]
    extend = (_one_by_one if len(holes) <= _FEW else _as_arrays)(ranked, d_0)
    removed, previous = zip(*map(extend, range(len(ranked))), strict=True)
    chain = []
    last: int | None = max(range(len(ranked)), key=removed.__getitem__)
    while last is not None:
        chain.append(order[last])
        last = previous[last]
    return tuple(chain[::-1])


def _one_by_one(ranked: Sequence[Hole], d_0: float) -> Callable[[int], Link]:
    ends: list[float] = []

    def extend(rank: int) -> Link:
        x, y, t = ranked[rank]
        gain, link = 0.0, None
        for below, (x_below, y_below, t_below) in enumerate(ranked):
            if y_below >= y:
                break
            extended = ends[below] - min(t, t_below) * (x - x_below) ** 2 / (4 * (y - y_below))
            if extended > gain:
                gain, link = extended, below
        ends.append(d_0 * t + gain)
        return ends[-1], link

    return extend


def _as_arrays(ranked: Sequence[Hole], d_0: float) -> Callable[[int], Link]:
    import numpy as np

    xs, ys, ts = np.array(ranked, dtype=float).T.copy()
    ends, lower = np.zeros(len(ranked)), np.asarray(np.searchsorted(ys, ys))

    def extend(rank: int) -> Link:
        (x, y, t), n = ranked[rank], lower[rank]
        extended = ends[:n] - np.minimum(t, ts[:n]) * (x - xs[:n]) ** 2 / (4 * (y - ys[:n]))
        link = int(extended.argmax()) if n and extended.max() > 0 else None
        ends[rank] = d_0 * t + (0.0 if link is None else extended[link])
        return ends[rank], link

    return extend

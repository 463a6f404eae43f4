"""Finds the chain of staggered holes that removes the most width."""

from collections.abc import Sequence

Point = tuple[float, float]


def worst_chain(points: Sequence[Point], d_0: float) -> list[int]:
    """The holes, by rising y, that make n·d₀ − Σ s²/4p greatest.

    It is a longest path: the best chain that ends at a hole either starts there or extends the
    best chain that ends at a lower one. That takes n² steps, where enumeration takes 2ⁿ.
    """
    order = sorted(range(len(points)), key=lambda hole: points[hole][::-1])
    ends: list[tuple[float, float, float]] = []
    previous: list[int | None] = []
    for hole in order:
        x, y = points[hole]
        gain, link = 0.0, None
        for rank, (x_below, y_below, removed) in enumerate(ends):
            if y_below >= y:
                break
            extended = removed - (x - x_below) ** 2 / (4 * (y - y_below))
            if extended > gain:
                gain, link = extended, rank
        ends.append((x, y, d_0 + gain))
        previous.append(link)
    chain = []
    last: int | None = max(range(len(ends)), key=lambda rank: ends[rank][2])
    while last is not None:
        chain.append(order[last])
        last = previous[last]
    return chain[::-1]

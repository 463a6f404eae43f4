"""Finds the edge between pass and fail along one number, which need not be monotonic."""

import math
from collections.abc import Callable, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from tirant import Status
from tirant.reporting import FOUND_FIGURES

# Tables change their values at round numbers, so a narrow range that passes usually ends on one.
_COARSE = (10, 12.5, 16, 20, 25, 32, 40, 50, 63, 80)
_FINE = range(10, 100)
_REACH = 2.0
_PRECISION = 1e-8
_MOST_TRIALS = 3000
_MOST_STEPS = 50


class Trial(NamedTuple):
    """How one value fared. `status` is None if it was refused; `cause` has the checks that fail."""

    status: Status | None
    cause: tuple[str, ...] = ()


class NoEdgeError(Exception):
    """Every value passes."""


class Scan:
    """Samples positive values from `low` to `high`, and closes in on each change of outcome."""

    def __init__(self, attempt: Callable[[float], Trial], low: float, high: float) -> None:
        self._attempt = attempt
        self._low, self._high = low, high
        self._trials: dict[float, Trial] = {}

    def seeks_greatest(self, *, is_load: bool) -> bool:
        """Whether the edge that matters is above the values that pass, as it is for a load."""
        self._sample((self._low, self._high, *_round_numbers(_COARSE, self._low, self._high)))
        if not self._passing_ranges():
            self._sample(tuple(_round_numbers(_FINE, self._low, self._high)))
        ranges = self._passing_ranges()
        if not ranges:
            return is_load
        below = max((x for x in self._trials if x < ranges[0][0]), default=None)
        above = min((x for x in self._trials if x > ranges[-1][1]), default=None)
        if below is None and above is None:
            raise NoEdgeError
        if below is None or above is None:
            return below is None
        fails_below, fails_above = (self._trials[x].status is Status.FAIL for x in (below, above))
        # A check that fails at both ends, as that of a weld's length does, marks a size.
        lower = (trial.cause for x, trial in self._trials.items() if x <= below)
        is_size = not all(map(set(self._trials[above].cause).isdisjoint, lower))
        return is_load or (fails_above and not fails_below and not is_size)

    def edge(self, *, is_load: bool, step: float | None) -> float | None:
        """The least size or the greatest load that passes, as a multiple of `step`."""
        upward = self.seeks_greatest(is_load=is_load)
        ranges = self._passing_ranges()
        if not ranges:
            return None
        least, greatest = ranges[0][0], ranges[-1][1]
        near = (greatest, greatest * _REACH) if upward else (least / _REACH, least)
        self._sample(
            tuple(_round_numbers(_FINE, max(near[0], self._low), min(near[1], self._high)))
        )
        ranges = self._passing_ranges()
        for low, high in reversed(ranges) if upward else ranges:
            for value in _multiples(low, high, step, downward=upward):
                if self._try(value).status is Status.PASS:
                    return value
        return None

    def _try(self, value: float) -> Trial:
        if value not in self._trials:
            self._trials[value] = self._attempt(value)
        return self._trials[value]

    def _sample(self, values: tuple[float, ...]) -> None:
        for value in values:
            self._try(value)
        gaps = list(pairwise(sorted(self._trials)))
        while gaps and len(self._trials) < _MOST_TRIALS:
            low, high = gaps.pop()
            if self._trials[low] != self._trials[high] and high - low > _PRECISION * high:
                middle = (low + high) / 2
                self._try(middle)
                gaps += [(low, middle), (middle, high)]

    def _passing_ranges(self) -> list[tuple[float, float]]:
        runs = groupby(sorted(self._trials), lambda x: self._trials[x].status is Status.PASS)
        return [(min(xs := list(run)), max(xs)) for passes, run in runs if passes]


def _round_numbers(figures: tuple[float, ...] | range, low: float, high: float) -> Iterator[float]:
    for power in range(math.floor(math.log10(low)) - 1, math.ceil(math.log10(high))):
        yield from (x for figure in figures if low <= (x := float(f"{figure}e{power}")) <= high)


def _multiples(low: float, high: float, step: float | None, *, downward: bool) -> Iterator[float]:
    """Multiples of `step` in a range, from one end. The ends are known only to `_PRECISION`."""
    start = high if downward else low
    size = step or 10.0 ** (math.floor(math.log10(start)) + 1 - FOUND_FIGURES)
    first = math.ceil(low * (1 - 2 * _PRECISION) / size)
    last = math.floor(high * (1 + 2 * _PRECISION) / size)
    counts = range(last, first - 1, -1) if downward else range(first, last + 1)
    yield from (float(f"{count * size:.14g}") for count in counts[:_MOST_STEPS])
    if step is None:
        yield start

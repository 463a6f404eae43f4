"""Straight runs of bars between two nodes that are held out of the plane."""

import math
from collections.abc import Collection, Mapping, Sequence

from tirant_truss.model import Link, Truss

IN_LINE = 0.005
"""In radians. It lets coordinates be rounded to the centimetre."""


def straight_runs(truss: Truss, usable: Collection[Link]) -> dict[Link, tuple[Link, ...]]:
    """The run that each bar with a loose end lies in, if one is made of `usable` bars alone."""
    meeting = truss.bars_by_node()
    runs = {}
    for node in (node for node in truss.nodes if node in truss.held):
        for first in meeting[node]:
            if first not in runs and first.other(node) not in truss.held:
                run = _follow(truss, meeting, node, first)
                if all(bar in usable for bar in run):
                    runs.update(dict.fromkeys(run, run))
    return runs


def _follow(
    truss: Truss, meeting: Mapping[str, Sequence[Link]], start: str, first: Link
) -> tuple[Link, ...]:
    """The bars straight on from a held node to the next one; none if they do not get there."""

    def heading(bar: Link, node: str) -> list[float]:
        sense = (1 if node == bar.start else -1) / truss.length(bar)
        return [sense * part for part in truss.span(bar)]

    way, run, node = heading(first, start), [first], first.other(start)
    while node not in truss.held:
        onward = [bar for bar in meeting[node] if math.dist(heading(bar, node), way) < IN_LINE]
        if len(onward) != 1:
            return ()
        run += onward
        node = onward[0].other(node)
    return tuple(run)

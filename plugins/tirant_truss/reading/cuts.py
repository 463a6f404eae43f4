"""Ritter's cuts: each must part the truss, and let statics give the force in its bars."""

import math
from collections.abc import Sequence

from tirant.analysis import Problems
from tirant.plugin import Message, refusal
from tirant_truss.model import Cut, Link, Truss
from tirant_truss.reading.names import Names, as_list

MOST_CUTS = 50

_DEGENERATE = 1e-9


def read_cuts(raw: object, names: Names, truss: Truss) -> list[Cut]:
    """One list of bars, or a list of such lists."""
    listed = as_list(raw)
    if not any(isinstance(item, list | tuple) for item in listed):
        return [_cut(listed, names, truss)]
    if len(listed) > MOST_CUTS:
        cause = Message("The list has {count} items.", count=len(listed))
        raise refusal(cause, Message("It must have at most {most}.", most=MOST_CUTS))
    cuts, problems = [], Problems()
    for position, item in enumerate(listed):
        with problems.gathering(position):
            cuts.append(_cut(as_list(item), names, truss))
    problems.raise_any()
    return cuts


def _cut(listed: Sequence[object], names: Names, truss: Truss) -> Cut:
    bars, problems = [], Problems()
    for position, name in enumerate(listed):
        with problems.gathering(position):
            bars.append(names.bar(name))
    problems.raise_any()
    if len(bars) not in (2, 3) or len(set(bars)) < len(bars):
        cause = Message("Statics solves a cut through two or three different bars.")
        raise refusal(cause, Message("Cut the truss elsewhere."))
    parts = (_part(node, bars, truss) for node in (bars[0].start, bars[0].end))
    freed = [p for p in parts if all((bar.start in p) != (bar.end in p) for bar in bars)]
    if not freed:
        cause = Message("Cutting these bars does not part the truss in two.")
        raise refusal(cause, Message("List each bar that the cut crosses, and no other."))
    if _are_dependent(bars, truss):
        cause = Message("These bars meet at one point or are parallel: statics cannot part them.")
        raise refusal(cause, Message("Cut the truss elsewhere."))
    return Cut(tuple(bars), min(freed, key=len))


def _part(node: str, cut: Sequence[Link], truss: Truss) -> frozenset[str]:
    """The nodes that stay joined to `node`."""
    meeting = truss.bars_by_node()
    reached, waiting = {node}, [node]
    while waiting:
        here = waiting.pop()
        beyond = {bar.other(here) for bar in meeting[here] if bar not in cut} - reached
        reached |= beyond
        waiting += beyond
    return frozenset(reached)


def _are_dependent(bars: Sequence[Link], truss: Truss) -> bool:
    """Whether forces in the bars could balance each other: each gives two parts and a moment."""
    x_0, y_0 = truss.nodes[bars[0].start]
    size = max(math.hypot(*truss.span(bar)) for bar in bars)
    rows = []
    for bar in bars:
        (x, y), (dx, dy) = truss.nodes[bar.start], truss.span(bar)
        c, s = dx / math.hypot(dx, dy), dy / math.hypot(dx, dy)
        rows.append((c, s, ((x - x_0) * s - (y - y_0) * c) / size))
    p, q, *third = rows
    normal = [p[i - 2] * q[i - 1] - p[i - 1] * q[i - 2] for i in range(3)]
    if not third:
        return math.hypot(*normal) < _DEGENERATE
    return abs(sum(a * b for a, b in zip(normal, third[0], strict=True))) < _DEGENERATE

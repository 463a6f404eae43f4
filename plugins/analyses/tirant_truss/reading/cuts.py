"""Ritter's cuts: each must part the truss, and let statics give the force in its bars."""

import math
from collections.abc import Sequence

from tirant.plugin import Message, refusal
from tirant_truss.model import Cut, Link, Truss
from tirant_truss.reading.names import Names, as_list, each

MOST_CUTS = 50

_DEGENERATE = 1e-9


def read_cuts(raw: object, names: Names, truss: Truss) -> Sequence[Cut]:
    """One list of bars, or a list of such lists."""
    if not truss.is_plane:
        raise refusal(Message("Ritter's method is for plane trusses."), Message("Remove it."))
    if not any(isinstance(item, list | tuple) for item in as_list(raw)):
        return [_cut(raw, names, truss)]
    return each(raw, lambda item: _cut(item, names, truss), most=MOST_CUTS)


def _cut(raw: object, names: Names, truss: Truss) -> Cut:
    bars = each(raw, names.bar)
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
    return Cut(bars, min(freed, key=len))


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
    size = max(map(truss.length, bars))
    rows = []
    for bar in bars:
        (x, y), (dx, dy) = truss.nodes[bar.start], truss.span(bar)
        c, s = dx / truss.length(bar), dy / truss.length(bar)
        rows.append((c, s, ((x - x_0) * s - (y - y_0) * c) / size))
    p, q, *third = rows
    normal = [p[i - 2] * q[i - 1] - p[i - 1] * q[i - 2] for i in range(3)]
    if not third:
        return math.hypot(*normal) < _DEGENERATE
    return abs(sum(a * b for a, b in zip(normal, third[0], strict=True))) < _DEGENERATE

"""A truss as lines on the page, each of which opens the result of its bar."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import product
from operator import itemgetter
from typing import NamedTuple

from tirant import MemberResult
from tirant.plugin import FORCE
from tirant.reporting import Language
from tirant_app.results.wording import Gauge, gauge
from tirant_truss import SolvedTruss

Point = tuple[float, float]

WIDTH = 540
MOST_DRAWN = 1500

_TALLEST, _MARGIN, _ROOM_FOR_A_LABEL = 190, 24, 34
_BESIDE, _CELL, _WORSE_THAN_A_BAR = 8, 4, 3


class Stroke(NamedTuple):
    """One bar, in pixels. `label` is where its figures go and their angle, if there is room."""

    id: str
    name: str
    ends: tuple[Point, Point]
    label: tuple[float, float, float] | None
    sense: str
    force: str
    gauge: Gauge


class Elevation(NamedTuple):
    """The whole drawing. Each support comes with whether it is pinned."""

    height: float
    strokes: Sequence[Stroke]
    nodes: Sequence[Point]
    supports: Sequence[tuple[Point, bool]]
    unit: str


def elevation(solved: SolvedTruss, language: Language) -> Elevation:
    """A space truss is seen obliquely."""
    truss = solved.truss
    flat = {name: _projected(point) for name, point in truss.nodes.items()}
    xs, ys = zip(*flat.values(), strict=True)
    width, height = max(xs) - min(xs), max(ys) - min(ys)
    scale = 1 / max(width / (WIDTH - 2 * _MARGIN), height / _TALLEST)
    left = (WIDTH - width * scale) / 2
    at = {
        name: (round(left + (x - min(xs)) * scale, 1), round(_MARGIN + (max(ys) - y) * scale, 1))
        for name, (x, y) in flat.items()
    }
    middle = _MARGIN + height * scale / 2
    strokes, labels = [], _Labels((at[bar.start], at[bar.end]) for bar in truss.bars)
    for bar in truss.bars:
        result, ends = solved.results[bar.name], (at[bar.start], at[bar.end])
        N = governing_force(result)
        sense = "idle" if not N else "tension" if N > 0 else "compression"
        meter = gauge(result.status, result.utilisation, language)
        strokes.append(
            Stroke(
                result.id,
                bar.name,
                ends,
                labels.place(*ends, middle),
                sense,
                signed(N, language),
                meter,
            )
        )
    supports = [(at[node], kind == "pin") for node, kind in truss.supports.items()]
    return Elevation(
        height * scale + 2 * _MARGIN, strokes, list(at.values()), supports, language.unit(FORCE)
    )


def governing_force(result: MemberResult) -> float | None:
    """The signed force behind the verdict on a bar."""
    combinations = {check.id: check.combination for check in result.checks if check.combination}
    combination = combinations.get(result.governing or "") or next(
        iter(combinations.values()), None
    )
    return combination.force if combination else None


def signed(force: float | None, language: Language) -> str:
    """A force with its sign, and without its unit."""
    if not force:
        return "" if force is None else "0"
    return ("+" if force > 0 else "−") + language.figure(abs(force), FORCE, 3)


def _projected(point: Sequence[float]) -> Point:
    x, *depth, up = point
    away = sum(depth)
    return x + 0.45 * away, up + 0.3 * away


class _Labels:
    """Puts each label beside its bar, where it crosses the fewest other bars and labels."""

    def __init__(self, bars: Iterable[tuple[Point, Point]]) -> None:
        self._inked: Counter[tuple[int, int]] = Counter()
        for a, b in bars:
            steps = int(math.dist(a, b) / 2) + 1
            self._inked.update({_cell(*_between(a, b, n / steps)) for n in range(steps + 1)})

    def place(self, a: Point, b: Point, middle: float) -> tuple[float, float, float] | None:
        """A chord has its label on the outside: above or below the `middle` of the drawing."""
        if math.dist(a, b) < _ROOM_FOR_A_LABEL:
            return None
        angle = (math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])) + 90) % 180 - 90
        c, s = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        outside = -1 if min(a[1], b[1]) > middle else 1
        options = []
        for along, side in product((0.5, 0.4, 0.6, 0.3, 0.7), (outside, -outside)):
            x, y = _between(a, b, along)
            x, y = x + side * _BESIDE * s, y - side * _BESIDE * c
            box = product(range(-15, 16, 3), (-1, 2, 5))
            cells = {_cell(x + u * c + side * v * s, y + u * s - side * v * c) for u, v in box}
            options.append((sum(self._inked[cell] for cell in cells), x, y, cells))
        _, x, y, cells = min(options, key=itemgetter(0))
        self._inked.update(dict.fromkeys(cells, _WORSE_THAN_A_BAR))
        return round(x, 1), round(y, 1), round(angle, 1)


def _between(a: Point, b: Point, along: float) -> Point:
    return a[0] + along * (b[0] - a[0]), a[1] + along * (b[1] - a[1])


def _cell(x: float, y: float) -> tuple[int, int]:
    return round(x / _CELL), round(y / _CELL)

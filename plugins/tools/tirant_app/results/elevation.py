"""A truss as lines on the page, each of which opens the result of its bar."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tirant import MemberResult
from tirant.plugin import FORCE
from tirant.reporting import Language
from tirant_app.results.wording import Gauge, gauge
from tirant_truss import SolvedTruss

Point = tuple[float, float]

WIDTH = 540
MOST_DRAWN = 1500

_TALLEST, _MARGIN, _ROOM_FOR_A_LABEL = 230, 26, 38
_BESIDE, _FLAT = 9, 12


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
    strokes, taken = [], set[tuple[int, int]]()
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
                _label(*ends, middle, taken),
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


def _label(
    a: Point, b: Point, middle: float, taken: set[tuple[int, int]]
) -> tuple[float, float, float] | None:
    """Beside the bar: above it, unless it is a chord below the `middle` of the drawing."""
    if math.dist(a, b) < _ROOM_FOR_A_LABEL:
        return None
    angle = (math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])) + 90) % 180 - 90
    off = _BESIDE * (-1 if abs(angle) < _FLAT and min(a[1], b[1]) > middle else 1)
    turn = math.radians(angle)
    # Crossed bars share their middle, so the second moves along.
    for along in (0.5, 0.22, 0.78):
        x, y = (p + along * (q - p) for p, q in zip(a, b, strict=True))
        if (cell := (round(x / 14), round(y / 14))) not in taken:
            taken.add(cell)
            x, y = x + off * math.sin(turn), y - off * math.cos(turn)
            return round(x, 1), round(y, 1), round(angle, 1)
    return None

"""Drawings of a truss: the forces and utilisations of its bars, then the loads of each case."""

import math
from collections.abc import Iterator, Mapping

from tirant import MemberResult, Status
from tirant.drawing import BLUE, GREY, INK, RED, Pen, Place, Point, Sketch, upright
from tirant.plugin import FORCE, LENGTH, Message
from tirant.reporting import Language
from tirant_truss.drawing_joints import draw_joints, hangs
from tirant_truss.model import Link, Response, Truss
from tirant_truss.result import SolvedTruss

_WIDEST, _TALLEST = 560, 300
_ROOMY, _TIGHT = 90, 34
"""In pixels: a bar with room for two labels, and one with room for one."""

_ARROW = 38
_TENSION, _COMPRESSION, _IDLE = Pen(BLUE, 1.5), Pen(INK, 4), Pen(GREY, 1, (4, 3))
_FRAME, _LOAD = Pen(GREY, 1), Pen(RED, 1.5)
_HALOS = {Status.FAIL: Pen("#f3b4b4", 10), Status.INCOMPLETE: Pen("#f3d9a0", 10, (5, 3))}
_MARKS = {Status.FAIL: Message("FAIL"), Status.INCOMPLETE: Message("INCOMPLETE")}
_CROWDED = Message("Some labels are left out for lack of room: see the tables.")
_KEY = Message(
    "Thin bars (+) are in tension, thick ones (−) in compression; dashed ones have no force."
)
_BANDS = Message("A bar in a solid band fails; one in a broken band is incomplete.")
_METRES = LENGTH.shown_in("m")
_AROUND = [(-1, 1), (1, 1), (0, 1.3), (-1, -1), (1, -1), (0, -1.3), (-1.3, 0), (1.3, 0)]


def elevations(solved: SolvedTruss, language: Language) -> list[str]:
    """The results, on two drawings if one would be crowded; then each load case."""
    truss = solved.truss
    if _shortest(_sheet(truss, _TALLEST), truss) >= _ROOMY:
        results = [_both(solved, language)]
    else:
        forces = {name: _force(result, language) for name, result in solved.results.items()}
        ratios = {name: _ratio(result, language) for name, result in solved.results.items()}
        results = [
            _one_each(
                solved, forces, [Message("Governing force in {unit}.", unit=FORCE), _KEY], language
            ),
            _one_each(solved, ratios, [Message("Utilisation."), _BANDS], language),
        ]
    return [*results, *(_loads(truss, case, language) for case in solved.responses.values())]


def _both(solved: SolvedTruss, language: Language) -> str:
    """The force on one side of each bar, and its utilisation on the other."""
    truss, sketch = solved.truss, _bars(solved, language)
    written = []
    for bar in truss.bars:
        result = solved.results[bar.name]
        used = _ratio(result, language)
        if not result.ok:
            used = f"{used} {language.text(_MARKS[result.status])}".strip()
        colour = GREY if result.ok else RED
        written.append(sketch.label(used, *_along(truss, bar, -1), colour=colour))
        written.append(sketch.label(_force(result, language), *_along(truss, bar, 1)))
    written += _name_nodes(sketch, truss)
    caption = Message(
        "Governing force in {unit} above each bar, and utilisation below it.", unit=FORCE
    )
    return _finished(sketch, [caption, _KEY, _BANDS], written, language)


def _one_each(
    solved: SolvedTruss, texts: Mapping[str, str], caption: list[Message], language: Language
) -> str:
    """One text on each bar that is long enough to hold it; what does not pass goes first."""
    truss, sketch = solved.truss, _bars(solved, language)
    written = [
        math.dist(*_ends(truss, bar)) * sketch.scale >= _TIGHT
        and sketch.label(texts[bar.name], *_along(truss, bar, 0), colour=INK if ok else RED)
        for ok in (False, True)
        for bar in truss.bars
        if solved.results[bar.name].ok == ok and texts[bar.name]
    ]
    return _finished(sketch, caption, written, language)


def _bars(solved: SolvedTruss, language: Language) -> Sketch:
    truss = solved.truss
    sketch = _sheet(truss, _TALLEST)
    for bar in truss.bars:
        if halo := _HALOS.get(solved.results[bar.name].status):
            sketch.line(_ends(truss, bar), halo)
    for bar in truss.bars:
        N = _governing_force(solved.results[bar.name])
        sketch.line(_ends(truss, bar), _IDLE if not N else _TENSION if N > 0 else _COMPRESSION)
    draw_joints(sketch, truss)
    _overall(sketch, truss, language)
    return sketch


def _loads(truss: Truss, response: Response, language: Language) -> str:
    sketch = _sheet(truss, _TALLEST * 2 // 3)
    for bar in truss.bars:
        sketch.line(_ends(truss, bar), _FRAME)
    draw_joints(sketch, truss)
    arrows = list(_arrows(sketch, truss, response.loads))
    for tail, tip, _, _ in arrows:
        sketch.arrow(tail, tip, _LOAD)
    written = []
    for tail, tip, far, size in arrows:
        places = _around(far, 13, 9, away_from=tip if far == tail else tail)
        written.append(sketch.label(_figure(size, language), *places, colour=RED))
    written += _name_nodes(sketch, truss)
    caption = Message(
        "Case {name}: loads at the nodes, in {unit}.", name=response.case.name, unit=FORCE
    )
    return _finished(sketch, [caption], written, language)


def _finished(
    sketch: Sketch, caption: list[Message], written: list[bool], language: Language
) -> str:
    sentences = caption if all(written) else [*caption, _CROWDED]
    return sketch.svg(" ".join(map(language.text, sentences)))


def _force(result: MemberResult, language: Language) -> str:
    N = _governing_force(result)
    return "" if N is None else ("+" if N > 0 else "−" if N < 0 else "") + _figure(abs(N), language)


def _ratio(result: MemberResult, language: Language) -> str:
    return "" if result.utilisation is None else language.utilisation(result.utilisation)


def _governing_force(result: MemberResult) -> float | None:
    """The signed force of the check that governs, or else of any check that used one."""
    checks = sorted(result.checks, key=lambda check: check.id != result.governing)
    return next((check.combination.force for check in checks if check.combination), None)


def _figure(force: float, language: Language) -> str:
    return language.figure(force, FORCE, 3)


def _bounds(truss: Truss) -> tuple[float, float, float, float]:
    xs, ys = zip(*truss.nodes.values(), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _sheet(truss: Truss, tallest: float) -> Sketch:
    left, bottom, right, top = _bounds(truss)
    return Sketch(1 / max((right - left) / _WIDEST, (top - bottom) / tallest))


def _ends(truss: Truss, bar: Link) -> list[Point]:
    return [truss.nodes[bar.start], truss.nodes[bar.end]]


def _overall(sketch: Sketch, truss: Truss, language: Language) -> None:
    left, bottom, right, top = _bounds(truss)
    if right > left:
        a, b = (sketch.beside((x, bottom), 0, -26) for x in (left, right))
        sketch.dimension(a, b, -12, language.amount(right - left, _METRES))
    if top > bottom:
        a, b = (sketch.beside((right, y), 26, 0) for y in (bottom, top))
        sketch.dimension(a, b, -12, language.amount(top - bottom, _METRES))


def _shortest(sketch: Sketch, truss: Truss) -> float:
    """The length of the shortest bar, in pixels."""
    return min(math.dist(*_ends(truss, bar)) for bar in truss.bars) * sketch.scale


def _name_nodes(sketch: Sketch, truss: Truss) -> list[bool]:
    written = []
    for name, bars in truss.bars_by_node().items():
        point, others = truss.nodes[name], [truss.nodes[bar.other(name)] for bar in bars]
        has_room = max(math.dist(point, other) for other in others) * sketch.scale >= _TIGHT
        x, y = (sum(values) / len(others) for values in zip(*others, strict=True))
        places = _around(point, 9 + 3 * len(name), 11, away_from=(x, y))
        written.append(has_room and sketch.label(name, *places))
    return written


def _around(point: Point, across: float, up: float, *, away_from: Point) -> list[Place]:
    """Places round a point, the farthest from another point first; square ones are clearer."""
    dx, dy = point[0] - away_from[0], point[1] - away_from[1]
    ways = sorted(_AROUND, key=lambda way: -(way[0] * dx + way[1] * dy) / (3 if all(way) else 1))
    return [Place(point, (k * i * across, k * j * up)) for k in (1, 1.5) for i, j in ways]


def _along(truss: Truss, bar: Link, side: int) -> list[Place]:
    """Places above (1), on (0) or below (-1) a bar, from its middle outwards."""
    a, b = _ends(truss, bar)
    angle = upright(a, b)
    turn = math.radians(angle)
    shift = (-11 * side * math.sin(turn), 11 * side * math.cos(turn))
    return [
        Place((a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1])), shift, angle=angle)
        for t in (0.5, 0.6, 0.4, 0.7, 0.3, 0.77, 0.23)
    ]


def _arrows(
    sketch: Sketch, truss: Truss, loads: Mapping[str, Point]
) -> Iterator[tuple[Point, Point, Point, float]]:
    """Tail, tip, free end and size of each component, on the side of its node with fewer bars."""
    meeting = truss.bars_by_node()
    reaches = (min(max(0.55 * _shortest(sketch, truss), 22), _ARROW), _ARROW)
    for node, force in loads.items():
        point = truss.nodes[node]
        others = [truss.nodes[bar.other(node)] for bar in meeting[node]]
        for axis in (axis for axis in (0, 1) if force[axis]):
            way = math.copysign(1, force[axis])
            pull = sum((other[axis] - point[axis]) / math.dist(other, point) for other in others)
            side = -math.copysign(1, pull) if abs(pull) > 1e-6 else -way
            if axis and node in truss.supports:
                side = -1 if hangs(truss, node) else 1
            near, far = (
                sketch.beside(point, *((0, side * reach) if axis else (side * reach, 0)))
                for reach in (5, reaches[axis])
            )
            tail, tip = (near, far) if side == way else (far, near)
            yield tail, tip, far, abs(force[axis])

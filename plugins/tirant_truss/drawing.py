"""Drawings of a truss: the forces and utilisations of its bars, then the loads of each case."""

import math
from collections.abc import Iterator, Mapping

from tirant import MemberResult, Status
from tirant.drawing import BLUE, GREY, INK, RED, SHADE, Pen, Place, Point, Sketch, upright
from tirant.plugin import FORCE, LENGTH, Message
from tirant.reporting import Language
from tirant_truss.model import Link, Response, Truss
from tirant_truss.result import SolvedTruss

_WIDEST, _TALLEST = 560, 300
_MOST_LABELLED = 400
_ARROW, _NODE = 38, 3
_TENSION, _COMPRESSION, _IDLE = Pen(BLUE, 1.5), Pen(INK, 4), Pen(GREY, 1, (4, 3))
_FRAME, _LOAD, _FAILED = Pen(GREY, 1), Pen(RED, 1.5), Pen("#f3b4b4", 10)
_MARKS = {Status.FAIL: Message("FAIL"), Status.INCOMPLETE: Message("INCOMPLETE")}
_CROWDED = Message("Some labels are left out for lack of room: see the tables.")
_METRES = LENGTH.shown_in("m")
_AROUND = [(-1, 1), (1, 1), (0, 1.3), (-1, -1), (1, -1), (0, -1.3), (-1.3, 0), (1.3, 0)]


def elevations(solved: SolvedTruss, language: Language) -> list[str]:
    """One drawing of the results, and one for each load case."""
    cases = (_loads(solved.truss, case, language) for case in solved.responses.values())
    return [_results(solved, language), *cases]


def _results(solved: SolvedTruss, language: Language) -> str:
    truss = solved.truss
    sketch = _sheet(truss, _TALLEST)
    forces = {name: _governing_force(result) for name, result in solved.results.items()}
    for bar in truss.bars:
        if solved.results[bar.name].status is Status.FAIL:
            sketch.line(_ends(truss, bar), _FAILED)
    for bar in truss.bars:
        N = forces[bar.name]
        sketch.line(_ends(truss, bar), _IDLE if not N else _TENSION if N > 0 else _COMPRESSION)
    _joints(sketch, truss)
    _overall(sketch, truss, language)
    written = [len(truss.bars) <= _MOST_LABELLED, *_name_nodes(sketch, truss)]
    # What fails takes its place first.
    for bar in sorted(truss.bars, key=lambda bar: solved.results[bar.name].ok):
        result, N = solved.results[bar.name], forces[bar.name]
        if result.ok and not written[0]:
            break
        words = [] if result.utilisation is None else [language.utilisation(result.utilisation)]
        words += [] if result.ok else [language.text(_MARKS[result.status])]
        colour = GREY if result.ok else RED
        written.append(sketch.label(" ".join(words), *_along(truss, bar, -1), colour=colour))
        if N is not None:
            force = "+" * (N > 0) + _in_kN(N, language)
            written.append(sketch.label(force, *_along(truss, bar, 1)))
    caption = Message(
        "Governing force in kN above each bar, and utilisation below it. Thin bars (+) are in "
        "tension, thick ones (−) in compression; dashed ones have no verified force."
    )
    return sketch.svg(" ".join(map(language.text, [caption, *[_CROWDED] * (not all(written))])))


def _loads(truss: Truss, response: Response, language: Language) -> str:
    sketch = _sheet(truss, _TALLEST * 2 // 3)
    for bar in truss.bars:
        sketch.line(_ends(truss, bar), _FRAME)
    _joints(sketch, truss)
    arrows = list(_arrows(sketch, truss, response.loads))
    for tail, tip, _, _ in arrows:
        sketch.arrow(tail, tip, _LOAD)
    written = [
        sketch.label(_in_kN(size, language), *_around(far, 15, 10), colour=RED)
        for _, _, far, size in arrows
    ]
    written += _name_nodes(sketch, truss)
    caption = Message("Case {name}: loads at the nodes, in kN.", name=response.case.name)
    return sketch.svg(" ".join(map(language.text, [caption, *[_CROWDED] * (not all(written))])))


def _governing_force(result: MemberResult) -> float | None:
    """The signed force of the check that governs, or else of any check that used one."""
    checks = sorted(result.checks, key=lambda check: check.id != result.governing)
    return next((check.combination.force for check in checks if check.combination), None)


def _in_kN(force: float, language: Language) -> str:
    return language.number(force / FORCE.sizes["kN"]).replace("-", "−", force < 0)


def _bounds(truss: Truss) -> tuple[float, float, float, float]:
    xs, ys = zip(*truss.nodes.values(), strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _sheet(truss: Truss, tallest: float) -> Sketch:
    left, bottom, right, top = _bounds(truss)
    return Sketch(1 / max((right - left) / _WIDEST, (top - bottom) / tallest))


def _ends(truss: Truss, bar: Link) -> list[Point]:
    return [truss.nodes[bar.start], truss.nodes[bar.end]]


def _joints(sketch: Sketch, truss: Truss) -> None:
    left, _, right, _ = _bounds(truss)
    for node, kind in truss.supports.items():
        point = truss.nodes[node]
        outwards = -1 if point[0] <= (left + right) / 2 else 1
        _support(sketch, point, (outwards, 0) if kind == "roller-x" else (0, -1), kind != "pin")
    for point in truss.nodes.values() if len(truss.bars) <= _MOST_LABELLED else ():
        sketch.circle(point, _NODE / sketch.scale)


def _support(sketch: Sketch, node: Point, way: Point, rolls: bool) -> None:
    """A triangle that stands on the ground, or on two rollers, in the direction `way`."""

    def at(depth: float, side: float) -> Point:
        return sketch.beside(node, depth * way[0] + side * way[1], depth * way[1] + side * way[0])

    sketch.polygon([node, at(13, -8), at(13, 8)], Pen(width=1), SHADE)
    ground = 18 if rolls else 13
    for side in (-4.5, 4.5) if rolls else ():
        sketch.circle(at(15.5, side), 2.3 / sketch.scale, Pen(width=0.8))
    sketch.line([at(ground, -12), at(ground, 12)], Pen(width=1))
    for side in range(-12, 12, 4):
        sketch.line([at(ground, side), at(ground + 4, side + 4)], Pen(GREY, 0.6))


def _overall(sketch: Sketch, truss: Truss, language: Language) -> None:
    left, bottom, right, top = _bounds(truss)
    if right > left:
        a, b = (sketch.beside((x, bottom), 0, -26) for x in (left, right))
        sketch.dimension(a, b, -12, language.amount(right - left, _METRES))
    if top > bottom:
        a, b = (sketch.beside((right, y), 26, 0) for y in (bottom, top))
        sketch.dimension(a, b, -12, language.amount(top - bottom, _METRES))


def _name_nodes(sketch: Sketch, truss: Truss) -> list[bool]:
    if len(truss.bars) > _MOST_LABELLED:
        return [False]
    return [
        sketch.label(name, *_around(point, 9 + 3 * len(name), 11))
        for name, point in truss.nodes.items()
    ]


def _around(point: Point, across: float, up: float) -> list[Place]:
    return [Place(point, (k * i * across, k * j * up)) for k in (1, 1.5) for i, j in _AROUND]


def _along(truss: Truss, bar: Link, side: int) -> list[Place]:
    """Places above (1) or below (-1) a bar, from its middle outwards."""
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
    for node, force in loads.items():
        point = truss.nodes[node]
        others = [truss.nodes[bar.other(node)] for bar in meeting[node]]
        for axis in (axis for axis in (0, 1) if force[axis]):
            way = math.copysign(1, force[axis])
            pull = sum((other[axis] - point[axis]) / math.dist(other, point) for other in others)
            side = -math.copysign(1, pull) if abs(pull) > 1e-6 else -way
            if axis and node in truss.supports:
                side = 1
            near, far = (
                sketch.beside(point, *((0, side * reach) if axis else (side * reach, 0)))
                for reach in (_NODE + 2, _ARROW)
            )
            tail, tip = (near, far) if side == way else (far, near)
            yield tail, tip, far, abs(force[axis])

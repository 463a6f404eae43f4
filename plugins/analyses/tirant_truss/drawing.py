"""Drawings of a truss: the forces and utilisations of its bars, its deflection, then its loads."""

import math
from collections.abc import Iterator, Mapping

from tirant import MemberResult, Status
from tirant.drawing import BLUE, GREY, INK, RED, Pen, Point
from tirant.plugin import FORCE, LENGTH, Message
from tirant.reporting import Language, Value
from tirant_truss.actions import named_combination, nodal_loads
from tirant_truss.drawing_joints import hangs
from tirant_truss.drawing_sheet import TIGHT, Sheet, around
from tirant_truss.drawing_views import view_of
from tirant_truss.masses import makes_by_bar
from tirant_truss.model import DEFLECTION, Response, Vector
from tirant_truss.result import SolvedTruss

_ROOMY = 90
"""In pixels: a bar with room for two labels."""

_ARROW, _SWAY = 38, 28
_LOWER = 2 / 3
_TENSION, _COMPRESSION, _IDLE = Pen(BLUE, 1.5), Pen(INK, 4), Pen(GREY, 1, (4, 3))
_FRAME, _LOAD = Pen(GREY, 1), Pen(RED, 1.5)
_HALOS = {Status.FAIL: Pen("#f3b4b4", 10), Status.INCOMPLETE: Pen("#f3d9a0", 10, (5, 3))}
_MARKS = {Status.FAIL: Message("FAIL"), Status.INCOMPLETE: Message("INCOMPLETE")}
_KEY = Message(
    "Thin bars (+) are in tension, thick ones (−) in compression; dashed ones have no force."
)
_BANDS = Message("A bar in a solid band fails; one in a broken band is incomplete.")


def elevations(solved: SolvedTruss, language: Language) -> list[str]:
    """The results, on two drawings if one would be crowded; the deflection; each load case."""
    truss, view, results = solved.truss, view_of(solved.truss), solved.results

    def sheet(share: float = 1) -> Sheet:
        return Sheet(truss, view, language, share)

    if sheet().shortest >= _ROOMY and truss.is_plane:
        drawings = [_both(sheet(), results)]
    else:
        forces = {bar.name: _force(results[bar.name], language) for bar in truss.bars}
        ratios = {bar.name: _ratio(results[bar.name], language) for bar in truss.bars}
        of_forces = Message("Governing force in {unit}.", unit=FORCE)
        drawings = [
            _one_each(sheet(), results, forces, of_forces, _KEY),
            _one_each(sheet(), results, ratios, Message("Utilisation."), _BANDS),
        ]
    deflected = DEFLECTION in results and results[DEFLECTION].detail.outputs.get(DEFLECTION)
    if isinstance(deflected, Response):
        drawings.append(_deflected(sheet(), deflected))
    makes = makes_by_bar(solved.groups)
    for case in truss.cases:
        is_copy = truss.settlement and case.action == truss.permanent and not case.settles
        if not is_copy and (loads := nodal_loads(truss, case, makes)):
            drawings.append(_loads(sheet(_LOWER), case.name, loads))
    return drawings


def _both(sheet: Sheet, results: Mapping[str, MemberResult]) -> str:
    """The force on one side of each bar, and its utilisation on the other."""
    _bars(sheet, results)
    language = sheet.language
    for bar in sheet.truss.bars:
        result = results[bar.name]
        used = _ratio(result, language)
        if not result.ok:
            used = f"{used} {language.text(_MARKS[result.status])}".strip()
        colour = GREY if result.ok else RED
        sheet.written.append(sheet.label(used, *sheet.along(bar, -1), colour=colour))
        sheet.written.append(sheet.label(_force(result, language), *sheet.along(bar, 1)))
    sheet.name_nodes()
    caption = Message(
        "Governing force in {unit} above each bar, and utilisation below it.", unit=FORCE
    )
    return sheet.finished(caption, _KEY, _BANDS)


def _one_each(
    sheet: Sheet, results: Mapping[str, MemberResult], texts: Mapping[str, str], *caption: Message
) -> str:
    """One text on each bar that is long enough to hold it; the most used go first."""
    _bars(sheet, results)

    def urgency(name: str) -> tuple[bool, float]:
        return results[name].ok, -round(results[name].utilisation or 0.0, 6)

    for bar in sorted(sheet.truss.bars, key=lambda bar: urgency(bar.name)):
        colour = INK if results[bar.name].ok else RED
        if texts[bar.name]:
            sheet.written.append(
                sheet.pixels(bar) >= TIGHT
                and sheet.label(texts[bar.name], *sheet.along(bar, 0), colour=colour)
            )
    if not sheet.truss.is_plane:
        sheet.name_nodes()
    return sheet.finished(*caption)


def _bars(sheet: Sheet, results: Mapping[str, MemberResult]) -> None:
    for bar in sheet.truss.bars:
        if halo := _HALOS.get(results[bar.name].status):
            sheet.line(sheet.ends(bar), halo)
    # Many bars cross in a view of a space truss, and thick ones would hide the others.
    strut = _COMPRESSION if sheet.truss.is_plane else _COMPRESSION._replace(width=2.4)
    tie = _TENSION if sheet.truss.is_plane else _TENSION._replace(width=1)
    for bar in sheet.truss.bars:
        N = _governing_force(results[bar.name])
        sheet.line(sheet.ends(bar), _IDLE if not N else tie if N > 0 else strut)
    sheet.joints()
    sheet.overall()


def _deflected(sheet: Sheet, response: Response) -> str:
    """The truss at rest, and as it moves, enlarged by a round factor."""
    moved = response.displacements or {}
    node, largest = max(
        ((node, max(map(abs, movement))) for node, movement in moved.items()),
        key=lambda pair: float(f"{pair[1]:.6g}"),
    )
    factor = _round_below(_SWAY / sheet.scale / largest) if largest else 1.0
    points = {
        name: (x + factor * dx, y + factor * dy)
        for name, (x, y) in sheet.points.items()
        for dx, dy in [sheet.view.of(moved[name])]
    }
    sheet.frame(_IDLE._replace(width=0.6))
    sheet.joints()
    for bar in sheet.truss.bars:
        sheet.line([points[bar.start], points[bar.end]], _TENSION)
    sheet.circle(points[node], 3.5 / sheet.scale, _LOAD, RED)
    text = Message("{title}: {value}", title=node, value=Value(largest, "u", LENGTH))
    places = around(points[node], 42, 13, away_from=sheet.points[node])
    sheet.label(sheet.language.text(text), *places, colour=RED)
    caption = Message(
        "Deflected shape under {combination}, with the movements enlarged {factor} times.",
        combination=named_combination(response.case.factors),
        factor=factor,
    )
    return sheet.finished(caption)


def _round_below(number: float) -> float:
    power = 10.0 ** math.floor(math.log10(number))
    return max(figure * power for figure in (0.5, 1, 2, 5) if figure * power <= number)


def _loads(sheet: Sheet, name: str, loads: Mapping[str, Vector]) -> str:
    sheet.frame(_FRAME)
    sheet.joints()
    arrows = list(_arrows(sheet, loads))
    for tail, tip, _, _ in arrows:
        sheet.arrow(tail, tip, _LOAD)
    for tail, tip, far, size in arrows:
        places = around(far, 13, 9, away_from=tip if far == tail else tail)
        sheet.written.append(sheet.label(_figure(size, sheet.language), *places, colour=RED))
    sheet.name_nodes()
    caption = Message("Case {name}: loads at the nodes, in {unit}.", name=name, unit=FORCE)
    return sheet.finished(caption)


def _arrows(
    sheet: Sheet, loads: Mapping[str, Vector]
) -> Iterator[tuple[Point, Point, Point, float]]:
    """Tail, tip, free end and size of each component, on the side of its node with fewer bars."""
    truss, meeting = sheet.truss, sheet.truss.bars_by_node()
    level_reach = min(max(0.55 * sheet.shortest, 22), _ARROW)
    noise = 1e-9 * max(abs(part) for force in loads.values() for part in force)
    for node, force in loads.items():
        for axis, (x, y) in enumerate(sheet.view.axes):
            if abs(force[axis]) <= noise:
                continue
            is_upright, way = axis == len(force) - 1, math.copysign(1, force[axis])
            pull = sum(
                (truss.nodes[bar.other(node)][axis] - truss.nodes[node][axis]) / truss.length(bar)
                for bar in meeting[node]
            )
            side = -math.copysign(1, pull) if abs(pull) > 1e-6 else -way
            if is_upright and node in truss.supports:
                side = -1 if hangs(truss, node) else 1
            near, far = (
                sheet.beside(sheet.points[node], side * reach * x, side * reach * y)
                for reach in (5, _ARROW if is_upright else level_reach)
            )
            tail, tip = (near, far) if side == way else (far, near)
            yield tail, tip, far, abs(force[axis])


def _force(result: MemberResult, language: Language) -> str:
    N = _governing_force(result)
    return "" if N is None else ("+" if N > 0 else "−" if N < 0 else "") + _figure(abs(N), language)


def _ratio(result: MemberResult, language: Language) -> str:
    return "" if result.utilisation is None else language.utilisation(result.utilisation)


def _governing_force(result: MemberResult) -> float | None:
    """The signed force of the check that governs, of any check that used one, or the largest."""
    checks = sorted(result.checks, key=lambda check: check.id != result.governing)
    return next((check.combination.force for check in checks if check.combination), result.force)


def _figure(force: float, language: Language) -> str:
    return language.figure(force, FORCE, 3)

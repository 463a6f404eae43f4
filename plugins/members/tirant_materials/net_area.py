"""The net area of a bar. It is geometry, which codes share; the clauses show where it is stated."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from tirant.maths import minimum
from tirant.plugin import (
    AREA,
    LENGTH,
    Area,
    Calculation,
    Length,
    Message,
    Ratio,
    formula,
    refusal,
    stage,
)
from tirant_materials.bar import Bar
from tirant_materials.chains import Point, worst_chain
from tirant_materials.holes import Holes
from tirant_materials.made_of import AS_GIVEN
from tirant_materials.properties import gross_area
from tirant_materials.sections import Section
from tirant_materials.threads import Thread, thread_area

_IN_THE_WEB = Message("The holes are taken to be in the web; for a flange give their thickness.")


@formula("Delta_A", clause="EN 1993-1-1 6.2.2.2(3)", formerly="ec3.straight_deduction")
def straight_deduction(n: Ratio, d_0: Length, t: Length) -> Area:
    """Area of the holes in one cross-section."""
    return n * d_0 * t


@formula("Delta_A", clause="EN 1993-1-1 6.2.2.2(4)", formerly="ec3.staggered_deduction")
def staggered_deduction(
    t: Length, n: Ratio, d_0: Length, s: Sequence[Length], p: Sequence[Length]
) -> Area:
    """Deduction along the worst chain of holes."""
    return t * (n * d_0 - sum(along**2 / (4 * across) for along, across in zip(s, p, strict=True)))


@formula("A_net", clause="EN 1993-1-1 6.2.2.2(1)", formerly="ec3.net_of_one_piece")
def net_of_one_piece(A: Area, Delta_A: Sequence[Area]) -> Area:
    """Net area."""
    return A - sum(Delta_A)


@formula("A_net", clause="EN 1993-1-1 6.2.2.2(1)", formerly="ec3.net_of_pieces")
def net_of_pieces(A: Area, n: Ratio, Delta_A: Sequence[Area]) -> Area:
    """Net area, each piece losing its holes."""
    return A - n * sum(Delta_A)


@formula("A_net", formerly="ec3.threaded_area")
def threaded_area(n: Ratio, A_s: Area) -> Area:
    """Area through the threads of all the pieces."""
    return n * A_s


@formula("A_net", formerly="ec3.least_area")
def least_area(A_net: Sequence[Area]) -> Area:
    """Least net area."""
    return minimum(*A_net)


class NetSection(NamedTuple):
    """The least net area; that of the holes and of the thread; the worst chain of `holes.at`."""

    area: float
    of_holes: float | None = None
    of_thread: float | None = None
    chain: tuple[int, ...] = ()


@stage(clause="EN 1993-1-1 6.2.2.2")
def net_section(bar: Bar, calc: Calculation) -> NetSection:
    """Net section."""
    A, section = gross_area(bar, calc), bar.section
    sources = (bar.holes, bar.bolts, bar.A_net is not None, bar.thread)
    alone = sum(map(bool, sources)) == 1

    def symbol(source: str) -> str:
        return "A_net" if alone else f"A_net_{source}"

    areas: list[float] = []
    chain: tuple[int, ...] = ()
    if bar.holes:
        deductions, chain = _hole_deductions(bar, calc)
        areas.append(_net(calc, A, section, deductions, symbol("holes")))
    if bar.bolts:
        d_0 = hole_diameter(bar, calc)
        deduction = straight_deduction.giving("Delta_A" if alone else "Delta_A_bolts")
        removed = calc(deduction, bar.bolts.lines, d_0, bar.bolts.pierced(section))
        areas.append(_net(calc, A, section, [removed], symbol("bolts")))
    if bar.A_net is not None:
        areas.append(
            calc.given(symbol("given"), minimum(bar.A_net, A), AREA, Message("Net area"), AS_GIVEN)
        )
    of_holes = areas[0] if areas else None
    if len(areas) > 1:
        of_holes = calc(least_area.giving("A_net_holed" if bar.thread else "A_net"), areas)
    if bar.thread is None:
        return NetSection(A if of_holes is None else of_holes, of_holes, None, chain)
    A_s = thread_area(calc, bar.thread)
    of_thread = calc(threaded_area.giving(symbol("thread")), section.pieces, A_s)
    area = of_thread
    # An upset end may be wider than the bar.
    if of_holes is not None or of_thread > A:
        area = calc(least_area, [A if of_holes is None else of_holes, of_thread])
    return NetSection(area, of_holes, of_thread, chain)


@stage()
def hole_diameter(bar: Bar, calc: Calculation) -> float:
    """Bolts."""
    bolts = bar.bolts
    if bolts is None:
        raise ValueError("the bar has no bolts")
    source = _normal_hole(bolts.size) if bolts.d0 is None else AS_GIVEN
    if bolts.oversized:
        source = Message("oversized for {size}", size=str(bolts.size))
        if bolts.size.d > 24:
            calc.rely_on_unconfirmed(Message("the limit on oversized holes above M24"))
    return calc.given("d_0", bolts.d_0, LENGTH, Message("Hole diameter"), source)


def _hole_deductions(bar: Bar, calc: Calculation) -> tuple[list[float], tuple[int, ...]]:
    deductions = []
    chain: tuple[int, ...] = ()
    for number, holes in enumerate(bar.holes, 1):
        suffix = f"_{number}" if len(bar.holes) > 1 else "_holes" if bar.bolts else ""
        source = _normal_hole(holes.bolt) if holes.bolt else AS_GIVEN
        d_0 = calc.given(f"d_0{suffix}", holes.d_0, LENGTH, Message("Hole diameter"), source)
        if holes.across:
            if holes.thickness is None and bar.section.shape in ("I", "channel"):
                calc.warn(_IN_THE_WEB)
            straight = straight_deduction.giving(f"Delta_A{suffix}")
            deductions.append(calc(straight, holes.across, d_0, holes.pierced(bar.section)))
        else:
            deduction, chain = _chain_deduction(calc, holes, bar.section, d_0, f"Delta_A{suffix}")
            deductions.append(deduction)
    return deductions, chain


def _chain_deduction(
    calc: Calculation, holes: Holes, section: Section, d_0: float, symbol: str
) -> tuple[float, tuple[int, ...]]:
    points, t = _unfolded(holes, section), holes.pierced(section)
    chain = tuple(worst_chain(points, d_0))
    if len(chain) == 1:
        calc.remark(Message("No chain of holes removes more than one hole does."))
        return calc(straight_deduction.giving(symbol), 1, d_0, t), chain
    numbers = [hole + 1 for hole in chain]
    calc.remark(Message("The worst chain runs through holes {holes}.", holes=numbers))
    if points[chain[0]][1] < 0 < points[chain[-1]][1] and section.shape == "angle":
        calc.remark(Message("Across the heel, p is the sum of the two gauges less the thickness."))
    links = list(pairwise(points[hole] for hole in chain))
    s, p = [abs(b[0] - a[0]) for a, b in links], [b[1] - a[1] for a, b in links]
    return calc(staggered_deduction.giving(symbol), t, len(chain), d_0, s, p), chain


def _normal_hole(size: Thread) -> Message:
    return Message("normal hole for {size}", size=str(size))


def _unfolded(holes: Holes, section: Section) -> list[Point]:
    """The centres on the flattened section: across the heel of an angle, p = g₁ + g₂ − t."""
    shift = section.t_w if section.shape == "angle" else 0.0
    return [(x, y + shift if y < 0 else y) for x, y in holes.at]


def _net(calc: Calculation, A: float, section: Section, removed: list[float], symbol: str) -> float:
    if section.pieces == 1:
        A_net = calc(net_of_one_piece.giving(symbol), A, removed)
    else:
        A_net = calc(net_of_pieces.giving(symbol), A, section.pieces, removed)
    if A_net <= 0:
        raise refusal(
            Message("The holes leave no area."), Message("Check their size and number."), "holes"
        )
    return A_net

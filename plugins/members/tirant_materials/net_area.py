"""The net area of a bar. It is geometry, which codes share; the clauses show where it is stated."""

from collections.abc import Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

from tirant.maths import maximum, minimum
from tirant.plugin import (
    AREA,
    LENGTH,
    Area,
    Calculation,
    Incomplete,
    Length,
    Message,
    Ratio,
    formula,
    refusal,
    stage,
)
from tirant_materials.bar import Bar
from tirant_materials.bolt_holes import as_normal, bolt_hole, normal_diameter
from tirant_materials.chains import Hole, worst_chain
from tirant_materials.holes import Holes
from tirant_materials.joints import Bolts
from tirant_materials.made_of import AS_GIVEN
from tirant_materials.parts import FLANGED, HOLLOW
from tirant_materials.properties import gross_area
from tirant_materials.sections import Section
from tirant_materials.threads import thread_area

_IN_THE_WEB = Message("The holes are taken to be in the web; for a flange give their thickness.")
_APART = Message(
    "The bolts and the holes are in different parts of the section, and are taken to lie in "
    "different cross-sections. If they share one, list them all in holes."
)
_NO_AREA = Message("The holes leave no area.")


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


@formula("Delta_A", clause="EN 1993-1-1 6.2.2.2(4)")
def unfolded_deduction(
    d_0: Length,
    t: Sequence[Length],
    t_s: Sequence[Length],
    s: Sequence[Length],
    p: Sequence[Length],
) -> Area:
    """Deduction along the worst chain, through parts of different thickness."""
    links = zip(t_s, s, p, strict=True)
    return d_0 * sum(t) - sum(thin * along**2 / (4 * across) for thin, along, across in links)


@formula("Delta_A")
def slot_deduction(t: Length, b_slot: Length) -> Area:
    """Area of the slot through two walls."""
    return 2 * t * b_slot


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
    symbol = partial(_symbol, bar)
    areas: list[float] = []
    chain: tuple[int, ...] = ()
    if bar.holes:
        deductions, chain = _hole_deductions(bar, calc)
        areas.append(_net(calc, A, section, deductions, symbol("holes")))
    if bar.bolts:
        areas.append(_through_bolts(bar, calc, bar.bolts, symbol("bolts")))
    if bar.A_net is not None:
        areas.append(
            calc.given(symbol("given"), minimum(bar.A_net, A), AREA, Message("Net area"), AS_GIVEN)
        )
    of_holes = areas[0] if areas else None
    if len(areas) > 1:
        is_last = not (bar.thread or bar.slotted)
        of_holes = calc(least_area.giving("A_net" if is_last else "A_net_holed"), areas)
    area, of_thread = A if of_holes is None else of_holes, None
    if bar.thread:
        A_s = thread_area(calc, bar.thread)
        of_thread = calc(threaded_area.giving(symbol("thread")), section.pieces, A_s)
        # An upset end may be wider than the bar.
        competes = of_holes is not None or of_thread > A
        area = calc(least_area, [area, of_thread]) if competes else of_thread
    if bar.slotted:
        of_slot = welded_area(bar, calc)
        area = of_slot if of_holes is None else calc(least_area, [area, of_slot])
    return NetSection(area, of_holes, of_thread, chain)


@stage(clause="EN 1993-1-1 6.2.2.2")
def welded_area(bar: Bar, calc: Calculation) -> float:
    """Net section."""
    A = gross_area(bar, calc)
    if bar.weld is None or bar.weld.slot is None:
        return A
    symbol = _symbol(bar, "slot")
    deduction = slot_deduction.giving(symbol.replace("A_net", "Delta_A"))
    return _net(calc, A, bar.section, [calc(deduction, bar.section.t_w, bar.weld.slot)], symbol)


def unfilled_area(bar: Bar, calc: Calculation) -> float | None:
    """The net area, if a thread, a slot or a wide hole leaves a gap that compression goes round."""
    if any(holes.are_open for holes in bar.holes):
        return net_section(bar, calc).area
    has_gaps = bar.bolts and (bar.bolts.slot or bolt_hole(bar, calc).oversized)
    if not (has_gaps or bar.slotted):
        return net_section(bar, calc).of_thread if bar.thread else None
    calc.rely_on_unconfirmed(Message("deducting slots and oversized holes in compression"))
    return net_section(bar, calc).area


def _symbol(bar: Bar, source: str) -> str:
    """`A_net`, unless there are several to tell apart."""
    sources = (bar.holes, bar.bolts, bar.A_net is not None, bar.thread, bar.slotted)
    return "A_net" if sum(map(bool, sources)) == 1 else f"A_net_{source}"


def _through_bolts(bar: Bar, calc: Calculation, bolts: Bolts, symbol: str) -> float:
    section, width = bar.section, bolt_hole(bar, calc).d_mean
    if bolts.slot and not bolts.slot.along:
        width = calc.named(bolts.slot.length, "l_slot", LENGTH)
    n, t = bolts.lines * bolts.flanges(section), bolts.pierced(section)
    if section.shape in HOLLOW:
        calc.remark(Message("Each line of bolts goes through two walls."))
        n, t = 2 * n, maximum(section.t_w, t / 2)
    if any(_in_another_part(bar, bolts, holes) for holes in bar.holes):
        calc.warn(_APART)
    removed = calc(straight_deduction.giving(symbol.replace("A_net", "Delta_A")), n, width, t)
    if removed >= section.area:
        calc.fail(_NO_AREA)
        raise Incomplete(_NO_AREA)
    return _net(calc, gross_area(bar, calc), section, [removed], symbol)


def _in_another_part(bar: Bar, bolts: Bolts, holes: Holes) -> bool:
    section = bar.section
    if section.shape == "angle":
        sign = -1 if bar.bolted_leg == "short" else 1
        return bar.bolted_leg is not None and any(sign * y < 0 for _, y in holes.at)
    if section.shape not in (*FLANGED, "plates", "other"):
        return False
    t = bolts.pierced(section)
    return holes.in_a_flange(section) or bool(abs(holes.pierced(section) - t) > 0.1 * t)


def _hole_deductions(bar: Bar, calc: Calculation) -> tuple[list[float], tuple[int, ...]]:
    deductions = []
    chain: tuple[int, ...] = ()
    for number, holes in enumerate(bar.holes, 1):
        suffix = f"_{number}" if len(bar.holes) > 1 else "_holes" if bar.bolts else ""
        d_0, source = holes.d_0, AS_GIVEN
        if holes.bolt:
            d_0, source = normal_diameter(calc, holes.bolt), as_normal(holes.bolt)
        d_0 = calc.given(f"d_0{suffix}", d_0, LENGTH, Message("Hole diameter"), source)
        if holes.across:
            if holes.thickness is None and bar.section.shape in FLANGED:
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
    points, t = holes.unfolded(section), holes.pierced(section)
    chain = worst_chain(points, d_0)
    on_chain: list[Hole] = [points[hole] for hole in chain]
    if len(chain) == 1:
        calc.remark(Message("No chain of holes removes more than one hole does."))
        return calc(straight_deduction.giving(symbol), 1, d_0, t * on_chain[0].t), chain
    calc.remark(
        Message("The worst chain runs through holes {holes}.", holes=[n + 1 for n in chain])
    )
    if section.shape == "angle" and holes.at[chain[0]][1] < 0 < holes.at[chain[-1]][1]:
        calc.remark(Message("Across the heel, p is the sum of the two gauges less the thickness."))
    links = list(pairwise(on_chain))
    s, p = [abs(b.x - a.x) for a, b in links], [b.y - a.y for a, b in links]
    if not holes.in_a_flange(section):
        return calc(staggered_deduction.giving(symbol), t, len(chain), d_0, s, p), chain
    calc.remark(Message("The channel is laid flat along the middle of its web and its flanges."))
    pierced, thinner = [t * hole.t for hole in on_chain], [t * min(a.t, b.t) for a, b in links]
    return calc(unfolded_deduction.giving(symbol), d_0, pierced, thinner, s, p), chain


def _net(calc: Calculation, A: float, section: Section, removed: list[float], symbol: str) -> float:
    if section.pieces == 1:
        A_net = calc(net_of_one_piece.giving(symbol), A, removed)
    else:
        A_net = calc(net_of_pieces.giving(symbol), A, section.pieces, removed)
    if A_net <= 0:
        raise refusal(_NO_AREA, Message("Check their size and number."), "holes")
    return A_net

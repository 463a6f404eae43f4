"""The net area (B4.3b)."""

from collections.abc import Sequence
from itertools import pairwise

from tirant.maths import maximum, minimum
from tirant.plugin import AREA, LENGTH, Area, Calculation, Length, Message, Ratio, formula, stage
from tirant_materials import AS_GIVEN, Bar, Bolts, Holes, NetSection, gross_area, worst_chain

from .ends import bolted_element
from .fasteners import standard_hole
from .parameters import hole_damage

_CLAUSE = "AISC 360-22 B4.3b"


@formula("d_n", clause=_CLAUSE)
def deducted_width(d_h: Length, hole_damage: Length) -> Length:
    """Width to deduct for a hole."""
    return d_h + hole_damage


@formula("Delta_A", clause=_CLAUSE)
def holes_across(n: Ratio, d_n: Length, t: Length) -> Area:
    """Area of the holes in one cross-section."""
    return n * d_n * t


@formula("Delta_A", clause=_CLAUSE)
def holes_on_chain(
    t: Length, n: Ratio, d_n: Length, s: Sequence[Length], g: Sequence[Length]
) -> Area:
    """Deduction along the worst chain of holes."""
    return t * (n * d_n - sum(along**2 / (4 * across) for along, across in zip(s, g, strict=True)))


@formula("Delta_A", clause=_CLAUSE)
def slot_area(t: Length, b_slot: Length) -> Area:
    """Area of the slot through two walls."""
    return 2 * t * b_slot


@formula("A_n", clause=_CLAUSE)
def net_area(A_g: Area, Delta_A: Sequence[Area]) -> Area:
    """Net area."""
    return A_g - sum(Delta_A)


@formula("A_n", clause=_CLAUSE)
def net_area_of_pieces(A_g: Area, n: Ratio, Delta_A: Sequence[Area]) -> Area:
    """Net area, each piece losing its holes."""
    return A_g - n * sum(Delta_A)


@formula("A_n")
def least_net_area(A_n: Sequence[Area]) -> Area:
    """Least net area."""
    return minimum(*A_n)


@stage(clause=_CLAUSE)
def bolt_holes(bar: Bar, calc: Calculation) -> tuple[float, float]:
    """Bolts."""
    bolts: Bolts = bar.bolts  # type: ignore[assignment]
    d_h = standard_hole(calc, bolts.size)
    if bolts.d0 is not None and bolts.d0 > d_h:
        d_h = calc.given("d_h", bolts.d0, LENGTH, Message("Hole diameter"), AS_GIVEN)
    return d_h, calc(deducted_width, d_h, calc[hole_damage])


@stage(clause=_CLAUSE)
def net_section(bar: Bar, calc: Calculation) -> NetSection:
    """Net section."""
    A_g, section = gross_area(bar, calc), bar.section
    deductions: dict[str, list[float]] = {}
    chain: tuple[int, ...] = ()
    for number, holes in enumerate(bar.holes, 1):
        suffix = f"_{number}" if len(bar.holes) > 1 or bar.bolts else ""
        deduction, chain = _of_holes(bar, calc, holes, suffix)
        deductions.setdefault("holes", []).append(deduction)
    if bar.bolts:
        element, (_, d_n) = bolted_element(bar, bar.bolts), bolt_holes(bar, calc)
        n = bar.bolts.lines * element.number
        deductions["bolts"] = [calc(holes_across, n, d_n, element.thickness)]
    if bar.weld and bar.weld.slot is not None:
        deductions["slot"] = [calc(slot_area, section.t_w, bar.weld.slot)]
    alone = len(deductions) + (bar.A_net is not None) == 1
    areas = []
    for source, removed in deductions.items():
        symbol = "A_n" if alone else f"A_n_{source}"
        if section.pieces == 1:
            areas.append(calc(net_area.giving(symbol), A_g, removed))
        else:
            areas.append(calc(net_area_of_pieces.giving(symbol), A_g, section.pieces, removed))
    if bar.A_net is not None:
        symbol, stated = "A_n" if alone else "A_n_given", minimum(bar.A_net, A_g)
        areas.append(calc.given(symbol, stated, AREA, Message("Net area"), AS_GIVEN))
    if not areas:
        return NetSection(calc.given("A_n", A_g, AREA, Message("Net area"), Message("no holes")))
    return NetSection(areas[0] if alone else calc(least_net_area, areas), chain=chain)


def _of_holes(
    bar: Bar, calc: Calculation, holes: Holes, suffix: str
) -> tuple[float, tuple[int, ...]]:
    section, symbol = bar.section, f"Delta_A{suffix}"
    if holes.bolt:
        d_h = standard_hole(calc, holes.bolt, f"d_h{suffix}")
    else:
        d_h = calc.given(f"d_h{suffix}", holes.d_0, LENGTH, Message("Hole diameter"), AS_GIVEN)
    d_n, t = (
        calc(deducted_width.giving(f"d_n{suffix}"), d_h, calc[hole_damage]),
        holes.pierced(section),
    )
    if holes.across:
        if holes.thickness is None and section.shape in ("I", "channel", "tee"):
            calc.warn(
                Message("The holes are taken to be in the web; for a flange give their thickness.")
            )
        return calc(holes_across.giving(symbol), holes.across, d_n, t), ()
    points = holes.unfolded(section)
    if holes.in_a_flange(section):
        calc.remark(Message("Every hole is taken through the thicker of the web and the flange."))
        t, points = maximum(t, section.t_f), tuple(point._replace(t=1.0) for point in points)
    chain = worst_chain(points, float(d_n))
    calc.remark(
        Message("The worst chain runs through holes {holes}.", holes=[n + 1 for n in chain])
    )
    if len(chain) == 1:
        return calc(holes_across.giving(symbol), 1, d_n, t), chain
    links = list(pairwise(points[hole] for hole in chain))
    s, g = [abs(b.x - a.x) for a, b in links], [b.y - a.y for a, b in links]
    return calc(holes_on_chain.giving(symbol), t, len(chain), d_n, s, g), chain

"""Bearing of the bolts on the member and on the gusset, EN 1993-1-8 Table 3.4 and 3.7."""

from collections.abc import Sequence
from contextlib import suppress
from typing import cast

from tirant.maths import maximum, minimum
from tirant.plugin import (
    ULS,
    Calculation,
    Force,
    Formula,
    Incomplete,
    InputError,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3 import end_force, gamma_M2_joint, hole_diameter
from tirant_en1993_1_8.bounds import BEST_CLASSES, for_bearing, is_undecided
from tirant_en1993_1_8.layouts import bolts_of, groups, layout, missing, shear_planes
from tirant_en1993_1_8.plies import Ply, gusset_ply, member_ply
from tirant_en1993_1_8.shear import bolt_steel, one_bolt_in_shear
from tirant_en1993_1_8.special_holes import bearing_factor
from tirant_materials import Bar

_TABLE = "EN 1993-1-8 Table 3.4"
_NEEDS = ("class", "e1", "e2", "p1", "p2")
_READS = tuple(f"bolts.{key}" for key in _NEEDS)


@formula("alpha_b_end", clause=_TABLE)
def end_bolt_factor(e_1: Length, d_0: Length, f_ub: Stress, f_u: Stress) -> Ratio:
    """Factor along the force, for an end bolt."""
    return minimum(e_1 / (3 * d_0), f_ub / f_u, 1)


@formula("alpha_b_inner", clause=_TABLE)
def inner_bolt_factor(p_1: Length, d_0: Length, f_ub: Stress, f_u: Stress) -> Ratio:
    """Factor along the force, for an inner bolt."""
    return minimum(p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1)


@formula("k_1", clause=_TABLE)
def edge_line_factor(e_2: Length, d_0: Length, k_1_max: Ratio) -> Ratio:
    """Factor across the force, for a line beside an edge."""
    return minimum(2.8 * e_2 / d_0 - 1.7, k_1_max)


@formula("k_1_mid", clause=_TABLE)
def inner_line_factor(p_2: Length, d_0: Length) -> Ratio:
    """Factor across the force, between lines."""
    return minimum(1.4 * p_2 / d_0 - 1.7, 2.5)


@formula("k_1", clause=_TABLE)
def single_line_factor(e_2: Length, d_0: Length) -> Ratio:
    """Factor across the force, for one line."""
    return minimum(2.8 * e_2 / d_0 - 1.7, 2.5)


@formula("F_b_Rd", clause=_TABLE)
def bearing_resistance(
    k_1: Ratio, alpha_b: Ratio, f_u: Stress, d: Length, t: Length, gamma_M2: Ratio
) -> Force:
    """Bearing resistance of one bolt."""
    return k_1 * alpha_b * f_u * d * t / gamma_M2


@formula("F_b_Rd", clause="EN 1993-1-8 3.6.1(10)")
def single_lap_resistance(
    k_1: Ratio, alpha_b: Ratio, f_u: Stress, d: Length, t: Length, gamma_M2: Ratio
) -> Force:
    """Bearing resistance of one bolt, in a single lap with one row."""
    return minimum(k_1 * alpha_b, 1.5) * f_u * d * t / gamma_M2


@formula("F_b_Rd", clause=_TABLE)
def oversized_resistance(k_oversized: Ratio, F_b_Rd_0: Force) -> Force:
    """Bearing resistance of one bolt in an oversized hole."""
    return k_oversized * F_b_Rd_0


@formula("F_b_Rd", clause=_TABLE)
def slotted_resistance(k_slot: Ratio, F_b_Rd_0: Force) -> Force:
    """Bearing resistance of one bolt in a slot."""
    return k_slot * F_b_Rd_0


@formula("t_b", clause=_TABLE, unconfirmed=True)
def countersunk_thickness(t: Length, h_cs: Length) -> Length:
    """Thickness that bears on a countersunk bolt."""
    return t - h_cs / 2


@formula("F_b_Rd")
def weakest_bolt(F_b_Rd: Sequence[Force]) -> Force:
    """Least bearing resistance of a bolt."""
    return minimum(*F_b_Rd)


@formula("N_bear_Rd", clause="EN 1993-1-8 3.7")
def summed_bearing(m: Sequence[Ratio], F_b_Rd: Sequence[Force]) -> Force:
    """Bearing resistance of the joint: no bolt shears first, so the m of each sort add up."""
    return sum(number * resistance for number, resistance in zip(m, F_b_Rd, strict=True))


@formula("N_bear_Rd", clause="EN 1993-1-8 3.7")
def equal_bearing(n: Ratio, F_b_Rd: Force) -> Force:
    """Bearing resistance of the joint: each bolt counts as the weakest."""
    return n * F_b_Rd


@check("en1993_1_8.bearing", Bar, clause=_TABLE, reads=_READS)
def bearing(bar: Bar, calc: Calculation) -> None:
    """Bearing on the member."""
    if bar.bolts is not None:
        _verify(bar, calc, in_gusset=False)


@check("en1993_1_8.gusset-bearing", Bar, clause=_TABLE, reads=(*_READS, "bolts.gusset"))
def gusset_bearing(bar: Bar, calc: Calculation) -> None:
    """Bearing on the gusset."""
    if bar.bolts is None:
        return
    if bar.bolts.gusset and all(check.id != "gusset-yield" for check in calc.ruleset.checks):
        calc.warn(Message("The gusset's own section and stability are not covered."))
    _verify(bar, calc, in_gusset=True)


def _verify(bar: Bar, calc: Calculation, *, in_gusset: bool) -> None:
    if needs := missing(bolts_of(bar), *_NEEDS, in_gusset=in_gusset):
        calc.not_checked(*needs, at_best=_hopeless(bar, calc, needs, in_gusset=in_gusset))
        return
    F_v_Rd, planes = one_bolt_in_shear(bar, calc), shear_planes(bar) if in_gusset else 1
    ply = _bearing_ply(bar, calc, in_gusset=in_gusset)
    numbers, resistances = zip(*_each_position(bar, calc, ply), strict=True)
    symbol = f"N_bear_Rd{ply.suffix}"
    if len(resistances) == 1:
        resistance = calc(equal_bearing.giving(symbol), sum(numbers), resistances[0])
        calc.verify(end_force(bar, calc), resistance)
        return
    weakest = calc(weakest_bolt.giving(f"F_b_Rd{ply.suffix}"), resistances)

    def each_as_the_weakest() -> float:
        calc.remark(Message("A bolt shears before it reaches its bearing resistance."))
        return calc(equal_bearing.giving(symbol), sum(numbers), weakest)

    def each_its_own() -> float:
        # Very near an edge k₁ is negative, and the other bolts must not hide that.
        if weakest > 0:
            return calc(summed_bearing.giving(symbol), numbers, resistances)
        return calc(equal_bearing.giving(symbol), sum(numbers), weakest)

    shears_first = maximum(*resistances) > planes * F_v_Rd
    resistance = calc.either(shears_first, each_as_the_weakest, each_its_own)
    calc.verify(end_force(bar, calc), resistance)


def _hopeless(
    bar: Bar, calc: Calculation, needs: list[str], *, in_gusset: bool
) -> dict[str, object] | list[dict[str, object]] | None:
    """The best values for what is missing, if no values at all would carry the force.

    Ample distances are not always the best: by 3.7, a group is stronger while no bolt shears first.
    """
    if "bolts.gusset" in needs or not calc.has(ULS) or not is_undecided(calc):
        return None
    if needs == ["bolts.class"]:
        return [{"bolts.class": name} for name in BEST_CLASSES]
    best = for_bearing(bar, needs, in_gusset=in_gusset)
    aside = calc.aside(best)
    ideal = cast(Bar, aside.member)
    with suppress(Incomplete, InputError):
        positions = _each_position(ideal, aside, _bearing_ply(ideal, aside, in_gusset=in_gusset))
        shears = one_bolt_in_shear(ideal, aside) * (shear_planes(bar) if in_gusset else 1)
        added = sum(number * minimum(F_b_Rd, shears) for number, F_b_Rd in positions)
        numbers, resistances = zip(*positions, strict=True)
        if end_force(ideal, aside) > maximum(added, sum(numbers) * minimum(*resistances)):
            return best
    return None


def _bearing_ply(bar: Bar, calc: Calculation, *, in_gusset: bool) -> Ply:
    if in_gusset:
        return gusset_ply(bar, calc)
    ply, depth = member_ply(bar, calc), bolts_of(bar).countersunk
    return ply if depth is None else ply._replace(t=calc(countersunk_thickness, ply.t, depth))


def _each_position(bar: Bar, calc: Calculation, ply: Ply) -> list[tuple[int, float]]:
    """The number of bolts, and the resistance of one, at each position in the group."""
    bolts, d_0, f_ub, g = bolts_of(bar), hole_diameter(bar, calc), bolt_steel(bar, calc), ply.suffix
    at, k_hole = layout(bar, calc), bearing_factor(bar, calc)
    plies = groups(bar) * (1 if g else bar.section.pieces)
    rows = {
        "_end": (1, calc(end_bolt_factor.giving(f"alpha_b_end{g}"), ply.e_1, d_0, f_ub, ply.f_u))
    }
    if at.p_1 is not None:
        alpha_b = calc(inner_bolt_factor.giving(f"alpha_b_inner{g}"), at.p_1, d_0, f_ub, ply.f_u)
        rows["_inner"] = (bolts.count - 1, alpha_b)
    if at.p_2 is not None:
        k_1_mid = calc(inner_line_factor.giving(f"k_1_mid{g}"), at.p_2, d_0)
        lines = {"": (2, calc(edge_line_factor.giving(f"k_1{g}"), ply.e_2, d_0, k_1_mid))}
        if bolts.lines > 2:
            lines["_mid"] = (bolts.lines - 2, k_1_mid)
    else:
        lines = {"": (1, calc(single_line_factor.giving(f"k_1{g}"), ply.e_2, d_0))}
    one = (
        single_lap_resistance if bolts.count == 1 and shear_planes(bar) == 1 else bearing_resistance
    )
    positions = []
    for row, (in_line, alpha_b) in rows.items():
        for line, (across, k_1) in lines.items():
            symbol = f"F_b_Rd{row}{line}{g}" if len(rows) * len(lines) > 1 else f"F_b_Rd{g}"
            normal = one.giving(symbol if k_hole is None else f"{symbol}_0")
            F_b_Rd = calc(normal, k_1, alpha_b, ply.f_u, bolts.size.d, ply.t, calc[gamma_M2_joint])
            if k_hole is not None:
                reduced: Formula[...] = slotted_resistance if bolts.slot else oversized_resistance
                F_b_Rd = calc(reduced.giving(symbol), k_hole, F_b_Rd)
            positions.append((plies * in_line * across, F_b_Rd))
    return positions

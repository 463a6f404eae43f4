"""Bearing of the bolts on the member and on the gusset, EN 1993-1-8 Table 3.4 and 3.7."""

from collections.abc import Sequence

from tirant.maths import maximum, minimum
from tirant.plugin import ULS, Calculation, Force, Length, Message, Ratio, Stress, check, formula
from tirant_ec3 import gamma_M2_joint, hole_diameter
from tirant_en1993_1_8.parameters import k_oversized
from tirant_en1993_1_8.plies import Ply, bolts_of, gusset_ply, member_ply, missing, shear_planes
from tirant_en1993_1_8.shear import bolt_steel, one_bolt_in_shear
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
    if bar.bolts is None:
        return
    if needs := missing(bar.bolts, *_NEEDS):
        calc.not_checked(*needs)
    else:
        _verify(bar, calc, member_ply(bar, calc), plies=bar.section.pieces, planes=1)


@check("en1993_1_8.gusset-bearing", Bar, clause=_TABLE, reads=(*_READS, "bolts.gusset"))
def gusset_bearing(bar: Bar, calc: Calculation) -> None:
    """Bearing on the gusset."""
    if bar.bolts is None:
        return
    if bar.bolts.gusset:
        calc.warn(Message("The gusset's own section and stability are not covered."))
    if needs := missing(bar.bolts, *_NEEDS, in_gusset=True):
        calc.not_checked(*needs)
    else:
        _verify(bar, calc, gusset_ply(bar, calc), plies=1, planes=shear_planes(bar))


def _verify(bar: Bar, calc: Calculation, ply: Ply, *, plies: int, planes: int) -> None:
    """`plies` such plates share the force, and each is loaded through `planes` shear planes."""
    F_v_Rd = one_bolt_in_shear(bar, calc)
    numbers, resistances = zip(*_each_position(bar, calc, ply), strict=True)
    numbers = tuple(plies * number for number in numbers)
    weakest, adds_up = resistances[0], False
    if len(resistances) > 1:
        weakest = calc(weakest_bolt.giving(f"F_b_Rd{ply.suffix}"), resistances)
        if maximum(*resistances) > planes * F_v_Rd:
            calc.remark(Message("A bolt shears before it reaches its bearing resistance."))
        else:
            # Very near an edge k₁ is negative, and the other bolts must not hide that.
            adds_up = weakest > 0
    symbol = f"N_bear_Rd{ply.suffix}"
    if adds_up:
        resistance = calc(summed_bearing.giving(symbol), numbers, resistances)
    else:
        resistance = calc(equal_bearing.giving(symbol), sum(numbers), weakest)
    calc.verify(calc.largest_force(ULS), resistance)


def _each_position(bar: Bar, calc: Calculation, ply: Ply) -> list[tuple[int, float]]:
    """The number of bolts, and the resistance of one, at each position in the group."""
    bolts, d_0, f_ub, g = bolts_of(bar), hole_diameter(bar, calc), bolt_steel(bar, calc), ply.suffix
    rows = {
        "_end": (1, calc(end_bolt_factor.giving(f"alpha_b_end{g}"), ply.e_1, d_0, f_ub, ply.f_u))
    }
    if bolts.count > 1 and bolts.p1 is not None:
        alpha_b = calc(inner_bolt_factor.giving(f"alpha_b_inner{g}"), bolts.p1, d_0, f_ub, ply.f_u)
        rows["_inner"] = (bolts.count - 1, alpha_b)
    if bolts.lines > 1 and bolts.p2 is not None:
        k_1_mid = calc(inner_line_factor.giving(f"k_1_mid{g}"), bolts.p2, d_0)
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
            normal = one.giving(f"{symbol}_0" if bolts.oversized else symbol)
            F_b_Rd = calc(normal, k_1, alpha_b, ply.f_u, bolts.size.d, ply.t, calc[gamma_M2_joint])
            if bolts.oversized:
                F_b_Rd = calc(oversized_resistance.giving(symbol), calc[k_oversized], F_b_Rd)
            positions.append((in_line * across, F_b_Rd))
    return positions

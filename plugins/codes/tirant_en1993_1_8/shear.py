"""Bolts in shear, EN 1993-1-8 Table 3.4 and 3.8."""

from collections.abc import Iterator

from tirant.maths import maximum, minimum
from tirant.plugin import (
    Area,
    Calculation,
    Force,
    Formula,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_ec3 import end_force, gamma_M2_joint, ruleset_or
from tirant_en1993_1_8.bounds import BEST_CLASSES
from tirant_en1993_1_8.layouts import bolt_count, bolts_of, shear_planes
from tirant_en1993_1_8.parameters import alpha_v_ductile, alpha_v_hard, alpha_v_shank, k_loose, k_p1
from tirant_en1993_1_8.special_holes import bears_as_oversized, is_loose_and_small
from tirant_materials import Bar, Bolts, bolt_strength, circle_area, thread_area

_TABLE = "EN 1993-1-8 Table 3.4"
_DUCTILE_CLASSES = ("4.6", "5.6", "8.8")
_FULL_STRENGTH_IF_LOOSE = ("4.6", "5.6")
_LEAST_OF_A_LONG_JOINT = 0.75
_LOOSE = 0.85
"""k_loose, for a ruleset that does not set it."""

CLASS_NOT_COVERED = Message("Class 12.9 is not in EN 1993-1-8 Table 3.1.")
_SLIDES = Message(
    "In slots along the force the bolts slide before they bear: the joint must be of category C."
)


@formula("F_v_Rd", clause=_TABLE)
def shear_resistance(alpha_v: Ratio, f_ub: Stress, A: Area, gamma_M2: Ratio) -> Force:
    """Shear resistance of one bolt in one plane."""
    return alpha_v * f_ub * A / gamma_M2


@formula("L_j", clause="EN 1993-1-8 3.8")
def joint_length(n_1: Ratio, p_1: Length) -> Length:
    """Distance between the end bolts."""
    return (n_1 - 1) * p_1


@formula("beta_Lf", clause="EN 1993-1-8 3.8")
def long_joint_factor(L_j: Length, d: Length) -> Ratio:
    """Reduction for a joint longer than 15 d."""
    return maximum(_LEAST_OF_A_LONG_JOINT, 1 - (L_j - 15 * d) / (200 * d))


@formula("F_v_Rd", clause="EN 1993-1-8 3.8")
def long_joint_resistance(beta_Lf: Ratio, F_v_Rd_0: Force) -> Force:
    """Shear resistance of one bolt in a long joint."""
    return beta_Lf * F_v_Rd_0


@formula("beta_p", clause="EN 1993-1-8 (3.3)")
def packing_factor(d: Length, t_p: Length) -> Ratio:
    """Reduction for packings."""
    return minimum(1, 9 * d / (8 * d + 3 * t_p))


@formula("F_v_Rd", clause="EN 1993-1-8 3.6.1")
def reduced_shear_resistance(k: Ratio, F_v_Rd_0: Force) -> Force:
    """Reduced shear resistance of one bolt."""
    return k * F_v_Rd_0


@formula("N_v_Rd", clause="EN 1993-1-8 3.7")
def group_shear_resistance(n_b: Ratio, n_s: Ratio, F_v_Rd: Force) -> Force:
    """Shear resistance of all the bolts, in all their planes."""
    return n_b * n_s * F_v_Rd


@stage()
def bolt_steel(bar: Bar, calc: Calculation) -> float:
    """Bolts."""
    return bolt_strength(calc, bolts_of(bar).class_ or "", "f_ub")


@stage()
def bolt_area(bar: Bar, calc: Calculation) -> float:
    """Bolts."""
    return thread_area(calc, bolts_of(bar).size, "_bolt" if bar.thread else "")


@stage(clause=_TABLE)
def one_bolt_in_shear(bar: Bar, calc: Calculation) -> float:
    """One bolt in shear."""
    bolts, f_ub = bolts_of(bar), bolt_steel(bar, calc)
    d = bolts.size.d
    if bolts.threaded:
        A = bolt_area(bar, calc)
        alpha_v = calc[alpha_v_ductile if bolts.class_ in _DUCTILE_CLASSES else alpha_v_hard]
    else:
        A, alpha_v = calc(circle_area.giving("A_shank"), d), calc[alpha_v_shank]
    reductions = list(_reductions(bar, calc, bolts))
    symbols = [*(f"F_v_Rd_{step}" for step in range(len(reductions))), "F_v_Rd"]
    F_v_Rd = calc(shear_resistance.giving(symbols[0]), alpha_v, f_ub, A, calc[gamma_M2_joint])
    for (reduced, factor), symbol in zip(reductions, symbols[1:], strict=True):
        F_v_Rd = calc(reduced.giving(symbol), factor, F_v_Rd)
    return F_v_Rd


def _reductions(bar: Bar, calc: Calculation, bolts: Bolts) -> Iterator[tuple[Formula[...], float]]:
    """Each factor on the shear resistance, with the formula that applies it."""
    if is_loose_and_small(bar, calc) and bolts.class_ not in _FULL_STRENGTH_IF_LOOSE:
        yield reduced_shear_resistance, ruleset_or(calc, k_loose, _LOOSE)
    if bolts.packing is not None:
        yield reduced_shear_resistance, calc(packing_factor, bolts.size.d, bolts.packing)
    if bolts.count > 1 and bolts.p1 is not None:
        L_j = calc(joint_length, bolts.count, bolts.p1)
        if long_joint_factor(L_j, bolts.size.d) < 1:
            yield long_joint_resistance, calc(long_joint_factor, L_j, bolts.size.d)


@check(
    "en1993_1_8.bolt-shear",
    Bar,
    clause=_TABLE,
    reads=("bolts.class", "bolts.p1", "bolts.shear_planes", "bolts.threaded", "bolts.packing"),
)
def bolt_shear(bar: Bar, calc: Calculation) -> None:
    """Shear of the bolts."""
    bolts = bar.bolts
    if bolts is None:
        return
    if bolts.class_ == "12.9":
        calc.incomplete(CLASS_NOT_COVERED)
    if bolts.category == "C":
        one_bolt_in_shear(bar, calc)
        calc.leave_to("en1993_1_8.slip")
        return
    if bolts.slot and bolts.slot.along:
        calc.incomplete(_SLIDES)
    if bears_as_oversized(bar, calc):
        calc.warn(
            Message("Table 3.4 gives the shear of bolts in normal holes, not oversized ones.")
        )
    if bolts.class_ is None:
        calc.not_checked("bolts.class", at_best=[{"bolts.class": name} for name in BEST_CLASSES])
    else:
        F_v_Rd = one_bolt_in_shear(bar, calc)
        N_v_Rd = calc(group_shear_resistance, bolt_count(bar), shear_planes(bar), F_v_Rd)
        N = end_force(bar, calc)
        calc.verify(N, N_v_Rd)
        if bolts.count > 1 and bolts.p1 is None and _LEAST_OF_A_LONG_JOINT * N_v_Rd < N:
            _without_pitch(bolts, calc)


def _without_pitch(bolts: Bolts, calc: Calculation) -> None:
    """A joint of unknown length may be long; with enough bolts, it is long at any pitch allowed."""
    shortest = joint_length(bolts.count, calc[k_p1] * bolts.d_0)
    if long_joint_factor(shortest, bolts.size.d) < 1:
        calc.incomplete(Message("The joint is long, which weakens its bolts: give bolts.p1."))
    else:
        calc.not_checked("bolts.p1", id="long-joint")

"""Bolts in shear, EN 1993-1-8 Table 3.4 and 3.8."""

from tirant.maths import maximum
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_ec3 import gamma_M2_joint
from tirant_en1993_1_8.parameters import alpha_v_ductile, alpha_v_hard, alpha_v_shank, k_p1
from tirant_en1993_1_8.plies import bolts_of, shear_planes
from tirant_materials import Bar, Bolts, bolt_strength, circle_area, thread_area

_TABLE = "EN 1993-1-8 Table 3.4"
_DUCTILE_CLASSES = ("4.6", "5.6", "8.8")
_LEAST_OF_A_LONG_JOINT = 0.75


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
    if bolts.count > 1 and bolts.p1 is not None:
        L_j = calc(joint_length, bolts.count, bolts.p1)
        if long_joint_factor(L_j, d) < 1:
            unreduced = calc(
                shear_resistance.giving("F_v_Rd_0"), alpha_v, f_ub, A, calc[gamma_M2_joint]
            )
            return calc(long_joint_resistance, calc(long_joint_factor, L_j, d), unreduced)
    return calc(shear_resistance, alpha_v, f_ub, A, calc[gamma_M2_joint])


@check(
    "en1993_1_8.bolt-shear",
    Bar,
    clause=_TABLE,
    reads=("bolts.class", "bolts.p1", "bolts.shear_planes", "bolts.threaded"),
)
def bolt_shear(bar: Bar, calc: Calculation) -> None:
    """Shear of the bolts."""
    bolts = bar.bolts
    if bolts is None:
        return
    if bolts.category == "C":
        one_bolt_in_shear(bar, calc)
        calc.leave_to("en1993_1_8.slip")
    elif bolts.class_ is None:
        calc.not_checked("bolts.class")
    else:
        F_v_Rd = one_bolt_in_shear(bar, calc)
        N_v_Rd = calc(group_shear_resistance, bolts.count * bolts.lines, shear_planes(bar), F_v_Rd)
        N = calc.largest_force(ULS)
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

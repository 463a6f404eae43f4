"""Lateral-torsional buckling, EN 1993-1-1 6.3.2."""

from collections.abc import Sequence
from typing import Any

from tirant.maths import minimum, pi, sqrt
from tirant.plugin import (
    MOMENT,
    RATIO,
    Area,
    Calculation,
    Force,
    Incomplete,
    Inertia,
    Length,
    Message,
    Moment,
    Ratio,
    SectionModulus,
    Stress,
    Warping,
    formula,
)
from tirant_ec3.bending.classes import modulus
from tirant_ec3.bending.diagrams import load_height, moment_gradient
from tirant_ec3.bending.forces import axial, is_slack, moment
from tirant_ec3.bending.search import NOT_RATED, Search
from tirant_ec3.bending.trials import Trial, nothing, remembered, whole
from tirant_ec3.curves import buckling_coefficient, reduction
from tirant_ec3.parameters import (
    beta_LT,
    gamma_M1,
    imperfection,
    lambda_LT_0,
    lateral_curve,
    ltb_method,
    shear_modulus,
)
from tirant_ec3.steel import steel_modulus
from tirant_ec3.torsional import twisting_length
from tirant_materials import AS_GIVEN, Bar, torsion_constant, warping_constant

_ROLLED = "EN 1993-1-1 6.3.2.3"


@formula("z_g")
def effective_height(C_2: Ratio, h: Length) -> Length:
    """Effective height of a load on the top flange."""
    return C_2 * h / 2


@formula("N_cr_LT")
def lateral_euler_force(E: Stress, I_z: Inertia, L_LT: Length) -> Force:
    """Euler force between the lateral restraints."""
    return pi**2 * E * I_z / L_LT**2


@formula("M_cr")
def critical_moment(
    C_1: Ratio, P: Force, I_w: Warping, I_z: Inertia, G: Stress, I_t: Inertia, z_g: Length
) -> Moment:
    """Elastic critical moment."""
    return C_1 * P * (sqrt(I_w / I_z + G * I_t / P + z_g**2) - z_g)


@formula("lambda_bar_LT", clause="EN 1993-1-1 6.3.2.2")
def lateral_slenderness(W_y: SectionModulus, f_y: Stress, M_cr: Moment) -> Ratio:
    """Relative slenderness in bending."""
    return sqrt(W_y * f_y / M_cr)


@formula("Phi_LT", clause=_ROLLED)
def rolled_coefficient(alpha: Ratio, lambda_bar: Ratio, lambda_0: Ratio, beta: Ratio) -> Ratio:
    """Coefficient of the buckling curve."""
    return 0.5 * (1 + alpha * (lambda_bar - lambda_0) + beta * lambda_bar**2)


@formula("chi_LT", clause=_ROLLED)
def rolled_reduction(Phi: Ratio, lambda_bar: Ratio, beta: Ratio) -> Ratio:
    """Reduction for lateral buckling."""
    return minimum(1, 1 / lambda_bar**2, 1 / (Phi + sqrt(Phi**2 - beta * lambda_bar**2)))


@formula("M_b_Rd", clause="EN 1993-1-1 (6.55)")
def lateral_resistance(chi_LT: Ratio, W_y: SectionModulus, f_y: Stress, gamma_M1: Ratio) -> Moment:
    """Resistance to lateral buckling."""
    return chi_LT * W_y * f_y / gamma_M1


@formula("m_y")
def lateral_share(M_y_Ed: Moment, M_b_Rd: Moment) -> Ratio:
    """Share of the resistance that the moment takes."""
    return M_y_Ed / M_b_Rd


@formula("m_y")
def member_share(M_Ed: Moment, W: SectionModulus, f_y: Stress, gamma_M1: Ratio) -> Ratio:
    """Share of the resistance that the moment takes."""
    return M_Ed / (W * f_y / gamma_M1)


@formula("n_LT")
def braced_share(N: Force, A: Area, f_y: Stress, gamma_M1: Ratio) -> Ratio:
    """Share of the resistance that the axial force takes."""
    return N / (A * f_y / gamma_M1)


@formula("ratio_LT", unconfirmed=True)
def lateral_sum(shares: Sequence[Ratio]) -> Ratio:
    """Lateral buckling with the other forces."""
    return sum(shares)


def verify_lateral_buckling(bar: Bar, calc: Calculation) -> None:
    """Lateral-torsional buckling."""
    search = Search.of(bar, calc)
    if not _may_tip(bar) or not search.any(lambda t: moment(t, "y") > 0):
        return
    if not search.any(_tips):
        calc.remark(Message("The tension leaves no fibre compressed, so nothing buckles."))
    elif bar.laterally_restrained:
        calc.remark(Message("The compressed flange is stated to be held all along."))
    elif trial := search.write(_rated):
        if _has_company(trial):
            calc.verify(_ratio(trial), 1)
        else:
            calc.verify(moment(trial, "y"), _resistance(trial))


@remembered
def lateral_reduction(t: Trial) -> float:
    """χ_LT, which is 1 wherever the check does not apply."""
    if not _may_tip(t.bar) or t.bar.laterally_restrained:
        return 1.0
    return t.choose(_tips(t), lambda: _reduction(t), whole)


@remembered
def moment_share(t: Trial, axis: str) -> float:
    """The moment over the member's resistance to it alone."""
    M = moment(t, axis)

    def plain() -> float:
        return t.about(axis, member_share, M, modulus(t, axis), t.basis.f_y, t[gamma_M1])

    def about_y() -> float:
        reduced = lateral_reduction(t) < 1
        return t.choose(reduced, lambda: t(lateral_share, M, _resistance(t)), plain)

    return t.choose(M > 0, about_y if axis == "y" else plain, nothing)


def _may_tip(bar: Bar) -> bool:
    s = bar.section
    is_deep_box = s.shape == "box" and (bar.M_cr is not None or bool(s.h > s.b))
    return s.pieces == 1 and (s.shape == "I" or is_deep_box)


def _tips(t: Trial) -> Any:
    return (moment(t, "y") > 0) & is_slack(t)


def _rated(t: Trial) -> float:
    def applied() -> float:
        alone = moment(t, "y") / _resistance(t)
        return t.choose(_has_company(t), lambda: _ratio(t), lambda: alone)

    return t.choose(_tips(t), applied, lambda: NOT_RATED)


def _has_company(t: Trial) -> Any:
    """Whether other forces add to lateral buckling, and `buckling-bending` leaves them out."""
    others = moment(t, "z") > 0
    others = others | (t.acting.N < 0) if t.bar.braced else others & (t.acting.N >= 0)
    return others & (lateral_reduction(t) < 1)


@remembered
def _ratio(t: Trial) -> float:
    def pressed() -> float:
        return t(braced_share, axial(t), t.basis.A_c, t.basis.f_y, t[gamma_M1])

    shares = [
        moment_share(t, "y"),
        moment_share(t, "z"),
        t.choose(t.acting.N < 0, pressed, nothing),
    ]
    return t(lateral_sum, [share for share in shares if not t.is_written or share])


@remembered
def _resistance(t: Trial) -> float:
    return t(lateral_resistance, lateral_reduction(t), modulus(t, "y"), t.basis.f_y, t[gamma_M1])


def _reduction(t: Trial) -> float:
    s = t.bar.section
    W_y = modulus(t, "y")
    slender = t(lateral_slenderness, W_y, t.basis.f_y, _critical_moment(t))
    method = t[ltb_method] if s.shape == "I" else "general"

    def stocky() -> float:
        source = Message("λ̄_LT ≤ {limit}", limit=t[lambda_LT_0])
        return t.given("chi_LT", 1.0, RATIO, Message("Reduction for lateral buckling"), source)

    def reduced() -> float:
        row = "box" if s.shape == "box" else f"{method}_{'deep' if s.h > 2 * s.b else 'wide'}"
        alpha = t[imperfection[t[lateral_curve[row]]]]
        if method == "general":
            Phi = t.named("Phi_LT", buckling_coefficient, alpha, slender)
            return t.named("chi_LT", reduction, Phi, slender)
        Phi = t(rolled_coefficient, alpha, slender, t[lambda_LT_0], t[beta_LT])
        return t(rolled_reduction, Phi, slender, t[beta_LT])

    return t.choose(slender <= t[lambda_LT_0], stocky, reduced)


def _critical_moment(t: Trial) -> float:
    bar, s = t.bar, t.bar.section
    if bar.M_cr is not None:
        return t.given("M_cr", bar.M_cr, MOMENT, Message("Elastic critical moment"), AS_GIVEN)
    L = twisting_length(bar, t)
    if L is None or s.I_z is None:
        raise Incomplete(
            Message(
                "Lateral buckling needs length or lateral_length, or laterally_restrained = true."
            )
        )
    I_t, I_w = t.constant(torsion_constant), t.constant(warping_constant)
    C_1 = moment_gradient(t)
    z_g = t(effective_height, load_height(t), s.h) if bar.load_level == "top" else 0.0
    P = t(lateral_euler_force, steel_modulus(bar, t.calc), s.I_z, L)
    return t(critical_moment, C_1, P, I_w, s.I_z, t[shear_modulus], I_t, z_g)

"""A member in compression and bending, EN 1993-1-1 6.3.3 and Annex B."""

from collections.abc import Callable

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    Area,
    Calculation,
    Force,
    Incomplete,
    Message,
    Ratio,
    Stress,
    formula,
)
from tirant_ec3.bending.classes import section_class
from tirant_ec3.bending.diagrams import equivalent_moment
from tirant_ec3.bending.forces import axial, is_bent, moment
from tirant_ec3.bending.lateral import lateral_reduction, moment_share
from tirant_ec3.bending.scope import has_modulus
from tirant_ec3.bending.search import NOT_RATED, Search
from tirant_ec3.bending.trials import Trial, nothing, remembered
from tirant_ec3.parameters import gamma_M1
from tirant_materials import Bar

_B1, _B2 = "EN 1993-1-1 Table B.1", "EN 1993-1-1 Table B.2"


@formula("n_y", clause="EN 1993-1-1 6.3.3(4)")
def buckling_share(N: Force, chi: Ratio, A: Area, f_y: Stress, gamma_M1: Ratio) -> Ratio:
    """Share of the resistance that the axial force takes."""
    return N / (chi * A * f_y / gamma_M1)


@formula("k_yy", clause=_B1)
def plastic_factor(C_m: Ratio, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor."""
    return C_m * (1 + minimum(lambda_bar - 0.2, 0.8) * n)


@formula("k_zz", clause=_B1)
def plastic_weak_factor(C_m: Ratio, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor."""
    return C_m * (1 + minimum(2 * lambda_bar - 0.6, 1.4) * n)


@formula("k_yy", clause=_B1)
def elastic_factor(C_m: Ratio, lambda_bar: Ratio, n: Ratio) -> Ratio:
    """Interaction factor."""
    return C_m * (1 + 0.6 * minimum(lambda_bar, 1) * n)


@formula("k_yz", clause=_B1)
def plastic_cross_factor(k: Ratio) -> Ratio:
    """Interaction factor."""
    return 0.6 * k


@formula("k_yz", clause=_B1)
def elastic_cross_factor(k_zz: Ratio) -> Ratio:
    """Interaction factor."""
    return k_zz


@formula("k_zy", clause=_B1)
def elastic_stiff_factor(k_yy: Ratio) -> Ratio:
    """Interaction factor."""
    return 0.8 * k_yy


@formula("k_zy", clause=_B2)
def plastic_twist_factor(lambda_bar_z: Ratio, n_z: Ratio, C_mLT: Ratio) -> Ratio:
    """Interaction factor."""
    k = 1 - 0.1 * minimum(lambda_bar_z, 1) * n_z / (C_mLT - 0.25)
    return where(lambda_bar_z < 0.4, minimum(k, 0.6 + lambda_bar_z), k)


@formula("k_zy", clause=_B2)
def elastic_twist_factor(lambda_bar_z: Ratio, n_z: Ratio, C_mLT: Ratio) -> Ratio:
    """Interaction factor."""
    return 1 - 0.05 * minimum(lambda_bar_z, 1) * n_z / (C_mLT - 0.25)


@formula("ratio_y", clause="EN 1993-1-1 (6.61), (6.62)")
def interaction(n: Ratio, k_y: Ratio, m_y: Ratio, k_z: Ratio, m_z: Ratio) -> Ratio:
    """Buckling with bending."""
    return n + k_y * m_y + k_z * m_z


@formula("ratio_y", clause="EN 1993-1-1 (6.61), (6.62)")
def uniaxial_interaction(n: Ratio, k: Ratio, m: Ratio) -> Ratio:
    """Buckling with bending."""
    return n + k * m


def verify_member(bar: Bar, calc: Calculation) -> None:
    """Buckling with bending."""
    search, s = Search.of(bar, calc), bar.section
    if bar.braced:
        return
    # Of the other sections, `bending` says that they are not covered.
    if s.pieces > 1 or s.shape in ("angle", "channel") or not has_modulus(bar):
        return
    if trial := search.write(_rated):
        for axis in "yz":
            calc.verify(_ratio(trial, axis), 1)


def _rated(t: Trial) -> float:
    applies = (t.acting.N < 0) & is_bent(t)
    return t.choose(applies, lambda: maximum(_ratio(t, "y"), _ratio(t, "z")), lambda: NOT_RATED)


@remembered
def _ratio(t: Trial, axis: str) -> float:
    def factor(of: str) -> float:
        k = _direct(t, axis) if of == axis else _k_yz(t) if axis == "y" else _k_zy(t)
        # Far beyond buckling a factor turns negative, and a moment must never help.
        return t.choose(k > 0, lambda: k, nothing)

    def one(of: str) -> Callable[[], float]:
        return lambda: t.about(axis, uniaxial_interaction, n, factor(of), moment_share(t, of))

    def both() -> float:
        m_y, m_z = moment_share(t, "y"), moment_share(t, "z")
        return t.about(axis, interaction, n, factor("y"), m_y, factor("z"), m_z)

    section_class(t)
    n = _axial_share(t, axis)
    return t.choose(
        moment(t, "z") > 0, lambda: t.choose(moment(t, "y") > 0, both, one("z")), one("y")
    )


@remembered
def _axial_share(t: Trial, axis: str) -> float:
    chi = _of_buckling(t, f"chi_{axis}")
    if axis == "z" and t.bar.section.shape == "I":
        chi_T, chi_z = _of_buckling(t, "chi_T"), chi
        chi = t.choose(chi_T < chi_z, lambda: chi_T, lambda: chi_z)
    return t.about(axis, buckling_share, axial(t), chi, t.basis.A_c, t.basis.f_y, t[gamma_M1])


@remembered
def _direct(t: Trial, axis: str) -> float:
    """k_yy or k_zz."""
    given = equivalent_moment(t, axis), _of_buckling(t, f"lambda_bar_{axis}"), _axial_share(t, axis)
    plastic = plastic_weak_factor if axis == "z" and t.bar.section.shape == "I" else plastic_factor
    return t.choose(
        section_class(t) <= 2,
        lambda: t.about(axis, plastic, *given),
        lambda: t.about(axis, elastic_factor, *given),
    )


def _k_yz(t: Trial) -> float:
    k_zz = _direct(t, "z")
    return t.choose(
        section_class(t) <= 2,
        lambda: t(plastic_cross_factor, k_zz),
        lambda: t(elastic_cross_factor, k_zz),
    )


def _k_zy(t: Trial) -> float:
    is_plastic = section_class(t) <= 2

    def twisting() -> float:
        given = _of_buckling(t, "lambda_bar_z"), _axial_share(t, "z"), equivalent_moment(t, "LT")
        return t.choose(
            is_plastic,
            lambda: t(plastic_twist_factor, *given),
            lambda: t(elastic_twist_factor, *given),
        )

    def stiff() -> float:
        k_yy = _direct(t, "y")
        return t.choose(
            is_plastic,
            lambda: t.named("k_zy", plastic_cross_factor, k_yy),
            lambda: t(elastic_stiff_factor, k_yy),
        )

    if t.bar.section.shape == "I":
        return twisting()
    return t.choose(lateral_reduction(t) < 1, twisting, stiff)


def _of_buckling(t: Trial, symbol: str) -> float:
    if symbol not in t.calc.values:
        raise Incomplete(
            Message("Buckling with bending needs the results of buckling, which are not known.")
        )
    return t.calc.values[symbol]

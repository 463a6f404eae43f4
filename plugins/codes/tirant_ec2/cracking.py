"""The crack width in pure tension, EN 1992-1-1 7.3.4."""

from collections.abc import Sequence
from itertools import pairwise

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    LENGTH,
    QP,
    STRESS,
    Calculation,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_concrete import (
    Bars,
    ConcreteTie,
    SteelArea,
    bar_cover,
    clear_gaps,
    concrete_section,
    reinforcement,
)
from tirant_ec2.materials import secant_modulus, strengths
from tirant_ec2.parameters import k_1_crack, k_2_crack, k_3_crack, k_4_crack, k_t_crack, w_max
from tirant_ec2.tension import steel_stress

_STEEL_MODULUS = 200_000.0
_SPACING = "EN 1992-1-1 7.3.4(3)"


@formula("phi_eq", clause="EN 1992-1-1 (7.12)")
def equivalent_diameter(n: Sequence[Ratio], phi: Sequence[Length]) -> Length:
    """Equivalent diameter."""
    groups = list(zip(n, phi, strict=True))
    return sum(n_i * phi_i**2 for n_i, phi_i in groups) / sum(n_i * phi_i for n_i, phi_i in groups)


@formula("h_ef", clause="EN 1992-1-1 7.3.2(3)")
def effective_depth(c: Length, phi: Length, h: Length) -> Length:
    """Depth of concrete in tension around each layer."""
    return minimum(2.5 * (c + phi / 2), h / 2)


@formula("rho_eff", clause="EN 1992-1-1 (7.10)")
def effective_ratio(A_s: SteelArea, b: Length, h_ef: Length) -> Ratio:
    """Effective reinforcement ratio."""
    return A_s / (2 * b * h_ef)


@formula("s_h")
def centres_in_layer(e_h: Length, phi_a: Length, phi_b: Length) -> Length:
    """Greatest distance between the centres of neighbours in a layer."""
    return e_h + (phi_a + phi_b) / 2


@formula("s_v")
def centres_between_layers(h: Length, c: Length, phi_thin: Length) -> Length:
    """Greatest distance between centres, from layer to layer."""
    return h - 2 * c - phi_thin


@formula("s_lim", clause=_SPACING)
def close_centres(c: Length, phi: Length) -> Length:
    """Distance up to which bars count as close."""
    return 5 * (c + phi / 2)


@formula("k_3_crack", clause="French NA to EN 1992-1-1 7.3.4(3)")
def cover_factor(k_3_thin: Ratio, c_thin: Length, c: Length) -> Ratio:
    """Factor on the cover, which falls as the cover grows."""
    return where(c > c_thin, k_3_thin * (c_thin / c) ** (2 / 3), k_3_thin)


@formula("s_r_max", clause="EN 1992-1-1 (7.11)")
def crack_spacing(
    k_3: Ratio, c: Length, k_1: Ratio, k_2: Ratio, k_4: Ratio, phi: Length, rho_eff: Ratio
) -> Length:
    """Greatest crack spacing, with close bars."""
    return k_3 * c + k_1 * k_2 * k_4 * phi / rho_eff


@formula("s_r_max", clause="EN 1992-1-1 (7.14)")
def wide_crack_spacing(s_r_close: Length, b: Length, h: Length) -> Length:
    """Greatest crack spacing, with bars far apart."""
    return maximum(s_r_close, 1.3 * maximum(b, h))


@formula("alpha_e", clause="EN 1992-1-1 7.3.4(2)")
def modular_ratio(E_s: Stress, E_cm: Stress) -> Ratio:
    """Modular ratio."""
    return E_s / E_cm


@formula("Delta_epsilon", clause="EN 1992-1-1 (7.9)")
def strain_difference(
    sigma_s: Stress, k_t: Ratio, f_ctm: Stress, alpha_e: Ratio, rho_eff: Ratio, E_s: Stress
) -> Ratio:
    """Mean strain of the steel, less that of the concrete."""
    relieved = sigma_s - k_t * f_ctm * (1 + alpha_e * rho_eff) / rho_eff
    return maximum(relieved / E_s, 0.6 * sigma_s / E_s)


@formula("w_k", clause="EN 1992-1-1 (7.8)")
def characteristic_width(s_r_max: Length, Delta_epsilon: Ratio) -> Length:
    """Crack width."""
    return s_r_max * Delta_epsilon


@formula("w_k_least", clause="EN 1992-1-1 (7.8)")
def least_width(s_r_least: Length, sigma_s: Stress, E_s: Stress) -> Length:
    """Least crack width that any cover can give."""
    return s_r_least * 0.6 * sigma_s / E_s


@check("ec2.crack-width", ConcreteTie, clause="EN 1992-1-1 7.3.4")
def crack_width(tie: ConcreteTie, calc: Calculation) -> None:
    """Crack width."""
    materials, section = strengths(tie, calc), concrete_section(tie, calc)
    steel, c = reinforcement(tie, calc), bar_cover(tie, calc)
    limits = [calc[w_max[name]] for name in tie.exposure if name in w_max]
    if not limits:
        calc.incomplete(
            Message("The limit on the crack width needs an exposure class, from X0 to XS3.")
        )
        calc.not_checked("exposure", at_best={"exposure": "X0"})
    if section is None or steel is None or c is None:
        if section is not None and steel is not None and limits and calc.is_pulled(QP):
            _bound_without_cover(tie, calc, limits)
        missing = tie.missing("width", "height", "bars", "cover")
        raise Incomplete(Message("The crack width needs {fields}.", fields=missing))
    bars, phi = steel.bars, steel.phi
    if len(bars.diameters) > 1:
        phi = calc(equivalent_diameter, bars.counts, bars.diameters)
    rho = calc(effective_ratio, steel.A_s, section.b, calc(effective_depth, c, phi, section.h))

    s_h = _centres_in_layer(tie, calc, bars, section.b)
    widest = s_h
    if not tie.strip:
        widest = maximum(s_h, calc(centres_between_layers, section.h, c, bars.diameters[-1]))
    far_apart = widest > calc(close_centres, c, phi)
    k_1, k_2, k_3, k_4 = (calc[k] for k in (k_1_crack, k_2_crack, k_3_crack, k_4_crack))
    spacing = crack_spacing.giving("s_r_close") if far_apart else crack_spacing
    s_r_max = calc(spacing, k_3, c, k_1, k_2, k_4, phi, rho)
    if far_apart:
        s_r_max = calc(
            wide_crack_spacing, s_r_max, section.h if tie.strip else section.b, section.h
        )

    E_s = calc.given("E_s", _STEEL_MODULUS, STRESS, "Modulus of the steel", "EN 1992-1-1 3.2.7")
    alpha_e = calc(modular_ratio, E_s, calc(secant_modulus, materials.f_cm))
    sigma_s = calc(steel_stress.giving("sigma_s_qp"), calc.tension(QP), steel.A_s)
    strain = calc(strain_difference, sigma_s, calc[k_t_crack], materials.f_ctm, alpha_e, rho, E_s)
    w_k = calc(characteristic_width, s_r_max, strain)
    for limit in limits:
        calc.verify(w_k, limit)


def _bound_without_cover(tie: ConcreteTie, calc: Calculation, limits: list[float]) -> None:
    """Cracks are narrowest with the least cover, close bars, and all the help of the concrete."""
    section, steel = concrete_section(tie, calc), reinforcement(tie, calc)
    assert section is not None
    assert steel is not None
    aside = calc.aside({"cover": tie.least_inset(steel.phi)})
    phi = equivalent_diameter(steel.bars.counts, steel.bars.diameters)
    c = aside.given("c", tie.least_inset(steel.phi), LENGTH, "Least cover to the bars")
    rho = effective_ratio(steel.A_s, section.b, effective_depth(c, phi, section.h))
    k_1, k_2, k_3, k_4 = (aside[k] for k in (k_1_crack, k_2_crack, k_3_crack, k_4_crack))
    s_r = calc.named(crack_spacing(k_3, c, k_1, k_2, k_4, phi, rho), "s_r_least", LENGTH)
    sigma_s = calc.named(steel_stress(calc.tension(QP), steel.A_s), "sigma_s_qp", STRESS)
    if least_width(s_r, sigma_s, _STEEL_MODULUS) > minimum(*limits):
        calc.remark(Message("No cover is given: even the least leaves the cracks too wide."))
        calc.verify(calc(least_width, s_r, sigma_s, _STEEL_MODULUS), minimum(*limits))


def _centres_in_layer(tie: ConcreteTie, calc: Calculation, bars: Bars, b: float) -> float:
    gaps = clear_gaps(tie, calc)
    if gaps is None or gaps.e_h is None:
        calc.remark(Message("A layer has one bar: the width stands for the distance between bars."))
        return b
    if tie.strip:
        # However the wall is cut, two of its largest bars may be neighbours.
        return calc(centres_in_layer, gaps.e_h, bars.diameters[0], bars.diameters[0])
    return calc(centres_in_layer, gaps.e_h, *max(pairwise(bars.layer), key=sum))

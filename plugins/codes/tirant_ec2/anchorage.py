"""Anchorage and laps of straight bars, all for the largest bar."""

from tirant.maths import maximum, minimum
from tirant.plugin import LENGTH, Calculation, Length, Message, Ratio, Stress, check, formula
from tirant_concrete import ConcreteTie, count_laps, reinforcement
from tirant_ec2.materials import mean_strength, mean_tensile_strength, strengths
from tirant_ec2.parameters import alpha_6, alpha_ct, gamma_c

_STRONGEST_FOR_BOND = 60.0
_HIGHEST_IN_GOOD_BOND = 250.0


@formula("f_ctd", clause="EN 1992-1-1 (3.16)")
def design_tensile_strength(alpha_ct: Ratio, f_ctm: Stress, gamma_c: Ratio) -> Stress:
    """Design tensile strength of the concrete."""
    return alpha_ct * 0.7 * f_ctm / gamma_c


@formula("eta_2", clause="EN 1992-1-1 8.4.2(2)", empirical=True)
def diameter_factor(phi: Length) -> Ratio:
    """Factor on the bond of large bars."""
    return minimum(1, (132 - phi) / 100)


@formula("f_bd", clause="EN 1992-1-1 (8.2)")
def poor_bond_strength(f_bd_good: Stress) -> Stress:
    """Ultimate bond stress, in poor bond conditions."""
    return 0.7 * f_bd_good


@formula("f_bd", clause="EN 1992-1-1 (8.2)")
def bond_strength(eta_2: Ratio, f_ctd: Stress) -> Stress:
    """Ultimate bond stress, in good bond conditions."""
    return 2.25 * eta_2 * f_ctd


@formula("l_b_rqd", clause="EN 1992-1-1 (8.3)")
def anchorage_length(phi: Length, f_yd: Stress, f_bd: Stress) -> Length:
    """Basic anchorage length of a fully stressed bar."""
    return phi * f_yd / (4 * f_bd)


@formula("l_0", clause="EN 1992-1-1 8.7.3")
def lap_length(alpha_6: Ratio, l_b_rqd: Length, phi: Length) -> Length:
    """Lap length."""
    return maximum(alpha_6 * l_b_rqd, 15 * phi, 200)


@check("ec2.anchorage", ConcreteTie, clause="EN 1992-1-1 8.4, 8.7", reads=("bond",))
def anchorage(tie: ConcreteTie, calc: Calculation) -> None:
    """Anchorage and laps."""
    materials, steel = strengths(tie, calc), reinforcement(tie, calc)
    if steel is None:
        return
    f_ctm = materials.f_ctm
    if tie.concrete > _STRONGEST_FOR_BOND:
        calc.remark(Message("Bond counts on no stronger a concrete than C60/75 (8.4.2(2))."))
        f_cm = calc(mean_strength.giving("f_cm_bond"), _STRONGEST_FOR_BOND)
        f_ctm = calc(mean_tensile_strength.giving("f_ctm_bond"), _STRONGEST_FOR_BOND, f_cm)
    f_ctd = calc(design_tensile_strength, calc[alpha_ct], f_ctm, calc[gamma_c])
    is_poor = tie.bond == "poor"
    in_good_bond = bond_strength.giving("f_bd_good" if is_poor else "f_bd")
    f_bd = calc(in_good_bond, calc(diameter_factor, steel.phi), f_ctd)
    if is_poor:
        f_bd = calc(poor_bond_strength, f_bd)
    l_b_rqd = calc(anchorage_length, steel.phi, materials.f_yd, f_bd)
    l_0 = calc(lap_length, calc[alpha_6], l_b_rqd, steel.phi)
    if tie.bond is None and tie.height is not None and tie.height > _HIGHEST_IN_GOOD_BOND:
        l_poor = anchorage_length(steel.phi, materials.f_yd, poor_bond_strength(f_bd))
        calc.warn(
            Message(
                "The bond is taken as good, but in a tie over {h} high the upper bars may be in "
                'poor bond, and need {l} of anchorage: state bond = "good" or "poor".',
                h=LENGTH.of(_HIGHEST_IN_GOOD_BOND),
                l=calc.named(l_poor, "l_b_rqd", LENGTH),
            )
        )
    if count_laps(tie, calc, l_0) > 0:
        calc.warn(
            Message(
                "The bars must be lapped over {l_0}; the laps and their links are not verified.",
                l_0=l_0,
            )
        )

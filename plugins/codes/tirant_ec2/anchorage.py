"""Anchorage and laps of straight bars in good bond, all for the largest bar."""

from tirant.maths import maximum, minimum
from tirant.plugin import Calculation, Length, Message, Ratio, Stress, check, formula
from tirant_concrete import ConcreteTie, count_laps, reinforcement
from tirant_ec2.materials import strengths
from tirant_ec2.parameters import alpha_6, alpha_ct, gamma_c

_STRONGEST_FOR_BOND = 60


@formula("f_ctd", clause="EN 1992-1-1 (3.16)")
def design_tensile_strength(alpha_ct: Ratio, f_ctm: Stress, gamma_c: Ratio) -> Stress:
    """Design tensile strength of the concrete."""
    return alpha_ct * 0.7 * f_ctm / gamma_c


@formula("eta_2", clause="EN 1992-1-1 8.4.2(2)")
def diameter_factor(phi: Length) -> Ratio:
    """Factor on the bond of large bars."""
    return minimum(1, (132 - phi) / 100)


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


@check("ec2.anchorage", ConcreteTie, clause="EN 1992-1-1 8.4, 8.7")
def anchorage(tie: ConcreteTie, calc: Calculation) -> None:
    """Anchorage and laps."""
    materials, steel = strengths(tie, calc), reinforcement(tie, calc)
    if steel is None:
        return
    f_ctd = calc(design_tensile_strength, calc[alpha_ct], materials.f_ctm, calc[gamma_c])
    f_bd = calc(bond_strength, calc(diameter_factor, steel.phi), f_ctd)
    l_b_rqd = calc(anchorage_length, steel.phi, materials.f_yd, f_bd)
    l_0 = calc(lap_length, calc[alpha_6], l_b_rqd, steel.phi)
    if tie.concrete > _STRONGEST_FOR_BOND:
        calc.warn(
            Message(
                "The anchorage and lap lengths count on the full strength of the concrete: "
                "above C60/75, EN 1992-1-1 8.4.2 asks for that bond to be verified."
            )
        )
    if count_laps(tie, calc, l_0) > 0:
        calc.warn(
            Message(
                "The bars must be lapped over {l_0}; the laps and their links are not verified.",
                l_0=l_0,
            )
        )

"""Straight anchorage, laps and their links, all for the largest bar."""

from tirant.maths import ceil, maximum, pi
from tirant.plugin import STRESS, Calculation, Length, Message, Ratio, Stress, check, formula
from tirant_bael.materials import strengths
from tirant_bael.parameters import k_flat, k_flat_FeE400, psi_s_HA, psi_s_RL
from tirant_concrete import ConcreteTie, SteelArea, count_laps, reinforcement

_BOND = "BAEL A.6.1"


@formula("tau_su", clause=_BOND)
def bond_strength(psi_s: Ratio, f_t28: Stress) -> Stress:
    """Ultimate bond stress."""
    return 0.6 * psi_s**2 * f_t28


@formula("l_s", clause=_BOND)
def anchorage_length(phi: Length, f_e: Stress, tau_su: Stress) -> Length:
    """Straight anchorage length."""
    return phi * f_e / (4 * tau_su)


@formula("l_s_flat", clause=_BOND)
def flat_anchorage_length(k_flat: Ratio, phi: Length) -> Length:
    """Flat-rate anchorage length."""
    return k_flat * phi


@formula("l_r")
def lap_length(l_s: Length, l_s_flat: Length) -> Length:
    """Lap length."""
    return maximum(l_s, l_s_flat)


@formula("A_t", unconfirmed=True)
def link_area(A_s: SteelArea, f_e: Stress, f_e_t: Stress) -> SteelArea:
    """Links along a lap of all the bars."""
    return A_s * f_e / f_e_t


@formula("n_t")
def link_count(A_t: SteelArea, phi_t: Length) -> Ratio:
    """Number of two-legged stirrups along a lap."""
    return ceil(A_t / (2 * pi * phi_t**2 / 4))


@check("bael.anchorage", ConcreteTie, clause=_BOND)
def anchorage(tie: ConcreteTie, calc: Calculation) -> None:
    """Anchorage and laps."""
    steel = reinforcement(tie, calc)
    if steel is None:
        return
    f_e, f_t28 = strengths(tie, calc)
    tau_su = calc(bond_strength, calc[psi_s_HA if tie.grade.high_bond else psi_s_RL], f_t28)
    l_s = calc(anchorage_length, steel.phi, f_e, tau_su)
    flat_rate = calc[k_flat_FeE400 if tie.steel == "FeE400" else k_flat]
    l_r = calc(lap_length, l_s, calc(flat_anchorage_length, flat_rate, steel.phi))
    if count_laps(tie, calc, l_r) > 0:
        calc.remark(Message("The links are taken to be of the same steel as the bars."))
        A_t = calc(link_area, steel.A_s, f_e, calc.named(f_e, "f_e_t", STRESS))
        if tie.stirrups is not None:
            calc(link_count, A_t, tie.stirrups.diameter)
        calc.warn(
            Message(
                "The bars must be lapped over {l_r}, with {A_t} of links along each lap; "
                "the laps themselves are not verified.",
                l_r=l_r,
                A_t=A_t,
            )
        )

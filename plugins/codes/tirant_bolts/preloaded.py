"""A preloaded joint under a load that tends to separate it."""

from typing import NamedTuple

from tirant.maths import maximum
from tirant.plugin import (
    SLS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_bolts.joints import PreloadedJoint
from tirant_bolts.parameters import k_bolt_stress, preload_factor, separation_factor
from tirant_bolts.stiffness import bolt_of, load_share
from tirant_bolts.tightening import preload_limit, stated_preload, tightest


@formula("F")
def load_on_one_bolt(N: Force, n: Ratio) -> Force:
    """Load on one bolt."""
    return N / n


@formula("F_p_min")
def opening_preload(Phi: Ratio, F: Force) -> Force:
    """Preload at which the joint would just open."""
    return (1 - Phi) * F


@formula("F_p_req")
def preload_with_margin(k: Ratio, F_p_min: Force) -> Force:
    """Preload, with its margin against opening."""
    return k * F_p_min


@formula("F_b")
def bolt_force(F_p: Force, Phi: Ratio, F: Force) -> Force:
    """Force in the bolt, which takes the whole load once the joint opens."""
    return maximum(F_p + Phi * F, F)


@formula("sigma_b")
def stress_in_bolt(F_b: Force, A_s: Area) -> Stress:
    """Stress in the bolt."""
    return F_b / A_s


@formula("sigma_adm")
def admissible_bolt_stress(k: Ratio, R_e: Stress) -> Stress:
    """Admissible stress of the bolt."""
    return k * R_e


@formula("sigma_a")
def stress_amplitude(F_b: Force, F_p: Force, A_s: Area) -> Stress:
    """Amplitude of the stress."""
    return (F_b - F_p) / (2 * A_s)


@formula("sigma_ASV", clause="VDI 2230", empirical=True)
def endurance_limit(d: Length) -> Stress:
    """Endurance limit of the thread."""
    return 0.85 * (150 / d + 45)


class Forces(NamedTuple):
    """On one bolt: the load, the preload at opening, the preload, and the force in service."""

    F: float
    F_p_min: float
    F_p: float
    F_b: float


@stage()
def _forces(joint: PreloadedJoint, calc: Calculation) -> Forces:
    """Forces on one bolt."""
    Phi, F_p = load_share(joint, calc), stated_preload(joint, calc)
    if calc.has(SLS) and not calc.is_pulled(SLS):
        raise Incomplete(Message("No load separates the joint: a separating load is positive."))
    F = calc(load_on_one_bolt, calc.tension(SLS), joint.bolts.count)
    F_p_min = calc(opening_preload, Phi, F)
    if F_p is None:
        F_p = calc(preload_with_margin.giving("F_p"), calc[preload_factor], F_p_min)
        calc.warn(Message("No preload is given: tighten each bolt to at least {F_p}.", F_p=F_p))
    return Forces(F, F_p_min, F_p, calc(bolt_force, F_p, Phi, F))


def forces(joint: PreloadedJoint, calc: Calculation) -> Forces:
    """The forces on one bolt. What the check verifies next is under the greatest load."""
    found = _forces(joint, calc)
    calc.tension(SLS)
    return found


@check("bolts.separation", PreloadedJoint)
def separation(joint: PreloadedJoint, calc: Calculation) -> None:
    """Separation of the joint."""
    _, F_p_min, F_p, _ = forces(joint, calc)
    calc.verify(calc(preload_with_margin, calc[separation_factor], F_p_min), F_p)


@check("bolts.preloaded-joint.preload", PreloadedJoint, clause="VDI 2230")
def preload(joint: PreloadedJoint, calc: Calculation) -> None:
    """Tightening."""
    F_M_zul = preload_limit(joint, calc, bolt_of(joint, calc))
    F_p = stated_preload(joint, calc)
    calc.verify(tightest(calc, forces(joint, calc).F_p if F_p is None else F_p), F_M_zul)


# A force that closes the joint is asked for, but leaves the bolt its preload whatever its size.
@check("bolts.bolt-stress", PreloadedJoint, informs=True)
def bolt_stress(joint: PreloadedJoint, calc: Calculation) -> None:
    """Stress in the bolt."""
    section, R_e, _ = bolt_of(joint, calc)
    sigma_adm = calc(admissible_bolt_stress, calc[k_bolt_stress], R_e)
    _, _, F_p, F_b = forces(joint, calc)
    calc.verify(calc(stress_in_bolt, F_b, section.A_s), sigma_adm)
    if calc.is_compressed(SLS):
        calc.compression(SLS)
        calc.remark(Message("A load that closes the joint leaves the bolt its preload at most."))
        calc.verify(calc(stress_in_bolt.giving("sigma_p"), F_p, section.A_s), sigma_adm)
        calc.warn(Message("The compression of the clamped parts is not covered."))


@check("bolts.bolt-yield", PreloadedJoint)
def bolt_yield(joint: PreloadedJoint, calc: Calculation) -> None:
    """Yield of the tightest bolt."""
    section, _, R_p02 = bolt_of(joint, calc)
    F, _, F_p, _ = forces(joint, calc)
    F_b_max = calc(bolt_force.giving("F_b_max"), tightest(calc, F_p), load_share(joint, calc), F)
    calc.verify(calc(stress_in_bolt.giving("sigma_b_max"), F_b_max, section.A_s), R_p02)


@check("bolts.fatigue", PreloadedJoint, clause="VDI 2230")
def fatigue(joint: PreloadedJoint, calc: Calculation) -> None:
    """Fatigue of the bolt."""
    if joint.pulsating is None and set(joint.loads.by_action) != {"G"}:
        calc.assume("pulsating", True, Message("a load that comes and goes"))
    if not joint.pulsating:
        return
    sigma_ASV = calc(endurance_limit, joint.bolts.size.d)
    _, _, F_p, F_b = forces(joint, calc)
    calc.verify(calc(stress_amplitude, F_b, F_p, bolt_of(joint, calc).section.A_s), sigma_ASV)
    if calc.is_compressed(SLS):
        calc.incomplete(Message("The load reverses: fatigue is covered from zero to full only."))

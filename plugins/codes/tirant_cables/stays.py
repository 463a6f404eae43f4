"""Stays, guys and hangers to EN 1993-1-11 (2006)."""

from tirant.maths import minimum
from tirant.plugin import (
    SLS,
    ULS,
    Calculation,
    Force,
    Incomplete,
    Message,
    Ratio,
    check,
    formula,
    refusal,
    stage,
)
from tirant_cables.cable import VERTICAL, Cable
from tirant_cables.parameters import gamma_R, k_breaking, k_service, termination_loss
from tirant_cables.ropes import breaking_force, metallic_area

_CODE = "EN 1993-1-11"


@formula("F_uk", clause=_CODE)
def breaking_strength(k_e: Ratio, F_min: Force) -> Force:
    """Characteristic breaking strength, with its terminations."""
    return k_e * F_min


@formula("F_Rd", clause=_CODE)
def design_resistance(F_uk: Force, k_breaking: Ratio, gamma_R: Ratio) -> Force:
    """Design resistance."""
    return F_uk / (k_breaking * gamma_R)


@formula("F_Rd", clause=_CODE)
def proof_limited_resistance(F_uk: Force, k_breaking: Ratio, gamma_R: Ratio, F_k: Force) -> Force:
    """Design resistance, within the proof force."""
    return minimum(F_uk / (k_breaking * gamma_R), F_k / gamma_R)


@formula("F_SLS", clause=_CODE)
def service_limit(k_service: Ratio, F_uk: Force) -> Force:
    """Greatest force in service."""
    return k_service * F_uk


@stage()
def _strength(cable: Cable, calc: Calculation) -> float:
    """Cable."""
    metallic_area(cable, calc)
    F_min = breaking_force(cable, calc)
    if F_min is None:
        raise Incomplete(Message("The breaking force is not known: give breaking_force or rope."))
    if cable.termination is None:
        # Asking for a termination would suggest that it is all that the cable lacks.
        if outside := _outside_scope(cable):
            raise Incomplete(outside[0])
        raise refusal(
            Message("EN 1993-1-11 needs to know how the ends are held."),
            Message("Give one of {names}.", names=list(termination_loss)),
            "termination",
        )
    return calc(breaking_strength, calc[termination_loss[cable.termination]], F_min)


@check("cables.cable-uls", Cable, clause=_CODE, reads=("termination", "proof_force"))
def cable_uls(cable: Cable, calc: Calculation) -> None:
    """Resistance of the cable."""
    for reason in _outside_scope(cable):
        calc.incomplete(reason)
    if cable.mass is None and cable.slope < VERTICAL:
        calc.warn(Message("slope is not used: loads are the tension itself."))
    F_uk, k, gamma = _strength(cable, calc), calc[k_breaking], calc[gamma_R]
    if cable.proof_force is None:
        F_Rd = calc(design_resistance, F_uk, k, gamma)
    else:
        F_Rd = calc(proof_limited_resistance, F_uk, k, gamma, cable.proof_force)
    calc.verify(calc.tension(ULS), F_Rd)


@check("cables.cable-sls", Cable, clause=_CODE, reads=("termination",))
def cable_sls(cable: Cable, calc: Calculation) -> None:
    """Force in service."""
    for reason in _outside_scope(cable):
        calc.incomplete(reason)
    F_SLS = calc(service_limit, calc[k_service], _strength(cable, calc))
    calc.verify(calc.tension(SLS), F_SLS)


def _outside_scope(cable: Cable) -> list[Message]:
    reasons = []
    if cable.accelerates or cable.sheave_diameter is not None:
        reasons.append(Message("Hoisting (an acceleration or a sheave) is outside EN 1993-1-11."))
    if cable.fibre:
        reasons.append(Message("A fibre rope is outside EN 1993-1-11, which is for steel."))
    return reasons

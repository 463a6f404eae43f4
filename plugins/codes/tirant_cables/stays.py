"""Stays, guys and hangers to EN 1993-1-11 (2006)."""

from math import prod

from tirant.maths import minimum
from tirant.plugin import (
    SLS,
    ULS,
    Calculation,
    Force,
    Incomplete,
    LimitState,
    Message,
    Ratio,
    check,
    formula,
    refusal,
    stage,
)
from tirant_cables.cable import Cable, load_weight
from tirant_cables.hoisting import own_mass
from tirant_cables.parameters import cable_density, gamma_R, k_breaking, k_service, termination_loss
from tirant_cables.ropes import breaking_force, density, doubt_breaking_force, metallic_area
from tirant_cables.slopes import VERTICAL
from tirant_materials import GRAVITY

_CODE = "EN 1993-1-11"
_ON_PERMANENT = ("gamma_G", "K_FI")
_AMPLE = 10
"""A breaking force of so many times the proof force governs no check."""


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


@formula("N_top")
def pull_with_weight(N: Force, gamma_G: Ratio, G_own: Force) -> Force:
    """Force at the top, with the cable's own weight."""
    return N + gamma_G * G_own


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


@check(
    "cables.cable-uls",
    Cable,
    clause=_CODE,
    reads=("termination", "proof_force", "length", "density"),
)
def cable_uls(cable: Cable, calc: Calculation) -> None:
    """Resistance of the cable."""
    for reason in _outside_scope(cable):
        calc.incomplete(reason)
    doubt_breaking_force(cable, calc)
    _bound_without_breaking_force(cable, calc)
    if cable.mass is None and cable.length is None and cable.slope < VERTICAL:
        calc.warn(Message("slope is not used: loads are the tension itself."))
    F_uk, k, gamma = _strength(cable, calc), calc[k_breaking], calc[gamma_R]
    if cable.proof_force is None:
        F_Rd = calc(design_resistance, F_uk, k, gamma)
    else:
        F_Rd = calc(proof_limited_resistance, F_uk, k, gamma, cable.proof_force)
    _verify_with_weight(cable, calc, ULS, F_Rd)


@check("cables.cable-sls", Cable, clause=_CODE, reads=("termination",))
def cable_sls(cable: Cable, calc: Calculation) -> None:
    """Force in service."""
    for reason in _outside_scope(cable):
        calc.incomplete(reason)
    _bound_without_breaking_force(cable, calc)
    F_SLS = calc(service_limit, calc[k_service], _strength(cable, calc))
    _verify_with_weight(cable, calc, SLS, F_SLS)


def _bound_without_breaking_force(cable: Cable, calc: Calculation) -> None:
    """A rope is no stronger than its wires together, and resists no more than its proof force."""
    if breaking_force(cable, calc) is not None:
        return
    A = metallic_area(cable, calc)
    if A is not None and cable.f_u is not None:
        most = A * cable.f_u
    elif cable.proof_force is not None:
        most = _AMPLE * cable.proof_force
    else:
        return
    best = {"breaking_force": most, "termination": cable.termination or "socket"}
    calc.not_checked("breaking_force", at_best=best)


@stage()
def _own_weight(cable: Cable, calc: Calculation) -> float | None:
    """Cable."""
    if cable.length is None:
        if cable.mass is not None:
            calc.warn(Message("The cable's own weight is neglected: give length to count it."))
        elif cable.density is not None:
            calc.warn(
                Message("{field} is not used without {needs}.", field="density", needs="length")
            )
        return None
    A = metallic_area(cable, calc)
    if A is None or (cable.density is None and cable_density.name not in calc.ruleset.settings):
        report = calc.warn if cable.mass is None else calc.incomplete
        report(Message("The cable's own weight is not known: it needs an area and a density."))
        return None
    mass = calc(own_mass, density(cable, calc), A, cable.length)
    return calc(load_weight.giving("G_own"), mass, GRAVITY, cable.slope)


def _verify_with_weight(cable: Cable, calc: Calculation, state: LimitState, limit: float) -> None:
    """A `mass` leaves out the cable's weight. `loads` should include it, and may not."""
    N, G_own = calc.tension(state), _own_weight(cable, calc)
    if G_own is None:
        calc.verify(N, limit)
        return
    names = [name for name in _ON_PERMANENT if state is ULS and name in calc.ruleset.settings]
    factor = prod(map(calc.parameter, names), start=1.0)
    if cable.mass is not None:
        calc.verify(calc(pull_with_weight.giving(f"N_top_{state}"), N, factor, G_own), limit)
        return
    calc.verify(N, limit)
    if N <= limit < pull_with_weight(N, factor, G_own):
        calc.incomplete(
            Message(
                "The cable fails if its own weight, {G}, is not already in the loads: "
                "add it to them if need be, then remove length.",
                G=G_own,
            )
        )


def _outside_scope(cable: Cable) -> list[Message]:
    reasons = []
    if cable.accelerates or cable.sheave_diameter is not None:
        reasons.append(Message("Hoisting (an acceleration or a sheave) is outside EN 1993-1-11."))
    if cable.fibre:
        reasons.append(Message("A fibre rope is outside EN 1993-1-11, which is for steel."))
    return reasons

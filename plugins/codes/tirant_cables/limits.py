"""The admissible stress of a cable."""

from tirant.plugin import (
    STRESS,
    Area,
    Calculation,
    Force,
    Message,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_cables.cable import Cable
from tirant_cables.parameters import cable_safety_factor, spinning_loss, termination_loss
from tirant_cables.ropes import breaking_force, metallic_area
from tirant_materials import AS_GIVEN


@formula("sigma_adm")
def limit_from_wires(spinning_loss: Ratio, f_u: Stress, cable_safety_factor: Ratio) -> Stress:
    """Admissible stress, from the strength of the wires."""
    return (1 - spinning_loss) * f_u / cable_safety_factor


@formula("sigma_adm")
def limit_from_breaking_force(F_min: Force, A: Area, cable_safety_factor: Ratio) -> Stress:
    """Admissible stress, from the breaking force."""
    return F_min / (A * cable_safety_factor)


@formula("N_adm")
def admissible_force(A: Area, sigma_adm: Stress) -> Force:
    """Admissible force."""
    return A * sigma_adm


@formula("sigma_adm")
def limit_at_termination(k_e: Ratio, sigma_adm_0: Stress) -> Stress:
    """Admissible stress, with the loss at the terminations."""
    return k_e * sigma_adm_0


@formula("N_adm")
def force_from_breaking_force(F_min: Force, cable_safety_factor: Ratio) -> Force:
    """Admissible force, whatever the area."""
    return F_min / cable_safety_factor


@stage()
def admissible_stress(cable: Cable, calc: Calculation) -> float | None:
    """Admissible stress."""
    A, F_min = metallic_area(cable, calc), breaking_force(cable, calc)
    k_e = _termination_loss(cable, calc)
    symbol = "sigma_adm" if k_e is None else "sigma_adm_0"
    if cable.sigma_adm is not None:
        title = Message("Admissible stress")
        sigma_adm = calc.given("sigma_adm", cable.sigma_adm, STRESS, title, AS_GIVEN)
        if cable.f_u is not None and cable.f_u < sigma_adm:
            calc.incomplete(Message("sigma_adm exceeds the strength of the wires: lower it."))
        elif cable.f_u is not None:
            calc.warn(Message("f_u is not used: sigma_adm is given."))
    elif F_min is not None and A is not None:
        from_force = limit_from_breaking_force.giving(symbol)
        sigma_adm = calc(from_force, F_min, A, calc[cable_safety_factor])
        if cable.f_u is not None:
            calc.warn(Message("f_u is not used: the breaking force sets the admissible stress."))
    elif cable.f_u is not None:
        factor = calc[cable_safety_factor]
        sigma_adm = calc(limit_from_wires.giving(symbol), calc[spinning_loss], cable.f_u, factor)
    else:
        return None
    if k_e is not None and cable.sigma_adm is None:
        sigma_adm = calc(limit_at_termination, k_e, sigma_adm)
    elif k_e is not None:
        calc.warn(Message("sigma_adm is taken to allow for the loss at the terminations."))
    if A is not None:
        N_adm = calc(admissible_force, A, sigma_adm)
        if F_min is not None and N_adm > F_min * (1 if k_e is None else k_e):
            calc.incomplete(Message("sigma_adm allows more than the breaking force: lower it."))
    return sigma_adm


def _termination_loss(cable: Cable, calc: Calculation) -> float | None:
    if cable.termination is None:
        calc.assume("termination", "grips", Message("ends held by rope grips"))
        return None
    k_e = termination_loss[cable.termination]
    if k_e.name in calc.ruleset.settings:
        return calc[k_e]
    name = calc.ruleset.name
    calc.warn(Message("Ruleset {name} does not read {fields}.", name=name, fields=["termination"]))
    return None

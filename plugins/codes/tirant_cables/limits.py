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
from tirant_cables.parameters import cable_safety_factor, spinning_loss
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


@stage()
def admissible_stress(cable: Cable, calc: Calculation) -> float | None:
    """Admissible stress."""
    A, F_min = metallic_area(cable, calc), breaking_force(cable, calc)
    if cable.sigma_adm is not None:
        title = Message("Admissible stress")
        sigma_adm = calc.given("sigma_adm", cable.sigma_adm, STRESS, title, AS_GIVEN)
        if cable.f_u is not None:
            calc.warn(Message("f_u is not used: sigma_adm is given."))
    elif F_min is not None and A is not None:
        sigma_adm = calc(limit_from_breaking_force, F_min, A, calc[cable_safety_factor])
        if cable.f_u is not None:
            calc.warn(Message("f_u is not used: the breaking force sets the admissible stress."))
    elif cable.f_u is not None:
        factor = calc[cable_safety_factor]
        sigma_adm = calc(limit_from_wires, calc[spinning_loss], cable.f_u, factor)
    else:
        return None
    if A is not None:
        N_adm = calc(admissible_force, A, sigma_adm)
        if F_min is not None and N_adm > F_min:
            calc.incomplete(Message("sigma_adm allows more than the breaking force: lower it."))
    return sigma_adm

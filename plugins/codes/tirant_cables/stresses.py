"""A cable by admissible stress: static, starting and bending stresses add up."""

from tirant.plugin import (
    ACCELERATION,
    FORCE,
    SLS,
    STRESS,
    Calculation,
    Message,
    check,
    refusal,
    stage,
)
from tirant_cables import hoisting
from tirant_cables.cable import Cable
from tirant_cables.limits import admissible_stress, force_from_breaking_force
from tirant_cables.parameters import cable_safety_factor
from tirant_cables.ropes import (
    apparent_modulus,
    breaking_force,
    density,
    doubt_breaking_force,
    metallic_area,
)
from tirant_cables.sheaves import NO_WIRE, sheave_stress
from tirant_cables.slopes import VERTICAL
from tirant_materials import AS_GIVEN, GRAVITY

_READS = ("f_u", "sigma_adm", "E", "density", "length", "wire_diameter")


@stage()
def _acceleration(cable: Cable, calc: Calculation) -> float:
    """Motion."""
    if cable.mass is None and cable.accelerates and cable.slope < VERTICAL:
        raise refusal(
            Message("On a slope, the tension does not tell what mass is accelerated."),
            Message("Give mass in place of loads."),
            "start" if cable.start else "acceleration",
        )
    if cable.start:
        return calc(hoisting.starting_acceleration, cable.start.speed, cable.start.time)
    if cable.acceleration is None:
        return 0.0
    return calc.given("a", abs(cable.acceleration), ACCELERATION, Message("Acceleration, in size"))


@stage()
def _cable_mass(cable: Cable, calc: Calculation) -> float | None:
    """Cable."""
    A = metallic_area(cable, calc)
    if cable.length is None:
        calc.warn(Message("The cable's own weight is neglected: give length to count it."))
    elif A is not None:
        return calc(hoisting.own_mass, density(cable, calc), A, cable.length)
    return None


@check("cables.stress", Cable, reads=_READS)
def stress(cable: Cable, calc: Calculation) -> None:
    """Stress in the cable."""
    A, cable_mass = metallic_area(cable, calc), _cable_mass(cable, calc)
    sigma_adm, sigma_3 = admissible_stress(cable, calc), sheave_stress(cable, calc)
    a = _acceleration(cable, calc)
    _warn_of_idle_fields(cable, calc)
    doubt_breaking_force(cable, calc)
    if A is None:
        calc.incomplete(Message("No section is given: add construction, area or rope."))
    if sigma_adm is None:
        calc.incomplete(Message("No limit is known: give f_u, breaking_force or sigma_adm."))
    if sigma_3 is None:
        calc.incomplete(NO_WIRE)
    sigma_left = None
    if sigma_adm is not None and sigma_3 is not None:
        sigma_left = _left_for_load(cable, calc, sigma_adm, sigma_3)

    F = F_load = calc.tension(SLS)
    m = None
    if cable.accelerates:
        m = calc(hoisting.hanging_mass, F, GRAVITY) if cable.mass is None else cable.mass
        F_load = calc(hoisting.load_pull, F, m, a)
    if sigma_left is not None:
        calc(hoisting.required_area, F_load, sigma_left)
    if A is None:
        _bound_by_forces(cable, calc, F_load)
        return
    sigma = _total(cable, calc, A, F, m, sigma_3)
    if cable.proof_force is not None:
        F_k = calc.given("F_k", cable.proof_force, FORCE, Message("Proof force"), AS_GIVEN)
        calc.verify(
            calc(hoisting.greatest_pull, calc.values["sigma_1"], calc.values["sigma_2"], A), F_k
        )
    if cable.length is not None and cable_mass is not None:
        E = apparent_modulus(cable, calc)
        calc(hoisting.stretch, F_load, cable_mass, GRAVITY, cable.slope, a, cable.length, E, A)
    if sigma_adm is not None:
        calc.verify(sigma, sigma_adm)


def _bound_by_forces(cable: Cable, calc: Calculation, F_load: float) -> None:
    """No area saves a cable whose load alone exceeds what its stated forces allow."""
    F_min = breaking_force(cable, calc)
    if F_min is not None and cable.sigma_adm is None:
        factor = calc[cable_safety_factor]
        if F_load > force_from_breaking_force(F_min, factor):
            calc.verify(F_load, calc(force_from_breaking_force, F_min, factor))
    for symbol, most in (("F_min", F_min), ("F_k", cable.proof_force)):
        if most is not None and F_load > most:
            calc.verify(F_load, calc.named(most, symbol, FORCE))


def _warn_of_idle_fields(cable: Cable, calc: Calculation) -> None:
    has_length, has_sheave = cable.length is not None, cable.sheave_diameter is not None
    for key, is_used, needs in (
        ("density", has_length, "length"),
        ("E", has_length or (has_sheave and not cable.fibre), "length"),
        ("wire_diameter", has_sheave, "sheave_diameter"),
    ):
        if getattr(cable, key) is not None and not is_used:
            calc.warn(Message("{field} is not used without {needs}.", field=key, needs=needs))


def _left_for_load(cable: Cable, calc: Calculation, limit: float, sigma_3: float) -> float | None:
    """What bending and the cable's own mass leave of the limit. If nothing, the check fails."""
    if cable.length is None:
        left = calc(hoisting.weightless_stress_left, limit, sigma_3)
    else:
        rho, a = density(cable, calc), _acceleration(cable, calc)
        left = calc(
            hoisting.stress_left, limit, sigma_3, rho, cable.length, GRAVITY, cable.slope, a
        )
    if left > 0:
        return left
    if sigma_3 >= limit:
        calc.fail(Message("No section works: bending on the sheave uses up the admissible stress."))
    elif sigma_3 > 0:
        calc.fail(Message("No section works: own weight and bending use up the admissible stress."))
    else:
        calc.fail(
            Message("No section works: the cable's own weight uses up the admissible stress.")
        )
    return None


def _total(
    cable: Cable, calc: Calculation, A: float, F: float, m: float | None, sigma_3: float | None
) -> float:
    """σ. Without σ₃ it is only a lower bound, which can still fail, under another symbol."""
    L, a = cable.length, _acceleration(cable, calc)
    if L is None:
        sigma_1 = calc(hoisting.weightless_static_stress, F, A)
    else:
        sigma_1 = calc(hoisting.static_stress, F, A, density(cable, calc), L, GRAVITY, cable.slope)
    if m is None:
        why = Message("no acceleration")
        sigma_2 = calc.given("sigma_2", 0.0, STRESS, hoisting.starting_stress.title, why)
    elif L is None:
        sigma_2 = calc(hoisting.weightless_starting_stress, m, a, A)
    else:
        sigma_2 = calc(hoisting.starting_stress, m, A, density(cable, calc), L, a)
    if sigma_1 + sigma_2 == 0:
        calc.incomplete(Message("Nothing pulls on the cable."))
    if sigma_3 is None:
        return calc(hoisting.total_stress.giving("sigma_axial"), [sigma_1, sigma_2])
    return calc(hoisting.total_stress, [sigma_1, sigma_2, sigma_3])

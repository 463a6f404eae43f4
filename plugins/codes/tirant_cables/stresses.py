"""A cable by admissible stress: static, starting and bending stresses add up."""

from collections.abc import Sequence

from tirant.maths import sin
from tirant.plugin import (
    ACCELERATION,
    SLS,
    STRESS,
    Acceleration,
    Angle,
    Area,
    Calculation,
    Density,
    Force,
    Length,
    Mass,
    Message,
    Speed,
    Stress,
    Time,
    check,
    formula,
    refusal,
    stage,
)
from tirant_cables.cable import VERTICAL, Cable
from tirant_cables.limits import admissible_stress
from tirant_cables.ropes import apparent_modulus, density, metallic_area
from tirant_cables.sheaves import NO_WIRE, sheave_stress
from tirant_materials import GRAVITY

_READS = ("f_u", "sigma_adm", "E", "density", "length", "wire_diameter")


@formula("a")
def starting_acceleration(v: Speed, t: Time) -> Acceleration:
    """Acceleration at the start."""
    return v / t


@formula("m")
def hanging_mass(F: Force, g: Acceleration) -> Mass:
    """Mass of the load."""
    return F / g


@formula("cable_mass")
def own_mass(rho: Density, A: Area, L: Length) -> Mass:
    """Mass of the cable."""
    return rho * A * L


@formula("F_load")
def load_pull(F: Force, m: Mass, a: Acceleration) -> Force:
    """Pull of the load as it starts."""
    return F + m * a


@formula("sigma_1")
def static_stress(
    F: Force, A: Area, rho: Density, L: Length, g: Acceleration, theta: Angle
) -> Stress:
    """Static stress, at the top."""
    return F / A + rho * L * g * sin(theta)


@formula("sigma_1")
def weightless_static_stress(F: Force, A: Area) -> Stress:
    """Static stress."""
    return F / A


@formula("sigma_2")
def starting_stress(m: Mass, A: Area, rho: Density, L: Length, a: Acceleration) -> Stress:
    """Stress from starting."""
    return (m / A + rho * L) * a


@formula("sigma_2")
def weightless_starting_stress(m: Mass, a: Acceleration, A: Area) -> Stress:
    """Stress from starting."""
    return m * a / A


@formula("sigma")
def total_stress(sigma: Sequence[Stress]) -> Stress:
    """Total stress."""
    return sum(sigma)


@formula("sigma_left")
def stress_left(
    sigma_adm: Stress,
    sigma_3: Stress,
    rho: Density,
    L: Length,
    g: Acceleration,
    theta: Angle,
    a: Acceleration,
) -> Stress:
    """Stress left to carry the load."""
    return sigma_adm - sigma_3 - rho * L * (g * sin(theta) + a)


@formula("sigma_left")
def weightless_stress_left(sigma_adm: Stress, sigma_3: Stress) -> Stress:
    """Stress left to carry the load."""
    return sigma_adm - sigma_3


@formula("A_req")
def required_area(F_load: Force, sigma_left: Stress) -> Area:
    """Area required."""
    return F_load / sigma_left


@formula("elongation")
def stretch(
    F_load: Force,
    cable_mass: Mass,
    g: Acceleration,
    theta: Angle,
    a: Acceleration,
    L: Length,
    E: Stress,
    A: Area,
) -> Length:
    """Elongation, the cable's own mass counting by half."""
    return (F_load + cable_mass * (g * sin(theta) + a) / 2) * L / (E * A)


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
        return calc(starting_acceleration, cable.start.speed, cable.start.time)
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
        return calc(own_mass, density(cable, calc), A, cable.length)
    return None


@check("cables.stress", Cable, reads=_READS)
def stress(cable: Cable, calc: Calculation) -> None:
    """Stress in the cable."""
    A, cable_mass = metallic_area(cable, calc), _cable_mass(cable, calc)
    sigma_adm, sigma_3 = admissible_stress(cable, calc), sheave_stress(cable, calc)
    a = _acceleration(cable, calc)
    _warn_of_idle_fields(cable, calc)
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
        m = calc(hanging_mass, F, GRAVITY) if cable.mass is None else cable.mass
        F_load = calc(load_pull, F, m, a)
    if sigma_left is not None:
        calc(required_area, F_load, sigma_left)
    if A is None:
        return
    sigma = _total(cable, calc, A, F, m, sigma_3)
    if cable.length is not None and cable_mass is not None:
        E = apparent_modulus(cable, calc)
        calc(stretch, F_load, cable_mass, GRAVITY, cable.slope, a, cable.length, E, A)
    if sigma_adm is not None:
        calc.verify(sigma, sigma_adm)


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
        left = calc(weightless_stress_left, limit, sigma_3)
    else:
        rho, a = density(cable, calc), _acceleration(cable, calc)
        left = calc(stress_left, limit, sigma_3, rho, cable.length, GRAVITY, cable.slope, a)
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
        sigma_1 = calc(weightless_static_stress, F, A)
    else:
        sigma_1 = calc(static_stress, F, A, density(cable, calc), L, GRAVITY, cable.slope)
    if m is None:
        why = Message("no acceleration")
        sigma_2 = calc.given("sigma_2", 0.0, STRESS, starting_stress.title, why)
    elif L is None:
        sigma_2 = calc(weightless_starting_stress, m, a, A)
    else:
        sigma_2 = calc(starting_stress, m, A, density(cable, calc), L, a)
    if sigma_1 + sigma_2 == 0:
        calc.incomplete(Message("Nothing pulls on the cable."))
    if sigma_3 is None:
        return calc(total_stress.giving("sigma_axial"), [sigma_1, sigma_2])
    return calc(total_stress, [sigma_1, sigma_2, sigma_3])

"""The forces and the stresses in a cable that holds or hoists a load."""

from collections.abc import Sequence

from tirant.maths import sin
from tirant.plugin import (
    Acceleration,
    Angle,
    Area,
    Density,
    Force,
    Length,
    Mass,
    Speed,
    Stress,
    Time,
    formula,
)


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


@formula("F_top")
def greatest_pull(sigma_1: Stress, sigma_2: Stress, A: Area) -> Force:
    """Greatest force in the cable."""
    return (sigma_1 + sigma_2) * A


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

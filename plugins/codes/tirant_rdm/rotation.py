"""Stresses and movements in blades, discs and rings that spin."""

from typing import Annotated

from tirant.maths import sqrt
from tirant.plugin import Density, Dimension, Length, Ratio, Rotation, Stress, formula

SpinLoad = Annotated[float, Dimension("spin_load", "N/mm4", "N/mm4", {"N/mm4": 1.0})]


@formula("q")
def spin_load(rho: Density, omega: Rotation) -> SpinLoad:
    """Centrifugal force per unit of volume and of radius."""
    # A newton is 1000 kg·mm/s².
    return rho * omega**2 / 1000


@formula("sigma_max")
def blade_root_stress(q: SpinLoad, R: Length) -> Stress:
    """Stress in the blade, at the axis."""
    return q * R**2 / 2


@formula("radius_change")
def blade_growth(q: SpinLoad, R: Length, E: Stress) -> Length:
    """Elongation of the blade."""
    return q * R**3 / (3 * E)


@formula("sigma_r")
def blade_stress(q: SpinLoad, R: Length, r: Length) -> Stress:
    """Stress along the blade."""
    return q * (R**2 - r**2) / 2


@formula("u")
def blade_movement(q: SpinLoad, R: Length, r: Length, E: Stress) -> Length:
    """Movement along the blade."""
    return q * (R**2 * r - r**3 / 3) / (2 * E)


@formula("u")
def hub_blade_movement(q: SpinLoad, R: Length, a: Length, r: Length, E: Stress) -> Length:
    """Movement along the blade, from its root on a rigid hub."""
    return q * (R**2 * (r - a) - (r**3 - a**3) / 3) / (2 * E)


@formula("R")
def tip_radius(a: Length, L: Length) -> Length:
    """Radius of the blade's tip."""
    return a + L


@formula("u")
def disc_movement(r: Length, sigma_t: Stress, nu: Ratio, sigma_r: Stress, E: Stress) -> Length:
    """Radial movement of the disc."""
    return r * (sigma_t - nu * sigma_r) / E


@formula("sigma_max")
def solid_centre_stress(q: SpinLoad, nu: Ratio, R: Length) -> Stress:
    """Stress at the centre of the disc."""
    return q * (3 + nu) * R**2 / 8


@formula("radius_change")
def solid_growth(q: SpinLoad, nu: Ratio, R: Length, E: Stress) -> Length:
    """Growth of the radius."""
    return q * (1 - nu) * R**3 / (4 * E)


@formula("sigma_r")
def solid_radial_stress(q: SpinLoad, nu: Ratio, R: Length, r: Length) -> Stress:
    """Radial stress along a solid disc."""
    return q * (3 + nu) * (R**2 - r**2) / 8


@formula("sigma_t")
def solid_hoop_stress(q: SpinLoad, nu: Ratio, R: Length, r: Length) -> Stress:
    """Hoop stress along a solid disc."""
    return q * ((3 + nu) * R**2 - (1 + 3 * nu) * r**2) / 8


@formula("sigma_max")
def bore_stress(q: SpinLoad, nu: Ratio, R: Length, a: Length) -> Stress:
    """Hoop stress at the bore."""
    return q * ((3 + nu) * R**2 + (1 - nu) * a**2) / 4


@formula("sigma_r_max")
def peak_radial_stress(q: SpinLoad, nu: Ratio, R: Length, a: Length) -> Stress:
    """Greatest radial stress."""
    return q * (3 + nu) * (R - a) ** 2 / 8


@formula("r_peak")
def peak_radius(a: Length, R: Length) -> Length:
    """Radius of the greatest radial stress."""
    return sqrt(a * R)


@formula("radius_change")
def bored_growth(q: SpinLoad, nu: Ratio, R: Length, a: Length, E: Stress) -> Length:
    """Growth of the radius."""
    return q * R * ((1 - nu) * R**2 + (3 + nu) * a**2) / (4 * E)


@formula("bore_change")
def bore_growth(a: Length, sigma_max: Stress, E: Stress) -> Length:
    """Growth of the bore's radius."""
    return a * sigma_max / E


@formula("sigma_r")
def bored_radial_stress(q: SpinLoad, nu: Ratio, R: Length, a: Length, r: Length) -> Stress:
    """Radial stress along a bored disc."""
    return q * (3 + nu) / 8 * (R**2 + a**2 - a**2 * R**2 / r**2 - r**2)


@formula("sigma_t")
def bored_hoop_stress(q: SpinLoad, nu: Ratio, R: Length, a: Length, r: Length) -> Stress:
    """Hoop stress along a bored disc."""
    return q * (3 + nu) / 8 * (R**2 + a**2 + a**2 * R**2 / r**2 - r**2 * (1 + 3 * nu) / (3 + nu))


@formula("sigma_max")
def rim_stress(q: SpinLoad, R: Length) -> Stress:
    """Hoop stress in the ring."""
    return q * R**2


@formula("radius_change")
def rim_growth(q: SpinLoad, R: Length, E: Stress) -> Length:
    """Growth of the radius."""
    return q * R**3 / E

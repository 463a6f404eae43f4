"""A bar whose section is still to be chosen: what can be said of it all the same."""

from typing import NamedTuple

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    AREA,
    SLS,
    ULS,
    Acceleration,
    Calculation,
    Density,
    Expansion,
    Length,
    Message,
    Stress,
    TemperatureChange,
    formula,
    stage,
)
from tirant_materials.made_of import density
from tirant_materials.movement import GRAVITY, stated_length, thermal_coefficient
from tirant_materials.prism import Prism
from tirant_materials.properties import elastic_modulus
from tirant_materials.sections import NEEDS_A_SECTION


@formula("sigma_T")
def restraint_stress(alpha: Expansion, Delta_T: TemperatureChange, E: Stress) -> Stress:
    """Stress from the prevented thermal movement."""
    return -alpha * Delta_T * E


@formula("sigma_T")
def relieved_stress(sigma_T_0: Stress, E: Stress, u: Length, L: Length) -> Stress:
    """Thermal stress once the supports have given."""
    relief = E * u / L
    return where(sigma_T_0 >= 0, maximum(sigma_T_0 - relief, 0), minimum(sigma_T_0 + relief, 0))


@formula("sigma_own")
def hanging_stress(rho: Density, g: Acceleration, L: Length) -> Stress:
    """Stress from the bar's own weight, at its top."""
    return rho * g * L


class InherentStresses(NamedTuple):
    """The stresses that no section lessens, signed; zero where they do not arise."""

    thermal: float
    own_weight: float


@stage()
def inherent_stresses(bar: Prism, calc: Calculation) -> InherentStresses:
    """Stresses that do not depend on the section."""
    thermal = own_weight = 0.0
    if bar.restrained and bar.temperature_change is not None:
        E, give = elastic_modulus(bar, calc), bar.support_give
        rigid = restraint_stress.giving("sigma_T" if give is None else "sigma_T_0")
        thermal = calc(rigid, thermal_coefficient(bar, calc), bar.temperature_change, E)
        if give is not None:
            thermal = calc(relieved_stress, thermal, E, give, stated_length(bar))
    if bar.hanging:
        own_weight = calc(hanging_stress, density(calc, bar), GRAVITY, stated_length(bar))
    return InherentStresses(thermal, own_weight)


def section_missing(bar: Prism, calc: Calculation) -> None:
    """Section to be chosen."""
    if bar.has_section:
        return
    calc.incomplete(NEEDS_A_SECTION)
    areas = [calc.values[name] for name in ("A_req", "A_req_elongation") if name in calc.values]
    if areas:
        least = calc.named(maximum(*areas), "A_req", AREA)
        calc.incomplete(Message("The data given call for a section of at least {A}.", A=least))
    inherent_stresses(bar, calc)
    if not bar.makes_actions:
        # Combining the loads puts the forces among the values.
        calc.has(ULS)
        calc.has(SLS)

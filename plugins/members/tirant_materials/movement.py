"""The actions that a bar makes under any ruleset: its weight, and its thermal force."""

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    Acceleration,
    Area,
    Calculation,
    Density,
    Effect,
    Expansion,
    Force,
    Incomplete,
    Length,
    LoadCase,
    Loads,
    Message,
    Stress,
    TemperatureChange,
    formula,
    stage,
)
from tirant_materials.made_of import density, expansion
from tirant_materials.prism import Prism
from tirant_materials.properties import elastic_modulus, gross_area

GRAVITY = 9.81
"""In m/s², which is N/kg."""


@formula("G_own")
def own_weight(rho: Density, g: Acceleration, A: Area, L: Length) -> Force:
    """Own weight, which joins G at the top of the bar."""
    return rho * g * A * L


@formula("N_T")
def restraint_force(alpha: Expansion, Delta_T: TemperatureChange, E: Stress, A: Area) -> Force:
    """Force from the prevented thermal movement."""
    return -alpha * Delta_T * E * A


@formula("N_T")
def relieved_force(N_T_0: Force, E: Stress, A: Area, u: Length, L: Length) -> Force:
    """Thermal force once the supports have given."""
    relief = E * A * u / L
    return where(N_T_0 >= 0, maximum(N_T_0 - relief, 0), minimum(N_T_0 + relief, 0))


@stage()
def thermal_coefficient(bar: Prism, calc: Calculation) -> float:
    """Material."""
    return expansion(calc, bar)


@stage()
def bar_weight(bar: Prism, calc: Calculation) -> float:
    """Actions."""
    return calc(own_weight, density(calc, bar), GRAVITY, gross_area(bar, calc), stated_length(bar))


def foot_matters(bar: Prism) -> bool:
    """Whether an action pushes a hanging bar. Its foot, free of weight, is compressed first."""
    loads, Delta_T = bar.loads, bar.temperature_change
    if bar.restrained and Delta_T is not None and Delta_T > 0:
        return True
    return any(N < 0 for forces in loads.by_action.values() for N in forces)


def _with_weight(
    bar: Prism, loads: Loads, dead: str, weight: float
) -> list[float] | list[LoadCase]:
    """The permanent action at the top of a hanging bar and, if it may govern, at its foot."""
    G = loads.by_action.get(dead, (0.0,))
    if cases := loads.analysed.get(dead):
        return [case.plus(Effect(weight)) for case in cases] + list(cases) * foot_matters(bar)
    top = [force + weight for force in G]
    return [max(top), min(G)] if foot_matters(bar) else top


def own_actions(bar: Prism, calc: Calculation, loads: Loads) -> Loads:
    """`loads`, with the bar's weight if it hangs and its thermal force if it is restrained."""
    if not bar.has_section:
        return loads
    if bar.hanging:
        dead = calc.ruleset.dead_action
        loads = loads.changed(**{dead: _with_weight(bar, loads, dead, bar_weight(bar, calc))})
    if bar.restrained and bar.temperature_change is not None:
        E, A = elastic_modulus(bar, calc), gross_area(bar, calc)
        gives = bar.support_give is not None and bar.support_give > 0
        rigid = restraint_force.giving("N_T_0" if gives else "N_T")
        N_T = calc(rigid, thermal_coefficient(bar, calc), bar.temperature_change, E, A)
        if bar.support_give is not None and gives:
            N_T = calc(relieved_force, N_T, E, A, bar.support_give, stated_length(bar))
        loads = loads.changed(T=[c.plus(Effect(N_T)) for c in loads.analysed.get("T", ())] or N_T)
    return loads


def stated_length(bar: Prism) -> float:
    if bar.length is None:
        raise Incomplete(Message("The length is needed: give length."))
    return bar.length

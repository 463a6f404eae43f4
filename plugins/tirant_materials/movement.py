"""What a bar does under any ruleset: it weighs, it expands, and it stretches."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    LENGTH,
    SLS,
    Acceleration,
    Area,
    Calculation,
    Density,
    Expansion,
    Force,
    Incomplete,
    Length,
    Loads,
    Message,
    Stress,
    TemperatureChange,
    formula,
    stage,
)
from tirant_materials.made_of import AS_GIVEN, density, expansion
from tirant_materials.properties import elastic_modulus, gross_area

if TYPE_CHECKING:
    from tirant_materials.bar import Bar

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


@formula("elongation")
def elastic_elongation(N: Force, L: Length, E: Stress, A: Area) -> Length:
    """Elongation under the force."""
    return N * L / (E * A)


@formula("elongation")
def hanging_elongation(N: Force, G_own: Force, L: Length, E: Stress, A: Area) -> Length:
    """Elongation under the force, own weight counting by half."""
    return (N - G_own / 2) * L / (E * A)


@formula("elongation")
def thermal_elongation(alpha: Expansion, Delta_T: TemperatureChange, L: Length) -> Length:
    """Free thermal movement."""
    return alpha * Delta_T * L


@formula("elongation")
def total_elongation(Delta_L_N: Length, Delta_L_T: Length) -> Length:
    """Elongation under the force and the temperature."""
    return Delta_L_N + Delta_L_T


@formula("elongation")
def allowed_movement(Delta_L_T: Length, u: Length) -> Length:
    """Movement that the supports allow."""
    return maximum(-u, minimum(Delta_L_T, u))


@formula("Delta_L")
def movement_size(elongation: Length) -> Length:
    """Size of the movement."""
    return abs(elongation)


@stage()
def _expansion(bar: "Bar", calc: Calculation) -> float:
    """Material."""
    return expansion(calc, bar)


def own_actions(bar: "Bar", calc: Calculation) -> Loads:
    """The bar's loads, with its weight if it hangs and its thermal force if it is restrained."""
    loads = bar.loads
    if bar.hanging:
        weight = calc(own_weight, density(calc, bar), GRAVITY, gross_area(bar, calc), _length(bar))
        top = [G + weight for G in loads.G or (0.0,)]
        # The foot of the bar carries no weight, so it is the first to be compressed.
        pushed = any(N < 0 for N in loads.G + loads.Q + loads.S + loads.W + loads.T)
        pushed = pushed or (bar.restrained and (bar.temperature_change or 0.0) > 0)
        foot = [min(loads.G or (0.0,))] if pushed else []
        loads = loads.changed(G=[max(top), *foot] if pushed else top)
    if bar.restrained and bar.temperature_change is not None:
        E, A = elastic_modulus(bar, calc), gross_area(bar, calc)
        gives = bar.support_give is not None and bar.support_give > 0
        rigid = restraint_force.giving("N_T_0" if gives else "N_T")
        N_T = calc(rigid, _expansion(bar, calc), bar.temperature_change, E, A)
        if bar.support_give is not None and gives:
            N_T = calc(relieved_force, N_T, E, A, bar.support_give, _length(bar))
        loads = loads.changed(T=N_T)
    return loads


def elongation(bar: "Bar", calc: Calculation) -> None:
    """Elongation."""
    limit = bar.elongation_limit
    if limit is None and not _is_known(bar, calc):
        return
    movements = list(_movements(bar, calc))
    largest = max(movements, key=abs)
    if len(movements) > 1:
        largest = calc.given("elongation", largest, LENGTH, Message("Largest in size"))
    if limit is not None:
        stated = calc.given("elongation_limit", limit, LENGTH, Message("Limit"), AS_GIVEN)
        calc.verify(largest if largest >= 0 else calc(movement_size, largest), stated)


def _is_known(bar: "Bar", calc: Calculation) -> bool:
    """Whether there is data for an elongation that no limit asks for."""
    if bar.length is None:
        return False
    if bar.temperature_change is not None and bar.alpha is None and bar.material is None:
        return False
    if not _is_loaded(calc):
        return bar.temperature_change is not None
    return (bar.E is not None or bar.material is not None) and calc.has(SLS)


def _is_loaded(calc: Calculation) -> bool:
    return calc.loads.characteristic or calc.loads.combined


def _movements(bar: "Bar", calc: Calculation) -> Iterator[float]:
    """The elongation in each state that may give the largest."""
    L, Delta_T = _length(bar), bar.temperature_change
    if Delta_T is None:
        yield from (_stretch(bar, calc, N, "elongation") for N in calc.extremes(SLS))
        return
    alone = not (bar.restrained or _is_loaded(calc))
    free = thermal_elongation.giving("elongation" if alone else "Delta_L_T")
    thermal = calc(free, _expansion(bar, calc), Delta_T, L)
    if alone:
        yield thermal
    elif bar.restrained:
        yield calc(allowed_movement, thermal, bar.support_give or 0.0)
    else:
        for N in calc.extremes(SLS):
            yield calc(total_elongation, _stretch(bar, calc, N, "Delta_L_N"), thermal)


def _stretch(bar: "Bar", calc: Calculation, N: float, symbol: str) -> float:
    L, E, A = _length(bar), elastic_modulus(bar, calc), gross_area(bar, calc)
    if bar.hanging and N > 0:
        return calc(hanging_elongation.giving(symbol), N, calc.values["G_own"], L, E, A)
    return calc(elastic_elongation.giving(symbol), N, L, E, A)


def _length(bar: "Bar") -> float:
    if bar.length is None:
        raise Incomplete(Message("The length is needed: give length."))
    return bar.length

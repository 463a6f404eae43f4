"""How far a bar stretches and expands, under any ruleset."""

from collections.abc import Iterator
from typing import Annotated

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    LENGTH,
    SLS,
    Area,
    Calculation,
    Expansion,
    Force,
    Incomplete,
    Length,
    Message,
    Stress,
    TemperatureChange,
    formula,
)
from tirant_materials.made_of import AS_GIVEN
from tirant_materials.movement import bar_weight, foot_matters, stated_length, thermal_coefficient
from tirant_materials.prism import Prism
from tirant_materials.properties import elastic_modulus, gross_area


@formula("elongation")
def elastic_elongation(N: Force, L: Length, E: Stress, A: Area) -> Length:
    """Elongation under the force."""
    return N * L / (E * A)


@formula("elongation")
def hanging_elongation(N: Force, G_own: Force, L: Length, E: Stress, A: Area) -> Length:
    """Elongation under the force, own weight counting by half."""
    return (N - G_own / 2) * L / (E * A)


@formula("elongation")
def foot_elongation(N: Force, G_own: Force, L: Length, E: Stress, A: Area) -> Length:
    """Elongation under the force at the foot, own weight counting by half."""
    return (N + G_own / 2) * L / (E * A)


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


@formula("final_length")
def final_length(L: Length, elongation: Length) -> Annotated[float, LENGTH.shown_to(7)]:
    """Final length."""
    return L + elongation


@formula("E_measured")
def measured_modulus(N: Force, L: Length, Delta_L: Length, A: Area) -> Stress:
    """Modulus that the measured elongation implies."""
    return N * L / (Delta_L * A)


@formula("A_req_elongation")
def area_for_elongation(N: Force, L: Length, E: Stress, Delta_L: Length) -> Area:
    """Gross area that keeps the elongation to its limit."""
    return abs(N) * L / (E * Delta_L)


def elongation(bar: Prism, calc: Calculation) -> None:
    """Elongation."""
    limit = bar.elongation_limit
    if limit is not None:
        limit = calc.given("elongation_limit", limit, LENGTH, Message("Limit"), AS_GIVEN)
    if bar.measured_elongation is not None:
        _from_measurement(bar, calc, bar.measured_elongation, limit)
        if bar.E is None and bar.material is None:
            return
    if limit is None and not _is_known(bar, calc):
        if bar.temperature_change is not None and not bar.restrained:
            calc.warn(Message("temperature_change plays no part: the elongation lacks data."))
        return
    L, Delta_T = stated_length(bar), bar.temperature_change
    if Delta_T is not None and not _is_loaded(bar):
        movement = _thermal_movement(bar, calc, Delta_T, "elongation")
        _verify(calc, movement, limit)
    else:
        thermal = None if Delta_T is None else _thermal_movement(bar, calc, Delta_T, "")
        if not bar.has_section:
            if limit is not None and thermal is None and not bar.hanging:
                N, E = calc.largest_force(SLS), elastic_modulus(bar, calc)
                calc(area_for_elongation, N, L, E, limit)
            return
        movement = _under_loads(bar, calc, limit, thermal)
    calc(final_length, L, movement)


def _is_known(bar: Prism, calc: Calculation) -> bool:
    """Whether there is data for an elongation that no limit asks for."""
    if bar.length is None:
        return False
    if bar.temperature_change is not None and bar.alpha is None and bar.material is None:
        return False
    if not _is_loaded(bar):
        return bar.temperature_change is not None
    return (bar.E is not None or bar.material is not None) and calc.has(SLS)


def _is_loaded(bar: Prism) -> bool:
    return bar.hanging or bar.loads.characteristic or bar.loads.combined


def _from_measurement(bar: Prism, calc: Calculation, measured: float, limit: float | None) -> None:
    """The modulus that a test implies. What was measured is held to the limit too."""
    title = Message("Measured elongation")
    measured = calc.given("measured_elongation", measured, LENGTH, title, AS_GIVEN)
    _verify(calc, measured, limit)
    if bar.hanging or bar.temperature_change is not None:
        raise Incomplete(
            Message("E is measured under a force alone: remove hanging and temperature_change.")
        )
    forces = list(calc.extremes(SLS, both=False))
    if len(forces) > 1 or forces[0] * measured <= 0:
        raise Incomplete(
            Message("E is measured under one service force, of the sign of measured_elongation.")
        )
    L = stated_length(bar)
    calc(measured_modulus, forces[0], L, measured, gross_area(bar, calc))
    calc(final_length, L, measured)


def _thermal_movement(bar: Prism, calc: Calculation, Delta_T: float, symbol: str) -> float:
    """All of it in a free bar, and what the supports allow in a restrained one."""
    free = thermal_elongation.giving("Delta_L_T" if bar.restrained else symbol or "Delta_L_T")
    movement = calc(free, thermal_coefficient(bar, calc), Delta_T, stated_length(bar))
    if not bar.restrained:
        return movement
    give = 0.0 if bar.support_give is None else bar.support_give
    return calc(allowed_movement.giving(symbol or "Delta_L_u"), movement, give)


def _under_loads(
    bar: Prism, calc: Calculation, limit: float | None, thermal: float | None
) -> float:
    """The elongation under each extreme force, with any `thermal` movement; the largest in size."""
    movements = []
    symbol = "elongation" if thermal is None else "Delta_L_N"
    for rank, N in enumerate(_stretching_forces(bar, calc)):
        movement = _stretch(bar, calc, N, symbol, is_least=rank > 0)
        if thermal is not None:
            # The temperature comes and goes, so it is not counted on to undo the stretch.
            if limit is not None and movement * thermal < 0:
                _verify(calc, movement, limit)
            movement = calc(total_elongation, movement, thermal)
        _verify(calc, movement, limit)
        movements.append(movement)
    if len(movements) == 1:
        return movements[0]
    # Of two that are equal but for rounding, the stretch is reported.
    first, second = movements
    largest = where(abs(second) + 1e-9 * second > abs(first) + 1e-9 * first, second, first)
    return calc.given("elongation", largest, LENGTH, Message("Largest in size"))


def _stretching_forces(bar: Prism, calc: Calculation) -> Iterator[float]:
    """The greatest service force, then the least. A restraint force stretches nothing."""
    if bar.temperature_change is None or not bar.restrained:
        # Beside a weight or a thermal movement, the lesser force may move the bar more.
        yield from calc.extremes(SLS, both=bar.hanging or bar.temperature_change is not None)
        return
    unheated = [c for c in calc.combinations(SLS) if all(t.action != "T" for t in c.terms)]
    greatest, least = (pick(unheated, key=lambda c: c.force) for pick in (max, min))
    for combination in (greatest,) if least is greatest else (greatest, least):
        calc.under(combination)
        yield combination.force


def _stretch(bar: Prism, calc: Calculation, N: float, symbol: str, *, is_least: bool) -> float:
    L, E, A = stated_length(bar), elastic_modulus(bar, calc), gross_area(bar, calc)
    if not bar.hanging:
        return calc(elastic_elongation.giving(symbol), N, L, E, A)
    stretch = foot_elongation if is_least and foot_matters(bar) else hanging_elongation
    return calc(stretch.giving(symbol), N, bar_weight(bar, calc), L, E, A)


def _verify(calc: Calculation, movement: float, limit: float | None) -> None:
    if limit is not None:
        calc.verify(movement if movement >= 0 else calc(movement_size, movement), limit)

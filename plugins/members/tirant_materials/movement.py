"""What a bar does under any ruleset: it weighs, it expands, and it stretches."""

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    LENGTH,
    SLS,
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
from tirant_materials.made_of import AS_GIVEN, density, expansion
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


@stage()
def _expansion(bar: Prism, calc: Calculation) -> float:
    """Material."""
    return expansion(calc, bar)


@stage()
def _weight(bar: Prism, calc: Calculation) -> float:
    """Actions."""
    return calc(own_weight, density(calc, bar), GRAVITY, gross_area(bar, calc), _length(bar))


def _foot_matters(bar: Prism) -> bool:
    """Whether an action pushes a hanging bar. Its foot, free of weight, is compressed first."""
    loads, Delta_T = bar.loads, bar.temperature_change
    if bar.restrained and Delta_T is not None and Delta_T > 0:
        return True
    return any(N < 0 for forces in loads.by_action.values() for N in forces)


def _with_weight(bar: Prism, loads: Loads, weight: float) -> list[float] | list[LoadCase]:
    """The permanent action at the top of a hanging bar and, if it may govern, at its foot."""
    G = loads.G or (0.0,)
    if cases := loads.analysed.get("G"):
        return [case.plus(Effect(weight)) for case in cases] + list(cases) * _foot_matters(bar)
    top = [force + weight for force in G]
    return [max(top), min(G)] if _foot_matters(bar) else top


def own_actions(bar: Prism, calc: Calculation, loads: Loads) -> Loads:
    """`loads`, with the bar's weight if it hangs and its thermal force if it is restrained."""
    if bar.hanging:
        loads = loads.changed(G=_with_weight(bar, loads, _weight(bar, calc)))
    if bar.restrained and bar.temperature_change is not None:
        E, A = elastic_modulus(bar, calc), gross_area(bar, calc)
        gives = bar.support_give is not None and bar.support_give > 0
        rigid = restraint_force.giving("N_T_0" if gives else "N_T")
        N_T = calc(rigid, _expansion(bar, calc), bar.temperature_change, E, A)
        if bar.support_give is not None and gives:
            N_T = calc(relieved_force, N_T, E, A, bar.support_give, _length(bar))
        loads = loads.changed(T=[c.plus(Effect(N_T)) for c in loads.analysed.get("T", ())] or N_T)
    return loads


def elongation(bar: Prism, calc: Calculation) -> None:
    """Elongation."""
    Delta_T = bar.temperature_change
    if bar.elongation_limit is None and not _is_known(bar, calc):
        if Delta_T is not None and not bar.restrained:
            calc.warn(Message("temperature_change plays no part: the elongation lacks data."))
        return
    L = _length(bar)
    limit = bar.elongation_limit
    if limit is not None:
        limit = calc.given("elongation_limit", limit, LENGTH, Message("Limit"), AS_GIVEN)
    if Delta_T is None:
        _under_loads(bar, calc, limit, None)
    elif bar.restrained:
        free = calc(thermal_elongation.giving("Delta_L_T"), _expansion(bar, calc), Delta_T, L)
        give = 0.0 if bar.support_give is None else bar.support_give
        _verify(calc, calc(allowed_movement, free, give), limit)
    elif _is_loaded(calc):
        free = calc(thermal_elongation.giving("Delta_L_T"), _expansion(bar, calc), Delta_T, L)
        _under_loads(bar, calc, limit, free)
    else:
        _verify(calc, calc(thermal_elongation, _expansion(bar, calc), Delta_T, L), limit)


def _is_known(bar: Prism, calc: Calculation) -> bool:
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


def _under_loads(bar: Prism, calc: Calculation, limit: float | None, free: float | None) -> None:
    """The elongation under each extreme force, with the `free` thermal movement if there is one."""
    movements = []
    symbol = "elongation" if free is None else "Delta_L_N"
    # Beside a weight or a thermal movement, the lesser force may move the bar more.
    for rank, N in enumerate(calc.extremes(SLS, both=bar.hanging or free is not None)):
        movement = _stretch(bar, calc, N, symbol, is_least=rank > 0)
        if free is not None:
            # The temperature comes and goes, so it is not counted on to undo the stretch.
            if limit is not None and movement * free < 0:
                _verify(calc, movement, limit)
            movement = calc(total_elongation, movement, free)
        _verify(calc, movement, limit)
        movements.append(movement)
    if len(movements) > 1:
        calc.given("elongation", max(movements, key=abs), LENGTH, Message("Largest in size"))


def _stretch(bar: Prism, calc: Calculation, N: float, symbol: str, *, is_least: bool) -> float:
    L, E, A = _length(bar), elastic_modulus(bar, calc), gross_area(bar, calc)
    if not bar.hanging:
        return calc(elastic_elongation.giving(symbol), N, L, E, A)
    stretch = foot_elongation if is_least and _foot_matters(bar) else hanging_elongation
    return calc(stretch.giving(symbol), N, _weight(bar, calc), L, E, A)


def _verify(calc: Calculation, movement: float, limit: float | None) -> None:
    if limit is not None:
        calc.verify(movement if movement >= 0 else calc(movement_size, movement), limit)


def _length(bar: Prism) -> float:
    if bar.length is None:
        raise Incomplete(Message("The length is needed: give length."))
    return bar.length

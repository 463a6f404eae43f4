"""A plain block that spreads the load of a base plate onto the soil, at 45°."""

from typing import NamedTuple

from tirant.maths import maximum, pi, sqrt
from tirant.plugin import (
    LENGTH,
    Acceleration,
    Area,
    Calculation,
    Density,
    Force,
    Formula,
    Incomplete,
    Length,
    Message,
    Stress,
    check,
    formula,
    stage,
)
from tirant_materials import AS_GIVEN, GRAVITY, circle_area, density
from tirant_rdm.bearing import bearing_load, mean_pressure, stated_pressure
from tirant_rdm.fields import bound_without_density, warn_if_given
from tirant_rdm.plinth import Plinth

_NO_BLOCK = Message("No block is given: add diameter or side.")
_WEIGHT_ASIDE = Message("The least block that the soil allows, its own weight aside:")
_MOST_ROUNDS, _PRECISION = 10_000, 1e-9


@formula("A")
def square_area(L: Length) -> Area:
    """Area of a square."""
    return L**2


@formula("L_req")
def required_side(N: Force, p_adm: Stress) -> Length:
    """Side required."""
    return sqrt(N / p_adm)


@formula("L_req")
def required_diameter(N: Force, p_adm: Stress) -> Length:
    """Diameter required."""
    return sqrt(4 * N / (pi * p_adm))


@formula("h_min")
def spread_height(L: Length, b: Length) -> Length:
    """Height for the load to spread at 45°."""
    return maximum((L - b) / 2, 0)


@formula("p_soil")
def pressure_on_soil(N: Force, A: Area, rho: Density, g: Acceleration, h: Length) -> Stress:
    """Pressure on the soil, with the weight of the block."""
    return N / A + rho * g * h


@formula("p_left")
def pressure_left(p_adm: Stress, rho: Density, g: Acceleration, h: Length) -> Stress:
    """Pressure that the block's weight leaves for the load."""
    return p_adm - rho * g * h


class Block(NamedTuple):
    """The area on the soil, the least height, and the height."""

    A: float
    h_min: float
    h: float


@stage()
def plate_side(plinth: Plinth, calc: Calculation) -> float:
    """Plate."""
    if plinth.plate_side is not None:
        return calc.given("b", plinth.plate_side, LENGTH, Message("Side of the plate"), AS_GIVEN)
    N, p_adm = bearing_load(calc), stated_pressure(calc, plinth, "p_adm_concrete")
    return calc(required_side.giving("plate_side_req"), N, p_adm)


@stage()
def block(plinth: Plinth, calc: Calculation) -> Block:
    """Block."""
    if plinth.width is None:
        raise Incomplete(_NO_BLOCK)
    title = Message("Diameter") if plinth.side is None else Message("Side")
    L = calc.given("L", plinth.width, LENGTH, title, AS_GIVEN)
    A = calc(circle_area, L) if plinth.side is None else calc(square_area, L)
    h_min = calc(spread_height, L, plate_side(plinth, calc))
    if plinth.height is not None:
        return Block(A, h_min, calc.given("h", plinth.height, LENGTH, Message("Height"), AS_GIVEN))
    calc.warn(Message("No height is given: the block is taken to be {h} high.", h=h_min))
    return Block(A, h_min, calc.given("h", h_min, LENGTH, Message("Height, taken as the least")))


@check("rdm.plate-pressure", Plinth)
def plate_pressure(plinth: Plinth, calc: Calculation) -> None:
    """Pressure under the plate."""
    b = plate_side(plinth, calc)
    if plinth.plate_side is None:
        _bound_by_the_block(plinth, calc)
        raise Incomplete(Message("No plate_side is given: it must be at least {b}.", b=b))
    A_plate = calc(square_area.giving("A_plate"), b)
    N = bearing_load(calc)
    p_plate = calc(mean_pressure.giving("p_plate"), N, A_plate)
    p_adm = stated_pressure(calc, plinth, "p_adm_concrete")
    calc(required_side.giving("plate_side_req"), N, p_adm)
    calc.verify(p_plate, p_adm)
    if plinth.diameter is not None and sqrt(2) * b > plinth.diameter:
        calc.incomplete(Message("The corners of the plate overhang the round block."))


@check("rdm.soil-pressure", Plinth)
def soil_pressure(plinth: Plinth, calc: Calculation) -> None:
    """Pressure on the soil."""
    warn_if_given(calc, plinth, "f_y", "f_u", "E", "alpha")
    if plinth.width is None:
        calc.incomplete(_NO_BLOCK)
        _size_block(plinth, calc)
        return
    bound_without_density(calc, plinth)
    if plinth.plate_side is None:
        _bound_by_the_block(plinth, calc)
    A, _, h = block(plinth, calc)
    N = bearing_load(calc)
    if plinth.p_adm_soil is not None:
        calc.remark(_WEIGHT_ASIDE)
        required = required_diameter if plinth.side is None else required_side
        L_req = calc(required, N, plinth.p_adm_soil)
        calc(spread_height.giving("h_req"), L_req, plate_side(plinth, calc))
    p_soil = calc(pressure_on_soil, N, A, density(calc, plinth), GRAVITY, h)
    p_adm = stated_pressure(calc, plinth, "p_adm_soil")
    # Without its plate, the block's least height is not known, and nor is its weight.
    if plinth.plate_side is not None or plinth.height is not None:
        calc.verify(p_soil, p_adm)


@check("rdm.spread", Plinth)
def spread(plinth: Plinth, calc: Calculation) -> None:
    """Spread of the load."""
    if plinth.plate_side is not None and plinth.width is not None:
        _, h_min, h = block(plinth, calc)
        calc.require(h, at_least=h_min)


def _bound_by_the_block(plinth: Plinth, calc: Calculation) -> None:
    if plinth.width is not None:
        calc.not_checked("plate_side", at_best={"plate_side": plinth.width})


def _size_block(plinth: Plinth, calc: Calculation) -> None:
    """The least round block and the least square one: without their weight, then with it."""
    N, p_adm = bearing_load(calc), stated_pressure(calc, plinth, "p_adm_soil")
    shapes = {"diameter": (required_diameter, sqrt(2)), "side": (required_side, 1.0)}
    calc.remark(_WEIGHT_ASIDE)
    for name, (required, _) in shapes.items():
        calc(required.giving(f"{name}_0"), N, p_adm)
    b, rho = plate_side(plinth, calc), density(calc, plinth)
    calc.remark(Message("With its own weight, which depends on its height:"))
    sizes = []
    for name, (required, to_hold_plate) in shapes.items():
        h = plinth.height
        if h is None:
            h = _least_height(required, N, p_adm, rho, b, to_hold_plate * b)
        if h is None or pressure_left(p_adm, rho, GRAVITY, h) <= 0:
            continue
        h = calc.given(f"h_{name}", h, LENGTH, Message("Height"))
        p_left = calc(pressure_left.giving(f"p_left_{name}"), p_adm, rho, GRAVITY, h)
        L = calc(required.giving(f"{name}_req"), N, p_left)
        if to_hold_plate * b > L:
            title = Message("Least size that holds the plate")
            L = calc.given(f"{name}_req", to_hold_plate * b, LENGTH, title)
        if plinth.height is None or spread_height(L, b) <= h:
            sizes.append(Message("{name} = {value}", name=name, value=L))
        else:
            calc.warn(Message("The block is too low to spread the load over {L}.", L=L))
    if sizes:
        calc.incomplete(Message("The least block, with its own weight: {sizes}.", sizes=sizes))
    elif plinth.plate_side is not None:
        calc.fail(Message("No block works: it cannot spread the load and keep to p_adm_soil."))


def _least_height(
    required: Formula[[float, float]], N: float, p_adm: float, rho: float, b: float, least: float
) -> float | None:
    """That of the narrowest block whose weight the soil also bears; None if there is none.

    A wider block must be higher, and so heavier: the heights rise to the least that suffices.
    """
    h = spread_height(least, b)
    for _ in range(_MOST_ROUNDS):
        p_left = pressure_left(p_adm, rho, GRAVITY, h)
        if p_left <= 0:
            break
        needed = spread_height(required(N, p_left), b)
        if needed <= h + _PRECISION:
            return h
        h = needed
    return None

"""A plain block that spreads the load of a base plate onto the soil, at 45°."""

from collections.abc import Iterator
from typing import NamedTuple

from tirant.maths import maximum, pi, sqrt
from tirant.plugin import (
    LENGTH,
    Acceleration,
    Area,
    Calculation,
    Density,
    Field,
    Force,
    Length,
    Message,
    Problem,
    Stress,
    check,
    field,
    formula,
    record,
    stage,
)
from tirant_materials import AS_GIVEN, GRAVITY, MadeOf, circle_area, density
from tirant_rdm.bearing import PRESSURE, Bearing, bearing_load, mean_pressure, stated_pressure
from tirant_rdm.fields import warn_if_given


@record
class Plinth(MadeOf, Bearing):
    """A round or square block under a square base plate."""

    plate_side: Field[float] = field(LENGTH, "Side of the base plate")
    diameter: Field[float | None] = field(LENGTH, "Diameter of a round block", default=None)
    side: Field[float | None] = field(LENGTH, "Side of a square block", default=None)
    height: Field[float | None] = field(
        LENGTH, "Height of the block; by default the least allowed", default=None
    )
    p_adm_concrete: Field[float | None] = field(
        PRESSURE, "Admissible pressure under the plate", default=None
    )
    p_adm_soil: Field[float | None] = field(
        PRESSURE, "Admissible pressure on the soil", default=None
    )

    @property
    def width(self) -> float:
        """The diameter or the side."""
        return next(size for size in (self.diameter, self.side) if size is not None)

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if (self.diameter is None) == (self.side is None):
            cause = Message("The size of the block must be given once.")
            yield Problem("diameter", cause, Message("Give either diameter or side."))
        elif self.plate_side > self.width:
            yield Problem(
                "plate_side",
                Message("The plate is wider than the block."),
                Message(
                    "It must be at most the block's diameter or side, {most}.",
                    most=LENGTH.of(self.width),
                ),
            )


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


class Block(NamedTuple):
    """The area on the soil, the least height, and the height."""

    A: float
    h_min: float
    h: float


@stage()
def plate_side(plinth: Plinth, calc: Calculation) -> float:
    """Plate."""
    return calc.given("b", plinth.plate_side, LENGTH, Message("Side of the plate"), AS_GIVEN)


@stage()
def block(plinth: Plinth, calc: Calculation) -> Block:
    """Block."""
    warn_if_given(calc, plinth, "f_y", "f_u", "E", "alpha")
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
    A_plate = calc(square_area.giving("A_plate"), plate_side(plinth, calc))
    N = bearing_load(calc)
    p_plate = calc(mean_pressure.giving("p_plate"), N, A_plate)
    p_adm = stated_pressure(calc, plinth, "p_adm_concrete")
    calc(required_side.giving("plate_side_req"), N, p_adm)
    calc.verify(p_plate, p_adm)
    if plinth.side is None and sqrt(2) * plinth.plate_side > plinth.width:
        calc.incomplete(Message("The corners of the plate overhang the round block."))


@check("rdm.soil-pressure", Plinth)
def soil_pressure(plinth: Plinth, calc: Calculation) -> None:
    """Pressure on the soil."""
    A, _, h = block(plinth, calc)
    N = bearing_load(calc)
    if plinth.p_adm_soil is not None:
        calc.remark(Message("The least block that the soil allows, its own weight aside:"))
        required = required_diameter if plinth.side is None else required_side
        L_req = calc(required, N, plinth.p_adm_soil)
        calc(spread_height.giving("h_req"), L_req, plate_side(plinth, calc))
    p_soil = calc(pressure_on_soil, N, A, density(calc, plinth), GRAVITY, h)
    calc.verify(p_soil, stated_pressure(calc, plinth, "p_adm_soil"))


@check("rdm.spread", Plinth)
def spread(plinth: Plinth, calc: Calculation) -> None:
    """Spread of the load."""
    _, h_min, h = block(plinth, calc)
    calc.require(h, at_least=h_min)

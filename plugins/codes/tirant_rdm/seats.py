"""The end of a beam on a wall."""

from tirant.plugin import (
    LENGTH,
    Calculation,
    Count,
    Field,
    Force,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    field,
    formula,
    record,
)
from tirant_rdm.bearing import PRESSURE, Bearing, bearing_load, stated_pressure


@record
class BeamSeat(Bearing):
    """A beam that rests on masonry. The load is its reaction, unless `seats` share it."""

    width: Field[float] = field(LENGTH, "Width of the beam")
    depth: Field[float | None] = field(
        LENGTH, "Length of beam that rests on the wall", default=None
    )
    seats: Field[int] = field(
        Count(), "Like seats that share the load equally; 2 if it is the beam's own", default=1
    )
    p_adm: Field[float | None] = field(PRESSURE, "Admissible pressure on the wall", default=None)


@formula("R")
def reaction(N: Force, n: Ratio) -> Force:
    """Reaction on one seat."""
    return N / n


@formula("p_max")
def edge_pressure(N: Force, width: Length, depth: Length) -> Stress:
    """Peak of the triangular pressure, at the face of the wall."""
    return 2 * N / (width * depth)


@formula("depth_req")
def required_depth(N: Force, width: Length, p_adm: Stress) -> Length:
    """Depth required."""
    return 2 * N / (width * p_adm)


@check("rdm.seat-pressure", BeamSeat)
def seat_pressure(seat: BeamSeat, calc: Calculation) -> None:
    """Pressure on the seat."""
    N = bearing_load(calc)
    if seat.seats > 1:
        N = calc(reaction, N, seat.seats)
    p_max = None if seat.depth is None else calc(edge_pressure, N, seat.width, seat.depth)
    p_adm = stated_pressure(calc, seat, "p_adm")
    calc(required_depth, N, seat.width, p_adm)
    if p_max is None:
        raise Incomplete(Message('No depth is given: add it, or find = "depth".'))
    calc.verify(p_max, p_adm)

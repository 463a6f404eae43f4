"""The geometry and the weight of a bar, and the share of its loads that each end takes."""

from tirant.maths import sqrt
from tirant.plugin import (
    Acceleration,
    Area,
    Density,
    Force,
    Length,
    LineLoad,
    Mass,
    Ratio,
    Stress,
    formula,
)


@formula("h")
def redundancy(b: Ratio, r: Ratio, n: Ratio) -> Ratio:
    """Degree of redundancy."""
    return b + r - 2 * n


@formula("L")
def bar_length(x_1: Length, y_1: Length, x_2: Length, y_2: Length) -> Length:
    """Length."""
    return sqrt((x_2 - x_1) ** 2 + (y_2 - y_1) ** 2)


@formula("c")
def direction(x_1: Length, x_2: Length, L: Length) -> Ratio:
    """Direction cosine."""
    return (x_2 - x_1) / L


@formula("m")
def mass(rho: Density, A: Area, L: Length) -> Mass:
    """Mass."""
    return rho * A * L


@formula("W")
def half_weight(rho: Density, g: Acceleration, A: Area, L: Length) -> Force:
    """Half of the bar's weight."""
    return rho * g * A * L / 2


@formula("P")
def share_at_start(F: Force, a: Ratio) -> Force:
    """Share of a load that goes to the start of its bar."""
    return F * (1 - a)


@formula("P")
def share_at_end(F: Force, a: Ratio) -> Force:
    """Share of a load that goes to the end of its bar."""
    return F * a


@formula("q")
def line_load(p: Stress, s: Length) -> LineLoad:
    """Line load from the width of roof that the truss carries."""
    return p * s


@formula("P")
def resultant(q: LineLoad, d: Length) -> Force:
    """Resultant of a line load, along one axis."""
    return q * d


@formula("h")
def redundancy_in_space(b: Ratio, r: Ratio, n: Ratio) -> Ratio:
    """Degree of redundancy."""
    return b + r - 3 * n


@formula("deflection")
def deflection(u: Length) -> Length:
    """Size of the movement."""
    return abs(u)


@formula("deflection_limit")
def deflection_limit(L: Length, n: Ratio) -> Length:
    """Limit on the movement of a node."""
    return L / n

"""The wall once corrosion has eaten its inside."""

from typing import NamedTuple

from tirant.maths import cos
from tirant.plugin import (
    LENGTH,
    Angle,
    Calculation,
    Length,
    Message,
    formula,
    refusal,
    stage,
)
from tirant_materials import AS_GIVEN
from tirant_shells.parameters import default_corrosion
from tirant_shells.shell import Shell

BY_DEFAULT = Message("the ruleset's default")


class Wall(NamedTuple):
    """A corroded wall. `e_r` is what counts in diameters and stresses: e, or a cone's e·cos α."""

    e: float
    e_r: float
    D_i: float
    D_m: float
    D_e: float


@formula("e")
def corroded_thickness(t: Length, c: Length) -> Length:
    """Thickness after corrosion."""
    return t - c


@formula("e_r")
def cone_thickness(e: Length, alpha: Angle) -> Length:
    """Thickness that counts in a cone."""
    return e * cos(alpha)


@formula("R")
def radius(D: Length) -> Length:
    """Radius."""
    return D / 2


@formula("D_i")
def corroded_bore(D_i_0: Length, c: Length) -> Length:
    """Inner diameter after corrosion."""
    return D_i_0 + 2 * c


@formula("D_m")
def corroded_mean_diameter(D_m_0: Length, c: Length) -> Length:
    """Mean diameter after corrosion."""
    return D_m_0 + c


@formula("D_m")
def mean_from_inner(D_i: Length, e: Length) -> Length:
    """Mean diameter."""
    return D_i + e


@formula("D_m")
def mean_from_outer(D_e: Length, e: Length) -> Length:
    """Mean diameter."""
    return D_e - e


@formula("D_i")
def inner_from_mean(D_m: Length, e: Length) -> Length:
    """Inner diameter."""
    return D_m - e


@formula("D_e")
def outer_from_mean(D_m: Length, e: Length) -> Length:
    """Outer diameter."""
    return D_m + e


@stage()
def corrosion(shell: Shell, calc: Calculation) -> float:
    """Wall."""
    title = Message("Corrosion allowance")
    if shell.corrosion is None:
        calc.assume("corrosion", "2 mm", Message("a larger allowance, also usual"))
        return calc.given("c", calc[default_corrosion], LENGTH, title, BY_DEFAULT)
    return calc.given("c", shell.corrosion, LENGTH, title, AS_GIVEN)


@stage()
def held_diameter(shell: Shell, calc: Calculation) -> float:
    """Wall.

    The given diameter after corrosion, which is the same whatever the thickness.
    """
    c = corrosion(shell, calc)
    if shell.inner_diameter is not None:
        return calc(corroded_bore, shell.inner_diameter, c)
    if shell.mean_diameter is not None:
        return calc(corroded_mean_diameter, shell.mean_diameter, c)
    assert shell.outer_diameter is not None
    return calc.given("D_e", shell.outer_diameter, LENGTH, Message("Outer diameter"), AS_GIVEN)


@stage()
def corroded_wall(shell: Shell, calc: Calculation) -> Wall | None:
    """Wall."""
    c, D = corrosion(shell, calc), held_diameter(shell, calc)
    if shell.thickness is None:
        return None
    t = calc.given("t", shell.thickness, LENGTH, Message("Thickness when new"), AS_GIVEN)
    if t <= c:
        cause = Message("The corrosion allowance, {c}, leaves no wall.", c=LENGTH.of(c))
        raise refusal(cause, Message("Give a greater thickness, or less corrosion."), "thickness")
    e = calc(corroded_thickness, t, c)
    e_r = e if shell.half_angle is None else calc(cone_thickness, e, shell.half_angle)
    if shell.inner_diameter is not None:
        D_m = calc(mean_from_inner, D, e_r)
        return Wall(e, e_r, D, D_m, calc(outer_from_mean, D_m, e_r))
    if shell.mean_diameter is not None:
        return Wall(e, e_r, calc(inner_from_mean, D, e_r), D, calc(outer_from_mean, D, e_r))
    D_m = calc(mean_from_outer, D, e_r)
    return Wall(e, e_r, calc(inner_from_mean, D_m, e_r), D_m, D)

"""Membrane stresses in a cylinder, a cone and a sphere."""

from tirant.plugin import (
    RATIO,
    Calculation,
    Formula,
    Length,
    Message,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_shells.shell import Shell
from tirant_shells.walls import Wall, held_diameter


@formula("sigma_max")
def membrane_stress(p: Stress, D_m: Length, k: Ratio, e: Length) -> Stress:
    """Greatest membrane stress."""
    return p * D_m / (k * e)


@formula("p_max")
def membrane_pressure(k: Ratio, e: Length, sigma_adm: Stress, D_m: Length) -> Stress:
    """Pressure that brings the stress to its limit."""
    return k * e * sigma_adm / D_m


@formula("e_p")
def wall_at_inner_diameter(p: Stress, D_i: Length, k: Ratio, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * D_i / (k * sigma_adm - p)


@formula("e_p")
def wall_at_mean_diameter(p: Stress, D_m: Length, k: Ratio, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * D_m / (k * sigma_adm)


@formula("e_p")
def wall_at_outer_diameter(p: Stress, D_e: Length, k: Ratio, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * D_e / (k * sigma_adm + p)


_WALLS: dict[str, Formula[...]] = {
    "inner_diameter": wall_at_inner_diameter,
    "mean_diameter": wall_at_mean_diameter,
    "outer_diameter": wall_at_outer_diameter,
}


@stage()
def _shape_factor(shell: Shell, calc: Calculation) -> float:
    """Wall."""
    if shell.shape == "sphere":
        return calc.given("k", 4.0, RATIO, Message("Shape factor of a sphere"))
    return calc.given("k", 2.0, RATIO, Message("Shape factor of a cylinder or a cone"))


class Membrane:
    """The stress is uniform through the wall, and the pressure acts on the mean diameter."""

    def stress(self, shell: Shell, calc: Calculation, wall: Wall, p: float) -> float:
        return calc(membrane_stress, p, wall.D_m, _shape_factor(shell, calc), wall.e_r)

    def greatest_pressure(self, shell: Shell, calc: Calculation, wall: Wall, fz: float) -> float:
        return calc(membrane_pressure, _shape_factor(shell, calc), wall.e_r, fz, wall.D_m)

    def least_wall(self, shell: Shell, calc: Calculation, p: float, fz: float) -> float | None:
        k = _shape_factor(shell, calc)
        # From there on the wall is endless, or leaves no bore.
        if p >= k * fz:
            return None
        return calc(_WALLS[shell.stated_diameter], p, held_diameter(shell, calc), k, fz)

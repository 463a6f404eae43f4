"""Membrane stress in a torus, which is greatest on the side that faces its axis."""

from tirant.maths import sqrt
from tirant.plugin import Calculation, Length, Ratio, Stress, formula, stage
from tirant_shells.shell import Shell
from tirant_shells.walls import Wall, held_diameter, radius


@formula("sigma_max")
def torus_stress(p: Stress, b: Length, a: Length, e: Length) -> Stress:
    """Greatest membrane stress, on the inside of the ring."""
    return p * b * (2 * a - b) / (2 * e * (a - b))


@formula("p_max")
def torus_pressure(e: Length, a: Length, b: Length, sigma_adm: Stress) -> Stress:
    """Pressure that brings the stress to its limit."""
    return 2 * e * (a - b) * sigma_adm / (b * (2 * a - b))


@formula("e_p")
def torus_wall(p: Stress, b: Length, a: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * b * (2 * a - b) / (2 * sigma_adm * (a - b))


# With b = r ± e/2, setting the stress to its limit gives a quadratic in e. Below is its least root.


@formula("q")
def inner_term(p: Stress, sigma_adm: Stress, r: Length, a: Length) -> Ratio:
    """Term of the quadratic in the thickness."""
    return p * (4 * sigma_adm - p) * r * (2 * a - r) / ((a - r) * (2 * sigma_adm - p)) ** 2


@formula("e_p")
def torus_wall_at_inner_radius(
    p: Stress, r: Length, a: Length, sigma_adm: Stress, q: Ratio
) -> Length:
    """Wall needed for the pressure."""
    return 2 * p * r * (2 * a - r) / ((a - r) * (2 * sigma_adm - p) * (1 + sqrt(1 - q)))


@formula("q")
def outer_term(p: Stress, sigma_adm: Stress, r: Length, a: Length) -> Ratio:
    """Term of the quadratic in the thickness."""
    return p * (4 * sigma_adm + p) * r * (2 * a - r) / ((a - r) * (2 * sigma_adm + p)) ** 2


@formula("e_p")
def torus_wall_at_outer_radius(
    p: Stress, r: Length, a: Length, sigma_adm: Stress, q: Ratio
) -> Length:
    """Wall needed for the pressure."""
    return 2 * p * r * (2 * a - r) / ((a - r) * (2 * sigma_adm + p) * (1 + sqrt(1 + q)))


class Torus:
    """A tube of mean radius b, bent into a ring of radius a."""

    def stress(self, shell: Shell, calc: Calculation, wall: Wall, p: float) -> float:
        return calc(torus_stress, p, _mean_radius(shell, calc), _ring(shell), wall.e)

    def greatest_pressure(self, shell: Shell, calc: Calculation, wall: Wall, fz: float) -> float:
        return calc(torus_pressure, wall.e, _ring(shell), _mean_radius(shell, calc), fz)

    def least_wall(self, shell: Shell, calc: Calculation, p: float, fz: float) -> float | None:
        a, D = _ring(shell), held_diameter(shell, calc)
        if a <= D / 2 or p >= 2 * fz:
            return None
        r = calc(radius.giving("r"), D)
        if shell.mean_diameter is not None:
            e = calc(torus_wall, p, r, a, fz)
            return e if e / 2 < r and e / 2 < a - r else None
        if shell.outer_diameter is not None:
            e = calc(torus_wall_at_outer_radius, p, r, a, fz, calc(outer_term, p, fz, r, a))
            return e if e < r else None
        q = calc(inner_term, p, fz, r, a)
        if q > 1:
            return None
        e = calc(torus_wall_at_inner_radius, p, r, a, fz, q)
        return e if e < a - r else None


@stage()
def _mean_radius(shell: Shell, calc: Calculation) -> float:
    """Wall."""
    return calc(radius.giving("b"), calc.values["D_m"])


def _ring(shell: Shell) -> float:
    assert shell.ring_radius is not None
    return shell.ring_radius

"""Thin shells to ASME VIII Division 1: UG-27, and UG-32 for cones.

The code's formulas are on the inner radius. Those on the mean and the outer radius are the same
relation, with R = R_m − e/2 and R = R_o − e.
"""

from collections.abc import Iterator, Mapping

from tirant.plugin import (
    LENGTH,
    STRESS,
    Calculation,
    Formula,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_shells.codes import Code, exceeds, uncovered_shape
from tirant_shells.parameters import cylinder_pressure_ratio, least_thickness, sphere_pressure_ratio
from tirant_shells.shell import Shell
from tirant_shells.theory import Theory
from tirant_shells.verification import verify_shell
from tirant_shells.walls import Wall, radius

_UG_16 = 1.5
"""In mm: the least wall of UG-16(b), for a ruleset that chooses none."""

_SPHERE = "ASME VIII-1 UG-27"
_CYLINDER = "ASME VIII-1 UG-27, UG-32"


@formula("sigma_max", clause=_CYLINDER)
def cylinder_stress(p: Stress, R: Length, e: Length) -> Stress:
    """Hoop stress."""
    return p * (R + 0.6 * e) / e


@formula("p_max", clause=_CYLINDER)
def cylinder_pressure(sigma_adm: Stress, e: Length, R: Length) -> Stress:
    """Pressure that brings the stress to its limit."""
    return sigma_adm * e / (R + 0.6 * e)


@formula("e_p", clause=_CYLINDER)
def cylinder_wall(p: Stress, R: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * R / (sigma_adm - 0.6 * p)


@formula("e_p", clause=_CYLINDER)
def cylinder_wall_at_mean_radius(p: Stress, R_m: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * R_m / (sigma_adm - 0.1 * p)


@formula("e_p", clause=_CYLINDER)
def cylinder_wall_at_outer_radius(p: Stress, R_o: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * R_o / (sigma_adm + 0.4 * p)


@formula("sigma_max", clause=_SPHERE)
def sphere_stress(p: Stress, R: Length, e: Length) -> Stress:
    """Membrane stress."""
    return p * (R + 0.2 * e) / (2 * e)


@formula("p_max", clause=_SPHERE)
def sphere_pressure(sigma_adm: Stress, e: Length, R: Length) -> Stress:
    """Pressure that brings the stress to its limit."""
    return 2 * sigma_adm * e / (R + 0.2 * e)


@formula("e_p", clause=_SPHERE)
def sphere_wall(p: Stress, R: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * R / (2 * sigma_adm - 0.2 * p)


@formula("e_p", clause=_SPHERE)
def sphere_wall_at_mean_radius(p: Stress, R_m: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * R_m / (2 * sigma_adm + 0.3 * p)


@formula("e_p", clause=_SPHERE)
def sphere_wall_at_outer_radius(p: Stress, R_o: Length, sigma_adm: Stress) -> Length:
    """Wall needed for the pressure."""
    return p * R_o / (2 * sigma_adm + 0.8 * p)


@formula("p_valid", clause=_SPHERE)
def valid_pressure(ratio: Ratio, sigma_adm: Stress) -> Stress:
    """Greatest pressure for which the formulas hold."""
    return ratio * sigma_adm


# By given diameter: its symbol, its radius's, then the walls of a cylinder and of a sphere.
_WALLS: dict[str, tuple[str, str, Formula[...], Formula[...]]] = {
    "inner_diameter": ("D_i", "R", cylinder_wall, sphere_wall),
    "mean_diameter": ("D_m", "R_m", cylinder_wall_at_mean_radius, sphere_wall_at_mean_radius),
    "outer_diameter": ("D_e", "R_o", cylinder_wall_at_outer_radius, sphere_wall_at_outer_radius),
}


@stage()
def _radius(shell: Shell, calc: Calculation, diameter: str, symbol: str) -> float:
    """Wall."""
    return calc(radius.giving(symbol), calc.values[diameter])


class _Ug27:
    """A cone takes the cylinder's formulas, with e·cos α for e."""

    def stress(self, shell: Shell, calc: Calculation, wall: Wall, p: float) -> float:
        stress = sphere_stress if shell.shape == "sphere" else cylinder_stress
        return calc(stress, p, _radius(shell, calc, "D_i", "R"), wall.e_r)

    def greatest_pressure(self, shell: Shell, calc: Calculation, wall: Wall, fz: float) -> float:
        pressure = sphere_pressure if shell.shape == "sphere" else cylinder_pressure
        return calc(pressure, fz, wall.e_r, _radius(shell, calc, "D_i", "R"))

    def least_wall(self, shell: Shell, calc: Calculation, p: float, fz: float) -> float | None:
        diameter, symbol, of_cylinder, of_sphere = _WALLS[shell.stated_diameter]
        is_sphere = shell.shape == "sphere"
        # From there on the wall is endless, or leaves no bore.
        if (0.2 * p >= 2 * fz) if is_sphere else (0.6 * p >= fz):
            return None
        R = _radius(shell, calc, diameter, symbol)
        return calc(of_sphere if is_sphere else of_cylinder, p, R, fz)


class _Asme(Code):
    def theory(self, shell: Shell) -> Theory:
        return super().theory(shell) if shell.shape == "torus" else _Ug27()

    def design_stress(self, calc: Calculation, strengths: Mapping[str, float], z: float) -> float:
        raise Incomplete(Message("ASME VIII tabulates the allowable stress: give it as sigma_adm."))

    def thinnest_wall(self, calc: Calculation) -> float | None:
        if least_thickness.name in calc.ruleset.settings:
            return calc[least_thickness]
        return calc.named(_UG_16, least_thickness.name, LENGTH)

    def outside_range(
        self, shell: Shell, calc: Calculation, wall: Wall | None
    ) -> Iterator[Message]:
        return uncovered_shape(shell, calc)

    def outside_pressure_range(
        self, shell: Shell, calc: Calculation, p: float, fz: float
    ) -> Iterator[Message]:
        if shell.shape == "torus":
            return
        ratio = sphere_pressure_ratio if shell.shape == "sphere" else cylinder_pressure_ratio
        p_valid = calc(valid_pressure, calc[ratio], fz)
        if exceeds(p, p_valid):
            yield Message(
                "The pressure is too high for the formulas of thin shells: {p} is over {most}.",
                p=STRESS.of(p),
                most=STRESS.of(p_valid),
            )


@check("shells.asme.membrane-stress", Shell, clause=_CYLINDER)
def membrane_stress(shell: Shell, calc: Calculation) -> None:
    """Membrane stress."""
    verify_shell(shell, calc, _Asme())

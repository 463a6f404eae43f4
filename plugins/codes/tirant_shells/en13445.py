"""Thin shells to EN 13445-3."""

from collections.abc import Iterator, Mapping

from tirant.plugin import LENGTH, Calculation, Length, Message, Ratio, Stress, check, formula
from tirant_shells.codes import Code, exceeds, too_thick, uncovered_shape
from tirant_shells.limits import nominal_stress
from tirant_shells.parameters import (
    k_untested,
    rupture_divisor,
    wall_to_diameter,
    yield_divisor,
    z_untested,
)
from tirant_shells.shell import Shell
from tirant_shells.verification import verify_shell
from tirant_shells.walls import Wall

_CODE = "EN 13445-3"


@formula("f", clause=_CODE)
def untested_design_stress(k_untested: Ratio, f_0: Stress) -> Stress:
    """Nominal design stress, lowered for untested welds."""
    return k_untested * f_0


@formula("e_max", clause=_CODE)
def en13445_thickest_wall(wall_to_diameter: Ratio, D_e: Length) -> Length:
    """Thickest wall that counts as thin."""
    return wall_to_diameter * D_e


@formula("e_r_min", clause=_CODE, unconfirmed=True, empirical=True)
def thinnest_cone(D_m: Length) -> Length:
    """Wall that a cone must exceed, measured as e·cos α."""
    return 0.001 * D_m


class _En13445(Code):
    strengths = ("f_y", "f_u")

    def design_stress(self, calc: Calculation, strengths: Mapping[str, float], z: float) -> float:
        terms = strengths["f_y"], calc[yield_divisor], strengths["f_u"], calc[rupture_divisor]
        if z > calc[z_untested]:
            return calc(nominal_stress, *terms)
        f_0 = calc(nominal_stress.giving("f_0"), *terms)
        return calc(untested_design_stress, calc[k_untested], f_0)

    def outside_range(
        self, shell: Shell, calc: Calculation, wall: Wall | None
    ) -> Iterator[Message]:
        yield from uncovered_shape(shell, calc)
        if wall:
            e_max = calc(en13445_thickest_wall, calc[wall_to_diameter], wall.D_e)
            yield from too_thick(wall, e_max)
        if wall and shell.shape == "cone":
            e_r_min = calc(thinnest_cone, wall.D_m)
            if not exceeds(wall.e_r, e_r_min):
                yield Message(
                    "The cone is too thin for EN 13445-3: e·cos α = {e} must exceed {least}.",
                    e=LENGTH.of(wall.e_r),
                    least=e_r_min,
                )

    def unfit_material(self, shell: Shell) -> Message | None:
        if shell.material is None or shell.material.family == "steel":
            return None
        return Message(
            "This design stress is for steel that is neither austenitic nor cast: "
            "for {material}, give sigma_adm.",
            material=Message(shell.material.family),
        )


@check("shells.en13445.membrane-stress", Shell, clause=_CODE, reads=("f_u",))
def membrane_stress(shell: Shell, calc: Calculation) -> None:
    """Membrane stress."""
    verify_shell(shell, calc, _En13445())

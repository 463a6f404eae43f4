"""Thin shells by admissible stress."""

from collections.abc import Iterator, Mapping

from tirant.plugin import Calculation, Length, Message, Ratio, Stress, check, formula
from tirant_rdm import safety_factor
from tirant_shells.codes import Code, too_thick
from tirant_shells.parameters import wall_to_radius
from tirant_shells.shell import Shell
from tirant_shells.verification import verify_shell
from tirant_shells.walls import Wall


@formula("f")
def rdm_design_stress(f_y: Stress, safety_factor: Ratio) -> Stress:
    """Admissible stress of the material."""
    return f_y / safety_factor


@formula("e_max")
def rdm_thickest_wall(wall_to_radius: Ratio, D_m: Length) -> Length:
    """Thickest wall that counts as thin."""
    return wall_to_radius * D_m / 2


class _Rdm(Code):
    strengths = ("f_y",)

    def design_stress(self, calc: Calculation, strengths: Mapping[str, float], z: float) -> float:
        return calc(rdm_design_stress, strengths["f_y"], calc[safety_factor])

    def outside_range(
        self, shell: Shell, calc: Calculation, wall: Wall | None
    ) -> Iterator[Message]:
        if wall:
            yield from too_thick(wall, calc(rdm_thickest_wall, calc[wall_to_radius], wall.D_m))


@check("shells.rdm.membrane-stress", Shell)
def membrane_stress(shell: Shell, calc: Calculation) -> None:
    """Membrane stress."""
    verify_shell(shell, calc, _Rdm())

"""Thin shells to the CODAP, the French code for pressure vessels."""

from collections.abc import Iterator, Mapping

from tirant.plugin import Calculation, Length, Message, Ratio, check, formula
from tirant_shells.codes import Code, too_thick
from tirant_shells.limits import nominal_stress
from tirant_shells.parameters import diameter_to_wall, rupture_divisor, yield_divisor
from tirant_shells.shell import Shell
from tirant_shells.verification import verify_shell
from tirant_shells.walls import Wall


@formula("e_max", clause="CODAP")
def codap_thickest_wall(D_m: Length, diameter_to_wall: Ratio) -> Length:
    """Thickest wall that counts as thin."""
    return D_m / diameter_to_wall


class _Codap(Code):
    strengths = ("f_y", "f_u")

    def design_stress(self, calc: Calculation, strengths: Mapping[str, float], z: float) -> float:
        f_y, f_u = strengths["f_y"], strengths["f_u"]
        return calc(nominal_stress, f_y, calc[yield_divisor], f_u, calc[rupture_divisor])

    def outside_range(
        self, shell: Shell, calc: Calculation, wall: Wall | None
    ) -> Iterator[Message]:
        if wall:
            yield from too_thick(wall, calc(codap_thickest_wall, wall.D_m, calc[diameter_to_wall]))


@check("shells.codap.membrane-stress", Shell, clause="CODAP", reads=("f_u",), unconfirmed=True)
def membrane_stress(shell: Shell, calc: Calculation) -> None:
    """Membrane stress to the CODAP."""
    verify_shell(shell, calc, _Codap())

"""What ties the pressure, the wall and the stress of a shape together."""

from typing import Protocol

from tirant.plugin import Calculation
from tirant_shells.shell import Shell
from tirant_shells.walls import Wall


class Theory(Protocol):
    """One relation, solved for each of its three unknowns. `p` is a size, and `fz` the limit."""

    def stress(self, shell: Shell, calc: Calculation, wall: Wall, p: float) -> float:
        """The greatest stress."""

    def greatest_pressure(self, shell: Shell, calc: Calculation, wall: Wall, fz: float) -> float:
        """The pressure that brings the stress to the limit."""

    def least_wall(self, shell: Shell, calc: Calculation, p: float, fz: float) -> float | None:
        """The `e_r` that brings the stress to the limit at the given diameter, if one does."""

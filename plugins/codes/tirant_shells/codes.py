"""What differs from one code for shells to the next."""

from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping

from tirant.plugin import ANGLE, LENGTH, Calculation, Message
from tirant_shells.membrane import Membrane
from tirant_shells.parameters import greatest_half_angle
from tirant_shells.shell import Shell
from tirant_shells.theory import Theory
from tirant_shells.torus import Torus
from tirant_shells.walls import Wall

# A size that sits on its limit is within it, whatever the rounding of a unit did.
_ROUNDING = 1 + 1e-9


class Code(ABC):
    """A nominal design stress, a theory for each shape, and a range of validity."""

    strengths: tuple[str, ...] = ()
    """The strengths that `design_stress` takes."""

    def theory(self, shell: Shell) -> Theory:
        """The formulas for the shell's shape."""
        return Torus() if shell.shape == "torus" else Membrane()

    @abstractmethod
    def design_stress(self, calc: Calculation, strengths: Mapping[str, float], z: float) -> float:
        """f, for a shell that gives no `sigma_adm`. May raise `Incomplete`."""

    @abstractmethod
    def outside_range(
        self, shell: Shell, calc: Calculation, wall: Wall | None
    ) -> Iterator[Message]:
        """Each way in which the shell is outside the code."""

    def outside_pressure_range(
        self, shell: Shell, calc: Calculation, p: float, fz: float
    ) -> Iterator[Message]:
        """Each way in which the pressure is outside the code."""
        return iter(())

    def thinnest_wall(self, calc: Calculation) -> float | None:
        """The least wall that the code allows at any pressure, corrosion aside."""
        return None

    def unfit_material(self, shell: Shell) -> Message | None:
        """Why `design_stress` does not hold for the shell's material, if it does not."""
        return None


def exceeds(value: float, limit: float) -> bool:
    """Whether a value is beyond the end of a range."""
    return bool(value > limit * _ROUNDING)


def too_thick(wall: Wall, e_max: float) -> Iterator[Message]:
    """The reason why a wall is not thin, if it is not."""
    if exceeds(wall.e, e_max):
        yield Message(
            "The wall is too thick for the formulas of thin shells: e = {e} is over {most}.",
            e=LENGTH.of(wall.e),
            most=LENGTH.of(e_max),
        )


def uncovered_shape(shell: Shell, calc: Calculation) -> Iterator[Message]:
    """For a code that has no torus, and no flat cone."""
    if shell.shape == "torus":
        yield Message("Ruleset {name} does not cover a torus.", name=calc.ruleset.name)
    if shell.half_angle is not None and exceeds(shell.half_angle, calc[greatest_half_angle]):
        yield Message(
            "The cone is too flat for ruleset {name}: its half angle is over {most}.",
            name=calc.ruleset.name,
            most=ANGLE.of(calc[greatest_half_angle]),
        )

"""The groups of a solved truss, and what they weigh."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tirant.plugin import some_of
from tirant.reporting import Value
from tirant_truss import formulas
from tirant_truss.model import Link, Make


class SolvedGroup(NamedTuple):
    """Bars that share their fields: what they are made of, and what `find` chose for them."""

    bars: Sequence[Link]
    make: Make
    length: float
    found: str | Value | None
    name: str = ""

    @property
    def title(self) -> object:
        """Its name or, if it has none, those of its bars."""
        return self.name or some_of([bar.name for bar in self.bars])

    @property
    def mass(self) -> float | None:
        """In kg, without the joints. None if the density is not known."""
        rho, A = self.make.density, self.make.area
        return None if rho is None or A is None else formulas.mass(rho, A, self.length)


def total_mass(groups: Sequence[SolvedGroup]) -> float | None:
    """In kg. None if a density is not known."""
    masses = [group.mass for group in groups if group.mass is not None]
    return math.fsum(masses) if len(masses) == len(groups) else None


def makes_by_bar(groups: Sequence[SolvedGroup]) -> dict[Link, Make]:
    """What each bar is made of."""
    return {bar: group.make for group in groups for bar in group.bars}

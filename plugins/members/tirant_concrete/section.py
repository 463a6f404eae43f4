"""The concrete section and its reinforcement, stated once in the working."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from tirant.maths import pi
from tirant.plugin import AREA, LENGTH, Calculation, Length, Message, Ratio, formula, stage
from tirant_concrete.bars import Bars
from tirant_concrete.tie import ConcreteTie

SteelArea = Annotated[float, AREA.shown_in("cm2")]
"""An area that is printed in cm², as reinforcement is."""


class Rectangle(NamedTuple):
    """The sides and the area of the concrete."""

    b: float
    h: float
    A: float


class Reinforcement(NamedTuple):
    """The bars, their area and their largest diameter."""

    bars: Bars
    A_s: float
    phi: float


@formula("A")
def concrete_area(b: Length, h: Length) -> SteelArea:
    """Area of the concrete."""
    return b * h


@formula("A_s")
def steel_area(n: Sequence[Ratio], phi: Sequence[Length]) -> SteelArea:
    """Area of the bars."""
    return sum(n_i * pi * phi_i**2 / 4 for n_i, phi_i in zip(n, phi, strict=True))


@formula("c")
def cover_over_stirrups(cover: Length, phi_t: Length) -> Length:
    """Cover to the bars."""
    return cover + phi_t


@stage()
def concrete_section(tie: ConcreteTie, calc: Calculation) -> Rectangle | None:
    """Section."""
    if tie.width is None or tie.height is None:
        return None
    b = calc.given("b", tie.width, LENGTH, "Width")
    h = calc.given("h", tie.height, LENGTH, "Height")
    return Rectangle(b, h, calc(concrete_area, b, h))


@stage()
def reinforcement(tie: ConcreteTie, calc: Calculation) -> Reinforcement | None:
    """Reinforcement."""
    bars = tie.bars
    if bars is None:
        return None
    calc.remark(Message("Bars: {bars}, in two equal layers.", bars=bars.name))
    if bars.marked_high_bond and not tie.grade.high_bond:
        calc.warn(
            Message(
                "The bars are written as high-bond, but {steel} is plain: they count as plain.",
                steel=tie.steel,
            )
        )
    phi = calc.given("phi", bars.diameters[0], LENGTH, "Diameter of the largest bar")
    return Reinforcement(bars, calc(steel_area, bars.counts, bars.diameters), phi)


@stage()
def bar_cover(tie: ConcreteTie, calc: Calculation) -> float | None:
    """Reinforcement."""
    if tie.cover is None:
        return None
    if tie.stirrups is None:
        calc.assume("stirrups.diameter", "6 mm", Message("the thinnest usual stirrups"))
        return calc.given("c", tie.cover, LENGTH, "Cover to the bars, without stirrups")
    return calc(cover_over_stirrups, tie.cover, tie.stirrups.diameter)

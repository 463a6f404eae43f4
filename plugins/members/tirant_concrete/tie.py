"""The `concrete-tie` member."""

from collections.abc import Iterator
from typing import NamedTuple

from tirant.maths import maximum
from tirant.plugin import (
    FLAG,
    LENGTH,
    Choice,
    Field,
    LoadedMember,
    Many,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    Several,
    field,
    record,
)
from tirant_concrete.bars import BARS, Bars
from tirant_concrete.exposures import BAEL_EXPOSURES, EC2_EXPOSURES
from tirant_concrete.materials import CONCRETE, GRADES, STEEL, Grade

_IN_FRENCH = {
    "peu préjudiciable": "not-harmful",
    "non préjudiciable": "not-harmful",
    "préjudiciable": "harmful",
    "très préjudiciable": "very-harmful",
}
_CRACKING = Choice(
    "not-harmful",
    "harmful",
    "very-harmful",
    also={"FPP": "not-harmful", "FP": "harmful", "FTP": "very-harmful"}
    | _IN_FRENCH
    | {f"fissuration {words}": name for words, name in _IN_FRENCH.items()},
)
_EXPOSURE = Choice(
    *BAEL_EXPOSURES,
    *EC2_EXPOSURES,
    also={"intérieur": "indoor", "intempéries": "weather", "agressif": "aggressive", "mer": "sea"},
)
_BOND = Choice("good", "poor", also={"bonne": "good", "médiocre": "poor"})
_SIDE = Quantity(LENGTH, usual=(40, 10_000))


@record
class Stirrups(Record):
    """The closed links around the bars."""

    diameter: Field[float] = field(Quantity(LENGTH, usual=(4, 25)), "Diameter of the stirrups")
    spacing: Field[float | None] = field(
        Quantity(LENGTH, usual=(30, 2000)), "Spacing along the tie", default=None, specialised=True
    )


class PlacedBar(NamedTuple):
    """One bar: its centre, from the centre of the section with x along the width, and its size."""

    x: float
    y: float
    diameter: float


@record
class ConcreteTie(LoadedMember):
    """A rectangular reinforced-concrete member in pure tension."""

    width: Field[float | None] = field(_SIDE, "Width, along the layers of bars", default=None)
    height: Field[float | None] = field(_SIDE, "Height, across the two layers", default=None)
    strip: Field[bool] = field(
        FLAG, "A strip of a wall, whose thickness is height: it has no side faces", default=False
    )
    concrete: Field[float] = field(CONCRETE, "Characteristic strength of the concrete")
    steel: Field[str] = field(STEEL, "Grade of the reinforcement")
    bars: Field[Bars | None] = field(BARS, "Bars, in two equal layers", default=None)
    cover: Field[float | None] = field(
        Quantity(LENGTH, usual=(5, 150)), "Cover to the outermost steel", default=None
    )
    stirrups: Field[Stirrups | None] = field(Nested(Stirrups), "Stirrups", default=None)
    aggregate: Field[float | None] = field(
        Quantity(LENGTH, usual=(4, 80)), "Largest grain of the aggregate", default=None
    )
    bond: Field[str | None] = field(
        _BOND, "Bond conditions of Eurocode 2", default=None, specialised=True
    )
    cracking: Field[str | None] = field(
        _CRACKING, "Cracking class of BAEL", default=None, specialised=True
    )
    exposure: Several[str] = field(
        Many(_EXPOSURE, least=0), "Exposure, for BAEL, for Eurocode 2, or both", default=()
    )
    length: Field[float | None] = field(
        Quantity(LENGTH, usual=(200, 5e5)), "Length, which sets the number of laps", default=None
    )

    @property
    def grade(self) -> Grade:
        """The yield strength and the bond of the steel."""
        return GRADES[self.steel]

    def missing(self, *names: str) -> list[str]:
        """Those of the named fields that were not given."""
        return [name for name in names if getattr(self, name) is None]

    def least_inset(self, phi: float) -> float:
        """The least distance from a face to a bar of diameter `phi`, whatever the cover."""
        return maximum(phi, self.stirrups.diameter) if self.stirrups else phi

    def bar_layout(self) -> tuple[PlacedBar, ...]:
        """Every bar in its place, upper layer first; none without a section or bars.

        The clear gaps along a layer are equal. Without `cover`, the bars lie at
        `least_inset` from the faces. A strip is cut half-way between two bars.
        """
        if self.bars is None or self.width is None or self.height is None:
            return ()
        layer = self.bars.layer
        inset = self.least_inset(max(layer))
        if self.cover is not None:
            inset = self.cover + (self.stirrups.diameter if self.stirrups else 0)
        gaps = len(layer) - 1
        if self.strip:
            gap = (self.width - sum(layer)) / len(layer)
        else:
            gap = (self.width - 2 * inset - sum(layer)) / gaps if gaps else 0
        left = -(sum(layer) + gaps * gap) / 2
        upper = [
            PlacedBar(
                left + sum(layer[:i]) + i * gap + phi / 2, (self.height - phi) / 2 - inset, phi
            )
            for i, phi in enumerate(layer)
        ]
        return (*upper, *(bar._replace(y=-bar.y) for bar in upper))

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if len(absent := self.missing("width", "height")) == 1:
            cause = Message("The section has only one side.")
            yield Problem(absent[0], cause, Message("Give both width and height."))
        if self.bars and self.bars.marked_plain and self.grade.high_bond:
            cause = Message("RL means plain bars, but {steel} is high-bond.", steel=self.steel)
            yield Problem("bars", cause, Message("Write HA, or choose FeE215 or FeE235."))

"""Holes in a section, and whether they fit in it."""

import math
from collections.abc import Iterator, Sequence

from tirant.plugin import (
    LENGTH,
    Count,
    Field,
    Many,
    Message,
    Problem,
    Quantity,
    Record,
    Several,
    field,
    record,
    signed,
)
from tirant_materials.chains import Hole
from tirant_materials.sections import THICKNESS, Section
from tirant_materials.threads import THREAD, BoltSize, Thread

MOST_HOLES = 5000
DIAMETER = Quantity(LENGTH, usual=(2, 500))

_WIDEST_BOLT_HOLE = 72
"""The oversized hole of the largest bolt, M64."""

_POINT = Many(signed(LENGTH), least=2, most=2)
_CHECK_POSITION = Message("Check the coordinates: x runs along the force, y across it.")


def normal_hole(thread: Thread) -> float:
    """The diameter of a normal round hole."""
    if isinstance(thread, BoltSize) and thread.hole is not None:
        return thread.hole
    return thread.d + (1 if thread.d <= 14 else 2 if thread.d <= 24 else 3)


@record
class Holes(Record):
    """Holes of one size in each piece: so many `across` one cross-section, or each `at` a point."""

    diameter: Field[float | None] = field(DIAMETER, "Diameter of the holes", default=None)
    bolt: Field[Thread | None] = field(THREAD, "Bolt size, in place of the diameter", default=None)
    across: Field[int | None] = field(Count(), "Number of holes in one cross-section", default=None)
    at: Several[tuple[float, ...]] = field(
        Many(_POINT, most=MOST_HOLES), "Centres [x, y]: x along the force, y across", default=()
    )
    thickness: Field[float | None] = field(
        THICKNESS, "Thickness pierced; by default the plate, the leg or the web", default=None
    )

    @property
    def d_0(self) -> float:
        """The diameter."""
        return normal_hole(self.bolt) if self.bolt else self.diameter or 0.0

    @property
    def are_open(self) -> bool:
        """Whether they are too wide for any bolt to fill them."""
        return self.diameter is not None and bool(self.diameter > _WIDEST_BOLT_HOLE)

    def pierced(self, section: Section) -> float:
        """The thickness that each hole removes; zero if it is not known."""
        return part_thickness(section) if self.thickness is None else self.thickness

    def in_a_flange(self, section: Section) -> bool:
        """Whether a centre lies past the web of a channel, on one of its flanges."""
        return section.shape == "channel" and any(y < 0 or y > section.h for _, y in self.at)

    def unfolded(self, section: Section) -> tuple[Hole, ...]:
        """The centres on the flattened section. Round a corner, p = g₁ + g₂ − t."""
        if self.in_a_flange(section):
            corner, h = (section.t_w + section.t_f) / 2, section.h
            t_f = max(1.0, section.t_f / self.pierced(section))
            return tuple(
                Hole(x, y) if 0 < y < h else Hole(x, y + corner if y < 0 else y - corner, t_f)
                for x, y in self.at
            )
        corner = section.t_w if section.shape == "angle" else 0.0
        return tuple(Hole(x, y + corner if y < 0 else y) for x, y in self.at)

    def problems(self) -> Iterator[Problem]:
        if (self.diameter is None) == (self.bolt is None):
            cause = Message("The size of the holes must be given once.")
            yield Problem("diameter", cause, Message("Give either diameter or bolt."))
        elif (self.across is None) == (not self.at):
            cause = Message("The layout of the holes must be given once.")
            yield Problem("across", cause, Message("Give either across or at."))
        elif pair := _overlap(self.at, self.d_0):
            cause = Message(
                "Holes {first} and {second} overlap.", first=pair[0] + 1, second=pair[1] + 1
            )
            yield Problem(("at", pair[1]), cause, _CHECK_POSITION)


def part_thickness(section: Section) -> float:
    """The thickness of the plate, the leg, the web or the wall; zero if it is not known."""
    if section.shape == "other" and section.thickness is not None:
        return section.thickness
    return section.t_w


def flat_width(section: Section, *, leg: str | None = None) -> float:
    """The width that holes may take up: the plate, the web, or one or both legs."""
    match section.shape:
        case "plate" | "round":
            return section.h
        case "angle":
            legs = {"long": section.h - section.t_w, "short": section.b - section.t_w}
            return legs[leg] if leg else legs["long"] + legs["short"]
        case "channel" | "I":
            return section.h - 2 * section.t_f
        case "tee":
            return section.h - section.t_f
    return math.inf


def hole_problems(groups: Sequence[Holes], section: Section) -> Iterator[Problem]:
    """Holes that lack a thickness, cross an edge or leave no area."""
    for position, holes in enumerate(groups):
        where = ("holes", position) if len(groups) > 1 else ("holes",)
        if holes.thickness is None and not part_thickness(section) > 0:
            cause = Message("The thickness that the holes pierce is not known.")
            yield Problem((*where, "thickness"), cause, Message("Give it."))
        elif holes.at and len(groups) > 1:
            cause = Message("Holes placed by coordinates cannot be listed with other groups.")
            yield Problem((*where, "at"), cause, Message("Give them alone, or use across."))
        elif holes.at and section.shape in ("round", "tube", "box", "pipe"):
            cause = Message("Coordinates need a flat part, which this section does not define.")
            yield Problem((*where, "at"), cause, Message("Use across."))
        elif holes.at:
            yield from _edge_problems(holes, section)
    if _leave_nothing(groups, section):
        yield Problem(
            "holes", Message("The holes leave no area."), Message("Check their size and number.")
        )


def _leave_nothing(groups: Sequence[Holes], section: Section) -> bool:
    area = width = 0.0
    for holes in groups:
        cut = (holes.across or 0) * holes.d_0
        area = area + cut * holes.pierced(section)
        # Holes with a thickness of their own may be in a flange, outside the flat width.
        if holes.thickness is None or section.shape in ("plate", "angle"):
            width = width + cut
    return bool(area >= section.area or width >= flat_width(section))


def _edge_problems(holes: Holes, section: Section) -> Iterator[Problem]:
    match section.shape:
        case "angle":
            bands = [(section.t_w, section.h), (-section.b, -section.t_w)]
        case "channel":
            h, b, t_w, t_f = section.h, section.b, section.t_w, section.t_f
            bands = [(t_f, h - t_f), (-b, -t_w), (h + t_w, h + b)]
        case "I":
            bands = [(section.t_f, section.h - section.t_f)]
        case "tee":
            bands = [(section.t_f, section.h)]
        case "plate" | "plates":
            bands = [(0.0, max(section.widths, default=section.h))]
        case _:
            return
    radius = holes.d_0 / 2
    for position, (_, y) in enumerate(holes.at):
        if not any(low + radius < y < high - radius for low, high in bands):
            cause = Message("The hole at y = {y} crosses an edge.", y=LENGTH.of(y))
            spans = [
                Message("{low} to {high}", low=LENGTH.of(a), high=LENGTH.of(b)) for a, b in bands
            ]
            yield Problem(
                ("holes", "at", position), cause, Message("Keep it within {spans}.", spans=spans)
            )


def _overlap(points: Sequence[tuple[float, ...]], diameter: float) -> tuple[int, int] | None:
    # Two holes that touch share a cell of this grid or lie in neighbouring ones.
    cells: dict[tuple[int, int], list[int]] = {}
    for position, point in enumerate(points):
        column, row = (math.floor(coordinate / diameter) for coordinate in point)
        for cell in ((column + i, row + j) for i in (-1, 0, 1) for j in (-1, 0, 1)):
            for other in cells.get(cell, ()):
                if math.dist(point, points[other]) <= diameter:
                    return other, position
        cells.setdefault((column, row), []).append(position)
    return None

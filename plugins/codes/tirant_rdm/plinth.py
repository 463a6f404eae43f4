"""The `plinth` member."""

from collections.abc import Iterator

from tirant.plugin import (
    LENGTH,
    Field,
    Message,
    Problem,
    field,
    record,
)
from tirant_materials import MadeOf
from tirant_rdm.bearing import PRESSURE, Bearing


@record
class Plinth(MadeOf, Bearing):
    """A round or square block under a square base plate."""

    plate_side: Field[float | None] = field(LENGTH, "Side of the base plate", default=None)
    diameter: Field[float | None] = field(LENGTH, "Diameter of a round block", default=None)
    side: Field[float | None] = field(LENGTH, "Side of a square block", default=None)
    height: Field[float | None] = field(
        LENGTH, "Height of the block; by default the least allowed", default=None
    )
    p_adm_concrete: Field[float | None] = field(
        PRESSURE, "Admissible pressure under the plate", default=None
    )
    p_adm_soil: Field[float | None] = field(
        PRESSURE, "Admissible pressure on the soil", default=None
    )

    @property
    def width(self) -> float | None:
        """The diameter or the side, unless the block is still to be sized."""
        return self.side if self.diameter is None else self.diameter

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if self.diameter is not None and self.side is not None:
            cause = Message("The size of the block must be given once.")
            yield Problem("diameter", cause, Message("Give either diameter or side."))
        elif (
            self.plate_side is not None and self.width is not None and self.plate_side > self.width
        ):
            yield Problem(
                "plate_side",
                Message("The plate is wider than the block."),
                Message(
                    "It must be at most the block's diameter or side, {most}.",
                    most=LENGTH.of(self.width),
                ),
            )

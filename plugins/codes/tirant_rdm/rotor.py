"""The `rotor` member."""

from collections.abc import Iterator

from tirant.plugin import (
    LENGTH,
    ROTATION,
    Choice,
    Field,
    Many,
    Member,
    Message,
    Problem,
    Quantity,
    Several,
    field,
    record,
)
from tirant_rdm import rotation
from tirant_rdm.fields import Limited

_ROUNDING = 1 + 1e-9


@record
class Rotor(Limited, Member):
    """A uniform blade, a thin disc or a thin ring, at a steady speed."""

    shape: Field[str] = field(Choice("blade", "disc", "ring", also={"disk": "disc"}), "Shape")
    radius: Field[float | None] = field(
        LENGTH, "Outer radius; for a ring, the mean radius", default=None
    )
    length: Field[float | None] = field(
        LENGTH, "Length of a blade from its root, in place of radius", default=None
    )
    bore_radius: Field[float | None] = field(
        LENGTH, "Radius of a disc's bore", default=None, weakens=True
    )
    hub_radius: Field[float | None] = field(
        LENGTH, "Radius of the rigid hub that holds a blade", default=None
    )
    speed: Field[float] = field(ROTATION, "Speed of rotation")
    poisson: Field[float | None] = field(
        Quantity(least=0, most=0.5), "Poisson's ratio of a disc", default=None
    )
    at_radius: Several[float] = field(
        Many(Quantity(LENGTH, least=0)), "Where to give the stresses and the movement", default=()
    )

    @property
    def inner_radius(self) -> float:
        """Where the material starts: at the bore, at the hub or on the axis."""
        return next((a for a in (self.bore_radius, self.hub_radius) if a is not None), 0.0)

    @property
    def outer_radius(self) -> float:
        """The radius of the rim or of the tip."""
        if self.length is not None:
            return rotation.tip_radius(self.inner_radius, self.length)
        assert self.radius is not None
        return self.radius

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        faults = list(self._description_problems())
        yield from faults or self._size_problems()

    def _description_problems(self) -> Iterator[Problem]:
        remove = Message("Remove it.")
        if self.bore_radius is not None and self.shape != "disc":
            remedy = Message("Write hub_radius.") if self.shape == "blade" else remove
            yield Problem("bore_radius", Message("Only a disc has a bore."), remedy)
        for key in ("hub_radius", "length"):
            if getattr(self, key) is not None and self.shape != "blade":
                yield Problem(key, Message("Only a blade has this field."), remove)
        if (self.radius is None) == (self.length is None):
            cause = Message("The size of the rotor must be given once.")
            yield Problem("radius", cause, Message("Give radius or, for a blade, length."))
        if self.at_radius and self.shape == "ring":
            yield Problem("at_radius", Message("A thin ring has one stress."), remove)

    def _size_problems(self) -> Iterator[Problem]:
        least, most = self.inner_radius, self.outer_radius
        if least >= most:
            remedy = Message("It must be less than {most}.", most=LENGTH.of(most))
            if self.shape == "disc":
                yield Problem("bore_radius", Message("The bore leaves no disc."), remedy)
            else:
                yield Problem("hub_radius", Message("The hub leaves no blade."), remedy)
        elif any(r < least / _ROUNDING or r > most * _ROUNDING for r in self.at_radius):
            remedy = Message(
                "It must be from {least} to {most}.", least=LENGTH.of(least), most=LENGTH.of(most)
            )
            yield Problem("at_radius", Message("The rotor has no material there."), remedy)

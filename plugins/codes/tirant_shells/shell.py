"""The `shell` member."""

from collections.abc import Iterator

from tirant.maths import cos
from tirant.plugin import (
    ANGLE,
    DENSITY,
    EXPANSION,
    LENGTH,
    STRESS,
    Choice,
    Field,
    Member,
    Message,
    Problem,
    Quantity,
    field,
    record,
)
from tirant_materials import ADMISSIBLE, STRENGTH, AdmissibleStress, MadeOf
from tirant_shells.parameters import CORROSION

# How many walls lie between the bore and each diameter.
_WALLS_WITHIN = {"inner_diameter": 0, "mean_diameter": 1, "outer_diameter": 2}
_SHAPE_FIELDS = {"half_angle": "cone", "ring_radius": "torus"}
_DIAMETER = Quantity(LENGTH, usual=(2, 2e5))
_PRESSURE = Quantity(STRESS, least=-float("inf"), usual=(1e-4, 1000))
_ONE_SIDE = Quantity(STRESS, least=0, usual=_PRESSURE.usual)


@record
class Shell(MadeOf, Member):
    """A thin wall of revolution under pressure. Its sizes are those of the new shell."""

    shape: Field[str] = field(Choice("cylinder", "sphere", "cone", "torus"), "Shape")
    inner_diameter: Field[float | None] = field(_DIAMETER, "Inner diameter", default=None)
    mean_diameter: Field[float | None] = field(_DIAMETER, "Mean diameter", default=None)
    outer_diameter: Field[float | None] = field(_DIAMETER, "Outer diameter", default=None)
    half_angle: Field[float | None] = field(
        ANGLE, "Half angle of a cone, whose diameter is that of its large end", default=None
    )
    ring_radius: Field[float | None] = field(
        LENGTH, "From the axis of a torus to the centre of its tube", default=None
    )
    thickness: Field[float | None] = field(
        Quantity(LENGTH, usual=(0.05, 1000)),
        "Thickness, with the corrosion allowance",
        default=None,
    )
    corrosion: Field[float | None] = field(
        CORROSION, "Corrosion allowance", default=None, weakens=True
    )
    weld_factor: Field[float | None] = field(
        Quantity(most=1), "Weld factor z", default=None, weakens=True
    )
    pressure: Field[float | None] = field(
        _PRESSURE, "Pressure, inside minus outside", default=None, weakens=True
    )
    inner_pressure: Field[float | None] = field(
        _ONE_SIDE, "Pressure inside, in place of pressure", default=None, weakens=True
    )
    outer_pressure: Field[float | None] = field(
        _ONE_SIDE, "Pressure outside, from the same zero", default=None, weakens=True
    )
    depth: Field[float | None] = field(
        Quantity(LENGTH, usual=(10, 1.2e7)),
        "Depth of a hull under the surface",
        default=None,
        weakens=True,
    )
    head: Field[float | None] = field(
        Quantity(LENGTH, least=0),
        "Height of liquid in a tank, added to pressure",
        default=None,
        weakens=True,
    )
    fluid_density: Field[float | None] = field(DENSITY, "Density of the liquid", default=None)
    sigma_adm: Field[float | AdmissibleStress | None] = field(
        ADMISSIBLE, "Admissible stress, before the weld factor", default=None
    )
    # Restated from `MadeOf`, so that a ruleset that does not read them says so.
    f_u: Field[float | None] = field(STRENGTH, "Tensile strength", default=None, specialised=True)
    alpha: Field[float | None] = field(
        EXPANSION, "Coefficient of thermal expansion", default=None, specialised=True
    )
    density: Field[float | None] = field(DENSITY, "Density", default=None, specialised=True)

    @property
    def stated_diameter(self) -> str:
        """The name of the diameter that is given."""
        return self._diameters()[0]

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self._pressure_problems()
        faults = list(self._description_problems())
        yield from faults or self._geometry_problems()

    def _diameters(self) -> list[str]:
        return [key for key in _WALLS_WITHIN if getattr(self, key) is not None]

    def _description_problems(self) -> Iterator[Problem]:
        given = self._diameters()
        if len(given) != 1:
            cause = (
                Message("Several diameters are given.")
                if given
                else Message("No diameter is given.")
            )
            remedy = Message("Give one of {fields}.", fields=list(_WALLS_WITHIN))
            yield Problem(given[-1] if given else "inner_diameter", cause, remedy)
        for key, shape in _SHAPE_FIELDS.items():
            if self.shape == shape and getattr(self, key) is None:
                cause = Message("The shape {shape} needs this field.", shape=shape)
                yield Problem(key, cause, Message("Give it."))
            elif self.shape != shape and getattr(self, key) is not None:
                cause = Message("Only the shape {shape} has this field.", shape=shape)
                yield Problem(key, cause, Message("Remove it, or change shape."))
        if self.half_angle is not None and self.half_angle >= 90:
            yield Problem(
                "half_angle",
                Message("At 90° a cone is a flat plate, which works in bending."),
                Message("Give the angle between the wall and the axis, under 90°."),
            )

    def _geometry_problems(self) -> Iterator[Problem]:
        wall = 0.0 if self.thickness is None else self.thickness
        if self.half_angle is not None:
            wall = wall * cos(self.half_angle)
        bore = getattr(self, self.stated_diameter) - _WALLS_WITHIN[self.stated_diameter] * wall
        if bore <= 0:
            yield Problem(
                "thickness",
                Message("The wall fills the whole shell."),
                Message("Check thickness and {field}.", field=self.stated_diameter),
            )
        elif self.ring_radius is not None and self.ring_radius <= bore / 2 + wall:
            yield Problem(
                "ring_radius",
                Message("The ring radius is within the tube."),
                Message(
                    "It must exceed the tube's outer radius, {radius}.",
                    radius=LENGTH.of(bore / 2 + wall),
                ),
            )

    def _pressure_problems(self) -> Iterator[Problem]:
        sides = self.inner_pressure is not None or self.outer_pressure is not None
        if sides and self.pressure is not None:
            yield Problem(
                "pressure",
                Message("This is already the difference, inside minus outside."),
                Message("Give either pressure, or inner_pressure and outer_pressure."),
            )
        if self.depth is not None and (self.pressure is not None or self.head is not None):
            yield Problem(
                "depth",
                Message(
                    "The depth of a hull sets its pressure: pressure and head do not add to it."
                ),
                Message("Give depth, with any inner_pressure; or the net pressure alone."),
            )
        has_liquid = self.depth is not None or self.head is not None
        if has_liquid and self.fluid_density is None:
            yield Problem(
                "fluid_density",
                Message("A depth or a head needs the density of the liquid."),
                Message('Give it, such as "1000 kg/m3".'),
            )
        elif not has_liquid and self.fluid_density is not None:
            yield Problem(
                "fluid_density",
                Message("The height of the liquid is not given."),
                Message("Add head for a tank, or depth for a hull."),
            )

"""The `cable` member."""

from collections.abc import Iterator

from tirant.maths import sin
from tirant.plugin import (
    ACCELERATION,
    AREA,
    DENSITY,
    FORCE,
    LENGTH,
    MASS,
    SPEED,
    STRESS,
    TIME,
    Acceleration,
    Angle,
    Calculation,
    Choice,
    Count,
    Field,
    Force,
    LoadedMember,
    Loads,
    Mass,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    field,
    formula,
    record,
    signed,
)
from tirant_cables.parameters import termination_loss
from tirant_cables.rope_classes import ROPE_CLASSES
from tirant_cables.slopes import SLOPE, VERTICAL
from tirant_materials import GRAVITY, MODULUS, STRENGTH

_WIRE = Quantity(LENGTH, usual=(0.05, 20))
_ROPE = Quantity(LENGTH, usual=(0.5, 300))
_CORE = Choice("fibre", "steel", also={"fiber": "fibre", "FC": "fibre", "IWRC": "steel"})


@formula("G")
def load_weight(m: Mass, g: Acceleration, theta: Angle) -> Force:
    """Weight of the load, along the cable."""
    return m * g * sin(theta)


@record
class Construction(Record):
    """Strands of like wires."""

    strands: Field[int] = field(Count(), "Number of strands")
    wires: Field[int] = field(Count(), "Number of wires in each strand")
    wire_diameter: Field[float] = field(_WIRE, "Diameter of a wire")


@record
class Rope(Record):
    """A stranded rope of a standard class."""

    class_: Field[str] = field(
        Choice(*ROPE_CLASSES), "Class of the rope: not a 7x19 or any other cross lay"
    )
    core: Field[str] = field(_CORE, "Core of the rope")
    diameter: Field[float] = field(_ROPE, "Nominal diameter of the rope")
    grade: Field[float | None] = field(STRENGTH, "Grade of the rope", default=None)


@record
class Start(Record):
    """A uniform start from rest."""

    speed: Field[float] = field(SPEED, "Speed reached")
    time: Field[float] = field(TIME, "Time taken to reach it")


@record
class Cable(LoadedMember):
    """A straight wire rope or hemp rope. It carries tension only."""

    construction: Field[Construction | None] = field(
        Nested(Construction), "Strands and wires, which give the area", default=None
    )
    area: Field[float | None] = field(AREA, "Metallic area", default=None)
    rope: Field[Rope | None] = field(
        Nested(Rope), "Standard rope, which gives the area and the breaking force", default=None
    )
    wire_diameter: Field[float | None] = field(
        _WIRE, "Diameter of the largest wire, without construction", default=None, specialised=True
    )
    fibre: Field[str | None] = field(Choice("hemp"), "Fibre of a rope without wires", default=None)
    diameter: Field[float | None] = field(_ROPE, "Diameter of a fibre rope", default=None)
    f_u: Field[float | None] = field(
        STRENGTH, "Tensile strength of the wire", default=None, specialised=True
    )
    breaking_force: Field[float | None] = field(FORCE, "Minimum breaking force", default=None)
    sigma_adm: Field[float | None] = field(
        Quantity(STRESS, usual=(1, 2000)), "Admissible stress", default=None, specialised=True
    )
    proof_force: Field[float | None] = field(
        FORCE, "Characteristic proof force", default=None, specialised=True, weakens=True
    )
    termination: Field[str | None] = field(
        Choice(*termination_loss),
        "How the ends are held",
        default=None,
        specialised=True,
        weakens=True,
    )
    E: Field[float | None] = field(MODULUS, "Apparent modulus", default=None, specialised=True)
    density: Field[float | None] = field(DENSITY, "Density", default=None, specialised=True)
    length: Field[float | None] = field(LENGTH, "Length", default=None, specialised=True)
    slope: Field[float] = field(SLOPE, "Angle to the horizontal", default=VERTICAL)
    mass: Field[float | None] = field(MASS, "Mass of the load, in place of loads", default=None)
    acceleration: Field[float | None] = field(
        signed(ACCELERATION),
        "Acceleration along the cable; its size counts",
        default=None,
        weakens=True,
    )
    start: Field[Start | None] = field(
        Nested(Start), "Start from rest, in place of acceleration", default=None, weakens=True
    )
    sheave_diameter: Field[float | None] = field(
        LENGTH, "Diameter of the smallest sheave or drum", default=None, weakens=True
    )

    @property
    def accelerates(self) -> bool:
        """Whether the load is started or braked."""
        return self.start is not None or (
            self.acceleration is not None and bool(self.acceleration != 0)
        )

    def actions(self, calc: Calculation) -> Loads:
        if self.mass is None:
            return self.loads
        return self.loads.changed(G=calc(load_weight, self.mass, GRAVITY, self.slope))

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        yield from self._section_problems()
        yield from self._load_problems()

    def _section_problems(self) -> Iterator[Problem]:
        yield from self._at_most_one("construction", "area", "rope")
        yield from self._at_most_one("construction", "wire_diameter")
        if self.rope and self.rope.grade is None and self.breaking_force is None:
            yield Problem(
                ("rope", "grade"),
                Message("The strength of the rope is not known."),
                Message('Give its grade, such as "1770 MPa", or breaking_force.'),
            )
        if self.fibre and (self.construction or self.rope or self.wire_diameter is not None):
            yield Problem(
                "fibre",
                Message("A fibre rope has no wires."),
                Message("Give its diameter; for a wire rope with a fibre core, use rope.core."),
            )
        if self.diameter is not None and not self.fibre:
            yield Problem(
                "diameter",
                Message("A diameter alone does not give the area of a wire rope."),
                Message('Describe it with rope, construction or area, or add fibre = "hemp".'),
            )

    def _load_problems(self) -> Iterator[Problem]:
        yield from self._at_most_one("acceleration", "start")
        if self.mass is not None and (self.loads.characteristic or self.loads.combined):
            yield Problem(
                "mass",
                Message("The load is given twice, by mass and by loads."),
                Message("Keep one of the two."),
            )

    def _at_most_one(self, *keys: str) -> Iterator[Problem]:
        given = [key for key in keys if getattr(self, key) is not None]
        if len(given) > 1:
            cause = Message("These fields exclude each other: {fields}.", fields=given)
            yield Problem(given[-1], cause, Message("Keep one of them."))

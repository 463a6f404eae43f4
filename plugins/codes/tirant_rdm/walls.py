"""A wall under its own weight and its floors."""

from collections.abc import Iterator, Sequence

from tirant.plugin import (
    LENGTH,
    STRESS,
    Acceleration,
    Calculation,
    Density,
    Field,
    Incomplete,
    Length,
    LineLoad,
    Many,
    Member,
    Message,
    Nested,
    Problem,
    Quantity,
    Record,
    Several,
    Stress,
    check,
    field,
    formula,
    record,
)
from tirant_materials import GRAVITY, density
from tirant_rdm.fields import Limited, warn_if_given
from tirant_rdm.limits import admissible

_THICKNESS = Quantity(LENGTH, usual=(20, 20_000))
_HEIGHT = Quantity(LENGTH, usual=(20, 5e6))


@record
class Course(Record):
    """A stretch of wall of one thickness."""

    thickness: Field[float] = field(_THICKNESS, "Thickness")
    height: Field[float] = field(_HEIGHT, "Height")


@record
class Floor(Record):
    """A floor or a roof that bears on the wall."""

    load: Field[float] = field(Quantity(STRESS, usual=(5e-5, 0.2)), "Service load per unit area")
    width: Field[float] = field(_HEIGHT, "Width of floor that the wall carries")


@record
class Wall(Limited, Member):
    """A long wall, loaded along its middle plane."""

    height: Field[float | None] = field(_HEIGHT, "Height of a uniform wall", default=None)
    thickness: Field[float | None] = field(_THICKNESS, "Its thickness", default=None)
    courses: Several[Course] = field(
        Many(Nested(Course)), "Courses of a stepped wall, from the top", default=()
    )
    floors: Several[Floor] = field(Many(Nested(Floor), least=0), "Floors carried", default=())

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        if (self.height is None) == (not self.courses):
            cause = Message("The height of the wall must be given once.")
            yield Problem("height", cause, Message("Give either height or courses."))
        elif self.courses and self.thickness is not None:
            cause = Message("Each course has its own thickness.")
            yield Problem("thickness", cause, Message("Remove it."))
        elif self.floors and not self.courses and self.thickness is None:
            cause = Message("The stress from the floors depends on the thickness.")
            yield Problem("thickness", cause, Message("Give it."))


@formula("q_wall")
def wall_weight(
    rho: Density, g: Acceleration, t: Sequence[Length], h: Sequence[Length]
) -> LineLoad:
    """Weight of the wall."""
    return rho * g * sum(thickness * height for thickness, height in zip(t, h, strict=True))


@formula("line_load")
def load_takedown(q_wall: LineLoad, p: Sequence[Stress], b: Sequence[Length]) -> LineLoad:
    """Load at the base, floors included."""
    return q_wall + sum(load * width for load, width in zip(p, b, strict=True))


@formula("sigma")
def course_stress(q: LineLoad, t: Length) -> Stress:
    """Compressive stress at the foot of the course."""
    return q / t


@formula("sigma")
def self_weight_stress(rho: Density, g: Acceleration, h: Length) -> Stress:
    """Compressive stress at the base."""
    return rho * g * h


@formula("h_max")
def greatest_height(sigma_adm: Stress, rho: Density, g: Acceleration) -> Length:
    """Greatest height of a uniform wall without floors."""
    return sigma_adm / (rho * g)


@check("rdm.wall.stress", Wall)
def stress(wall: Wall, calc: Calculation) -> None:
    """Compression at the base."""
    calc.warn(Message("The stability of the wall is not covered: buckling, overturning, sliding."))
    warn_if_given(calc, wall, *wall.overridden, "f_u", "E", "alpha")
    rho, limits = density(calc, wall), admissible(calc, wall, wall.sigma_adm)
    sigma = _base_stress(wall, calc, rho)
    if limits.compression is None:
        raise Incomplete(limits.missing)
    calc(greatest_height, limits.compression, rho, GRAVITY)
    calc.verify(sigma, limits.compression)
    _watch_upper_courses(wall, calc, rho, limits.compression)


def _base_stress(wall: Wall, calc: Calculation, rho: float) -> float:
    if wall.height is None:
        t, h = _sizes(wall.courses)
    elif wall.thickness is None:
        return calc(self_weight_stress, rho, GRAVITY, wall.height)
    else:
        t, h = [wall.thickness], [wall.height]
    q = calc(wall_weight.giving("q_wall" if wall.floors else "line_load"), rho, GRAVITY, t, h)
    if wall.floors:
        q = calc(load_takedown, q, *_floor_loads(wall))
    return calc(course_stress, q, t[-1])


def _watch_upper_courses(wall: Wall, calc: Calculation, rho: float, limit: float) -> None:
    """A thinner course may be more stressed than the base, by floors whose levels are unknown."""
    thicknesses, heights = _sizes(wall.courses)
    for number in range(1, len(wall.courses)):
        t, h = thicknesses[:number], heights[:number]
        weight = wall_weight(rho, GRAVITY, t, h)
        if course_stress(weight, t[-1]) > limit:
            calc.remark(Message("Course {n} is overstressed by the wall's weight alone.", n=number))
            q = calc(wall_weight.giving(f"q_wall_{number}"), rho, GRAVITY, t, h)
            calc.verify(calc(course_stress.giving(f"sigma_{number}"), q, t[-1]), limit)
        elif course_stress(load_takedown(weight, *_floor_loads(wall)), t[-1]) > limit:
            calc.warn(
                Message(
                    "Course {n} would be overstressed if it carried every floor: "
                    "check the wall down to it as a member of its own.",
                    n=number,
                )
            )


def _sizes(courses: Sequence[Course]) -> tuple[list[float], list[float]]:
    return [course.thickness for course in courses], [course.height for course in courses]


def _floor_loads(wall: Wall) -> tuple[list[float], list[float]]:
    return [floor.load for floor in wall.floors], [floor.width for floor in wall.floors]

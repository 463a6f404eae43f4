"""A wall under its own weight and its floors."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import minimum
from tirant.plugin import (
    Acceleration,
    Calculation,
    Density,
    Length,
    LineLoad,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_materials import GRAVITY, density
from tirant_rdm.fields import bound_without_density, warn_if_given
from tirant_rdm.limits import admissible
from tirant_rdm.wall import Wall


@formula("sigma_adm")
def admissible_compression(crushing_strength: Stress, S: Ratio) -> Stress:
    """Admissible stress, from the crushing strength."""
    return crushing_strength / S


@formula("sigma_adm")
def lesser_limit(sigma_adm: Stress, sigma_crushing: Stress) -> Stress:
    """Lesser of the two limits."""
    return minimum(sigma_adm, sigma_crushing)


@formula("b")
def carried_width(span: Length) -> Length:
    """Width of floor that the wall carries."""
    return span / 2


@formula("q_wall")
def wall_weight(
    rho: Density, g: Acceleration, t: Sequence[Length], h: Sequence[Length]
) -> LineLoad:
    """Weight of the wall."""
    return rho * g * sum(thickness * height for thickness, height in zip(t, h, strict=True))


@formula("line_load")
def load_takedown(q_wall: LineLoad, p: Sequence[Stress], b: Sequence[Length]) -> LineLoad:
    """Load at the foot of the course, floors included."""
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


@formula("h_max_floors")
def greatest_loaded_height(
    sigma_adm: Stress, sigma_floors: Stress, rho: Density, g: Acceleration
) -> Length:
    """Greatest height of a uniform wall under its floors."""
    return (sigma_adm - sigma_floors) / (rho * g)


@formula("sigma_floors")
def floors_stress(p: Sequence[Stress], b: Sequence[Length], t: Length) -> Stress:
    """Compressive stress from the floors alone."""
    return sum(load * width for load, width in zip(p, b, strict=True)) / t


class _Carried(NamedTuple):
    """A floor: its load, the width carried, and its course if that is stated."""

    p: float
    b: float
    on: int | None


@check("rdm.wall.stress", Wall)
def stress(wall: Wall, calc: Calculation) -> None:
    """Compression at the foot of each course."""
    calc.warn(Message("The stability of the wall is not covered: buckling, overturning, sliding."))
    warn_if_given(calc, wall, *wall.overridden, "E", "alpha")
    bound_without_density(calc, wall)
    rho, limit, floors = density(calc, wall), _limit(wall, calc), _floors(wall, calc)
    if limit is not None:
        calc(greatest_height, limit, rho, GRAVITY)
    if wall.height is None and not wall.courses:
        _without_height(wall, calc, rho, limit, floors)
        return
    for number in range(1, len(wall.courses)):
        _upper_course(wall, calc, rho, limit, floors, number)
    if wall.height is not None and wall.thickness is None:
        sigma = calc(self_weight_stress, rho, GRAVITY, wall.height)
    else:
        sigma = _foot_stress(calc, rho, *_sizes(wall), floors, "")
    if limit is not None:
        calc.verify(sigma, limit)


def _without_height(
    wall: Wall, calc: Calculation, rho: float, limit: float | None, floors: list[_Carried]
) -> None:
    calc.incomplete(Message('No height is given: add it, or find = "height".'))
    if limit is None:
        return
    most: float = calc.values["h_max"]
    if wall.thickness is not None and floors:
        sigma = calc(floors_stress, *_loads(floors), wall.thickness)
        if sigma >= limit:
            calc.verify(sigma, limit)
            return
        most = calc(greatest_loaded_height, limit, sigma, rho, GRAVITY)
    calc.incomplete(Message("Its compression allows a height of {h} at most.", h=most))


def _limit(wall: Wall, calc: Calculation) -> float | None:
    """The admissible compression. If it is not known, the check is incomplete."""
    limits, strength = admissible(calc, wall, wall.sigma_adm), wall.crushing_strength
    stated = limits.compression
    if strength is None:
        if stated is None:
            calc.incomplete(limits.missing)
        return stated
    if wall.safety_factor is None:
        calc.not_checked("safety_factor", at_best={"safety_factor": 1.0})
        calc.incomplete(Message("The crushing strength needs its own safety_factor."))
        return stated
    if stated is None:
        return calc(admissible_compression, strength, wall.safety_factor)
    crushing = calc(admissible_compression.giving("sigma_crushing"), strength, wall.safety_factor)
    return calc(lesser_limit, stated, crushing)


def _floors(wall: Wall, calc: Calculation) -> list[_Carried]:
    carried = []
    for number, floor in enumerate(wall.floors, 1):
        width = floor.width
        if width is None:
            assert floor.span is not None
            width = calc(carried_width.giving(f"b_{number}"), floor.span)
        carried.append(_Carried(floor.load, width, floor.on))
    return carried


def _upper_course(
    wall: Wall,
    calc: Calculation,
    rho: float,
    limit: float | None,
    floors: list[_Carried],
    number: int,
) -> None:
    """A floor of no stated level is on top for a pass, and on the last course for a failure."""
    t, h = (sizes[:number] for sizes in _sizes(wall))
    possible = [floor for floor in floors if floor.on is None or floor.on <= number]
    certain = [floor for floor in possible if floor.on is not None]
    at_most = course_stress(
        load_takedown(wall_weight(rho, GRAVITY, t, h), *_loads(possible)), t[-1]
    )
    in_doubt = len(certain) < len(possible) and limit is not None and at_most > limit
    calc.remark(Message("Course {n}:", n=number))
    sigma = _foot_stress(calc, rho, t, h, certain if in_doubt else possible, f"_{number}")
    if limit is None:
        return
    calc.verify(sigma, limit)
    if in_doubt and sigma <= limit:
        calc.incomplete(
            Message(
                "Course {n} is overstressed if every floor of no stated level bears on it or "
                "above: give floors.on, the course on whose top each bears.",
                n=number,
            )
        )


def _foot_stress(
    calc: Calculation,
    rho: float,
    t: list[float],
    h: list[float],
    floors: list[_Carried],
    index: str,
) -> float:
    """The stress under the courses of thicknesses `t` and heights `h`."""
    if len(t) > 1 and not index:
        calc.remark(Message("Course {n}:", n=len(t)))
    q = calc(wall_weight.giving(("q_wall" if floors else "line_load") + index), rho, GRAVITY, t, h)
    if floors:
        q = calc(load_takedown.giving("line_load" + index), q, *_loads(floors))
    return calc(course_stress.giving("sigma" + index), q, t[-1])


def _sizes(wall: Wall) -> tuple[list[float], list[float]]:
    if wall.thickness is not None and wall.height is not None:
        return [wall.thickness], [wall.height]
    return [course.thickness for course in wall.courses], [course.height for course in wall.courses]


def _loads(floors: Sequence[_Carried]) -> tuple[list[float], list[float]]:
    return [floor.p for floor in floors], [floor.b for floor in floors]

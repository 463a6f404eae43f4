"""A section that is written as a table, and the sizes of plates."""

import re
from collections.abc import Iterator
from typing import Any

from tirant.maths import maximum, minimum
from tirant.plugin import (
    AREA,
    INERTIA,
    LENGTH,
    TEXT,
    Count,
    Field,
    InputError,
    Many,
    Message,
    Problem,
    Record,
    Scope,
    Several,
    field,
    fold,
    quoted,
    record,
    refusal,
)
from tirant_materials.outlines import rolled_I
from tirant_materials.sections import (
    CURVE,
    OFFSET,
    SIDE,
    THICKNESS,
    WARPING_CONSTANT,
    Section,
    circle_area,
    plates_area,
    rectangle_area,
)

_MILLIMETRES = Scope({LENGTH.name: LENGTH.unit})
_PLAIN_FORMS = ({"plates"}, {"width", "thickness"}, {"diameter"}, {"diameter", "pieces"})
_OF_AN_I = ("h", "b", "t_w", "t_f", "r")


@record
class SectionTable(Record):
    """A section written as a table: built-up plates, a plate, rounds, a rolled I, or `area`."""

    plates: Several[str] = field(
        Many(TEXT), "Built-up plates, each width x thickness in mm", default=()
    )
    width: Field[float | None] = field(SIDE, "Width of a plate", default=None)
    thickness: Field[float | None] = field(
        THICKNESS, "Thickness of the thickest part", default=None
    )
    diameter: Field[float | None] = field(SIDE, "Diameter of a round bar", default=None)
    pieces: Field[int | None] = field(Count(), "Number of round bars", default=None)
    area: Field[float | None] = field(AREA, "Area of any other section", default=None)
    I_y: Field[float | None] = field(
        INERTIA, "Its second moment about one principal axis", default=None
    )
    I_z: Field[float | None] = field(INERTIA, "Its second moment about the other", default=None)
    curve: Field[str | None] = field(CURVE, "Its buckling curve", default=None)
    I_t: Field[float | None] = field(INERTIA, "Its torsion constant", default=None)
    I_w: Field[float | None] = field(WARPING_CONSTANT, "Its warping constant", default=None)
    y_0: Field[float | None] = field(OFFSET, "Centroid to shear centre, along y", default=None)
    z_0: Field[float | None] = field(OFFSET, "Centroid to shear centre, along z", default=None)
    h: Field[float | None] = field(SIDE, "Depth of a rolled I", default=None)
    b: Field[float | None] = field(SIDE, "Its width", default=None)
    t_w: Field[float | None] = field(THICKNESS, "The thickness of its web", default=None)
    t_f: Field[float | None] = field(THICKNESS, "The thickness of its flanges", default=None)
    r: Field[float | None] = field(SIDE, "Its root radius", default=None)

    def problems(self) -> Iterator[Problem]:
        given = {key for key, value in vars(self).items() if value is not None}
        if not self.plates:
            given.discard("plates")
        if given == set(_OF_AN_I):
            h, b, t_w, t_f, r = (getattr(self, key) for key in _OF_AN_I)
            if 2 * (t_f + r) >= h or t_w + 2 * r >= b:
                cause = Message("The web, the flanges and the fillets do not fit in h and b.")
                yield Problem("", cause, Message("Check the sizes and their units."))
        elif given not in _PLAIN_FORMS and (
            "area" not in given or given & {"plates", "width", "diameter", "pieces", *_OF_AN_I}
        ):
            yield Problem(
                "",
                Message("These keys do not describe one section."),
                Message(
                    "Give plates; or width and thickness; or diameter, with pieces; "
                    "or h, b, t_w, t_f and r; or area, with thickness, I_y, I_z and curve."
                ),
            )

    def section(self) -> Section:
        """The section that the table describes."""
        if self.area is not None:
            known = self.I_y is not None and self.I_z is not None
            return Section(
                shape="other",
                area=self.area,
                thickness=self.thickness,
                I_y=self.I_y,
                I_z=self.I_z,
                I_min=minimum(self.I_y, self.I_z) if known else None,  # type: ignore[arg-type]
                curve=self.curve,
                I_t=self.I_t,
                I_w=self.I_w,
                y_0=self.y_0,
                z_0=self.z_0,
            )
        if self.diameter is not None:
            return round_section(self.diameter, self.pieces or 1)
        if self.h is not None:
            return _rolled_section({key: getattr(self, key) for key in _OF_AN_I})
        if self.width is not None and self.thickness is not None:
            return plate_section(self.width, self.thickness, 1)
        try:
            sides = [
                sorted(sizes_in(fold(text).removeprefix("plate"), text, "340x16"))
                for text in self.plates
            ]
        except InputError as error:
            raise error.under("plates") from None
        thicknesses, widths = zip(*sides, strict=True)
        area = plates_area(widths, thicknesses)
        return Section(
            shape="plates",
            area=area,
            thickness=max(thicknesses),
            widths=widths,
            thicknesses=thicknesses,
        )


def _rolled_section(sizes: dict[str, Any]) -> Section:
    area, I_y, I_z = rolled_I(**sizes)
    return Section(
        shape="I",
        from_sizes=True,
        area=area,
        I_y=I_y,
        I_z=I_z,
        I_min=minimum(I_y, I_z),
        thickness=maximum(sizes["t_w"], sizes["t_f"]),
        **sizes,
    )


def sizes_in(figures: str, written: str, example: str) -> list[float]:
    """The sizes in `figures`, in mm: as many as `example` has."""
    parts = re.split("[x*]", figures)
    if len(parts) != example.count("x") + 1 or not all(re.fullmatch("[0-9.,]+", p) for p in parts):
        cause = Message("The sizes of {name} cannot be read.", name=quoted(written))
        raise refusal(cause, Message("Write them in mm, as in {example}.", example=quoted(example)))
    try:
        return [SIDE.read(part, _MILLIMETRES) for part in parts]
    except InputError as error:
        fault = error.problems[0]
        cause = Message("{title}: {value}", title=quoted(written), value=fault.cause)
        raise refusal(cause, fault.remedy) from None


def round_section(d: float, pieces: int) -> Section:
    """Round bars of diameter `d`."""
    return Section(shape="round", pieces=pieces, area=circle_area(d), h=d, b=d, t_w=d, thickness=d)


def plate_section(
    one_side: float, other_side: float, pieces: int, designation: str = ""
) -> Section:
    """A plate with those sides, in either order."""
    width, t = maximum(one_side, other_side), minimum(one_side, other_side)
    return Section(
        shape="plate",
        pieces=pieces,
        designation=designation,
        area=rectangle_area(width, t),
        h=width,
        t_w=t,
        thickness=t,
    )

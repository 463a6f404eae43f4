"""A section that is written as a table, and the sizes of plates."""

import re
from collections.abc import Iterator

from tirant.maths import maximum, minimum
from tirant.plugin import (
    AREA,
    INERTIA,
    LENGTH,
    TEXT,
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
from tirant_materials.sections import (
    CURVE,
    SIDE,
    THICKNESS,
    Section,
    plates_area,
    rectangle_area,
)

_MILLIMETRES = Scope({LENGTH.name: LENGTH.unit})


@record
class SectionTable(Record):
    """A section written as a table: `plates`; or `width` and `thickness`; or `area` and more."""

    plates: Several[str] = field(
        Many(TEXT), "Built-up plates, each width x thickness in mm", default=()
    )
    width: Field[float | None] = field(SIDE, "Width of a plate", default=None)
    thickness: Field[float | None] = field(
        THICKNESS, "Thickness of the thickest part", default=None
    )
    area: Field[float | None] = field(AREA, "Area of any other section", default=None)
    I_y: Field[float | None] = field(
        INERTIA, "Its second moment about one principal axis", default=None
    )
    I_z: Field[float | None] = field(INERTIA, "Its second moment about the other", default=None)
    curve: Field[str | None] = field(CURVE, "Its buckling curve", default=None)

    def problems(self) -> Iterator[Problem]:
        forms = [bool(self.plates), self.width is not None, self.area is not None]
        extras = any(value is not None for value in (self.I_y, self.I_z, self.curve))
        with_thickness = self.thickness is not None
        stray = self.area is None and (extras or with_thickness == bool(self.plates))
        if sum(forms) != 1 or stray:
            yield Problem(
                "",
                Message("These keys do not describe one section."),
                Message(
                    "Give plates; or width and thickness; "
                    "or area, with thickness, I_y, I_z and curve."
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
            )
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

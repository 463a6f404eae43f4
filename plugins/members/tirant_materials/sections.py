"""A cross-section, and the areas and second moments of the plain shapes."""

import re
from collections.abc import Sequence

from tirant.maths import pi
from tirant.plugin import (
    AREA,
    FLAG,
    INERTIA,
    LENGTH,
    TEXT,
    WARPING,
    Area,
    Calculation,
    Choice,
    Count,
    Field,
    Incomplete,
    Inertia,
    Length,
    Many,
    Message,
    Quantity,
    Ratio,
    Record,
    Several,
    field,
    fold,
    formula,
    record,
    signed,
)
from tirant_materials.made_of import AS_GIVEN

# For one piece and for several: English does not tell them apart, as a job does not.
_WORDS = {
    "plate": (Message("plate"), Message(" plate")),
    "round": (Message("round"), Message(" round")),
    "square": (Message("square"), Message(" square")),
}
CURVE = Choice("a0", "a", "b", "c", "d")
SIDE = Quantity(LENGTH, usual=(0.5, 5000))
THICKNESS = Quantity(LENGTH, usual=(0.3, 1500))

OFFSET = signed(LENGTH)
WARPING_CONSTANT = Quantity(WARPING, least=0)

SHAPES = (
    *("plate", "round", "tube", "angle", "channel", "I", "tee"),
    *("box", "pipe", "plates", "other"),
)
"""`tube` is a plain shape; `box` and `pipe` are structural hollow sections."""

CATALOGUE = Message("section catalogue")


@record
class Section(Record):
    """One or more identical pieces. Sizes, area and second moments are those of one piece.

    `h` is the depth, the long leg, the width of a plate or the diameter; `t_w` is the web, the
    leg, the wall or the plate; `thickness` is that of the thickest part, which sets the strength.
    """

    shape: Field[str] = field(Choice(*SHAPES), "Shape")
    pieces: Field[int] = field(Count(), "Number of identical pieces", default=1)
    designation: Field[str] = field(TEXT, "Name in the catalogue", default="")
    written: Field[str] = field(TEXT, "Another name that it was read from", default="")
    from_sizes: Field[bool] = field(FLAG, "It is computed from its sizes", default=False)
    area: Field[float] = field(AREA, "Area")
    h: Field[float] = field(SIDE, "Depth", default=0.0)
    b: Field[float] = field(SIDE, "Width", default=0.0)
    t_w: Field[float] = field(THICKNESS, "Web thickness", default=0.0)
    t_f: Field[float] = field(LENGTH, "Flange thickness", default=0.0)
    r: Field[float] = field(LENGTH, "Root radius", default=0.0)
    thickness: Field[float | None] = field(THICKNESS, "Greatest thickness", default=None)
    I_y: Field[float | None] = field(INERTIA, "Second moment about y", default=None)
    I_z: Field[float | None] = field(INERTIA, "Second moment about z", default=None)
    I_min: Field[float | None] = field(INERTIA, "Least second moment", default=None)
    I_t: Field[float | None] = field(INERTIA, "Torsion constant", default=None)
    I_w: Field[float | None] = field(WARPING_CONSTANT, "Warping constant", default=None)
    y_0: Field[float | None] = field(OFFSET, "Centroid to shear centre, along y", default=None)
    z_0: Field[float | None] = field(OFFSET, "Centroid to shear centre, along z", default=None)
    cold_formed: Field[bool] = field(FLAG, "A cold-formed hollow section", default=False)
    curve: Field[str | None] = field(CURVE, "Buckling curve", default=None)
    widths: Several[float] = field(Many(SIDE), "Widths of built-up plates", default=())
    thicknesses: Several[float] = field(Many(THICKNESS), "Their thicknesses", default=())

    @property
    def total_area(self) -> float:
        """The area of all the pieces."""
        return self.pieces * self.area

    @property
    def name(self) -> str:
        """The section as a job writes it."""
        names = {
            "plate": f"plate {self.h:g}x{self.t_w:g}",
            "round": f"round {self.h:g}",
            "tube": f"tube {self.h:g}x{self.t_w:g}",
            "I": f"I {self.h:g}x{self.b:g}x{self.t_w:g}x{self.t_f:g}",
            "plates": " + ".join(
                f"{b:g}x{t:g}" for b, t in zip(self.widths, self.thicknesses, strict=True)
            ),
        }
        one = self.designation or names.get(self.shape, f"{self.area:g} mm²")
        return one if self.pieces == 1 else f"{self.pieces} {one}"

    @property
    def may_lie_flat(self) -> bool:
        """Whether a box was written with its short side first, as for one that lies flat."""
        if self.shape != "box" or not self.written:
            return False
        name = fold(self.written).replace(",", ".")
        sides = re.search(r"([0-9.]+)[x*/]([0-9.]+)[x*/]", name)
        return sides is not None and float(sides[1]) < float(sides[2])

    @property
    def source(self) -> Message:
        """Where its area and its second moments come from."""
        if self.from_sizes:
            return Message("computed from its sizes")
        return AS_GIVEN if self.shape == "other" else CATALOGUE

    def described(self) -> Message:
        """The section as results print it."""
        name = _worded(self.name)
        if self.cold_formed:
            return Message("{name}, cold-formed", name=name)
        if self.shape in ("box", "pipe"):
            return Message("{name}, hot-finished", name=name)
        return name

    def __str__(self) -> str:
        return str(self.described())


NEEDS_A_SECTION = Message('No section is given: add it, or find = "section".')


class _NoSection(Section):
    """Stands for a section that is left out. A check that asks for its area ends as incomplete."""

    @property
    def area(self) -> float:  # type: ignore[override]
        raise Incomplete(NEEDS_A_SECTION)

    def described(self) -> Message:
        return Message("none")


NO_SECTION: Section = _NoSection(shape="other", area=1.0)


def _worded(name: str) -> Message:
    """A section's name, with its word and its decimal marks left to the language."""
    if plain := re.fullmatch(r"(?:(\d+) )?(plate|round|square) (.+)", name):
        pieces, word, sizes = plain.groups("")
        noun = _WORDS[word][bool(pieces)]
        return Message("{n}{noun} {sizes}", n=pieces, noun=noun, sizes=_worded(sizes))
    if decimal := re.fullmatch(r"(.*?\d)\.(\d.*)", name):
        return Message("{whole}.{decimals}", whole=decimal[1], decimals=_worded(decimal[2]))
    return Message("{name}", name=name)


@formula("A")
def rectangle_area(b: Length, t: Length) -> Area:
    """Area of a rectangle."""
    return b * t


@formula("A")
def circle_area(d: Length) -> Area:
    """Area of a circle."""
    return pi * d**2 / 4


@formula("A")
def tube_area(d: Length, t: Length) -> Area:
    """Area of a tube."""
    return pi * (d - t) * t


@formula("A")
def plates_area(b: Sequence[Length], t: Sequence[Length]) -> Area:
    """Area of the plates."""
    return sum(width * thickness for width, thickness in zip(b, t, strict=True))


@formula("A")
def area_of_pieces(n: Ratio, A_1: Area) -> Area:
    """Area of all the pieces."""
    return n * A_1


@formula("I")
def rectangle_inertia(b: Length, h: Length) -> Inertia:
    """Second moment of a rectangle."""
    return b * h**3 / 12


@formula("I")
def circle_inertia(d: Length) -> Inertia:
    """Second moment of a circle."""
    return pi * d**4 / 64


@formula("I")
def tube_inertia(d: Length, t: Length) -> Inertia:
    """Second moment of a tube."""
    return pi * (d**4 - (d - 2 * t) ** 4) / 64


def section_area(calc: Calculation, section: Section, suffix: str = "") -> float:
    """The area `A` of the whole section, with its working. `suffix` extends the symbol."""
    if section is NO_SECTION:
        raise Incomplete(NEEDS_A_SECTION)
    calc.remark(Message("Section: {section}.", section=section.described))
    symbol = ("A" if section.pieces == 1 else "A_1") + suffix
    match section.shape:
        case "plate":
            one = calc(rectangle_area.giving(symbol), section.h, section.t_w)
        case "round":
            one = calc(circle_area.giving(symbol), section.h)
        case "tube":
            one = calc(tube_area.giving(symbol), section.h, section.t_w)
        case "plates":
            one = calc(plates_area.giving(symbol), section.widths, section.thicknesses)
        case _:
            one = calc.given(symbol, section.area, AREA, Message("Area"), section.source)
    if section.pieces == 1:
        return one
    return calc(area_of_pieces.giving("A" + suffix), section.pieces, one)


def second_moment(calc: Calculation, section: Section, axis: str, suffix: str = "") -> float | None:
    """The second moment of one piece about `y`, `z` or its weakest axis `v`; None if unknown."""
    symbol = f"I_{axis}{suffix}"
    match section.shape:
        case "plate":
            b, h = (section.t_w, section.h) if axis == "y" else (section.h, section.t_w)
            return calc(rectangle_inertia.giving(symbol), b, h)
        case "round":
            return calc(circle_inertia.giving(symbol), section.h)
        case "tube":
            return calc(tube_inertia.giving(symbol), section.h, section.t_w)
    value = {"y": section.I_y, "z": section.I_z, "v": section.I_min}[axis]
    if value is None:
        return None
    title = Message("Second moment of one piece")
    return calc.given(symbol, value, INERTIA, title, section.source)


def known_moment(calc: Calculation, section: Section, axis: str, suffix: str = "") -> float:
    """The same, for a rule that cannot go on without it."""
    I = second_moment(calc, section, axis, suffix)
    if I is None:
        raise Incomplete(
            Message("Buckling needs the section as { area, thickness, I_y, I_z, curve }.")
        )
    return I

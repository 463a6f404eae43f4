"""The members of a workbook in the Structural Analysis Format."""

import math
import re
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from tirant.analysis import Session
from tirant.formats import parse_quantity
from tirant.plugin import LENGTH, InputError, Message, fold, quoted
from tirant_exports.headers import title_of
from tirant_tables import Header, Origin, Sheet, TableFile, labels_of

MEMBERS = "StructuralCurveMember"
RESULTS = "ResultInternalForce1D"

_COLD_FORMED = ("21", "27")
_SERVICE = ("sls", "serviceability")
# The name of a parametric shape, from its first sizes. Radii only add to an angle.
_SHAPES = {
    "circle": "round {0}",
    "rectangle": "plate {0}x{1}",
    "pipe": "CHS {0}x{1}",
    "angle": "L {0}x{1}x{2}",
}

Cells = Mapping[str, str]


class Item(NamedTuple):
    """One row of a sheet. Cells and units are keyed by their header, less its case and spacing."""

    cells: Cells
    units: Mapping[str, str | None]
    place: Message

    def __call__(self, key: str) -> str:
        return self.cells.get(key) or ""

    def length(self, key: str, text: str | None = None) -> float:
        """A length in mm; NaN if the cell holds none."""
        try:
            number = (self(key) if text is None else text).replace(",", ".")
            return parse_quantity(number, LENGTH, self.units.get(key))
        except InputError:
            return math.nan


class ModelMember(NamedTuple):
    """The fields of a member, as a job writes them. `gaps` says why a field cannot be given."""

    fields: dict[str, object]
    gaps: dict[str, Message]
    place: Message
    is_turned: bool = False
    """Whether its y axis is the weak one."""


class _FirstRow:
    """Each sheet of the format has its header in its first row."""

    def header(self, rows: list[list[str]], usual: Header | None) -> Header | None:
        return Header(rows[0], 1, 1) if rows else None

    def pass_over(self, origin: Origin, rows: list[list[str]]) -> bool:
        return True

    def no_header(self, origin: Origin) -> InputError | None:
        return None


class Model:
    """A workbook. Raises `InputError` if it cannot be read."""

    def __init__(self, session: Session, source: TableFile) -> None:
        self._sheets: dict[str, list[Item]] = {}
        for sheet in source.sheets(session, ["Name"], lambda header: False, _FirstRow()):
            name = fold(sheet.origin.sheet or "")
            self._sheets[name] = [] if name.startswith("result") else _items(sheet)
        self._sections = self._named("StructuralCrossSection")
        self._materials = self._named("StructuralMaterial")
        self._nodes = self._named("StructuralPointConnection")

    @property
    def has_results(self) -> bool:
        """Whether the workbook has a sheet of forces."""
        return fold(RESULTS) in self._sheets

    @cached_property
    def _turns_axes(self) -> bool:
        """Whether a section's y axis is the one that the format usually calls z."""
        rows = (
            "".join(filter(None, item.cells.values())) for item in self._sheets.get("model", ())
        )
        return any(re.match("lcsofcross-section(minus)?y", fold(row)) for row in rows)

    def service_combinations(self) -> set[str]:
        """The names of the combinations that the workbook files under the service state."""
        return {
            name
            for name, item in self._named("StructuralLoadCombination").items()
            if any(word in fold(item("category") + item("nationalstandard")) for word in _SERVICE)
        }

    def members(self) -> list[ModelMember]:
        """The members, and then the ribs."""
        members = [self._member(item) for item in self._sheets.get(fold(MEMBERS), ())]
        rib = {"kind": Message("It is the rib of a slab.")}
        ribs = self._sheets.get(fold(f"{MEMBERS}Rib"), ())
        return members + [ModelMember({"id": item("name")}, rib, item.place) for item in ribs]

    def _named(self, sheet: str) -> dict[str, Item]:
        return {item("name"): item for item in self._sheets.get(fold(sheet), ())}

    def _member(self, item: Item) -> ModelMember:
        member = ModelMember({"id": item("name")}, {}, item.place)
        shapes = [item("segments") or "line", item("geometricalshape") or "line"]
        if any(fold(shape) != "line" for shape in shapes):
            member.gaps["kind"] = Message("It is not one straight line.")
        elif (length := self._length(item)) > 0:
            member.fields["length"] = f"{length:.10g} mm"
        section = self._sections.get(item("crosssection") or item("cross-section"))
        if section is None:
            member.gaps["section"] = Message("The workbook does not have its cross-section.")
            return member
        if item("arbitrarydefinition"):
            member.gaps["section"] = Message("Its section varies along it.")
        elif name := _section_name(section):
            member.fields["section"] = name
            if section("descriptionidoftheprofile") in _COLD_FORMED:
                member.fields["cold_formed"] = True
        else:
            member.gaps["section"] = Message(
                "Its cross-section {name} is not a profile or a plain shape.",
                name=quoted(section("name")),
            )
        material = self._materials.get(section("material"))
        if material and fold(material("type")) == "steel":
            member.fields["material"] = material("quality") or material("name")
        else:
            name = quoted(section("material"))
            member.gaps["material"] = Message("Its material {name} is not a steel.", name=name)
        return member._replace(is_turned=self._turns_axes or _is_flat(section))

    def _length(self, item: Item) -> float:
        if (stated := item.length("length")) > 0:
            return stated
        ends = [self._nodes.get(name.strip()) for name in item("nodes").split(";")]
        points = [[end.length(f"coordinate{axis}") for axis in "xyz"] for end in ends if end]
        return math.dist(*points) if len(points) == len(ends) == 2 else math.nan


def _items(sheet: Sheet) -> list[Item]:
    titles = [title_of(header, terse=False) for header in sheet.headers]
    keys, units = [title.key for title in titles], {title.key: title.unit for title in titles}
    rows = zip(*(labels_of(cells).to_list() for cells in sheet.columns), strict=True)
    return [
        Item(dict(zip(keys, row, strict=True)), units, sheet.origin.place(number))
        for number, row in zip(sheet.row_numbers, rows, strict=True)
    ]


def _is_flat(section: Item) -> bool:
    """Whether the section is wider than it is deep, by its second moments or by its name."""
    with suppress(ValueError):
        return float(section("iy").replace(",", ".")) < 0.99 * float(
            section("iz").replace(",", ".")
        )
    box = re.search(r"(?i)R[HR][SO]\D*(\d+)[x/](\d+)[x/]\d", section("profile"))
    return bool(box and int(box[1]) < int(box[2]))


def _section_name(section: Item) -> str | None:
    sort = fold(section("cross-sectiontype") or section("crosssectiontype"))
    if sort == "manufactured":
        return section("profile") or None
    shape = fold(section("shape"))
    if sort != "parametric" or shape not in _SHAPES:
        return None
    sizes = [section.length("parameters", text) for text in section("parameters").split(";")]
    # A rectangle that is wider than it is deep bends about the other axis than a plate does.
    if len(sizes) < _SHAPES[shape].count("{") or (shape == "rectangle" and sizes[0] < sizes[1]):
        return None
    return _SHAPES[shape].format(*(f"{size:g}" for size in sizes))

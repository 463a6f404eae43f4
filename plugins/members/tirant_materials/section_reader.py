"""Reads a section: a catalogue name, a plain shape, built-up plates, or stated properties."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any

from tirant.plugin import (
    AREA,
    TEXT,
    Candidate,
    Many,
    Message,
    Nested,
    Quantity,
    Reader,
    Record,
    Scope,
    fold,
    nearest,
    quoted,
    refusal,
)
from tirant_materials.catalogue import catalogue_key, catalogue_section, families
from tirant_materials.section_table import SectionTable, plate_section, sizes_in
from tirant_materials.sections import (
    SIDE,
    THICKNESS,
    Section,
    circle_area,
    tube_area,
)

_PIECES = re.compile(r"\s*([0-9]{1,4})\s*[x×*]?\s*(?=[^\W\d])", re.IGNORECASE)
_PLAIN = re.compile(r"(plate|rect|round|square|tube)(.*?)(?:mm)?")
# Only the plainest spelling: any other goes through `read`.
_PLAIN_PLATE = re.compile(r"plate ([0-9]{1,5}(?:\.[0-9]+)?)x([0-9]{1,5}(?:\.[0-9]+)?)")
_PLAIN_EXAMPLES = {
    "plate": "plate 310x14",
    "rect": "rect 200x220",
    "round": "round 10",
    "square": "square 20",
    "tube": "tube 50x5",
}
# Other ways in which drawings name a plain shape. They are suggested, never guessed.
_OTHER_SPELLINGS = {
    "plate": re.compile(r"(?:flat|fl|plat|pl|tole|)([0-9.,]+[x*][0-9.,]+)(?:mm)?"),
    "round": re.compile(r"(?:rond|rod|bar|dia|[dmøφ⌀])([0-9.,]+)(?:mm)?"),
    "square": re.compile(r"(?:carre|sq)([0-9.,]+)(?:mm)?"),
}


_TABLE = Nested(SectionTable)


class SectionReader(Reader[Section]):
    """Reads a section. Plugins may add named ones to the catalogue `sections`."""

    def read(self, raw: object, scope: Scope) -> Section:
        if isinstance(raw, Section):
            return raw
        if isinstance(raw, Mapping):
            return _TABLE.read(raw, scope).section()
        if not isinstance(raw, str):
            raise self.mismatch(raw)
        return _built_in(raw) or _added(raw, scope)

    def as_numbers(self, text: str) -> Mapping[str, float] | None:
        sizes = _PLAIN_PLATE.fullmatch(text)
        return {"width": float(sizes[1]), "thickness": float(sizes[2])} if sizes else None

    def describe(self) -> Message:
        return Message('section, such as "2 L 70x7" or "plate 310x14", or a table')

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [{"type": "string"}, _TABLE.schema()]}

    def record(self) -> type[Record]:
        return SectionTable

    def doubts(self, value: Section) -> Iterator[Message]:
        if value.shape == "plates":
            yield from Many(SIDE).doubts(value.widths)
        if value.shape in ("plate", "round", "tube"):
            yield from SIDE.doubts(value.h)
        if value.shape == "other":
            yield from Quantity(AREA).doubts(value.area)
        if value.thickness is not None and value.shape != "round":
            yield from THICKNESS.doubts(value.thickness)

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        if among is None:
            raise refusal(
                Message("There is nothing to choose from."),
                Message('Give among: a family such as "L equal", or a list of sections.'),
            )
        candidates = []
        for written in Many(TEXT, most=10_000).read(among, scope):
            pieces, rest = _pieces(written)
            start = "" if pieces == 1 else f"{pieces} "
            names = [start + name for name in _family(rest, scope)] or [written]
            for name in names:
                section = _built_in(name) or _added(name, scope, *_families(scope))
                candidates.append(Candidate(name, section, section.total_area))
        return candidates

    def listing(self, group: str, scope: Scope) -> tuple[list[Message], list[list[object]]]:
        if not group:
            known = _families(scope).items()
            rows: list[list[object]] = [[f, len(n), n[0], n[-1]] for f, n in known]
            return [Message("Family"), Message("Sections"), Message("From"), Message("To")], rows
        header = (
            "h [mm]",
            "b [mm]",
            "t_w [mm]",
            "t_f [mm]",
            "A [mm²]",
            "I_y [mm⁴]",
            "I_z [mm⁴]",
            "I_min [mm⁴]",
        )
        found = [self.read(candidate.value, scope) for candidate in self.candidates(group, scope)]
        rows = [
            [
                s.described(),
                *(x or "-" for x in (s.h, s.b, s.t_w, s.t_f, s.total_area, s.I_y, s.I_z, s.I_min)),
            ]
            for s in found
        ]
        return [Message("Section"), *(Message("{title}", title=title) for title in header)], rows


SECTION = SectionReader()


def _pieces(text: str) -> tuple[int, str]:
    counted = _PIECES.match(text)
    if counted is None:
        return 1, text
    if int(counted[1]) == 0:
        cause = Message("{name} has no pieces.", name=quoted(text))
        raise refusal(cause, Message("The leading count must be at least 1."))
    return int(counted[1]), text[counted.end() :]


def _families(scope: Scope) -> dict[str, list[str]]:
    known = families()
    for family, names in scope.families("sections").items():
        known.setdefault(family, []).extend(names)
    return known


def _family(name: str, scope: Scope) -> list[str]:
    """The sections of a family; `L` stands for both families of angles."""
    wanted = fold(name)
    return [
        section
        for family, sections in _families(scope).items()
        if wanted in (fold(family), fold(family.split()[0]))
        for section in sections
    ]


@lru_cache(maxsize=4096)
def _built_in(text: str) -> Section | None:
    pieces, name = _pieces(text)
    if re.search(r"[0-9]\s+[0-9]", name):
        cause = Message("The sizes in {name} run together.", name=quoted(text))
        raise refusal(cause, Message("Put an x between sizes, and no space inside one."))
    plain = _PLAIN.fullmatch(fold(name))
    if plain is None:
        return catalogue_section(name, pieces)
    shape = plain[1]
    sizes = sizes_in(plain[2], text, _PLAIN_EXAMPLES[shape])
    if shape == "round":
        d = sizes[0]
        return Section(
            shape=shape, pieces=pieces, area=circle_area(d), h=d, b=d, t_w=d, thickness=d
        )
    if shape == "tube":
        d, t = sizes
        if 2 * t >= d:
            cause = Message("The wall of {name} fills the tube.", name=quoted(text))
            raise refusal(cause, Message("Write the outer diameter, then the wall."))
        return Section(
            shape=shape, pieces=pieces, area=tube_area(d, t), h=d, b=d, t_w=t, thickness=t
        )
    designation = "" if shape == "plate" else f"{shape} {'x'.join(f'{size:g}' for size in sizes)}"
    return plate_section(sizes[0], sizes[-1], pieces, designation)


def _added(text: str, scope: Scope, *also_known: str) -> Section:
    pieces, name = _pieces(text)
    added = scope.data("sections")
    key = catalogue_key(name)
    spelt = name if name in added else next((n for n in added if catalogue_key(n) == key), "")
    if isinstance(section := added.get(spelt), Section):
        return section.changed(pieces=pieces * section.pieces)
    names = [name for group in families().values() for name in group]
    # The 200 of a bare 200x10 is no count of pieces.
    meant = _plain_shape_meant(text, 1) or _plain_shape_meant(name, pieces)
    remedy = meant or nearest(name, [*also_known, *names, *added, *_PLAIN_EXAMPLES.values()])
    raise refusal(Message("Unknown section {name}.", name=quoted(text)), remedy)


def _plain_shape_meant(name: str, pieces: int) -> Message | None:
    start = "" if pieces == 1 else f"{pieces} "
    for shape, spelling in _OTHER_SPELLINGS.items():
        if sizes := spelling.fullmatch(fold(name)):
            return Message("Did you mean {names}?", names=[f"{start}{shape} {sizes[1]}"])
    return None

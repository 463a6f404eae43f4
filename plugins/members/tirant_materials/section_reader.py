"""Reads a section: a catalogue name, a plain shape, built-up plates, or stated properties."""

import re
from collections.abc import Iterator, Mapping
from typing import Any

from tirant.plugin import (
    AREA,
    INERTIA,
    LENGTH,
    TEXT,
    Candidate,
    Many,
    Message,
    Nested,
    Quantity,
    Reader,
    Record,
    Scope,
    refusal,
)
from tirant.reporting import Language, unit_sign
from tirant_materials.section_names import all_families, family_named, named_section, split_pieces
from tirant_materials.section_table import SectionTable
from tirant_materials.sections import (
    SIDE,
    THICKNESS,
    Section,
)

# Only the plainest spelling: any other goes through `read`.
_PLAIN_PLATE = re.compile(r"plate ([0-9]{1,5}(?:\.[0-9]+)?)x([0-9]{1,5}(?:\.[0-9]+)?)")
_LISTED = {name: (name, LENGTH) for name in ("h", "b", "t_w", "t_f")} | {"A": ("total_area", AREA)}
_LISTED |= {name: (name, INERTIA) for name in ("I_y", "I_z", "I_min")}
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
        return named_section(raw, scope)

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
        if value.written:
            yield Message("{text} is read as {name}.", text=value.written, name=value.described())
        if value.from_sizes and value.shape not in ("tee", "I") and not value.cold_formed:
            yield Message("{name} is computed from its sizes.", name=value.described())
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
            pieces, rest = split_pieces(written)
            start = "" if pieces == 1 else f"{pieces} "
            names = [start + name for name in family_named(rest, scope)] or [written]
            for name in names:
                section = named_section(name, scope)
                candidates.append(Candidate(name, section, section.total_area))
        return candidates

    def listing(self, group: str, scope: Scope) -> tuple[list[Message], list[list[object]]]:
        if not group:
            known = all_families(scope).items()
            rows: list[list[object]] = [[f, len(n), n[0], n[-1]] for f, n in known]
            return [Message("Family"), Message("Sections"), Message("From"), Message("To")], rows
        found = [self.read(candidate.value, scope) for candidate in self.candidates(group, scope)]
        # A plugin's sections may say that their tables are in other units.
        units = Language("en").displaying(getattr(found[0], "display", "SI"))
        rows = [[s.described(), *_figures(s, units)] for s in found]
        header = [f"{name} [{unit_sign(units.unit(of))}]" for name, (_, of) in _LISTED.items()]
        return [Message("Section"), *(Message("{title}", title=title) for title in header)], rows


def _figures(section: Section, units: Language) -> Iterator[float | str]:
    for name, dimension in _LISTED.values():
        value = getattr(section, name)
        yield units.scaled(value, dimension) if value else "-"


SECTION = SectionReader()

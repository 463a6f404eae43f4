"""The `composite-bar` member."""

from collections.abc import Iterator

from tirant.plugin import (
    FLAG,
    LENGTH,
    TEXT,
    Field,
    LoadedMember,
    Many,
    Message,
    Nested,
    Problem,
    Several,
    field,
    nearest,
    quoted,
    record,
)
from tirant_materials import SECTION, WARMING, Section
from tirant_rdm.fields import Limited


@record
class Part(Limited):
    """One material of a composite bar."""

    id: Field[str] = field(TEXT, "Name of the part, unique in the bar")
    section: Field[Section] = field(SECTION, "Cross-section")
    inside: Field[str | None] = field(TEXT, "Part that this one is deducted from", default=None)


@record
class CompositeBar(LoadedMember):
    """Parts that are bonded, or joined at both ends, and so share one strain."""

    parts: Several[Part] = field(Many(Nested(Part)), "The parts")
    length: Field[float | None] = field(LENGTH, "Length", default=None)
    temperature_change: Field[float | None] = field(
        WARMING, "Change of temperature, warming positive", default=None, weakens=True
    )
    braced: Field[bool] = field(FLAG, "Buckling is prevented", default=False)

    def held_by(self, host: Part) -> list[Part]:
        """The parts that lie directly inside `host`."""
        return [part for part in self.parts if part.inside == host.id]

    def problems(self) -> Iterator[Problem]:
        yield from super().problems()
        faults = list(self._name_problems())
        yield from faults or self._nesting_problems()

    def _name_problems(self) -> Iterator[Problem]:
        ids = [part.id for part in self.parts]
        for position, part in enumerate(self.parts):
            if not part.id or part.id in ids[:position]:
                cause = Message("The name {id} does not single out a part.", id=quoted(part.id))
                yield Problem(("parts", position, "id"), cause, Message("Give each its own."))
            if part.inside is not None and part.inside not in ids:
                cause = Message("Unknown part {id}.", id=quoted(part.inside))
                others = [other for other in ids if other != part.id]
                yield Problem(("parts", position, "inside"), cause, nearest(part.inside, others))

    def _nesting_problems(self) -> Iterator[Problem]:
        for position, part in enumerate(self.parts):
            held = self.held_by(part)
            if self._encloses_itself(part):
                cause = Message("Part {id} ends up inside itself.", id=quoted(part.id))
                yield Problem(("parts", position, "inside"), cause, Message("Remove it."))
            elif held and sum(p.section.total_area for p in held) >= part.section.total_area:
                yield Problem(
                    ("parts", position, "section"),
                    Message("The parts inside {id} leave it no area.", id=quoted(part.id)),
                    Message("Check the sections. A core that fills a tube needs no inside."),
                )

    def _encloses_itself(self, part: Part) -> bool:
        hosts = {other.id: other.inside for other in self.parts}
        host = part.inside
        while host in hosts and host != part.id:
            host = hosts.pop(host)
        return host == part.id

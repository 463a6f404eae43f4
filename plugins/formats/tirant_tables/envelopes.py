"""Reduces an export to the greatest and the least of each load on each member."""

from typing import NamedTuple

import polars as pl

from tirant.analysis import Session
from tirant.plugin import Message, Scope
from tirant_tables.export_rows import read_export
from tirant_tables.exports import Export


class Envelope(NamedTuple):
    """For each load, its extreme forces and the case of each. `place` is the member's first row."""

    cases: dict[str, dict[float, str | None]]
    place: Message

    def negated(self) -> "Envelope":
        """The envelope under the other sign convention."""
        cases = {
            key: {0.0 - force: case for force, case in reversed(extremes.items())}
            for key, extremes in self.cases.items()
        }
        return Envelope(cases, self.place)


def read_envelopes(session: Session, export: Export, scope: Scope) -> dict[str, Envelope]:
    """The envelope of each id, in the order of the file."""
    frame, origins = read_export(session, export, scope)
    members = frame.group_by("id", maintain_order=True)
    envelopes = {
        id: Envelope({}, origins[sheet].place(row))
        for id, sheet, row in members.agg(pl.col("sheet", "row").first()).iter_rows()
    }
    for key in export.loads:
        members = frame.drop_nulls(key).group_by("id")
        for extreme in (pl.col(key).arg_max(), pl.col(key).arg_min()):
            for id, force, case in members.agg(pl.col(key, "case").get(extreme)).iter_rows():
                envelopes[id].cases.setdefault(key, {}).setdefault(force, case)
    return envelopes

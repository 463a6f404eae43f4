"""Gathers the rows of an export into the load cases of each member."""

from typing import NamedTuple

import polars as pl

from tirant.plugin import Effect, LoadCase, Message
from tirant_tables.export_rows import BESIDE_N, ExportRows


class Envelope(NamedTuple):
    """The cases of each load: all, if they have moments, or else the two of its extreme forces.

    `place` is the member's first row, and `unmapped` the header of a moment that was not read.
    """

    cases: dict[str, list[LoadCase]]
    place: Message
    unmapped: str | None

    def negated(self) -> "Envelope":
        """The envelope under the other sign convention."""
        return self._replace(cases={k: list(map(_negated, v)) for k, v in self.cases.items()})


def read_envelopes(rows: ExportRows) -> dict[str, Envelope]:
    """The envelope of each id, in the order of the file."""
    frame = rows.frame
    firsts = frame.group_by("id", maintain_order=True).agg(
        pl.col("sheet", "row").first(), pl.col("unmapped").drop_nulls().first()
    )
    envelopes = {
        id: Envelope({}, rows.origins[sheet].place(row), unmapped)
        for id, sheet, row, unmapped in firsts.iter_rows()
    }
    beside = [name for name in BESIDE_N if name in frame.columns]
    frame = frame.with_columns(pl.col(beside).fill_null(0.0), pl.col("case").fill_null(""))
    is_bent = pl.any_horizontal(pl.col(beside) != 0).any().over("id") if beside else pl.lit(False)
    for key in rows.loads:
        loaded = frame.drop_nulls(key)
        members = loaded.filter(~is_bent).group_by("id")
        for extreme in (pl.col(key).arg_max(), pl.col(key).arg_min()):
            for id, force, case in members.agg(pl.col(key, "case").get(extreme)).iter_rows():
                cases = envelopes[id].cases.setdefault(key, [])
                if not cases or force != cases[0].effects[0].N:
                    cases.append(LoadCase((Effect(force),), case))
        bent = loaded.filter(is_bent).group_by("id", "case", maintain_order=True)
        for id, case, stations in bent.agg(pl.struct(*beside, N=key).alias("at")).iter_rows():
            effects = tuple(Effect(**station) for station in stations)
            envelopes[id].cases.setdefault(key, []).append(LoadCase(effects, case))
    return envelopes


def _negated(case: LoadCase) -> LoadCase:
    return case._replace(effects=tuple(each._replace(N=0.0 - each.N) for each in case.effects))

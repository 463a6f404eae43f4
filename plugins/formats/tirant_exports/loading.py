"""The loads of every member of an export, held as columns until one member is asked for."""

from collections.abc import Iterable
from itertools import groupby

import numpy as np
import polars as pl

from tirant.plugin import Effect, LoadCase, Message
from tirant_exports.envelopes import extremes, one_sided, stations, with_both_signs
from tirant_exports.export_rows import ExportRows
from tirant_exports.exports import BESIDE_N, STATES, Export
from tirant_exports.selection import Selection
from tirant_exports.sums import summed
from tirant_exports.unread import unread_by_member

Cases = dict[str, list[LoadCase]]

_USUALLY_APART = (*STATES, "W", "T", "E")
"""The loads whose cases are alternatives as a rule. Those of any other may be meant to add up."""


class Loading:
    """`members` has a row for each id of the export, in its order.

    Its columns are the `sheet` and the `row` where the member starts; whether it is `bent`; and
    its span of `cases`. `unread` has what each member carries in the columns that were left out.
    """

    def __init__(self, rows: ExportRows, selection: Selection, export: Export) -> None:
        self.rows = rows
        self.apart: dict[str, pl.Series] = {}
        self.are_extremes = not selection.sums
        frame = with_both_signs(rows.frame, export.loads, rows.beside)
        taken = _taken(frame, selection)
        rows.doubts.add(
            one_sided(taken),
            Message("The export has only one side of an envelope. Export its Max and its Min."),
        )
        members = _members(taken, rows)
        self.unread = unread_by_member(taken, export.loads)
        del taken  # It may be a copy of a large export.
        parts = [
            part
            for key, names in selection.rows.items()
            for part in self._as_they_are(_of_load(frame, key, export), key, names, members)
        ]
        if selection.sums:
            parts += self._added(frame, selection, export)
        for key in set(selection.guessed).difference(_USUALLY_APART):
            if len(selection.sums.get(key, ())) > 1:
                self.apart[key] = members["id"]
        self.apart = {key: self.apart[key] for key in sorted(self.apart)}
        cases = pl.concat([p.with_columns(part=n) for n, p in enumerate(parts)], how="diagonal")
        cases = cases.join(
            members.select("id").with_row_index("member"), "id", maintain_order="left"
        )
        self.cases = cases.sort("member", "part", "group", maintain_order=True)
        starts = np.searchsorted(self.cases["member"].to_numpy(), np.arange(len(members) + 1))
        self.members = members.with_columns(start=starts[:-1], count=np.diff(starts))
        self._effects = ["N", *(key for key in BESIDE_N if key in self.cases)]
        self.cases = self.cases.with_columns(pl.col(self._effects).fill_null(0.0))
        self._positions = dict(zip(members["id"], range(len(members)), strict=True))

    def position(self, id: str | None) -> int | None:
        """The row of `members` that has this id."""
        return self._positions.get(id)

    def place(self, position: int) -> Message:
        """Where a member's rows start."""
        sheet, row = (self.members[key][position] for key in ("sheet", "row"))
        return self.rows.origins[int(sheet)].place(row)

    def of(self, position: int) -> Cases:
        """The cases of each load of one member."""
        own = self.cases.slice(self.members["start"][position], self.members["count"][position])
        zeros = [0.0] * len(own)
        values = (own[key].to_list() if key in self._effects else zeros for key in Effect._fields)
        return as_cases(own, map(Effect, *values))

    def _as_they_are(
        self, frame: pl.DataFrame, key: str, names: list[str] | None, members: pl.DataFrame
    ) -> list[pl.DataFrame]:
        frame = frame if names is None else frame.filter(pl.col("case").is_in(names))
        if key not in _USUALLY_APART:
            telling = "N" if (frame["case"] == "").all() else "case"
            counts = frame.group_by("id").agg(pl.col(telling).n_unique())
            self.apart[key] = counts.filter(pl.col(telling) > 1)["id"]
        bent = members.filter("bent")["id"]
        if bent.is_empty():
            parts = [extremes(frame)]
        else:
            is_bent = frame["id"].is_in(bent.implode())
            parts = [
                extremes(frame.filter(~is_bent)),
                stations(frame.filter(is_bent), key, self.rows.beside),
            ]
        return [part.with_columns(key=pl.lit(key)) for part in parts]

    def _added(self, frame: pl.DataFrame, chosen: Selection, export: Export) -> list[pl.DataFrame]:
        # The actions of one column go together, so that they come at the same stations.
        groups = [{k: v} for k, v in chosen.sums.items()] if export.loads[1:] else [chosen.sums]
        return [
            summed(
                _of_load(frame, next(iter(own)), export), own, self.rows.beside, self.rows.doubts
            )
            for own in groups
        ]


def as_cases(rows: pl.DataFrame, effects: Iterable[Effect]) -> Cases:
    """The load cases that one member's rows make, with an effect for each row."""
    labels = zip(*(rows[key].to_list() for key in ("part", "group", "key", "name")), strict=True)
    cases: Cases = {}
    for (*_, key, name), same in groupby(zip(labels, effects, strict=True), lambda pair: pair[0]):
        cases.setdefault(key, []).append(LoadCase(tuple(effect for _, effect in same), name))
    return cases


def _of_load(frame: pl.DataFrame, key: str, export: Export) -> pl.DataFrame:
    column = key if key in export.loads else export.loads[0]
    return frame.with_columns(N=pl.col(column)).drop_nulls("N")


def _taken(frame: pl.DataFrame, selection: Selection) -> pl.DataFrame:
    if None in selection.rows.values():
        return frame
    names = [name for own in selection.rows.values() for name in own or ()]
    families = [name for own in selection.sums.values() for terms in own for name in terms]
    return frame.filter(pl.col("case").is_in(names) | pl.col("family").is_in(families))


def _members(taken: pl.DataFrame, rows: ExportRows) -> pl.DataFrame:
    firsts = rows.frame.group_by("id", maintain_order=True).agg(pl.first("sheet", "row"))
    is_bent = pl.any_horizontal(pl.col(rows.beside) != 0) if rows.beside else pl.lit(False)
    return firsts.with_columns(
        bent=pl.col("id").is_in(taken.filter(is_bent)["id"].unique().implode())
    )

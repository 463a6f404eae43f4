"""Turns one sheet of an export into a frame: a row for each station of each case."""

import re
from collections.abc import Mapping, Sequence
from itertools import chain
from pathlib import Path
from typing import NamedTuple

import numpy as np
import polars as pl

from tirant.analysis import Problems
from tirant.bulk import Array
from tirant.formats import known_unit
from tirant.plugin import (
    FORCE,
    MOMENT,
    Dimension,
    InputError,
    Message,
    Problem,
    Scope,
    quoted,
    refusal,
)
from tirant_exports.exports import BESIDE_N, STATES, Export
from tirant_exports.headers import Title, title_of, unit_of
from tirant_exports.layouts import LABELS, Layout
from tirant_exports.recognition import Match, position_of
from tirant_exports.trimming import before_its_end, extracted, refuse_grouping, without_ornaments
from tirant_exports.unread import (
    AXIAL,
    BENDING,
    beyond,
    dimension_of,
    greatest,
    is_extreme,
    sort_of,
    stated_sign,
)
from tirant_tables import Sheet, is_ignored, labels_of, numbers_of

MOST_ROWS_NAMED = 5
# Below these, in N and N·mm, a number is what a solver leaves of zero.
_ROUND_OFF = {FORCE.name: 1e-3, MOMENT.name: 1.0}
# The numbers in such a column of stations are names, not distances.
_NODES = ("node", "joint", "noeud")


class _Column(NamedTuple):
    """`header` is the job's name for it, which may give its unit."""

    position: int
    header: str | None = None


class SheetRows:
    """Reads the columns that the job names, over those of the layout.

    The frame has the labels, the loads and the effects beside them. For each sort of effect that
    other columns hold, it has the row's largest, and the header of that.
    """

    def __init__(
        self,
        sheet: Sheet,
        match: Match | None,
        export: Export,
        ignored: Sequence[str],
        scope: Scope,
    ) -> None:
        self._layout = match.layout if match else None
        self._sheet = before_its_end(sheet, match) if match and match.layout.end else sheet
        self._export = export
        self._scope = scope
        self._free = [i for i, text in enumerate(sheet.headers) if not is_ignored(text, ignored)]
        self._columns = self._of_layout(match) if match else {}
        self._columns |= self._of_job()
        self.units: dict[str, None] = {}

    def frame(self) -> pl.DataFrame:
        """The rows. Raises `InputError` for a cell that is not a number, or a row with a gap."""
        labels = self._labels()
        numbers = self._numbers()
        parts = []
        count = max(map(len, numbers.values()))
        for part in range(count):
            frame = labels.with_columns(own[min(part, len(own) - 1)] for own in numbers.values())
            parts.append(self._as_part(frame, part) if count > 1 else frame)
        frame = pl.concat(parts).sort("row", maintain_order=True) if count > 1 else parts[0]
        return self._without_gaps(frame)

    def unsigned(self) -> list[str]:
        """The columns of tensions or of compressions, whose forces have the sign of the other."""
        sign = -1 if self._export.compression_positive else 1
        several = (self._columns[key] for key in self._export.loads if self._columns[key][1:])
        return [
            self._sheet.headers[own.position]
            for own in chain(*several)
            if (stated := sign * stated_sign(self._title(own.position)))
            if np.nansum(self._read(own, FORCE)) * stated < 0
        ]

    def lone_compressions(self) -> list[str]:
        """The columns of compressions that give a load alone, and would be read as tensions."""
        sign = -1 if self._export.compression_positive else 1
        lone = (self._columns[key][0] for key in self._export.loads if not self._columns[key][1:])
        return [
            own.header
            for own in lone
            if own.header and stated_sign(self._title(own.position)) < 0
            if ((forces := sign * self._read(own, FORCE)) > 0).any() and not (forces < 0).any()
        ]

    def _of_layout(self, match: Match) -> dict[str, list[_Column]]:
        columns = {
            key: [_Column(i) for i in own if key not in BESIDE_N or i in self._free]
            for key, own in match.positions.items()
        }
        columns[self._export.loads[0]] = columns.pop("N") + columns.pop("N_end", [])
        return {key: own for key, own in columns.items() if own}

    def _of_job(self) -> dict[str, list[_Column]]:
        problems = Problems()
        columns = {}
        for key, headers in (self._export.columns or {}).items():
            with problems.gathering("columns", key):
                columns[key] = [_Column(position_of(self._sheet.headers, h), h) for h in headers]
        if problems:
            self._raise_at_header(problems)
        return columns

    def _raise_at_header(self, problems: Sequence[Problem]) -> None:
        place = self._sheet.origin.place(self._sheet.origin.header_row)
        raise InputError(*(p if p.located else p._replace(place=place) for p in problems))

    def _labels(self) -> pl.DataFrame:
        sheet = self._sheet
        frame = pl.DataFrame({"row": np.asarray(sheet.row_numbers, dtype=np.int64)})
        for key in LABELS:
            texts = [labels_of(sheet.columns[own.position]) for own in self._columns.get(key, ())]
            if len(texts) > 1 and key == "step":
                frame = frame.with_columns(step=pl.concat_str(texts, ignore_nulls=True))
            else:
                frame = frame.with_columns(pl.coalesce(*texts, pl.lit(None, pl.String)).alias(key))
        named = self._columns.get("station", ())
        is_distance = any(title_of(sheet.headers[own.position]).key not in _NODES for own in named)
        frame = frame.with_columns(is_distance=is_distance)
        return self._parted(frame, self._layout) if self._layout else frame

    def _parted(self, frame: pl.DataFrame, layout: Layout) -> pl.DataFrame:
        """With the labels that share a cell, or stand in a title, or are written only once."""
        parts = {}
        for key in (key for key in ("id", "case", "station") if key in layout.parts):
            source = key if key in self._columns else "id"
            part = extracted(frame[source], layout.parts[key])
            keeps_others = key == source and not layout.blocks
            parts[key] = part.fill_null(frame[key]) if keeps_others else part
        frame = frame.with_columns(**parts)
        if "case" not in self._columns and "case" not in layout.parts:
            frame = frame.with_columns(case=pl.lit(self._case_in_title(layout)))
        if layout.blocks or layout.end_forces:
            frame = frame.with_columns(pl.col("id", "case").forward_fill())
        return frame

    def _case_in_title(self, layout: Layout) -> str:
        origin = self._sheet.origin
        names = [*filter(None, [origin.sheet]), Path(origin.name).stem]
        pattern = layout.parts.get("case_above", "(?!)")
        found = (re.search(pattern, text) for text in (*names, *self._sheet.title))
        return next((each[1] for each in found if each), names[0])

    def _numbers(self) -> dict[str, list[pl.Series]]:
        problems = Problems()
        numbers: dict[str, list[pl.Series]] = {}
        named = self._export.columns
        for key, columns in self._columns.items():
            if key not in LABELS:
                try:
                    read = [self._read(own, BESIDE_N.get(key, FORCE)) for own in columns]
                    if self._is_enveloped(key):
                        read = [np.fmax.reduce(abs(np.array(read)))]
                    numbers[key] = [pl.Series(key, own, nan_to_null=True) for own in read]
                except InputError as error:
                    # A column that a job leaves out of its `columns` cannot refuse it.
                    if named is None or key in named:
                        problems += (error.under("columns", key) if named else error).problems
        if problems:
            self._raise_at_header(problems[: 2 * MOST_ROWS_NAMED])
        return numbers | self._unread(numbers)

    def _is_enveloped(self, key: str) -> bool:
        """Whether a combined moment has its extremes in columns: each may go with any force."""
        columns, loads = self._columns[key], self._export.cases or self._export.loads
        is_moment = BESIDE_N.get(key) is MOMENT and len(columns) > 1 and set(loads) <= {*STATES}
        return is_moment and any(is_extreme(self._title(own.position)) for own in columns)

    def _unread(self, numbers: Mapping[str, list[pl.Series]]) -> dict[str, list[pl.Series]]:
        # What stands beside all of a known layout's moments is a user's own working.
        if self._layout and numbers.keys() >= BESIDE_N.keys():
            return {}
        headers, loads = self._sheet.headers, self._export.loads
        read = {own.position for key in numbers for own in self._columns[key]}
        labels = {own.position for key in LABELS for own in self._columns.get(key, ())}
        meant = {own.position for key in BESIDE_N for own in self._columns.get(key, ())}
        axial = [self._title(own.position) for key in loads for own in self._columns[key]]
        taken = [own.to_numpy() for key in loads for own in numbers[key]]
        columns: dict[str, dict[str, Array]] = {}
        for position in (i for i in self._free if i not in read):
            title = self._title(position)
            sort = BENDING if position in meant else sort_of(title, axial)
            if sort and position not in labels:
                # A force without a unit has the one that the job gives its neighbour.
                like = (
                    self._columns[loads[0]][0].header
                    if sort != BENDING and not title.unit
                    else None
                )
                values = self._values(_Column(position, like), dimension_of(sort))
                values = beyond(values, title, taken) if sort == AXIAL else values
                columns.setdefault(sort, {})[headers[position]] = values
        return {k: v for sort, own in columns.items() for k, v in greatest(sort, own).items()}

    def _title(self, position: int) -> Title:
        return title_of(self._sheet.headers[position], terse=bool(self._layout))

    def _values(self, column: _Column, dimension: Dimension) -> Array:
        """Those of a column that is left out. One that cannot be read is infinite."""
        try:
            return np.nan_to_num(self._read(column, dimension))
        except InputError:
            # Without a unit to say so, words are no effect.
            nil = r"^-?[0.,]+$" if self._title(column.position).unit else r"^[^1-9]*$"
            is_nil = labels_of(self._sheet.columns[column.position]).str.contains(nil)
            return np.where(is_nil.fill_null(True).to_numpy(), 0.0, np.inf)

    def _read(self, column: _Column, dimension: Dimension) -> Array:
        text = self._sheet.headers[column.position]
        stated = (
            title_of(own, terse=bool(self._layout)).unit for own in (text, column.header or "")
        )
        written = [unit for unit in stated if unit]
        units = {unit_of(unit, dimension) or known_unit(unit, dimension) for unit in written}
        if len(units) > 1:
            cause = Message(
                "The job says {header}, but the file says {text}.",
                header=quoted(column.header),
                text=quoted(text),
            )
            raise refusal(cause, Message("Make the two units agree."))
        unit = units.pop() if units else None
        self.units[unit or self._scope.units.get(dimension.name, "")] = None
        sheet = self._sheet
        if self._layout and self._layout.ornaments:
            sheet = without_ornaments(self._layout.ornaments, sheet, column.position)
        if self._export.columns and column.header is None:
            refuse_grouping(sheet.columns[column.position])
        numbers = numbers_of(sheet, column.position, dimension, unit, self._scope)
        return np.where(abs(numbers) < _ROUND_OFF[dimension.name], 0.0, numbers)

    def _as_part(self, frame: pl.DataFrame, part: int) -> pl.DataFrame:
        """Several columns of a combined force are its stations. Of an action, alternatives."""
        are_stations = self._layout or set(self._export.loads) <= {*STATES}
        key = "station" if are_stations else "step"
        return frame.with_columns((pl.col(key).fill_null("") + f"#{part}").alias(key))

    def _without_gaps(self, frame: pl.DataFrame) -> pl.DataFrame:
        has_force = pl.any_horizontal(pl.col(self._export.loads).is_not_null())
        if not any(frame[key].has_nulls() for key in ("id", *self._export.loads)):
            return frame
        gaps = frame.filter(pl.col("id").is_null() | ~has_force.any().over("row"))
        if self._layout:
            # A heading or a user's note has no effect at all, and no place along a member.
            cells = pl.col(
                *self._export.loads, *(key for key in BESIDE_N if key in frame), "station"
            )
            gaps = gaps.filter(pl.any_horizontal(cells.is_not_null()))
        problems = Problems()
        for row, id in gaps["row", "id"].unique(maintain_order=True).head(MOST_ROWS_NAMED).rows():
            cause = (
                Message("The id is missing.") if id is None else Message("The row has no force.")
            )
            place = self._sheet.origin.place(row)
            problems.append(Problem("", cause, Message("Fill it in."), id, place))
        problems.raise_any()
        # An end whose force is blank keeps its moments, beside the force at the other end.
        is_bent = pl.any_horizontal(False, *(pl.col(key) != 0 for key in BESIDE_N if key in frame))
        is_bare = ~has_force & is_bent.fill_null(False)
        filled = {
            key: pl.when(is_bare).then(pl.col(key).drop_nulls().first().over("row")).otherwise(key)
            for key in self._export.loads
        }
        return frame.with_columns(**filled).filter(has_force)

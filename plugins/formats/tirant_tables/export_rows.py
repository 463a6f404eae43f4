"""Reads the rows of an export: ids, cases, forces and moments."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from tirant.analysis import Problems, Session
from tirant.bulk import MOST_FAULTS, Array
from tirant.formats import InUnit, known_unit
from tirant.plugin import (
    FORCE,
    MOMENT,
    Dimension,
    InputError,
    Message,
    Problem,
    Scope,
    fold,
    nearest,
    quoted,
    refusal,
    signed,
    some_of,
)
from tirant_tables.cells import Numeric, require_unit
from tirant_tables.exports import Export
from tirant_tables.headings import LABELS, Heading, is_ignored, name_key, split_header
from tirant_tables.layouts import Layout, layouts
from tirant_tables.polars_series import labels_of
from tirant_tables.series import cells_of
from tirant_tables.sheets import Origin, Sheet

BESIDE_N = {"M_y": MOMENT, "M_z": MOMENT, "V_y": FORCE, "V_z": FORCE, "M_x": MOMENT}
# Below these, in N and N·mm, a number is what a solver leaves of zero.
_ROUND_OFF = {FORCE.name: 1e-3, MOMENT.name: 1.0}


class ExportRows(NamedTuple):
    """A frame of id, case and loads, with the sheet and the row that each came from.

    Its column `unmapped` has the header of a moment that the row has and the job does not name.
    """

    frame: pl.DataFrame
    loads: list[str]
    origins: list[Origin]
    compression_positive: bool


def read_export(session: Session, export: Export, scope: Scope) -> ExportRows:
    """The rows of the columns that the job names, or else of a known layout."""
    known = [export.columns] if export.columns else [layout.columns for layout in layouts()]
    keys = [export.columns["id"]] if export.columns else [k for la in layouts() for k in la.keys]
    numeric = {name_key(text) for own in known for key, text in own.items() if key not in LABELS}
    frames = []
    origins: list[Origin] = []
    layout = None
    for sheet in export.sheets(session, keys, lambda t: name_key(t) in numeric or _is_moment(t)):
        if export.columns:
            frame = _frame(sheet, export.columns, export.ignored(session), scope)
        else:
            layout = layout or next(each for each in layouts() if each.key_in(sheet.headers))
            frame = _frame_of_layout(sheet, layout, scope)
        frames.append(frame.with_columns(sheet=len(origins)))
        origins.append(sheet.origin)
    frame, presses = pl.concat(frames), export.compression_positive
    if layout:
        presses = layout.compression_positive if presses is None else presses
        frame = _combinations_only(session, frame, layout, presses=presses)
    loads = [key for key in export.columns or ["ULS"] if key not in LABELS]
    return ExportRows(frame, loads, origins, bool(presses))


def _frame_of_layout(sheet: Sheet, layout: Layout, scope: Scope) -> pl.DataFrame:
    key = layout.key_in(sheet.headers) or layout.keys[0]
    present = set(map(name_key, sheet.headers))
    named = {k: h for k, h in layout.columns.items() if k not in BESIDE_N or name_key(h) in present}
    frame = _frame(sheet, {"id": key, "case": key} | named, (), scope)
    for label, pattern in (("id", layout.id_pattern), ("case", layout.case_pattern)):
        if pattern:
            frame = frame.with_columns(pl.col(label).str.extract(pattern).fill_null(pl.col(label)))
    header = layout.combined.get("column")
    marks = labels_of(sheet.columns[_position(sheet, header)]) if header else frame["case"]
    return frame.with_columns(combined=marks.str.contains(layout.combined["pattern"]))


def _combinations_only(
    session: Session, frame: pl.DataFrame, layout: Layout, *, presses: bool
) -> pl.DataFrame:
    sign = Message("compression") if presses else Message("tension")
    taken = frame.filter("combined")
    session.warnings.append(
        Message(
            "The export was read as {program} writes it, with {sign} positive. "
            "Taken as ultimate combinations: {cases}.",
            program=layout.program,
            sign=sign,
            cases=_cases(taken) if len(taken) else Message("none"),
        )
    )
    if len(left := frame.filter(~pl.col("combined").fill_null(False))):
        text = Message("Left out as plain load cases: {cases}.", cases=_cases(left))
        session.warnings.append(text)
    return taken


def _cases(frame: pl.DataFrame) -> Message:
    return some_of(frame["case"].drop_nulls().unique(maintain_order=True).to_list())


def _is_moment(header: str) -> bool:
    try:
        return bool(known_unit(split_header(header)[1] or "", MOMENT))
    except InputError:
        return False


def _frame(
    sheet: Sheet, named: Mapping[str, str], ignored: Sequence[str], scope: Scope
) -> pl.DataFrame:
    problems = Problems()
    columns = {"row": pl.Series(np.asarray(sheet.row_numbers, dtype=np.int64))}
    for label in ("case", "unmapped"):
        columns[label] = pl.repeat(None, len(sheet.row_numbers), dtype=pl.String, eager=True)
    unmapped = {
        i for i, h in enumerate(sheet.headers) if _is_moment(h) and not is_ignored(h, ignored)
    }
    for key, header in named.items():
        try:
            position = _position(sheet, header)
            unmapped.discard(position)
            if key in LABELS:
                columns[key] = labels_of(sheet.columns[position])
            else:
                numbers = _numbers(sheet, position, header, BESIDE_N.get(key, FORCE), scope)
                columns[key] = pl.Series(numbers, nan_to_null=True)
        except InputError as error:
            place = sheet.origin.place(sheet.origin.header_row)
            problems += (
                p if p.located else p._replace(field=("columns", key), place=place)
                for p in error.problems
            )
    problems.raise_any()
    for position in sorted(unmapped):
        columns["unmapped"].scatter(
            _rows_with_moment(sheet, position, scope), sheet.headers[position]
        )
    frame = pl.DataFrame(columns)
    _refuse_gaps(frame, [k for k in named if k not in (*LABELS, *BESIDE_N)], sheet.origin)
    return frame


def _rows_with_moment(sheet: Sheet, position: int, scope: Scope) -> Array:
    try:
        moments = _numbers(sheet, position, sheet.headers[position], MOMENT, scope)
    except InputError:
        # A column that the job does not name cannot refuse it, and may hold anything.
        return np.arange(len(sheet.row_numbers))
    return np.flatnonzero(np.nan_to_num(moments))


def _refuse_gaps(frame: pl.DataFrame, loads: list[str], origin: Origin) -> None:
    gaps = frame.filter(pl.col("id").is_null() | pl.all_horizontal(pl.col(loads).is_null()))
    problems = Problems()
    for row, id in gaps["row", "id"].head(MOST_FAULTS).rows():
        cause = Message("The id is missing.") if id is None else Message("The row has no force.")
        remedy = Message("Fill it in, or remove the row.")
        problems.append(Problem("", cause, remedy, id, origin.place(row)))
    problems.raise_any()


def _position(sheet: Sheet, header: str) -> int:
    for key in (str, fold, name_key):
        positions = [i for i, text in enumerate(sheet.headers) if key(text) == key(header)]
        if len(positions) == 1:
            return positions[0]
        if positions:
            raise refusal(
                Message("Several columns are named {name}.", name=quoted(header)),
                Message("Rename one."),
            )
    raise refusal(
        Message("There is no column {name}.", name=quoted(header)), nearest(header, sheet.headers)
    )


def _numbers(sheet: Sheet, position: int, header: str, dimension: Dimension, scope: Scope) -> Array:
    """The numbers of one column; NaN stands for an empty cell, since a NaN cell is refused."""
    text = sheet.headers[position]
    units = {known_unit(unit, dimension) for _, unit in map(split_header, (text, header)) if unit}
    if len(units) > 1:
        cause = Message(
            "The job says {header}, but the file says {text}.",
            header=quoted(header),
            text=quoted(text),
        )
        raise refusal(cause, Message("Make the two units agree."))
    numbers = np.full(len(sheet.row_numbers), np.nan)
    if not len(numbers):
        return numbers
    heading = Heading(text, (), units.pop() if units else None, signed(dimension), dimension)
    cells = cells_of(heading, sheet.columns[position])
    require_unit(heading, cells, scope)
    codes = np.zeros(len(numbers), np.int8) if cells.codes is None else cells.codes
    for code, entry in enumerate(cells.entries):
        rows = np.flatnonzero(codes == code) if isinstance(entry, Numeric | InUnit) else codes[:0]
        if len(rows) and isinstance(value := cells.merged(rows), InUnit):
            unit = value.unit or scope.units.get(dimension.name, dimension.unit)
            numbers[rows] = value.number * dimension.sizes[unit]
    filled = np.array([entry is not None for entry in cells.entries])[codes]
    problems = Problems()
    for row in np.flatnonzero(filled & ~np.isfinite(numbers))[:MOST_FAULTS].tolist():
        try:
            signed(dimension).read(cells.single(row), scope)
        except InputError as error:
            place = sheet.origin.place(int(sheet.row_numbers[row]), (position, text))
            problems += (problem._replace(place=place) for problem in error.problems)
    problems.raise_any()
    return np.where(abs(numbers) < _ROUND_OFF[dimension.name], 0.0, numbers)

"""Reads the rows of an export: ids, cases and forces in newtons."""

import numpy as np
import polars as pl

from tirant.analysis import Problems, Session
from tirant.bulk import MOST_FAULTS, Array
from tirant.formats import InUnit, known_unit
from tirant.plugin import (
    FORCE,
    InputError,
    Message,
    Problem,
    Scope,
    fold,
    nearest,
    quoted,
    refusal,
    signed,
)
from tirant_tables.cells import Numeric, require_unit
from tirant_tables.exports import Export
from tirant_tables.headings import LABELS, Heading, name_key, split_header
from tirant_tables.polars_series import labels_of
from tirant_tables.series import cells_of
from tirant_tables.sheets import Origin, Sheet

_FORCE = signed(FORCE)


def read_export(
    session: Session, export: Export, scope: Scope
) -> tuple[pl.DataFrame, list[Origin]]:
    """A frame of id, case and loads, with the sheet and the row that each came from."""
    numeric = {name_key(export.columns[key]) for key in export.loads}
    frames = []
    origins: list[Origin] = []
    for sheet in export.sheets(
        session, export.columns["id"], lambda text: name_key(text) in numeric
    ):
        frames.append(_frame(sheet, export, scope).with_columns(sheet=len(origins)))
        origins.append(sheet.origin)
    return pl.concat(frames), origins


def _frame(sheet: Sheet, export: Export, scope: Scope) -> pl.DataFrame:
    problems = Problems()
    columns = {"row": pl.Series(np.asarray(sheet.row_numbers, dtype=np.int64))}
    columns["case"] = pl.repeat(None, len(sheet.row_numbers), dtype=pl.String, eager=True)
    for key, header in export.columns.items():
        try:
            position = _position(sheet, header)
            if key in LABELS:
                columns[key] = labels_of(sheet.columns[position])
            else:
                columns[key] = pl.Series(_forces(sheet, position, header, scope), nan_to_null=True)
        except InputError as error:
            place = sheet.origin.place(sheet.origin.header_row)
            problems += (
                p if p.located else p._replace(field=("columns", key), place=place)
                for p in error.problems
            )
    problems.raise_any()
    frame = pl.DataFrame(columns)
    _refuse_gaps(frame, export.loads, sheet.origin)
    return frame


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


def _forces(sheet: Sheet, position: int, header: str, scope: Scope) -> Array:
    """The forces of one column; NaN stands for an empty cell, since a NaN cell is refused."""
    text = sheet.headers[position]
    units = {known_unit(unit, FORCE) for _, unit in map(split_header, (text, header)) if unit}
    if len(units) > 1:
        cause = Message(
            "The job says {header}, but the file says {text}.",
            header=quoted(header),
            text=quoted(text),
        )
        raise refusal(cause, Message("Make the two units agree."))
    forces = np.full(len(sheet.row_numbers), np.nan)
    if not len(forces):
        return forces
    heading = Heading(text, (), units.pop() if units else None, _FORCE, FORCE)
    cells = cells_of(heading, sheet.columns[position])
    require_unit(heading, cells, scope)
    codes = np.zeros(len(forces), np.int8) if cells.codes is None else cells.codes
    for code, entry in enumerate(cells.entries):
        rows = np.flatnonzero(codes == code) if isinstance(entry, Numeric | InUnit) else codes[:0]
        if len(rows) and isinstance(value := cells.merged(rows), InUnit):
            unit = value.unit or scope.units.get(FORCE.name, FORCE.unit)
            forces[rows] = value.number * FORCE.sizes[unit]
    filled = np.array([entry is not None for entry in cells.entries])[codes]
    problems = Problems()
    for row in np.flatnonzero(filled & ~np.isfinite(forces))[:MOST_FAULTS].tolist():
        try:
            _FORCE.read(cells.single(row), scope)
        except InputError as error:
            place = sheet.origin.place(int(sheet.row_numbers[row]), (position, text))
            problems += (problem._replace(place=place) for problem in error.problems)
    problems.raise_any()
    return forces

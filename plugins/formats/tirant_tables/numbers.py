"""Reads one column of a sheet as plain numbers, for a plugin that knows what they measure."""

from typing import Any

import numpy as np
import polars as pl

from tirant.analysis import Problems
from tirant.bulk import MOST_FAULTS, Array
from tirant.formats import InUnit
from tirant.plugin import Dimension, InputError, Scope, signed
from tirant_tables.cells import Numeric, require_unit
from tirant_tables.headings import Heading
from tirant_tables.series import cells_of
from tirant_tables.sheets import Sheet


def numbers_of(
    sheet: Sheet, position: int, dimension: Dimension, unit: str | None, scope: Scope
) -> Array:
    """The numbers in the engine's unit. NaN stands for an empty cell: a NaN cell is refused."""
    text = sheet.headers[position]
    numbers = np.full(len(sheet.row_numbers), np.nan)
    if not len(numbers):
        return numbers
    heading = Heading(text, (), unit, signed(dimension), dimension)
    cells = cells_of(heading, _as_series(sheet.columns[position]))
    require_unit(heading, cells, scope)
    codes = np.zeros(len(numbers), np.int8) if cells.codes is None else cells.codes
    for code, entry in enumerate(cells.entries):
        rows = np.flatnonzero(codes == code) if isinstance(entry, Numeric | InUnit) else codes[:0]
        if len(rows) and isinstance(value := cells.merged(rows), InUnit):
            own = value.unit or scope.units.get(dimension.name, dimension.unit)
            numbers[rows] = value.number * dimension.sizes[own]
    filled = np.array([entry is not None for entry in cells.entries])[codes]
    problems = Problems()
    for row in np.flatnonzero(filled & ~np.isfinite(numbers))[:MOST_FAULTS].tolist():
        try:
            signed(dimension).read(cells.single(row), scope)
        except InputError as error:
            place = sheet.origin.place(int(sheet.row_numbers[row]), (position, text))
            problems += (problem._replace(place=place) for problem in error.problems)
    problems.raise_any()
    return numbers


def _as_series(values: Any) -> Any:
    """A workbook's column is a list, which is slow to read unless it holds numbers alone."""
    if isinstance(values, list):
        cells = [None if cell == "" else cell for cell in values]
        if set(map(type, cells)) <= {float, int, type(None)}:
            return pl.Series(cells, dtype=pl.Float64, strict=False)
    return values

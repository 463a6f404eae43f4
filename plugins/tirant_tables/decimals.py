"""Decides whether a text file uses decimal commas. `1,250` alone proves nothing; `12,5` does."""

import polars as pl

from tirant.plugin import Message, quoted
from tirant_tables.sheets import Sheet


def _may_group_thousands(mark: str) -> str:
    return rf"^\s*[-+\u2212]?[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?:[^0-9eE]|$)"


def with_decimal_points(
    sheet: Sheet, numeric: list[bool], stated: str | None, *, suspect: bool
) -> Sheet:
    """The sheet with points for its decimal commas. In a `suspect` file, points need proof."""
    columns = list(sheet.columns)
    texts = {i: c for i, c in enumerate(columns) if numeric[i] and c.dtype == pl.String}
    has_commas, has_points = (
        any(_proves(mark, column) for column in texts.values()) for mark in ",."
    )
    if stated != "point" and (stated == "comma" or has_commas or (suspect and not has_points)):
        for position, column in texts.items():
            _refuse_grouping_points(sheet, position, column)
    if stated == "comma" or (stated is None and has_commas and not has_points):
        for position, column in texts.items():
            columns[position] = column.str.replace_all(",", ".", literal=True)
    return sheet._replace(columns=columns)


def _proves(mark: str, column: pl.Series) -> bool:
    marked = column.filter(column.str.contains(mark, literal=True))
    return bool(
        (
            marked.str.contains(rf"[0-9][{mark}][0-9]")
            & ~marked.str.contains(_may_group_thousands(mark))
        ).any()
    )


def _refuse_grouping_points(sheet: Sheet, position: int, column: pl.Series) -> None:
    if not column.str.contains(".", literal=True).any():
        return
    for row in column.str.contains(_may_group_thousands(".")).arg_true().head(1):
        cause = Message(
            "{text} has two readings: its point may group thousands.", text=quoted(column[row])
        )
        remedy = Message("Remove the grouping, or state the decimal mark with --decimal point.")
        raise sheet.origin.error(
            cause, remedy, int(sheet.row_numbers[row]), (position, sheet.headers[position])
        )

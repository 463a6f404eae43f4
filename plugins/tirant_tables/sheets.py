"""Rows as they come from a file or a frame, and the name of the place of each cell."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from tirant.plugin import InputError, Message, Problem
from tirant_tables.headings import name_key

MOST_TITLE_ROWS = 50
MOST_COLUMNS = 1000


class Origin(NamedTuple):
    """A file, a sheet in it, or a table in memory; `header_row` counts from 1."""

    name: str
    sheet: str | None = None
    header_row: int | None = None

    def place(self, row: int | None = None, column: tuple[int, str] | None = None) -> Message:
        """The place of the whole, of a row, or of a cell. A column is its position and header."""
        parts: list[object] = [self.name]
        if self.sheet is not None:
            parts.append(Message("sheet {name}", name=self.sheet))
        if row is not None:
            parts.append(Message("row {number}", number=row))
        if column is not None:
            position, header = column
            named = f"{column_letters(position)} ({header})" if header else column_letters(position)
            parts.append(Message("column {name}", name=named if self.header_row else header))
        return Message("{parts}", parts=parts)

    def error(
        self,
        cause: Message,
        remedy: Message,
        row: int | None = None,
        column: tuple[int, str] | None = None,
    ) -> InputError:
        """An error at a place."""
        return InputError(Problem("", cause, remedy, place=self.place(row, column)))


class Sheet(NamedTuple):
    """Some rows under one header. A column is a polars or pandas series, an array or a list."""

    origin: Origin
    headers: Sequence[str]
    columns: Sequence[Any]
    row_numbers: Sequence[int]


class Wanted(NamedTuple):
    """What the reader of a file must know: a header that marks the header row, and the options."""

    key_header: str
    is_numeric: Callable[[str], bool]
    sheet: str | None
    decimal: str | None

    def header_position(self, rows: Iterable[Sequence[object]]) -> int | None:
        """Which of the first rows is the header; those above it are a title."""
        key = name_key(self.key_header)
        for position, row in zip(range(MOST_TITLE_ROWS), rows, strict=False):
            names = [name_key(cell) for cell in row[:MOST_COLUMNS] if isinstance(cell, str)]
            if key in names and sum(map(bool, names)) > 1:
                return position
        return None

    def no_header(self, origin: Origin) -> InputError:
        """The error for a file in which `header_position` finds nothing."""
        cause = Message("No header row has a column {name}.", name=self.key_header)
        remedy = Message(
            "Put the header in the first {most} rows, "
            "with cells parted by commas, semicolons or tabs.",
            most=MOST_TITLE_ROWS,
        )
        return origin.error(cause, remedy)


def column_letters(position: int) -> str:
    """A, B, … AA, as a spreadsheet names the column at `position`."""
    rest, last = divmod(position, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)

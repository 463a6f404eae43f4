"""Rows as they come from a file or a frame, and the name of the place of each cell."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, NamedTuple

from tirant.plugin import InputError, Message, Problem

if TYPE_CHECKING:
    import polars as pl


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
    row_numbers: "Sequence[int] | pl.Series"
    title: Sequence[str] = ()
    """The rows above the header, each as one line."""


def column_letters(position: int) -> str:
    """A, B, … AA, as a spreadsheet names the column at `position`."""
    rest, last = divmod(position, 26)
    return (column_letters(rest - 1) if rest else "") + chr(ord("A") + last)

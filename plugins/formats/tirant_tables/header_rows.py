"""Finds the header of a table in a file: under any title, and with any row of units."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple, Protocol

from tirant.plugin import InputError, Message
from tirant_tables.cells import as_text
from tirant_tables.headings import name_key, split_header
from tirant_tables.sheets import Origin

MOST_TITLE_ROWS = 50
MOST_COLUMNS = 1000

Row = Sequence[object]

_NUMBER = re.compile(r"\W*\d[\d\s.,]*(?:[eE]\W?\d+)?")
_UNIT = re.compile(r"[\[(]?\s*((?:[^\W\d]|[%°]|1/)[^\[\]()]*?)\s*[\])]?")
# What a row of units has under a column without one. Some analysis programs write "Text".
_NO_UNIT = ("", "-", "[-]", "(-)", "text", "unitless")


class Header(NamedTuple):
    """The names of the columns, the number of their row, and that of the last row before data."""

    names: list[str]
    row: int
    end: int


class Finder(Protocol):
    """Finds a header in its own way. It is given the first rows of a table, as text."""

    def header(self, rows: list[list[str]], usual: Header | None) -> Header | None:
        """The header, given the one that would be taken otherwise."""

    def pass_over(self, origin: Origin, rows: list[list[str]]) -> bool:
        """Learn of a table without the header, and say whether it has no need of a warning."""

    def no_header(self, origin: Origin) -> InputError | None:
        """The error for a file without the header, if it is not the usual one."""


class Wanted(NamedTuple):
    """What the reader of a file must know: headers that mark the header row, and the options."""

    key_headers: Sequence[str]
    is_numeric: Callable[[str], bool]
    sheet: str | None
    decimal: str | None
    warn: Callable[[Message], None]
    encoding: str | None = None
    finder: Finder | None = None
    takes_lists: bool = False

    def header(self, rows: Sequence[Row]) -> Header | None:
        """The first row that has the key among other names; those above it are a title."""
        usual = self._usual_header(rows)
        return self.finder.header(_head(rows), usual) if self.finder else usual

    def pass_over(self, origin: Origin, rows: Sequence[Row]) -> None:
        """Account for a table in which `header` finds nothing."""
        is_accounted_for = self.finder and self.finder.pass_over(origin, _head(rows))
        if origin.sheet is not None and not is_accounted_for:
            text = Message(
                "Sheet {name} has no column {key}, and was not read.",
                name=origin.sheet,
                key=self.key_headers[0],
            )
            self.warn(text)

    def _usual_header(self, rows: Sequence[Row]) -> Header | None:
        for number, row in enumerate(rows[:MOST_TITLE_ROWS], 1):
            names = _texts(row)
            if self._key_position(names) is not None and sum(map(bool, names)) > 1:
                below = _texts(rows[number]) if number < len(rows) else []
                if with_units := self._with_units(names, below):
                    return Header(with_units, number, number + 1)
                return Header(names, number, number)
        return None

    def warn_of_rows_above(self, header: Header, rows: Sequence[Row], origin: Origin) -> None:
        """Sorting a sheet can move its header down among the data."""
        key = self._key_position(header.names) or 0
        for number, row in enumerate(map(_texts, rows[: header.row - 1]), 1):
            cells = zip(header.names, row, strict=False)
            has_number = any(self.is_numeric(n) and _NUMBER.fullmatch(cell) for n, cell in cells)
            if has_number and any(row[key : key + 1]) and sum(map(bool, row)) > 2:
                text = Message(
                    "{place}: This row is above the header, and was not read.",
                    place=origin.place(number),
                )
                self.warn(text)

    def no_header(self, origin: Origin) -> InputError:
        """The error for a file in which `header` finds nothing."""
        if self.finder and (error := self.finder.no_header(origin)):
            return error
        cause = Message("No header row has a column named {name}.", name=self.key_headers[0])
        remedy = Message(
            "Put the header in the first {most} rows, "
            "with cells parted by commas, semicolons or tabs.",
            most=MOST_TITLE_ROWS,
        )
        if self.finder is None:
            remedy = Message(
                "{remedy} For an export of forces, run tirant init --from {file}.",
                remedy=remedy,
                file=origin.name,
            )
        return origin.error(cause, remedy)

    def _key_position(self, names: list[str]) -> int | None:
        keys = [name_key(name) for name in names[:MOST_COLUMNS]]
        wanted = map(name_key, self.key_headers)
        return next((keys.index(key) for key in wanted if key in keys), None)

    def _with_units(self, names: list[str], below: list[str]) -> list[str] | None:
        """The names with their units, if the row below holds units and names no member."""
        stated = {i: cell for i, cell in enumerate(below) if cell.lower() not in _NO_UNIT}
        if self._key_position(names) in stated or len(below) != len(names):
            return None
        joined = {}
        for position, cell in stated.items():
            name, own_unit = split_header(names[position])
            unit = _UNIT.fullmatch(cell)
            if unit is None or own_unit not in (None, unit[1]):
                return None
            if self.is_numeric(with_unit := f"{name} [{unit[1]}]"):
                joined[position] = with_unit
            elif self.is_numeric(name):
                return None
        return [joined.get(i, name) for i, name in enumerate(names)] if joined else None


def title_above(header: Header, rows: Sequence[Row]) -> list[str]:
    """The rows above the header, each as one line."""
    return [" ".join(filter(None, _texts(row))) for row in rows[: header.row - 1]]


def _head(rows: Sequence[Row]) -> list[list[str]]:
    return [_texts(row[: MOST_COLUMNS + 1]) for row in rows[: MOST_TITLE_ROWS + 1]]


def _texts(row: Row) -> list[str]:
    return [as_text(cell) or "" for cell in row]

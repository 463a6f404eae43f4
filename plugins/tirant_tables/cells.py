"""The cells of one column, in a form that gives one row or many at once."""

import re
from collections.abc import Hashable, Sequence
from datetime import date, time, timedelta
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from tirant.bulk import Array, column, factorise, pick
from tirant.formats import InUnit, parse_quantity
from tirant.plugin import FLAG, InputError, Many, Record
from tirant_tables.headings import Heading

ALTERNATIVES = "|"

_FLAGS = dict.fromkeys(("true", "yes", "vrai", "oui", "1"), True)
_FLAGS |= dict.fromkeys(("false", "no", "faux", "non", "0"), False)
_BARE_NUMBER = re.compile(r"[-+\u2212]?[\d\s.,]+(?:[eE][-+]?\d+)?")


class Numeric(NamedTuple):
    """Stands for the cells whose number is in `Cells.numbers`, in `unit`."""

    unit: str | None


class Cells(NamedTuple):
    """Row `i` holds `entries[codes[i]]`: None, `Numeric`, or a value as a job would write it.

    Without `codes`, every row holds the first entry.
    """

    entries: list[Any]
    codes: Array | None = None
    numbers: Array | None = None

    def entry(self, row: int) -> Any:
        """What one row holds."""
        return self.entries[0 if self.codes is None else self.codes[row]]

    def single(self, row: int) -> object:
        """The raw value of one row; None if the cell is empty."""
        entry = self.entry(row)
        if isinstance(entry, Numeric) and self.numbers is not None:
            return InUnit(float(self.numbers[row]), entry.unit)
        return entry

    def merged(self, rows: Array) -> object:
        """The raw value of rows that have the same code."""
        entry = self.entry(rows[0])
        if isinstance(entry, Numeric) and self.numbers is not None:
            return InUnit(column(pick(self.numbers, rows)), entry.unit)
        return entry


def from_numbers(heading: Heading, numbers: Array, empty: Array | None) -> Cells:
    """A column that is already numeric. `empty` marks its empty cells."""
    empty = empty if empty is not None and empty.any() else None
    if heading.dimension is not None:
        gaps = None if empty is None else empty.view(np.int8)
        return Cells([Numeric(heading.unit), None], gaps, numbers.astype(np.float64, copy=False))
    distinct, codes = np.unique(numbers, return_inverse=True)
    codes = codes if empty is None else np.where(empty, len(distinct), codes)
    return from_distinct(heading, codes, [*distinct.tolist(), None])


def from_values(heading: Heading, values: Sequence[Any]) -> Cells:
    """A column of Python values of any type."""
    return from_distinct(heading, *factorise(from_python(values)))


def from_python(values: Sequence[Any]) -> Sequence[Any]:
    """Values that can be counted: True would equal 1, and a list cannot be a key."""
    is_plain = set(map(type, values)) <= {str, float, int, type(None)}
    return values if is_plain else [_plain(value) for value in values]


def from_distinct(heading: Heading, codes: Array | None, distinct: Sequence[Any]) -> Cells:
    """A column given as its distinct values, and the code of each row; None if all are alike."""
    if heading.dimension is None:
        return Cells([_entry(heading, value) for value in distinct], codes)
    numbers, entries = zip(*(_number(heading, value) for value in distinct), strict=True)
    if codes is None:
        entry = entries[0]
        return Cells([InUnit(numbers[0], entry.unit) if isinstance(entry, Numeric) else entry])
    entry_codes, kinds = factorise([tuple(e) if isinstance(e, list) else e for e in entries])
    row_codes = entry_codes.take(codes) if len(kinds) > 1 else None
    return Cells(kinds, row_codes, np.array(numbers).take(codes))


def as_text(value: object) -> str | None:
    """An id or a label. A spreadsheet holds the id 12 as 12.0."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return None if value is None else str(value).strip() or None


def _plain(value: Any) -> object:
    if isinstance(value, bool | np.bool_):
        return str(bool(value)).lower()
    if isinstance(value, date | time | timedelta):
        return f"date {value}"
    if isinstance(value, Real):
        return float(value)
    if isinstance(value, list | tuple | np.ndarray):
        return ALTERNATIVES.join(map(str, value))
    return value if isinstance(value, Hashable) else str(value)


def _number(heading: Heading, value: Any) -> tuple[float, object]:
    assert heading.dimension is not None
    if isinstance(value, float | int) and not isinstance(value, bool):
        return float(value), Numeric(heading.unit)
    text = as_text(value)
    if text is not None and ALTERNATIVES not in text:
        bare = _BARE_NUMBER.fullmatch(text)
        try:
            # Read as if in the engine's unit, a bare number stays as it was written.
            number = parse_quantity(text, heading.dimension, heading.dimension.unit)
        except InputError:
            pass
        else:
            return number, Numeric(heading.unit if bare else heading.dimension.unit)
    return np.nan, _entry(heading, text)


def _entry(heading: Heading, value: Any) -> object:
    if not isinstance(value, str | float | int | None):
        return value if isinstance(value, Record) else str(value)
    text = as_text(value)
    if text is None:
        return None
    if heading.reader is FLAG:
        return _FLAGS.get(text.lower(), text)
    if ALTERNATIVES in text and (isinstance(heading.reader, Many) or heading.path == ("among",)):
        return [_with_unit(part.strip(), heading.unit) for part in text.split(ALTERNATIVES)]
    return _with_unit(text, heading.unit)


def _with_unit(text: str, unit: str | None) -> str:
    return f"{text} {unit}" if unit and _BARE_NUMBER.fullmatch(text) else text

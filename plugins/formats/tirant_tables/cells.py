"""The cells of one column, in a form that gives one row or many at once."""

import re
from collections.abc import Callable, Hashable, Sequence
from datetime import date, time, timedelta
from numbers import Real
from typing import Any, NamedTuple

import numpy as np

from tirant.bulk import Array, column, factorise, pick
from tirant.formats import InUnit, Measured, parse_quantity
from tirant.plugin import FLAG, Dimension, InputError, Message, Record, Scope, refusal
from tirant_tables.headings import Heading

ALTERNATIVES = "|"

_FLAGS = dict.fromkeys(("true", "yes", "vrai", "oui", "1"), True)
_FLAGS |= dict.fromkeys(("false", "no", "faux", "non", "0"), False)
# Signs and spaces come in many forms, so this asks only that no unit follows the figures.
_BARE_NUMBER = re.compile(r"[\W\d]*[\d.,](?:[eE]\W?\d+)?")
_PLAIN_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")


class Numeric(NamedTuple):
    """Stands for cells whose numbers are in `Cells.numbers`: one unit for each alternative."""

    units: tuple[str | None, ...]

    def raw(self, number: Callable[[int], Any]) -> InUnit | list[InUnit]:
        """The value as a job would write it, given the number of each alternative."""
        values = [InUnit(number(position), unit) for position, unit in enumerate(self.units)]
        return values[0] if len(values) == 1 else values


class Cells(NamedTuple):
    """Row `i` holds `entries[codes[i]]`: None, `Numeric`, or a value as a job would write it.

    Without `codes`, every row holds the first entry. `numbers` has an array for each alternative.
    """

    entries: list[Any]
    codes: Array | None = None
    numbers: Sequence[Array] = ()

    def single(self, row: int) -> object:
        """The raw value of one row; None if the cell is empty."""
        return self._raw(row, lambda position: float(self.numbers[position][row]))

    def merged(self, rows: Array) -> object:
        """The raw value of rows that have the same code."""
        return self._raw(rows[0], lambda position: column(pick(self.numbers[position], rows)))

    def filled(self, count: int) -> Array:
        """Which of the `count` rows are not empty."""
        codes = np.zeros(count, np.int8) if self.codes is None else self.codes
        return np.array([entry is not None for entry in self.entries]).take(codes)

    def non_zero(self, count: int) -> Array:
        """Which of the `count` rows are neither empty nor zero."""
        codes = np.zeros(count, np.int8) if self.codes is None else self.codes
        filled = np.array([bool(getattr(e, "number", e)) for e in self.entries]).take(codes)
        if self.numbers:
            is_numeric = np.array([isinstance(e, Numeric) for e in self.entries]).take(codes)
            filled &= ~is_numeric | np.any([np.nan_to_num(x) != 0 for x in self.numbers], axis=0)
        return filled

    def _raw(self, row: int, number: Callable[[int], Any]) -> object:
        entry = self.entries[0 if self.codes is None else self.codes[row]]
        return entry.raw(number) if isinstance(entry, Numeric) else entry


def from_numbers(heading: Heading, numbers: Sequence[Array], counts: Array | None) -> Cells:
    """A column of a quantity. A row has the first `counts[i]` of `numbers`; by default, all."""
    numbers = [values.astype(np.float64, copy=False) for values in numbers]
    entries = [None, *(Numeric((heading.unit,) * (n + 1)) for n in range(len(numbers)))]
    if counts is not None and counts.min() < len(numbers):
        return Cells(entries, counts, numbers)
    if all(values[0] == values[-1] and values.min() == values.max() for values in numbers):
        return from_distinct(heading, None, [[float(values[0]) for values in numbers]])
    return Cells(entries[-1:], None, numbers)


def from_values(heading: Heading, values: Sequence[Any]) -> Cells:
    """A column of Python values of any type."""
    # Other types cannot be counted as they are: True equals 1, and a list cannot be a key.
    if not set(map(type, values)) <= {str, float, int, type(None)}:
        values = [_plain(heading, value) for value in values]
    return from_distinct(heading, *factorise(values))


def from_distinct(heading: Heading, codes: Array | None, distinct: Sequence[Any]) -> Cells:
    """A column given as its distinct values, and the code of each row; None if all are alike."""
    is_text = not (heading.dimension or heading.unit or heading.is_list or heading.reader is FLAG)
    if is_text and set(map(type, distinct)) == {str}:
        return Cells([text.strip() or None for text in distinct], codes)
    plain = [_plain(heading, value) for value in distinct]
    if heading.dimension is None:
        return Cells([_entry(heading, value) for value in plain], codes)
    numbers, entries = zip(*(_numbers(heading, heading.dimension, v) for v in plain), strict=True)
    if codes is None:
        entry = entries[0]
        return Cells([entry.raw(numbers[0].__getitem__) if isinstance(entry, Numeric) else entry])
    entry_codes, kinds = factorise(entries)
    alternatives = [
        np.array([own[position] if position < len(own) else np.nan for own in numbers]).take(codes)
        for position in range(max(map(len, numbers)))
    ]
    return Cells(kinds, entry_codes.take(codes) if len(kinds) > 1 else None, alternatives)


def as_text(value: object) -> str | None:
    """An id or a label. A spreadsheet holds the id 12 as 12.0."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return None if value is None else str(value).strip() or None


def require_unit(heading: Heading, cells: Cells, scope: Scope) -> None:
    """Refuse bare numbers once for their column, and not once for each row."""
    dimension = heading.dimension
    if heading.unit == "%" and _holds_fractions(cells):
        cause = Message("These percentages are all 1 or less, as if the cells held fractions.")
        raise refusal(cause, Message("Remove [%] from the header, and write 70 % as 0.7."))
    if dimension is None or not dimension.unit or heading.unit or dimension.name in scope.units:
        return
    for code in [0] if cells.codes is None else np.unique(cells.codes).tolist():
        match cells.entries[code]:
            case Numeric(units=(None, *_)) | InUnit(unit=None) | [InUnit(unit=None), *_]:
                example = f"{heading.text.strip()} [{dimension.shown}]"
                remedy = Message("Put it in the header, as {example}.", example=example)
                raise refusal(Message("The numbers in this column have no unit."), remedy)


def _holds_fractions(cells: Cells) -> bool:
    """A spreadsheet shows 70 % and holds 0.7, which `[%]` would divide by 100 again."""
    same = [entry.number for entry in cells.entries if isinstance(entry, InUnit)]
    numbers = np.concatenate([same, *cells.numbers])
    return bool((numbers > 0).any() and not (numbers > 1).any())


def _plain(heading: Heading, value: Any) -> object:
    """The value as the text or the float that a file would hold."""
    if value is None or isinstance(value, str):
        return value
    if isinstance(value, Measured) and heading.dimension is not None:
        return f"{float(value)!r} {heading.dimension.unit}"
    if isinstance(value, bool | np.bool_):
        return str(bool(value)).lower()
    if isinstance(value, date | time | timedelta):
        return f"date {value}"
    if isinstance(value, np.float32):
        # Single precision holds 8.8 as 8.80000019; its shortest text gives 8.8 back.
        return float(str(value))
    if isinstance(value, Real):
        try:
            return float(value)
        except OverflowError:
            return np.inf
    if isinstance(value, list | tuple | np.ndarray):
        return ALTERNATIVES.join(str(_plain(heading, item)) for item in value)
    return value if isinstance(value, Hashable) else str(value)


def _numbers(heading: Heading, dimension: Dimension, value: Any) -> tuple[list[float], object]:
    """The numbers in a cell, and its entry. Text that is no quantity is left to its reader."""
    if isinstance(value, float):
        return [value], Numeric((heading.unit,))
    text = as_text(value)
    if text is None:
        return [], None
    parts = _parts(heading, text)
    if all(map(_PLAIN_NUMBER.fullmatch, parts)):
        return list(map(float, parts)), Numeric((heading.unit,) * len(parts))
    try:
        # Read as if in the engine's unit, a bare number stays as it was written.
        numbers = [parse_quantity(part, dimension, dimension.unit) for part in parts]
    except InputError:
        entry = _entry(heading, text)
        return [], tuple(entry) if isinstance(entry, list) else entry
    units = (heading.unit if _BARE_NUMBER.fullmatch(part) else dimension.unit for part in parts)
    return numbers, Numeric(tuple(units))


def _entry(heading: Heading, value: Any) -> object:
    if isinstance(value, Record):
        return value
    text = as_text(value)
    if text is None:
        return None
    if heading.reader is FLAG:
        return _FLAGS.get(text.lower(), text)
    parts = [
        f"{part} {heading.unit}" if heading.unit and _BARE_NUMBER.fullmatch(part) else part
        for part in _parts(heading, text)
    ]
    return parts[0] if len(parts) == 1 else parts


def _parts(heading: Heading, text: str) -> list[str]:
    return [part.strip() for part in text.split(ALTERNATIVES)] if heading.is_list else [text]

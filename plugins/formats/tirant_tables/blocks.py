"""Turns a sheet of members into rows that the engine can check."""

from collections.abc import Callable, Sequence
from functools import cached_property, partial, reduce
from typing import Any

import numpy as np

from tirant.analysis import Draft, Layer, Problems, Session
from tirant.bulk import Array, Rows, Stack, factorise, stack, varied
from tirant.formats import Measured
from tirant.plugin import InputError, LimitState, Message, Reader, Record, Scope, refusal
from tirant_tables.cells import Cells, require_unit
from tirant_tables.headings import LABELS, Heading, Headings, Item, is_ignored
from tirant_tables.series import cells_of, label_at
from tirant_tables.sheets import Sheet

_FEWEST_TO_STACK = 3


class Block:
    """The members of one sheet. `labels` are its id, case and note columns, as they came."""

    def __init__(
        self, session: Session, sheet: Sheet, headings: Headings, ignored: Sequence[str]
    ) -> None:
        self.origin = sheet.origin
        self.row_numbers = sheet.row_numbers
        self.labels: dict[str, Any] = {}
        self._session = session
        self._cells: dict[tuple[str, ...], Cells] = {}
        self._readers: dict[tuple[str, ...], Reader[Any] | None] = {}
        self._columns: dict[tuple[str, ...], tuple[int, str]] = {}
        headings.expect(*sheet.headers)
        problems = Problems()
        for position, (header, values) in enumerate(zip(sheet.headers, sheet.columns, strict=True)):
            if not is_ignored(header, ignored):
                try:
                    self._add(headings, (position, header), values)
                except InputError as error:
                    place = self.origin.place(self.origin.header_row, (position, header))
                    problems += (problem._replace(place=place) for problem in error.problems)
        problems.raise_any()

    def __len__(self) -> int:
        return len(self.row_numbers)

    def label(self, name: str, row: int) -> str | None:
        """The id, the case or the note of a row."""
        return label_at(self.labels[name], row) if name in self.labels else None

    def place(self, row: int, path: tuple[str | int, ...]) -> Message:
        """The cell that holds a field, or the row if there is no one cell."""
        keys = tuple(key for key in path if isinstance(key, str))
        exact = (self._columns.get(keys[:length]) for length in range(len(keys), 0, -1))
        return self.origin.place(int(self.row_numbers[row]), next(filter(None, exact), None))

    def has(self, key: str) -> bool:
        """Whether there is a column for a field or a directive."""
        return (key,) in self._columns

    @property
    def paths(self) -> list[tuple[str, ...]]:
        """The keys of the field in each column."""
        return list(self._cells)

    def gives(self, *keys: str) -> Array:
        """Which rows give the field at those keys, or a part of it."""
        columns = (cells for path, cells in self._cells.items() if path[: len(keys)] == keys)
        own = (cells.filled(len(self)) for cells in columns)
        return reduce(np.logical_or, own, np.zeros(len(self), np.bool_))

    @cached_property
    def actions(self) -> dict[str, Array]:
        """For each action, the rows where it gives a force, a moment or the like, other than 0."""
        known, actions = self._session.scope.data("actions"), dict[str, Array]()
        for (field, *keys), cells in self._cells.items():
            action = keys[0] if keys else ""
            if action in known or (action and field == "loads" and action not in tuple(LimitState)):
                actions[action] = actions.get(action, False) | cells.non_zero(len(self))
        return actions

    def single(self, row: int) -> Draft:
        """The member in one row."""
        values = {path: cells.single(row) for path, cells in self._cells.items()}
        return self._draft(row, values | {("note",): self.label("note", row)})

    def rows(self) -> Rows:
        """All the members, to check as columns."""
        keys: list[Array] = []
        finer: list[Array] = []
        getters: dict[tuple[str, ...], Callable[[Array], object]] = {}
        for path, cells in self._cells.items():
            own = [] if cells.codes is None else [cells.codes]
            read = cells, self._readers[path], self._session.scope
            if stacked := _varied(*read):
                finer += own
            stacked = stacked or _stacked(*read) or Stack(own, cells.merged)
            getters[path] = stacked.at
            keys += stacked.keys
            if path[0] == "loads" and len(cells.numbers) == 1:
                # The checks would part the rows by this sign, at the cost of a run.
                mixed = (x for x in cells.numbers if x.min() <= 0 <= x.max())
                keys += (np.sign(x).astype(np.int8) for x in mixed)

        def merged(rows: Array) -> Draft:
            return self._draft(int(rows[0]), {path: get(rows) for path, get in getters.items()})

        return Rows(len(self), keys, merged, self.single, finer)

    def _add(self, headings: Headings, column: tuple[int, str], values: Any) -> None:
        header = column[1]
        if not header.strip():
            if len(self) and any(e is not None for e in cells_of(Heading("", ()), values).entries):
                raise refusal(
                    Message("This column has values but no header."),
                    Message("Name it, or clear it."),
                )
            return
        heading = headings.heading(header)
        if heading.path in self._columns:
            cause = Message("This is another name for {key}.", key=self._columns[heading.path][1])
            raise refusal(cause, Message("Keep one of the two."))
        self._columns[heading.path] = column
        if heading.path[0] in (*LABELS, "note"):
            self.labels[heading.path[0]] = values
        elif len(self):
            self._cells[heading.path] = cells = cells_of(heading, values)
            self._readers[heading.path] = heading.reader
            require_unit(heading, cells, self._session.scope)

    def _draft(self, row: int, values: dict[tuple[str, ...], object]) -> Draft:
        table: dict[str, Any] = {"id": self.label("id", row) or str(self.row_numbers[row])}
        given = {path: value for path, value in values.items() if value is not None}
        for path, value in given.items():
            if any(path[:length] in given for length in range(1, len(path))):
                cause = Message("This field is given both whole and in parts.")
                place = int(self.row_numbers[row]), self._columns[path]
                raise self.origin.error(cause, Message("Keep one of the two."), *place)
            inner = table
            for key in path[:-1]:
                inner = inner.setdefault(key, {})
            inner[path[-1]] = value
        table = {key: _listed(value) for key, value in table.items()}
        return self._session.draft(Layer(table, self._session.scope, partial(self.place, row)))


def _listed(value: object) -> object:
    """A table whose keys are all items, as the list that it stands for."""
    if not isinstance(value, dict) or not all(isinstance(key, Item) for key in value):
        return value
    if all(key.isdecimal() for key in value):
        return [value[key] for key in sorted(value, key=int)]
    return [{"id": str(key), **item} for key, item in value.items()]


def _stacked(cells: Cells, reader: Reader[Any] | None, scope: Scope) -> Stack | None:
    """Names that stand for records, such as sections, as columns of those records' numbers."""
    if cells.codes is None or cells.numbers or len(cells.entries) < _FEWEST_TO_STACK:
        return None
    if reader is None or reader.record() is None:
        return None
    stacked = stack([_parsed(entry, reader, scope) for entry in cells.entries])

    def at(rows: Array) -> object:
        value = stacked.at(rows)
        if not isinstance(value, tuple):
            return value
        numbers = (Measured(x) if isinstance(x, float) else x for x in value[1:])
        return dict(zip(value[0].split(), numbers, strict=True))

    return Stack(stacked.keys, at).through(cells.codes)


def _varied(cells: Cells, reader: Reader[Any] | None, scope: Scope) -> Stack | None:
    """Counts, and names that stand for objects such as grades or bolts, whichever each row has."""
    codes, entries = cells.codes, cells.entries
    if codes is None or cells.numbers or reader is None or reader.record() is not None:
        return None
    sorts, distinct = factorise([_sort(e, reader, scope) or n for n, e in enumerate(entries)])
    if len(distinct) == len(entries):
        return None
    keys = [sorts.take(codes)] if len(distinct) > 1 else []
    return Stack(keys, lambda rows: varied(entries, codes.take(rows)))


def _sort(entry: object, reader: Reader[Any], scope: Scope) -> type | None:
    """The class of what a text stands for; None if checks choose their way by such a value."""
    try:
        value = reader.read(entry, scope) if type(entry) is str else None
    except InputError:
        return None
    is_apart = isinstance(value, str | bool | float | Record | None) or type(value) is tuple
    return None if is_apart else type(value)


def _parsed(entry: object, reader: Reader[Any], scope: Scope) -> object:
    if not isinstance(entry, str):
        return entry
    if numbers := reader.as_numbers(entry):
        return (" ".join(numbers), *numbers.values())
    try:
        return reader.read(entry, scope)
    except InputError:
        return entry

"""`[table] columns`: the headers of another program's list, read as fields."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from typing import Any

from tirant.analysis import Problems, Session
from tirant.formats import known_unit
from tirant.plugin import MOMENT, InputError, Message, fold, nearest, quoted, refusal, some_of
from tirant_tables.headings import Heading, Headings, is_ignored, name_key, split_header
from tirant_tables.sheets import Sheet


class Renamed(Headings):
    """Headers that stand for the fields that `columns` gives them. Others may be fields too."""

    def __init__(self, session: Session, columns: Mapping[str, str]) -> None:
        super().__init__(session)
        self._learn_all()
        self._columns = columns
        self._fields = {name_key(header): key for key, header in columns.items()}
        problems = Problems()
        for key, header in columns.items():
            with problems.gathering("columns", key):
                self.heading(header)
        problems.raise_any()

    def heading(self, text: str) -> Heading:
        key = self._fields.get(name_key(text))
        if key is None:
            return super().heading(text)
        headings = [
            Headings.heading(self, f"{key} [{unit}]")
            for _, unit in map(split_header, (text, self._columns[key]))
            if unit
        ]
        if len({heading.unit for heading in headings}) > 1:
            cause = Message(
                "The job says {header}, but the file says {text}.",
                header=quoted(self._columns[key]),
                text=quoted(text),
            )
            raise refusal(cause, Message("Make the two units agree."))
        return (headings[0] if headings else super().heading(key))._replace(text=text)

    def unread(self, sheet: Sheet, ignored: Sequence[str], warnings: list[Message]) -> list[str]:
        """The headers that are no field, which join `warnings`. Raises `InputError`."""
        named = {self.heading(header).path for header in self._columns.values()}
        others = [
            header
            for header in sheet.headers
            if name_key(header) not in self._fields
            and not is_ignored(header, ignored)
            and self._path(header) in (None, *named)
        ]
        problems = Problems()
        for cause, remedy in self._faults(sheet, others):
            problems += sheet.origin.error(cause, remedy, sheet.origin.header_row).problems
        problems.raise_any()
        if names := [quoted(header) for header in others if header]:
            text = Message("These columns were not read: {names}.", names=some_of(names))
            warnings += [text] * (text not in warnings)
        return others

    def _path(self, header: str) -> Any:
        with suppress(InputError):
            return self.heading(header).path
        return None

    def _faults(self, sheet: Sheet, others: Sequence[str]) -> Iterator[tuple[Message, Message]]:
        present = set(map(name_key, sheet.headers))
        for header in (own for own in self._columns.values() if name_key(own) not in present):
            cause = Message("There is no column {name}.", name=quoted(header))
            yield cause, nearest(header, sheet.headers)
        for header in filter(_is_moment, others):
            cause = Message("Column {name} holds moments, and is not read.", name=quoted(header))
            yield cause, Message("Name it in columns or, if it plays no part, in ignore_columns.")


def _is_moment(header: str) -> bool:
    with suppress(InputError):
        return bool(known_unit(fold(split_header(header)[1] or ""), MOMENT))
    return False

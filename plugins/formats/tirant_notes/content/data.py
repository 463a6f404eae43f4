"""A member's data, from the fields of its record: a plugin's kind needs nothing more."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from tirant.plugin import RATIO, Choice, Dimension, Many, Member, Message, Quantity, Reader, Record
from tirant.reporting import FOUND_FIGURES, FieldSpec, Language, fields_of, given_fields
from tirant_notes.document import Cell, Code, Column, Inline, Row, Strong, Table


def data_table(member: Member, language: Language) -> Table:
    """Each field that the job gave: what it is, its key, and its value."""
    rows = [row for spec, value in _own(member) for row in _rows(spec, spec.key, value, language)]
    return Table([Column(44), Column(29), Column(27)], rows)


def data_line(member: Member, language: Language) -> Cell:
    """The same in running text, by their keys."""
    return _run_in(_own(member), language)


def _own(member: Member) -> list[tuple[FieldSpec, Any]]:
    # The heading and the table of parameters show the fields that every member has.
    own = (pair for pair in given_fields(member) if pair[0].key not in fields_of(Member))
    return sorted(own, key=lambda pair: _holds_tables(pair[1]))


def _run_in(fields: Iterable[tuple[FieldSpec, Any]], language: Language) -> list[Inline]:
    parts: list[list[Inline]] = []
    for spec, value in fields:
        if not _holds_tables(value):
            printed = _printed(value, spec.reader, language)
            whole = printed.replace(" ", "\u00a0") if isinstance(value, float) else printed
            parts.append([Code(spec.key), f"\u00a0{whole}"])
            continue
        for key, table in _tables(spec.key, value):
            parts.append([Strong(key), "\u00a0(", *_run_in(given_fields(table), language), ")"])
    return [item for part in parts for item in (" · ", *part)][1:]


def _rows(spec: FieldSpec, key: str, value: Any, language: Language) -> Iterator[Row]:
    title = language.text(spec.title)
    if "; by default" in spec.title:
        # The field was given, so its default is beside the point.
        title = title.partition(";")[0].strip()
    if not _holds_tables(value):
        yield Row([[title], [Code(key)], [_printed(value, spec.reader, language)]])
        return
    for inner_key, table in _tables(key, value):
        yield Row([[Strong(title)], [Code(inner_key)], []])
        for inner, item in sorted(given_fields(table), key=lambda pair: _holds_tables(pair[1])):
            yield from _rows(inner, f"{inner_key}.{inner.key}", item, language)


def _tables(key: str, value: Any) -> list[tuple[str, Record]]:
    if isinstance(value, Record):
        return [(key, value)]
    if isinstance(value, Mapping):
        return [(f"{key}.{name}", table) for name, table in value.items()]
    if len(value) == 1:
        return [(key, value[0])]
    return [(f"{key}[{position}]", table) for position, table in enumerate(value, 1)]


def _holds_tables(value: object) -> bool:
    """Whether a value is listed field by field. A record that prints itself is not."""
    if isinstance(value, Record):
        return not _prints_itself(value)
    items = list(value.values()) if isinstance(value, Mapping) else value
    if not isinstance(items, tuple | list):
        return False
    return bool(items) and all(isinstance(i, Record) and _holds_tables(i) for i in items)


def _printed(value: Any, reader: Reader[Any], language: Language) -> str:
    if isinstance(value, bool):
        return language.text(Message("yes") if value else Message("no"))
    if isinstance(value, float):
        return language.amount(
            value, getattr(value, "dimension", _dimension(reader)), FOUND_FIGURES
        )
    if hasattr(value, "described"):
        return language.text(value.described())
    if isinstance(value, str) and isinstance(getattr(reader, "item", reader), Choice):
        return language.text(value)
    semicolon = language.text(Message("; "))
    if isinstance(value, Mapping):
        return semicolon.join(f"{k} = {_printed(v, reader, language)}" for k, v in value.items())
    if type(value) is tuple:
        texts = [_printed(item, reader, language) for item in value]
        pairs = zip(value, texts, strict=True)
        return semicolon.join(_point(text) if type(item) is tuple else text for item, text in pairs)
    return str(value if _prints_itself(value) else getattr(value, "name", value))


def _point(coordinates: str) -> str:
    """In brackets, and never split between two lines."""
    return f"({coordinates})".replace(" ", "\u00a0")


def _prints_itself(value: object) -> bool:
    return any("__str__" in vars(cls) for cls in type(value).__mro__[:-1])


def _dimension(reader: Reader[Any]) -> Dimension:
    if isinstance(reader, Quantity):
        return reader.dimension
    if isinstance(reader, Many):
        return _dimension(reader.item)
    if table := reader.record():
        # One number that stands for every key of a table.
        return _dimension(next(iter(fields_of(table).values())).reader)
    return getattr(reader, "dimension", RATIO)

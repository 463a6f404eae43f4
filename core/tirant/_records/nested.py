"""Readers of a table inside a record."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from tirant._records.readers import PYTHON, Quantity, Reader, Scope
from tirant._records.records import Record, build, fields_of, given_fields
from tirant._text.errors import quoted, refusal
from tirant._text.messages import Message

R = TypeVar("R", bound=Record)


class Nested(Reader[R]):
    """A table, read as a record."""

    def __init__(self, cls: type[R]) -> None:
        self.cls = cls

    def read(self, raw: object, scope: Scope) -> R:
        if isinstance(raw, self.cls):
            return raw
        if not isinstance(raw, Mapping):
            raise refusal(
                Message("{value} is not a table.", value=quoted(raw)),
                Message(
                    "Write it as {{ key = value }}, with: {keys}.", keys=list(fields_of(self.cls))
                ),
            )
        inner = scope.within(raw)
        return build(self.cls, ((k, v, inner) for k, v in raw.items() if k != "units"))

    def describe(self) -> Message:
        return Message("table of {keys}", keys=list(fields_of(self.cls)))

    def schema(self) -> dict[str, Any]:
        return table_schema(self.cls)

    def record(self) -> type[Record]:
        return self.cls

    def doubts(self, value: R) -> Iterator[Message]:
        for spec, inner in given_fields(value):
            for doubt in spec.reader.doubts(inner):
                yield Message("{field}: {doubt}", field=spec.key, doubt=doubt)


class OneOrEach(Nested[R]):
    """A table of like values, or one value that stands for all of its keys."""

    def read(self, raw: object, scope: Scope) -> R:
        if isinstance(raw, self.cls | Mapping):
            return super().read(raw, scope)
        value = self._one().read(raw, scope)
        return build(self.cls, ((key, value, PYTHON) for key in fields_of(self.cls)))

    def describe(self) -> Message:
        return Message("{one}, or a {each}", one=self._one().describe(), each=super().describe())

    def schema(self) -> dict[str, Any]:
        return {"anyOf": [self._one().schema(), super().schema()]}

    def quantity(self) -> Quantity | None:
        return self._one().quantity()

    def _one(self) -> Reader[object]:
        return next(iter(fields_of(self.cls).values())).reader


def table_schema(cls: type[Record], scope: Scope | None = None) -> dict[str, Any]:
    """The JSON Schema of a record. With a `scope`, it has the fields that plugins add."""
    properties = {}
    for spec in fields_of(cls, scope).values():
        schema = spec.reader.schema()
        if scope and (inner := spec.reader.record()):
            schema = _substituted(schema, table_schema(inner), table_schema(inner, scope))
        for key in (spec.key, *spec.aliases):
            properties[key] = schema | {"description": spec.title}
    return {
        "type": "object",
        "properties": properties | {"units": {"type": "object"}},
        "additionalProperties": False,
    }


def _substituted(schema: Any, old: object, new: object) -> Any:
    if schema == old:
        return new
    if isinstance(schema, dict):
        return {key: _substituted(value, old, new) for key, value in schema.items()}
    return [_substituted(item, old, new) for item in schema] if type(schema) is list else schema

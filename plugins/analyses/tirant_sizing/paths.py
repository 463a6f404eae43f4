"""Dotted names of fields, such as `parts.steel.section`: their readers, and their raw values."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from tirant.analysis import Draft, as_table, field_named
from tirant.plugin import Many, Message, Reader, Record, nearest, quoted, refusal
from tirant.reporting import fields_of


class FieldPath(NamedTuple):
    """The way to one field of a draft. Each step is a key, or a position in a list."""

    steps: tuple[str | int, ...]
    reader: Reader[Any]
    given: object

    def set_in(self, draft: Draft, value: object) -> Draft:
        """The draft with `value` in this field."""
        key = str(self.steps[0])
        layer = draft.layer_of(key) or draft.layers[-1]
        table = {key: _with(draft.get(key), self.steps[1:], value)}
        return draft.under(layer._replace(table=table))


def field_path(draft: Draft, dotted: str) -> FieldPath:
    """Follow a dotted name. An item of a list goes by its `id`, or by its number from 1."""
    cls: type[Record] | None = draft.kind.member
    raw: Any = {key: draft.get(key) for layer in draft.layers for key in layer.table}
    reader: Reader[Any] | None = None
    steps: list[str | int] = []
    scope = draft.layers[-1].scope
    for name in dotted.split("."):
        step: str | int
        if cls and isinstance(reader, Many) and isinstance(raw, list | tuple):
            if len(raw) == 1 and field_named(cls, name, scope):
                steps.append(0)
                raw = raw[0]
            else:
                step = _position(raw, name)
                steps.append(step)
                raw, reader = raw[step], reader.item
                continue
        spec = field_named(cls, name, scope) if cls else None
        if cls is None or spec is None:
            cause = Message("There is no field {name}.", name=quoted(dotted))
            raise refusal(cause, nearest(name, fields_of(cls, scope) if cls else ()))
        table = as_table({} if raw is None else raw)
        step = next((key for key in (spec.key, *spec.aliases) if key in table), spec.key)
        steps.append(step)
        raw, reader, cls = table.get(step), spec.reader, spec.reader.record()
    assert reader is not None
    return FieldPath(tuple(steps), reader, raw)


def _position(items: list[object] | tuple[object, ...], name: str) -> int:
    ids = [
        str(item["id"]) if isinstance(item, Mapping) and "id" in item else str(number)
        for number, item in enumerate(items, 1)
    ]
    if name not in ids:
        raise refusal(
            Message("The list has no item {name}.", name=quoted(name)), nearest(name, ids)
        )
    return ids.index(name)


def _with(raw: Any, steps: tuple[str | int, ...], value: object) -> object:
    if not steps:
        return value
    step, rest = steps[0], steps[1:]
    if isinstance(step, int):
        return [_with(item, rest, value) if i == step else item for i, item in enumerate(raw)]
    table = as_table({} if raw is None else raw)
    return {**table, step: _with(table.get(step), rest, value)}

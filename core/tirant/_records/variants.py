"""A record as it would be with other values in some fields."""

from collections.abc import Mapping
from typing import Any, TypeVar

from tirant._records.readers import PYTHON
from tirant._records.records import Record, field_named, fields_of

R = TypeVar("R", bound=Record)


def variant(item: R, changes: Mapping[str, object]) -> R:
    """A copy with the fields at some dotted keys changed; in a list, in each of its tables.

    Only the new values are read, and `problems` is not asked: a bound need not be buildable.
    """
    old, copy = vars(item), type(item).__new__(type(item))
    values = vars(copy)
    values.update({s.name: old[s.name] for s in (*fields_of(type(item)).values(), *item._added)})
    values["_added"] = item._added
    values["_depths"] = tuple(each for each in item._depths if each[0] not in changes)
    for key, (whole, inner) in _by_first_key(changes).items():
        added = (spec for spec in item._added if spec.key == key)
        spec = next(added, None) or field_named(type(item), key, PYTHON)
        if spec is None:
            raise TypeError(f"{type(item).__name__} has no field {key}")
        if spec.name not in values:
            values["_added"] = (*values["_added"], spec)
        value = values.get(spec.name)
        if whole is not None:
            value = spec.reader.read(whole, PYTHON)
        if inner and isinstance(value, Record):
            value = variant(value, inner)
        elif inner and value and isinstance(value, tuple):
            value = tuple(variant(each, inner) for each in value)
        elif inner:
            value = spec.reader.read(_as_table(inner), PYTHON)
        values[spec.name] = value
    values.update(copy.implied())
    return copy


def as_written(item: Record, key: str, value: object) -> object:
    """A value for the dotted `key`, as a message should print it."""
    if isinstance(value, bool):
        return str(value).lower()
    cls: type[Record] | None = type(item)
    spec = None
    for name in key.split("."):
        spec = field_named(cls, name, PYTHON) if cls else None
        cls = spec.reader.record() if spec else None
    quantity = spec.reader.quantity() if spec and isinstance(value, float) else None
    return quantity.dimension.of(value) if quantity and isinstance(value, float) else value


def _by_first_key(changes: Mapping[str, object]) -> dict[str, tuple[Any, dict[str, object]]]:
    """For each field: its whole new value, or None, and the changes inside it."""
    grouped: dict[str, tuple[Any, dict[str, object]]] = {}
    for path, value in changes.items():
        key, _, rest = path.partition(".")
        whole, inner = grouped.get(key, (None, {}))
        grouped[key] = (whole, inner | {rest: value}) if rest else (value, inner)
    return grouped


def _as_table(changes: Mapping[str, object]) -> dict[str, object]:
    grouped = _by_first_key(changes).items()
    return {key: _as_table(inner) if inner else whole for key, (whole, inner) in grouped}

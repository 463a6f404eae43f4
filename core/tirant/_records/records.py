"""Records: frozen attrs classes whose fields are read and checked the same way from any source."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from types import GenericAlias
from typing import (
    TYPE_CHECKING,
    Any,
    Generic,
    Literal,
    NamedTuple,
    Self,
    TypeVar,
    cast,
    dataclass_transform,
)

import attrs

from tirant._records.attributes import all_fields, declare
from tirant._records.readers import PYTHON, Quantity, Reader, Scope
from tirant._records.watching import Watched, note_read, watching
from tirant._text.dimensions import Dimension
from tirant._text.errors import InputError, Problem, Problems, nearest, quoted
from tirant._text.messages import Message
from tirant._text.unpacking import unpacks_to

T = TypeVar("T")
R = TypeVar("R", bound="Record")
Weakens = bool | Literal["tension", "compression"]

_QUICK_SUBSCRIPT: Any = classmethod(GenericAlias)

FIELDS = "fields"
"""The catalogue that holds each `AddedField`."""


class Field(Generic[T]):
    """Annotates a field that holds a `T`, and may be given as text or a table too."""

    __class_getitem__ = _QUICK_SUBSCRIPT

    if TYPE_CHECKING:

        def __get__(self, instance: object, owner: object) -> T: ...
        def __set__(self, instance: object, value: T | str | Mapping[str, object]) -> None: ...


class Several(Generic[T]):
    """Annotates a field that holds a tuple of `T`, and may be given one item or a list."""

    __class_getitem__ = _QUICK_SUBSCRIPT

    if TYPE_CHECKING:

        def __get__(self, instance: object, owner: object) -> tuple[T, ...]: ...
        def __set__(
            self, instance: object, value: T | str | Mapping[str, object] | Sequence[object]
        ) -> None: ...


@unpacks_to(7)
class FieldSpec(NamedTuple):
    """What is known of one field. `key` is its name in a job: `class_` is written `class`."""

    name: str
    key: str
    reader: Reader[Any]
    title: str
    default: object
    aliases: tuple[str, ...]
    specialised: bool
    weakens: Weakens = False
    is_added: bool = False

    @property
    def required(self) -> bool:
        """Whether a job must give the field."""
        return self.default is attrs.NOTHING


def field(
    reader: Reader[object] | Dimension,
    title: str,
    *,
    default: object = attrs.NOTHING,
    aliases: tuple[str, ...] = (),
    specialised: bool = False,
    weakens: Weakens = False,
) -> Any:
    """Declare a field of a record. A dimension stands for a positive quantity.

    A `specialised` field serves some rulesets only: giving it draws a warning, unless one of the
    ruleset's checks names it in `reads`.

    A field that `weakens` can lower a resistance or raise a demand: always, or only under
    `"tension"` or `"compression"`. If it is given and no check reads it, the member is incomplete.
    """
    checked = Quantity(reader) if isinstance(reader, Dimension) else reader
    spec = FieldSpec("", "", checked, title, default, aliases, specialised, weakens)
    return attrs.field(default=default, metadata={FieldSpec: spec})


class Record:
    """The base of members and of the tables inside them. Decorate subclasses with `@record`."""

    _added: tuple[FieldSpec, ...] = ()
    """The fields that this instance has, and its class does not declare."""

    _depths: tuple[tuple[str, int], ...] = ()
    """The fields that were inherited, each with the number of tables that it came through."""
    _own_fields_weaken = False
    """Whether every field that a subclass adds is taken to weaken the member."""

    __match_args__ = ()

    def __init__(self, **given: object) -> None:
        _fill(self, ((key, raw, PYTHON) for key, raw in given.items()))

    if not TYPE_CHECKING:  # With these, mypy would let any attribute be set.

        def __setattr__(self, name: str, value: object) -> None:
            raise attrs.exceptions.FrozenInstanceError

        def __delattr__(self, name: str) -> None:
            raise attrs.exceptions.FrozenInstanceError

    def __replace__(self, /, **changes: object) -> Self:
        return self.changed(**changes)

    def __eq__(self, other: object) -> bool:
        return type(other) is type(self) and _values(other) == _values(self)

    def __hash__(self) -> int:
        return hash(tuple(value for value in _values(self) if not isinstance(value, Mapping)))

    def __repr__(self) -> str:
        given = ", ".join(f"{spec.name}={value!r}" for spec, value in given_fields(self))
        return f"{type(self).__name__}({given})"

    def changed(self, **changes: object) -> Self:
        """A copy with some fields changed, checked like any other."""
        kept = {spec.name: value for spec, value in given_fields(self)}
        entries = ((key, raw, PYTHON) for key, raw in (kept | changes).items())
        with watching(None):
            copy = build(type(self), entries, self._added)
        if self._depths:
            vars(copy)["_depths"] = tuple(d for d in self._depths if d[0] not in changes)
        return copy

    def is_inherited(self, key: str, *, under: str) -> bool:
        """Whether both fields are given, and `key` further from the member, as in `[defaults]`."""
        depths = dict(self._depths)
        return depths.get(key, 0) > depths.get(under, 0) and vars(self)[under] is not None

    def implied(self) -> Mapping[str, object]:
        """New values for fields that other fields alter. They are set before `problems` runs."""
        return {}

    def problems(self) -> Iterator[Problem]:
        """Faults that involve several fields. Called once each field is sound by itself."""
        return iter(())

    @classmethod
    def _addable(cls, scope: Scope) -> dict[str, FieldSpec]:
        """The fields that plugins add to this class."""
        added = cast("Iterable[AddedField[Any]]", scope.data(FIELDS).values())
        return {each.spec.key: each.spec for each in added if issubclass(cls, each.record)}


class AddedField(Generic[T]):
    """A field that a plugin adds to another's record, such as a kind. It is always optional.

    If it is given and no check reads it, it draws a warning, or, if it `weakens`, makes the
    member incomplete.
    """

    def __init__(
        self,
        record: type[Record],
        key: str,
        reader: Reader[T],
        title: str,
        *,
        weakens: Weakens = False,
    ) -> None:
        if field_named(record, key) or hasattr(record, key):
            raise ValueError(f"{record.__name__} already has {key}")
        self.name = f"{record.__name__}.{key}"
        self.record = record
        self.title = title
        self.spec = FieldSpec(key, key, reader, title, None, (), True, weakens, is_added=True)

    def of(self, item: Record) -> T | None:
        """Its value in `item`; None if it was not given."""
        note_read(item, self.spec.name)
        return getattr(item, self.spec.name, None)


# Declaring it frozen here too would make mypy lose the types of inherited fields.
@dataclass_transform(kw_only_default=True, field_specifiers=(field,))
def record(cls: type[R]) -> type[R]:
    """Make a subclass of `Record` a frozen attrs class."""
    declare(cls)
    added_loads = _added_loads(cls)
    for name, metadata in all_fields(cls).items():
        if (spec := metadata.get(FieldSpec)) and (spec.weakens or name in added_loads):
            setattr(cls, name, Watched(name))
    return cls


def _added_loads(cls: type) -> set[str]:
    owner = next(base for base in cls.__mro__ if "_own_fields_weaken" in vars(base))
    if not vars(owner)["_own_fields_weaken"]:
        return set()
    return all_fields(cls).keys() - all_fields(owner).keys()


class _Layout(NamedTuple):
    specs: dict[str, FieldSpec]
    by_spelling: dict[str, FieldSpec]
    defaults: dict[str, object]
    required: tuple[FieldSpec, ...]
    in_order: list[tuple[str, object, FieldSpec]]


def _lay_out(cls: type) -> _Layout:
    added_loads, fields = _added_loads(cls), all_fields(cls)
    if bare := [name for name, metadata in fields.items() if FieldSpec not in metadata]:
        raise TypeError(f"{cls.__name__}.{bare[0]} must be declared with field(), or as a ClassVar")
    specs = [
        spec._replace(name=name, key=name.rstrip("_"), weakens=spec.weakens or name in added_loads)
        for name, metadata in fields.items()
        for spec in [metadata[FieldSpec]]
    ]
    return _Layout(
        {spec.key: spec for spec in specs},
        {written: spec for spec in specs for written in (spec.key, spec.name, *spec.aliases)},
        {spec.name: spec.default for spec in specs},
        tuple(spec for spec in specs if spec.required),
        [(spec.name, spec.default, spec) for spec in specs],
    )


_layout: Callable[[type], _Layout] = cache(_lay_out)


def fields_of(cls: type[Record], scope: Scope | None = None) -> Mapping[str, FieldSpec]:
    """The fields of a record, by their key in a job. A `scope` brings those that plugins add."""
    specs = _layout(cls).specs
    added = cls._addable(scope) if scope else {}
    return specs | {key: added[key] for key in added if key not in specs} if added else specs


def field_named(cls: type[Record], key: str, scope: Scope | None = None) -> FieldSpec | None:
    """The field that `key`, or an alias, names."""
    spec = _layout(cls).by_spelling.get(key)
    return cls._addable(scope).get(key) if spec is None and scope else spec


def given_fields(item: Record) -> Iterator[tuple[FieldSpec, Any]]:
    """The fields of `item` that were not left at their default, with their values."""
    values = vars(item)
    for name, default, spec in _layout(type(item)).in_order:
        if values[name] is not default:
            yield spec, values[name]
    for spec in item._added:
        yield spec, values[spec.name]


def _values(item: Any) -> list[object]:
    added = [spec.name for spec in item._added]
    return [vars(item)[name] for name in (*_layout(type(item)).defaults, *added)] + added


def build(
    cls: type[R], entries: Iterable[tuple[str, object, Scope]], added: Sequence[FieldSpec] = ()
) -> R:
    """A record from keys, their raw values and the scope of each. `added` fields need no scope."""
    item = cls.__new__(cls)
    _fill(item, entries, added)
    return item


def _fill(
    item: Record, entries: Iterable[tuple[str, object, Scope]], added: Sequence[FieldSpec] = ()
) -> None:
    layout = _layout(type(item))
    values = vars(item)
    values.update(layout.defaults)
    written_as: dict[str, str] = {}
    problems = Problems()
    for key, raw, scope in entries:
        spec = layout.by_spelling.get(key) or _added_field(item, key, scope, added)
        if spec is None:
            specs = fields_of(type(item), scope).values()
            problems.append(unknown_key(key, (n for s in specs for n in (s.key, *s.aliases))))
        elif raw is None or (raw is spec.default and scope is PYTHON):
            continue
        elif written_as.setdefault(spec.name, key) != key:
            cause = Message("This is another name for {key}.", key=written_as[spec.name])
            problems.append(Problem((key,), cause, Message("Keep one of the two.")))
        else:
            try:
                values[spec.name] = _read(spec.reader, raw, scope)
            except InputError as error:
                problems += error.under(key).problems
            if spec.name not in layout.defaults:
                values["_added"] = tuple(sorted((*item._added, spec)))
    problems += (missing_key(spec) for spec in layout.required if spec.name not in written_as)
    if not problems:
        values.update(item.implied())
        problems += item.problems()
    problems.raise_any()


def _read(reader: Reader[Any], raw: Any, scope: Scope) -> object:
    """In a run on columns, a name that differs from row to row is read once for each value."""
    if hasattr(type(raw), "for_each"):
        return raw.for_each(lambda value: reader.read(value, scope))
    return reader.read(raw, scope)


def _added_field(
    item: Record, key: str, scope: Scope, known: Sequence[FieldSpec]
) -> FieldSpec | None:
    return next((spec for spec in known if spec.key == key), None) or item._addable(scope).get(key)


def unknown_key(key: object, known: Iterable[str]) -> Problem:
    """The fault of a key that its table does not have."""
    return Problem((str(key),), Message("Unknown key {key}.", key=quoted(key)), nearest(key, known))


def missing_key(spec: FieldSpec) -> Problem:
    """The fault of a required field that was left out."""
    remedy = Message("Give it: {what}.", what=spec.reader.describe())
    return Problem((spec.key,), Message("This field is missing."), remedy)

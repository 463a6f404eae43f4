"""Records: frozen attrs classes whose fields are read and checked the same way from any source."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache
from typing import (
    TYPE_CHECKING,
    Any,
    Generic,
    NamedTuple,
    Self,
    TypeVar,
    dataclass_transform,
)

import attrs

from tirant._records.readers import PYTHON, Quantity, Reader, Scope
from tirant._text.dimensions import Dimension
from tirant._text.errors import InputError, Problem, Problems, nearest, quoted, refusal
from tirant._text.messages import Message

T = TypeVar("T")
R = TypeVar("R", bound="Record")


class Field(Generic[T]):
    """Annotates a field that holds a `T`, and may be given as text or a table too."""

    if TYPE_CHECKING:

        def __get__(self, instance: object, owner: object) -> T: ...
        def __set__(self, instance: object, value: T | str | Mapping[str, object]) -> None: ...


class Several(Generic[T]):
    """Annotates a field that holds a tuple of `T`, and may be given one item or a list."""

    if TYPE_CHECKING:

        def __get__(self, instance: object, owner: object) -> tuple[T, ...]: ...
        def __set__(
            self, instance: object, value: T | str | Mapping[str, object] | Sequence[object]
        ) -> None: ...


class FieldSpec(NamedTuple):
    """What is known of one field. `key` is its name in a job: `class_` is written `class`."""

    name: str
    key: str
    reader: Reader[Any]
    title: str
    default: object
    aliases: tuple[str, ...]
    specialised: bool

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
) -> Any:
    """Declare a field of a record. A dimension stands for a positive quantity.

    A `specialised` field serves some rulesets only: giving it draws a warning, unless one of the
    ruleset's checks names it in `reads`.
    """
    checked = Quantity(reader) if isinstance(reader, Dimension) else reader
    spec = FieldSpec("", "", checked, title, default, aliases, specialised)
    return attrs.field(default=default, metadata={FieldSpec: spec})


class Record:
    """The base of members and of the tables inside them. Decorate subclasses with `@record`."""

    def __init__(self, **given: object) -> None:
        _fill(self, ((key, raw, PYTHON) for key, raw in given.items()))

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
        return type(self)(**kept | changes)

    def problems(self) -> Iterator[Problem]:
        """Faults that involve several fields. Called once each field is sound by itself."""
        return iter(())


# Declaring it frozen here too would make mypy lose the types of inherited fields.
@dataclass_transform(kw_only_default=True, field_specifiers=(field,))
def record(cls: type[R]) -> type[R]:
    """Make a subclass of `Record` a frozen attrs class."""
    # Every command imports every kind: generating methods for each would slow its start.
    return attrs.frozen(kw_only=True, init=False, eq=False, repr=False, slots=False)(cls)


class _Layout(NamedTuple):
    specs: dict[str, FieldSpec]
    by_spelling: dict[str, FieldSpec]
    defaults: dict[str, object]
    required: tuple[FieldSpec, ...]


def _lay_out(cls: type) -> _Layout:
    specs = [
        attribute.metadata[FieldSpec]._replace(name=attribute.name, key=attribute.name.rstrip("_"))
        for attribute in attrs.fields(cls)
    ]
    return _Layout(
        {spec.key: spec for spec in specs},
        {written: spec for spec in specs for written in (spec.key, spec.name, *spec.aliases)},
        {spec.name: spec.default for spec in specs},
        tuple(spec for spec in specs if spec.required),
    )


_layout: Callable[[type], _Layout] = cache(_lay_out)


def fields_of(cls: type[Record]) -> Mapping[str, FieldSpec]:
    """The fields of a record, by their key in a job."""
    return _layout(cls).specs


def field_named(cls: type[Record], key: str) -> FieldSpec | None:
    """The field that `key`, or an alias, names."""
    return _layout(cls).by_spelling.get(key)


def given_fields(item: Record) -> Iterator[tuple[FieldSpec, Any]]:
    """The fields of `item` that were not left at their default, with their values."""
    values = vars(item)
    for spec in _layout(type(item)).specs.values():
        value = values[spec.name]
        if value is not spec.default:
            yield spec, value


def _values(item: object) -> list[object]:
    return [getattr(item, name) for name in _layout(type(item)).defaults]


def build(cls: type[R], entries: Iterable[tuple[str, object, Scope]]) -> R:
    """A record from keys, their raw values and the scope of each."""
    item = cls.__new__(cls)
    _fill(item, entries)
    return item


def _fill(item: Record, entries: Iterable[tuple[str, object, Scope]]) -> None:
    layout = _layout(type(item))
    values = vars(item)
    values.update(layout.defaults)
    written_as: dict[str, str] = {}
    problems = Problems()
    for key, raw, scope in entries:
        spec = layout.by_spelling.get(key)
        if spec is None:
            spellings = (name for s in layout.specs.values() for name in (s.key, *s.aliases))
            problems.append(unknown_key(key, spellings))
        elif raw is None or (raw is spec.default and scope is PYTHON):
            continue
        elif written_as.setdefault(spec.name, key) != key:
            cause = Message("This is another name for {key}.", key=written_as[spec.name])
            problems.append(Problem((key,), cause, Message("Keep one of the two.")))
        else:
            try:
                values[spec.name] = spec.reader.read(raw, scope)
            except InputError as error:
                problems += error.under(key).problems
    problems += (missing_key(spec) for spec in layout.required if spec.name not in written_as)
    if not problems:
        problems += item.problems()
    problems.raise_any()


def unknown_key(key: object, known: Iterable[str]) -> Problem:
    """The fault of a key that its table does not have."""
    return Problem((str(key),), Message("Unknown key {key}.", key=quoted(key)), nearest(key, known))


def missing_key(spec: FieldSpec) -> Problem:
    """The fault of a required field that was left out."""
    remedy = Message("Give it: {what}.", what=spec.reader.describe())
    return Problem((spec.key,), Message("This field is missing."), remedy)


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
        properties = {
            key: spec.reader.schema() | {"description": spec.title}
            for spec in fields_of(self.cls).values()
            for key in (spec.key, *spec.aliases)
        }
        return {
            "type": "object",
            "properties": properties | {"units": {"type": "object"}},
            "additionalProperties": False,
        }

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

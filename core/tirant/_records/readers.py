"""Readers turn what a user wrote into a checked value, or say what is wrong with it."""

import math
import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from importlib import import_module
from numbers import Real
from types import MappingProxyType
from typing import Any, Generic, NamedTuple, TypeVar, cast

from tirant._text.dimensions import DIMENSIONS, RATIO, Dimension, Measured
from tirant._text.errors import InputError, Problems, nearest, quoted, refusal
from tirant._text.messages import Message, Verbatim
from tirant._text.quantities import convert, example_of, fold, is_finite, known_unit, parse_quantity

T = TypeVar("T")
T_co = TypeVar("T_co", covariant=True)

# Nothing real lies outside these sizes, and inside them no formula overflows.
_SMALLEST, _LARGEST = 1e-15, 1e18
_MOST_COUNTS_TRIED = 200
_SURROGATE = r"[\ud800-\udfff]"


def _no_data(catalogue: str) -> Mapping[str, object]:
    return {}


class Scope(NamedTuple):
    """What the tables around a value say about it: the units of bare numbers, the named data."""

    units: Mapping[str, str] = MappingProxyType({})
    data: Callable[[str], Mapping[str, object]] = _no_data

    def families(self, catalogue: str, sought: str | None = None) -> Mapping[str, Sequence[str]]:
        """The names of the entries that plugins add to each family of a catalogue.

        Giving the family that is `sought` spares loading those that it cannot be.
        """
        families = getattr(self.data(catalogue), "families", None)
        return families(sought) if families else {}

    def within(self, table: Mapping[str, object]) -> "Scope":
        """The scope inside `table`, which may have its own `units`."""
        stated = table.get("units")
        if stated is None:
            return self
        problems = Problems()
        units = dict(self.units)
        with problems.gathering("units"):
            for name, unit in as_table(stated).items():
                with problems.gathering("units", name):
                    if name not in DIMENSIONS:
                        cause = Message("Unknown dimension {name}.", name=quoted(name))
                        raise refusal(cause, nearest(name, DIMENSIONS))
                    units[name] = known_unit(TEXT.read(unit, self), DIMENSIONS[name])
        problems.raise_any()
        return self._replace(units=units)


def _installed_data(catalogue: str) -> Mapping[str, object]:
    # The one look upwards in the core: a typed member has no job to bring it an engine.
    entries: Mapping[str, object] = import_module("tirant._plugins.engine").installed_data(
        catalogue
    )
    return entries


PYTHON = Scope({name: dimension.unit for name, dimension in DIMENSIONS.items()}, _installed_data)
"""The scope of typed members, whose floats are in the engine's units."""


class InUnit(NamedTuple):
    """A number, or a column of them, and the unit that its table states for it."""

    number: float
    unit: str | None

    def __str__(self) -> str:
        if not isinstance(self.number, float):
            return "a column"
        return f"{self.number:.15g} {self.unit or ''}".strip()


class Candidate(NamedTuple):
    """A value that `find` may choose: the lower its weight, the better."""

    name: str
    value: object
    weight: float


class Reader(ABC, Generic[T_co]):
    """Reads one field. Reading its own result again must give the same result."""

    @abstractmethod
    def read(self, raw: object, scope: Scope) -> T_co:
        """The checked value. Raises `InputError`."""

    @abstractmethod
    def describe(self) -> Message:
        """What to write, in a few words."""

    def schema(self) -> dict[str, Any]:
        """The JSON Schema of what may be written."""
        return {"type": "string"}

    def record(self) -> type[Any] | None:
        """The record whose fields are the keys of this one, if it may be written as a table."""
        return None

    def listing(self, group: str, scope: Scope) -> tuple[list[Message], list[list[object]]]:
        """The header and rows of the field's catalogue: its groups, or the entries of one."""
        return [], []

    def as_numbers(self, text: str) -> Mapping[str, float] | None:
        """The same value as a table of numbers, if that is quick: it speeds up large tables."""
        return None

    def quantity(self) -> "Quantity | None":
        """The reader of the single number that this field may hold, if it may."""
        return None

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        """What `find` chooses from; by default the list `among`, best first. None is no list."""
        if among is None:
            raise refusal(
                Message("There is nothing to choose from."),
                Message("Give among: a list of values to try, best first."),
            )
        written = among if isinstance(among, list | tuple) else [among]
        values = Many(self).read(written, scope)
        return [Candidate(str(written[rank]), value, rank) for rank, value in enumerate(values)]

    def doubts(self, value: Any) -> Iterator[Message]:
        """Why an accepted value is probably a slip."""
        return iter(())

    def mismatch(self, raw: object) -> InputError:
        """The error for a value of the wrong type."""
        return refusal(
            Message("{value} is not accepted here.", value=quoted(raw)),
            Message("Expected: {what}.", what=self.describe()),
        )


class Quantity(Reader[float]):
    """A number with a dimension. It must be positive, unless `least` sets another bound."""

    def __init__(
        self,
        dimension: Dimension = RATIO,
        *,
        least: float | None = None,
        most: float = math.inf,
        usual: tuple[float, float] | None = None,
    ) -> None:
        self.dimension = dimension
        self.least = least
        self.most = most
        self.usual = usual or dimension.usual

    def read(self, raw: object, scope: Scope) -> float:
        number = self._number(raw, scope.units.get(self.dimension.name))
        size = abs(number)
        is_tiny = (size < _SMALLEST) & (size > 0)
        if self.least is not None and self.least <= 0 and is_tiny:
            # What a solver leaves of zero.
            number, is_tiny = 0.0, False
        if not is_finite(number) or (size > _LARGEST) | is_tiny:
            raise refusal(
                Message("{value} is not a usable number.", value=quoted(raw)),
                Message("Write it as {example}.", example=example_of(self.dimension)),
            )
        if (number <= 0 if self.least is None else number < self.least) or number > self.most:
            raise refusal(Message("{value} is out of range.", value=quoted(raw)), self._range())
        return number

    def describe(self) -> Message:
        if not self.dimension.unit:
            return Message("number")
        name = Message(self.dimension.name.replace("_", " "))
        return Message("{dimension} ({unit})", dimension=name, unit=self.dimension.shown)

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "number"]}

    def quantity(self) -> "Quantity":
        return self

    def doubts(self, value: float) -> Iterator[Message]:
        low, high = self.usual
        size = abs(value)
        if (size > high) | ((size < low) & (size > 0)):
            yield Message(
                "{value} is far outside usual practice: check its unit.",
                value=self.dimension.of(value),
            )

    def _number(self, raw: object, unit: str | None) -> float:
        if isinstance(raw, str):
            return parse_quantity(raw, self.dimension, unit)
        if isinstance(raw, Measured):
            return float(raw)
        if isinstance(raw, InUnit):
            return convert(raw.number, raw.unit or unit, self.dimension)
        if getattr(raw, "is_column", False):
            return cast(float, raw)
        if isinstance(raw, bool) or not isinstance(raw, float | int | Real):
            raise self.mismatch(raw)
        try:
            return convert(float(raw), unit, self.dimension)
        except OverflowError:
            return math.inf

    def _range(self) -> Message:
        most = self.dimension.of(self.most)
        if self.least is None:
            if self.most == math.inf:
                return Message("It must be greater than zero.")
            return Message("It must be greater than zero and at most {most}.", most=most)
        least = self.dimension.of(self.least)
        if self.most == math.inf:
            return Message("It must be at least {least}.", least=least)
        return Message("It must be from {least} to {most}.", least=least, most=most)


def signed(dimension: Dimension) -> Quantity:
    """A quantity of either sign."""
    return Quantity(dimension, least=-math.inf)


class Count(Reader[int]):
    """A whole number of things."""

    def __init__(self, least: int = 1, most: int = 10_000) -> None:
        self.least = least
        self.most = most

    def read(self, raw: object, scope: Scope) -> int:
        if getattr(raw, "is_column", False) and cast(Any, raw).dtype.kind == "i":
            counts = cast(int, raw)
            if self.least <= counts <= self.most:
                return counts
        try:
            number = raw if type(raw) is int else signed(RATIO).read(raw, scope)
        except InputError:
            raise self.mismatch(raw) from None
        if number != int(number) or not self.least <= number <= self.most:
            raise self.mismatch(raw)
        return int(number)

    def describe(self) -> Message:
        return Message("whole number from {least} to {most}", least=self.least, most=self.most)

    def schema(self) -> dict[str, Any]:
        return {"type": "integer", "minimum": self.least, "maximum": self.most}

    def candidates(self, among: object, scope: Scope) -> list[Candidate]:
        every = range(self.least, min(self.most, self.least + _MOST_COUNTS_TRIED) + 1)
        counts = every if among is None else Many(self).read(among, scope)
        return [Candidate(str(count), count, count) for count in counts]


class Choice(Reader[str]):
    """One of a few names, in any case and spacing. `also` maps other spellings to them."""

    def __init__(self, *names: str, also: Mapping[str, str] | None = None) -> None:
        self.names = names
        self._also = dict(also or {})
        spellings = {name: name for name in names} | self._also
        self._by_key = {self._key(written): name for written, name in spellings.items()}

    def read(self, raw: object, scope: Scope) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | float):
            raise self.mismatch(raw)
        name = self._by_key.get(self._key(str(raw)))
        if name is None:
            cause = Message("Unknown value {value}.", value=quoted(raw))
            raise refusal(cause, nearest(raw, self.names))
        return name

    def describe(self) -> Message:
        return Message("one of {names}", names=self.names)

    def schema(self) -> dict[str, Any]:
        # Any case and spacing is accepted, so a closed list would flag good files.
        return {"anyOf": [{"enum": [*self.names, *self._also]}, {"type": ["string", "number"]}]}

    @staticmethod
    def _key(name: str) -> str:
        key = fold(name).replace(",", ".")
        # A spreadsheet takes the class 8.8 for a number, and may save it as 8.80 or 8.8E+00.
        is_number = "." in key and re.fullmatch(r"[0-9]+\.[0-9]+(e\+?[0-9]{1,2})?", key)
        return repr(float(key)) if is_number else key.replace("-", "").replace("_", "")


class _Flag(Reader[bool]):
    def read(self, raw: object, scope: Scope) -> bool:
        if not isinstance(raw, bool):
            raise self.mismatch(raw)
        return raw

    def describe(self) -> Message:
        return Message("true or false, without quotes")

    def schema(self) -> dict[str, Any]:
        return {"type": "boolean"}


class _Text(Reader[str]):
    def read(self, raw: object, scope: Scope) -> str:
        if isinstance(raw, bool) or not isinstance(raw, str | int):
            raise self.mismatch(raw)
        text = raw if isinstance(raw, Verbatim) else str(raw)
        # JSON can hold half of a pair of surrogates, which no file can be written with.
        is_whole = text.isascii() or not re.search(_SURROGATE, text)
        return text if is_whole else re.sub(_SURROGATE, "\ufffd", text)

    def describe(self) -> Message:
        return Message("text")

    def schema(self) -> dict[str, Any]:
        return {"type": ["string", "integer"]}


class _Table(Reader[Mapping[str, object]]):
    def read(self, raw: object, scope: Scope) -> Mapping[str, object]:
        return dict(as_table(raw))

    def describe(self) -> Message:
        return Message("table")

    def schema(self) -> dict[str, Any]:
        return {"type": "object"}


FLAG: Reader[bool] = _Flag()
TEXT: Reader[str] = _Text()
TABLE: Reader[Mapping[str, object]] = _Table()


def as_table(raw: object) -> Mapping[str, Any]:
    """`raw`, which must be a table."""
    if not isinstance(raw, Mapping):
        raise refusal(
            Message("{value} is not a table.", value=quoted(raw)),
            Message("Write it as { key = value }."),
        )
    return raw


class Many(Reader[tuple[T, ...]]):
    """A list of from `least` to `most` items. One item may stand without its brackets."""

    def __init__(self, item: Reader[T], *, least: int = 1, most: int = 1000) -> None:
        self.item = item
        self.least = least
        self.most = most

    def read(self, raw: object, scope: Scope) -> tuple[T, ...]:
        if not isinstance(raw, list | tuple) or isinstance(raw, InUnit):
            if self.least > 1:
                raise self.mismatch(raw)
            return (self.item.read(raw, scope),)
        if not self.least <= len(raw) <= self.most:
            raise refusal(
                Message("The list has {count} items.", count=len(raw)),
                Message("It must have from {least} to {most}.", least=self.least, most=self.most),
            )
        items = []
        problems = Problems()
        for position, item in enumerate(raw):
            try:
                items.append(self.item.read(item, scope))
            except InputError as error:
                problems += error.under(position).problems
        problems.raise_any()
        return tuple(items)

    def describe(self) -> Message:
        if self.least > 1:
            return Message("list of {item}", item=self.item.describe())
        return Message("{item}, or a list", item=self.item.describe())

    def schema(self) -> dict[str, Any]:
        item = self.item.schema()
        items = {"type": "array", "items": item, "minItems": self.least, "maxItems": self.most}
        return items if self.least > 1 else {"anyOf": [item, items]}

    def record(self) -> type[Any] | None:
        return self.item.record()

    def quantity(self) -> Quantity | None:
        return self.item.quantity() if self.least <= 1 else None

    def doubts(self, value: tuple[T, ...]) -> Iterator[Message]:
        for item in value:
            yield from self.item.doubts(item)

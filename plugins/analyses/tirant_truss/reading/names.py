"""The names of nodes and bars, and the pairs of numbers that go with them."""

import sys
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from tirant.analysis import Problems, as_table
from tirant.plugin import (
    TEXT,
    InputError,
    Many,
    Message,
    Quantity,
    Reader,
    Scope,
    nearest,
    quoted,
    refusal,
)
from tirant_truss.model import Link, Vector

T = TypeVar("T")

# Ranking more names than this for each fault would take longer than the analysis.
_MOST_SUGGESTIONS = 300


class Names:
    """The nodes of one truss, and the bars that have been declared between them."""

    def __init__(self, nodes: Collection[str]) -> None:
        self.nodes = nodes
        self.bars: dict[frozenset[str], Link] = {}
        self.groups: dict[str, Sequence[Link]] = {}

    def node(self, raw: object) -> str:
        """The name of a known node."""
        name = TEXT.read(raw, Scope()).strip()
        if name not in self.nodes:
            raise self._unknown(name)
        return name

    def ends(self, raw: object) -> tuple[str, str]:
        """The two nodes that a name such as `A-B` joins. Their own names may hold hyphens."""
        remedy = Message('Write two nodes with a hyphen between them: "A-B".')
        if not isinstance(raw, str) or "-" not in raw:
            raise refusal(Message("{name} does not name a bar.", name=quoted(raw)), remedy)
        splits = [(raw[:i].strip(), raw[i + 1 :].strip()) for i, c in enumerate(raw) if c == "-"]
        known = [(a, b) for a, b in splits if a in self.nodes and b in self.nodes]
        if len(known) == 1:
            return known[0]
        if known:
            cause = Message("{name} can be read as more than one pair of nodes.", name=quoted(raw))
            raise refusal(cause, Message("Rename those nodes without a hyphen."))
        likeliest = max(splits, key=lambda pair: pair[0] in self.nodes or pair[1] in self.nodes)
        errors = [self._unknown(name) for name in likeliest if name not in self.nodes]
        raise InputError(*(problem for error in errors for problem in error.problems))

    def declare(self, raw: object) -> Link:
        """A new bar."""
        start, end = self.ends(raw)
        bar = Link(f"{start}-{end}", start, end)
        if self.bars.setdefault(frozenset((start, end)), bar) is not bar:
            raise given_twice(bar.name)
        return bar

    def bar(self, raw: object) -> Link:
        """A declared bar, named from either end."""
        bar = self.bars.get(frozenset(self.ends(raw)))
        if bar is None:
            cause = Message("The truss has no bar {name}.", name=quoted(raw))
            raise refusal(cause, Message("Name one of its bars."))
        return bar

    def bars_named(self, raw: object) -> Sequence[Link]:
        """The bars of a named group, or one declared bar."""
        if isinstance(raw, str) and raw in self.groups:
            return self.groups[raw]
        if isinstance(raw, str) and "-" not in raw and self.groups:
            raise self.unknown_group(raw)
        return [self.bar(raw)]

    def unknown_group(self, name: str) -> InputError:
        """The fault of a name that no group has."""
        cause = Message("Unknown group {name}.", name=quoted(name))
        return refusal(cause, nearest(name, self.groups))

    def _unknown(self, name: str) -> InputError:
        few = len(self.nodes) <= _MOST_SUGGESTIONS
        remedy = nearest(name, self.nodes) if few else Message("Add it to nodes.")
        return refusal(Message("Unknown node {name}.", name=quoted(name)), remedy)


def given_twice(name: str) -> InputError:
    """The fault of a bar that is listed a second time."""
    return refusal(
        Message("The bar {name} is given twice.", name=name),
        Message("Name each bar once: in the truss's bars, or in one group."),
    )


def entries(raw: object, scope: Scope) -> Iterator[tuple[str, Any, Scope]]:
    """Each key of a table of names, with its value and the units in force."""
    table = as_table(raw)
    has_units = isinstance(table.get("units"), Mapping)
    inner = scope.within(table) if has_units else scope
    return ((str(k), v, inner) for k, v in table.items() if not (has_units and k == "units"))


def as_list(raw: object) -> Sequence[Any]:
    """`raw`, which must be a list."""
    if not isinstance(raw, list | tuple):
        cause = Message("{value} is not a list.", value=quoted(raw))
        raise refusal(cause, Message("Put it in square brackets."))
    return raw


def each(raw: object, read: Callable[[Any], T], *, most: int = sys.maxsize) -> tuple[T, ...]:
    """What `read` makes of each item of a list, with the faults of all of them at once."""
    return Many(_Applying(read), least=0, most=most).read(as_list(raw), Scope())


class _Applying(Reader[T]):
    def __init__(self, function: Callable[[Any], T]) -> None:
        self._function = function

    def read(self, raw: object, scope: Scope) -> T:
        return self._function(raw)

    def describe(self) -> Message:
        return TEXT.describe()


def vector(raw: object, component: Quantity, scope: Scope, size: int) -> Vector:
    """Two quantities, along x and y; or three, in a space truss."""
    if not isinstance(raw, list | tuple) or len(raw) != size:
        if size == 2:
            cause = Message("{value} is not a pair.", value=quoted(raw))
            raise refusal(cause, Message("Write it as [x, y]."))
        cause = Message("{value} does not have three parts.", value=quoted(raw))
        raise refusal(cause, Message("In a space truss, write it as [x, y, z]."))
    parts, problems = [], Problems()
    for part in raw:
        try:
            parts.append(component.read(part, scope) + 0.0)
        except InputError as error:
            problems += error.problems
    problems.raise_any()
    return tuple(parts)

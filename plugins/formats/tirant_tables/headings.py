"""Column headers: `bolts.p1 [mm]` names a field and the unit of its numbers."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from tirant import Loads
from tirant.analysis import Session
from tirant.formats import DEFAULT_KIND, fields_of, known_unit
from tirant.plugin import (
    FLAG,
    TEXT,
    Dimension,
    InputError,
    Kind,
    Many,
    Message,
    Reader,
    Record,
    Scope,
    fold,
    nearest,
    quoted,
    refusal,
)

LABELS = ("id", "case")

_WITH_UNIT = re.compile(r"(.*?)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\))\s*", re.DOTALL)
_NO_UNIT = ("", "-")
_DIRECTIVES = ("case", "kind", "find", "among", "step")


class Item(str):
    """A step in a path that is an item of a list of tables: its number from 1, or its id."""

    __slots__ = ()


class Heading(NamedTuple):
    """One column. It has a `dimension` if it holds a number in every kind that has the field."""

    text: str
    path: tuple[str, ...]
    unit: str | None = None
    reader: Reader[Any] | None = None
    dimension: Dimension | None = None

    @property
    def is_list(self) -> bool:
        """Whether a cell may hold several values."""
        return isinstance(self.reader, Many) or self.path == ("among",)


def split_header(text: str) -> tuple[str, str | None]:
    """The name, and the unit in square or round brackets if there is one."""
    found = _WITH_UNIT.fullmatch(text)
    if found is None:
        return text.strip(), None
    unit = (found[2] or found[3] or "").strip()
    return found[1].strip(), None if unit in _NO_UNIT else unit


def name_key(text: str) -> str:
    """A header without its unit, case or spacing."""
    return fold(split_header(text)[0])


class Headings:
    """The headers that a table of members may have.

    Until one suggests another kind, only those of the usual kind are known: the rest load slowly.
    """

    def __init__(self, session: Session) -> None:
        self._session = session
        self._knows_all = False
        defaults, kinds = session.document.data.get("defaults"), session.engine.kinds
        if DEFAULT_KIND in kinds and not (isinstance(defaults, Mapping) and "kind" in defaults):
            self._learn([kinds[DEFAULT_KIND]])
        else:
            self._learn_all()

    def expect(self, *headers: str) -> None:
        """Be told of headers that stand side by side, before any is asked about."""
        names = (split_header(text)[0] for text in headers)
        if not self._knows_all and any(n == "kind" or n not in self._paths for n in names):
            self._learn_all()

    def _learn(self, kinds: Iterable[Kind]) -> None:
        scope = self._session.scope
        self._readers: dict[tuple[str, ...], list[Reader[Any]]] = {
            (d,): [TEXT] for d in _DIRECTIVES
        }
        self._paths: dict[str, tuple[str, ...]] = {name: (name,) for name in _DIRECTIVES}
        for name, path, reader in (f for kind in kinds for f in _fields(kind.member, scope)):
            self._paths[name] = path
            self._readers.setdefault(path, []).append(reader)
        for name, path, _ in _fields(Loads, scope):
            self._paths.setdefault(name, ("loads", *path))

    def _learn_all(self) -> None:
        self._learn(self._session.engine.kinds)
        for parameter in self._session.engine.parameters:
            path = self._paths[f"parameters.{parameter.name}"] = ("parameters", parameter.name)
            self._readers[path] = [FLAG] if parameter.reader is FLAG else []
        self._knows_all = True

    def heading(self, text: str) -> Heading:
        """What a header means. Raises `InputError`."""
        self.expect(text)
        name, unit = split_header(text)
        path = self._known(name) or self._in_a_list(name)
        if path is None:
            raise self._unknown(name)
        readers = self._readers[tuple(key for key in path if not isinstance(key, Item))]
        quantities = [reader.quantity() for reader in readers]
        dimensions = {q.dimension.name: q.dimension for q in quantities if q}
        dimension = dimensions.popitem()[1] if all(quantities) and len(dimensions) == 1 else None
        if unit is not None and dimension is not None:
            unit = known_unit(unit, dimension)
        shared = (
            readers[0] if readers and all(type(r) is type(readers[0]) for r in readers) else None
        )
        return Heading(text, path, unit, shared, dimension)

    def _known(self, name: str) -> tuple[str, ...] | None:
        if name in self._paths:
            return self._paths[name]
        paths = {path for known, path in self._paths.items() if fold(known) == fold(name)}
        return paths.pop() if len(paths) == 1 else None

    def _in_a_list(self, name: str) -> tuple[str, ...] | None:
        """`parts.steel.section` or `courses.2.height`."""
        outer, _, rest = name.partition(".")
        item, _, inner = rest.partition(".")
        path = self._known(f"{outer}.{inner}") if item and inner else None
        if path is None or not any(isinstance(each, Many) for each in self._readers[path[:1]]):
            return None
        if not item.isdecimal() and (path[0], "id") not in self._readers:
            return None
        return (path[0], Item(item), *path[1:])

    def _unknown(self, name: str) -> InputError:
        remedy = Message(
            "{nearest} To leave it out, use --ignore-column.",
            nearest=nearest(name, self._paths),
        )
        return refusal(Message("Unknown column {name}.", name=quoted(name)), remedy)


def is_ignored(text: str, ignored: Iterable[str]) -> bool:
    """Whether the user has named this column, with or without its unit, as one to leave out."""
    return any(fold(name) in (fold(text), name_key(text)) for name in ignored)


def _fields(
    cls: type[Record], scope: Scope, prefix: tuple[str, ...] = ()
) -> Iterator[tuple[str, tuple[str, ...], Reader[Any]]]:
    for spec in fields_of(cls, scope).values():
        path = (*prefix, spec.key)
        for key in (spec.key, *spec.aliases):
            yield ".".join((*prefix, key)), path, spec.reader
        if (inner := spec.reader.record()) and len(path) < 4:
            yield from _fields(inner, scope, path)

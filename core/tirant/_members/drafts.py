"""A member as it was written: layers of raw fields, each of which knows its place."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._records.readers import Scope
from tirant._records.records import build, field_named
from tirant._text.errors import InputError, KeyPath, Problem
from tirant._text.messages import Message

SEARCH_KEYS = ("find", "among", "step")
DIRECTIVES = ("kind", "units", "expect", *SEARCH_KEYS)
"""Keys of a member's table that say what to do with it, and are not fields."""


class Layer(NamedTuple):
    """A table of fields: the defaults of a job, a member's own, or what an analysis computed."""

    table: Mapping[str, object]
    scope: Scope
    place: Callable[[KeyPath], Message | str]


class Draft(NamedTuple):
    """Layers of fields for one member. A later layer replaces a field of an earlier one, whole."""

    kind: Kind
    layers: tuple[Layer, ...]

    @property
    def id(self) -> str | None:
        """The id, as far as it can be read."""
        raw = self.get("id")
        return str(raw) if isinstance(raw, str | int) else None

    def layer_of(self, key: str) -> Layer | None:
        """The layer that gives `key`."""
        for layer in reversed(self.layers):
            if layer.table.get(key) is not None:
                return layer
        return None

    def get(self, key: str) -> object:
        """The raw value of a field or a directive; None if it is absent."""
        layer = self.layer_of(key)
        return layer.table[key] if layer else None

    def under(self, layer: Layer) -> "Draft":
        """The draft with one more layer on top."""
        return Draft(self.kind, (*self.layers, layer))

    def build(self) -> Member:
        """The checked member. Its faults are not yet located."""
        entries: dict[str, tuple[str, object, Scope]] = {}
        depths: dict[str, int] = {}
        for position, (table, scope, _) in enumerate(self.layers, 1):
            for key, raw in table.items():
                if key in DIRECTIVES or (raw is None and field_named(self.kind.member, key, scope)):
                    continue
                below = entries[key][1] if key == "parameters" and key in entries else None
                # Dropping an override in silence could turn a failure into a pass.
                merges = isinstance(below, Mapping) and isinstance(raw, Mapping)
                entries[key] = (key, {**below, **raw} if merges else raw, scope)  # type: ignore[dict-item]
                depths[key] = len(self.layers) - position
        member = build(self.kind.member, entries.values())
        if inherited := tuple(each for each in depths.items() if each[1]):
            vars(member)["_depths"] = inherited
        return member

    def locate(self, error: InputError) -> InputError:
        """Give each fault this member's id, and the place where its field was written."""
        return InputError(*map(self._locate, error.problems))

    def _locate(self, problem: Problem) -> Problem:
        if problem.located:
            return problem
        path = problem.path
        layer = (self.layer_of(str(path[0])) if path else None) or self.layers[-1]
        return problem._replace(member=self.id, place=layer.place(path))

"""One state of a job. An edit makes another, which shares all that it did not change."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

from tirant import Engine
from tirant.analysis import KeyPath
from tirant.plugin import Message, refusal

Table = Mapping[str, Any]

JOB = "job"
"""The key of all that is neither a member nor a truss: the title block, the defaults, the files."""

MEMBER = "member"

_KEYS = count(1)


class Entry(NamedTuple):
    """A `[[member]]` or a `[[truss]]`, with its text in the file and its place there."""

    key: str
    group: str
    table: Table
    source: str = ""
    rank: float = math.inf

    @property
    def id(self) -> str:
        """The id, as far as it can be read."""
        return str(self.table.get("id", ""))


def new_entry(group: str, table: Table, source: str = "", rank: float = math.inf) -> Entry:
    """An entry under a key that no other has had, so that a late edit cannot reach another."""
    return Entry(f"e{next(_KEYS)}", group, table, source, rank)


class Edition(NamedTuple):
    """The top level of a job, and its entries by key."""

    head: Table
    entries: Mapping[str, Entry]

    def data(self) -> dict[str, Any]:
        """The job as a file gives it."""
        return job_of(self.head, self.entries.values())

    def table(self, key: str) -> Table:
        """The fields of one entry, or of the job."""
        return self.head if key == JOB else self.entry(key).table

    def entry(self, key: str) -> Entry:
        """The entry under a key. Another window may have deleted it."""
        if key not in self.entries:
            raise refusal(Message("This member was deleted."), Message("Choose another."))
        return self.entries[key]

    def with_table(self, key: str, table: Table) -> "Edition":
        """This edition with other fields for one entry, or for the job."""
        if key == JOB:
            return self._replace(head=table)
        return self._replace(entries={**self.entries, key: self.entry(key)._replace(table=table)})

    def with_entries(self, added: Iterable[Entry], after: str | None = None) -> "Edition":
        """This edition with more entries, at the end unless they go `after` one."""
        entries = list(self.entries.values())
        position = len(entries) if after is None else list(self.entries).index(after) + 1
        entries[position:position] = added
        return self._replace(entries={entry.key: entry for entry in entries})

    def without(self, key: str) -> "Edition":
        """This edition less one entry."""
        return self._replace(entries={k: entry for k, entry in self.entries.items() if k != key})

    def free_id(self, like: str) -> str:
        """The first id that no entry has, in the series of `like`: D2 after D1."""
        stem, taken = like.rstrip("0123456789"), {entry.id for entry in self.entries.values()}
        first = int(like[len(stem) :][:9] or 1)
        return next(id for n in count(first) if (id := f"{stem}{n}") not in taken)


EMPTY = Edition({}, {})


def groups_of(engine: Engine) -> list[str]:
    """The keys of a job that hold a list of entries."""
    listed = (each.name for each in engine.analyses if each.schema().get("type") == "array")
    return [MEMBER, *listed]


def job_of(head: Table, entries: Iterable[Entry]) -> dict[str, Any]:
    """The job that has just these entries."""
    groups: dict[str, list[Table]] = {}
    for entry in entries:
        groups.setdefault(entry.group, []).append(entry.table)
    return {**head, **groups}


def value_at(table: object, path: KeyPath) -> Any:
    """What a table holds at the end of a path, or None. One item stands for a list of one."""
    for step in path:
        if isinstance(step, int):
            items = as_list(table)
            table = items[step] if step < len(items) else None
        else:
            table = table.get(step) if isinstance(table, Mapping) else None
    return table


def with_value(table: object, path: KeyPath, value: object) -> Any:
    """A copy with `value` at the end of a path. None removes it, and the tables left empty."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    inner = with_value(value_at(table, (step,)), rest, value)
    if isinstance(step, int):
        items = as_list(table)
        items += [{} if rest and isinstance(rest[0], str) else ""] * (step - len(items))
        is_spent = value is None and inner == {} and step >= len(items) - 1
        items[step : step + 1] = [] if inner is None or is_spent else [inner]
        return items
    fields = dict(table) if isinstance(table, Mapping) else {}
    if inner is None or (value is None and inner in ({}, [])):
        fields.pop(step, None)
    else:
        fields[step] = inner
    return fields


def as_list(value: object) -> list[Any]:
    """The items of a field that may hold one item without its brackets."""
    if isinstance(value, Sequence) and not isinstance(value, str):
        return list(value)
    return [] if value is None else [value]

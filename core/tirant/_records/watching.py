"""Observes which fields are read, so that what a job gave and no check used can be told."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

Reads = set[tuple[type, str]]
"""The class of each record that was read, with the name of the field."""

_READS: ContextVar[Reads | None] = ContextVar("reads", default=None)


class Watched:
    """Stands in a record's class for one field. `vars(record)` reads the field unobserved."""

    __slots__ = ("_name",)

    def __init__(self, name: str) -> None:
        self._name = name

    def __get__(self, item: object, owner: type) -> Any:
        if item is None:
            return self
        if (reads := _READS.get()) is not None:
            reads.add((owner, self._name))
        return item.__dict__[self._name]

    def __set__(self, item: object, value: object) -> None:
        item.__dict__[self._name] = value


def note_read(item: object, name: str) -> None:
    """Count a read of a field that the record's class does not declare."""
    if (reads := _READS.get()) is not None:
        reads.add((type(item), name))


@contextmanager
def watching(reads: Reads | None) -> Iterator[None]:
    """Gather in `reads` the watched fields that are read meanwhile. None gathers nothing."""
    outer = _READS.set(reads)
    try:
        yield
    finally:
        _READS.reset(outer)

"""Observes which fields are read, so that what a job gave and no check used can be told."""

from contextvars import ContextVar
from typing import Any

Reads = set[tuple[type, str]]
"""The class of each record that was read, with the name of the field."""

_READS: ContextVar[Reads | None] = ContextVar("reads", default=None)


class Watched(property):
    """Stands in a record's class for one field. `vars(record)` reads the field unobserved."""

    def __init__(self, name: str) -> None:
        def read(item: object) -> Any:
            if (reads := _READS.get()) is not None:
                reads.add((type(item), name))
            return item.__dict__[name]

        def write(item: object, value: object) -> None:
            item.__dict__[name] = value

        super().__init__(read, write)


def note_read(item: object, name: str) -> None:
    """Count a read of a field that the record's class does not declare."""
    if (reads := _READS.get()) is not None:
        reads.add((type(item), name))


class watching:  # noqa: N801 - used as a function; a class costs less than a generator
    """Gather in `reads` the watched fields that are read meanwhile. None gathers nothing."""

    __slots__ = ("_outer", "_reads")

    def __init__(self, reads: Reads | None) -> None:
        self._reads = reads

    def __enter__(self) -> None:
        self._outer = _READS.set(self._reads)

    def __exit__(self, *_: object) -> None:
        _READS.reset(self._outer)

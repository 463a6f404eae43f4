"""Lists of names that stay readable however large the truss."""

from collections.abc import Sequence

from tirant.plugin import Message

_MOST_NAMES = 24


def some_of(names: Sequence[str]) -> Message:
    """The names, or the first few and a count of the others."""
    if len(names) <= _MOST_NAMES:
        return Message("{names}", names=list(names))
    first = list(names[:_MOST_NAMES])
    return Message("{ids} and {count} more", ids=first, count=len(names) - _MOST_NAMES)

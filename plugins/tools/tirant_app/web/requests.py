"""What the page sends, read with no trust in its shape."""

import json
from typing import TypeVar

from tirant import InputError
from tirant.analysis import KeyPath
from tirant.plugin import Message, refusal

T = TypeVar("T", str, int, bool)

_DEEPEST, _LONGEST_LIST = 12, 1000


class Asked:
    """One request. A value that is absent or of the wrong type is the empty one of its type."""

    def __init__(self, values: object) -> None:
        if not isinstance(values, dict):
            raise misunderstood()
        self._values = values

    @classmethod
    def parse(cls, body: bytes) -> "Asked":
        """From JSON."""
        try:
            return cls(json.loads(body))
        except (ValueError, RecursionError):
            raise misunderstood() from None

    def get(self, name: str, sort: type[T]) -> T:
        """One value."""
        value = self._values.get(name)
        return value if type(value) is sort else sort()

    @property
    def path(self) -> KeyPath:
        """The keys and the list positions that lead to a field."""
        steps = self._values.get("path")
        if not isinstance(steps, list) or not 0 < len(steps) <= _DEEPEST or type(steps[0]) is int:
            raise misunderstood()
        if not all(type(s) is str or (type(s) is int and 0 <= s < _LONGEST_LIST) for s in steps):
            raise misunderstood()
        return tuple(steps)


def misunderstood() -> InputError:
    """The error for a request that the page never makes."""
    return refusal(Message("The request is not understood."), Message("Reload the page."))

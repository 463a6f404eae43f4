"""Lets a public named tuple gain fields without breaking the programs that unpack it."""

from collections.abc import Callable, Iterator
from typing import Any, TypeVar

C = TypeVar("C", bound=type)


def unpacks_to(count: int) -> Callable[[C], C]:
    """The tuple unpacks to its first `count` fields. Later ones are read by name."""

    def first(self: tuple[Any, ...]) -> Iterator[Any]:
        return iter(self[:count])

    def whole(self: Any) -> tuple[Any, ...]:
        return tuple(self[:])

    def as_dict(self: Any) -> dict[str, Any]:
        return dict(zip(self._fields, whole(self), strict=True))

    def replace(self: Any, /, **changes: Any) -> Any:
        made = self._make(map(changes.pop, self._fields, whole(self)))
        if changes:
            raise TypeError(f"{type(self).__name__} has no field {', '.join(changes)}")
        return made

    def decorate(cls: C) -> C:
        # The last three would otherwise iterate, and lose the later fields.
        methods = {"__iter__": first, "__getnewargs__": whole, "_asdict": as_dict}
        for name, method in {**methods, "_replace": replace, "__replace__": replace}.items():
            setattr(cls, name, method)
        return cls

    return decorate

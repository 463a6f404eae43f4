"""Looks across many cases, for one member or for a column of them, without parting its rows."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any


def first_greatest(numbers: Sequence[float], key: Callable[[Any], Any]) -> tuple[Any, float]:
    """The position of the first number whose `key` is greatest, and that number."""
    like: Any = next((each for each in numbers if hasattr(each, "is_column")), None)
    if like is None or len(numbers) == 1:
        greatest = max(numbers, key=key) if like is None else like
        return numbers.index(greatest), greatest
    import numpy as np

    table = np.empty((len(numbers), len(like)))
    for row, each in enumerate(numbers):
        table[row] = each
    positions = key(table).argmax(axis=0)
    return positions.view(type(like)), table[positions, np.arange(len(like))].view(type(like))


def any_nonzero(numbers: Iterable[float]) -> Any:
    """Whether one of the numbers is not zero; of columns, in each row, unless it is so in all."""
    found: Any = False
    for number in numbers:
        if hasattr(number, "is_column"):
            found = found | (number != 0)
            if found.all():
                return True
        elif number:
            return True
    return found


class NameOfEach:
    """The name of the case that each row of a column has. Reading it parts the rows."""

    def __init__(self, names: Sequence[str], positions: Any) -> None:
        self.names, self.positions = names, positions

    def __str__(self) -> str:
        return self.names[int(self.positions)]

    def __bool__(self) -> bool:
        return all(self.names) or bool(str(self))

    def __eq__(self, other: object) -> bool:
        return str(self) == other

    def __hash__(self) -> int:
        return hash(str(self))

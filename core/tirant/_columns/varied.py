"""Names, grades and sizes that differ from row to row, without parting the rows.

`bar.material.E` is worked out once for each grade that is present. The answer is a plain value if
the grades agree, a column if it is a number, and otherwise is `Varied` in its turn.
"""

import operator
from collections.abc import Callable, Iterator, Sequence
from enum import Enum
from itertools import count, takewhile
from typing import Any

import numpy as np

from tirant._columns.columns import Array, Column, Split, column, factorise
from tirant._records.records import Record

_NUMBERS = {float: np.float64, int: np.int64, bool: np.bool_}


def varied(values: Sequence[Any], codes: Array) -> Any:
    """What stands for rows that each have `values[codes[row]]`."""
    if len(values) > len(codes):
        present, codes = np.unique(codes, return_inverse=True)
        return _merged([values[code] for code in present.tolist()], codes)
    present = np.flatnonzero(np.bincount(codes))
    if len(present) < len(values):
        ranks = np.zeros(present[-1] + 1, np.intp)
        ranks[present] = np.arange(len(present))
        values, codes = [values[code] for code in present.tolist()], ranks.take(codes)
    return _merged(values, codes)


def _merged(values: Sequence[Any], codes: Array) -> Any:
    """The same, where each of the values is that of some row."""
    first = values[0]
    cls = type(first)
    if len(set(map(type, values))) > 1:
        raise Split(factorise(list(map(type, values)))[0].take(codes))
    if cls in _NUMBERS or cls is str:
        if values.count(first) == len(values):
            return first
    elif all(value is first for value in values):
        return first
    if cls in _NUMBERS:
        return column(np.array(values, _NUMBERS[cls]).take(codes))
    # These are told apart by their identity, or have their fields watched.
    if isinstance(first, Enum | Record | type | float | int):
        raise Split(codes)
    return Varied(values, codes)


def _for_each(function: Callable[..., Any]) -> Any:
    def method(self: "Varied", *arguments: Any, **named: Any) -> Any:
        if any(type(each) in (Column, Varied) for each in (*arguments, *named.values())):
            return function(self.only_value(), *arguments, **named)
        return self.for_each(lambda value: function(value, *arguments, **named))

    return method


def _of_one_value(function: Callable[..., Any]) -> Any:
    return lambda self, *arguments: function(self.only_value(), *arguments)


class Varied:
    """Objects of one class, one for each row. A use that needs a single one splits the rows."""

    def __init__(self, values: Sequence[Any], codes: Array) -> None:
        self.__values = values
        self.__codes = codes

    @property  # type: ignore[misc]
    def __class__(self) -> type:
        """`isinstance` answers as it does for each row."""
        return type(self.__values[0])

    def for_each(self, function: Callable[[Any], Any]) -> Any:
        """What `function` gives for each row."""
        try:
            results = list(map(function, self.__values))
        except Exception:
            # A check may catch the error, which must then be that of all its rows.
            if not any(_succeeds(function, value) for value in self.__values):
                raise
            raise Split(self.__codes) from None
        return _merged(results, self.__codes)

    def only_value(self) -> Any:
        """The value that all the rows share."""
        first = self.__values[0]
        if type(first) is str:
            raise Split(factorise(self.__values)[0].take(self.__codes))
        if any(value != first or repr(value) != repr(first) for value in self.__values):
            raise Split(self.__codes)
        return first

    def __getattr__(self, name: str) -> Any:
        value = vars(self)[name] = self.for_each(operator.attrgetter(name))
        return value

    def __bool__(self) -> bool:
        return bool(self.for_each(bool))

    def __len__(self) -> int:
        return int(self.for_each(len))

    def __iter__(self) -> Iterator[Any]:
        """Lists of several lengths part the rows only if the loop gets to the end of one."""
        items = self.for_each(tuple)
        length = items.for_each(len) if type(items) is Varied else len(items)
        return (items[position] for position in takewhile(lambda n: n < length, count()))

    __call__ = _for_each(operator.call)
    __getitem__ = _for_each(operator.getitem)
    __contains__ = _for_each(operator.contains)
    __eq__ = _for_each(operator.eq)
    __ne__ = _for_each(operator.ne)
    __hash__ = _of_one_value(hash)
    __format__ = _of_one_value(format)
    __str__ = _of_one_value(str)
    __repr__ = _of_one_value(repr)


def _succeeds(function: Callable[[Any], Any], value: object) -> bool:
    try:
        function(value)
    except Exception:
        return False
    return True

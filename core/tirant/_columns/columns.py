"""Columns that ordinary checks can run on.

A check may write `if t <= 40:`. Where all the rows agree, a column gives that answer. Where they
do not, it raises `Split`, and the engine runs each part again by itself, or a run goes on with most
of them (`courses.py`). The result is then the one that each row would have had alone.
"""

import math
import operator
from collections.abc import Callable, Sequence
from contextvars import ContextVar
from typing import Any

import numpy as np

Array = np.ndarray[Any, np.dtype[Any]]

_PLAIN = (float, int)
_NARROW = 2**16


class Split(BaseException):
    """The rows disagree; `labels` gives the part of each. No `except Exception` may swallow it."""

    def __init__(self, labels: Array) -> None:
        self.labels = labels


def _part(condition: Array) -> bool:
    raise Split(condition)


AT_A_BRANCH: ContextVar[Callable[[Array], bool]] = ContextVar("at_a_branch", default=_part)
"""Answers an `if` on which the rows disagree."""


def _comparison(compare: Callable[[Any, Any], Any], plain: Callable[[Any, Any], Any]) -> Any:
    def method(self: "Column", other: Any) -> Any:
        if isinstance(other, _PLAIN) and self.dtype.kind != "b":
            # Most comparisons are with a limit that no row comes near: the extremes settle them.
            low, high = self._extremes or self.extremes
            if not math.isnan(low) and (answer := compare(low, other)) == compare(high, other):
                return bool(answer)
        return plain(self, other)

    return method


def _of_one_value(function: Callable[..., Any]) -> Any:
    return lambda self, *arguments: function(self.only(), *arguments)


class Column(np.ndarray[Any, Any]):
    """One number for each of many members: a float, or a count."""

    is_column = True
    _extremes: tuple[float, float] | None = None

    @property
    def extremes(self) -> tuple[float, float]:
        """The least and the greatest value; both are NaN if any value is."""
        if self._extremes is None:
            plain = self.view(np.ndarray)
            self._extremes = (plain.item(plain.argmin()), plain.item(plain.argmax()))
        return self._extremes

    @property
    def is_finite(self) -> bool:
        """Whether no value is infinite or NaN."""
        if self._extremes is not None:
            return math.isfinite(sum(self._extremes))
        return bool(np.count_nonzero(np.isfinite(self.view(np.ndarray))) == self.size)

    def only(self) -> float:
        """The value that all the rows share."""
        low, high = self.extremes
        if low != high:
            raise Split(np.unique(self.view(np.ndarray), return_inverse=True)[1])
        return low

    def __bool__(self) -> bool:
        plain = self.view(np.ndarray)
        count = np.count_nonzero(plain)
        if 0 < count < plain.size:
            return AT_A_BRANCH.get()(plain.astype(np.bool_, copy=False))
        return bool(count)

    def __abs__(self) -> Any:
        return self if self.extremes[0] >= 0 else np.abs(self)

    __lt__ = _comparison(operator.lt, np.less)
    __le__ = _comparison(operator.le, np.less_equal)
    __gt__ = _comparison(operator.gt, np.greater)
    __ge__ = _comparison(operator.ge, np.greater_equal)

    # `x += 1` must make a new column, as it makes a new float.
    __iadd__: Any = np.ndarray.__add__
    __isub__: Any = np.ndarray.__sub__
    __imul__: Any = np.ndarray.__mul__
    __itruediv__: Any = np.ndarray.__truediv__
    __ipow__: Any = np.ndarray.__pow__

    __float__ = _of_one_value(float)
    __int__ = _of_one_value(int)
    __index__ = _of_one_value(operator.index)
    __round__ = _of_one_value(round)
    __hash__ = _of_one_value(hash)
    __format__ = _of_one_value(format)
    __str__ = _of_one_value(str)


def column(values: Array) -> Any:
    """An array as a column, typed so that it may stand where a float does."""
    return values.view(Column)


def factorise(values: Sequence[Any]) -> tuple[Array, list[Any]]:
    """A code for each value, and the distinct values in the order of their codes."""
    codes = {value: code for code, value in enumerate(dict.fromkeys(values))}
    return np.fromiter(map(codes.__getitem__, values), np.int32, len(values)), list(codes)


def partition(rows: Array, keys: Sequence[Array]) -> list[Array]:
    """`rows` in groups that agree on every key. A key has a small whole number for each of them."""
    combined, span = _combined(keys)
    if combined is None:
        return [rows]
    if span == 2:
        second = combined.astype(bool)
        return [rows[~second], rows[second]]
    # NumPy sorts 16-bit keys in linear time.
    order = np.argsort(combined, kind="stable")
    return np.split(rows[order], np.flatnonzero(np.diff(combined[order])) + 1)


def classes(keys: Sequence[Array], count: int) -> tuple[Array, list[int]]:
    """A code for each row, shared by those that agree on every key, and the first of each code."""
    combined, span = _combined(keys)
    if combined is None:
        return np.zeros(count, np.uint8), [0]
    if span > _NARROW:
        _, firsts, codes = np.unique(combined, return_index=True, return_inverse=True)
        return codes, firsts.tolist()
    present = np.flatnonzero(np.bincount(combined))
    ranks = np.zeros(span, np.uint16)
    ranks[present] = np.arange(len(present))
    return ranks.take(combined), [int(np.argmax(combined == code)) for code in present.tolist()]


def _combined(keys: Sequence[Array]) -> tuple[Array | None, int]:
    """One key that parts rows as all these do, and a bound on it. None if they part nothing."""
    combined: Array | None = None
    span = 1
    for key in keys:
        low, high = int(key.min()), int(key.max())
        if low == high:
            continue
        if combined is not None and span * (high - low + 1) > 2**62:
            distinct, combined = np.unique(combined, return_inverse=True)
            span = len(distinct)
        span *= high - low + 1
        whole: Any = np.uint16 if span < _NARROW else np.int64
        digits = (key.astype(np.int64) - low if low else key).astype(whole)
        if combined is not None:
            digits += combined.astype(whole, copy=False) * whole(high - low + 1)
        combined = digits
    return combined, span


def pick(values: Array, rows: Array) -> Array:
    """The values at rising `rows`, without a copy where those follow each other."""
    span = span_of(rows)
    return values[span] if isinstance(span, slice) else values.take(span)


def span_of(rows: Array) -> Array | slice:
    """Rising rows as a slice, if they have no gap and no repeat."""
    first, last = int(rows[0]), int(rows[-1])
    is_span = last - first + 1 == len(rows) and (rows[1:] > rows[:-1]).all()
    return slice(first, last + 1) if is_span else rows

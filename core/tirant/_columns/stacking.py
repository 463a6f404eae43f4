"""Turns many like objects into one whose floats are columns."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import chain, islice, repeat
from operator import attrgetter, is_
from typing import Any, NamedTuple

import numpy as np

from tirant._columns.columns import Array, column, factorise
from tirant._columns.varied import varied
from tirant._records.readers import TEXT
from tirant._records.records import Record, fields_of


class Stack(NamedTuple):
    """Rows that agree on all the `keys` differ in numbers and labels alone; `at` merges them."""

    keys: list[Array]
    at: Callable[[Array], Any]

    def through(self, codes: Array) -> "Stack":
        """The stack of a longer list, whose item `i` is this one's item `codes[i]`."""
        return Stack(
            [key[codes] for key in self.keys],
            lambda rows: self.at(codes.take(rows).astype(np.intp)),
        )


def stack(items: Sequence[Any], *, is_label: bool = False) -> Stack:
    """Stack records, tuples, floats or anything else, to any depth."""
    first = items[0]
    if all(map(is_, items, repeat(first))):
        return Stack([], lambda rows: first)
    if len(set(map(type, items))) > 1:
        return _by_sort(items, list(map(type, items)), is_label)
    if isinstance(first, float):
        return _floats(np.array(items, dtype=np.float64))
    if isinstance(first, Record):
        return _records(items)
    if type(first) is tuple:
        return _tuples(items)
    if is_label and isinstance(first, str):
        return Stack([], lambda rows: varied(items, rows))
    try:
        codes, _ = factorise(items)
    except TypeError:
        codes, _ = factorise(list(map(repr, items)))
    return Stack([codes], lambda rows: items[rows[0]])


def _floats(values: Array) -> Stack:
    if values.min() == values.max():
        return Stack([], lambda rows: float(values[0]))
    return Stack([], lambda rows: column(values.take(rows)))


def _by_sort(items: Sequence[Any], sorts: list[Any], is_label: bool) -> Stack:
    codes, distinct = factorise(sorts)
    keys, parts = [codes], []
    position = np.empty(len(items), np.intp)
    for code in range(len(distinct)):
        rows = np.flatnonzero(codes == code)
        position[rows] = np.arange(len(rows))
        parts.append(stack([items[row] for row in rows.tolist()], is_label=is_label))
        for own in parts[-1].keys:
            keys.append(np.zeros(len(items), np.int32))
            keys[-1][rows] = own
    return Stack(keys, lambda rows: parts[codes[rows[0]]].at(position[rows]))


def _tuples(items: Sequence[tuple[Any, ...]]) -> Stack:
    lengths = list(map(len, items))
    if min(lengths) != max(lengths):
        return _by_sort(items, lengths, False)
    parts = list(map(stack, _transposed(items, lengths[0])))
    keys = [key for part in parts for key in part.keys]
    return Stack(keys, lambda rows: tuple(part.at(rows) for part in parts))


def _records(items: Sequence[Record]) -> Stack:
    by_identity = dict(zip(map(id, items), items, strict=True))
    if len(by_identity) < len(items) / 2:
        return stack(list(by_identity.values())).through(factorise(list(map(id, items)))[0])
    added = list(map(attrgetter("_added"), items))
    depths = list(map(attrgetter("_depths"), items))
    if len(set(added)) > 1 or len(set(depths)) > 1:
        return _by_sort(items, list(zip(added, depths, strict=True)), False)
    cls = type(items[0])
    specs = fields_of(cls).values()
    # A record holds its fields first, in the order in which they are declared.
    held = (islice(values.values(), len(specs)) for values in map(vars, items))
    parts = {
        spec.name: stack(values, is_label=spec.reader is TEXT)
        for spec, values in zip(specs, _transposed(held, len(specs)), strict=True)
    }
    if added[0]:
        parts |= {s.name: stack([vars(item)[s.name] for item in items]) for s in added[0]}
        parts["_added"] = Stack([], lambda rows: added[0])
    if depths[0]:
        parts["_depths"] = Stack([], lambda rows: depths[0])

    def at(rows: Array) -> Record:
        merged = cls.__new__(cls)
        vars(merged).update({name: part.at(rows) for name, part in parts.items()})
        return merged

    return Stack([key for part in parts.values() for key in part.keys], at)


def _transposed(rows: Iterable[Iterable[Any]], width: int) -> Iterator[list[Any]]:
    """As `zip(*rows)`, whose many iterators would keep the garbage collector busy."""
    flat = list(chain.from_iterable(rows))
    return (flat[position::width] for position in range(width))

"""The loads that an export gives to many members, as columns, and the names of their cases."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

import numpy as np
import polars as pl

from tirant.bulk import Array, column
from tirant.formats import InUnit
from tirant.plugin import FORCE, Combination, Effect, LoadCase
from tirant_exports.loading import Loading, as_cases

# These bound the memory of a run, which holds dozens of numbers for each row and each candidate.
_ROWS_AT_ONCE, _ROWS_SIZED_AT_ONCE = 2**20, 2**13


class LoadColumns:
    """Its rows are those of the table. Rows that agree on the `keys` can share a run.

    A member that has moments, or loads that add up, has every case, and shares a run with those
    that have the same cases at as many stations. Any other has the two extremes of each load.
    """

    def __init__(
        self, loading: Loading, ids: pl.Series, singled_out: Collection[str], *, are_sized: bool
    ) -> None:
        self._cases = cases = loading.cases
        members = loading.members.with_row_index("at")
        members = ids.to_frame("id").join(members, "id", how="left", maintain_order="left")
        at = members["at"].fill_null(0).to_numpy()
        self._starts = members["start"].fill_null(0).to_numpy()
        self._counts = members["count"].fill_null(0).to_numpy()
        is_apart = ids.is_in(list(singled_out)).to_numpy() | bool(loading.rows.resembled)
        self._is_plain = (self._counts > 0) & ~is_apart
        self._has_all = members["bent"].fill_null(False).to_numpy() | (not loading.are_extremes)
        self._signs = np.ones(len(ids))
        self._effects = {key: cases[key].to_numpy() for key in Effect._fields if key in cases}
        self._ranges = {key: both[:, at] for key, both in _ranges(loading)}
        # A force is absent, or the same in all its cases, or has two extremes.
        shapes = [np.isnan(high) + 2 * (high > low) for high, low in self._ranges.values()]
        self.keys: list[Array] = [self._is_plain, self._has_all, *shapes]
        if self._has_all.any():
            at_once = _ROWS_SIZED_AT_ONCE if are_sized else _ROWS_AT_ONCE
            batches = np.cumsum(self._counts) // at_once
            self.keys += [own * self._has_all for own in (_layouts(loading)[at], batches)]

    def of(self, rows: Array, *, is_reversed: bool) -> Mapping[str, Sequence[object]]:
        """The loads of rows that agree on the keys."""
        if not self._is_plain[rows[0]]:
            raise NotImplementedError("members with remarks are checked one by one")
        self._signs[rows] = sign = -1.0 if is_reversed else 1.0
        if self._has_all[rows[0]]:
            return self._every_case(rows, sign)
        loads = {}
        for key, both in self._ranges.items():
            high, low = both[:, rows]
            if not np.isnan(high[0]):
                forces = (high, low) if high[0] > low[0] else (high,)
                loads[key] = [InUnit(column(sign * force + 0.0), FORCE.unit) for force in forces]
        return loads

    def names(self, rows: Array, combination: Combination | None) -> Any:
        """The case that each row's combination is made of; None where its forces do not tell."""
        if combination is None:
            return ""
        terms = [(term.action, term.force) for term in combination.terms]
        case: Any = combination.case
        if not isinstance(case, str) or case or (self._has_all[rows[0]] and not terms):
            return case
        if combination.rule is None:
            terms = [(str(combination.state), combination.force)]
        index = self._index(rows)
        own = self._cases.select("key", "name")[index.ravel()]
        keys, names = (np.array(each.to_list(), object).reshape(index.shape) for each in own)
        forces = self._effects["N"].take(index) * self._signs[rows]
        parts = []
        for key, force in terms:
            if (is_own := keys == key).any():
                fits = is_own & (forces == force)
                # A kind that reverses its own forces would make one look like another.
                is_told = fits.any(axis=0) & ~(is_own & ~fits & (forces == -force)).any(axis=0)
                parts.append(names[fits.argmax(axis=0), range(len(rows))])
                parts[-1][~is_told] = None
        joined = (
            None if None in each else " + ".join(dict.fromkeys(filter(None, each)))
            for each in zip(*parts, strict=True)
        )
        return list(joined) or None

    def _index(self, rows: Array) -> Array:
        """Where each row's cases are: a line for each of their stations."""
        index: Array = self._starts[rows] + np.arange(self._counts[rows[0]])[:, None]
        return index

    def _every_case(self, rows: Array, sign: float) -> dict[str, list[LoadCase]]:
        index = self._index(rows)
        start, count = int(index[0, 0]), len(index)
        tables = {key: values.take(index) for key, values in self._effects.items()}
        tables["N"] = sign * tables["N"] + 0.0
        parts = (
            map(column, tables[key])
            if key == "N" or (key in tables and tables[key].any())
            else [0.0] * count
            for key in Effect._fields
        )
        return as_cases(self._cases.slice(start, count), map(Effect, *parts))


def _ranges(loading: Loading) -> Iterator[tuple[str, Array]]:
    """For each load, the greatest and the least force in each member that has only those."""
    is_taken = ~loading.members["bent"].gather(loading.cases["member"]) & loading.are_extremes
    members = loading.cases.filter(is_taken).group_by("key", "member")
    ends = members.agg(high=pl.max("N"), low=pl.min("N"))
    for (key,), own in ends.sort("key").group_by("key", maintain_order=True):
        both = np.full((2, len(loading.members)), np.nan)
        both[:, own["member"].to_numpy()] = own["high", "low"].to_numpy().T
        yield str(key), both


def _layouts(loading: Loading) -> Array:
    """A code for each member, the same for those whose rows make the same cases."""
    cases, members = loading.cases, loading.members
    starts, counts = members["start"].to_numpy(), members["count"].to_numpy()
    rank = np.arange(len(cases)) - np.repeat(starts, counts)
    opens = (cases["group"] != cases["group"].shift()).fill_null(True) | pl.Series(rank == 0)
    hashes = cases.select("part", "key", "name", opens=opens, rank=pl.Series(rank)).hash_rows()
    totals = np.concatenate([np.zeros(1, np.uint64), np.cumsum(hashes.to_numpy())])
    codes: Array = np.unique(totals[starts + counts] - totals[starts], return_inverse=True)[1]
    return codes

"""The loads that an export gives to many members, as columns, and the names of their cases."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import polars as pl

from tirant.bulk import Array, column
from tirant.formats import InUnit
from tirant.plugin import FORCE, Combination, Effect, LoadCase
from tirant_exports.loading import Loading, as_cases

# Bounds the memory of a run, which holds some dozens of numbers for each row of the export.
_ROWS_AT_ONCE = 2**20


class _Ends(NamedTuple):
    """For one load: the greatest force in each member then the least, and the case of each."""

    forces: Array
    names: Array


class LoadColumns:
    """Its rows are those of the table. Rows that agree on the `keys` can share a run.

    A member without moments has the two extremes of each load. One with moments has every case,
    and shares a run with those that have the same cases, at as many stations.
    """

    def __init__(self, loading: Loading, ids: pl.Series, singled_out: Collection[str]) -> None:
        self._cases = cases = loading.cases
        members = loading.members.with_row_index("at")
        members = ids.to_frame("id").join(members, "id", how="left", maintain_order="left")
        at = members["at"].fill_null(0).to_numpy()
        self._starts = members["start"].fill_null(0).to_numpy()
        self._counts = members["count"].fill_null(0).to_numpy()
        self._is_bent = members["bent"].fill_null(False).to_numpy()
        is_apart = ids.is_in(list(singled_out)).to_numpy() | bool(loading.rows.resembled)
        self._is_plain = (self._counts > 0) & ~is_apart & (self._is_bent | loading.are_extremes)
        self._signs = np.ones(len(ids))
        self._effects = {key: cases[key].to_numpy() for key in Effect._fields if key in cases}
        self._ends = {
            key: _Ends(forces[:, at], names[:, at]) for key, (forces, names) in _ends(loading)
        }
        # A force is absent, or the same in all its cases, or has two extremes.
        shapes = [np.isnan(high) + 2 * (high > low) for (high, low), _ in self._ends.values()]
        self.keys: list[Array] = [self._is_plain, self._is_bent, *shapes]
        if self._is_bent.any():
            batches = np.cumsum(self._counts) // (_ROWS_AT_ONCE + 1)
            self.keys += [own * self._is_bent for own in (_layouts(loading)[at], batches)]

    def of(self, rows: Array, *, is_reversed: bool) -> Mapping[str, Sequence[object]]:
        """The loads of rows that agree on the keys."""
        if not self._is_plain[rows[0]]:
            raise NotImplementedError("members with remarks are checked one by one")
        self._signs[rows] = sign = -1.0 if is_reversed else 1.0
        if self._is_bent[rows[0]]:
            return self._every_case(rows, sign)
        loads = {}
        for key, ends in self._ends.items():
            high, low = ends.forces[:, rows]
            if not np.isnan(high[0]):
                forces = (high, low) if high[0] > low[0] else (high,)
                loads[key] = [InUnit(column(sign * force + 0.0), FORCE.unit) for force in forces]
        return loads

    def names(self, rows: Array, combination: Combination | None) -> Any:
        """The case that each row's combination is made of; None where its forces do not tell."""
        if combination is None:
            return ""
        if self._is_bent[rows[0]]:
            case: Any = combination.case
            return None if isinstance(case, str) and not case and combination.terms else case
        terms = [(term.action, term.force) for term in combination.terms]
        if combination.rule is None:
            terms = [(str(combination.state), combination.force)]
        parts = [self._case_with(key, force, rows) for key, force in terms if key in self._ends]
        if not parts:
            return None
        return [
            None if None in own else " + ".join(dict.fromkeys(filter(None, own)))
            for own in zip(*parts, strict=True)
        ]

    def _case_with(self, key: str, force: Any, rows: Array) -> list[str | None]:
        (high, low), names = (each[:, rows] for each in self._ends[key])
        force = force * self._signs[rows]
        told = np.where(force == high, names[0], np.where(force == low, names[1], None))
        # A kind that reverses its own forces would make one look like the other.
        return list(np.where((high == -low) & (high != low), None, told))

    def _every_case(self, rows: Array, sign: float) -> dict[str, list[LoadCase]]:
        start, count = int(self._starts[rows[0]]), int(self._counts[rows[0]])
        index = self._starts[rows] + np.arange(count)[:, None]
        tables = {key: values.take(index) for key, values in self._effects.items()}
        tables["N"] = sign * tables["N"] + 0.0
        parts = (
            map(column, tables[key])
            if key == "N" or (key in tables and tables[key].any())
            else [0.0] * count
            for key in Effect._fields
        )
        return as_cases(self._cases.slice(start, count), map(Effect, *parts))


def _ends(loading: Loading) -> list[tuple[str, _Ends]]:
    """Of the members without moments. The forces of the others are NaN."""
    is_axial = ~loading.members["bent"].gather(loading.cases["member"])
    N, name = pl.col("N"), pl.col("name")
    ends = (
        loading.cases.filter(is_axial)
        .group_by("key", "member")
        .agg(high=N.max(), low=N.min(), first=name.get(N.arg_max()), last=name.get(N.arg_min()))
    )
    found = []
    for (key,), own in ends.sort("key").group_by("key", maintain_order=True):
        shape, members = (2, len(loading.members)), own["member"].to_numpy()
        forces, names = np.full(shape, np.nan), np.full(shape, "", object)
        forces[:, members] = own["high", "low"].to_numpy().T
        names[:, members] = [own[side].fill_null("").to_list() for side in ("first", "last")]
        found.append((str(key), _Ends(forces, names)))
    return found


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

"""Checks the members of a table under an export: as columns, where only their forces differ."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial

import numpy as np
import polars as pl

from tirant import MemberResult
from tirant.bulk import Array, BulkResults, BulkRun, Rows, Verdicts
from tirant.plugin import Combination, Message
from tirant_exports.forces import Entry, Joiner, loaded
from tirant_exports.load_columns import LoadColumns
from tirant_exports.loading import Loading
from tirant_tables import Table


class _Results(BulkResults):
    def __init__(
        self,
        verdicts: Verdicts,
        ids: pl.Series,
        result: Callable[[int], MemberResult],
        cases: Array,
    ) -> None:
        super().__init__(verdicts, ids.to_list, result)
        self._cases = cases

    def cases(self) -> Iterable[str | None]:
        """A member whose run could not tell its case is checked again."""
        return [self[row].case if c is None else c or None for row, c in enumerate(self._cases)]


class _Run:
    """Like a session, it checks rows. It keeps each one's governing case: empty if it has none."""

    def __init__(self, ids: pl.Series, loads: LoadColumns, joiner: Joiner) -> None:
        self.options, self.prepare = joiner.options, joiner.prepare
        self.cases = np.full(len(ids), None, object)
        self._joiner = joiner
        self._rows = dict(zip(ids.to_list(), range(len(ids)), strict=True))
        self._loads = loads

    def check(self, entry: Entry) -> MemberResult:
        result = self._joiner.check(entry)
        self.cases[self._rows[entry.id]] = result.case or ""
        return result

    def loaded(self, blocks: Iterable[Rows]) -> Iterator[Rows]:
        """The table's rows, with their forces."""
        start = 0
        for rows in blocks:
            yield rows._replace(
                keys=[*rows.keys, *(key[start : start + rows.size] for key in self._loads.keys)],
                merged=partial(self._merged, rows, start),
                governed=partial(self._governed, start),
            )
            start += rows.size

    def _merged(self, rows: Rows, start: int, group: Array) -> Entry:
        entry = rows.merged(group)
        loads = self._loads.of(group + start, is_reversed=self._joiner.is_reversed(entry))
        return loaded(entry, loads, lambda: Message("{parts}", parts=[]))

    def _governed(self, start: int, group: Array, combination: Combination | None) -> None:
        self.cases[group + start] = self._loads.names(group + start, combination)


def check_table(table: Table, ids: pl.Series, loading: Loading, joiner: Joiner) -> BulkResults:
    """The result of each member of the table."""
    size = table.sizer()
    loads = LoadColumns(loading, ids, joiner.singled_out(), are_sized=size is not None)
    own = _Run(ids, loads, joiner)
    if size:
        verdicts, sized, _ = size(own, own.loaded(table.rows()), len(ids))
        return _Results(verdicts, ids, sized, own.cases)
    run = BulkRun(own, len(ids))
    for rows in own.loaded(table.rows()):
        run.add(rows)
    return _Results(run.finish(), ids, lambda row: joiner.check(table.draft(row)), own.cases)

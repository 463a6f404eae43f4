"""Checks the members of a table under an export: as columns, where only their forces differ."""

from collections.abc import Callable, Iterable
from functools import partial

import numpy as np
import polars as pl

from tirant import MemberResult
from tirant.bulk import Array, BulkResults, BulkRun, Rows, Verdicts, column
from tirant.formats import InUnit
from tirant.plugin import FORCE, Message
from tirant_exports.exports import STATES
from tirant_exports.forces import Entry, Joiner, loaded
from tirant_exports.loading import Loading
from tirant_tables import Table


class _Results(BulkResults):
    def __init__(
        self,
        verdicts: Verdicts,
        ids: pl.Series,
        result: Callable[[int], MemberResult],
        loading: Loading,
        at: Array,
    ) -> None:
        super().__init__(verdicts, ids.to_list, result)
        self._loading = loading
        self._at = at

    def cases(self) -> Iterable[str | None]:
        """Most are told by the force that governs. The other members are checked again."""
        demands = pl.DataFrame({"member": self._at, "size": self.verdicts.demand}).with_row_index()
        cases = self._loading.cases.filter(pl.col("key").is_in(STATES)).select(
            pl.col("member").cast(pl.Int64), "name", size=pl.col("N").abs()
        )
        is_axial = ~self._loading.members["bent"].to_numpy()[self._at]
        told = demands.filter(is_axial).join(cases, ["member", "size"]).unique("index", keep="none")
        names = dict(told["index", "name"].iter_rows())
        return [names[r] or None if r in names else self[r].case for r in range(len(self))]


def check_table(table: Table, ids: pl.Series, loading: Loading, joiner: Joiner) -> BulkResults:
    """The result of each member of the table."""
    members = loading.members.with_row_index("at")
    members = ids.to_frame("id").join(members, "id", how="left", maintain_order="left")
    is_plain = ~pl.col("bent") & (pl.col("count") > 0) & ~pl.col("id").is_in(joiner.singled_out())
    plain = members.select(is_plain.fill_null(False)).to_series().to_numpy()
    plain = plain & (loading.are_extremes and not loading.rows.resembled)
    at = members["at"].cast(pl.Int64).fill_null(-1).to_numpy()
    ranges = {key: np.array(ends)[:, at] for key, ends in loading.ranges().items()}
    run = BulkRun(joiner, len(ids))
    start = 0
    for rows in table.rows():
        span = slice(start, start + rows.size)
        own = {key: ends[:, span] for key, ends in ranges.items()}
        # A force is absent, or the same in all its cases, or has two extremes.
        shapes = [np.isnan(high) + 2 * (high > low) for high, low in own.values()]
        merged = partial(_merged, rows, plain[span], own, joiner)
        run.add(Rows(rows.size, [*rows.keys, plain[span], *shapes], merged, rows.single))
        start += rows.size
    return _Results(run.finish(), ids, lambda row: joiner.check(table.draft(row)), loading, at)


def _merged(
    rows: Rows, plain: Array, ranges: dict[str, Array], joiner: Joiner, group: Array
) -> Entry:
    if not plain[group[0]]:
        raise NotImplementedError("members with moments or remarks are checked one by one")
    entry = rows.merged(group)
    sign = -1.0 if joiner.is_reversed(entry) else 1.0
    loads = {}
    for key, ends in ranges.items():
        high, low = ends[:, group]
        if not np.isnan(high[0]):
            forces = (high, low) if high[0] > low[0] else (high,)
            loads[key] = [InUnit(column(sign * force + 0.0), FORCE.unit) for force in forces]
    return loaded(entry, loads, lambda: Message("{parts}", parts=[]))

"""Checks the members of a table in a file."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property, partial
from itertools import accumulate
from typing import TYPE_CHECKING, Any

from tirant import MemberResult
from tirant.analysis import Draft, Problems, Session
from tirant.bulk import MOST_FAULTS, BulkResults, Replay, Rows, SharedRun, Verdicts
from tirant.plugin import TEXT, InputError, Message, Problem
from tirant_tables.blocks import Block
from tirant_tables.cases import worst_case
from tirant_tables.cells import as_text
from tirant_tables.headings import Headings, is_ignored
from tirant_tables.renaming import Renamed
from tirant_tables.sources import MemberTable, member_sheets

if TYPE_CHECKING:
    import polars as pl

    from tirant_tables.labels import Labels

_Checked = tuple[Verdicts, Callable[[int], MemberResult], Replay]


class Table:
    """All the rows of a file."""

    def __init__(self, session: Session, source: MemberTable) -> None:
        self._session = session
        self._blocks = list(_blocks(session, source))
        self._starts = [0, *accumulate(map(len, self._blocks))]
        for block in (each for each in self._blocks if "id" not in each.labels):
            cause = Message("The column id cannot be ignored.")
            raise block.origin.error(cause, Message("Keep it."))

    def ids(self) -> "pl.Series":
        """The id of each row, where each is a member by itself. Repeats join the problems."""
        self._refuse_repeats(["id"])
        return self._labels.frame["id"]

    def rows(self) -> Iterator[Rows]:
        """All the rows, a block at a time, to check as columns."""
        return (block.rows() for block in self._blocks)

    def sizer(self) -> Callable[[Any, Any, int], Any] | None:
        """If a row may have a `find`, what answers it for all the rows: `Search.run_rows`."""
        searches = self._session.engine.searches
        return searches["find"].run_rows if "find" in searches and self._may_be_sized() else None

    def check(self) -> Sequence[MemberResult]:
        """Each member once: under its worst case, if it has a row for each of several."""
        if ids := self._listed_ids():
            verdicts, result, replay = self._check_rows()
            return BulkResults(verdicts, partial(list, ids), result, replay)
        labels = self._labels
        self._refuse_repeats(["id", "case"] if labels.has_cases else ["id"])
        if not labels.has_cases:
            return labels.results(*self._check_rows())
        if self._may_be_sized():
            return self._check_members(labels.members())
        checked = self._check_rows()
        apart = self._check_members(labels.entangled(self._session))
        return labels.worst_cases(*checked, apart)

    def draft(self, row: int) -> Draft:
        """The member in one row."""
        block, own_row = self._locate(row)
        return block.single(own_row)

    @cached_property
    def _labels(self) -> "Labels":
        from tirant_tables.labels import Labels

        return Labels(self._blocks)

    def _listed_ids(self) -> list[str] | None:
        """The ids, if they came without polars and each row is a member by itself."""
        if any("case" in b.labels or not isinstance(b.labels["id"], list) for b in self._blocks):
            return None
        ids = [as_text(id) or "" for block in self._blocks for id in block.labels["id"]]
        return ids if all(ids) and len(set(ids)) == len(ids) else None

    def _check_rows(self) -> _Checked:
        has_notes = any(block.has("note") for block in self._blocks)
        replay = Replay(self._session, self.rows, note=self._note if has_notes else None)
        if size := self.sizer():
            verdicts, sized, blocks = size(self._session, self.rows(), self._starts[-1])
            return verdicts, sized, replay._replace(blocks=blocks)
        run = SharedRun(self._session, self._starts[-1])
        for rows_of_block in self.rows():
            run.add(rows_of_block)
        return run.finish(), self._result, replay

    def _check_members(self, members: Iterable[Mapping[str | None, int]]) -> list[MemberResult]:
        """Members whose rows go together: what `find` chooses must pass them all."""
        results = []
        for rows in members:
            with self._session.problems.gathering():
                located = {case: self._locate(row) for case, row in rows.items()}
                results.append(worst_case(self._session, located))
        return results

    def _may_be_sized(self) -> bool:
        return any(block.has("find") for block in self._blocks) or bool(self.draft(0).get("find"))

    def _locate(self, row: int) -> tuple[Block, int]:
        position = bisect_right(self._starts, row) - 1
        return self._blocks[position], row - self._starts[position]

    def _note(self, row: int) -> str:
        return TEXT.read(self.draft(row).get("note") or "", self._session.scope)

    def _result(self, row: int) -> MemberResult:
        block, own_row = self._locate(row)
        result = self._session.check(block.single(own_row))
        result.case = block.label("case", own_row)
        return result

    def _refuse_repeats(self, keys: list[str]) -> None:
        for rows, cause, remedy in self._labels.faults(keys):
            for block, row in map(self._locate, rows.head(MOST_FAULTS)):
                place = block.place(row, ("id",))
                problem = Problem("id", cause, remedy, block.label("id", row), place)
                self._session.problems.append(problem)


def _blocks(session: Session, source: MemberTable) -> Iterator[Block]:
    headings = Renamed(session, source.columns) if source.columns else Headings(session)
    ignored = source.ignored(session)

    @cache
    def is_numeric(header: str) -> bool:
        try:
            return (
                not is_ignored(header, ignored) and headings.heading(header).dimension is not None
            )
        except InputError:
            return False

    problems = Problems()
    total = 0
    for sheet in member_sheets(session, source, is_numeric):
        with problems.gathering():
            unread = (
                headings.unread(sheet, ignored, session.warnings)
                if isinstance(headings, Renamed)
                else []
            )
            yield Block(session, sheet, headings, [*ignored, *unread])
        total += len(sheet.row_numbers)
        if session.options.progress:
            session.options.progress(0, total)
    problems.raise_any()
    if not total:
        cause = Message("The table has no member.")
        raise sheet.origin.error(cause, Message("Add a row for each one, under the header."))

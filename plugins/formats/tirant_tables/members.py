"""Checks the members of a table in a file."""

from bisect import bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import Any

import numpy as np
import polars as pl

from tirant import MemberResult
from tirant.analysis import Draft, Problems, Session
from tirant.bulk import MOST_FAULTS, Array, BulkResults, Replay, Rows, SharedRun, Verdicts
from tirant.plugin import TEXT, InputError, Message, Problem
from tirant_tables.blocks import Block
from tirant_tables.cases import tally, worst_case
from tirant_tables.headings import Headings, is_ignored
from tirant_tables.polars_series import labels_of
from tirant_tables.renaming import Renamed
from tirant_tables.sources import MemberTable


class TableResults(BulkResults):
    """One result a member. `labels` holds the id and the governing case of each."""

    def __init__(
        self,
        verdicts: Verdicts,
        labels: pl.DataFrame,
        result: Callable[[int], MemberResult],
        replay: Replay,
    ) -> None:
        super().__init__(verdicts, labels["id"].to_list, result, replay)
        self.labels = labels

    def cases(self) -> Iterable[str | None]:
        return self.labels["case"]


class Table:
    """All the rows of a file."""

    def __init__(self, session: Session, source: MemberTable) -> None:
        self._session = session
        self._blocks = list(_blocks(session, source))
        self._starts = [0, *accumulate(map(len, self._blocks))]
        self._labels = self._read_labels()

    def ids(self) -> pl.Series:
        """The id of each row, where each is a member by itself. Repeats join the problems."""
        self._refuse_repeats(["id"])
        return self._labels["id"]

    def rows(self) -> Iterator[Rows]:
        """All the rows, a block at a time, to check as columns."""
        return (block.rows() for block in self._blocks)

    def sizer(self) -> Callable[[Any, Any, int], Any] | None:
        """If a row may have a `find`, what answers it for all the rows: `Search.run_rows`."""
        searches = self._session.engine.searches
        return searches["find"].run_rows if "find" in searches and self._may_be_sized() else None

    def check(self) -> Sequence[MemberResult]:
        """Each member once: under its worst case, if it has a row for each of several."""
        has_cases = self._labels["case"].null_count() < len(self._labels)
        self._refuse_repeats(["id", "case"] if has_cases else ["id"])
        if has_cases and self._may_be_sized():
            return self._check_member_by_member(self._labels["id"])
        if size := self.sizer():
            verdicts, sized, blocks = size(self._session, self.rows(), len(self._labels))
            replay = self._replay(None)._replace(blocks=blocks)
            return TableResults(verdicts, self._labels, sized, replay)
        run = SharedRun(self._session, len(self._labels))
        for rows_of_block in self.rows():
            run.add(rows_of_block)
        verdicts = run.finish()
        if not has_cases:
            return TableResults(verdicts, self._labels, self._result, self._replay(None))
        rows = self._worst_cases(verdicts)
        labels, verdicts = self._labels[rows], verdicts.taken(rows)
        apart = {r.id: r for r in self._check_member_by_member(self._with_load_cases())}
        positions = labels["id"].is_in(list(apart)).arg_true().to_list()
        together = {position: apart[labels["id"][position]] for position in positions}
        for position, own in together.items():
            verdicts.put(position, own)
        if together:
            cases = labels["case"].scatter(positions, [r.case for r in together.values()])
            labels = labels.with_columns(cases)

        def result(row: int) -> MemberResult:
            return together[row] if row in together else self._result(int(rows[row]))

        single = rows.astype(np.int64)
        single[positions] = -1
        return TableResults(verdicts, labels, result, self._replay(single))

    def _replay(self, rows: Array | None) -> Replay:
        def note(row: int) -> str:
            return TEXT.read(self.draft(row).get("note") or "", self._session.scope)

        has_notes = any(block.has("note") for block in self._blocks)
        return Replay(self._session, self.rows, rows, note if has_notes else None)

    def _with_load_cases(self) -> pl.Series:
        """The ids whose rows may be load cases, which cannot be checked one by one."""
        tallies = (tally(self._session, block) for block in self._blocks)
        frames = [pl.DataFrame({"count": count, "G": permanent}) for count, permanent in tallies]
        rows = pl.concat(frames).with_columns(self._labels["id"]).filter(pl.col("count") > 0)
        is_one_a_row = (pl.col("count").max() == 1) & (pl.col("count").sum() > 1)
        members = rows.group_by("id").agg(apart=is_one_a_row | (pl.col("G").n_unique() > 1))
        return members.filter("apart")["id"]

    def _may_be_sized(self) -> bool:
        return any(block.has("find") for block in self._blocks) or bool(self.draft(0).get("find"))

    def _check_member_by_member(self, ids: pl.Series) -> list[MemberResult]:
        """Members whose rows go together: what `find` chooses must pass them all."""
        chosen = self._labels.with_row_index().join(
            ids.to_frame(), "id", "semi", maintain_order="left"
        )
        members = chosen.group_by("id", maintain_order=True).agg(pl.all())
        results = []
        for _, rows, cases in members.iter_rows():
            with self._session.problems.gathering():
                located = dict(zip(cases, map(self._locate, rows), strict=True))
                results.append(worst_case(self._session, located))
        return results

    def draft(self, row: int) -> Draft:
        """The member in one row."""
        block, own_row = self._locate(row)
        return block.single(own_row)

    def _locate(self, row: int) -> tuple[Block, int]:
        position = bisect_right(self._starts, row) - 1
        return self._blocks[position], row - self._starts[position]

    def _result(self, row: int) -> MemberResult:
        result = self._session.check(self.draft(row))
        result.case = self._labels["case"][row]
        return result

    def _read_labels(self) -> pl.DataFrame:
        frames = [pl.DataFrame(schema={"id": pl.String, "case": pl.String})]
        for block in self._blocks:
            if "id" not in block.labels:
                raise block.origin.error(
                    Message("The column id cannot be ignored."), Message("Keep it.")
                )
            labels = {key: labels_of(v) for key, v in block.labels.items() if key != "note"}
            block.labels |= labels
            frame = pl.DataFrame(labels)
            frames.append(
                frame if "case" in labels else frame.with_columns(case=pl.lit(None, pl.String))
            )
        return pl.concat([frame.select("id", "case") for frame in frames], rechunk=False)

    def _refuse_repeats(self, keys: list[str]) -> None:
        labels = self._labels
        self._fault_each(
            labels["id"].is_null(), Message("The id is missing."), Message("Give each row one.")
        )
        # Sorting hashes takes far less time and memory than a set of ten million ids.
        hashes = np.sort(labels.select(keys).hash_rows().to_numpy())
        if (hashes[1:] == hashes[:-1]).any():
            repeated = labels.select(
                ~pl.struct(keys).is_first_distinct() & pl.col("id").is_not_null()
            )
            remedy = Message("Rename one, or give each of its rows its own case.")
            self._fault_each(repeated.to_series(), Message("Two members have this id."), remedy)

    def _fault_each(self, faulty: pl.Series, cause: Message, remedy: Message) -> None:
        for row in faulty.arg_true().head(MOST_FAULTS):
            block, own_row = self._locate(row)
            place = block.place(own_row, ("id",))
            self._session.problems.append(
                Problem("id", cause, remedy, block.label("id", own_row), place)
            )

    def _worst_cases(self, verdicts: Verdicts) -> Array:
        ranked = self._labels.with_row_index().with_columns(severity=verdicts.severity())
        worst = pl.col("index").get(pl.col("severity").arg_max())
        return ranked.group_by("id", maintain_order=True).agg(worst)["index"].to_numpy()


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
    for sheet in source.sheets(session, [(source.columns or {}).get("id", "id")], is_numeric):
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

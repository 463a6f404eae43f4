"""Checks the members of a table in a file."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import accumulate
from typing import TYPE_CHECKING, cast

from tirant import MemberResult
from tirant.analysis import Draft, Problems, Session
from tirant.bulk import MOST_FAULTS, Array, BulkResults, BulkRun, Verdicts
from tirant.plugin import InputError, Message, Problem
from tirant_tables.blocks import Block
from tirant_tables.headings import Headings, is_ignored
from tirant_tables.series import labels_of
from tirant_tables.sources import MemberTable

if TYPE_CHECKING:
    import polars as pl


class TableResults(BulkResults):
    """One result a member. `labels` holds the id and the governing case of each."""

    labels: "pl.DataFrame"


class Table:
    """All the rows of a file."""

    def __init__(self, session: Session, source: MemberTable) -> None:
        self._session = session
        self._blocks = list(_blocks(session, source))
        self._starts = [0, *accumulate(map(len, self._blocks))]
        self._labels = self._read_labels()

    def drafts(self) -> list[Draft]:
        """Each row as a member by itself."""
        self._refuse_repeats(["id"])
        return [block.single(row) for block in self._blocks for row in range(len(block))]

    def check(self) -> TableResults:
        """Each member once: under its worst case, if it has a row for each of several."""
        self._refuse_repeats(
            ["id", "case"] if self._labels["case"].null_count() < len(self._labels) else ["id"]
        )
        run = BulkRun(self._session, len(self._labels))
        for block in self._blocks:
            run.add(block.rows())
        verdicts = run.finish()
        rows = self._worst_cases(verdicts)
        labels = self._labels if rows is None else self._labels[rows]
        results = TableResults(
            verdicts if rows is None else verdicts.taken(rows),
            labels["id"].to_list,
            lambda row: self._result(row if rows is None else int(rows[row])),
        )
        results.labels = labels
        return results

    def _locate(self, row: int) -> tuple[Block, int]:
        position = bisect_right(self._starts, row) - 1
        return self._blocks[position], row - self._starts[position]

    def _result(self, row: int) -> MemberResult:
        block, own_row = self._locate(row)
        result = self._session.check(block.single(own_row))
        result.case = block.label("case", own_row)
        return result

    def _read_labels(self) -> "pl.DataFrame":
        import polars as pl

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
        import polars as pl

        labels = self._labels
        self._fault_each(
            labels["id"].is_null(), Message("The id is missing."), Message("Give each row one.")
        )
        if labels.select(keys).hash_rows().n_unique() < len(labels):
            repeated = labels.select(
                ~pl.struct(keys).is_first_distinct() & pl.col("id").is_not_null()
            )
            remedy = Message("Rename one, or give each of its rows its own case.")
            self._fault_each(repeated.to_series(), Message("Two members have this id."), remedy)

    def _fault_each(self, faulty: "pl.Series", cause: Message, remedy: Message) -> None:
        for row in faulty.arg_true().head(MOST_FAULTS):
            block, own_row = self._locate(row)
            place = block.place(own_row, ("id",))
            self._session.problems.append(
                Problem("id", cause, remedy, block.label("id", own_row), place)
            )

    def _worst_cases(self, verdicts: Verdicts) -> Array | None:
        import polars as pl

        if self._labels["case"].null_count() == len(self._labels):
            return None
        ranked = self._labels.with_row_index().with_columns(severity=verdicts.severity())
        worst = pl.col("index").get(pl.col("severity").arg_max())
        return ranked.group_by("id", maintain_order=True).agg(worst)["index"].to_numpy()


def _blocks(session: Session, source: MemberTable) -> Iterator[Block]:
    headings = Headings(session.engine)
    ignored = (
        *source.ignore_columns,
        *cast(Sequence[str], session.options.reading.get("ignore_columns", ())),
    )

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
    for sheet in source.sheets(session, "id", is_numeric):
        with problems.gathering():
            yield Block(session, sheet, headings, ignored)
        total += len(sheet.row_numbers)
        if session.options.progress:
            session.options.progress(0, total)
    problems.raise_any()

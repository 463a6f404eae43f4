"""The ids and the cases of a table, in polars: for a long one, or one that has more to sort out."""

from collections.abc import Callable, Iterable, Iterator, Sequence

import numpy as np
import polars as pl

from tirant import MemberResult
from tirant.analysis import Session
from tirant.bulk import Array, BulkResults, Replay, Verdicts
from tirant.plugin import Message
from tirant_tables.blocks import Block
from tirant_tables.cases import tally
from tirant_tables.gaps import describing_keys
from tirant_tables.polars_series import labels_of

Member = dict[str | None, int]
"""The row of each of a member's cases."""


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


class Labels:
    """`frame` has the id and the case of each row of the blocks."""

    def __init__(self, blocks: Sequence[Block]) -> None:
        self._blocks = blocks
        frames = [pl.DataFrame(schema={"id": pl.String, "case": pl.String})]
        for block in blocks:
            labels = {key: labels_of(v) for key, v in block.labels.items() if key != "note"}
            block.labels |= labels
            frame = pl.DataFrame(labels)
            frames.append(
                frame if "case" in labels else frame.with_columns(case=pl.lit(None, pl.String))
            )
        self.frame = pl.concat([frame.select("id", "case") for frame in frames], rechunk=False)

    @property
    def has_cases(self) -> bool:
        """Whether a row names its case."""
        return self.frame["case"].null_count() < len(self.frame)

    def faults(self, keys: list[str]) -> Iterator[tuple[pl.Series, Message, Message]]:
        """The rows without an id, then those that repeat the `keys` of another; and what to say."""
        frame = self.frame
        missing = frame["id"].is_null().arg_true()
        yield missing, Message("The id is missing."), Message("Give each row one.")
        # Sorting hashes takes far less time and memory than a set of ten million ids.
        hashes = np.sort(frame.select(keys).hash_rows().to_numpy())
        if (hashes[1:] == hashes[:-1]).any():
            is_repeat = ~pl.struct(keys).is_first_distinct() & pl.col("id").is_not_null()
            repeats = frame.select(is_repeat).to_series().arg_true()
            remedy = Message("Rename one, or give each of its rows its own case.")
            yield repeats, Message("Two members have this id."), remedy

    def members(self, ids: pl.Series | None = None) -> Iterator[Member]:
        """All the members, or those that have one of `ids`, in order."""
        wanted = (self.frame["id"] if ids is None else ids).to_frame()
        chosen = self.frame.with_row_index().join(wanted, "id", "semi", maintain_order="left")
        members = chosen.group_by("id", maintain_order=True).agg(pl.all())
        return (dict(zip(cases, rows, strict=True)) for _, rows, cases in members.iter_rows())

    def entangled(self, session: Session) -> Iterator[Member]:
        """The members whose rows cannot be checked one by one."""
        keys = describing_keys(session)
        paths = {path for block in self._blocks for path in block.paths if path[0] in keys}
        ids = [self._with_load_cases(session), *map(self._with_gaps, (("loads",), *paths))]
        return self.members(pl.concat(ids))

    def _with_gaps(self, path: tuple[str, ...]) -> pl.Series:
        gives = np.concatenate([block.gives(*path) for block in self._blocks])
        if gives.all() or not gives.any():
            return self.frame["id"].clear()
        members = self.frame.with_columns(gives=gives).group_by("id").agg(pl.n_unique("gives"))
        return members.filter(pl.col("gives") > 1)["id"]

    def _with_load_cases(self, session: Session) -> pl.Series:
        tallies = (tally(session, block) for block in self._blocks)
        frames = [pl.DataFrame({"count": count, "G": permanent}) for count, permanent in tallies]
        rows = pl.concat(frames).with_columns(self.frame["id"]).filter(pl.col("count") > 0)
        is_one_a_row = (pl.col("count").max() == 1) & (pl.col("count").sum() > 1)
        members = rows.group_by("id").agg(apart=is_one_a_row | (pl.col("G").n_unique() > 1))
        return members.filter("apart")["id"]

    def results(
        self, verdicts: Verdicts, result: Callable[[int], MemberResult], replay: Replay
    ) -> TableResults:
        """Those of a table in which each row is a member."""
        return TableResults(verdicts, self.frame, result, replay)

    def worst_cases(
        self,
        verdicts: Verdicts,
        result: Callable[[int], MemberResult],
        replay: Replay,
        apart: Sequence[MemberResult],
    ) -> TableResults:
        """The worst row of each member, or else the result that it was given `apart`."""
        rows = self._worst_rows(verdicts)
        labels, verdicts = self.frame[rows], verdicts.taken(rows)
        by_id = {own.id: own for own in apart}
        positions = labels["id"].is_in(list(by_id)).arg_true().to_list()
        together = {position: by_id[labels["id"][position]] for position in positions}
        for position, own in together.items():
            verdicts.put(position, own)
        if together:
            cases = labels["case"].scatter(positions, [own.case for own in together.values()])
            labels = labels.with_columns(cases)

        def of_member(position: int) -> MemberResult:
            return together[position] if position in together else result(int(rows[position]))

        single = rows.astype(np.int64)
        single[positions] = -1
        return TableResults(verdicts, labels, of_member, replay._replace(rows=single))

    def _worst_rows(self, verdicts: Verdicts) -> Array:
        ranked = self.frame.with_row_index().with_columns(severity=verdicts.severity())
        worst = pl.col("index").get(pl.col("severity").arg_max())
        return ranked.group_by("id", maintain_order=True).agg(worst)["index"].to_numpy()

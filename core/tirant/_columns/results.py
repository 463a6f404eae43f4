"""The verdicts on many members, held as arrays."""

import math
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import repeat
from typing import Any

import numpy as np

from tirant._columns.columns import Array
from tirant._columns.replay import Replay, replayed
from tirant._reports.entries import Entry, Headline
from tirant._reports.report import SEVERITY, Results
from tirant._text.dimensions import Value
from tirant._verification.results import MemberResult
from tirant._verification.working import Comparison

# Each row holds a hundred numbers or so until it is listed.
_REPLAYED_AT_ONCE = 2**16
# Past this, listing every id takes longer than checking the few that are printed.
_MOST_IDS_LISTED = 2**17


class Verdicts:
    """For each row: three numbers, and the code of a sample that shares all the rest.

    A sample is the full result of one row with the same status, governing check, combination,
    failures, reasons and warnings. A number that a row does not have is NaN.
    """

    def __init__(self, count: int) -> None:
        self.codes: Array = np.full(count, -1, np.int32)
        self.utilisation: Array = np.empty(count)
        self.demand: Array = np.empty(count)
        self.resistance: Array = np.empty(count)
        self.samples: list[MemberResult] = []
        self._code_by_likeness: dict[Hashable, int] = {}

    @classmethod
    def of(cls, results: Sequence[MemberResult]) -> "Verdicts":
        """The same view of results that were checked one by one."""
        verdicts = cls(len(results))
        for row, result in enumerate(results):
            verdicts.put(row, result)
        return verdicts

    def code_of(self, result: MemberResult) -> int:
        """The code of the sample that is like `result`, which becomes one if there is none."""
        governing, detail = result.governing_check, result.detail
        combination = governing and governing.combination and str(governing.combination.label())
        unit = governing and governing.comparison and governing.comparison.left.unit
        likeness = (
            *(result.kind, result.ruleset, result.status, result.governing, combination, unit),
            *(result.found, result.failed, result.reasons, result.warnings, detail.not_checked),
            *(result.out_of_scope, result.rules.exclusions, result.rules.display),
        )
        code = self._code_by_likeness.setdefault(likeness, len(self.samples))
        if code == len(self.samples):
            self.samples.append(result)
        return code

    def put(self, row: int, result: MemberResult) -> None:
        """Record the result of one row."""
        self.codes[row] = self.code_of(result)
        governing = result.governing_check
        comparison = governing.comparison if governing else None
        self.utilisation[row] = np.nan if result.utilisation is None else result.utilisation
        self.demand[row] = comparison.left if comparison else np.nan
        self.resistance[row] = comparison.right if comparison else np.nan

    def taken(self, rows: Array | slice) -> "Verdicts":
        """The verdicts on some of the rows."""
        some = Verdicts(0)
        for name in ("codes", "utilisation", "demand", "resistance"):
            setattr(some, name, getattr(self, name)[rows])
        some.samples = self.samples
        return some

    def severity(self) -> Array:
        """A number that ranks the rows: by verdict, then by utilisation."""
        ranks = np.array([2.0 * SEVERITY[sample.status] for sample in self.samples])
        severity: Array = np.fmax(self.utilisation, 0.0)
        severity /= 1 + severity
        severity += ranks.take(self.codes)
        return severity


class BulkResults(Results):
    """Results that are worked out in full only when one is asked for."""

    def __init__(
        self,
        verdicts: Verdicts,
        ids: Callable[[], Sequence[str]],
        result: Callable[[int], MemberResult],
        replay: Replay | None = None,
    ) -> None:
        self._replay = replay
        self.verdicts = verdicts
        self._ids = ids
        self._result = result

    def __len__(self) -> int:
        return len(self.verdicts.codes)

    def __getitem__(self, row: Any) -> Any:
        chosen = range(len(self))[row]
        return list(map(self._result, chosen)) if isinstance(row, slice) else self._result(chosen)

    def __iter__(self) -> Iterator[MemberResult]:
        return map(self._result, range(len(self)))

    def ids(self) -> Sequence[str]:
        return self._ids()

    def cases(self) -> Iterable[str | None]:
        """The governing case of each member."""
        return repeat(None, len(self))

    def outlines(self) -> Iterator[tuple[str, str | None, float | None, MemberResult]]:
        """The id, the case and the utilisation of each member, and a sample for the rest."""
        samples = map(self.verdicts.samples.__getitem__, self.verdicts.codes.tolist())
        ratios = (None if math.isnan(x) else x for x in self.verdicts.utilisation.tolist())
        return zip(self.ids(), self.cases(), ratios, samples, strict=True)

    def entries(self, positions: Sequence[int]) -> Iterator[Entry]:
        if self._replay is None:
            yield from super().entries(positions)
            return
        session, blocks, behind, note = self._replay
        ids, cases, every = self.ids(), list(self.cases()), list(blocks())
        for start in range(0, len(positions), _REPLAYED_AT_ONCE):
            some = np.array(positions[start : start + _REPLAYED_AT_ONCE])
            rows = some if behind is None else behind[some]
            found = replayed(session, every, rows)
            for position, row in zip(some.tolist(), rows.tolist(), strict=True):
                sample = self.verdicts.samples[self.verdicts.codes[position]]
                figures = found.pop(row)() if row in found else None
                if figures is None or not figures.fit(sample, self.verdicts.utilisation[position]):
                    yield Entry.of(self._result(position))
                    continue
                own = ids[position], note(row) if note else sample.member.note, cases[position]
                yield Entry(*own, figures.utilisation, *figures, sample)

    def samples(self) -> list[tuple[MemberResult, int]]:
        counts = np.bincount(self.verdicts.codes, minlength=len(self.verdicts.samples)).tolist()
        return [pair for pair in zip(self.verdicts.samples, counts, strict=True) if pair[1]]

    def worst(self, count: int) -> list[MemberResult]:
        return list(map(self._result, self._worst_rows(count)))

    def headlines(self, count: int) -> list[Headline]:
        if self._replay is None or len(self) > _MOST_IDS_LISTED:
            return super().headlines(count)
        ids, cases = self.ids(), list(self.cases())
        return [self._headline(row, ids[row], cases[row]) for row in self._worst_rows(count)]

    def _headline(self, row: int, id: str, case: str | None) -> Headline:
        verdicts = self.verdicts
        line = Headline.of(verdicts.samples[verdicts.codes[row]])
        if line.comparison is None:
            return Headline.of(self._result(row))
        left, relation, right, rated = line.comparison
        left = Value(verdicts.demand[row], left.symbol, left.dimension)
        right = Value(verdicts.resistance[row], right.symbol, right.dimension)
        comparison = Comparison(left, relation, right, rated)
        return Headline(id, case, float(verdicts.utilisation[row]), comparison, line.sample)

    def _worst_rows(self, count: int) -> list[int]:
        severity = -self.verdicts.severity()
        rows = np.argpartition(severity, count)[:count] if count < len(self) else range(len(self))
        return sorted(map(int, rows), key=lambda row: (severity[row], row))

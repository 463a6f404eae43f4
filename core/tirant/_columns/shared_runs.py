"""Checks a very large table on two cores."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tirant._columns.columns import Array
from tirant._columns.forks import can_fork, in_a_fork
from tirant._columns.runs import BulkRun, Rows

# With fewer rows in a group, most of the time goes in what both halves would repeat.
_FEWEST_TO_HALVE = 2**15
_FEWEST_TO_LEND = 2**17
_NUMBERS = ("utilisation", "demand", "resistance")


class _Sample(NamedTuple):
    """A row that has a code, and the likenesses that stand for that code, as text."""

    row: int
    likenesses: list[str]


class _Lent(NamedTuple):
    codes: Array
    numbers: list[Array]
    samples: dict[int, _Sample]


class SharedRun(BulkRun):
    """A run that lends half of each large group to a copy of the process, if `may_fork` is set.

    The rows must be built without polars, whose workers a copy lacks. Whatever the copy does not
    finish cleanly is checked here, so that faults are reported as in any run.
    """

    def _check_groups(self, rows: Rows, groups: Sequence[Array], start: int) -> None:
        halves = [len(g) // 2 if len(g) >= _FEWEST_TO_HALVE else len(g) for g in groups]
        own = [group[:half] for group, half in zip(groups, halves, strict=True)]
        lent = [g[half:] for g, half in zip(groups, halves, strict=True) if half < len(g)]
        is_worthwhile = sum(map(len, lent)) >= _FEWEST_TO_LEND and not self._problems
        if not (is_worthwhile and self._session.options.may_fork and can_fork()):
            super()._check_groups(rows, groups, start)
            return
        places = np.concatenate(lent) + start
        with in_a_fork(lambda: self._as_the_copy(rows, lent, start, places)) as result:
            super()._check_groups(rows, own, start)
            answer = result()
        if answer is None:
            super()._check_groups(rows, lent, start)
        else:
            self._adopt(answer, rows, places)

    def _as_the_copy(
        self, rows: Rows, groups: Sequence[Array], start: int, places: Array
    ) -> _Lent | None:
        self._progress = None
        super()._check_groups(rows, groups, start)
        if self._problems:
            return None
        codes = self.verdicts.codes[places]
        row_of = np.full(len(self.verdicts.samples), -1)
        row_of[codes] = places - start
        samples = {code: _Sample(row, []) for code, row in enumerate(row_of.tolist()) if row >= 0}
        for likeness, code in self._codes.items():
            if code in samples:
                samples[code].likenesses.append(repr(likeness))
        return _Lent(codes, [getattr(self.verdicts, name)[places] for name in _NUMBERS], samples)

    def _adopt(self, lent: _Lent, rows: Rows, places: Array) -> None:
        """Samples cannot be sent: each is one that is known here, or is checked again."""
        known = {repr(likeness): code for likeness, code in self._codes.items()}
        own_codes = np.zeros(max(lent.samples) + 1, np.int32)
        for code, (row, likenesses) in lent.samples.items():
            own = next((known[each] for each in likenesses if each in known), None)
            if own is None:
                own = self.verdicts.code_of(self._session.check(rows.single(row)))
            own_codes[code] = own
        self.verdicts.codes[places] = own_codes.take(lent.codes)
        for name, numbers in zip(_NUMBERS, lent.numbers, strict=True):
            getattr(self.verdicts, name)[places] = numbers
        self._count(len(places))

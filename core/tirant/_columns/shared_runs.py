"""Checks a large or a varied table on two cores."""

from collections.abc import Sequence
from contextlib import suppress
from typing import NamedTuple

import numpy as np

from tirant._columns.columns import Array
from tirant._columns.forks import can_fork, in_a_fork
from tirant._columns.runs import BulkRun, Rows
from tirant._text.errors import InputError
from tirant._verification.verdicts import spare_assumptions

# With fewer rows in a group, most of the time goes in what both halves would repeat.
_FEWEST_TO_HALVE = 2**15
_FEWEST_TO_LEND = 2**17
# A group this long takes a few runs, and two such groups repay the making of a copy.
_FEWEST_IN_A_GROUP, _FEWEST_GROUPS = 16, 4
_NUMBERS = ("utilisation", "demand", "resistance")


class _Sample(NamedTuple):
    """The row that was checked for a code, if one was, and the likenesses of that code, as text."""

    row: int | None
    harmless: list[str]
    likenesses: list[str]


class _Lent(NamedTuple):
    codes: Array
    numbers: list[Array]
    samples: dict[int, _Sample]


class SharedRun(BulkRun):
    """A run that lends about half of its work to a copy of the process, if `may_fork` is set.

    The rows must be built without polars, whose workers a copy lacks. Whatever the copy does not
    finish cleanly is checked here, so that faults are reported as in any run.
    """

    def _check_groups(self, rows: Rows, groups: Sequence[Array], start: int) -> None:
        own, lent = _shares(groups)
        if not (lent and not self._problems and self._session.options.may_fork and can_fork()):
            super()._check_groups(rows, groups, start)
            return
        places = np.concatenate(lent) + start
        with in_a_fork(lambda: self._as_the_copy(rows, lent, start, places)) as result:
            super()._check_groups(rows, own, start)
            answer = result()
        if answer is None:
            super()._check_groups(rows, lent, start)
            return
        for group in lent:
            # The session keeps count of the rulesets, the overrides and the defaults in use.
            with suppress(InputError):
                self._session.prepare(rows.single(int(group[0])))
        self._adopt(answer, rows, places)

    def _as_the_copy(
        self, rows: Rows, groups: Sequence[Array], start: int, places: Array
    ) -> _Lent | None:
        self._progress, self._sampled = None, {}
        super()._check_groups(rows, groups, start)
        if self._problems:
            return None
        codes = self.verdicts.codes[places]
        used = np.flatnonzero(np.bincount(codes)).tolist()
        samples = {code: _Sample(None, [], []) for code in used}
        samples |= {c: _Sample(*own, []) for c, own in self._sampled.items() if c in samples}
        for likeness, code in self._codes.items():
            if code in samples:
                samples[code].likenesses.append(repr(likeness))
        return _Lent(codes, [getattr(self.verdicts, name)[places] for name in _NUMBERS], samples)

    def _adopt(self, lent: _Lent, rows: Rows, places: Array) -> None:
        """Samples cannot be sent: each is one that is known here, or is checked again."""
        known = {repr(likeness): code for likeness, code in self._codes.items()}
        own_codes = np.zeros(max(lent.samples) + 1, np.int32)
        for code, (row, harmless, likenesses) in lent.samples.items():
            own = next((known[each] for each in likenesses if each in known), None)
            if own is None:
                assert row is not None, "a code that the copy did not sample was known before"
                sample = self._session.check(rows.single(row))
                spare_assumptions(sample, harmless)
                own = self.verdicts.code_of(sample)
            own_codes[code] = own
        self.verdicts.codes[places] = own_codes.take(lent.codes)
        for name, numbers in zip(_NUMBERS, lent.numbers, strict=True):
            getattr(self.verdicts, name)[places] = numbers
        self._count(len(places))


def _shares(groups: Sequence[Array]) -> tuple[Sequence[Array], Sequence[Array]]:
    """The rows to keep and those to lend: half of each large group, or else the later groups."""
    halves = [len(g) // 2 if len(g) >= _FEWEST_TO_HALVE else len(g) for g in groups]
    lent = [g[half:] for g, half in zip(groups, halves, strict=True) if half < len(g)]
    if sum(map(len, lent)) >= _FEWEST_TO_LEND:
        return [group[:half] for group, half in zip(groups, halves, strict=True)], lent
    long = [place for place, group in enumerate(groups) if len(group) >= _FEWEST_IN_A_GROUP]
    middle = long[len(long) // 2] if len(long) >= _FEWEST_GROUPS else len(groups)
    return groups[:middle], groups[middle:]

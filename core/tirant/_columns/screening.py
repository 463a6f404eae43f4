"""Finds, for many members at once, the first of their alternatives that the checks let through.

It only rules alternatives out. The one that is left must still be checked in full.
"""

from collections.abc import Hashable
from contextlib import suppress
from typing import Any

import numpy as np

from tirant._columns.calculation import ColumnCalculation
from tirant._columns.columns import Array, Split, classes, partition
from tirant._columns.runs import Checker, Rows
from tirant._text.errors import InputError
from tirant._verification.findings import Finding
from tirant._verification.results import Status
from tirant._verification.running import run_checks

_FEWEST_FOR_COLUMNS = 3
# A member seldom needs more of its next alternatives than these. The others wait.
_REACH = 48
_RULED_OUT, _LET_THROUGH = -1, -2


def screen(session: Checker, rows: Rows, count: int) -> Array:
    """For each member, the rank of its first alternative that may pass; -1 if none does.

    The rows are the `count` alternatives of the first member, best first, then those of the next.
    """
    return _Screen(session, rows, count).run()


class _Screen:
    """`_states` has the fate of each row or, until that is known, the number of its group."""

    def __init__(self, session: Checker, rows: Rows, count: int) -> None:
        self._session, self._rows, self._count = session, rows, count
        self._states = np.zeros(rows.size, np.intp)
        self._groups: list[Array] = []
        self._confirmed: set[Hashable] = set()
        self._wait(partition(np.arange(rows.size), rows.keys))

    def run(self) -> Array:
        table = self._states.reshape(-1, self._count)
        while True:
            ranks = (table != _RULED_OUT).argmax(axis=1)
            states = table[np.arange(len(table)), ranks]
            if (states < 0).all():
                return np.where(states == _LET_THROUGH, ranks, -1)
            # A group that is no member's next try may never be needed.
            number = int(np.bincount(states[states >= 0]).argmax())
            group = self._groups[number]
            members, own = np.divmod(group, self._count)
            group = group[(self._states[group] == number) & (own < ranks[members] + _REACH)]
            if len(group) < _FEWEST_FOR_COLUMNS or not self._as_columns(group):
                for member in np.flatnonzero(states == number).tolist():
                    self._alone(member * self._count + int(ranks[member]))

    def _wait(self, groups: list[Array]) -> None:
        for group in groups:
            self._states[group] = len(self._groups)
            self._groups.append(group)

    def _alone(self, row: int) -> None:
        self._states[row] = _RULED_OUT
        with suppress(InputError):
            if self._session.check(self._rows.single(row)).ok:
                self._let_through(np.array([row]))

    def _let_through(self, rows: Array) -> None:
        """The alternatives that come after these no longer matter."""
        self._states[rows] = _LET_THROUGH
        members = np.unique(rows // self._count)
        table = self._states.reshape(-1, self._count)
        is_later = np.logical_or.accumulate(table[members] == _LET_THROUGH, axis=1)
        table[members] = np.where(is_later, _LET_THROUGH, table[members])

    def _as_columns(self, group: Array) -> bool:
        calc, labels = None, None
        try:
            with np.errstate(all="raise", under="ignore"):
                member, kind, ruleset = self._session.prepare(self._rows.merged(group))
                calc = ColumnCalculation(member, ruleset)
                run_checks(calc, kind)
        except Split as split:
            labels = split.labels
        except Exception as error:
            if isinstance(error, InputError) and self._refuses_alone(int(group[0]), error):
                self._states[group] = _RULED_OUT
                return True
            labels, firsts = classes([key[group] for key in self._rows.finer], len(group))
            if len(firsts) < 2:
                return False
        is_left = np.ones(len(group), np.bool_)
        # What was found before the rows parted holds for them all, and nothing takes it back.
        for finding in calc.findings if calc else ():
            is_out: Any = is_left & np.asarray(finding.comparison is None or finding.is_failure)
            if is_out.any() and not self._fails_alone(group, int(is_out.argmax()), finding):
                return False
            is_left &= ~is_out
        self._states[group[~is_left]] = _RULED_OUT
        if labels is None:
            self._let_through(group[is_left])
        elif is_left.any():
            self._wait(partition(group[is_left], [labels[is_left]]))
        return True

    def _fails_alone(self, group: Array, place: int, finding: Finding) -> bool:
        """A check that treats a column unlike a float is caught here, on its first failure."""
        if finding.id in self._confirmed:
            return True
        try:
            checks = self._session.check(self._rows.single(int(group[place]))).checks
        except InputError:
            return True
        own = next((check for check in checks if check.id == finding.id), None)
        if own is None or own.status is Status.PASS:
            return False
        if finding.comparison:
            left, right = (
                np.broadcast_to(side, len(group))[place]
                for side in (finding.comparison.left, finding.comparison.right)
            )
            is_rated = finding.comparison.rated and right > 0
            if is_rated and (own.utilisation or 0.0) < (1 - 1e-9) * left / right:
                return False
        self._confirmed.add(finding.id)
        return True

    def _refuses_alone(self, row: int, error: InputError) -> bool:
        """Whether the refusal is of the rows' values, and not of their being columns."""
        if (faults := _faults(error)) not in self._confirmed:
            try:
                self._session.check(self._rows.single(row))
            except InputError as own:
                self._confirmed.add(_faults(own))
        return faults in self._confirmed


def _faults(error: InputError) -> Hashable:
    return tuple((p.path, getattr(p.cause, "template", p.cause)) for p in error.problems)

"""Checks many rows: in groups, as columns, wherever that gives what each row would get alone."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import cache, partial
from typing import Any, NamedTuple, Protocol

import numpy as np

from tirant._columns.calculation import parting_early
from tirant._columns.columns import Array, Split, classes, partition, span_of
from tirant._columns.governing import governing_combinations
from tirant._columns.outcomes import ColumnOutcome, check_columns
from tirant._columns.replay import Replay
from tirant._columns.results import BulkResults, Verdicts
from tirant._columns.stacking import stack
from tirant._loading.combinations import Combination
from tirant._loading.loads import LimitState
from tirant._members.drafts import SEARCH_KEYS, Draft
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._reports.report import Results
from tirant._rulesets.ruleset import Ruleset
from tirant._text.errors import InputError, Problem, Problems
from tirant._text.messages import Message
from tirant._verification.results import Detail, MemberResult
from tirant._verification.verdicts import spare_assumptions

_FEWEST_FOR_COLUMNS = 6
# Columns of this length stay in the processor's cache.
_ROWS_AT_ONCE = 2**16
MOST_FAULTS = 200


class Checker(Protocol):
    """What a run on columns needs of a `Session`."""

    @property
    def options(self) -> Any: ...
    def prepare(self, entry: Draft | Member) -> tuple[Member, Kind, Ruleset]: ...
    def check(self, entry: Draft | Member) -> MemberResult: ...


class Rows(NamedTuple):
    """Members to check. `merged` gives one member, with columns, for rows that agree on `keys`.

    Rows that cannot be checked so are tried again in groups that agree on the `finer` keys too.
    `governed` is told the combination that governs the rows that were checked as columns.
    """

    size: int
    keys: Sequence[Array]
    merged: Callable[[Array], Draft | Member]
    single: Callable[[int], Draft | Member]
    finer: Sequence[Array] = ()
    governed: Callable[[Array, Combination | None], None] | None = None


class _Unfinished(Split):
    """The rows labelled 0 are checked, and the others were left at some branch."""


class BulkRun:
    """Fills in `verdicts`, one set of rows after another."""

    def __init__(self, session: Checker, count: int) -> None:
        self.verdicts = Verdicts(count)
        self._session = session
        self._problems = Problems()
        self._codes: dict[Hashable, int] = {}
        # For each code, the row that was checked alone, and its harmless assumptions.
        self._sampled: dict[int, tuple[int, list[str]]] = {}
        self._late: dict[Ruleset, set[LimitState]] = {}
        self._progress = session.options.progress
        self._done = 0

    def add(self, rows: Rows) -> None:
        """Check the next rows. Raises `InputError` once there are too many faults to go on."""
        if rows.size > _ROWS_AT_ONCE:
            _keep_freed_memory()
        if rows.size:
            self._check_groups(rows, partition(np.arange(rows.size), rows.keys), self._done)

    def finish(self) -> Verdicts:
        """The verdicts, if no row was refused."""
        if (self.verdicts.codes < 0).any():
            raise self._refusal()
        return self.verdicts

    def _check_groups(self, rows: Rows, groups: Sequence[Array], start: int) -> None:
        waiting = list(reversed(groups))
        while waiting:
            group = waiting.pop()
            # Like parts of its pieces are joined again, so that a rare case takes one run.
            parts: dict[Hashable, list[Array]] = {}
            for piece in np.array_split(group, math.ceil(len(group) / _ROWS_AT_ONCE)):
                try:
                    self._check(rows, piece, start)
                except Split as split:
                    found = partition(piece, [split.labels])
                    if is_unfinished := isinstance(split, _Unfinished):
                        self._count(len(found.pop(0)))
                    for rank, part in enumerate(found):
                        parts.setdefault((is_unfinished, rank), []).append(part)
            waiting += map(np.concatenate, reversed(parts.values()))

    def _check(self, rows: Rows, group: Array, start: int) -> None:
        if len(group) < _FEWEST_FOR_COLUMNS or not self._as_columns(rows, group, start):
            self._one_by_one(rows, group, start)
        self._count(len(group))

    def _count(self, done: int) -> None:
        self._done += done
        if self._progress:
            self._progress(self._done, len(self.verdicts.codes))

    def _one_by_one(self, rows: Rows, group: Array, start: int) -> None:
        for row in group.tolist():
            try:
                self.verdicts.put(start + row, self._session.check(rows.single(row)))
                self._sampled.setdefault(int(self.verdicts.codes[start + row]), (row, []))
            except InputError as error:
                if not error.problems:
                    # The row was stopped by a fault of the whole job, which is already recorded.
                    raise self._refusal() from None
                self._problems += error.problems
                if len(self._problems) >= MOST_FAULTS:
                    cause = Message("Checking stopped after {count} faults.", count=MOST_FAULTS)
                    stop = Problem("", cause, Message("Mend them and run again."), place="")
                    self._problems.append(stop)
                    raise self._refusal() from None

    def _refusal(self) -> InputError:
        return InputError(*dict.fromkeys(self._problems))

    def _as_columns(self, rows: Rows, group: Array, start: int) -> bool:
        session = self._session
        try:
            with np.errstate(all="raise", under="ignore"):
                entry = rows.merged(group)
                if isinstance(entry, Draft) and any(map(entry.get, SEARCH_KEYS)):
                    return False
                member, kind, ruleset = session.prepare(entry)
                with parting_early(member, ruleset, self._late.setdefault(ruleset, set())):
                    outcome = check_columns(
                        member, kind, ruleset, len(group), strict=session.options.strict
                    )
            codes = self._codes_for(outcome, rows, group)
        except Exception:
            if len((labelled := classes([key[group] for key in rows.finer], len(group)))[1]) > 1:
                raise Split(labelled[0]) from None
            # Whatever stopped the columns, each row alone gets its own result or its own error.
            return False
        self._keep(outcome, codes, group + start if start else group)
        if rows.governed:
            for own, combination in governing_combinations(outcome):
                rows.governed(group[own], combination)
        if outcome.left is not None:
            raise _Unfinished(outcome.left)
        return True

    def _keep(self, outcome: ColumnOutcome, codes: Array, places: Array) -> None:
        """Rows that the run left get no code, and their numbers are written again later."""
        where = span_of(places)
        self.verdicts.codes[where] = codes
        self.verdicts.utilisation[where] = outcome.utilisation
        self.verdicts.demand[where] = outcome.demand
        self.verdicts.resistance[where] = outcome.resistance

    def _codes_for(self, outcome: ColumnOutcome, rows: Rows, group: Array) -> Array:
        """One row of each new likeness, and one at least of each run, is checked alone."""

        @cache
        def sample(row: int) -> MemberResult:
            result = self._session.check(rows.single(int(group[row])))
            _require_agreement(result, np.broadcast_to(outcome.utilisation, len(group))[row])
            spare_assumptions(result, outcome.harmless(row))
            return result

        variants = [
            (variant, row, outcome.likenesses[variant])
            for variant, row in enumerate(outcome.firsts)
            if outcome.left is None or not outcome.left[row]
        ]
        new = (row for _, row, likeness in variants if (None, likeness) not in self._codes)
        seen = sample(next(new, variants[0][1])).reasons
        # A slip in a check is seen only in a row alone: a run that has one keeps its samples apart.
        is_plain = outcome.reasons.issuperset(seen)
        codes = np.full(len(outcome.firsts), -1, np.int32)
        for variant, row, likeness in variants:
            key = (None if is_plain else seen, likeness)
            if key not in self._codes:
                if is_plain and not outcome.reasons.issuperset(sample(row).reasons):
                    raise ArithmeticError("a row has a reason that its column lacks")
                self._codes[key] = self.verdicts.code_of(sample(row))
                self._sampled.setdefault(self._codes[key], (int(group[row]), outcome.harmless(row)))
            codes[variant] = self._codes[key]
        return codes.take(outcome.variants)


def check_members(session: Checker, members: Sequence[Member]) -> Results:
    """The results of many typed members."""
    stacked = stack(members)
    run = BulkRun(session, len(members))
    rows = Rows(len(members), stacked.keys, stacked.at, members.__getitem__)
    run.add(rows)
    verdicts = run.finish()

    def result(row: int) -> MemberResult:
        member, sample = members[row], verdicts.samples[int(verdicts.codes[row])]
        utilisation = None if sample.utilisation is None else float(verdicts.utilisation[row])
        return sample.for_member(member, utilisation, partial(_detail, session, member))

    replay = Replay(session, lambda: [rows], note=lambda row: members[row].note)
    return BulkResults(verdicts, lambda: [member.id for member in members], result, replay)


def _keep_freed_memory() -> None:
    """glibc keeps twice the largest block that was freed, up to this size, and gives back the rest.

    Without this, each run would fetch the pages of all its columns from the system again.
    """
    np.empty(31 * 2**20, np.uint8)


def _detail(session: Checker, member: Member) -> Detail:
    return session.check(member).detail


def _require_agreement(sample: MemberResult, utilisation: float) -> None:
    """A check that treats a column unlike a float is caught here, and then runs on rows."""
    if sample.utilisation is None:
        agree = math.isnan(utilisation)
    else:
        agree = math.isclose(sample.utilisation, utilisation, rel_tol=1e-9, abs_tol=1e-12)
    if not agree:
        raise ArithmeticError(f"{sample.id} differs between its row and its column")

"""Runs checked rows again as columns, this time to keep every check and value of each row.

One row of each run is also checked alone. It lends its units, and the run is used only if it gives
that row the same figures. Whatever is left out here is checked row by row.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from tirant._columns.calculation import ColumnCalculation, EitherExtreme
from tirant._columns.columns import Array, Split, classes, partition
from tirant._loading.combinations import Combination, Term
from tirant._members.drafts import SEARCH_KEYS, Draft
from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import FORCE, Value
from tirant._verification.calculation import Calculation
from tirant._verification.envelopes import Envelope
from tirant._verification.findings import Finding
from tirant._verification.results import CheckResult, MemberResult, Status
from tirant._verification.running import run_checks
from tirant._verification.verdicts import check_results, reported_forces
from tirant._verification.working import Comparison

# A run costs about as much as checking this many rows alone.
_FEWEST = 5


class Figures(NamedTuple):
    """The checks and the values of one row, and the parameters behind them."""

    checks: tuple[CheckResult, ...]
    values: Mapping[str, Value]
    settings: tuple[Setting, ...]

    @property
    def utilisation(self) -> float | None:
        """The highest of the checks."""
        return max((c.utilisation for c in self.checks if c.utilisation is not None), default=None)

    def fit(self, sample: MemberResult, utilisation: float) -> bool:
        """Whether they bear out the verdict that the row was given."""
        failed = tuple(check.id for check in self.checks if check.status is Status.FAIL)
        if failed != sample.failed or (own := self.utilisation) is None:
            return False
        is_open = sample.ok and any(check.status is not Status.PASS for check in self.checks)
        return not is_open and math.isclose(own, utilisation, rel_tol=1e-9, abs_tol=1e-12)


class Replay(NamedTuple):
    """How to get back to the rows behind some results.

    `blocks` gives the `Rows` that were checked, end to end. `rows` has the row of each result, or
    a negative number if it has no single one; without it they are the same. `note` gives a row's
    own note, if rows may have one.
    """

    session: Any
    blocks: Callable[[], Iterable[Any]]
    rows: Array | None = None
    note: Callable[[int], str] | None = None


def replayed(
    session: Any, blocks: Iterable[Any], chosen: Array
) -> dict[int, Callable[[], Figures]]:
    """For as many of the `chosen` rows as columns serve, a function that gives their figures."""
    found: dict[int, Callable[[], Figures]] = {}
    start = 0
    for rows in blocks:
        own = np.sort(chosen[(chosen >= start) & (chosen < start + rows.size)]) - start
        waiting = partition(own, [key[own] for key in rows.keys]) if len(own) else []
        while waiting:
            group = waiting.pop()
            try:
                if len(group) >= _FEWEST and (run := _run(session, rows, group)):
                    getters = (partial(run.figures, place) for place in range(len(group)))
                    found.update(zip((group + start).tolist(), getters, strict=True))
            except Split as split:
                waiting += partition(group, [split.labels])
        start += rows.size
    return found


def _run(session: Any, rows: Any, group: Array) -> "_Run | None":
    try:
        with np.errstate(all="raise", under="ignore"):
            entry = rows.merged(group)
            if isinstance(entry, Draft) and any(map(entry.get, SEARCH_KEYS)):
                return None
            member, kind, ruleset = session.prepare(entry)
            columns = ColumnCalculation(member, ruleset)
            run_checks(columns, kind)
            # A reason that is worded with a number parts the rows here.
            reasons = [str(finding.reason) for finding in columns.findings]
            first = rows.single(int(group[0]))
            alone = Calculation(session.prepare(first)[0], ruleset)
            run_checks(alone, kind)
            if reasons != [str(finding.reason) for finding in alone.findings]:
                return None
            run = _Run(columns, alone, len(group))
        last = session.check(rows.single(int(group[-1])))
    except Exception:
        labels, firsts = classes([key[group] for key in rows.finer], len(group))
        if len(firsts) > 1:
            raise Split(labels) from None
        return None
    return run if _agree(run.figures(len(group) - 1), last) else None


class _Run:
    """The numbers of a run as a table, and the place in it of each part of a result."""

    def __init__(self, columns: ColumnCalculation, alone: Calculation, count: int) -> None:
        self._settings = tuple(columns.settings.values())
        if any(isinstance(setting.value, np.ndarray) for setting in self._settings):
            raise ArithmeticError("a parameter differs from row to row")
        if columns.values.keys() != alone.values.keys() or alone.loads.analysed:
            raise ArithmeticError("a row has values that its column lacks")
        self._numbers: list[Any] = []
        self._combinations: dict[int, Callable[[list[float]], Combination]] = {}
        self._values = [
            (symbol, self._place(columns.values[symbol]), value.dimension)
            for symbol, value in alone.values.items()
        ]
        pairs = zip(columns.findings, alone.findings, strict=True)
        self._findings = [self._finding(*pair) for pair in pairs]
        self._envelopes = [
            (state, each.symbol, self._combination(each.greatest), self._combination(each.least))
            for state, each in columns.envelopes.items()
        ]
        self._table = np.empty((count, len(self._numbers)))
        for place, numbers in enumerate(self._numbers):
            self._table[:, place] = numbers
        self._numbers.clear()

    def figures(self, position: int) -> Figures:
        """Those of one row. They are judged by the code that judges a member alone."""
        row = self._table[position].tolist()
        combinations = {key: made(row) for key, made in self._combinations.items()}
        checks = check_results([made(row, combinations) for made in self._findings])
        values = {symbol: Value(row[place], symbol, unit) for symbol, place, unit in self._values}
        envelopes = {
            state: Envelope(symbol, combinations[greatest], combinations[least])
            for state, symbol, greatest, least in self._envelopes
        }
        for symbol, force in reported_forces(envelopes, checks):
            values[symbol] = Value(force, symbol, FORCE)
        return Figures(checks, values, self._settings)

    def _place(self, numbers: Any) -> int:
        self._numbers.append(numbers)
        return len(self._numbers) - 1

    def _combination(self, given: Any) -> int:
        """The key under which each row has its own copy of a combination."""
        if id(given) in self._combinations:
            return id(given)
        made = self._combinations
        if type(given) is EitherExtreme:
            pulls = self._place(given.pulls)
            greatest, least = (made[self._combination(c)] for c in (given.greatest, given.least))
            made[id(given)] = lambda row: greatest(row) if row[pulls] else least(row)
            return id(given)
        factors = (factor for term in given.terms for factor in term.factors)
        if given.effects or any(isinstance(factor, np.ndarray) for factor in factors):
            raise ArithmeticError("a combination differs in more than its forces")
        force, state, rule, rest = self._place(given.force), given.state, given.rule, given[4:]
        terms = [(term.action, self._place(term.force), term.factors) for term in given.terms]
        made[id(given)] = lambda row: Combination(
            row[force], state, rule, tuple(Term(a, row[at], f) for a, at, f in terms), *rest
        )
        return id(given)

    def _finding(self, many: Finding, one: Finding) -> Callable[[list[float], Any], Finding]:
        if (many.id, many.fails, not many.comparison) != (one.id, one.fails, not one.comparison):
            raise ArithmeticError(f"{one.id} differs between its row and its column")
        key = many.combination and self._combination(many.combination)
        if not (many.comparison and one.comparison):
            return lambda row, combinations: one._replace(combination=combinations.get(key))
        left, relation, right, rated = one.comparison
        first, second = self._place(many.comparison.left), self._place(many.comparison.right)

        def made(row: list[float], combinations: Mapping[int | None, Combination]) -> Finding:
            comparison = Comparison(
                Value(row[first], left.symbol, left.dimension),
                relation,
                Value(row[second], right.symbol, right.dimension),
                rated,
            )
            return Finding(one.id, one.check, comparison, combinations.get(key))

        return made


def _agree(figures: Figures, result: MemberResult) -> bool:
    own, expected = list(_items(figures)), list(_items(result))
    return len(own) == len(expected) and all(
        math.isclose(a, b, rel_tol=1e-9, abs_tol=1e-12) if type(a) is type(b) is Value else a == b
        for a, b in zip(own, expected, strict=True)
    )


def _items(result: Figures | MemberResult) -> Iterator[object]:
    for check in result.checks:
        yield from (check.id, check.status, *(check.comparison or ()), *map(str, check.reasons))
        yield check.combination and str(check.combination.label())
    for symbol, value in sorted(result.values.items()):
        yield from (symbol, value, value.dimension)

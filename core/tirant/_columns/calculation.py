"""The `calc` of a member whose floats are columns."""

import math
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence, Sized
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

import numpy as np

from tirant._columns.columns import Array, Column, Split, column
from tirant._formulas.formula import Formula
from tirant._loading.combinations import Combination
from tirant._loading.extremes import TENSION
from tirant._loading.loads import LimitState
from tirant._members.members import Member
from tirant._rulesets.ruleset import Ruleset
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import Dimension, Value
from tirant._text.messages import Message
from tirant._verification.calculation import Calculation
from tirant._verification.envelopes import Envelope
from tirant._verification.working import Remark

_UNREAD = Remark("")


class EitherExtreme(NamedTuple):
    """Stands for a combination: the `greatest` in the rows that it `pulls`, else the `least`."""

    force: float
    state: LimitState
    pulls: Array
    greatest: Combination
    least: Combination


class _LateSplit(Split):
    """The forces at a limit state part the rows, after some checks have run for nothing."""

    def __init__(self, labels: Array, state: LimitState) -> None:
        super().__init__(labels)
        self.state = state


class ColumnCalculation(Calculation):
    """A calculation that gives up on any fault: its rows are then checked one by one.

    `warned` has each warning with the rows that get it, and `assumed` those of each assumption.
    """

    # A column has no symbol. The row that stands for it is examined in its place.
    follows_forces = False

    def __init__(self, member: Member, ruleset: Ruleset) -> None:
        super().__init__(member, ruleset)
        self.warned: list[tuple[Message | str, bool, Any]] = []
        self.assumed: dict[str, Any] = {}

    def named(self, number: float, symbol: str, dimension: Dimension) -> Value:
        values: Any = number
        if not isinstance(values, np.ndarray):
            return super().named(number, symbol, dimension)
        if type(values) is not Column or not values.is_finite:
            raise ArithmeticError(symbol)
        return values if values.dtype == np.float64 else values.astype(np.float64)  # type: ignore[return-value]

    def recover(self, check: Check, error: BaseException) -> None:
        raise ArithmeticError(check.name) from error

    def warn(self, text: Message | str, *, decisive: bool = False, when: bool = True) -> None:
        if (rows := settled(when)) is not False:
            self.warned.append((text, decisive, rows))
        if rows is True:
            super().warn(text, decisive=decisive)

    def assume(
        self, field: str, otherwise: object, meaning: Message | str, *, when: bool = True
    ) -> None:
        if (rows := settled(when)) is False:
            return
        known = self.assumed.setdefault(field, rows)
        # Only its first mention counts, and that must be the same one for all the rows.
        if known is not True and np.any(rows & ~known):
            raise Split(known)
        super().assume(field, otherwise, meaning)

    def either(
        self, condition: bool, if_true: Callable[[], float], if_false: Callable[[], float]
    ) -> float:
        rows = settled(condition)
        if isinstance(rows, bool):
            return super().either(rows, if_true, if_false)
        before, known = self._reported(), dict(self.values)
        try:
            first, first_values = if_true(), dict(self.values)
            self.values.clear()
            self.values.update(known)
            second = if_false()
        except Exception:
            raise Split(rows) from None
        if self._reported() != before or first_values.keys() != self.values.keys():
            raise Split(rows)
        result: Any = column(np.where(rows, first, second))
        for symbol, own in first_values.items():
            if own is not (other := self.values[symbol]):
                is_result = own is first and other is second
                self.values[symbol] = result if is_result else column(np.where(rows, own, other))
        return result  # type: ignore[no-any-return]

    def largest_force(self, state: LimitState) -> float:
        _, greatest, least = self._required(state)
        if least is greatest or self.ruleset.replacements:
            return super().largest_force(state)
        force, size, pulls = self.run_once(
            (state, "largest"), "", "", lambda: _larger(greatest.force, least.force)
        )
        if isinstance(pulls, bool):
            return super().largest_force(state)
        self._combination = EitherExtreme(force, state, pulls, greatest, least)  # type: ignore[assignment]
        self.asked[state, TENSION] = force
        return size

    def _envelope(self, state: LimitState, *, both: bool = False) -> Envelope | None:
        try:
            return super()._envelope(state, both=both)
        except Split as split:
            raise (_LateSplit(split.labels, state) if self.findings else split) from None

    def _apply(
        self, formula: Formula[...], symbol: str, args: Sequence[Any], kwargs: Mapping[str, Any]
    ) -> Value:
        """Nobody reads this working, and without it most columns are freed at once."""
        result = formula.function(*args, **kwargs)
        value = self.values[symbol] = self.named(result, symbol, formula.dimension)
        self.section.lines.append(_UNREAD)
        if formula.unconfirmed:
            self.rely_on_unconfirmed(formula.title)
        return value

    def noticed_settings(self) -> Hashable:
        """The values that a result names in its warnings."""
        return tuple(
            (name, setting.unconfirmed, is_stated and (str(setting.value), setting.set_by))
            for name, setting in self.settings.items()
            if (is_stated := setting.overridden or setting.parameter.shown) or setting.unconfirmed
        )

    def _reported(self) -> Hashable:
        """How much has been recorded that could show in a verdict."""
        records: tuple[Sized, ...] = (
            *(self.findings, self.skipped, self.warned, self.delegated, self.bounds, self.asked),
            *(self.assumptions, self.beyond_scope, self.unconfirmed, self.reads),
            *(self.outputs, self.answered_for),
        )
        sizes = tuple(map(len, records))
        return sizes, self.noticed_settings(), id(self._combination), bool(self.section.lines)


@contextmanager
def parting_early(member: Member, ruleset: Ruleset, late: set[LimitState]) -> Iterator[None]:
    """Around a run: first part the rows by the forces that parted `late` those of earlier runs."""
    for state in late:
        with suppress(Exception):
            ColumnCalculation(member, ruleset).has(state)
    try:
        yield
    except _LateSplit as split:
        late.add(split.state)
        raise


def settled(condition: Any) -> Any:
    """True or False if the rows agree; otherwise the plain array of their answers."""
    if not isinstance(condition, np.ndarray):
        return bool(condition)
    plain = np.asarray(condition, np.bool_)
    count = np.count_nonzero(plain)
    return plain if 0 < count < plain.size else bool(count)


def _larger(greatest: float, least: float) -> tuple[float, float, Any]:
    """The force that is larger in size, its size, and whether it is the greatest."""
    pulls = settled(abs(greatest) >= abs(least))
    if isinstance(pulls, bool):
        return math.nan, math.nan, pulls
    force = column(np.where(pulls, greatest, least))
    return force, abs(force), pulls

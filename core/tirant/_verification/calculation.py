"""`calc`: what a check works with. It gives the forces and takes the verdicts."""

import math
from collections.abc import Callable, Mapping, Sequence
from typing import Self

from tirant._members.members import Member
from tirant._records.variants import variant
from tirant._records.watching import Reads
from tirant._rulesets.ruleset import Ruleset
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import RATIO, Dimension, Value
from tirant._text.errors import InputError
from tirant._text.messages import Message
from tirant._verification.endings import Incomplete, NotApplicable
from tirant._verification.findings import (
    Assumption,
    Bound,
    Changes,
    Finding,
    NotChecked,
    OutOfScope,
)
from tirant._verification.forces import Forces
from tirant._verification.working import Comparison, Section


class Calculation(Forces):
    """One member under one ruleset. It keeps the `bounds` that the last check left to try."""

    def __init__(self, member: Member, ruleset: Ruleset) -> None:
        super().__init__(member, ruleset)
        self.findings: list[Finding] = []
        self.skipped: list[NotChecked] = []
        self.warnings: list[Message | str] = []
        self.decisive: list[Message | str] = []
        self.delegated: list[tuple[Check, str]] = []
        self.idle: list[str] = []
        self.assumptions: dict[str, Assumption] = {}
        self.beyond_scope: list[OutOfScope] = []
        self.noticed: Reads = set()
        self.bounds: list[Bound] = []
        self._supposed: frozenset[str] = frozenset()

    def verify(self, demand: float, resistance: float, *, part: str = "") -> None:
        """A strength or serviceability condition, which counts in the utilisation.

        `part` reports it as a check of its own, `<id>.<part>`.
        """
        if demand < 0:
            raise ArithmeticError(f"the demand is negative ({demand}): verify its size")
        self._compare(demand, "<=", resistance, part, rated=True)

    def require(
        self, value: float, *, at_least: float | None = None, at_most: float | None = None
    ) -> None:
        """A detailing condition: it passes or fails, outside the utilisation."""
        if at_least is None and at_most is None:
            raise TypeError("require needs at_least or at_most")
        if at_least is not None:
            self._compare(value, ">=", at_least, "", rated=False)
        if at_most is not None:
            self._compare(value, "<=", at_most, "", rated=False)

    def fail(self, reason: Message | str) -> None:
        """Fail the check for a reason that no ratio expresses."""
        self.findings.append(Finding(self._check.id, self._check, reason=reason, fails=True))
        self.remark(reason)

    def incomplete(self, reason: Message | str, *, part: str = "") -> None:
        """The check cannot pass, but goes on and may still fail. `Incomplete` also ends it."""
        self.findings.append(Finding(self._id(part), self._check, reason=reason))
        self.remark(reason)

    def not_checked(
        self, *needs: str, id: str = "", at_best: Changes | Sequence[Changes] | None = None
    ) -> None:
        """An optional check, or the part of it called `id`, lacks the fields `needs`.

        `at_best` gives their most favourable values, by dotted key, or a list of such choices.
        The check is then run aside with each: if it fails with them all, the member fails.
        """
        skipped = NotChecked(id or self._check.id, needs)
        self.skipped.append(skipped)
        choices = [at_best] if isinstance(at_best, Mapping) else at_best
        if choices and not any(self._supposed.issuperset(choice) for choice in choices):
            self.bounds.append(Bound(skipped, choices))

    def assume(
        self, field: str, otherwise: object, meaning: Message | str, *, when: bool = True
    ) -> None:
        """The member leaves the dotted `field` unstated, and it might well be `otherwise`.

        If the member would then fail, a warning says so. `meaning` names that other choice in a
        few words, as "a cold-formed section". `when` is as in `warn`.
        """
        if when:
            self.assumptions.setdefault(field, Assumption(field, otherwise, meaning))

    def out_of_scope(self, text: Message | str, *, label: Message | str = "") -> None:
        """Say, in a sentence, what this member's pass does not cover.

        With a `label` of a few words, as "ends not described", the member's own line says it too.
        """
        if all(text != known.text for known in self.beyond_scope):
            self.beyond_scope.append(OutOfScope(text, label))

    def aside(self, changes: Changes) -> Self:
        """A new calculation, of this member with other values in some fields."""
        other = type(self)(variant(self.member, changes), self.ruleset)
        other._supposed = self._supposed.union(changes)
        return other

    def warn(self, text: Message | str, *, decisive: bool = False, when: bool = True) -> None:
        """Tell the engineer something. One that is `decisive` could overturn a pass.

        `when` does what an `if` would, and keeps the rows of a large table together.
        """
        if when and text not in self.warnings:
            self.warnings.append(text)
            if decisive:
                self.decisive.append(text)

    def either(
        self, condition: bool, if_true: Callable[[], float], if_false: Callable[[], float]
    ) -> float:
        """One of two ways to work out a value. Only the one that applies is in the working.

        It does what an `if` would, and keeps the rows of a large table together.
        """
        return if_true() if condition else if_false()

    def leave_to(self, name: str) -> None:
        """The check called `name` covers this case. If it does not run, this one is incomplete."""
        self.delegated.append((self._check, name))

    def run(self, check: Check) -> None:
        """Run one check. Whatever goes wrong in it, the member cannot pass."""
        self._check, self._combination = check, None
        self.section = Section(check.title, check.clause, [], check.id)
        self.bounds, self.asked = [], {}
        reported = len(self.findings)
        try:
            returned: object = check.function(self.member, self)
            if returned is not None:
                raise TypeError(f"it returned {returned!r}; a check reports through calc.verify")
        except NotApplicable:
            if len(self.findings) == reported and not self.bounds:
                self.idle.append(check.name)
                return
        except Incomplete as incomplete:
            self.incomplete(incomplete.reason)
        except InputError as error:
            if error.problems:
                raise
            self.recover(check, error)
        except (Exception, SystemExit) as error:
            self.recover(check, error)
        if self.section.lines:
            if check.unconfirmed:
                self.rely_on_unconfirmed(check.title)
            self.close_section()

    def recover(self, check: Check, error: BaseException) -> None:
        """Turn a fault in a check into an incomplete verdict that names it."""
        self.incomplete(
            Message(
                "Check {name} stopped with an error: {error}: {detail}",
                name=check.name,
                error=type(error).__name__,
                detail=str(error),
            )
        )

    def _id(self, part: str) -> str:
        return f"{self._check.id}.{part}" if part else self._check.id

    def _compare(self, left: float, relation: str, right: float, part: str, *, rated: bool) -> None:
        stated = left if isinstance(left, Value) else right
        dimension = stated.dimension if isinstance(stated, Value) else RATIO
        first, second = self._side(left, dimension), self._side(right, dimension)
        if isinstance(right, Value) and right.dimension.name != dimension.name:
            raise TypeError(f"{first.symbol} and {second.symbol} differ in dimension")
        comparison = Comparison(first, relation, second, rated)
        self.section.lines.append(comparison)
        self.findings.append(Finding(self._id(part), self._check, comparison, self._combination))

    def _side(self, number: float, dimension: Dimension) -> Value:
        if not isinstance(number, Value):
            return self.named(number, "", dimension)
        if not math.isfinite(number):
            raise ArithmeticError(f"{number.symbol or 'a value'} is {float(number)}")
        return number

"""`calc`: what a check works with. It gives the forces and takes the verdicts."""

import math
from collections.abc import Iterator, Mapping, Sequence
from typing import Self

from tirant._loading.combinations import Combination
from tirant._loading.effects import BESIDE_N, Effect
from tirant._loading.extremes import COMPRESSION, TENSION
from tirant._loading.loads import LimitState, Loads
from tirant._members.members import Member
from tirant._records.variants import variant
from tirant._records.watching import Reads, watching
from tirant._rulesets.ruleset import Ruleset
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import FORCE, RATIO, Value
from tirant._text.errors import InputError
from tirant._text.messages import Message
from tirant._verification.combining import Combiner
from tirant._verification.endings import Incomplete, NotApplicable
from tirant._verification.envelopes import STATE_TITLES, Envelope, compression_size, envelope
from tirant._verification.findings import (
    Assumption,
    Bound,
    Changes,
    Finding,
    NotChecked,
    OutOfScope,
)
from tirant._verification.steps import Steps
from tirant._verification.working import Comparison, Section

ForceKey = tuple[LimitState, int]
"""A limit state, and the sign of its force."""

_RAISED_TIMES, _RAISED_BY = 100, 1e8


class Calculation(Steps):
    """One member under one ruleset.

    Of the last check that ran, it keeps the `bounds` to try and the forces that were `asked` for.
    In a trial, the force `raised` is given far greater than it is.
    """

    follows_forces = True

    def __init__(self, member: Member, ruleset: Ruleset) -> None:
        super().__init__(member, ruleset)
        self.findings: list[Finding] = []
        self.skipped: list[NotChecked] = []
        self.warnings: list[Message | str] = []
        self.decisive: list[Message | str] = []
        self.delegated: list[tuple[Check, str]] = []
        self.idle: list[str] = []
        self.envelopes: dict[LimitState, Envelope] = {}
        self.answered_for: set[str] = set()
        self.assumptions: dict[str, Assumption] = {}
        self.beyond_scope: list[OutOfScope] = []
        self.reads: Reads = set()
        self.noticed: Reads = set()
        self.bounds: list[Bound] = []
        self.asked: dict[ForceKey, float] = {}
        self.raised: ForceKey | None = None
        self._supposed: frozenset[str] = frozenset()
        self._check: Check
        self._combination: Combination | None = None

    @property
    def loads(self) -> Loads:
        """The member's loads, with those that it makes itself."""
        return self.run_once("loads", Message("Actions"), "", self._own_loads)

    def has(self, state: LimitState) -> bool:
        """Whether the loads give a force at that limit state."""
        return self._envelope(state) is not None

    def is_compressed(self, state: LimitState) -> bool:
        """Whether a combination of that limit state compresses the member."""
        forces = self._envelope(state)
        return forces is not None and bool(forces.least.force < 0)

    def is_pulled(self, state: LimitState) -> bool:
        """Whether a combination of that limit state pulls on the member."""
        forces = self._envelope(state)
        return forces is not None and bool(forces.greatest.force > 0)

    def tension(self, state: LimitState) -> float:
        """The greatest tension. If there is only compression, the check ends as not applicable.

        Like the three methods below, it ends the check as incomplete if the state was not given.
        """
        forces = self._required(state)
        if forces.greatest.force < 0:
            self._refuse_to_skip("compression", forces.least)
            raise NotApplicable
        return self._use(forces.greatest)

    def compression(self, state: LimitState) -> float:
        """The size of the greatest compression. If there is none, the check ends."""
        forces = self._required(state)
        if forces.least.force >= 0:
            self._refuse_to_skip("tension", forces.greatest)
            raise NotApplicable
        return self._size(forces, forces.least)

    def largest_force(self, state: LimitState) -> float:
        """The size of the largest force, of either sign."""
        forces = self._required(state)
        return self._size(forces, forces.largest)

    def extremes(self, state: LimitState, *, both: bool = True) -> Iterator[float]:
        """The greatest force, then the least if it differs; signed. Verify inside the loop.

        Without `both`, an extreme that only lessens a force of the other sign is left out.
        """
        forces = self._required(state, both=both)
        yield self._use(forces.greatest)
        if forces.least is not forces.greatest and forces.least.force != forces.greatest.force:
            yield self._use(forces.least)

    def combinations(self, state: LimitState, *beside_N: str) -> Sequence[Combination]:
        """Every combination, with its effects. Call `under` before verifying one.

        `beside_N` names the parts of an `Effect` that this check answers for, such as `M_y`.
        A member that has any other, with no check to answer for it, is incomplete.
        """
        if unknown := set(beside_N) - set(BESIDE_N):
            raise TypeError(f"an effect has no {', '.join(sorted(unknown))}")
        self._required(state)
        self.answered_for.update(beside_N)
        combine = Combiner(self, self.loads, state).every
        return self.run_once((state, "every"), STATE_TITLES[state], "", combine)

    def under(self, combination: Combination, effect: Effect | None = None) -> None:
        """The verifications that follow are those of this combination, at this station."""
        self._combination = combination if effect is None else combination._replace(force=effect.N)
        label = combination.label()
        if combination.case:
            label = Message("{title} ({case})", title=label, case=combination.case)
        self.remark(Message("Under {combination}.", combination=label))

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

    def assume(self, field: str, otherwise: object, meaning: Message | str) -> None:
        """The member leaves the dotted `field` unstated, and it might well be `otherwise`.

        If the member would then fail, a warning says so. `meaning` names that other choice in a
        few words, as "a cold-formed section".
        """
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

    def warn(self, text: Message | str, *, decisive: bool = False) -> None:
        """Tell the engineer something. One that is `decisive` could overturn a pass."""
        if text not in self.warnings:
            self.warnings.append(text)
            if decisive:
                self.decisive.append(text)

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
        if check.unconfirmed and self.section.lines:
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

    def _own_loads(self) -> Loads:
        with watching(self.reads):
            return self.member.actions(self)

    def _id(self, part: str) -> str:
        return f"{self._check.id}.{part}" if part else self._check.id

    def _compare(self, left: float, relation: str, right: float, part: str, *, rated: bool) -> None:
        stated = [side for side in (left, right) if isinstance(side, Value)]
        dimension = stated[0].dimension if stated else RATIO
        sides = [
            side if isinstance(side, Value) else self.named(side, "", dimension)
            for side in (left, right)
        ]
        if stated and stated[-1].dimension.name != dimension.name:
            raise TypeError(f"{sides[0].symbol} and {sides[1].symbol} differ in dimension")
        for side in stated:
            if not math.isfinite(side):
                raise ArithmeticError(f"{side.symbol or 'a value'} is {float(side)}")
        comparison = Comparison(sides[0], relation, sides[1], rated)
        self.section.lines.append(comparison)
        self.findings.append(Finding(self._id(part), self._check, comparison, self._combination))

    def _envelope(self, state: LimitState, *, both: bool = False) -> Envelope | None:
        def combine() -> Envelope | None:
            forces = envelope(self, self.loads, state, both=both)
            if forces is not None:
                self.envelopes.setdefault(state, forces)
            return forces

        return self.run_once((state, both), STATE_TITLES[state], "", combine)

    def _required(self, state: LimitState, *, both: bool = False) -> Envelope:
        forces = self._envelope(state, both=both)
        if forces is not None:
            return forces
        name = Message(state.value)
        if self.loads.characteristic:
            raise Incomplete(
                Message(
                    "Ruleset {ruleset} has no rule to combine actions at {state}.",
                    ruleset=self.ruleset.name,
                    state=name,
                )
            )
        if self.loads.combined:
            raise Incomplete(
                Message(
                    "No force is given at {state}: add loads.{key}.", state=name, key=state.value
                )
            )
        raise Incomplete(Message("No load is given."))

    def _refuse_to_skip(self, method: str, other: Combination) -> None:
        """A check written for both signs must not end, unnoticed, before the one that acts."""
        code = getattr(self._check.function, "__code__", None)
        if self._combination is None and code and method in code.co_names and other.force != 0:
            raise TypeError(f"it ends before calc.{method}; write one check for each sign")

    def _use(self, combination: Combination) -> float:
        self._combination, force = combination, combination.force
        if not self.follows_forces:
            self.asked[combination.state, TENSION] = force
            return force
        key = combination.state, COMPRESSION if force < 0 else TENSION
        if key == self.raised:
            force = self.named(_RAISED_TIMES * force + _RAISED_BY * key[1], "N", FORCE)
        else:
            self.carried[id(force)] = frozenset([key])
        self.asked[key] = force
        return force

    def _size(self, forces: Envelope, combination: Combination) -> float:
        force = self._use(combination)
        if force >= 0:
            return force
        symbol = f"{forces.symbol}_c"
        size = compression_size.giving(symbol)
        return self.run_once(symbol, STATE_TITLES[combination.state], "", lambda: self(size, force))

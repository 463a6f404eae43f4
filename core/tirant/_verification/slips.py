"""The slips in a check that would pass an overloaded member.

A force that reaches a demand through formulas is followed there, which clears most checks at no
cost. Any other check is run again, aside, under a greater force, to see what becomes of it.
"""

import math
from collections.abc import Sequence
from contextlib import suppress

from tirant._loading.loads import LimitState
from tirant._records.watching import watching
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import FORCE
from tirant._text.errors import InputError
from tirant._text.messages import Message
from tirant._verification.calculation import Calculation
from tirant._verification.findings import Finding
from tirant._verification.forces import ForceKey
from tirant._verification.working import Comparison, Step

_Pairs = list[tuple[Comparison, Comparison]]
_NO_FORCE: frozenset[ForceKey] = frozenset()


class Scrutiny:
    """Examines the checks of one calculation, as each one ends."""

    def __init__(self, calc: Calculation) -> None:
        self._calc = calc
        self._verified: set[ForceKey] = set()
        self._doubted: list[tuple[ForceKey, Check, Sequence[Finding]]] = []

    def examine(self, check: Check, reported: Sequence[Finding], *, excused: bool) -> None:
        """`excused` says that the check has told what it leaves out."""
        calc = self._calc
        if not reported:
            if not excused:
                self._examine_silence(check)
            return
        rated = [f.comparison for f in reported if f.comparison and f.comparison.rated]
        if not rated or not calc.follows_forces:
            return
        for comparison in rated:
            carried = calc.carried.get(id(comparison.left), _NO_FORCE)
            self._verified |= carried
            if not carried and (reason := self._slip_in(check, comparison, reported)):
                self._report(check, reason)
                return
        if not (excused or check.informs) and all(f.comparison for f in reported):
            self._doubted += [(k, check, reported) for k in calc.asked if k not in self._verified]

    def conclude(self) -> None:
        """Report each force that was asked for, and on which no comparison depends."""
        for key, check, reported in self._doubted:
            if key not in self._verified:
                pairs = self._under_more(check, key, reported)
                if pairs is None or any(before != after for before, after in pairs):
                    self._verified.add(key)
        for key, check, _ in self._doubted:
            if key not in self._verified:
                self._report(check, _never_verified(check, key[0]))

    def _examine_silence(self, check: Check) -> None:
        calc = self._calc
        if original := calc.ruleset.replaced_checks.get(check.name):
            other = calc.aside({})
            other.values.update(calc.values)
            with watching(None), suppress(InputError):
                other.run(original)
            if other.findings:
                reason = Message(
                    "The check that replaces {name} reports nothing, where {name} does.",
                    name=check.name,
                )
                self._report(check, reason)
                return
        if check.informs or check.name in calc.idle or not calc.follows_forces:
            return
        # One that speaks only to fail, with `calc.fail`, does so under more force.
        if (
            calc.asked
            and any(type(line) is Step for line in calc.section.lines)
            and all(self._under_more(check, key, ()) is not None for key in calc.asked)
        ):
            self._report(check, _never_verified(check, next(iter(calc.asked))[0]))

    def _slip_in(
        self, check: Check, comparison: Comparison, reported: Sequence[Finding]
    ) -> Message | None:
        """What is wrong with a comparison whose demand was not seen to come from a force."""
        calc, (demand, _, resistance, _) = self._calc, comparison
        in_N = not demand.symbol and resistance.symbol and resistance.dimension.name == FORCE.name
        if in_N and any(N and math.isclose(1000 * demand, abs(N)) for N in calc.asked.values()):
            return Message(
                "Check {name} compares a demand in kN with a resistance in N.", name=check.name
            )
        if resistance.symbol and id(resistance) not in calc.carried:
            return None
        for key in calc.asked:
            for before, after in self._under_more(check, key, reported) or ():
                if before is comparison and after.left == demand and after.right > resistance:
                    return Message(
                        "Check {name} gives the force as the resistance: "
                        "write verify(demand, resistance).",
                        name=check.name,
                    )
        return None

    def _under_more(
        self, check: Check, key: ForceKey, reported: Sequence[Finding]
    ) -> _Pairs | None:
        """Each comparison, and what it becomes under more force; None if others are then made."""
        other = self._calc.aside({})
        other.values.update(self._calc.values)
        other.raised = key
        with watching(None), suppress(InputError):
            other.run(check)
        if [f.id for f in other.findings] != [f.id for f in reported]:
            return None
        pairs = [
            (a.comparison, b.comparison) for a, b in zip(reported, other.findings, strict=True)
        ]
        made = [(before, after) for before, after in pairs if before and after]
        return made if len(made) == len(pairs) else None

    def _report(self, check: Check, reason: Message) -> None:
        self._calc.findings.append(Finding(check.id, check, reason=reason))


def _never_verified(check: Check, state: LimitState) -> Message:
    return Message(
        "Check {name} asks for the force at {state}, and never verifies it.",
        name=check.name,
        state=Message(state.value),
    )

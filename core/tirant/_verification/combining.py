"""Applies the ruleset's combination rules to one member's loads."""

from collections.abc import Collection, Iterator, Mapping
from functools import cached_property
from itertools import islice, product
from operator import neg, pos

from tirant._loading.across import first_greatest
from tirant._loading.combinations import Combination
from tirant._loading.enumeration import as_given, every_combination, station_counts
from tirant._loading.extremes import COMPRESSION, TENSION, candidates
from tirant._loading.loads import LimitState, Loads
from tirant._loading.rules import Apart, CombinationRule, Factors
from tirant._text.messages import Message
from tirant._verification.endings import Incomplete
from tirant._verification.steps import Steps

MOST_COMBINATIONS = 20_000


class Combiner:
    """The combinations of some loads at one limit state."""

    def __init__(self, steps: Steps, loads: Loads, state: LimitState) -> None:
        self._steps = steps
        self._loads = loads
        self._state = state
        self._rules = [rule for rule in steps.ruleset.combinations if rule.state == state]
        # Forces that are already combined owe nothing to the parameters that choose a rule.
        if loads.characteristic:
            self._rules = list(filter(self._holds, self._rules))
        self.symbol = self._rules[0].symbol if self._rules else f"N_{state}"
        # The service force is never below the quasi-permanent one, so it may stand in for it.
        self._given = state if getattr(loads, state) or state != LimitState.QP else LimitState.SLS

    def sides(self, *, both: bool) -> dict[int, list[Combination]]:
        """For each sign, the combinations that may be its extreme. Empty if there is no force."""
        loads = self._loads
        if not loads.characteristic:
            return self._given_sides()
        if not self._rules:
            return {}
        if any(case.solve for cases in loads.analysed.values() for case in cases):
            return self._extremes_of_every()
        forces = [force for own in loads.by_action.values() for force in own]
        # A rule that is stated term by term may have a negative factor.
        both = both or any(rule.terms for rule in self._rules)
        signs = [s for s in (TENSION, COMPRESSION) if both or any(s * f > 0 for f in forces)]
        return {sign: self._side(sign) for sign in signs or [TENSION]}

    def every(self) -> list[Combination]:
        """Every combination, with its effects."""
        loads = self._loads
        if not loads.characteristic:
            return [as_given(case, self._given) for case in loads.cases(self._given)]
        self._station_count()
        cases = {action: loads.cases(action) for action in loads.by_action}
        actions, apart = self._steps.ruleset.actions, self._apart(cases)
        every = every_combination(cases, actions, self._rules, self._resolve, apart)
        combinations = list(islice(every, MOST_COMBINATIONS + 1))
        if len(combinations) > MOST_COMBINATIONS:
            raise Incomplete(
                Message(
                    "The actions give more than {most} combinations: give fewer alternatives.",
                    most=MOST_COMBINATIONS,
                )
            )
        return combinations

    def _given_sides(self) -> dict[int, list[Combination]]:
        forces = getattr(self._loads, self._given)
        if self._given in self._loads.analysed:
            return self._extremes_of_every()
        extremes = {TENSION: max, COMPRESSION: min} if len(forces) > 1 else {TENSION: max}
        return {s: [Combination(of(forces), self._given)] for s, of in extremes.items() if forces}

    def _extremes_of_every(self) -> dict[int, list[Combination]]:
        every = self.every()
        owners = [each for each in every for _ in each.effects]
        forces = [effect.N for each in every for effect in each.effects]
        signs = (TENSION, COMPRESSION) if len(forces) > 1 else (TENSION,)
        chosen = {sign: first_greatest(forces, pos if sign > 0 else neg) for sign in signs}
        return {
            sign: [Combination.among(owners, position)._replace(force=N)]
            for sign, (position, N) in chosen.items()
        }

    def _side(self, sign: int) -> list[Combination]:
        """The candidates at the station where the force goes furthest."""
        sides = [self._candidates(forces, sign) for forces in self._by_station()]
        if len(sides) == 1:
            return sides[0]
        return max(sides, key=lambda side: max(sign * each.force for each in side))

    def _candidates(self, forces: dict[str, tuple[float, ...]], sign: int) -> list[Combination]:
        """Of two actions that never meet, each is left out in turn."""
        actions, rules = self._steps.ruleset.actions, self._rules
        any_sign = any(rule.terms for rule in rules)
        acting = (a for a, own in forces.items() if any_sign or any(sign * f > 0 for f in own))
        apart = self._apart(list(acting)) if self._apart_in(forces) else []
        if not apart:
            return list(candidates(forces, actions, rules, sign, self._resolve))
        choices = list(dict.fromkeys(map(frozenset, product(*map(sorted, apart)))))
        return [
            combination
            for absent in choices
            if not any(other < absent for other in choices)
            for present in [{a: own for a, own in forces.items() if a not in absent}]
            for combination in candidates(present, actions, rules, sign, self._resolve)
        ]

    def _apart(self, given: Collection[str]) -> list[set[str]]:
        """The pairs of `given` actions that never act together."""
        pairs = ((each, {each.action, b}) for each in self._apart_in(given) for b in each.from_)
        return [pair for each, pair in pairs if pair <= set(given) and self._is_so(each.when)]

    def _apart_in(self, given: Collection[str]) -> list[Apart]:
        return [
            each
            for each in self._steps.ruleset.apart
            if each.action in given and any(action in given for action in each.from_)
        ]

    def _by_station(self) -> Iterator[dict[str, tuple[float, ...]]]:
        cases = self._loads.analysed
        for station in range(self._station_count()):
            yield {
                action: tuple(c.effects[station % len(c.effects)].N for c in cases[action])
                if action in cases
                else forces
                for action, forces in self._loads.by_action.items()
            }

    def _station_count(self) -> int:
        counts = station_counts(self._loads.analysed)
        if len(counts) > 1:
            raise Incomplete(Message("The load cases are not given at the same stations."))
        return max(counts, default=1)

    def _holds(self, rule: CombinationRule) -> bool:
        if any(action not in self._loads.by_action for action in rule.only_with):
            return False
        return self._is_so(rule.when)

    def _is_so(self, when: Mapping[str, object] | None) -> bool:
        return not when or all(self._steps.parameter(k) == v for k, v in when.items())

    def _resolve(self, factors: Factors, role: str) -> tuple[float, ...]:
        own = tuple(self._steps.parameter(f) if isinstance(f, str) else f for f in factors)
        return own if role in ("favourable", "") else (*self.unfavourable, *own)

    @cached_property
    def unfavourable(self) -> tuple[float, ...]:
        """The further factors on every unfavourable action, less those that are 1."""
        names = self._steps.ruleset.unfavourable.get(self._state, ())
        return tuple(factor for factor in map(self._steps.parameter, names) if factor != 1)

"""Goes through every combination, for what the extremes of the axial force do not settle."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import product
from math import prod
from typing import NamedTuple

from tirant._loading.across import first_greatest
from tirant._loading.combinations import Combination, Term
from tirant._loading.effects import Effect, LoadCase
from tirant._loading.extremes import Resolve
from tirant._loading.loads import LimitState
from tirant._loading.rules import PERMANENT, Actions, CombinationRule

Cases = Mapping[str, Sequence[LoadCase]]


class _Part(NamedTuple):
    action: str
    alternative: int
    factors: tuple[float, ...]


def every_combination(
    cases: Cases,
    actions: Actions,
    rules: Sequence[CombinationRule],
    resolve: Resolve,
    apart: Sequence[set[str]] = (),
) -> Iterator[Combination]:
    """Each alternative in each role; each variable action also absent, each permanent favourable.

    Combinations with the same factors on the same cases come once. The pairs of actions in `apart`
    never act together.
    """
    seen = set()
    for rule in rules:
        given = {a: sort for a, sort in actions.items() if cases.get(a) and a not in rule.without}
        for parts in (_term_by_term if rule.terms else _by_role)(cases, given, rule, resolve):
            acting = [part for part in parts if prod(part.factors)]
            if apart and any(pair <= {part.action for part in acting} for pair in apart):
                continue
            key = tuple(sorted((p.action, p.alternative, prod(p.factors)) for p in acting))
            if key not in seen:
                seen.add(key)
                yield _combined(cases, rule, acting)


def as_given(case: LoadCase, state: LimitState) -> Combination:
    """A case that is already combined."""
    if case.solve:
        effects = _effects([(case, 1.0)])
    else:
        effects = tuple(Effect(0.0 + N, *others) for N, *others in case.effects)
    return Combination(_largest(effects), state, effects=effects, case=case.name)


def station_counts(cases: Cases) -> set[int]:
    """The numbers of stations. Cases can be added if there is one, besides those of one station."""
    return {len(case.effects) for own in cases.values() for case in own} - {1}


def _by_role(
    cases: Cases, actions: Actions, rule: CombinationRule, resolve: Resolve
) -> Iterator[tuple[_Part, ...]]:
    def parts(action: str, *roles: str) -> list[_Part]:
        factors = [resolve(rule.factors(role, action), role) for role in roles]
        return [_Part(action, n, own) for n in range(len(cases[action])) for own in factors]

    fixed = [parts(a, "permanent", "favourable") for a in actions if actions[a] == PERMANENT]
    variable = [action for action in actions if actions[action] != PERMANENT]
    yield from product(*fixed)
    for leader in variable:
        others = [[None, *parts(a, "accompanying")] for a in variable if a != leader]
        for chosen in product(*fixed, parts(leader, "leading"), *others):
            yield tuple(part for part in chosen if part)


def _term_by_term(
    cases: Cases, actions: Actions, rule: CombinationRule, resolve: Resolve
) -> Iterator[tuple[_Part, ...]]:
    permanent = [action for action in actions if actions[action] == PERMANENT]
    options = [{a: resolve(term[a], "") for a in term if a in actions} for term in rule.terms]
    for alternatives in product(*(range(len(cases[action])) for action in permanent)):
        fixed = dict(zip(permanent, alternatives, strict=True))
        slots: list[Sequence[_Part | None]] = []
        for term in options:
            if term.keys() & fixed.keys():
                slots.append([_Part(a, fixed[a], factors) for a, factors in term.items()])
            else:
                each = [_Part(a, n, term[a]) for a in term for n in range(len(cases[a]))]
                slots.append([None, *each])
        for chosen in product(*slots):
            yield tuple(part for part in chosen if part)


def _combined(cases: Cases, rule: CombinationRule, parts: Sequence[_Part]) -> Combination:
    factored = [(cases[part.action][part.alternative], prod(part.factors)) for part in parts]
    effects = _effects(factored)
    terms = tuple(
        Term(part.action, _largest(case.effects), part.factors)
        for part, (case, _) in zip(parts, factored, strict=True)
    )
    names = " + ".join(dict.fromkeys(case.name for case, _ in factored if case.name))
    is_sum = len(effects) == 1 and not any(case.solve for case, _ in factored)
    state = LimitState(rule.state)
    return Combination(_largest(effects), state, rule, terms, effects, names, is_sum)


def _effects(factored: Sequence[tuple[LoadCase, float]]) -> tuple[Effect, ...]:
    solvers = dict.fromkeys(case.solve for case, _ in factored if case.solve)
    totals = [Effect()] * max((len(case.effects) for case, _ in factored), default=1)
    for solve in solvers:
        solved = solve([(case, factor) for case, factor in factored if case.solve == solve])
        forces = solved if isinstance(solved, Sequence) else [solved] * len(totals)
        totals = [Effect(total.N + N) for total, N in zip(totals, forces, strict=True)]
    for case, factor in factored:
        own = [e._replace(N=0.0) for e in case.effects] if case.solve else case.effects
        stations = zip(totals, own * (len(totals) // len(own)), strict=True)
        totals = [total.plus(effect, factor) for total, effect in stations]
    return tuple(totals)


def _largest(effects: Sequence[Effect]) -> float:
    return effects[0].N if len(effects) == 1 else first_greatest([e.N for e in effects], abs)[1]

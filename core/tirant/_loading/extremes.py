"""Finds the combinations that push furthest one way, without going through them all."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from math import prod

from tirant._loading.combinations import Combination, Term
from tirant._loading.loads import LimitState
from tirant._loading.rules import PERMANENT, Actions, CombinationRule, Factors

TENSION, COMPRESSION = 1, -1

Forces = Mapping[str, Sequence[float]]
Resolve = Callable[[Factors, str], tuple[float, ...]]
"""Gives the values of the factors on an action in a role. A term of a sum has no role."""


def candidates(
    forces: Forces, actions: Actions, rules: Sequence[CombinationRule], sign: int, resolve: Resolve
) -> Iterator[Combination]:
    """For each rule, the combinations that push furthest towards `sign`."""
    for rule in rules:
        given = {a: sort for a, sort in actions.items() if a in forces and a not in rule.without}
        choose = _term_by_term if rule.terms else _by_role
        for terms in choose(forces, given, rule, sign, resolve):
            total = sum([prod(t.factors) * t.force for t in terms], 0.0)
            yield Combination(total, LimitState(rule.state), rule, terms)


def _furthest(forces: Sequence[float], direction: float) -> float:
    if len(forces) > 1 and any(hasattr(force, "is_column") for force in forces):
        import numpy as np

        # The built-ins would part the rows by the alternative that wins.
        return reduce(np.maximum if direction > 0 else np.minimum, forces)
    return max(forces) if direction > 0 else min(forces)


def _by_role(
    forces: Forces, actions: Actions, rule: CombinationRule, sign: int, resolve: Resolve
) -> Iterator[tuple[Term, ...]]:
    """Each unfavourable variable action leads in turn."""

    def term(action: str, force: float, role: str) -> Term:
        return Term(action, force, resolve(rule.factors(role, action), role))

    fixed, acting = [], []
    for action, sort in actions.items():
        force = _furthest(forces[action], sign)
        if sort == PERMANENT:
            fixed.append(term(action, force, "permanent" if sign * force > 0 else "favourable"))
        elif sign * force > 0:
            acting.append((action, force))
    leaders = [action for action, _ in acting] if rule.leading != rule.accompanying else []
    for leader in leaders or [""]:
        yield (
            *fixed,
            *(term(action, force, "leading") for action, force in acting if action == leader),
            *(term(action, force, "accompanying") for action, force in acting if action != leader),
        )


def _term_by_term(
    forces: Forces, actions: Actions, rule: CombinationRule, sign: int, resolve: Resolve
) -> Iterator[tuple[Term, ...]]:
    """The terms are independent, so each takes its own worst action, or none."""
    options = [{a: resolve(term[a], "") for a in term if a in actions} for term in rule.terms]
    terms = []
    for term in options:
        choices = []
        for action, factors in term.items():
            # A permanent action may stand in several terms, with one value in them all.
            net = sum(prod(each[action]) for each in options if action in each)
            force = _furthest(forces[action], sign * net)
            if actions[action] == PERMANENT or sign * net * force > 0:
                choices.append(Term(action, force, factors))
        if choices:
            terms.append(max(choices, key=lambda t: sign * prod(t.factors) * t.force))
    yield tuple(terms)

"""The load cases of a truss under a ruleset: those that it makes itself, and their combinations."""

from collections.abc import Mapping, Sequence
from functools import reduce
from operator import add

from tirant import plugin
from tirant.plugin import (
    Calculation,
    Combination,
    Effect,
    LimitState,
    LoadedMember,
    Loads,
    Message,
    Nested,
    Scope,
)
from tirant.reporting import Ruleset
from tirant_materials import GRAVITY
from tirant_truss import formulas
from tirant_truss.model import Factors, Link, LoadCase, Make, Truss, Vector

THERMAL = "T"


def with_own_actions(truss: Truss, rules: Ruleset, *, warms: bool) -> Truss:
    """The truss with cases for its weight, its settlement and the temperatures of its bars."""
    permanent = rules.dead_action
    cases, actions = list(truss.cases), {case.action for case in truss.cases}
    if (truss.self_weight or truss.settlement) and permanent not in actions:
        cases.insert(0, LoadCase(permanent, permanent, {}))
    if warms and THERMAL not in actions:
        cases.append(LoadCase(THERMAL, THERMAL, {}))
    made = []
    for case in cases:
        if truss.settlement and case.action == permanent:
            # A support takes time to settle, so nothing may count on the relief that it brings.
            made += [case._replace(settles=True), case._replace(name=f"{case.name}_0")]
        else:
            made.append(case._replace(warms=warms and case.action == THERMAL))
    return truss._replace(cases=made, permanent=permanent)


def nodal_loads(truss: Truss, case: LoadCase, makes: Mapping[Link, Make]) -> dict[str, Vector]:
    """The loads of one case at the nodes. A bar that has no area yet weighs nothing."""
    loads, zero = dict(case.on_nodes), truss.zero

    def put(node: str, *force: float) -> None:
        loads[node] = tuple(map(add, loads.get(node, zero), force))

    for bar, at, force, *_ in case.on_bars:
        put(bar.start, *(formulas.share_at_start(part, at) for part in force))
        put(bar.end, *(formulas.share_at_end(part, at) for part in force))
    for bar, make in makes.items() if truss.weighs_in(case) else ():
        if make.area and make.density:
            half = formulas.half_weight(make.density, GRAVITY, make.area, truss.length(bar))
            put(bar.start, *zero[1:], -half)
            put(bar.end, *zero[1:], -half)
    return loads


def named_combination(factors: Factors) -> Message:
    """A combination by its load cases: `1.35 G + 1.5 W[2]`."""
    terms = [
        Message("{action}", action=name)
        if factor == 1
        else Message("{factor} {action}", factor=factor, action=name)
        for name, factor in factors
    ]
    return reduce(lambda a, b: Message("{a} + {b}", a=a, b=b), terms)


def factors_of(factored: Sequence[tuple[plugin.LoadCase, float]]) -> Factors:
    """The combination that a ruleset asks to have solved."""
    return tuple((case.name, factor) for case, factor in factored)


class Combiner:
    """The combinations that some rulesets make of the cases of a truss."""

    def __init__(self, truss: Truss, rulesets: Sequence[Ruleset], scope: Scope) -> None:
        self._asked: list[Factors] = [()]
        self._known: dict[LimitState, dict[Factors, Combination]] = {}
        by_action: dict[str, list[plugin.LoadCase]] = {}
        for case in truss.cases:
            stand_in = plugin.LoadCase((Effect(),), case.name, self._number)
            by_action.setdefault(case.action, []).append(stand_in)
        member = LoadedMember(id=truss.id, loads=Nested(Loads).read(by_action, scope))
        self.calcs = [Calculation(member, rules) for rules in rulesets]

    def at(self, state: LimitState) -> dict[Factors, Combination]:
        """Each combination in which something acts. Raises `Incomplete` if the state is unknown."""
        if state not in self._known:
            listed = (
                each for calc in self.calcs for each in calc.combinations(state) if each.force
            )
            self._known[state] = {self._asked[int(c.force)]: c._replace(force=0.0) for c in listed}
        return self._known[state]

    def _number(self, factored: Sequence[tuple[plugin.LoadCase, float]]) -> float:
        """In place of a force, the number under which the combination is filed."""
        self._asked.append(factors_of(factored))
        return len(self._asked) - 1.0

"""The limit on the movement of the nodes, which is reported as a member of its own."""

from collections.abc import Iterable
from typing import NamedTuple

import attrs
import numpy as np

from tirant import MemberResult
from tirant.analysis import Session
from tirant.plugin import (
    LENGTH,
    RATIO,
    SLS,
    Calculation,
    Field,
    Incomplete,
    Kind,
    Member,
    Message,
    Quantity,
    check,
    field,
    record,
)
from tirant.reporting import Ruleset
from tirant_materials import AS_GIVEN
from tirant_truss import formulas
from tirant_truss.actions import Combiner
from tirant_truss.model import DEFLECTION, Factors, Limit, Truss
from tirant_truss.responses import Behaviour


@record
class Deflection(Member):
    """The limit on the movement of each node of a truss, along each axis."""

    deflection_limit: Field[float] = field(Quantity(LENGTH), "Limit on the movement of a node")


class Peak(NamedTuple):
    """One component of the movement of a node, under one combination."""

    movement: float
    row: int
    factors: Factors


def peaks(behaviour: Behaviour, combinations: Iterable[Factors], count: int = 1) -> list[Peak]:
    """The `count` largest movements of each combination, largest first. Raises `Incomplete`."""
    if not behaviour.is_elastic:
        raise Incomplete(
            Message("The deflection needs a section, and E or a material, for every bar.")
        )
    found = []
    for factors in combinations:
        moved = behaviour.balanced(factors).displacements
        # Among nodes that move alike, rounding must not choose.
        sizes = np.abs(moved).astype(np.float32)
        rows = np.argsort(-sizes, kind="stable")[:count].tolist()
        found += [Peak(float(moved[row]), row, factors) for row in rows]
    return sorted(found, key=lambda peak: -abs(peak.movement))


def deflection_result(
    session: Session, behaviour: Behaviour, combiner: Combiner, limit: Limit
) -> MemberResult:
    """The verdict on the largest movement. The output `DEFLECTION` is the response that has it."""
    truss = behaviour.truss

    @check(f"truss.{DEFLECTION}", Deflection)
    def deflection(member: Deflection, calc: Calculation) -> None:
        """Deflection of the truss."""
        allowed = _allowed(calc, limit)
        calc.out_of_scope(
            Message("The slip of bolts in their holes, and any camber, are not counted.")
        )
        combinations = combiner.at(SLS)
        if not truss.is_combined and (stray := _left_out(truss, calc.ruleset)):
            text = Message(
                "Ruleset {name} has no rule to combine {actions}.",
                name=calc.ruleset.name,
                actions=stray,
            )
            calc.incomplete(text)
        if not combinations:
            raise Incomplete(Message("No load is given."))
        for each in combiner.calcs:
            calc.settings.update(each.settings)
        movement, row, factors = peaks(behaviour, combinations)[0]
        calc.run_once(DEFLECTION, "", "", lambda: behaviour.response(factors))
        calc.under(combinations[factors])
        node, axis = divmod(row, len(truss.axes))
        title = Message(
            "Largest movement: node {node}, along {axis}",
            node=list(truss.nodes)[node],
            axis=truss.axes[axis],
        )
        u = calc.given("u", movement, LENGTH, title)
        calc.verify(calc(formulas.deflection, u), allowed)

    rules = attrs.evolve(combiner.calcs[0].ruleset, checks=(deflection,), exclusions=())
    member = Deflection(id=f"{truss.id}/{DEFLECTION}", deflection_limit=limit.length)
    kind = Kind(DEFLECTION, Deflection, deflection.title, "")
    return session.check_under(member, kind, rules)


def _left_out(truss: Truss, rules: Ruleset) -> list[str]:
    """The actions of a truss that have no place in any service combination."""
    placed = {
        a for rule in rules.combinations if rule.state == SLS for a in rule.combines(rules.actions)
    }
    return list(dict.fromkeys(case.action for case in truss.cases if case.action not in placed))


def _allowed(calc: Calculation, limit: Limit) -> float:
    if limit.span is None:
        return calc.given("deflection_limit", limit.length, LENGTH, Message("Limit"), AS_GIVEN)
    L = calc.given("span", limit.span, LENGTH, Message("Span"))
    n = calc.given("n", limit.span / limit.length, RATIO, Message("Divisor"), AS_GIVEN)
    return calc(formulas.deflection_limit, L, n)

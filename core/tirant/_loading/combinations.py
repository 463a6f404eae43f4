"""Combines actions by the rules that a ruleset states. No factor is known here."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import reduce
from math import prod
from typing import NamedTuple

from tirant._formulas.expressions import Expression, Symbol, lift
from tirant._loading.loads import PERMANENT, VARIABLE, LimitState, Loads
from tirant._records.readers import TABLE, TEXT, Choice, Many
from tirant._records.records import Field, Record, Several, field, record
from tirant._text.dimensions import FORCE, RATIO, Value
from tirant._text.messages import Message

TENSION, COMPRESSION = 1, -1

_FACTORS = Many(TEXT, least=0)


@record
class CombinationRule(Record):
    """One expression of a code. Each list names parameters to multiply; `*` is the action."""

    state: Field[str] = field(Choice(*map(str, LimitState)), "Limit state")
    name: Field[str] = field(TEXT, "Name of the expression")
    symbol: Field[str] = field(TEXT, "Symbol of the combined force")
    clause: Field[str] = field(TEXT, "Where the code states it", default="")
    when: Field[Mapping[str, object] | None] = field(
        TABLE, "Parameter values under which the rule holds", default=None
    )
    permanent: Several[str] = field(_FACTORS, "Factors on an unfavourable permanent action")
    favourable: Several[str] = field(_FACTORS, "Factors on a favourable permanent action")
    leading: Several[str] = field(_FACTORS, "Factors on the leading variable action")
    accompanying: Several[str] = field(_FACTORS, "Factors on the other variable actions")

    def factor_names(self) -> set[str]:
        """Every parameter that the rule may multiply by."""
        variable = {n.replace("*", a) for n in self.leading + self.accompanying for a in VARIABLE}
        return variable | {n.replace("*", PERMANENT) for n in self.permanent + self.favourable}


class Term(NamedTuple):
    """One action and the factors on it."""

    action: str
    force: float
    factors: tuple[float, ...]


class Combination(NamedTuple):
    """A signed force and how it was made. Without a rule, the job gave it already combined."""

    force: float
    state: LimitState
    rule: CombinationRule | None = None
    terms: tuple[Term, ...] = ()

    def label(self) -> Message:
        """The combination in a few words: `6.10: 1.35 G + 1.5 Q`."""
        if self.rule is None:
            return Message("{state}, as given", state=Message(self.state.value))
        if not self.terms:
            return Message("{rule}: no action", rule=Message(self.rule.name))
        terms = reduce(lambda a, b: Message("{a} + {b}", a=a, b=b), map(_factored, self.terms))
        return Message("{rule}: {terms}", rule=Message(self.rule.name), terms=terms)

    def expression(self) -> Expression:
        """The sum, as a tree."""
        products = (
            reduce(lambda a, b: a * b, [*map(_symbol, factors), Symbol(action, force, FORCE)])
            for action, force, factors in self.terms
        )
        return lift(sum(products))


def candidates(
    loads: Loads, rules: Sequence[CombinationRule], sign: int, factor: Callable[[str], float]
) -> Iterator[Combination]:
    """The combinations that push furthest towards `sign`, each variable action leading in turn."""

    def term(action: str, force: float, names: tuple[str, ...]) -> Term:
        return Term(action, force, tuple(factor(name.replace("*", action)) for name in names))

    worst = max if sign == TENSION else min
    extremes = (
        (action, worst(forces)) for action in VARIABLE if (forces := getattr(loads, action))
    )
    unfavourable = [(action, force) for action, force in extremes if sign * force > 0]
    for rule in rules:
        fixed = []
        if loads.G:
            G = worst(loads.G)
            fixed.append(term(PERMANENT, G, rule.permanent if sign * G > 0 else rule.favourable))
        leaders = (
            [action for action, _ in unfavourable] if rule.leading != rule.accompanying else []
        )
        for leader in leaders or [""]:
            terms = (
                *fixed,
                *(term(a, force, rule.leading) for a, force in unfavourable if a == leader),
                *(term(a, force, rule.accompanying) for a, force in unfavourable if a != leader),
            )
            total = sum([prod(t.factors) * t.force for t in terms], 0.0)
            yield Combination(total, LimitState(rule.state), rule, terms)


def _symbol(factor: float) -> Expression:
    return Symbol(factor.symbol, factor, RATIO) if isinstance(factor, Value) else lift(factor)


def _factored(term: Term) -> Message:
    factor = prod(term.factors, start=1.0)
    if factor == 1:
        return Message("{action}", action=term.action)
    return Message("{factor} {action}", factor=factor, action=term.action)

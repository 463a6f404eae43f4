"""A combination: the factors on each action, and the effects that they give."""

from collections.abc import Sequence
from functools import reduce
from math import nan, prod
from typing import Any, NamedTuple

from tirant._formulas.expressions import Expression, Symbol, lift
from tirant._loading.across import NameOfEach
from tirant._loading.effects import Effect
from tirant._loading.loads import LimitState
from tirant._loading.rules import CombinationRule
from tirant._text.dimensions import FORCE, RATIO, Value
from tirant._text.messages import Message


class Term(NamedTuple):
    """One action and the factors on it."""

    action: str
    force: float
    factors: tuple[float, ...]


class Combination(NamedTuple):
    """A signed force and how it was made. Without a rule, the job gave it already combined.

    Those of `calc.combinations` have `effects`, one for each station, and `force` is the largest
    of theirs. `case` names the load cases that it is made of, if they have names. `is_sum` says
    that the force is the sum of the terms: it is not, if an analysis solved it.
    """

    force: float
    state: LimitState
    rule: CombinationRule | None = None
    terms: tuple[Term, ...] = ()
    effects: tuple[Effect, ...] = ()
    case: str = ""
    is_sum: bool = True

    @staticmethod
    def among(combinations: "Sequence[Combination]", position: Any) -> "Combination":
        """The combination at a position, which in a large table may differ from row to row.

        Cases that came combined are worded alike, so their rows stay together. The result then
        has no effects, and is for `calc.under`, with the effect of each row.
        """
        if isinstance(position, int | float) or any(each.rule for each in combinations):
            return combinations[int(position)]
        names = [each.case for each in combinations]
        case: Any = NameOfEach(names, position) if any(names) else ""
        return Combination(nan, combinations[0].state, case=case)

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


def _symbol(factor: float) -> Expression:
    return Symbol(factor.symbol, factor, RATIO) if isinstance(factor, Value) else lift(factor)


def _factored(term: Term) -> Message:
    factor = prod(term.factors, start=1.0)
    if factor == 1:
        return Message("{action}", action=term.action)
    return Message("{factor} {action}", factor=factor, action=term.action)

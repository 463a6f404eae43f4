"""The symbols of the working, and the lines that state and compute them."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from tirant.plugin import LENGTH, Dimension, Formula, Message
from tirant.reporting import Given, Line, Remark, Step, Value
from tirant_truss import formulas
from tirant_truss.hand.terms import ONE, ZERO, Term, named, total
from tirant_truss.model import Link, Truss

AXES = "xyz"
IN_JSON = Remark(Message("The JSON report has the others."))

_MOST_TERMS = 60


class Lines(list[Line]):
    """The lines under one heading."""

    def apply(self, formula: Formula[Any], symbol: str, title: Message, *args: Value) -> Value:
        """Write one application of a formula."""
        value = Value(formula(*args), symbol, formula.dimension)
        self.append(Step(value, title, "", partial(formula.trace, *args)))
        return value

    def equate(self, value: Value, term: Term, title: Message) -> None:
        """Write that `value` is `term`."""
        self.append(Step(value, title, "", term.tree) if term.sign else Given(value, title))

    def add_up(
        self, terms: Sequence[Term], symbol: str, dimension: Dimension, title: Message
    ) -> Term:
        """Write a sum under its own symbol. One too long to read is only stated."""
        kept = [term for term in terms if term.sign]
        if not kept:
            return ZERO
        value = Value(math.fsum(term.value for term in kept), symbol, dimension)
        if len(kept) > _MOST_TERMS:
            self.append(Given(value, title, Message("sum of {count} terms", count=len(kept))))
        else:
            self.equate(value, total(kept), title)
        return named(value)

    def inline(self, terms: Sequence[Term], symbol: str, dimension: Dimension) -> Term:
        """A sum to write in place, unless it is too long for that."""
        if sum(abs(term.sign) for term in terms) <= _MOST_TERMS:
            return total(terms)
        return self.add_up(terms, symbol, dimension, Message("Sum of the known forces"))


class Geometry:
    """Coordinates and directions. A sloping bar's are worked out when first used, in `lines`."""

    def __init__(self, truss: Truss) -> None:
        self.truss = truss
        self.meeting = truss.bars_by_node()
        self.lines = Lines()
        self._directions: dict[Link, tuple[Term, Term]] = {}

    def point(self, node: str) -> tuple[Value, Value]:
        """The coordinates of a node."""
        x, y = self.truss.nodes[node]
        return Value(x, f"x.{node}", LENGTH), Value(y, f"y.{node}", LENGTH)

    def length(self, bar: Link) -> Value:
        """The length of a bar."""
        return Value(self.truss.length(bar), f"L.{bar.name}", LENGTH)

    def pull(self, bar: Link, node: str) -> tuple[Term, Term]:
        """The force on `node`, along x and y, of a unit tension in `bar`."""
        if bar not in self._directions:
            self._directions[bar] = self._direction(bar)
        c, s = self._directions[bar]
        return (c, s) if node == bar.start else (-c, -s)

    def _direction(self, bar: Link) -> tuple[Term, Term]:
        dx, dy = self.truss.span(bar)
        if dy == 0:
            return (ONE if dx > 0 else -ONE), ZERO
        if dx == 0:
            return ZERO, (ONE if dy > 0 else -ONE)
        (x_1, y_1), (x_2, y_2), name = self.point(bar.start), self.point(bar.end), bar.name
        title = Message("Length of {bar}", bar=name)
        L = self.lines.apply(formulas.bar_length, f"L.{name}", title, x_1, y_1, x_2, y_2)
        c = self.lines.apply(formulas.direction, f"c.{name}", Message("Its cosine"), x_1, x_2, L)
        s = self.lines.apply(formulas.direction, f"s.{name}", Message("Its sine"), y_1, y_2, L)
        return named(c), named(s)

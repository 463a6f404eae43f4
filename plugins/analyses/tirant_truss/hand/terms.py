"""Signed expression trees that leave out what a person would not write: 0, 1·x and + -x."""

import math
from collections.abc import Iterable
from typing import NamedTuple

from tirant.reporting import Expression, Symbol, Value


class Term(NamedTuple):
    """`sign` is 1, -1, or 0 for a term that vanishes. A `size` of None is one."""

    sign: int
    size: Expression | None = None

    @property
    def value(self) -> float:
        """The number that it stands for."""
        return self.sign * (1.0 if self.size is None else self.size.value)

    def __neg__(self) -> "Term":
        return Term(-self.sign, self.size)

    def times(self, other: "Term") -> "Term":
        """The product."""
        sign = self.sign * other.sign
        if self.size is None or other.size is None:
            return Term(sign, other.size if self.size is None else self.size)
        return Term(sign, self.size * other.size)

    def over(self, other: "Term") -> "Term":
        """The quotient of a force or a moment by a coefficient."""
        sign = self.sign * other.sign
        if self.size is None or other.size is None:
            return Term(sign, self.size)
        return Term(sign, self.size / other.size)

    def tree(self) -> Expression:
        """The expression of a term that is neither zero nor one."""
        assert self.size is not None
        return self.size if self.sign > 0 else -self.size


ZERO, ONE = Term(0), Term(1)


def named(value: Value) -> Term:
    """A value under its symbol, even if it is zero."""
    return Term(1, Symbol(value.symbol, value, value.dimension))


def unless_zero(value: Value) -> Term:
    """A value under its symbol, or nothing."""
    return named(value) if value else ZERO


def total(terms: Iterable[Term]) -> Term:
    """The sum, with the added terms first."""
    kept = sorted((term for term in terms if term.sign), key=lambda term: -term.sign)
    if len(kept) < 2:
        return kept[0] if kept else ZERO
    sign, tree = kept[0]
    for term in kept[1:]:
        assert tree is not None
        assert term.size is not None
        tree = tree + term.size if term.sign == sign else tree - term.size
    return Term(sign, tree)


def difference(a: Value, b: Value) -> Term:
    """One coordinate less another."""
    return ZERO if math.isclose(a, b, rel_tol=1e-13) else total([named(a), -named(b)])

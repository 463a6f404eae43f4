"""The working: headed sections of steps, data, remarks and comparisons, in no markup."""

import math
from collections.abc import Callable
from typing import NamedTuple

from tirant._formulas.expressions import Expression
from tirant._text.dimensions import Value
from tirant._text.messages import ENGLISH, LIMIT, Language, Message

_LEAST_DIGITS, _MOST_DIGITS = 4, 15
_REDO_TOLERANCE = 1e-4
_SIGNS = {("<=", True): "≤", ("<=", False): ">", (">=", True): "≥", (">=", False): "<"}


class Step(NamedTuple):
    """A computed value. Its expression tree is built only when `trace` is called."""

    value: Value
    title: Message | str
    clause: str
    trace: Callable[[], Expression]


class Given(NamedTuple):
    """A value that was stated or looked up; `source` says where."""

    value: Value
    title: Message | str
    source: Message | str = ""


class Remark(NamedTuple):
    """A sentence of the working."""

    text: Message | str


class Comparison(NamedTuple):
    """`left` against `right`, by `<=` or `>=`. A `rated` one counts in the utilisation."""

    left: Value
    relation: str
    right: Value
    rated: bool

    @property
    def holds(self) -> bool:
        """Whether it passes. Written so that NaN does not."""
        small, large = (self.left, self.right) if self.relation == "<=" else (self.right, self.left)
        within = small <= large + (LIMIT - 1) * abs(large)
        return within & (large > 0) if self.rated else within

    @property
    def sign(self) -> str:
        """The sign that is true of the two sides: ≤ or ≥ if it holds, else > or <."""
        return _SIGNS[self.relation, self.holds]

    @property
    def utilisation(self) -> float | None:
        """Demand over resistance; None for detailing, and where there is no resistance."""
        return self.left / self.right if self.rated and self.right > 0 else None


Line = Step | Given | Remark | Comparison


class Section(NamedTuple):
    """The lines under one heading; `check` is the id of the check that they belong to."""

    title: Message | str
    clause: str
    lines: list[Line]
    check: str | None = None


def digits_for(expression: Expression) -> int:
    """The fewest figures with which the substituted line gives its result on a calculator."""
    for digits in range(_LEAST_DIGITS, _MOST_DIGITS):
        try:
            redone = expression.rounded(digits)
            if math.isclose(redone, expression.value, rel_tol=_REDO_TOLERANCE, abs_tol=1e-9):
                return digits
        except (ArithmeticError, ValueError, TypeError):
            continue
    return _MOST_DIGITS


def digits_to_tell_apart(comparison: Comparison, language: Language = ENGLISH) -> int:
    """The figures to print, so that the two sides of a failure never look equal."""
    left, right = (language.scaled(x, x.dimension) for x in (comparison.left, comparison.right))
    digits = _LEAST_DIGITS
    while not comparison.holds and digits < _MOST_DIGITS:
        if f"{left:.{digits}g}" != f"{right:.{digits}g}":
            break
        digits += 1
    return digits if digits < _MOST_DIGITS else _LEAST_DIGITS

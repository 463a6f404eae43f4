"""Expression trees, which a formula builds when it is called with symbols."""

import math
import operator
from collections.abc import Callable, Iterator
from typing import Any

from tirant._text.dimensions import RATIO, Dimension
from tirant._text.messages import plain_number

OPERATIONS: dict[str, Callable[..., Any]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": operator.pow,
    "neg": operator.neg,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "==": operator.eq,
    "!=": operator.ne,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "ln": math.log,
    "ceil": lambda x: float(math.ceil(x)),
    "floor": lambda x: float(math.floor(x)),
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "asin": lambda sine: math.degrees(math.asin(sine)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}
OPPOSITES = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def _binary(name: str, *, reflected: bool = False) -> Callable[[Any, Any], Any]:
    def method(self: "Expression", other: "Expression | float") -> "Expression":
        return apply(name, other, self) if reflected else apply(name, self, other)

    return method


class Expression:
    """A node that carries its value, so the printed formula is the one that was computed."""

    __slots__ = ("value",)
    value: float

    __add__ = _binary("+")
    __sub__, __rsub__ = _binary("-"), _binary("-", reflected=True)
    __mul__, __rmul__ = _binary("*"), _binary("*", reflected=True)
    __truediv__, __rtruediv__ = _binary("/"), _binary("/", reflected=True)
    __pow__, __rpow__ = _binary("^"), _binary("^", reflected=True)
    __lt__, __le__, __gt__, __ge__ = _binary("<"), _binary("<="), _binary(">"), _binary(">=")
    __eq__, __ne__ = _binary("=="), _binary("!=")
    __hash__ = object.__hash__

    def __radd__(self, other: float) -> "Expression":
        # sum() starts from a zero that nobody wrote.
        return self if other == 0 else apply("+", other, self)

    def __neg__(self) -> "Expression":
        return apply("neg", self)

    def __abs__(self) -> "Expression":
        return apply("abs", self)

    def __bool__(self) -> bool:
        return bool(self.value)

    def rounded(self, digits: int) -> float:
        """What a calculator gives when each symbol is entered to `digits` figures."""
        return self.value

    def conditions(self) -> Iterator["Operation"]:
        """The comparisons that chose this form of the formula; each one holds."""
        return iter(())


class Number(Expression):
    """A constant of the formula."""

    __slots__ = ()

    def __init__(self, value: float) -> None:
        self.value = value


class Constant(Expression):
    """A constant that keeps its name beside substituted values, as π does."""

    __slots__ = ("name",)

    def __init__(self, name: str, value: float) -> None:
        self.name = name
        self.value = value


class Symbol(Expression):
    """A named input."""

    __slots__ = ("dimension", "name")

    def __init__(self, name: str, value: float, dimension: Dimension = RATIO) -> None:
        self.name = name
        self.value = float(value)
        self.dimension = dimension

    def rounded(self, digits: int) -> float:
        return float(plain_number(self.value, digits))


class Operation(Expression):
    """An operator or a function, with its operands."""

    __slots__ = ("name", "operands")

    def __init__(self, name: str, operands: tuple[Expression, ...], value: float) -> None:
        self.name = name
        self.operands = operands
        self.value = value

    def rounded(self, digits: int) -> float:
        if self.name not in OPERATIONS:
            return self.value
        result: float = OPERATIONS[self.name](*(x.rounded(digits) for x in self.operands))
        return result

    def conditions(self) -> Iterator["Operation"]:
        for operand in self.operands:
            yield from operand.conditions()


class Case(Expression):
    """The branch that `where` took, and the comparison that holds for it."""

    __slots__ = ("chosen", "condition")

    def __init__(self, condition: Operation, if_true: Expression, if_false: Expression) -> None:
        if condition:
            self.condition, self.chosen = condition, if_true
        else:
            self.condition = Operation(OPPOSITES[condition.name], condition.operands, True)
            self.chosen = if_false
        self.value = self.chosen.value

    def rounded(self, digits: int) -> float:
        return self.chosen.rounded(digits)

    def conditions(self) -> Iterator[Operation]:
        yield self.condition
        yield from self.chosen.conditions()


def apply(name: str, *operands: Expression | float) -> Operation:
    """The node for an operation on expressions and plain numbers."""
    nodes = tuple(map(lift, operands))
    return Operation(name, nodes, OPERATIONS[name](*(node.value for node in nodes)))


def lift(operand: Expression | float) -> Expression:
    """An operand as a node. Python folds `2 / 3` and `pi**2` early, so they are recognised here."""
    if isinstance(operand, Expression):
        return operand
    if float(f"{operand:.8g}") == operand:
        return Number(operand)
    pi = Constant("pi", math.pi)
    if operand == math.pi**2:
        return apply("^", pi, 2)
    if fraction := _simple_fraction(operand):
        return apply("/", *fraction)
    if fraction := _simple_fraction(operand / math.pi):
        above = pi if fraction[0] == 1 else apply("*", fraction[0], pi)
        return above if fraction[1] == 1 else apply("/", above, fraction[1])
    if operand > 0 and (square := _simple_fraction(operand * operand)) and square[1] == 1:
        return apply("sqrt", square[0])
    return Number(operand)


def _simple_fraction(number: float) -> tuple[int, int] | None:
    for below in range(1, 13) if 1e-2 < abs(number) < 1e2 else ():
        if math.isclose(above := round(number * below), number * below, rel_tol=1e-14):
            return above, below
    return None

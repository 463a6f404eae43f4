"""Units as powers of a few base ones, followed through formulas and through plain arithmetic."""

import math
import operator
from collections.abc import Callable, Mapping
from typing import Any

from tirant.reporting import Case, Expression, Operation, Symbol, Value

Powers = tuple[float, ...]
"""Of N, mm, s, K and a thousand, which is what lies between a metre and a millimetre."""

NONE: Powers = (0, 0, 0, 0, 0)
POWERS: Mapping[str, Powers] = {
    "ratio": NONE,
    "angle": NONE,
    "length": (0, 1, 0, 0, 0),
    "area": (0, 2, 0, 0, 0),
    "section_modulus": (0, 3, 0, 0, 0),
    "inertia": (0, 4, 0, 0, 0),
    "warping": (0, 6, 0, 0, 0),
    "force": (1, 0, 0, 0, 0),
    "line_load": (1, -1, 0, 0, 0),
    "stress": (1, -2, 0, 0, 0),
    "moment": (1, 1, 0, 0, 0),
    "mass": (1, -1, 2, 0, -1),
    "density": (1, -4, 2, 0, -1),
    "acceleration": (0, 1, -2, 0, 1),
    "speed": (0, 1, -1, 0, 1),
    "time": (0, 0, 1, 0, 0),
    "rotation": (0, 0, -1, 0, 0),
    "temperature": (0, 0, 0, 1, 0),
    "temperature_change": (0, 0, 0, 1, 0),
    "expansion": (0, 0, 0, -1, 0),
}
_THOUSANDS = {1e3: 1, 1e6: 2, 1e9: 3, 1e-3: -1, 1e-6: -2, 1e-9: -3}
_ALIKE = ("+", "-", "neg", "abs", "min", "max", "ceil", "floor", "<", "<=", ">", ">=", "==", "!=")


class UnbalancedError(Exception):
    """A formula adds, compares or takes the logarithm of what it cannot."""


def differ(a: Powers | None, b: Powers | None) -> bool:
    """Whether two units are known, and are not the same."""
    return bool(a and b) and not all(map(_close, a or (), b or ()))


def of_expression(node: Expression, inputs: Mapping[str, Powers | None]) -> Powers | None:
    """The unit of a traced formula; None if it may be any, as that of a bare limit is."""
    if isinstance(node, Symbol):
        return inputs.get(node.name, inputs.get(node.name.rpartition("_")[0]))
    if isinstance(node, Case):
        of_expression(node.condition, inputs)
        return of_expression(node.chosen, inputs)
    if not isinstance(node, Operation) or _is_constant(node):
        return None
    units = [of_expression(operand, inputs) for operand in node.operands]
    if node.name in ("*", "/"):
        pairs = zip(node.operands, units, strict=True)
        a, b = (_of_factor(x.value) if _is_constant(x) else unit for x, unit in pairs)
        return _product(a, b, 1 if node.name == "*" else -1)
    if node.name in ("sqrt", "^"):
        return _product(NONE, units[0], node.operands[1].value if node.name == "^" else 0.5)
    if node.name in ("ln", "sin", "cos", "tan"):
        units.append(NONE)
    elif node.name not in _ALIKE:
        return None
    known = [unit for unit in units if unit]
    if any(differ(unit, known[0]) for unit in known):
        raise UnbalancedError
    return known[0] if known else None


def of_number(number: object) -> Powers | None:
    """The unit of a float, if it has been followed."""
    if isinstance(number, Value):
        return POWERS.get(number.dimension.name)
    return number.powers if isinstance(number, Followed) else None


def _scaling(operation: Callable[[float, float], float], own: int, other: int) -> Any:
    def method(self: float, number: Any) -> Any:
        if not isinstance(number, float | int):
            return NotImplemented
        # Any other float may have a unit that was lost on the way.
        is_factor = isinstance(number, int) or number in _THOUSANDS
        unit = of_number(number) or (_of_factor(number) if is_factor else None)
        powers = _product(_product(NONE, of_number(self), own), unit, other)
        return Followed.of(operation(float(self), float(number)), powers)

    return method


class _Arithmetic(float):
    __slots__ = ()
    __mul__ = __rmul__ = _scaling(operator.mul, 1, 1)
    __truediv__ = _scaling(operator.truediv, 1, -1)
    __rtruediv__ = _scaling(lambda a, b: b / a, -1, 1)

    def __abs__(self) -> float:
        return Followed.of(abs(float(self)), of_number(self))

    def __neg__(self) -> float:
        return Followed.of(-float(self), of_number(self))


class Followed(_Arithmetic):
    """A float that keeps its unit through products and quotients."""

    __slots__ = ("powers",)
    powers: Powers

    @classmethod
    def of(cls, number: float, powers: Powers | None) -> float:
        """The number, with its unit if that is known."""
        if powers is None:
            return number
        followed = cls(number)
        followed.powers = powers
        return followed


class FollowedValue(Value, _Arithmetic):
    """A value of the working that does the same."""

    __slots__ = ()


def _product(a: Powers | None, b: Powers | None, power: float) -> Powers | None:
    return tuple(x + power * y for x, y in zip(a, b, strict=True)) if a and b else None


def _of_factor(number: float) -> Powers:
    return (0, 0, 0, 0, -_THOUSANDS.get(number, 0))


def _is_constant(node: Expression) -> bool:
    if isinstance(node, Operation):
        return all(map(_is_constant, node.operands))
    return _is_constant(node.chosen) if isinstance(node, Case) else not isinstance(node, Symbol)


def _close(x: float, y: float) -> bool:
    return math.isclose(x, y, abs_tol=1e-6)

"""Functions for formulas. Each takes floats, NumPy columns and traced symbols alike.

Angles are in degrees. The built-ins `abs` and `sum` work in all three modes as they are.
"""

import math
from functools import reduce
from itertools import repeat
from typing import Any, cast

from tirant._formulas.expressions import OPERATIONS, Case, Expression, Operation, apply, lift

__all__ = [
    "asin",
    "ceil",
    "cos",
    "floor",
    "ln",
    "maximum",
    "minimum",
    "pi",
    "sin",
    "sqrt",
    "tan",
    "where",
]

pi = math.pi

_PLAIN = (float, int)


def sqrt(x: float) -> float:
    """The square root."""
    return _unary("sqrt", x, "sqrt")


def ln(x: float) -> float:
    """The natural logarithm."""
    return _unary("ln", x, "log")


def ceil(x: float) -> float:
    """The least whole number that is not below `x`."""
    return _unary("ceil", x, "ceil")


def floor(x: float) -> float:
    """The greatest whole number that is not above `x`."""
    return _unary("floor", x, "floor")


def sin(degrees: float) -> float:
    """The sine."""
    return _unary("sin", degrees, "radians", "sin")


def cos(degrees: float) -> float:
    """The cosine."""
    return _unary("cos", degrees, "radians", "cos")


def tan(degrees: float) -> float:
    """The tangent."""
    return _unary("tan", degrees, "radians", "tan")


def asin(sine: float) -> float:
    """The angle that has this sine, from -90° to 90°."""
    return _unary("asin", sine, "arcsin", "degrees")


def minimum(*values: float) -> float:
    """The least value; NaN if any is NaN, which the built-in `min` may drop."""
    return _extreme("min", values, "minimum")


def maximum(*values: float) -> float:
    """The greatest value; NaN if any is NaN."""
    return _extreme("max", values, "maximum")


def where(condition: bool, if_true: float, if_false: float) -> float:
    """One of two values, by one comparison. Both are computed, so both must be defined."""
    test: Any = condition
    if isinstance(test, bool):
        return if_true if test else if_false
    if isinstance(test, Operation):
        return cast(float, Case(test, lift(if_true), lift(if_false)))
    import numpy as np

    chosen = np.where(test, if_true, if_false)
    return cast(float, chosen.view(type(test)) if isinstance(test, np.ndarray) else chosen[()])


def _unary(name: str, x: Any, *ufuncs: str) -> float:
    if isinstance(x, _PLAIN):
        x = OPERATIONS[name](x)
    elif isinstance(x, Expression):
        x = apply(name, x)
    else:
        import numpy as np

        for ufunc in ufuncs:
            x = getattr(np, ufunc)(x)
    return cast(float, x)


def _extreme(name: str, values: tuple[Any, ...], ufunc: str) -> float:
    if len(values) == 1:
        return cast(float, values[0])
    has_nan = False
    for value in values:
        if not isinstance(value, _PLAIN):
            return _extreme_of_others(name, values, ufunc)
        has_nan |= math.isnan(value)
    return math.nan if has_nan else OPERATIONS[name](values)


def _extreme_of_others(name: str, values: tuple[Any, ...], ufunc: str) -> float:
    if any(map(isinstance, values, repeat(Expression))):
        return cast(float, apply(name, *values))
    import numpy as np

    return cast(float, reduce(getattr(np, ufunc), values))

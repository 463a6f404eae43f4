"""Restates an expression in the units of a display, where the formula holds in any units."""

import math

from tirant._formulas.expressions import OPPOSITES, Case, Expression, Operation, Symbol, apply
from tirant._text.dimensions import TEMPERATURE, Dimension
from tirant._text.displays import working_unit

_OF_LIKE_OPERANDS = {"+", "-", "neg", "abs", "min", "max", *OPPOSITES}


class _BoundToUnitsError(Exception):
    """The formula has a constant that holds in the engine's units only, as √(235/f_y) has."""


def converted(expression: Expression, result: Dimension, display: str) -> Expression | None:
    """The same tree with its symbols in the display's units; None if that would be wrong."""
    try:
        tree, size = _convert(expression, display)
        _common_size([size, _size(result, display)])
    except _BoundToUnitsError:
        return None
    return tree


def _convert(node: Expression, display: str) -> tuple[Expression, float | None]:
    """The node, and the size of the unit that its value is in. A zero fits any unit: None."""
    if isinstance(node, Symbol):
        size = _size(node.dimension, display)
        return Symbol(node.name, node.value / size, node.dimension), size
    if isinstance(node, Case):
        chosen, chosen_size = _convert(node.chosen, display)
        operands, _ = _operands(node.condition, display, alike=True)
        return Case(Operation(node.condition.name, operands, True), chosen, chosen), chosen_size
    if isinstance(node, Operation):
        return _operation(node, display)
    return node, 1.0 if node.value else None


def _operation(node: Operation, display: str) -> tuple[Expression, float | None]:
    alike = node.name in _OF_LIKE_OPERANDS
    operands, sizes = _operands(node, display, alike=alike)
    if alike:
        size = _common_size(sizes)
    elif node.name in ("*", "/", "sqrt"):
        size = apply(node.name, *(each or 1.0 for each in sizes)).value
    elif node.name == "^":
        _common_size([sizes[1], 1.0])
        size = (sizes[0] or 1.0) ** node.operands[1].value
    else:
        size = _common_size([*sizes, 1.0])
    return Operation(node.name, operands, node.value / (size or 1.0)), size


def _operands(
    node: Operation, display: str, *, alike: bool
) -> tuple[tuple[Expression, ...], list[float | None]]:
    pairs = [_convert(operand, display) for operand in node.operands]
    sizes = [size for _, size in pairs]
    if alike:
        _common_size(sizes)
    return tuple(operand for operand, _ in pairs), sizes


def _common_size(sizes: list[float | None]) -> float | None:
    known = [size for size in sizes if size is not None]
    if not all(math.isclose(size, known[0]) for size in known):
        raise _BoundToUnitsError
    return known[0] if known else None


def _size(dimension: Dimension, display: str) -> float:
    if dimension.name == TEMPERATURE.name:
        raise _BoundToUnitsError
    return dimension.sizes[working_unit(dimension, display)]

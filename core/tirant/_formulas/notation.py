"""Prints expression trees. Subclass `Notation` for another markup; brackets are decided here."""

from collections.abc import Sequence
from enum import IntEnum

from tirant._formulas.expressions import OPPOSITES, Case, Constant, Expression, Operation, Symbol
from tirant._text.dimensions import ANGLE
from tirant._text.messages import ENGLISH, Language
from tirant._text.symbols import plain_symbol

_SIGNS = {"<=": "≤", ">=": "≥", "==": "=", "!=": "≠"}
_CONSTANT_DIGITS = 8


class _Binding(IntEnum):
    RELATION = 0
    SUM = 1
    PRODUCT = 2
    POWER = 3
    ATOM = 4


class Notation:
    """Plain text on one line. Each method below `render` writes one construct."""

    stacks_fractions = False
    """True if fractions and exponents are set in two dimensions, and so need no brackets."""

    def __init__(self, language: Language = ENGLISH) -> None:
        self.language = language

    def render(self, expression: Expression, digits: int | None = None) -> str:
        """The expression in symbols or, given `digits`, with its values substituted."""
        return self._render(expression, digits)[0]

    def symbol(self, name: str) -> str:
        """A named value."""
        return plain_symbol(name)

    def number(self, text: str) -> str:
        """A printed number, which may have a sign and an exponent: `-1.2e-5`."""
        return text

    def degrees(self, number: str) -> str:
        """An angle."""
        return f"{number}°"

    def brackets(self, inner: str) -> str:
        """A group."""
        return f"({inner})"

    def infix(self, sign: str, left: str, right: str) -> str:
        """Two operands around one of + - · × < ≤ > ≥ = ≠."""
        return f"{left}·{right}" if sign == "·" else f"{left} {sign} {right}"

    def negative(self, operand: str) -> str:
        """A leading minus."""
        return f"-{operand}"

    def fraction(self, above: str, below: str) -> str:
        """A quotient."""
        return f"{above} / {below}"

    def power(self, base: str, exponent: str) -> str:
        """A power."""
        return base + {"2": "²", "3": "³"}.get(exponent, f"^{exponent}")

    def function(self, name: str, arguments: Sequence[str]) -> str:
        """A call: sqrt, abs, ceil, floor, min, max, ln, sin, cos, tan, or a plugin's own name."""
        inner = self.separator.join(arguments)
        forms = {"sqrt": "√({})", "abs": "|{}|", "ceil": "⌈{}⌉", "floor": "⌊{}⌋"}
        return forms[name].format(inner) if name in forms else f"{name}({inner})"

    @property
    def separator(self) -> str:
        """What stands between arguments: a comma would clash with a decimal comma."""
        return "; " if self.language.decimal_mark == "," else ", "

    def _render(self, node: Expression, digits: int | None) -> tuple[str, _Binding]:
        if isinstance(node, Case):
            return self._render(node.chosen, digits)
        if isinstance(node, Operation):
            return self._operation(node, digits)
        if isinstance(node, Constant) or (isinstance(node, Symbol) and digits is None):
            return self.symbol(node.name), _Binding.ATOM
        is_input = isinstance(node, Symbol)
        text = self.language.number(node.value, digits if digits and is_input else _CONSTANT_DIGITS)
        printed = self.number(text)
        if isinstance(node, Symbol) and node.dimension.name == ANGLE.name:
            printed = self.degrees(printed)
        if node.value < 0:
            return printed, _Binding.SUM
        return printed, _Binding.PRODUCT if "e" in text else _Binding.ATOM

    def _operation(self, node: Operation, digits: int | None) -> tuple[str, _Binding]:
        parts = [self._render(operand, digits) for operand in node.operands]

        def operand(position: int, least: _Binding) -> str:
            text, binding = parts[position]
            return text if binding >= least else self.brackets(text)

        first, last = parts[0][0], parts[-1][0]
        match node.name:
            case "+" | "-":
                return self.infix(node.name, first, operand(1, _Binding.PRODUCT)), _Binding.SUM
            case "neg":
                # Before a stacked fraction, a second minus would be lost beside the first.
                doubled = self.stacks_fractions and digits and _has_minus_above(node.operands[0])
                least = _Binding.ATOM if doubled else _Binding.PRODUCT
                return self.negative(operand(0, least)), _Binding.SUM
            case "*":
                left, right = operand(0, _Binding.PRODUCT), operand(1, _Binding.PRODUCT)
                if not self.stacks_fractions and _is_quotient(node.operands[0]):
                    left = self.brackets(left)
                return self.infix("·" if digits is None else "×", left, right), _Binding.PRODUCT
            case "/" if self.stacks_fractions:
                return self.fraction(first, last), _Binding.POWER
            case "/":
                above, below = operand(0, _Binding.PRODUCT), operand(1, _Binding.POWER)
                return self.fraction(above, below), _Binding.PRODUCT
            case "^":
                exponent = last if self.stacks_fractions else operand(1, _Binding.ATOM)
                return self.power(operand(0, _Binding.ATOM), exponent), _Binding.POWER
            case name if name in OPPOSITES:
                return self.infix(_SIGNS.get(name, name), first, last), _Binding.RELATION
        return self.function(node.name, [text for text, _ in parts]), _Binding.ATOM


def _has_minus_above(node: Expression) -> bool:
    return isinstance(node, Operation) and node.name == "/" and node.operands[0].value < 0


def _is_quotient(node: Expression) -> bool:
    return isinstance(node, Operation) and node.name == "/"

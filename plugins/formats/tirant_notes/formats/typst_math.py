"""Formulas and text as Typst source."""

from tirant.reporting import printable
from tirant_notes.typeset import Typeset

_OPERATORS = {"·": "dot.op", "/": "slash", ",": "\\, thin", ";": "\\; thin"}
_FENCES = {"(": "lr(({}))", "|": "abs({})", "⌈": "ceil({})", "⌊": "floor({})"}


def string(text: str) -> str:
    """A string literal. Typst never reads markup in one."""
    return '"' + printable(text).replace("\\", "\\\\").replace('"', '\\"') + '"'


class TypstMath(Typeset):
    """Typst's math mode. A space beside a string would be printed, so there is none."""

    def letter(self, character: str) -> str:
        return f" {character} "

    def words(self, text: str) -> str:
        return string(text)

    def figures(self, text: str) -> str:
        return string(text)

    def operator(self, sign: str) -> str:
        return f" {_OPERATORS.get(sign, sign)} "

    def indexed(self, base: str, index: str) -> str:
        return f"attach({base}, br: {index})"

    def barred(self, base: str) -> str:
        return f"overline({base})"

    def root(self, inner: str) -> str:
        return f"sqrt({inner})"

    def fenced(self, opening: str, inner: str, closing: str) -> str:
        return _FENCES[opening].format(inner)

    def fraction(self, above: str, below: str) -> str:
        if "frac(" in above + below:
            # A fraction within a fraction would shrink past reading.
            return f"frac(display({above}), display({below}))"
        return f"frac({above}, {below})"

    def power(self, base: str, exponent: str) -> str:
        return f"attach({base}, tr: {exponent})"

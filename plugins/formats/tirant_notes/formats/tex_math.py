"""Formulas and text as LaTeX source. Markdown takes the same formulas."""

import re
import unicodedata

from tirant.reporting import printable
from tirant_notes.equations import Equation
from tirant_notes.typeset import Typeset

_SIGNS = {
    "·": r"\cdot", "×": r"\times", "≤": r"\le", "≥": r"\ge", "≠": r"\ne", "<": r"<", ">": r">",
    "√": r"\surd", "⌈": r"\lceil", "⌉": r"\rceil", "⌊": r"\lfloor", "⌋": r"\rfloor", "−": "-",
    "→": r"\to", "≈": r"\approx", "∞": r"\infty", "′": "{}'", "†": r"\dagger", "|": r"\vert",
    "°": r"{}^\circ", "²": "{}^2", "³": "{}^3", "⁴": "{}^4", "⁶": "{}^6", "⌀": r"\oslash",
    **{character: f"{{}}_{digit}" for digit, character in enumerate("₀₁₂₃₄₅₆₇₈₉")},
}  # fmt: skip
_TEXT = {character: f"\\{character}" for character in "#$%&_{}"} | {
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", "[": "{[}", "]": "{]}",
    "\u00a0": "~", "\u2002": r"\enspace{}", "\u0304": "",
}  # fmt: skip
_GREEK = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ"
_MATH_ONLY = re.compile(f"([{_GREEK}{''.join(c for c in _SIGNS if not c.isascii())}])")


def escape(text: str) -> str:
    """Text in which LaTeX reads no command, and that pdfLaTeX can set."""
    text = "".join(
        f"\\ensuremath{{{_command(c)}}}" if _MATH_ONLY.match(c) else _TEXT.get(c, c)
        for c in printable(text)
    )
    return re.sub("-(?=-)", "-{}", text)


def _command(character: str) -> str:
    if character not in _GREEK:
        return _SIGNS.get(character, character)
    name = unicodedata.name(character).split()[-1].lower().replace("lamda", "lambda")
    name = (
        {"epsilon": "varepsilon", "phi": "varphi"}.get(name, name) if character.islower() else name
    )
    return "\\" + (name.capitalize() if character.isupper() else name)


class TeX(Typeset):
    """The part of amsmath that KaTeX and MathJax know too."""

    def equation(self, equation: Equation) -> str:
        """An equation, for math mode."""
        left = equation.left.set_in(self)
        if len(equation.lines) == 1:
            return left + equation.lines[0].set_in(self)
        lines = " \\\\\n".join(f"&{line.set_in(self)}" for line in equation.lines)
        return f"\\begin{{aligned}}\n{left}{lines}\n\\end{{aligned}}"

    def letter(self, character: str) -> str:
        return f"{_command(character)} " if character in _GREEK else character

    def words(self, text: str) -> str:
        parts = []
        for part in filter(None, _MATH_ONLY.split(text)):
            if _MATH_ONLY.match(part):
                parts.append(f"{{{_command(part)}}}")
            else:
                parts.append(f"\\text{{{escape(part).replace('~', ' ')}}}")
        return "".join(parts)

    def figures(self, text: str) -> str:
        return text.replace(",", "{,}")

    def operator(self, sign: str) -> str:
        return f"{sign} " if sign in ",;" else f" {_command(sign)} "

    def indexed(self, base: str, index: str) -> str:
        return f"{base.strip()}_{{{index}}}"

    def barred(self, base: str) -> str:
        return f"\\bar{{{base.strip()}}}"

    def root(self, inner: str) -> str:
        return f"\\sqrt{{{inner}}}"

    def fenced(self, opening: str, inner: str, closing: str) -> str:
        return f"\\left{_command(opening)} {inner} \\right{_command(closing)} "

    def fraction(self, above: str, below: str) -> str:
        # A fraction within a fraction would shrink past reading.
        above, below = (part.replace("\\frac{", "\\dfrac{") for part in (above, below))
        return f"\\frac{{{above}}}{{{below}}}"

    def power(self, base: str, exponent: str) -> str:
        return f"{{{base}}}^{{{exponent}}}"

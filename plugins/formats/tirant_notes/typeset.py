"""What the notations of all the formats share, and the one that measures a formula."""

from abc import ABC, abstractmethod
from collections.abc import Sequence

from tirant.reporting import Notation, split_symbol

FENCES = {"abs": "||", "ceil": "⌈⌉", "floor": "⌊⌋"}

_OVERBAR = "\u0304"
_QUALIFIERS = ("min", "max", "req")


class Typeset(Notation, ABC):
    """A notation in two dimensions. A format supplies the few marks that the rest is built of."""

    stacks_fractions = True

    @abstractmethod
    def letter(self, character: str) -> str:
        """A Latin or Greek letter that stands for a quantity."""

    @abstractmethod
    def words(self, text: str) -> str:
        """Upright text, which may be a user's."""

    @abstractmethod
    def figures(self, text: str) -> str:
        """Digits and a decimal mark."""

    @abstractmethod
    def operator(self, sign: str) -> str:
        """One of + - · × / < ≤ > ≥ = ≠, or the comma or semicolon between arguments."""

    @abstractmethod
    def indexed(self, base: str, index: str) -> str:
        """A subscript."""

    @abstractmethod
    def barred(self, base: str) -> str:
        """A bar over a letter."""

    @abstractmethod
    def root(self, inner: str) -> str:
        """A square root."""

    @abstractmethod
    def fenced(self, opening: str, inner: str, closing: str) -> str:
        """Brackets that grow with what they hold."""

    def symbol(self, name: str) -> str:
        letters, index = split_symbol(name)
        stem, _, last = letters.rpartition("_")
        if stem and last in _QUALIFIERS:
            letters, index = stem, ",".join(filter(None, (last, index)))
        bare = letters.removesuffix(_OVERBAR)
        if (len(bare) == 1 or bare.startswith(("Δ", "Σ"))) and bare.isalpha():
            base = "".join(map(self.letter, bare))
        else:
            base = self.words(bare)
        if bare != letters:
            base = self.barred(base)
        return self.indexed(base, self.words(index)) if index else base

    def number(self, text: str) -> str:
        if text.startswith("-"):
            return self.negative(self.number(text[1:]))
        mantissa, _, exponent = text.partition("e")
        if not exponent:
            return self.figures(text)
        scale = self.power(self.figures("10"), self.number(exponent))
        return self.infix("×", self.figures(mantissa), scale)

    def amount(self, number: str, unit: str) -> str:
        """A printed number and the sign of its unit."""
        if unit == "°":
            return self.degrees(self.number(number))
        return self.number(number) + (self.words(f"\u00a0{unit}") if unit else "")

    def degrees(self, number: str) -> str:
        return number + self.words("°")

    def brackets(self, inner: str) -> str:
        return self.fenced("(", inner, ")")

    def infix(self, sign: str, left: str, right: str) -> str:
        return left + self.operator(sign) + right

    def negative(self, operand: str) -> str:
        return self.operator("-") + operand

    def function(self, name: str, arguments: Sequence[str]) -> str:
        inner = self.operator(self.separator.strip()).join(arguments)
        if name == "sqrt":
            return self.root(inner)
        if name in FENCES:
            return self.fenced(FENCES[name][0], inner, FENCES[name][1])
        return self.words(name) + self.brackets(inner)


class Ruler(Typeset):
    """Writes one character for each tenth of an em, so that a length is a printed width."""

    def letter(self, character: str) -> str:
        return "." * (8 if character.isupper() else 6)

    def words(self, text: str) -> str:
        return "." * sum(
            8 if c.isupper() or c in "mw" else 3 if c in ", \u00a0" else 5 for c in text
        )

    def figures(self, text: str) -> str:
        return "." * sum(5 if character.isdigit() else 3 for character in text)

    def operator(self, sign: str) -> str:
        return "." * (7 if sign in "·,;" else 13)

    def indexed(self, base: str, index: str) -> str:
        return base + "." * (len(index) * 8 // 10 + 1)

    def barred(self, base: str) -> str:
        return base

    def root(self, inner: str) -> str:
        return inner + "." * 10

    def fenced(self, opening: str, inner: str, closing: str) -> str:
        return inner + "." * 13

    def fraction(self, above: str, below: str) -> str:
        return max(above, below, key=len) + "." * 3

    def power(self, base: str, exponent: str) -> str:
        return self.indexed(base, exponent)

"""Formulas as MathML, which browsers draw with no script."""

from html import escape

from tirant.reporting import printable
from tirant_notes.typeset import Typeset


class MathML(Typeset):
    """MathML Core."""

    def letter(self, character: str) -> str:
        upright = ' mathvariant="normal"' * (character in "ΔΣΦ")
        return f"<mi{upright}>{character}</mi>"

    def words(self, text: str) -> str:
        return f"<mtext>{escape(printable(text))}</mtext>"

    def figures(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def operator(self, sign: str) -> str:
        if sign in ",;":
            return f'<mo rspace="0.35em">{sign}</mo>'
        return f"<mo>{escape(sign.replace('-', '−').replace('·', '⋅'))}</mo>"

    def negative(self, operand: str) -> str:
        return _row(super().negative(operand))

    def indexed(self, base: str, index: str) -> str:
        return f"<msub>{_row(base)}{index}</msub>"

    def barred(self, base: str) -> str:
        return f'<mover accent="true">{_row(base)}<mo>¯</mo></mover>'

    def root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"

    def fenced(self, opening: str, inner: str, closing: str) -> str:
        # Left to stretch round a mere subscript, brackets come out a size too large.
        mark = "<mo>" if "<mfrac>" in inner else '<mo stretchy="false" lspace="0" rspace="0">'
        return _row(f"{mark}{opening}</mo>{inner}{mark}{closing}</mo>")

    def fraction(self, above: str, below: str) -> str:
        # A fraction within a fraction would shrink past reading.
        row = '<mrow displaystyle="true">' if "<mfrac>" in above + below else "<mrow>"
        return f"<mfrac>{row}{above}</mrow>{row}{below}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup>{_row(base)}{_row(exponent)}</msup>"


def _row(inner: str) -> str:
    return f"<mrow>{inner}</mrow>"

"""Formulas as Word's own equations, which stay editable."""

from xml.sax.saxutils import escape

from tirant.reporting import printable
from tirant_notes.typeset import Typeset

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


class OfficeMath(Typeset):
    """Office Math Markup Language."""

    def letter(self, character: str) -> str:
        return _run(character)

    def words(self, text: str) -> str:
        return _run(text, "<m:rPr><m:nor/></m:rPr>")

    def figures(self, text: str) -> str:
        # As mathematics, a decimal comma would be followed by a space.
        return self.words(text) if "," in text else _run(text)

    def operator(self, sign: str) -> str:
        if sign in ",;":
            return self.words(f"{sign} ")
        return _run(sign.replace("·", "⋅"))

    def negative(self, operand: str) -> str:
        # LibreOffice would move the sign into the numerator, and show -(a + b)/c as (-a + b)/c.
        return super().negative(self.brackets(operand) if operand.startswith("<m:f>") else operand)

    def indexed(self, base: str, index: str) -> str:
        return f"<m:sSub><m:e>{base}</m:e><m:sub>{index}</m:sub></m:sSub>"

    def barred(self, base: str) -> str:
        return f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{base}</m:e></m:bar>'

    def root(self, inner: str) -> str:
        square = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
        return f"<m:rad>{square}<m:e>{inner}</m:e></m:rad>"

    def fenced(self, opening: str, inner: str, closing: str) -> str:
        fences = f'<m:dPr><m:begChr m:val="{opening}"/><m:endChr m:val="{closing}"/></m:dPr>'
        return f"<m:d>{fences}<m:e>{inner}</m:e></m:d>"

    def fraction(self, above: str, below: str) -> str:
        return f"<m:f><m:num>{above}</m:num><m:den>{below}</m:den></m:f>"

    def power(self, base: str, exponent: str) -> str:
        return f"<m:sSup><m:e>{base}</m:e><m:sup>{exponent}</m:sup></m:sSup>"


def _run(text: str, properties: str = "") -> str:
    return (
        f'<m:r>{properties}{_FONT}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'
    )

"""PDF, set by Typst with the fonts that it carries."""

import re
import warnings
from collections.abc import Iterator, Sequence
from importlib.resources import files
from string import Template

import typst

from tirant import Status
from tirant.plugin import Message
from tirant_notes import document as doc
from tirant_notes.equations import Equation
from tirant_notes.formats.typst_math import TypstMath, string

_PICTURE_PPI = 200
_PICTURES_AT_ONCE = 50  # Typst holds them all in memory, uncompressed.
_TALL_EQUATION = 12
# Typst carries Latin, Greek, Cyrillic and the signs of mathematics.
_BEYOND_THE_FONTS = re.compile(r"[^\x00-\u04ff\u2000-\u23ff]")
_MOST_NAMED = 5


def render(note: doc.Note) -> bytes:
    """The file."""
    notation = TypstMath(note.language)
    style = Template(files(__package__).joinpath("note.typ").read_text("utf-8"))
    facts = (note.language.code, note.label, note.title, note.author, note.footer)
    lines = [
        style.substitute(doc.PALETTE),
        f"#show: note.with({', '.join(map(string, facts))})",
        "#[",
    ]
    for block in note.blocks:
        if isinstance(block, doc.Heading) and block.anchor:
            # A `set page` here would nest the rest of the note, and cost the square of its length.
            lines.append(f"]\n#page(header: running({string(block.text)}))[")
        lines.append(f"#{_block(block, notation)}")
    source = "\n".join([*lines, "]"])
    if missing := _without_glyph(sorted(set(_BEYOND_THE_FONTS.findall(source)))):
        text = Message(
            "No font on this machine has some characters, such as {characters}: "
            "they show as boxes. Install one, or write the note as HTML or Word.",
            characters=[f"U+{ord(character):04X}" for character in missing[:_MOST_NAMED]],
        )
        warnings.warn(note.language.text(text), stacklevel=1)
    # Tags for screen readers would make the file four times as large.
    return bytes(typst.compile(source.encode(), format="pdf", pdf_tags=False))


def _without_glyph(characters: Sequence[str]) -> list[str]:
    """Those that no font has; of many, the first few. Only for PDF/A does Typst object to one."""
    dated = "#set document(date: datetime(year: 2000, month: 1, day: 1))"
    try:
        if characters:
            typst.compile(
                f"{dated}\n#{string(' '.join(characters))}".encode(), pdf_standards="a-2b"
            )
        return []
    except typst.TypstError:
        if len(characters) == 1:
            return list(characters)
    half = len(characters) // 2
    first = _without_glyph(characters[:half])
    return first if len(first) > _MOST_NAMED else first + _without_glyph(characters[half:])


def pictures(figures: Sequence[doc.Figure]) -> Iterator[bytes]:
    """Each drawing as a PNG, for a format that cannot show SVG."""
    for start in range(0, len(figures), _PICTURES_AT_ONCE):
        batch = figures[start : start + _PICTURES_AT_ONCE]
        pages = (f"#page(width: auto, height: auto, margin: 0pt, {_image(f)})" for f in batch)
        drawn = typst.compile("\n".join(pages).encode(), format="png", ppi=_PICTURE_PPI)
        yield from drawn if isinstance(drawn, list) else [drawn]


def _image(figure: doc.Figure) -> str:
    return f'image(bytes({string(figure.svg)}), format: "svg", width: {figure.width:.1f}mm)'


def _block(block: doc.Block, notation: TypstMath) -> str:
    match block:
        case doc.Heading(level, text, clause, verdict, anchor):
            badge = _inline(verdict, notation) if verdict else "none"
            return f"part({level}, {string(text)}, {string(clause)}, {badge}, {string(anchor)})"
        case doc.Paragraph(content, None):
            return f"block({_cell(content, notation)})"
        case doc.Paragraph(content, status):
            return f'banner("{status}", {_cell(content, notation)})'
        case doc.Bullets(items):
            return f"list({', '.join(_cell(item, notation) for item in items)})"
        case doc.Table():
            return _table(block, notation)
    assert isinstance(block, doc.Figure)
    return f"drawing({_image(block)}, {string(block.caption)})"


def _table(table: doc.Table, notation: TypstMath) -> str:
    widths = "".join(f"{column.width}fr, " for column in table.columns)
    sides = "".join("right, " if column.right else "left, " for column in table.columns)
    lines = [f"sheet(({widths}), ({sides}), {str(table.working).lower()},"]
    if table.headed:
        lines.append(f"titles({', '.join(string(column.title) for column in table.columns)}),")
    for row in table.rows:
        options = _options(row.status, len(table.columns) // len(row.cells))
        for cell in row.cells:
            split = "breakable: true, " * _is_tall(cell)
            lines.append(f"table.cell({options}{split}{_cell(cell, notation)}),")
    return "\n".join([*lines, ")"])


def _options(status: Status | None, span: int) -> str:
    return f"fill: tints.{status}, " * bool(status) + f"colspan: {span}, " * (span > 1)


def _is_tall(cell: doc.Cell) -> bool:
    """Whether a cell may be too tall to be kept on one page."""
    lines = sum(len(item.lines) for item in cell if isinstance(item, Equation))
    return lines + sum(len(item) // 40 for item in cell if isinstance(item, str)) > _TALL_EQUATION


def _cell(cell: doc.Cell, notation: TypstMath) -> str:
    return "[" + "".join(f"#{_inline(item, notation)};" for item in cell) + "]"


def _inline(item: doc.Inline, notation: TypstMath) -> str:
    match item:
        case str():
            return string(item)
        case doc.Link(text, anchor):
            return f"member({string(text)}, {string(anchor)})"
        case doc.Verdict(text, status):
            return f'verdict("{status}", {string(text)})'
        case doc.Gauge(text, _, status):
            return f'gauge("{status}", {item.filled:.1%}, {string(text)})'
        case Equation(left, lines):
            aligned = " \\\n".join(f"&{line.set_in(notation)}" for line in lines)
            return f"equation($ {left.set_in(notation)}{aligned} $)"
    function = {doc.Strong: "strong", doc.Code: "code", doc.Aside: "aside"}[type(item)]
    return f"{function}({string(item.text)})"

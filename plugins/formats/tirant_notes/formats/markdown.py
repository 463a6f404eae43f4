"""One Markdown file, with LaTeX formulas between dollar signs and its drawings at the end."""

import re
from base64 import b64encode

from tirant.reporting import printable
from tirant_notes import document as doc
from tirant_notes.equations import Equation
from tirant_notes.formats.tex_math import TeX

_ENTITIES = {"<": "&lt;", ">": "&gt;", "&": "&amp;"}
# An underscore inside a word marks nothing, and names such as gamma_M0 are full of them.
_MARKS = re.compile(r"[\\`*\[\]#$|~<>&]|(?<![^\W_])_|_(?![^\W_])")
_OPENS_A_BLOCK = re.compile(r"^(\d*)([-+=]|(?<=\d)[.)](?= |$))")


def render(note: doc.Note) -> bytes:
    """The file."""
    notation = TeX(note.language)
    drawings: dict[str, str] = {}
    parts = [
        f"# {_escape(note.title)}",
        _escape(note.label),
        *(_block(block, notation, drawings) for block in note.blocks),
        "---",
        _line([note.footer], notation),
        *(
            f"[{name}]: data:image/svg+xml;base64,{b64encode(svg.encode()).decode()}"
            for svg, name in drawings.items()
        ),
    ]
    return ("\n\n".join(filter(None, parts)) + "\n").encode()


def _escape(text: str) -> str:
    return _MARKS.sub(lambda mark: _ENTITIES.get(mark[0], f"\\{mark[0]}"), printable(text))


def _block(block: doc.Block, notation: TeX, drawings: dict[str, str]) -> str:
    match block:
        case doc.Heading(level, text, clause, verdict):
            title = " – ".join(filter(None, (text, clause, verdict and verdict.text)))
            return f"{'#' * (level + 1)} {_escape(title)}"
        case doc.Paragraph(content, status):
            return "> " * bool(status) + _line(content, notation)
        case doc.Bullets(items):
            return "\n".join(f"- {_line(item, notation)}" for item in items)
        case doc.Figure(svg, caption):
            name = drawings.setdefault(svg, f"drawing-{len(drawings) + 1}")
            return f"![{_escape(caption)}][{name}]\n\n{_line([caption], notation)}"
    if block.working:
        return "\n\n".join(_line(cell, notation) for row in block.rows for cell in _ordered(row))
    lines = [
        [_escape(column.title) for column in block.columns],
        ["--:" if column.right else "---" for column in block.columns],
        *([_cell(cell, notation) for cell in row.cells] for row in block.rows),
    ]
    return "\n".join(f"| {' | '.join(cells)} |" for cells in lines)


def _ordered(row: doc.Row) -> list[doc.Cell]:
    """A title comes before its equation, and a verdict after."""
    return list(reversed(row.cells) if row.status else row.cells)


def _line(cell: doc.Cell, notation: TeX) -> str:
    return _OPENS_A_BLOCK.sub(r"\1\\\2", _cell(cell, notation))


def _cell(cell: doc.Cell, notation: TeX) -> str:
    return "".join(_inline(item, notation) for item in cell).strip()


def _inline(item: doc.Inline, notation: TeX) -> str:
    match item:
        case str():
            return _escape(item)
        case Equation():
            return f"$$\n{notation.equation(item)}\n$$\n\n"
        case doc.Gauge():
            return f"{item.cells} {item.text}"
        case doc.Aside():
            return f" *({_escape(item.text).strip()})*"
        case doc.Code():
            return _escape(item.text)
    return f"**{_escape(item.text).strip()}**"

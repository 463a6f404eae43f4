"""One HTML file, with no script and nothing to fetch."""

import html
from collections.abc import Iterable
from importlib.resources import files
from string import Template

from tirant import Status
from tirant.reporting import Language, printable
from tirant_notes import document as doc
from tirant_notes.equations import Equation, Math
from tirant_notes.formats.mathml import MathML

_PAGE = """<!DOCTYPE html>
<html lang="{language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{title}</title>
<style>
{style}</style>
</head>
<body>
<article class="tirant-note{dense}">
<header><p>{label}</p><h1>{title}</h1></header>
{body}
<footer>{footer}</footer>
</article>
</body>
</html>
"""


def render(note: doc.Note) -> bytes:
    """The file."""
    return _PAGE.format(
        language=_escape(note.language.code),
        title=_escape(note.title),
        dense=" dense" * note.dense,
        label=_escape(note.label),
        footer=_escape(note.footer),
        style=Template(files(__package__).joinpath("note.css").read_text("utf-8")).substitute(
            doc.PALETTE
        ),
        body=fragment(note.blocks, note.language),
    ).encode()


def fragment(blocks: Iterable[doc.Block], language: Language) -> str:
    """Some blocks, without a page or a style."""
    notation = MathML(language)
    return "\n".join(_block(block, notation) for block in blocks)


def _escape(text: str) -> str:
    return html.escape(printable(text))


def _block(block: doc.Block, notation: MathML) -> str:
    match block:
        case doc.Heading(level, text, clause, verdict, anchor):
            target = f' id="{anchor}"' if anchor else ""
            target += ' class="runs-on"' * block.runs_on
            cited = f" <small>{_escape(clause)}</small>" if clause else ""
            badge = f" {_inline(verdict, notation)}" if verdict else ""
            return (
                f"<h{level + 1}{target}><span>{_escape(text)}</span>{cited}{badge}</h{level + 1}>"
            )
        case doc.Paragraph(content, status, keeps):
            return f"<p{_look(status, keeps)}>{_cell(content, notation)}</p>"
        case doc.Bullets(items):
            return f"<ul>{''.join(f'<li>{_cell(item, notation)}</li>' for item in items)}</ul>"
        case doc.Figure(svg, caption, width):
            # The page is a little wider on a screen than on paper, and so is its text.
            sized = f'<div style="width:{width / doc.TEXT_WIDTH:.1%}">{svg}</div>'
            return f"<figure>{sized}<figcaption>{_escape(caption)}</figcaption></figure>"
    return _table(block, notation)


def _table(table: doc.Table, notation: MathML) -> str:
    sides = [' class="right"' * column.right for column in table.columns]
    widths = "".join(f'<col style="width:{column.width}%">' for column in table.columns)
    lines = [f'<div class="{"working" if table.working else "table"}"><table>{widths}']
    if table.headed:
        titles = zip(sides, table.columns, strict=True)
        cells = "".join(f"<th{side}>{_escape(column.title)}</th>" for side, column in titles)
        lines.append(f"<thead><tr>{cells}</tr></thead>")
    for row in table.rows:
        marks = sides if len(row.cells) > 1 else [f' colspan="{len(sides)}"']
        pairs = zip(marks, row.cells, strict=True)
        cells = "".join(f"<td{mark}>{_cell(cell, notation)}</td>" for mark, cell in pairs)
        lines.append(f"<tr{_look(row.status, row.keeps)}>{cells}</tr>")
    return "\n".join([*lines, "</table></div>"])


def _look(status: Status | None, keeps: bool) -> str:
    return (f' class="tinted {status}"' if status else "") + " data-keeps" * keeps


def _cell(cell: doc.Cell, notation: MathML) -> str:
    return "".join(_inline(item, notation) for item in cell)


def _inline(item: doc.Inline, notation: MathML) -> str:
    match item:
        case str():
            return _escape(item)
        case doc.Link(text, anchor):
            return f'<a href="#{anchor}">{_escape(text)}</a>'
        case doc.Verdict(text, status):
            return f'<b class="verdict {status}">{_escape(text)}</b>'
        case doc.Gauge(text, _, status):
            bar = f'<i style="width:{item.filled:.1%}"></i>'
            return f'<span class="gauge {status}"><span>{bar}</span> {text}</span>'
        case Equation(left, lines):
            maths = "".join(_math(line, notation) for line in (left, *lines))
            return f'<div class="equation">{maths}</div>'
    tag = {doc.Strong: "strong", doc.Code: "code", doc.Aside: "small"}[type(item)]
    return f"<{tag}>{_escape(item.text)}</{tag}>"


def _math(math: Math, notation: MathML) -> str:
    return f'<math displaystyle="true">{math.set_in(notation)}</math>'

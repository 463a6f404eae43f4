"""One LaTeX file for pdfLaTeX, LuaLaTeX or XeLaTeX, with its drawings in TikZ."""

import re
from importlib.resources import files
from string import Template

from tirant.plugin import Message
from tirant_notes import document as doc
from tirant_notes.equations import Equation
from tirant_notes.formats.tex_math import TeX, escape
from tirant_notes.formats.tikz import picture

_BEYOND_PDFLATEX = re.compile("[^\x00-\u017f–—‘’“”…€]")


def render(note: doc.Note) -> bytes:
    """The file."""
    notation = TeX(note.language)
    body = "\n\n".join(
        [
            *["\\dense"] * note.dense,
            f"\\notetitle{{{escape(note.label)}}}{{{escape(note.title)}}}{{{escape(note.footer)}}}",
            *(_block(block, notation) for block in note.blocks),
        ]
    )
    # pdfLaTeX stops at a letter that its fonts lack, unless it is told what to print instead.
    lacking = "".join(
        f"\\ifPDFTeX\\DeclareUnicodeCharacter{{{ord(c):04X}}}{{[U+{ord(c):04X}]}}\\fi\n"
        for c in sorted(set(_BEYOND_PDFLATEX.findall(body)))
    )
    preamble = Template(files(__package__).joinpath("note.tex").read_text("utf-8"))
    text = f"{preamble.substitute(doc.PALETTE)}{lacking}\\begin{{document}}\n{body}\n"
    return f"{text}\\end{{document}}\n".encode()


def _block(block: doc.Block, notation: TeX) -> str:
    match block:
        case doc.Heading(level, text, clause, verdict):
            badge = _inline(verdict, notation) if verdict else ""
            command = "notechapter" if level == 1 else "notepart"
            new_page = "\\clearpage" if block.starts_page else "\\room{90mm}" * block.runs_on
            return f"{new_page}\\{command}{{{_breakable(text)}}}{{{escape(clause)}}}{{{badge}}}"
        case doc.Paragraph(content, status):
            text = _cell(content, notation)
            return f"\\banner{{{status}}}{{{text}}}" if status else f"{{{text}\\par}}"
        case doc.Bullets(items):
            lines = "".join(f"\\item {_cell(item, notation)}\n" for item in items)
            return f"\\begin{{itemize}}\\tight\n{lines}\\end{{itemize}}"
        case doc.Figure():
            elsewhere = Message("This drawing is in the HTML, PDF and Word notes.")
            drawn = picture(block) or escape(notation.language.text(elsewhere))
            return f"\\drawing{{{drawn}}}{{{escape(block.caption)}}}"
    return _table(block, notation)


def _table(table: doc.Table, notation: TeX) -> str:
    columns = "".join(f"{'R' if c.right else 'L'}{{{c.width / 100}}}" for c in table.columns)
    lines = [f"\\begin{{longtable}}{{{columns}}}\\hline"]
    if table.headed:
        titles = " & ".join(f"\\textbf{{{escape(column.title)}}}" for column in table.columns)
        lines.append(f"\\rowcolor{{shade}}{titles} \\\\ \\hline\\endhead")
    for row in table.rows:
        cells = " & ".join(_cell(cell, notation) for cell in row.cells)
        if len(row.cells) == 1:
            cells = f"\\multicolumn{{{len(table.columns)}}}{{L{{1}}}}{{{cells}}}"
        tint = f"\\rowcolor{{{row.status}tint}}" if row.status else ""
        # A page may break at a rule of longtable, but not at a plain one.
        rule = "\\keptrule" if row.keeps else "\\hline"
        lines.append(f"{tint}{cells} \\tabularnewline{'*' * row.keeps}{rule * (not table.working)}")
    return "\n".join([*lines, "\\end{longtable}"])


def _cell(cell: doc.Cell, notation: TeX) -> str:
    return "".join(_inline(item, notation) for item in cell)


def _inline(item: doc.Inline, notation: TeX) -> str:
    match item:
        case str():
            return escape(item)
        case doc.Verdict(text, status):
            return f"\\verdict{{{status}}}{{{escape(text)}}}"
        case doc.Gauge(text, _, status):
            return f"\\gauge{{{status}}}{{{item.filled:.3f}}}{{{escape(text)}}}"
        case Equation():
            return f"\\step{{{notation.equation(item)}}}"
        case doc.Aside():
            return f"\\aside{{{escape(item.text)}}}"
        case doc.Code():
            return f"\\code{{{_breakable(item.text)}}}"
    return (
        f"\\textbf{{{_breakable(item.text) if isinstance(item, doc.Link) else escape(item.text)}}}"
    )


def _breakable(name: str) -> str:
    """A name that may break between its words, sooner than run into the next column."""
    return re.sub("([./_])(?=[A-Za-z])", r"\1\\allowbreak{}", escape(name))

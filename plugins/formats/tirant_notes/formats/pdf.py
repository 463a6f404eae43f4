"""PDF, set by Typst with the fonts that it carries."""

import re
import warnings
from collections.abc import Iterable, Iterator, Sequence
from importlib.resources import files
from itertools import chain, islice
from string import Template

import typst

from tirant import Status
from tirant.plugin import Message
from tirant_notes import document as doc
from tirant_notes.equations import Equation
from tirant_notes.formats.typesetter import compiled
from tirant_notes.formats.typst_math import TypstMath, string

PART_SIZE = 500_000
"""Characters of source in one part. Each costs Typst about 400 bytes."""

_LINK = "tirant:"
_ROWS_HELD = 6
_PICTURE_PPI = 200
_PICTURES_AT_ONCE = 50  # Typst holds them all in memory, uncompressed.
_TALL_EQUATION = 12
# Typst carries Latin, Greek, Cyrillic and the signs of mathematics.
_BEYOND_THE_FONTS = re.compile(r"[^\x00-\u04ff\u2000-\u23ff]")
_MOST_NAMED = 5


def render(note: doc.Note) -> bytes:
    """The file. A long note is set in parts, as Typst holds all its pages in memory."""
    anchors: list[str] = []
    unusual: set[str] = set()
    bodies = _parts(note.blocks, TypstMath(note.language), anchors)
    opening = list(islice(bodies, 2))

    def sources() -> Iterator[str]:
        for position, body in enumerate(chain(opening, bodies)):
            source = _source(note, body, first=not position, alone=len(opening) == 1)
            unusual.update(_BEYOND_THE_FONTS.findall(source))
            yield source

    # Tags for screen readers would make the file four times as large.
    if len(opening) == 1:
        file = bytes(typst.compile(next(sources()).encode(), format="pdf", pdf_tags=False))
    else:
        from tirant_notes.formats.binding import bound

        file = bound(list(compiled(sources(), format="pdf", pdf_tags=False)), anchors, _LINK)
    _warn_of_glyphs(unusual, note)
    return file


def _parts(blocks: Iterable[doc.Block], notation: TypstMath, anchors: list[str]) -> Iterator[str]:
    """The body, cut before a chapter; or inside one, before a heading, if it is very long.

    `anchors` gathers that of each heading of level 1.
    """
    lines, size, header, ran_on = ["#["], 0, "none", False
    for block in blocks:
        if isinstance(block, doc.Heading):
            anchors += [block.anchor] * (block.level == 1)
            if block.anchor:
                header = f"running({string(block.text)})" if block.starts_page else "none"
            # A `set page` here would nest the rest of the note, and cost the square of its length.
            page = f"#page(header: {header})["
            if size > PART_SIZE * (1 if block.anchor else 2):
                yield "\n".join([*lines, "]"])
                lines, size = [page], 0
            elif block.starts_page or (block.runs_on and not ran_on):
                lines.append(f"]\n{page}")
            ran_on = ran_on or block.runs_on
        lines.append(f"#{_block(block, notation)}")
        size += len(lines[-1])
    yield "\n".join([*lines, "]"])


def _source(note: doc.Note, body: str, *, first: bool, alone: bool) -> str:
    style = Template(files(__package__).joinpath("note.typ").read_text("utf-8"))
    switches = {"dense": note.dense, "first": first, "alone": alone}
    settings = {name: str(value).lower() for name, value in switches.items()}
    facts = (note.language.code, note.label, note.title, note.author, note.footer)
    preamble = style.substitute(doc.PALETTE | settings, link=_LINK)
    return f"{preamble}\n#show: note.with({', '.join(map(string, facts))})\n{body}"


def _warn_of_glyphs(unusual: set[str], note: doc.Note) -> None:
    if missing := _without_glyph(sorted(unusual)):
        text = Message(
            "No font on this machine has some characters, such as {characters}: "
            "they show as boxes. Install one, or write the note as HTML or Word.",
            characters=[f"U+{ord(character):04X}" for character in missing[:_MOST_NAMED]],
        )
        warnings.warn(note.language.text(text), stacklevel=1)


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
    pages = [f"#page(width: auto, height: auto, margin: 0pt, {_image(f)})" for f in figures]
    starts = range(0, len(pages), _PICTURES_AT_ONCE)
    batches = ("\n".join(pages[start : start + _PICTURES_AT_ONCE]) for start in starts)
    for drawn in compiled(batches, format="png", ppi=_PICTURE_PPI):
        yield from drawn if isinstance(drawn, list) else [drawn]


def _image(figure: doc.Figure) -> str:
    return f'image(bytes({string(figure.svg)}), format: "svg", width: {figure.width:.1f}mm)'


def _block(block: doc.Block, notation: TypstMath) -> str:
    match block:
        case doc.Heading(level, text, clause, verdict, anchor):
            badge = _inline(verdict, notation) if verdict else "none"
            return f"part({level}, {string(text)}, {string(clause)}, {badge}, {string(anchor)})"
        case doc.Paragraph(content, None, keeps):
            return f"block({'sticky: true, ' * keeps}{_cell(content, notation)})"
        case doc.Paragraph(content, status, keeps):
            return f'banner("{status}", {str(keeps).lower()}, {_cell(content, notation)})'
        case doc.Bullets(items):
            return f"list({', '.join(_cell(item, notation) for item in items)})"
        case doc.Table():
            return _table(block, notation)
    assert isinstance(block, doc.Figure)
    return f"drawing({_image(block)}, {string(block.caption)})"


def _table(table: doc.Table, notation: TypstMath) -> str:
    """Typst cannot tie one row to the next, so rows that keep together are a table apart."""
    pieces = list(_pieces(table.rows))
    lines = []
    for position, (rows, is_whole) in enumerate(pieces):
        sticks = bool(rows) and rows[-1].keeps
        flags = (not position, position == len(pieces) - 1, is_whole, sticks)
        sheet = _sheet(table._replace(rows=rows), notation, first=not position)
        lines.append(f"piece({', '.join(str(flag).lower() for flag in flags)}, {sheet})")
    return "\n#".join(lines)


def _pieces(rows: Sequence[doc.Row]) -> Iterator[tuple[list[doc.Row], bool]]:
    """Runs of rows, and whether each must stay whole. One that must is far shorter than a page."""
    run: list[doc.Row] = []
    is_whole = False
    for position, row in enumerate(rows):
        is_tied = position > 0 and rows[position - 1].keeps
        is_held = (row.keeps or is_tied) and not any(map(_is_tall, row.cells))
        if run and (is_held != is_whole or (is_whole and (not is_tied or len(run) == _ROWS_HELD))):
            yield run, is_whole
            run = []
        run.append(row)
        is_whole = is_held
    yield run, is_whole


def _sheet(table: doc.Table, notation: TypstMath, *, first: bool) -> str:
    widths = "".join(f"{column.width}fr, " for column in table.columns)
    sides = "".join("right, " if column.right else "left, " for column in table.columns)
    lines = [f"sheet(({widths}), ({sides}), {str(table.working).lower()}, {str(first).lower()},"]
    if table.headed and first:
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

"""A Word file: its styles, its page and its pictures."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from itertools import chain
from typing import Any

import docx
from docx.enum.text import WD_TAB_ALIGNMENT
from docx.opc.constants import RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor, Twips

from tirant.reporting import printable
from tirant_notes import document as doc
from tirant_notes.formats.omml import OfficeMath
from tirant_notes.formats.pdf import pictures
from tirant_notes.formats.word_body import WIDTH, Body, paragraph, run

_NAMESPACES = nsdecls("w", "m", "r", "wp", "a", "pic")
_LONGEST_PROPERTY = 255
_DENSE = 0.85
_DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n'
_DOCUMENT = "word/document.xml"

# Size, space before and after in points; colour; bold.
_STYLES = {
    "Normal": (9, 0, 0, "000000", False),
    "List Bullet": (9, 0, 2, "000000", False),
    "Caption": (7.5, 0, 0, doc.GREY, False),
    "Footer": (7.5, 0, 0, doc.GREY, False),
    "Title": (22, 0, 10, doc.INK, True),
    "Heading 1": (14, 20, 6, doc.INK, True),
    "Heading 2": (10.5, 11, 3, doc.INK, True),
}


def render(note: doc.Note) -> bytes:
    """The file."""
    file = docx.Document()
    _set_styles(file, note.language.code, _DENSE if note.dense else 1)
    _set_page(file, note.footer)
    _set_properties(file, note)
    writer = Body(OfficeMath(note.language), dense=note.dense)
    opening = paragraph(run(note.label), "Caption") + paragraph(run(note.title), "Title")
    blocks = chain([opening], map(writer.block, note.blocks), [paragraph("")])
    # The body comes first, as it names the pictures. Packed, it waits in a tenth of the memory.
    body = [zlib.compress(xml.encode(), 1) for xml in blocks]
    _add_pictures(file, writer.pictures)
    saved = io.BytesIO()
    file.save(saved)
    return _filled(saved, map(zlib.decompress, body))


def _parsed(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def _set_styles(file: Any, language: str, scale: float) -> None:
    for name, (size, before, after, colour, bold) in _STYLES.items():
        style = file.styles[name]
        style.font.size, style.font.bold = Pt(round(2 * size * scale) / 2), bold
        style.element.rPr._remove_rFonts()
        style.font.name = "Arial"
        style.font.color.rgb = RGBColor.from_string(colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = (
            Pt(before * scale),
            Pt(after * scale),
            1,
        )
        if name.startswith(("Heading", "Footer")):
            layout.tab_stops.clear_all()
            layout.tab_stops.add_tab_stop(Twips(WIDTH), WD_TAB_ALIGNMENT.RIGHT)
    for default in file.styles.element.iter(qn("w:lang")):
        default.set(qn("w:val"), language)


def _set_page(file: Any, footer: str) -> None:
    page = file.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = page.top_margin = Mm((210 - doc.TEXT_WIDTH) / 2)
    page.bottom_margin = Mm(22)
    line = page.footer.paragraphs[0]
    line.text = f"{printable(footer)}\t"
    number, total = (
        f'<w:fldSimple w:instr="{f}">{run("1")}</w:fldSimple>' for f in ("PAGE", "NUMPAGES")
    )
    line._element.extend(_parsed(number + run(" / ") + total))


def _set_properties(file: Any, note: doc.Note) -> None:
    properties = file.core_properties
    properties.title = printable(note.title)[:_LONGEST_PROPERTY]
    properties.author = printable(note.author)[:_LONGEST_PROPERTY]
    properties.comments = ""
    # The template's own dates would be wrong, and today's would change the bytes.
    for name in ("dcterms:created", "dcterms:modified"):
        for date in properties._element.findall(qn(name)):
            properties._element.remove(date)


def _add_pictures(file: Any, ids: Mapping[doc.Figure, str]) -> None:
    """python-docx would hash every earlier picture at each new one."""
    for name, png in zip(ids.values(), pictures(list(ids)), strict=True):
        part = Part(PackURI(f"/word/media/{name}.png"), "image/png", png, file.part.package)
        file.part.rels.add_relationship(RELATIONSHIP_TYPE.IMAGE, part, name)


def _filled(saved: io.BytesIO, body: Iterable[bytes]) -> bytes:
    """The archive with its body, which goes in as text: as a tree it would take gigabytes.

    It has no time of day, so that one input always gives the same bytes.
    """
    output = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            entry, content = zipfile.ZipInfo(name), source.read(name)
            entry.compress_type = zipfile.ZIP_DEFLATED
            with target.open(entry, "w") as part:
                if name == _DOCUMENT:
                    part.write(f"{_DECLARATION}<w:document {_NAMESPACES}><w:body>".encode())
                    for xml in body:
                        part.write(xml)
                    content = content[content.index(b"<w:sectPr") :]
                part.write(content)
    return output.getvalue()

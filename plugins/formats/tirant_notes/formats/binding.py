"""Binds the parts of a long PDF note into one file, with its page numbers, links and bookmarks."""

from collections.abc import Iterable, Sequence
from io import BytesIO
from typing import Any

from pypdf import PdfReader, PdfWriter
from pypdf.generic import (
    ArrayObject,
    DecodedStreamObject,
    DictionaryObject,
    NameObject,
    TextStringObject,
)

from tirant_notes.document import GREY, TEXT_WIDTH

_POINTS_PER_MM = 72 / 25.4
_RIGHT, _BASELINE = (210 + TEXT_WIDTH) / 2 * _POINTS_PER_MM, 38.4
_SIZE = 8
# Every reader has Times. These are its widths, as shares of its size; a digit's is a half.
_WIDTHS = {" ": 0.25, "/": 0.278}
_FONT = {"/Type": "/Font", "/Subtype": "/Type1", "/BaseFont": "/Times-Roman"}


def bound(parts: Iterable[bytes], anchors: Sequence[str], scheme: str) -> bytes:
    """One file. `anchors` has that of each heading of level 1, in order, or an empty text.

    A link to `scheme` and an anchor is made to lead to that heading, in whichever part it is.
    """
    book = PdfWriter()
    chapters: list[Any] = []
    for part in parts:
        reader, start = PdfReader(BytesIO(part)), len(book.pages)
        if not start:
            book.add_metadata(dict(reader.metadata or {}))
            book.pdf_header = reader.pdf_header
            book.root_object[NameObject("/Lang")] = TextStringObject(reader.root_object["/Lang"])
        book.append(reader)
        for chapter in (each for each in reader.outline if not isinstance(each, list)):
            page = book.pages[start + (reader.get_destination_page_number(chapter) or 0)]
            chapters.append(ArrayObject([page.indirect_reference, *chapter.dest_array[1:]]))
        # The writer would keep every part alive, to tell which objects it has copied.
        book.reset_translation(reader)
    _link(book, dict(zip(anchors, chapters, strict=True)), scheme)
    _number(book)
    file = BytesIO()
    book.write(file)
    return file.getvalue()


def _link(book: PdfWriter, destinations: dict[str, Any], scheme: str) -> None:
    for page in book.pages:
        for reference in page.get("/Annots", ()):
            link = reference.get_object()
            if "/A" in link and (target := link["/A"].get("/URI", "")).startswith(scheme):
                del link["/A"]
                link.pop("/Contents", None)
                link[NameObject("/Dest")] = destinations[target.removeprefix(scheme)]


def _number(book: PdfWriter) -> None:
    """No part knows how many pages the others have, so the numbers are printed last."""
    font = DictionaryObject({NameObject(key): NameObject(value) for key, value in _FONT.items()})
    colour = " ".join(f"{byte / 255:.3f}" for byte in bytes.fromhex(GREY))
    total = len(book.pages)
    for number, page in enumerate(book.pages, 1):
        text = f"{number} / {total}"
        left = _RIGHT - _SIZE * sum(_WIDTHS.get(character, 0.5) for character in text)
        printed = f"q {colour} rg BT /Folio {_SIZE} Tf {left:.2f} {_BASELINE} Td ({text}) Tj ET Q\n"
        stream = DecodedStreamObject()
        stream.set_data(printed.encode())
        resources: Any = page["/Resources"]
        resources["/Font"][NameObject("/Folio")] = font
        page[NameObject("/Contents")] = ArrayObject(
            [book._add_object(stream), page.raw_get("/Contents")]
        )

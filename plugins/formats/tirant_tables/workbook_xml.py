"""Finds what the workbook reader would pass over as empty cells: errors, and formulas never run."""

import re
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from tirant.plugin import Message, fold
from tirant_tables.sheets import Origin

MOST_CELLS = 30_000_000

Faults = dict[tuple[int, int], str]
"""Text to put in such cells, by row and column, so that they are refused."""

_REFERENCE = re.compile(rb"<(?:\w+:)?c\s[^>]*?\br=[\"']([A-Z]+)([0-9]+)[\"'][^>]*?(?<!/)>")
_SUSPECT = re.compile(rb"\bt=[\"']e[\"']|<(?:\w+:)?f[\s>/]")
_ROW_OR_CELL = re.compile(
    rb"<(?:\w+:)?(?:row\b(?P<row>[^>]*)>|c\b(?P<keys>[^>]*?)(?:/>|>(?P<body>.*?)</(?:\w+:)?c>))",
    re.DOTALL,
)
_PLACE = re.compile(rb"\br=[\"']([A-Z]*)([0-9]{1,9})")
_VALUE = re.compile(rb"<(?:\w+:)?v(?:\s[^>]*)?>([^<]+)<")
_RUN_ON_OPENING = re.compile(rb"fullCalcOnLoad=[\"'](?:1|true)")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s>/]")


def hidden_faults(
    archive: zipfile.ZipFile, origin: Origin, only: str | None = None
) -> dict[str, Faults]:
    """The faults of each sheet, or of the `only` one that is read."""
    # A script that writes formulas stores 0 as their result, and asks for them to be run.
    is_stale = _RUN_ON_OPENING.search(archive.read("xl/workbook.xml")) is not None
    faults = {}
    for name, part in _sheet_parts(archive).items():
        if only is not None and fold(name) != fold(only):
            continue
        xml = archive.read(part)
        _refuse_far_cells(xml, origin._replace(sheet=name))
        if _SUSPECT.search(xml):
            found = ((at, _fault(cell, is_stale)) for at, cell in _cells(xml))
            faults[name] = {position: text for position, text in found if text}
    return faults


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = next(targets[value] for key, value in sheet.items() if key.endswith("}id"))
        parts[sheet.attrib["name"]] = target[1:] if target.startswith("/") else f"xl/{target}"
    return parts


def _refuse_far_cells(xml: bytes, origin: Origin) -> None:
    """The reader fills the whole rectangle, so one far cell can exhaust memory."""
    letters, last_row = set(), 0
    for found in _REFERENCE.finditer(xml):
        letters.add(found[1])
        last_row = max(last_row, int(found[2][:9]))
    if last_row * (1 + max(map(_column, letters), default=0)) > MOST_CELLS:
        cause = Message("The sheet spans more than {most} cells.", most=MOST_CELLS)
        raise origin.error(cause, Message("Clear stray cells, or save the table as CSV."))


def _cells(xml: bytes) -> Iterator[tuple[tuple[int, int], re.Match[bytes]]]:
    """Each filled cell and its position. One that states none follows the one before it."""
    row = column = -1
    for found in _ROW_OR_CELL.finditer(xml):
        if found["row"] is not None:
            place = _PLACE.search(found["row"])
            row, column = int(place[2]) - 1 if place else row + 1, -1
            continue
        place = _PLACE.search(found["keys"])
        row, column = (int(place[2]) - 1, _column(place[1])) if place else (row, column + 1)
        if found["body"]:
            yield (row, column), found


def _fault(cell: re.Match[bytes], is_stale: bool) -> str | None:
    value = _VALUE.search(cell["body"])
    sort = re.search(rb"\bt=[\"'](\w+)", cell["keys"])
    if sort and sort[1] == b"e":
        return value[1].decode(errors="replace") if value else "#ERROR"
    is_text = sort is not None and sort[1] in (b"str", b"inlineStr")
    has_result = not (is_stale and value[1] == b"0") if value else is_text and not is_stale
    if _FORMULA.search(cell["body"]) and not has_result:
        return "=… (not calculated: recalculate and save)"
    return None


def _column(letters: bytes) -> int:
    number = 0
    for letter in letters[:4]:
        number = 26 * number + letter - ord("A") + 1
    return number - 1

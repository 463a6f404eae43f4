"""Finds the errors in .xls, .xlsb and .ods workbooks, which the reader gives as empty cells."""

import struct
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree

from tirant_tables.workbook_xml import Faults

_ERROR = "#ERROR"
_MOST_REPEATS = 1000

# Records of the .xls format, and the marks of its container.
_SHEET, _END, _BOOLEAN_OR_ERROR, _FORMULA = 0x0085, 0x000A, 0x0205, 0x0006
_CONTAINER = b"\xd0\xcf\x11\xe0"
_LAST_SECTOR = 0xFFFFFFFA
_SMALL_STREAM, _SMALL_SECTOR = 4096, 64
# Records of the .xlsb format.
_ROW, _CELL_ERROR, _FORMULA_ERROR, _BUNDLED_SHEET = 0, 3, 11, 156


def ods_faults(archive: zipfile.ZipFile) -> dict[str, Faults]:
    """The errors of each sheet."""
    content = archive.read("content.xml")
    if b'value-type="error"' not in content:
        return {}
    faults: dict[str, Faults] = {}
    for table in ElementTree.fromstring(content).iterfind(".//{*}table"):
        own = faults[_attribute(table, "name") or ""] = {}
        for rows, row in _repeated(table.findall(".//{*}table-row"), "rows"):
            for columns, cell in _repeated(list(row), "columns"):
                if any(
                    key.endswith("}value-type") and cell.get(key) == "error" for key in cell.attrib
                ):
                    own |= {(r, c): _ERROR for r in rows for c in columns}
    return faults


def xlsb_faults(archive: zipfile.ZipFile) -> dict[str, Faults]:
    """The errors of each sheet."""
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.bin.rels"))
    targets = {link.attrib["Id"]: link.attrib["Target"] for link in links}
    faults: dict[str, Faults] = {}
    for sort, body in _xlsb_records(archive.read("xl/workbook.bin")):
        if sort == _BUNDLED_SHEET:
            link, end = _wide_text(body, 8)
            own = faults[_wide_text(body, end)[0]] = {}
            row, target = 0, targets[link]
            part = target[1:] if target.startswith("/") else f"xl/{target}"
            for inner, cell in _xlsb_records(archive.read(part)):
                if inner == _ROW:
                    row = _whole(cell, 0)
                elif inner in (_CELL_ERROR, _FORMULA_ERROR):
                    own[row, _whole(cell, 0)] = _ERROR
    return faults


def xls_faults(content: bytes) -> dict[str, Faults]:
    """The errors of each sheet."""
    if not content.startswith(_CONTAINER):
        raise LookupError("not an .xls file")
    stream = _workbook_stream(content)
    faults: dict[str, Faults] = {}
    for body in (body for sort, body in _xls_records(stream, 0) if sort == _SHEET):
        count, is_wide = body[6], body[7] & 1
        name = body[8 : 8 + count * (1 + is_wide)].decode("utf-16-le" if is_wide else "latin-1")
        own = faults[name] = {}
        for sort, cell in _xls_records(stream, _whole(body, 0)):
            is_error = sort == _BOOLEAN_OR_ERROR and cell[7] == 1
            if is_error or (sort == _FORMULA and cell[6] == 2 and cell[12:14] == b"\xff\xff"):
                own[struct.unpack_from("<HH", cell)] = _ERROR
    return faults


def _attribute(element: ElementTree.Element, name: str) -> str | None:
    return next((value for key, value in element.items() if key.endswith(f"}}{name}")), None)


def _repeated(
    elements: list[ElementTree.Element], noun: str
) -> Iterator[tuple[range, ElementTree.Element]]:
    start = 0
    for element in elements:
        text = _attribute(element, f"number-{noun}-repeated") or ""
        count = int(text) if text.isdecimal() else 1
        yield range(start, start + min(count, _MOST_REPEATS)), element
        start += count


def _whole(data: bytes, at: int) -> int:
    return int(struct.unpack_from("<I", data, at)[0])


def _wide_text(data: bytes, at: int) -> tuple[str, int]:
    end = at + 4 + 2 * _whole(data, at)
    return data[at + 4 : end].decode("utf-16-le"), end


def _xlsb_records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        sort, at = _seven_bits_a_byte(data, at)
        size, at = _seven_bits_a_byte(data, at)
        yield sort, data[at : at + size]
        at += size


def _seven_bits_a_byte(data: bytes, at: int) -> tuple[int, int]:
    number = shift = 0
    while data[at] & 0x80 and shift < 21:
        number |= (data[at] & 0x7F) << shift
        at, shift = at + 1, shift + 7
    return number | data[at] << shift, at + 1


def _xls_records(stream: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of one part of the stream, with those of the charts inside it."""
    depth = 0
    while at + 4 <= len(stream):
        sort, size = struct.unpack_from("<HH", stream, at)
        depth += (sort == 0x0809) - (sort == _END)
        if depth <= 0:
            return
        yield sort, stream[at + 4 : at + 4 + size]
        at += 4 + size


def _workbook_stream(content: bytes) -> bytes:
    """An .xls file is a small file system, in which one chain of sectors is the workbook."""
    size = 1 << min(content[30], 12)
    sectors = _cut(content[size:], size)
    listed = _wholes(content[76:512])
    for _ in range(min(_whole(content, 72), len(sectors))):
        more = _whole(content, 68) if len(listed) == 109 else listed.pop()
        listed += _wholes(sectors[more])
    links = _wholes(b"".join(sectors[number] for number in listed if number < _LAST_SECTOR))
    entries = _cut(_chain(sectors, links, _whole(content, 48)), 128)
    for entry in entries:
        if entry[:18] == "Workbook\0".encode("utf-16-le") or entry[:10] == "Book\0".encode(
            "utf-16-le"
        ):
            if _whole(entry, 120) < _SMALL_STREAM:
                small = _chain(sectors, links, _whole(entries[0], 116))
                links = _wholes(_chain(sectors, links, _whole(content, 60)))
                sectors = _cut(small, _SMALL_SECTOR)
            return _chain(sectors, links, _whole(entry, 116))
    raise LookupError("no workbook in the file")


def _chain(sectors: list[bytes], links: list[int], start: int) -> bytes:
    parts: list[bytes] = []
    while start < _LAST_SECTOR and len(parts) < len(sectors):
        parts.append(sectors[start])
        start = links[start]
    return b"".join(parts)


def _cut(data: bytes, size: int) -> list[bytes]:
    return [data[at : at + size] for at in range(0, len(data), size)]


def _wholes(data: bytes) -> list[int]:
    return list(struct.unpack(f"<{len(data) // 4}I", data))

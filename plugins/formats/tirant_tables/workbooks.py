"""Reads workbooks: every sheet that has the header, unless one is named."""

import struct
import zipfile
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from tirant.plugin import Message, fold, nearest, quoted
from tirant_tables.cells import as_text
from tirant_tables.header_rows import Wanted, title_above
from tirant_tables.sheets import Origin, Sheet
from tirant_tables.workbook_errors import ods_faults, xls_faults, xlsb_faults
from tirant_tables.workbook_xml import Faults, hidden_faults

LARGEST_UNPACKED = 2**30
_UNREADABLE = (
    *(zipfile.BadZipFile, zlib.error, struct.error, CalamineError),
    *(LookupError, UnicodeError, SyntaxError, EOFError, RuntimeError),
)


def read_workbook(path: Path, wanted: Wanted) -> Iterator[Sheet]:
    """The tables of a workbook. A sheet that holds something else draws a warning."""
    origin = Origin(str(path))
    try:
        faults = _inspected(path, origin, wanted.sheet)
        pages = _pages(path, wanted.sheet, origin)
    except _UNREADABLE as error:
        cause = Message("The file is not a readable workbook ({detail}).", detail=str(error))
        raise origin.error(cause, Message("Save it again as .xlsx, without a password.")) from None
    found = False
    for page in pages:
        rows = _rows(page, faults.get(page.name, {}), origin)
        if header := wanted.header(rows):
            found = True
            own = Origin(str(path), page.name, header.row)
            wanted.warn_of_rows_above(header, rows, own)
            _fill_merged_cells(page, rows, header.end)
            filled = [i for i in range(header.end, len(rows)) if any(map(as_text, rows[i]))]
            columns = [[rows[i][column] for i in filled] for column in range(len(header.names))]
            yield Sheet(
                own, header.names, columns, [i + 1 for i in filled], title_above(header, rows)
            )
        elif rows:
            wanted.pass_over(Origin(str(path), page.name), rows)
    if not found:
        raise wanted.no_header(origin)


def sheet_names(path: Path) -> list[str]:
    """Those of a workbook; none, if it cannot be read."""
    try:
        if zipfile.is_zipfile(path):
            with zipfile.ZipFile(path) as archive:
                _refuse_large(archive, Origin(str(path)))
        with CalamineWorkbook.from_path(str(path)) as book:
            return book.sheet_names
    except (OSError, *_UNREADABLE):
        return []


def _inspected(path: Path, origin: Origin, only: str | None) -> dict[str, Faults]:
    suffix = path.suffix.lower()
    if suffix == ".xls":
        return xls_faults(path.read_bytes())
    with zipfile.ZipFile(path) as archive:
        _refuse_large(archive, origin)
        if suffix == ".xlsb":
            return xlsb_faults(archive)
        return ods_faults(archive) if suffix == ".ods" else hidden_faults(archive, origin, only)


def _refuse_large(archive: zipfile.ZipFile, origin: Origin) -> None:
    if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
        size = LARGEST_UNPACKED // 2**20
        cause = Message("The workbook unpacks to more than {size} MB.", size=size)
        raise origin.error(cause, Message("Save the table as CSV or Parquet."))


def _pages(path: Path, only: str | None, origin: Origin) -> list[CalamineSheet]:
    with CalamineWorkbook.from_path(str(path)) as book:
        names = [name for name in book.sheet_names if only is None or fold(name) == fold(only)]
        if only is not None and not names:
            cause = Message("There is no sheet {name}.", name=quoted(only))
            raise origin.error(cause, nearest(only, book.sheet_names))
        return [book.get_sheet_by_name(name) for name in ([only] if only in names else names)]


def _rows(page: CalamineSheet, faults: Faults, origin: Origin) -> list[list[Any]]:
    """The whole rectangle from A1, with the faults written in their cells."""
    try:
        rows: list[list[Any]] = page.to_python(skip_empty_area=False)
    except (OverflowError, ValueError):
        cause = Message("A cell is formatted as a date or a duration, and is too large for one.")
        remedy = Message("Give it the format of a number.")
        raise origin._replace(sheet=page.name).error(cause, remedy) from None
    width = max([*map(len, rows), *(column + 1 for _, column in faults)], default=0)
    rows += ([] for _ in range(len(rows), max((row + 1 for row, _ in faults), default=0)))
    for cells in rows:
        cells += [""] * (width - len(cells))
    for (row, column), text in faults.items():
        rows[row][column] = text
    return rows


def _fill_merged_cells(page: CalamineSheet, rows: list[list[Any]], start: int) -> None:
    """A merged cell shows in all its rows, but only the first one holds the value."""
    for (top, left), (bottom, _) in page.merged_cell_ranges or ():
        if top >= start and left < len(rows[0]):
            for cells in rows[top + 1 : bottom + 1]:
                cells[left] = rows[top][left]

"""Reads xlsx workbooks: every sheet that has the header, unless one is named."""

import zipfile
import zlib
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook

from tirant.plugin import Message, nearest, quoted
from tirant_tables.cells import as_text
from tirant_tables.sheets import Origin, Sheet, Wanted
from tirant_tables.workbook_xml import hidden_faults

LARGEST_UNPACKED = 2**30


def read_workbook(path: Path, wanted: Wanted, warn: Callable[[Message], None]) -> Iterator[Sheet]:
    """The tables of a workbook. A sheet that holds something else draws a warning."""
    origin = Origin(str(path))
    try:
        with zipfile.ZipFile(path) as archive:
            if sum(part.file_size for part in archive.infolist()) > LARGEST_UNPACKED:
                cause = Message(
                    "The workbook unpacks to more than {size} MB.", size=LARGEST_UNPACKED // 2**20
                )
                raise origin.error(cause, Message("Save the table as CSV or Parquet."))
            faults = hidden_faults(archive, origin)
        with CalamineWorkbook.from_path(str(path)) as book:
            if wanted.sheet is not None and wanted.sheet not in book.sheet_names:
                cause = Message("There is no sheet {name}.", name=quoted(wanted.sheet))
                raise origin.error(cause, nearest(wanted.sheet, book.sheet_names))
            names = book.sheet_names if wanted.sheet is None else [wanted.sheet]
            pages = {name: book.get_sheet_by_name(name) for name in names}
    except (
        zipfile.BadZipFile,
        zlib.error,
        CalamineError,
        KeyError,
        SyntaxError,
        EOFError,
        RuntimeError,
    ) as error:
        cause = Message("The file is not a readable workbook ({detail}).", detail=str(error))
        raise origin.error(cause, Message("Save it again as .xlsx, without a password.")) from None
    found = False
    for name, page in pages.items():
        rows: list[list[Any]] = page.to_python(skip_empty_area=False)
        for (row, column), text in faults.get(name, {}).items():
            rows += ([] for _ in range(row + 1 - len(rows)))
            rows[row] += [""] * (column + 1 - len(rows[row]))
            rows[row][column] = text
        position = wanted.header_position(rows)
        if position is not None:
            found = True
            yield _sheet(page, rows, Origin(str(path), name, position + 1))
        elif rows:
            warn(
                Message(
                    "Sheet {name} has no column {key}, and was not read.",
                    name=name,
                    key=wanted.key_header,
                )
            )
    if not found:
        raise wanted.no_header(origin)


def _sheet(page: CalamineSheet, rows: list[list[Any]], origin: Origin) -> Sheet:
    start = origin.header_row or 0
    width = max(map(len, rows))
    for (top, left), (bottom, right) in page.merged_cell_ranges or ():
        # A merged cell shows in all its rows, but only the first one holds the value.
        for row in (
            range(max(top + 1, start), min(bottom + 1, len(rows)))
            if top >= start and left == right < width
            else ()
        ):
            rows[row][left] = rows[top][left]
    padded = [row + [""] * (width - len(row)) for row in rows]
    numbers = [i + 1 for i in range(start, len(rows)) if any(map(as_text, rows[i]))]
    headers = [as_text(cell) or "" for cell in padded[start - 1]]
    columns = [[padded[number - 1][column] for number in numbers] for column in range(width)]
    return Sheet(origin, headers, columns, numbers)

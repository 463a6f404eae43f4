"""Parts the rows of a CSV into cells, one by one."""

import csv
import io
from operator import itemgetter
from typing import NamedTuple

from tirant.analysis import Problems
from tirant.plugin import InputError, Message
from tirant_tables.sheets import Origin, Sheet

_MOST_RAGGED = 20


class Layout(NamedTuple):
    """What the header says of the rows. `floats` marks columns that may be parsed as they stand."""

    origin: Origin
    delimiter: str
    headers: list[str]
    floats: list[bool]


def read_lists(block: bytes, layout: Layout, first_row: int) -> tuple[Sheet, int] | None:
    """The rows that are not empty, and the number of the next. Raises `InputError`.

    None if the fault may be a cell that is too long for the csv module, and not for polars.
    """
    try:
        rows = parted(block, layout, first_row)
    except InputError:
        if len(block) > csv.field_size_limit():
            return None
        raise
    filled = {number: cells for number, cells in enumerate(rows, first_row) if any(cells)}
    columns = [list(map(itemgetter(at), filled.values())) for at in range(len(layout.headers))]
    return Sheet(layout.origin, layout.headers, columns, list(filled)), first_row + len(rows)


def parted(block: bytes, layout: Layout, first_row: int) -> list[list[str | None]]:
    """The cells of each row, empty rows included. Raises `InputError`."""
    origin, width = layout.origin, len(layout.headers)
    named = max(position for position, header in enumerate(layout.headers, 1) if header)
    rows: list[list[str | None]] = []
    ragged = Problems()
    text = io.StringIO(block.decode(), newline="")
    try:
        for row in csv.reader(text, delimiter=layout.delimiter, skipinitialspace=True, strict=True):
            cells = [cell.strip() or None for cell in row]
            if len(cells) == width:
                rows.append(cells)
                continue
            is_ragged = any(cells) and (len(cells) < named or any(cells[width:]))
            if is_ragged and len(ragged) < _MOST_RAGGED:
                cause = Message(
                    "The row has {count} cells, and the header {width}.",
                    count=len(cells),
                    width=width,
                )
                remedy = Message(
                    "Give every row all its separators, and quote a cell that holds one, "
                    "such as a decimal comma."
                )
                ragged += origin.error(cause, remedy, first_row + len(rows)).problems
            rows.append((cells + [None] * width)[:width])
    except csv.Error as error:
        cause = Message("This line cannot be parsed ({detail}).", detail=str(error))
        remedy = Message("Look for a quote that is not closed.")
        raise origin.error(cause, remedy, first_row + len(rows)) from None
    ragged.raise_any()
    return rows

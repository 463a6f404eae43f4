"""Reads CSV as people save it."""

import csv
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path

from tirant.plugin import Message
from tirant_tables.decimals import with_decimal_points
from tirant_tables.decoding import utf8_blocks
from tirant_tables.delimited_lines import Layout, read_lists
from tirant_tables.dittos import unswallowed
from tirant_tables.header_rows import MOST_COLUMNS, MOST_TITLE_ROWS, Header, Wanted, title_above
from tirant_tables.sheets import Origin, Sheet

# Up to this, loading polars takes longer than it saves.
MOST_BYTES_WITHOUT_POLARS = 2**19
_HEAD_BYTES = 2**18
_DELIMITERS = ",;\t|"


def read_delimited(path: Path, wanted: Wanted) -> Iterator[Sheet]:
    """The rows under the header, a block at a time, numbered as a spreadsheet shows them."""
    origin = Origin(str(path))
    blocks = utf8_blocks(path, origin, wanted.encoding, wanted.warn)
    first = next(blocks, b"")
    delimiter, header, title, body_start = _header(first, wanted, origin)
    numeric = [wanted.is_numeric(name) for name in header.names]
    # Semicolons are the sign of a country where a point may group thousands.
    suspect = delimiter == ";" or wanted.decimal == "comma"
    floats = [is_numeric and not suspect for is_numeric in numeric]
    layout = Layout(origin._replace(header_row=header.row), delimiter, header.names, floats)
    next_row = header.end + 1
    as_lists = wanted.takes_lists and path.stat().st_size <= MOST_BYTES_WITHOUT_POLARS
    for block in chain([first[body_start:]], blocks):
        block, dittos = unswallowed(block, delimiter, len(header.names))
        if dittos:
            text = Message(
                "{place}: A quote opens here, and the lines that it would put in one cell "
                "look like rows. They were read as rows.",
                place=origin.place(next_row + dittos[0]),
            )
            wanted.warn(text)
        listed = read_lists(block, layout, next_row) if as_lists else None
        sheet, next_row = listed or _read_series(block, layout, next_row)
        sheet = sheet._replace(title=title)
        yield with_decimal_points(sheet, numeric, wanted.decimal, suspect=suspect)


def _read_series(block: bytes, layout: Layout, first_row: int) -> tuple[Sheet, int]:
    from tirant_tables.delimited_rows import read_rows

    return read_rows(block, layout, first_row)


def _header(block: bytes, wanted: Wanted, origin: Origin) -> tuple[str, Header, list[str], int]:
    """The delimiter that gives the widest header, that header, its title, and the byte after it."""
    lines = re.findall(r"[^\n]*\n?", block[:_HEAD_BYTES].decode(errors="ignore"))
    readings = []
    for delimiter in _DELIMITERS:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        try:
            read = [(row, reader.line_num) for row in islice(reader, MOST_TITLE_ROWS + 1)]
        except csv.Error:
            continue
        rows = [row for row, _ in read]
        if header := wanted.header(rows):
            readings.append((delimiter, header, rows, read[header.end - 1][1]))
        else:
            wanted.pass_over(origin, rows)
    if not readings:
        raise wanted.no_header(origin)
    delimiter, header, rows, line_count = max(readings, key=lambda each: len(each[1].names))
    if len(header.names) > MOST_COLUMNS:
        cause = Message("The table has more than {most} columns.", most=MOST_COLUMNS)
        raise origin.error(cause, Message("Remove those that are not fields."))
    wanted.warn_of_rows_above(header, rows, origin)
    return delimiter, header, title_above(header, rows), len("".join(lines[:line_count]).encode())

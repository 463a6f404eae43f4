"""Parts the rows of a CSV into cells: with polars if they are regular, or else one by one."""

import numpy as np
import polars as pl

from tirant.bulk import Array
from tirant_tables.delimited_lines import Layout, parted
from tirant_tables.sheets import Sheet

_BYTES_AT_ONCE = 2**18
_BYTES_SAMPLED = 2**13
_QUOTE, _LINE_FEED, _SPACE = b'"\n '

# polars unpacks data that starts as zlib, gzip or zstd does, unless a header row comes first.
_LIKE_PACKED = (b"x", b"\x1f", b"(")


def read_rows(block: bytes, layout: Layout, first_row: int) -> tuple[Sheet, int]:
    """The rows that are not empty, and the number of the row after the block."""
    frame = _regular(block, layout) if block else None
    if frame is None:
        schema = {str(i): pl.String for i in range(len(layout.headers))}
        frame = pl.DataFrame(parted(block, layout, first_row), schema=schema, orient="row")
    next_row = first_row + frame.height
    sheet = Sheet(layout.origin, layout.headers, frame.get_columns(), range(first_row, next_row))
    if all(series.null_count() for series in frame):
        filled = frame.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
        numbers = filled.arg_true() + first_row
        sheet = Sheet(layout.origin, layout.headers, frame.filter(filled).get_columns(), numbers)
    return sheet, next_row


def _regular(block: bytes, layout: Layout) -> pl.DataFrame | None:
    """The quick reading, if every row has every cell: polars would pad a short row in silence."""
    bounds = _row_ends_and_widths(block, layout.delimiter)
    if bounds is None:
        return None
    ends, widths = bounds
    blank_ends = ends[np.diff(ends, prepend=-1) == 1]
    width = len(layout.headers)
    if np.count_nonzero(widths != width) > len(blank_ends):
        return None
    ends_in_space = (np.frombuffer(block, np.uint8)[ends - 1] == _SPACE).any()
    if len(blank_ends):
        data = np.frombuffer(block, np.uint8)
        block = np.insert(data, blank_ends.repeat(width - 1), ord(layout.delimiter)).tobytes()
    has_guard = block.startswith(_LIKE_PACKED)
    if has_guard:
        block = layout.delimiter.join(map(str, range(width))).encode() + b"\n" + block
    for floats in dict.fromkeys((_likely_floats(block, layout), (False,) * width)):
        schema = {str(i): pl.Float64 if own else pl.String for i, own in enumerate(floats)}
        try:
            frame = pl.read_csv(
                block, has_header=has_guard, separator=layout.delimiter, schema=schema
            )
        except pl.exceptions.PolarsError:
            continue
        if b'"' in block or ends_in_space:
            frame = frame.with_columns(pl.col(pl.String).str.strip_chars().replace("", None))
        return frame if frame.height == len(ends) else None
    return None


def _likely_floats(block: bytes, layout: Layout) -> tuple[bool, ...]:
    """The columns to parse as floats, less those whose first rows hold lists or units."""
    # Where a cell may hold a comma, the decimal mark is decided from the text of all the columns.
    if layout.delimiter != "," or b'"' in block:
        return tuple(layout.floats)
    rows = (line.split(b",") for line in block[:_BYTES_SAMPLED].split(b"\n")[:-1])
    texts = {i for row in rows for i, cell in enumerate(row) if cell.strip(b"0123456789.+-eE")}
    return tuple(is_float and i not in texts for i, is_float in enumerate(layout.floats))


def _row_ends_and_widths(block: bytes, delimiter: str) -> tuple[Array, Array] | None:
    """Where each row ends, and how many cells it has. None if a quote is out of place."""
    ends, widths, start = [], [], 0
    while start < len(block):
        # Pieces stay in the processor's cache, but quotes must be followed from the top.
        stop = block.find(b"\n", start + _BYTES_AT_ONCE) + 1 or len(block)
        has_quotes = block.find(b'"', start, stop) >= 0
        stop = len(block) if has_quotes else stop
        piece = _ends_and_widths(np.frombuffer(block, np.uint8)[start:stop], delimiter, has_quotes)
        if piece is None:
            return None
        ends.append(piece[0] + start)
        widths.append(piece[1])
        start = stop
    return np.concatenate(ends), np.concatenate(widths)


def _ends_and_widths(data: Array, delimiter: str, has_quotes: bool) -> tuple[Array, Array] | None:
    is_bound = (data == ord(delimiter)) | (data == _LINE_FEED)
    if has_quotes:
        is_quote = data == _QUOTE
        is_quoted = np.logical_xor.accumulate(is_quote)
        is_text = ~(is_bound | is_quote)
        opens_late = (is_quote & is_quoted)[1:] & is_text[:-1]
        closes_early = (is_quote & ~is_quoted)[:-1] & is_text[1:]
        if is_quoted[-1] or opens_late.any() or closes_early.any():
            return None
        is_bound &= ~is_quoted
    bounds = np.flatnonzero(is_bound)
    last_cells = np.flatnonzero(data[bounds] == _LINE_FEED)
    return bounds[last_cells], np.diff(last_cells, prepend=-1)

"""Reads CSV as people save it, a block at a time so that memory stays small."""

import codecs
import csv
import io
import re
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from pathlib import Path

import polars as pl

from tirant.formats import marked_encoding
from tirant.plugin import InputError, Message
from tirant_tables.decimals import with_decimal_points
from tirant_tables.sheets import MOST_COLUMNS, MOST_TITLE_ROWS, Origin, Sheet, Wanted

_BLOCK_BYTES = 2**26
_HEAD_BYTES = 2**18
_DELIMITERS = ",;\t|"
_MOST_RAGGED = 20


def read_delimited(path: Path, wanted: Wanted) -> Iterator[Sheet]:
    """The rows under the header, numbered as a spreadsheet shows them."""
    origin = Origin(str(path))
    blocks = _utf8_blocks(path, origin)
    first = next(blocks, b"")
    delimiter, headers, header_row, body_start = _header(first, wanted, origin)
    origin = origin._replace(header_row=header_row)
    numeric = [wanted.is_numeric(header) for header in headers]
    next_row = header_row + 1
    for block in chain([first[body_start:]], blocks):
        frame = _regular(block, delimiter, numeric)
        if frame is None:
            frame = _irregular(block, delimiter, len(headers), origin, next_row)
        numbers: Sequence[int] = range(next_row, next_row + frame.height)
        next_row += frame.height
        if all(series.null_count() for series in frame):
            filled = frame.select(pl.any_horizontal(pl.all().is_not_null())).to_series()
            frame, numbers = frame.filter(filled), (filled.arg_true() + numbers[0]).to_numpy()  # type: ignore[assignment]
        sheet = Sheet(origin, headers, frame.get_columns(), numbers)
        yield with_decimal_points(sheet, numeric, wanted.decimal, suspect=delimiter == ";")


def _encoding(path: Path) -> str:
    with path.open("rb") as file:
        if marked := marked_encoding(file.read(4)):
            return marked
        file.seek(0)
        decoder = codecs.getincrementaldecoder("utf-8")()
        try:
            while chunk := file.read(2**22):
                if not chunk.isascii() or decoder.getstate()[0]:
                    decoder.decode(chunk)
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return "cp1252"
    return "utf-8"


def _utf8_blocks(path: Path, origin: Origin) -> Iterator[bytes]:
    """Blocks of whole rows, in UTF-8 with plain line ends."""
    encoding = _encoding(path)
    decoder = codecs.getincrementaldecoder(encoding)()
    rest = b""
    with path.open("rb") as file:
        while chunk := file.read(_BLOCK_BYTES):
            is_last = not file.peek(1)
            try:
                data = rest + (
                    chunk if encoding == "utf-8" else decoder.decode(chunk, is_last).encode()
                )
            except UnicodeError:
                data = b"\0"
            if b"\0" in data:
                raise origin.error(
                    Message("The file is not text in a known encoding."),
                    Message("Save it as UTF-8."),
                )
            if b"\r" in data:
                held = b"\r" if data.endswith(b"\r") and not is_last else b""
                data = (
                    data[: len(data) - len(held)].replace(b"\r\n", b"\n").replace(b"\r", b"\n")
                    + held
                )
            end = len(data) if is_last else _end_of_rows(data)
            if not end:
                raise origin.error(
                    Message("A row does not end."), Message("Look for a quote that is not closed.")
                )
            yield data[:end]
            rest = data[end:]


def _end_of_rows(data: bytes) -> int:
    end = data.rfind(b"\n")
    quotes = data.count(b'"', 0, end)
    while quotes % 2 and end > 0:
        end, before = data.rfind(b"\n", 0, end), end
        quotes -= data.count(b'"', max(end, 0), before)
    return end + 1


def _header(block: bytes, wanted: Wanted, origin: Origin) -> tuple[str, list[str], int, int]:
    """The delimiter, the headers, their row number, and the byte at which the data starts."""
    lines = re.findall(r"[^\n]*\n?", block[:_HEAD_BYTES].decode(errors="ignore"))
    readings = []
    for delimiter in _DELIMITERS:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        try:
            rows = [(row, reader.line_num) for row in islice(reader, MOST_TITLE_ROWS)]
        except csv.Error:
            continue
        position = wanted.header_position(row for row, _ in rows)
        if position is not None:
            headers, line_count = rows[position]
            readings.append(
                (delimiter, headers, position + 1, len("".join(lines[:line_count]).encode()))
            )
    if not readings:
        raise wanted.no_header(origin)
    best = max(readings, key=lambda reading: len(reading[1]))
    if len(best[1]) > MOST_COLUMNS:
        cause = Message("The table has more than {most} columns.", most=MOST_COLUMNS)
        raise origin.error(cause, Message("Remove those that are not fields."))
    return best


def _regular(block: bytes, delimiter: str, numeric: list[bool]) -> pl.DataFrame | None:
    """The quick reading, if every row has every cell: polars would pad a short row in silence."""
    rows = block.count(b"\n") + (not block.endswith(b"\n"))
    if not block or block.count(delimiter.encode()) != rows * (len(numeric) - 1):
        return None
    # Where commas part the cells and nothing is quoted, a point can only be a decimal point.
    has_quotes = b'"' in block
    for typed in (True, False) if delimiter == "," and not has_quotes else (False,):
        schema = {
            str(i): pl.Float64 if typed and is_number else pl.String
            for i, is_number in enumerate(numeric)
        }
        try:
            frame = pl.read_csv(block, has_header=False, separator=delimiter, schema=schema)
        except pl.exceptions.PolarsError:
            continue
        if frame.height != rows:
            return None
        if (
            has_quotes
            and frame.select(
                pl.any_horizontal(pl.all().str.contains_any([delimiter, '"']).any())
            ).item()
        ):
            return None
        blank = pl.col(pl.String).str.strip_chars().replace("", None)
        return frame.with_columns(blank) if has_quotes or b" \n" in block else frame
    return None


def _irregular(
    block: bytes, delimiter: str, width: int, origin: Origin, first_row: int
) -> pl.DataFrame:
    rows: list[list[str | None]] = []
    ragged: list[InputError] = []
    text = io.StringIO(block.decode(), newline="")
    try:
        for row in csv.reader(text, delimiter=delimiter, skipinitialspace=True, strict=True):
            cells = [cell.strip() or None for cell in row]
            if (
                any(cells)
                and (len(cells) < width or any(cells[width:]))
                and len(ragged) < _MOST_RAGGED
            ):
                cause = Message(
                    "The row has {count} cells, and the header {width}.",
                    count=len(cells),
                    width=width,
                )
                remedy = Message(
                    "Give every row all its separators, and quote a cell that holds one, "
                    "such as a decimal comma."
                )
                ragged.append(origin.error(cause, remedy, first_row + len(rows)))
            rows.append((cells + [None] * width)[:width])
    except csv.Error as error:
        cause = Message("This line cannot be parsed ({detail}).", detail=str(error))
        raise origin.error(
            cause, Message("Look for a quote that is not closed."), first_row + len(rows)
        ) from None
    if ragged:
        raise InputError(*(error.problems[0] for error in ragged))
    return pl.DataFrame(rows, schema={str(i): pl.String for i in range(width)}, orient="row")

"""Finds rows that a stray pair of quotes, such as two ditto marks, would swallow into one cell."""

import csv
import io
import re

import numpy as np

_NUMBER = re.compile(r"\s*[-+]?[0-9][0-9.,]*\s*")


def unswallowed(block: bytes, delimiter: str, width: int) -> tuple[bytes, list[int]]:
    """The block with those quotes as plain text, and the position of each row that had them."""
    if b'"' not in block or not _may_quote_a_line_end(block, delimiter):
        return block, []
    lines = re.findall(r"[^\n]*\n", block.decode())
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
    mended: list[int] = []
    start = position = 0
    try:
        for _ in reader:
            span = range(start, reader.line_num)
            rows = [_cells(lines[n], delimiter) for n in span] if len(span) > 1 else []
            if _are_rows(rows, width):
                for n, cells in zip(span, rows, strict=True):
                    lines[n] = _line(cells, delimiter)
                mended.append(position)
                position += len(span) - 1
            start, position = span.stop, position + 1
    except csv.Error:
        return block, []  # The reader of rows reports it.
    return "".join(lines).encode(), mended


def _may_quote_a_line_end(block: bytes, delimiter: str) -> bool:
    # An inch mark may even out the count of quotes in the line of a ditto mark.
    if f'{delimiter}"\n'.encode() in block or f'{delimiter}"{delimiter}'.encode() in block:
        return True
    data = np.frombuffer(block, np.uint8)
    return bool((np.logical_xor.accumulate(data == ord('"')) & (data == ord("\n"))).any())


def _cells(line: str, delimiter: str) -> list[str]:
    """The cells of one line, in which a quote that is not closed there is only a character."""
    d = re.escape(delimiter)
    cell = re.compile(rf'{d}(?: *"((?:[^"{d}]|"")(?:[^"]|"")*|)" *(?={d}|$)|([^{d}]*))')
    found = cell.findall(delimiter + line.rstrip("\n"))
    return [quoted.replace('""', '"') or bare for quoted, bare in found]


def _are_rows(rows: list[list[str]], width: int) -> bool:
    filled = [cells for cells in rows if any(cells)]
    if len(filled) > 1 and all(len(cells) == width for cells in filled):
        return True
    return any(len(c) == width and any(map(_NUMBER.fullmatch, c)) for c in filled[1:])


def _line(cells: list[str], delimiter: str) -> str:
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter, lineterminator="\n").writerow(cells)
    return text.getvalue()

"""Writes the results as CSV: UTF-8 with commas and decimal points, in every language."""

import math
from collections.abc import Iterable
from io import SEEK_END
from pathlib import Path
from typing import BinaryIO

import numpy as np

from tirant import Report
from tirant.bulk import Array
from tirant.reporting import Language
from tirant_tables.csv_cells import csv_cell
from tirant_tables.verdict_columns import Texts, cases_of, columns, sample_texts, verdicts_of

# Up to this, loading polars takes longer than it saves.
MOST_ROWS_WITHOUT_POLARS = 20_000


def write_csv(report: Report, path: Path, language: Language) -> None:
    """One row a member."""
    verdicts = verdicts_of(report)
    texts = sample_texts(verdicts, language, report.warnings)
    cells: Texts = {name: list(map(csv_cell, own)) for name, own in texts.items()}
    with path.open("wb") as file:
        if len(report) <= MOST_ROWS_WITHOUT_POLARS:
            labels = {"id": map(csv_cell, report.ids()), "case": map(csv_cell, cases_of(report))}
            _write_rows(file, labels | columns(verdicts, cells, _spread, _figures))
            return
        from tirant_tables.writers import csv_frames

        for position, frame in enumerate(csv_frames(report, verdicts, cells)):
            frame.write_csv(file, include_header=not position, quote_style="never")
        # Some releases of polars stop in silence on a full disk. One more byte shows it.
        file.write(b"\n")
        file.flush()
        file.truncate(file.seek(-1, SEEK_END))


def _write_rows(file: BinaryIO, table: dict[str, Iterable[str | None]]) -> None:
    for row in (table, *zip(*table.values(), strict=True)):
        file.write(",".join([cell or "" for cell in row]).encode() + b"\n")


def _spread(distinct: list[str | None], codes: Array) -> list[str | None]:
    return [distinct[code] for code in codes.tolist()]


def _figures(numbers: Array) -> list[str | None]:
    return [None if math.isnan(number) else _figure(number) for number in numbers.tolist()]


def _figure(number: float) -> str:
    """As polars spells it, which differs from Python in small numbers."""
    digits, _, power = repr(number).partition("e-0")
    if power == "5":
        return np.format_float_positional(number)
    return f"{digits}e-{power}" if power else digits

"""Writes results as a formatted workbook. Text is always written as text."""

import textwrap
from datetime import datetime
from functools import lru_cache
from io import BytesIO
from pathlib import Path
from typing import Any

import polars as pl
import xlsxwriter

from tirant import MemberResult, Report
from tirant.plugin import Message, refusal
from tirant.reporting import Language, notices
from tirant_tables.writers import result_frames

MOST_ROWS = 1_048_575

_LINE_HEIGHT, _TALLEST = 15, 409
_HEADER = {"bold": True, "bottom": 1, "bg_color": "#E7E6E6", "align": "left"}
_FILLS: dict[str, dict[str, object]] = {
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True},
    "incomplete": {"bg_color": "#FFEB9C", "font_color": "#7F4F00", "italic": True},
    "pass": {},
}
_ONLY_IF_USED = ("case", "scope", "found")
_WIDTHS = {
    "scope": 22,
    "governing": 22,
    "combination": 26,
    "failed": 22,
    "reasons": 50,
    "not_checked": 34,
    "warnings": 70,
    "id": 18,
}
# A ratio just over 1 gets the decimals that it needs not to read 1.000.
_NUMBER_FORMATS = {
    "utilisation": "[>=1.0005]0.000;[>1]0.000000000;0.000",
    "demand": "[>=1000]#,##0;0.000",
    "resistance": "[>=1000]#,##0;0.000",
}


def write_workbook(report: Report, path: Path, language: Language) -> None:
    """One sheet of results, with failures highlighted, and one that says how they were made."""
    if len(report) > MOST_ROWS:
        cause = Message("A workbook holds at most {most} rows.", most=MOST_ROWS)
        raise refusal(cause, Message("Write .csv or .parquet."))
    packed = BytesIO()
    try:
        with xlsxwriter.Workbook(packed, {"constant_memory": True}) as book:
            # A fixed date keeps the same results in the same bytes.
            book.set_properties({"created": datetime(2000, 1, 1)})
            _results(book, report, language)
            _run(book, report, language.displaying(report.display))
    except xlsxwriter.exceptions.FileCreateError as error:
        # It wraps the OSError of a full disk, which the caller knows how to report.
        raise error.args[0] from None
    path.write_bytes(packed.getbuffer())


def _results(book: Any, report: Report, language: Language) -> None:
    sheet = book.add_worksheet(language.text(Message("Results")))
    frame = next(result_frames(report, language, displayed=True))
    frame.insert_column(frame.columns.index("status") + 1, _scopes(report, language))
    kept = [s.name for s in frame if s.null_count() < len(s) or s.name not in _ONLY_IF_USED]
    frame = frame.select(kept)
    widths = [_WIDTHS.get(name, 14) for name in kept]
    for column, (name, width) in enumerate(zip(kept, widths, strict=True)):
        sheet.set_column(column, column, width)
        sheet.write_string(0, column, name, book.add_format(_style(name) | _HEADER))
    formats = {
        status: [book.add_format(_style(name) | fill) for name in kept]
        for status, fill in _FILLS.items()
    }
    for row, (status, cells) in enumerate(zip(frame["status"], frame.iter_rows(), strict=True), 1):
        # LibreOffice does not fit a row to its wrapped text on opening.
        sheet.set_row(row, min(_LINE_HEIGHT * max(map(_line_count, cells, widths)), _TALLEST))
        for column, (cell, style) in enumerate(zip(cells, formats[status], strict=True)):
            if isinstance(cell, str):
                sheet.write_string(row, column, cell, style)
            elif cell is not None:
                sheet.write_number(row, column, cell, style)
            elif status != "pass":
                sheet.write_blank(row, column, None, style)
    sheet.freeze_panes(1, 1)
    sheet.autofilter(0, 0, len(frame), len(kept) - 1)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def _scopes(report: Report, language: Language) -> pl.Series:
    """What each pass leaves out."""

    @lru_cache(maxsize=4096)
    def scope(sample: MemberResult) -> str | None:
        return language.text(Message("; ")).join(map(language.text, sample.scope())) or None

    return pl.Series("scope", [scope(sample) for *_, sample in report.outlines()], pl.String)


@lru_cache(maxsize=4096)
def _line_count(cell: object, width: int) -> int:
    return max(1, len(textwrap.wrap(cell, width - 2))) if isinstance(cell, str) else 1


def _style(column: str) -> dict[str, object]:
    style: dict[str, object] = {"valign": "top", "indent": 1}
    if column in _NUMBER_FORMATS:
        return style | {"align": "right", "num_format": _NUMBER_FORMATS[column]}
    return style | {"align": "left", "num_format": "@", "text_wrap": True}


def _run(book: Any, report: Report, language: Language) -> None:
    sheet = book.add_worksheet(language.text(Message("About")))
    sheet.set_column(0, 0, 16)
    sheet.set_column(1, 1, 110)
    samples = [sample for sample, _ in report.samples()]
    exclusions = dict.fromkeys(text for sample in samples for text in sample.exclusions)
    remarks: list[Message | str] = [*report.warnings, *notices(samples), *exclusions]
    lines = [
        *report.heading.items(),
        ("status", report.status.value),
        ("tirant", report.versions["tirant"]),
        ("input_hash", report.input_hash),
        *(("", language.text(remark)) for remark in remarks),
    ]
    for row, cells in enumerate(lines):
        for column, text in enumerate(cells):
            sheet.write_string(row, column, text)

"""Writes results as a formatted workbook. Text is always written as text."""

import textwrap
import warnings
from collections.abc import Sequence
from datetime import datetime
from functools import lru_cache
from io import BytesIO
from operator import itemgetter
from pathlib import Path
from typing import Any

import polars as pl
import xlsxwriter

from tirant import MemberResult, Report
from tirant.plugin import Message, refusal
from tirant.reporting import Language, notices
from tirant_tables.check_rows import COLUMNS, NOT_CHECKED, CheckRows, fitting
from tirant_tables.writers import result_frames

MOST_ROWS = 1_048_575

_LINE_HEIGHT, _TALLEST = 15, 409
_HEADER = {"bold": True, "bottom": 1, "bg_color": "#E7E6E6", "align": "left"}
_FILLS: dict[str, dict[str, object]] = {
    "fail": {"bg_color": "#FFC7CE", "font_color": "#9C0006", "bold": True},
    "incomplete": {"bg_color": "#FFEB9C", "font_color": "#7F4F00", "italic": True},
    "pass": {},
    NOT_CHECKED: {"font_color": "#595959", "italic": True},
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
    "check": 22,
    "title": 42,
    "clause": 26,
}
# A ratio just over 1 gets the decimals that it needs not to read 1.000.
_NUMBER_FORMATS = {
    "utilisation": "[>=1.0005]0.000;[>1]0.000000000;0.000",
    "demand": "[>=1000]#,##0;0.000",
    "resistance": "[>=1000]#,##0;0.000",
}


def write_workbook(report: Report, path: Path, language: Language) -> None:
    """A sheet of results, one that says how they were made, and one of every check."""
    if len(report) > MOST_ROWS:
        cause = Message("A workbook holds at most {most} rows.", most=MOST_ROWS)
        raise refusal(cause, Message("Write .csv or .parquet."))
    packed = BytesIO()
    try:
        with xlsxwriter.Workbook(packed, {"constant_memory": True}) as book:
            # A fixed date keeps the same results in the same bytes.
            book.set_properties({"created": datetime(2000, 1, 1)})
            _results(book, report, language)
            about = book.add_worksheet(language.text(Message("About")))
            cut = _checks(book, report, language)
            _run(about, report, language.displaying(report.display), cut)
    except xlsxwriter.exceptions.FileCreateError as error:
        # It wraps the OSError of a full disk, which the caller knows how to report.
        raise error.args[0] from None
    path.write_bytes(packed.getbuffer())


class _Sheet:
    """Rows under a header, each coloured by its status. If `wraps`, a row grows to fit its text."""

    def __init__(self, book: Any, title: str, names: Sequence[str], *, wraps: bool) -> None:
        self.rows = 0
        self._sheet = sheet = book.add_worksheet(title)
        self._status, self._wraps = names.index("status"), wraps
        self._widths = [_WIDTHS.get(name, 14) for name in names]
        for column, (name, width) in enumerate(zip(names, self._widths, strict=True)):
            sheet.set_column(column, column, width)
            sheet.write_string(0, column, name, book.add_format(_style(name, wraps) | _HEADER))
        self._formats = {
            status: [book.add_format(_style(name, wraps) | fill) for name in names]
            for status, fill in _FILLS.items()
        }
        sheet.freeze_panes(1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)

    def add(self, cells: Sequence[Any]) -> None:
        self.rows += 1
        sheet, row, status = self._sheet, self.rows, cells[self._status]
        if self._wraps:
            # LibreOffice does not fit a row to its wrapped text on opening.
            lines = max(map(_line_count, cells, self._widths))
            sheet.set_row(row, min(_LINE_HEIGHT * lines, _TALLEST))
        for column, (cell, style) in enumerate(zip(cells, self._formats[status], strict=True)):
            if isinstance(cell, str):
                sheet.write_string(row, column, cell, style)
            elif cell is not None:
                sheet.write_number(row, column, cell, style)
            elif "bg_color" in _FILLS[status]:
                sheet.write_blank(row, column, None, style)

    def close(self) -> None:
        self._sheet.autofilter(0, 0, self.rows, len(self._widths) - 1)

    def end_with(self, text: str) -> None:
        self._sheet.write_string(self.rows + 1, 0, text)


def _results(book: Any, report: Report, language: Language) -> None:
    frame = pl.concat(result_frames(report, language, displayed=True))
    frame.insert_column(frame.columns.index("status") + 1, _scopes(report, language))
    kept = [s.name for s in frame if s.null_count() < len(s) or s.name not in _ONLY_IF_USED]
    sheet = _Sheet(book, language.text(Message("Results")), kept, wraps=True)
    for cells in report.counting(frame.select(kept).iter_rows(), len(frame)):
        sheet.add(cells)
    sheet.close()


def _checks(book: Any, report: Report, language: Language) -> list[Message]:
    """Returns what must be said if the sheet has no room for every member."""
    has_cases = any(case for _, case, *_ in report.outlines())
    picked = itemgetter(*(n for n, name in enumerate(COLUMNS) if has_cases or name != "case"))
    sheet = _Sheet(book, language.text(Message("Checks")), picked(COLUMNS), wraps=False)
    wording, room, count = CheckRows(language), MOST_ROWS - 1, 0
    for entry in report.entries(fitting(report, room)):
        rows = wording.of(entry)
        if sheet.rows + len(rows) <= room:
            count += 1
            for cells in rows:
                sheet.add(picked(cells))
    sheet.close()
    if count == len(report):
        return []
    cut = Message(
        "The sheet of checks has room for only {count} of the {total} members, and leaves out "
        "passes first. The sheet of results has them all; --json gives every check.",
        count=count,
        total=len(report),
    )
    sheet.end_with(language.text(cut))
    warnings.warn(language.text(cut), stacklevel=1)
    return [cut]


def _scopes(report: Report, language: Language) -> pl.Series:
    """What each pass leaves out."""

    @lru_cache(maxsize=4096)
    def scope(sample: MemberResult) -> str | None:
        return language.text(Message("; ")).join(map(language.text, sample.scope())) or None

    return pl.Series("scope", [scope(sample) for *_, sample in report.outlines()], pl.String)


@lru_cache(maxsize=4096)
def _line_count(cell: object, width: int) -> int:
    return max(1, len(textwrap.wrap(cell, width - 2))) if isinstance(cell, str) else 1


def _style(column: str, wraps: bool) -> dict[str, object]:
    style: dict[str, object] = {"valign": "top", "indent": 1}
    if column in _NUMBER_FORMATS:
        return style | {"align": "right", "num_format": _NUMBER_FORMATS[column]}
    return style | {"align": "left", "num_format": "@", "text_wrap": wraps}


def _run(sheet: Any, report: Report, language: Language, cut: Sequence[Message]) -> None:
    sheet.set_column(0, 0, 16)
    sheet.set_column(1, 1, 110)
    samples = [sample for sample, _ in report.samples()]
    exclusions = dict.fromkeys(text for sample in samples for text in sample.exclusions)
    remarks: list[Message | str] = [*cut, *report.warnings, *notices(samples), *exclusions]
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

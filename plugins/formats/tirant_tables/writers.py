"""Writes one row a member, as CSV or Parquet."""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

import polars as pl

from tirant import Report
from tirant.bulk import BulkResults, Verdicts
from tirant.reporting import Language
from tirant_tables.members import TableResults
from tirant_tables.verdict_columns import polars_frame, sample_texts

_ROWS_AT_ONCE = 2**20
# A spreadsheet runs a cell that starts with one of these; a leading apostrophe makes it text.
_FORMULA_START = r"^([=+\-@\t\r])"


def result_frames(
    report: Report, language: Language, *, defuse: bool = False
) -> Iterator[pl.DataFrame]:
    """The results, in pieces of bounded size."""
    members = report.members
    if isinstance(members, TableResults):
        labels, verdicts = members.labels, members.verdicts
    else:
        verdicts = members.verdicts if isinstance(members, BulkResults) else Verdicts.of(members)
        table = {"id": report.ids(), "case": [result.case for result in members]}
        labels = pl.DataFrame(table, schema={"id": pl.String, "case": pl.String})
    texts = sample_texts(verdicts, language, report.warnings)
    if defuse:
        texts = {
            name: _defused(pl.Series(t, dtype=pl.String)).to_list() for name, t in texts.items()
        }
    for start in range(0, len(labels), _ROWS_AT_ONCE):
        some = labels.slice(start, _ROWS_AT_ONCE)
        some = pl.DataFrame([_defused(series) for series in some]) if defuse else some
        yield polars_frame(some, verdicts.taken(slice(start, start + len(some))), texts)


def write_csv(report: Report, path: Path, language: Language) -> None:
    """UTF-8 with commas and decimal points, in every language."""
    with path.open("wb") as file:
        for position, frame in enumerate(result_frames(report, language, defuse=True)):
            frame.write_csv(file, include_header=not position)


def write_parquet(report: Report, path: Path, language: Language) -> None:
    """The same columns, typed."""
    # Writing to the file itself, polars would report a full disk as a fault in the data.
    packed = BytesIO()
    pl.concat(result_frames(report, language), rechunk=False).write_parquet(packed)
    path.write_bytes(packed.getbuffer())


def _defused(texts: pl.Series) -> pl.Series:
    return (
        texts.str.replace(_FORMULA_START, "'${1}")
        if texts.str.contains(_FORMULA_START).any()
        else texts
    )

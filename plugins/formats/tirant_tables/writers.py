"""Writes one row a member, as CSV or Parquet."""

from collections.abc import Iterator
from io import SEEK_END, BytesIO
from pathlib import Path

import polars as pl

from tirant import Report
from tirant.bulk import BulkResults, Verdicts
from tirant.plugin import RATIO, Dimension
from tirant.reporting import Language
from tirant_tables.members import TableResults
from tirant_tables.verdict_columns import polars_frame, sample_texts

_ROWS_AT_ONCE = 2**18
# A spreadsheet runs a cell that starts with one of these; a leading apostrophe makes it text.
_FORMULA_START = r"^([=+\-@\t\r])"
_NEEDS_QUOTES = r'[,"\r\n]|^$'


def result_frames(
    report: Report, language: Language, *, for_csv: bool = False, displayed: bool = False
) -> Iterator[pl.DataFrame]:
    """The results, in pieces of bounded size. Only if `displayed` are they in display units."""
    members = report.members
    if isinstance(members, TableResults):
        labels, verdicts = members.labels, members.verdicts
    else:
        verdicts = members.verdicts if isinstance(members, BulkResults) else Verdicts.of(members)
        cases = members.cases() if isinstance(members, BulkResults) else (r.case for r in members)
        table = {"id": report.ids(), "case": list(cases)}
        labels = pl.DataFrame(table, schema={"id": pl.String, "case": pl.String})
    texts = sample_texts(verdicts, language, report.warnings, displayed=displayed)
    sizes = None
    if displayed:
        texts["unit"], sizes = _display_units(verdicts, language)
    if for_csv:
        cells = {name: _as_csv_cells(pl.Series(t, dtype=pl.String)) for name, t in texts.items()}
        texts = {name: own.to_list() for name, own in cells.items()}
    for start in range(0, len(labels), _ROWS_AT_ONCE):
        some = labels.slice(start, _ROWS_AT_ONCE)
        some = pl.DataFrame([_as_csv_cells(series) for series in some]) if for_csv else some
        taken = verdicts.taken(slice(start, start + len(some)))
        frame = polars_frame(some, taken, texts)
        if sizes is not None:
            frame = frame.with_columns(pl.col("demand", "resistance") / sizes.gather(taken.codes))
        yield frame


def write_csv(report: Report, path: Path, language: Language) -> None:
    """UTF-8 with commas and decimal points, in every language."""
    with path.open("wb") as file:
        for position, frame in enumerate(result_frames(report, language, for_csv=True)):
            frame.write_csv(file, include_header=not position, quote_style="never")
        # Some releases of polars stop in silence on a full disk. One more byte shows it.
        file.write(b"\n")
        file.flush()
        file.truncate(file.seek(-1, SEEK_END))


def write_parquet(report: Report, path: Path, language: Language) -> None:
    """The same columns, typed."""
    # Writing to the file itself, polars would report a full disk as a fault in the data.
    packed = BytesIO()
    pl.concat(result_frames(report, language), rechunk=False).write_parquet(packed)
    path.write_bytes(packed.getbuffer())


def display_unit(dimension: Dimension, language: Language) -> tuple[str | None, float]:
    """The unit of a number in a workbook, and its size. SI keeps N, mm and MPa."""
    unit = language.unit(dimension) if language.display == "US" else dimension.unit
    return unit or None, dimension.sizes.get(unit, 1.0)


def _display_units(verdicts: Verdicts, language: Language) -> tuple[list[str | None], pl.Series]:
    """The unit of each sample's demand and resistance, and its size."""
    units: list[str | None] = []
    sizes = []
    for sample in verdicts.samples:
        check, own = sample.governing_check, language.displaying(sample.rules.display)
        dimension = check.comparison.left.dimension if check and check.comparison else RATIO
        unit, size = display_unit(dimension, own)
        units.append(unit)
        sizes.append(size)
    return units, pl.Series(sizes)


def _as_csv_cells(texts: pl.Series) -> pl.Series:
    """Texts that no spreadsheet runs, quoted here since polars would scan each row's copy."""
    if texts.null_count() == len(texts):
        return texts
    if texts.str.contains(_FORMULA_START).any():
        texts = texts.str.replace(_FORMULA_START, "'${1}")
    needs_quotes = texts.str.contains(_NEEDS_QUOTES).fill_null(value=False)
    if not needs_quotes.any():
        return texts
    quoted = '"' + texts.str.replace_all('"', '""', literal=True) + '"'
    return quoted.zip_with(needs_quotes, texts).alias(texts.name)

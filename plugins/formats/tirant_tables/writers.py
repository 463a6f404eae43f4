"""The results as polars frames, and as Parquet."""

from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

import polars as pl

from tirant import Report
from tirant.bulk import Verdicts
from tirant.plugin import RATIO, Dimension
from tirant.reporting import Language
from tirant_tables.csv_cells import csv_series
from tirant_tables.labels import TableResults
from tirant_tables.verdict_columns import Texts, cases_of, polars_frame, sample_texts, verdicts_of

_ROWS_AT_ONCE = 2**18


def result_frames(
    report: Report, language: Language, *, displayed: bool = False
) -> Iterator[pl.DataFrame]:
    """The results, in pieces of bounded size. Only if `displayed` are they in display units."""
    verdicts = verdicts_of(report)
    texts = sample_texts(verdicts, language, report.warnings, displayed=displayed)
    sizes = None
    if displayed:
        texts["unit"], sizes = _display_units(verdicts, language)
    for labels, taken in _pieces(report, verdicts):
        frame = polars_frame(labels, taken, texts)
        if sizes is not None:
            frame = frame.with_columns(pl.col("demand", "resistance") / sizes.gather(taken.codes))
        yield frame


def csv_frames(report: Report, verdicts: Verdicts, cells: Texts) -> Iterator[pl.DataFrame]:
    """The same, to write as they stand: polars would scan each row's copy of the `cells`."""
    for labels, taken in _pieces(report, verdicts):
        yield polars_frame(pl.DataFrame(list(map(csv_series, labels))), taken, cells)


def _pieces(report: Report, verdicts: Verdicts) -> Iterator[tuple[pl.DataFrame, Verdicts]]:
    if isinstance(report.members, TableResults):
        labels = report.members.labels
    else:
        table = {"id": report.ids(), "case": list(cases_of(report))}
        labels = pl.DataFrame(table, schema={"id": pl.String, "case": pl.String})
    for start in range(0, len(labels), _ROWS_AT_ONCE):
        some = labels.slice(start, _ROWS_AT_ONCE)
        yield some, verdicts.taken(slice(start, start + len(some)))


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

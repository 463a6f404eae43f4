"""Reads a polars series, which is also how every text file and Parquet file arrives."""

from typing import Any

import polars as pl

from tirant.bulk import Array
from tirant_tables.cells import (
    ALTERNATIVES,
    Cells,
    as_text,
    from_distinct,
    from_numbers,
    from_values,
)
from tirant_tables.headings import Heading

_GROUPED_BY_SPACES = r"^[-+]?[0-9]{1,3}(\s[0-9]{3})+(\.[0-9]*)?$"
_MOST_ALTERNATIVES_AS_ARRAYS = 16
_ROWS_SAMPLED = 2**16


def from_polars(heading: Heading, series: pl.Series) -> Cells:
    """The cells of a series. Null is an empty cell."""
    if series.dtype == pl.Float32:
        # Single precision holds 8.8 as 8.80000019; its shortest text gives 8.8 back.
        series = series.cast(pl.String).cast(pl.Float64)
    elif series.dtype == pl.Categorical:
        series = series.cast(pl.String)
    if series.null_count() == len(series):
        return Cells([None])
    if heading.dimension is not None and (cells := _as_quantities(heading, series)):
        return cells
    if series.dtype.is_nested() or series.dtype == pl.Object:
        return from_values(heading, series.to_list())
    if series.eq_missing(series[0]).all():
        return from_distinct(heading, None, [series[0]])
    # The first rows usually hold every value, which saves a pass over the others.
    distinct, codes = _coded(series, series.head(_ROWS_SAMPLED))
    if codes.null_count() > series.null_count():
        distinct, codes = _coded(series, series)
    if not series.null_count():
        return from_distinct(heading, codes.to_numpy(), distinct.to_list())
    codes = codes.cast(pl.UInt32).fill_null(len(distinct))
    return from_distinct(heading, codes.to_numpy(), [*distinct.to_list(), None])


def _coded(series: pl.Series, sample: pl.Series) -> tuple[pl.Series, pl.Series]:
    """The distinct values of `sample`, and each row's rank among them; null if it has none."""
    distinct = sample.unique(maintain_order=True).drop_nulls()
    if series.dtype == pl.String:
        return distinct, series.cast(pl.Enum(distinct), strict=False).to_physical()
    ranks = pl.int_range(len(distinct), eager=True)
    return distinct, series.replace_strict(distinct, ranks, default=None)


def labels_of(values: Any) -> pl.Series:
    """A column of a file that holds ids or cases, as trimmed text with nulls for empty cells."""
    if not isinstance(values, pl.Series) or values.dtype.is_float() or values.dtype.is_nested():
        return pl.Series([as_text(value) for value in values], dtype=pl.String)
    text = values.cast(pl.String).str.strip_chars()
    return text.replace("", None) if (text == "").any() else text


def _as_quantities(heading: Heading, series: pl.Series) -> Cells | None:
    """The quick reading, if every cell is empty, a bare number or a short list of them."""
    is_text = series.dtype == pl.String
    counts: Array | None
    if heading.is_list and is_text and series.str.contains(ALTERNATIVES, literal=True).any():
        counts = (series.str.count_matches(ALTERNATIVES, literal=True) + 1).fill_null(0).to_numpy()
        if counts.max() > _MOST_ALTERNATIVES_AS_ARRAYS:
            return None
        split = pl.first().str.split_exact(ALTERNATIVES, int(counts.max()) - 1).alias("parts")
        texts = series.to_frame().lazy().select(split).unnest("parts")
        parts = texts.select(pl.all().str.strip_chars()).collect().get_columns()
    elif heading.is_list and series.dtype == pl.List:
        counts = series.list.len().fill_null(0).to_numpy()
        if not 0 < counts.max() <= _MOST_ALTERNATIVES_AS_ARRAYS:
            return None
        parts = [series.list.get(n, null_on_oob=True) for n in range(counts.max())]
    else:
        counts = series.is_not_null().cast(pl.Int8).to_numpy() if series.null_count() else None
        parts = [series]
    numbers = [floats.to_numpy() for floats in map(_floats, parts) if floats is not None]
    return from_numbers(heading, numbers, counts) if len(numbers) == len(parts) else None


def _floats(series: pl.Series) -> pl.Series | None:
    if series.dtype != pl.String:
        return series.cast(pl.Float64) if series.dtype.is_numeric() else None
    numbers = series.cast(pl.Float64, strict=False)
    if numbers.null_count() > series.null_count():
        text = series.str.strip_chars()
        numbers = text.cast(pl.Float64, strict=False)
    if numbers.null_count() > series.null_count():
        grouped = text.str.contains(_GROUPED_BY_SPACES)
        text = text.str.replace_all(r"\s", "").zip_with(grouped, text)
        numbers = text.cast(pl.Float64, strict=False)
    return numbers if numbers.null_count() == series.null_count() else None

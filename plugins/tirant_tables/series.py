"""Reads the columns of polars, pandas and NumPy as cells."""

from typing import TYPE_CHECKING, Any

import numpy as np

from tirant_tables.cells import (
    Cells,
    as_text,
    from_distinct,
    from_numbers,
    from_python,
    from_values,
)
from tirant_tables.headings import Heading

if TYPE_CHECKING:
    import polars as pl


def library_of(values: object) -> str:
    """The package that a column or a frame belongs to."""
    return type(values).__module__.partition(".")[0]


def cells_of(heading: Heading, values: Any) -> Cells:
    """The cells of a column. Null is an empty cell; so is NaN, in pandas alone."""
    match library_of(values):
        case "polars":
            return _from_polars(heading, values)
        case "pandas" if values.dtype.kind in "iuf":
            precision = np.float32 if str(values.dtype).lower() == "float32" else np.float64
            numbers = _widened(values.to_numpy(dtype=precision, na_value=np.nan))
            return from_numbers(heading, numbers, np.isnan(numbers))
        case "pandas":
            try:
                codes, distinct = values.factorize()
            except TypeError:
                return from_values(heading, values.tolist())
            # An empty cell has the code -1, which is the last entry.
            entries = [*from_python(distinct.tolist()), None]
            return from_distinct(heading, codes % len(entries), entries)
        case "numpy" if values.dtype.kind in "iuf":
            empty = np.ma.getmaskarray(values) if np.ma.isMaskedArray(values) else None
            return from_numbers(heading, _widened(np.asarray(values)), empty)
        case "numpy" if values.dtype.kind == "U" and not np.ma.isMaskedArray(values):
            return _from_fixed_text(heading, values)
    return from_values(heading, values.tolist() if isinstance(values, np.ndarray) else values)


def label_at(values: Any, row: int) -> str | None:
    """The text of one cell of a column that is not a field, such as the id."""
    if library_of(values) == "pandas":
        return None if values.iloc[row : row + 1].isna().all() else as_text(values.iloc[row])
    return as_text(values[row])


def labels_of(values: Any) -> "pl.Series":
    """A column of a file that holds ids or cases, as trimmed text with nulls for empty cells."""
    import polars as pl

    if library_of(values) != "polars" or values.dtype.is_float():
        return pl.Series([as_text(value) for value in values], dtype=pl.String)
    text: pl.Series = values.cast(pl.String).str.strip_chars()
    return text.replace("", None) if (text == "").any() else text


def _widened(numbers: Any) -> Any:
    """Single precision holds 8.8 as 8.80000019; its shortest text gives 8.8 back."""
    return numbers.astype(str).astype(np.float64) if numbers.dtype == np.float32 else numbers


def _from_fixed_text(heading: Heading, values: Any) -> Cells:
    if (values == values[0]).all():
        return from_distinct(heading, None, [str(values[0])])
    return from_values(heading, values.tolist())


def _from_polars(heading: Heading, series: "pl.Series") -> Cells:
    import polars as pl

    if series.dtype.is_numeric() and heading.dimension is not None:
        exact = series.cast(pl.String) if series.dtype == pl.Float32 else series
        empty = series.is_null().to_numpy() if series.null_count() else None
        return from_numbers(heading, exact.cast(pl.Float64).to_numpy(), empty)
    if series.dtype.is_nested() or series.dtype == pl.Object:
        return from_values(heading, series.to_list())
    if series.dtype == pl.String and heading.dimension is not None:
        numbers = series.cast(pl.Float64, strict=False)
        if numbers.null_count() == series.null_count():
            return _from_polars(heading, numbers)
    if series.dtype == pl.Null or series.eq_missing(series[0]).all():
        return from_distinct(heading, None, from_python([series[0]]))
    if series.dtype != pl.String:
        distinct = series.unique()
        codes = series.replace_strict(distinct, pl.int_range(len(distinct), eager=True))
        return from_distinct(heading, codes.to_numpy(), from_python(distinct.to_list()))
    distinct = series.unique().drop_nulls()
    physical = series.cast(pl.Enum(distinct)).to_physical()
    if not series.null_count():
        return from_distinct(heading, physical.to_numpy(), distinct.to_list())
    filled = physical.cast(pl.UInt32).fill_null(len(distinct))
    return from_distinct(heading, filled.to_numpy(), [*distinct.to_list(), None])

"""Reads a column of polars, pandas, NumPy or plain Python as cells."""

from typing import Any

import numpy as np

from tirant.bulk import Array
from tirant_tables.cells import Cells, as_text, from_distinct, from_numbers, from_values
from tirant_tables.headings import Heading


def library_of(values: object) -> str:
    """The package that a column belongs to."""
    return type(values).__module__.partition(".")[0]


def cells_of(heading: Heading, values: Any) -> Cells:
    """The cells of a column. Null is an empty cell; so is NaN, in pandas alone."""
    match library_of(values):
        case "polars":
            from tirant_tables.polars_series import from_polars

            return from_polars(heading, values)
        case "pandas":
            return _from_pandas(heading, values)
        case "numpy":
            return _from_numpy(heading, values)
    return from_values(heading, values)


def label_at(values: Any, row: int) -> str | None:
    """The text of one cell of a column that is not a field, such as the id."""
    if library_of(values) == "pandas":
        return None if values.iloc[row : row + 1].isna().all() else as_text(values.iloc[row])
    return as_text(values[row])


def _from_pandas(heading: Heading, series: Any) -> Cells:
    if series.dtype.name.startswith("Sparse"):
        series = series.sparse.to_dense()
    if series.dtype.kind in "iuf":
        is_single = series.dtype.kind == "f" and series.dtype.itemsize == 4
        numbers = series.to_numpy(dtype=np.float32 if is_single else np.float64, na_value=np.nan)
        return _from_array(heading, numbers, ~np.isnan(numbers))
    if series.dtype.kind != "O" or series.dtype.name in ("category", "str", "string"):
        codes, distinct = series.factorize()
        # An empty cell has the code -1, which is the last entry.
        return from_distinct(heading, codes % (len(distinct) + 1), [*distinct.tolist(), None])
    return from_values(heading, series.to_numpy(dtype=object, na_value=None).tolist())


def _from_numpy(heading: Heading, values: Any) -> Cells:
    is_masked, is_numeric = np.ma.isMaskedArray(values), values.dtype.kind in "iuf"
    if values.ndim == 1 and is_numeric:
        filled = ~np.ma.getmaskarray(values) if is_masked else None
        return _from_array(heading, np.asarray(values), filled)
    if values.ndim == 1 and not is_masked and _is_constant(values):
        return from_distinct(heading, None, [values[0]])
    is_matrix = values.ndim == 2 and values.size and is_numeric and not is_masked
    if is_matrix and heading.is_list and heading.dimension is not None:
        return from_numbers(heading, list(values.T), None)
    return from_values(heading, values.tolist())


def _is_constant(values: Array) -> bool:
    is_broadcast = values.strides == (0,)
    return is_broadcast or (values.dtype.kind == "U" and bool((values == values[0]).all()))


def _from_array(heading: Heading, numbers: Array, filled: Array | None) -> Cells:
    if heading.dimension is not None:
        exact = numbers.astype(str) if numbers.dtype == np.float32 else numbers
        return from_numbers(heading, [exact], None if filled is None else filled.view(np.int8))
    if filled is None and numbers.min() == numbers.max():
        return from_distinct(heading, None, [numbers[0]])
    distinct, codes = np.unique(numbers, return_inverse=True)
    codes = codes if filled is None else np.where(filled, codes, len(distinct))
    return from_distinct(heading, codes, [*distinct, None])

"""Reads a Parquet file."""

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from tirant.plugin import Message
from tirant_tables.header_rows import Wanted
from tirant_tables.sheets import Origin, Sheet

# pandas stores an index that has no name as a column.
_PANDAS_INDEX = "__index_level_0__"


def read_parquet(path: Path, wanted: Wanted) -> Iterator[Sheet]:
    """The whole file, with its rows numbered from 1."""
    origin = Origin(str(path))
    try:
        with path.open("rb") as file:
            frame = pl.read_parquet(file).drop(_PANDAS_INDEX, strict=False)
    except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
        cause = Message("The file cannot be read ({reason}).", reason=str(error))
        raise origin.error(cause, Message("Write it again.")) from None
    if wanted.header([frame.columns]) is None:
        wanted.pass_over(origin, [frame.columns])
        raise wanted.no_header(origin)
    yield Sheet(origin, frame.columns, frame.get_columns(), range(1, frame.height + 1))

"""Member tables and force exports, in and out."""

from collections.abc import Iterable
from typing import TYPE_CHECKING

from tirant.analysis import Analysis
from tirant.formats import FrameChecker, JobReader
from tirant.plugin import hookimpl, lazy_exports
from tirant.reporting import Reporter
from tirant_tables.entry_points import (
    job_of_table,
    later,
    run_table,
    schema_of,
    writer,
)
from tirant_tables.extra import needing_extra
from tirant_tables.models import MODELS, ModelFormat
from tirant_tables.suffixes import SUFFIXES

if TYPE_CHECKING:
    from tirant_tables.header_rows import Header
    from tirant_tables.headings import is_ignored, split_header
    from tirant_tables.members import Table
    from tirant_tables.numbers import numbers_of
    from tirant_tables.polars_series import labels_of
    from tirant_tables.sheets import Origin, Sheet
    from tirant_tables.sources import TableFile, member_table, model_format
else:
    # They need NumPy or polars. The lightest modules come first.
    __getattr__ = lazy_exports(
        __name__,
        "sheets",
        "headings",
        "header_rows",
        "sources",
        "polars_series",
        "numbers",
        "members",
    )

__all__ = [
    "MODELS",
    "Header",
    "ModelFormat",
    "Origin",
    "Sheet",
    "Table",
    "TableFile",
    "is_ignored",
    "labels_of",
    "member_table",
    "model_format",
    "needing_extra",
    "numbers_of",
    "split_header",
]


@hookimpl
def tirant_analyses() -> Iterable[Analysis]:
    return [
        Analysis(
            "table", run_table, "Members in a table", schema=schema_of("sources", "MemberTable")
        ),
    ]


@hookimpl
def tirant_readers() -> Iterable[JobReader]:
    return [JobReader(suffix, job_of_table) for suffix in SUFFIXES]


@hookimpl
def tirant_frames() -> Iterable[FrameChecker]:
    return [
        FrameChecker(name, later("frames", f"check_{name}"))
        for name in ("polars", "pandas", "dict")
    ]


@hookimpl
def tirant_reporters() -> Iterable[Reporter]:
    return [
        Reporter(".csv", writer("csv_writer", "write_csv")),
        Reporter(".parquet", writer("writers", "write_parquet")),
        Reporter(".xlsx", writer("workbook_writer", "write_workbook")),
    ]

"""Member tables and force exports, in and out."""

from collections.abc import Iterable

from tirant.analysis import Analysis
from tirant.formats import FrameChecker, JobReader
from tirant.plugin import hookimpl
from tirant.reporting import Reporter
from tirant_tables.entry_points import (
    job_of_table,
    later,
    run_forces,
    run_table,
    schema_of,
    writer,
)
from tirant_tables.suffixes import SUFFIXES, UNREAD_SUFFIXES

__all__: list[str] = []


@hookimpl
def tirant_analyses() -> Iterable[Analysis]:
    return [
        Analysis(
            "table", run_table, "Members in a table", schema=schema_of("sources", "MemberTable")
        ),
        Analysis(
            "forces",
            run_forces,
            "Forces from an analysis program",
            schema=schema_of("exports", "Export"),
        ),
    ]


@hookimpl
def tirant_readers() -> Iterable[JobReader]:
    return [JobReader(suffix, job_of_table) for suffix in (*SUFFIXES, *UNREAD_SUFFIXES)]


@hookimpl
def tirant_frames() -> Iterable[FrameChecker]:
    return [
        FrameChecker(name, later("frames", f"check_{name}"))
        for name in ("polars", "pandas", "dict")
    ]


@hookimpl
def tirant_reporters() -> Iterable[Reporter]:
    return [
        Reporter(".csv", writer("writers", "write_csv")),
        Reporter(".parquet", writer("writers", "write_parquet")),
        Reporter(".xlsx", writer("workbook_writer", "write_workbook")),
    ]

"""A table in a file, as a job names it."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from tirant.analysis import Session
from tirant.formats import file_error
from tirant.plugin import TEXT, Choice, Field, Many, Message, Record, Several, field, record
from tirant_tables.entry_points import SUFFIXES
from tirant_tables.sheets import Origin, Sheet, Wanted


@record
class TableFile(Record):
    """Where a table is, and how to read it. The command line's options come first."""

    file: Field[str] = field(TEXT, "A .csv, .xlsx or .parquet file")
    sheet: Field[str | None] = field(TEXT, "The one sheet of a workbook to read", default=None)
    decimal: Field[str | None] = field(
        Choice("comma", "point"), "Decimal mark, where a text file leaves it in doubt", default=None
    )

    def sheets(
        self, session: Session, key_header: str, is_numeric: Callable[[str], bool]
    ) -> Iterator[Sheet]:
        """The rows of the file, under the first row that has `key_header`."""
        path = session.document.folder / self.file.replace("\\", "/")
        sheet, decimal = (
            _option(session.options.reading, key) or getattr(self, key)
            for key in ("sheet", "decimal")
        )
        wanted = Wanted(key_header, is_numeric, sheet, decimal)
        if path.suffix.lower() not in SUFFIXES:
            cause = Message("This type of file is not read as a table.")
            raise file_error(path, cause, Message("Use one of: {names}.", names=SUFFIXES))
        session.depends_on(path)
        try:
            with needing_extra(path):
                yield from _read(path, wanted, session.warnings.append)
        except OSError as error:
            cause = Message("The file cannot be read ({reason}).", reason=error.strerror or error)
            raise file_error(path, cause, Message("Check its name and its folder.")) from None


@record
class MemberTable(TableFile):
    """`[table]`: one member a row."""

    ignore_columns: Several[str] = field(
        Many(TEXT, least=0), "Columns that are not fields", default=()
    )


@contextmanager
def needing_extra(path: Path | str) -> Iterator[None]:
    """Turn the absence of an optional library into the command that installs it."""
    try:
        yield
    except ModuleNotFoundError as error:
        cause = Message("Tables need {library}, which is not installed.", library=error.name)
        remedy = Message('In the Tirant folder, run: pip install ".[tables]"')
        raise file_error(path, cause, remedy) from None


def _option(reading: Mapping[str, object], key: str) -> str | None:
    return str(reading[key]) if key in reading else None


def _read(path: Path, wanted: Wanted, warn: Callable[[Message], None]) -> Iterator[Sheet]:
    import polars as pl

    if path.suffix.lower() in (".xlsx", ".xlsm"):
        from tirant_tables.workbooks import read_workbook

        yield from read_workbook(path, wanted, warn)
    elif path.suffix.lower() == ".parquet":
        origin = Origin(str(path))
        try:
            with path.open("rb") as file:
                frame = pl.read_parquet(file)
        except (pl.exceptions.PolarsError, pl.exceptions.PanicException) as error:
            cause = Message("The file cannot be read ({reason}).", reason=str(error))
            raise origin.error(cause, Message("Write it again.")) from None
        if wanted.header_position([frame.columns]) is None:
            raise wanted.no_header(origin)
        yield Sheet(origin, frame.columns, frame.get_columns(), range(1, frame.height + 1))
    else:
        from tirant_tables.delimited import read_delimited

        yield from read_delimited(path, wanted)

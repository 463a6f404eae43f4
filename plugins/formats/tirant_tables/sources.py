"""A table in a file, as a job names it."""

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import cast

from tirant.analysis import Session
from tirant.formats import file_error
from tirant.plugin import TEXT, Choice, Field, Many, Message, Record, Several, field, record
from tirant_tables.extra import needing_extra
from tirant_tables.header_rows import Wanted
from tirant_tables.sheets import Sheet
from tirant_tables.suffixes import SUFFIXES


@record
class TableFile(Record):
    """Where a table is, and how to read it. The command line's options come first."""

    file: Field[str] = field(TEXT, "A .csv, .xlsx or .parquet file")
    sheet: Field[str | None] = field(TEXT, "The one sheet of a workbook to read", default=None)
    decimal: Field[str | None] = field(
        Choice("comma", "point"), "Decimal mark, where a text file leaves it in doubt", default=None
    )
    encoding: Field[str | None] = field(
        TEXT, "Encoding of a text file that is not Unicode, such as cp1250", default=None
    )
    ignore_columns: Several[str] = field(Many(TEXT, least=0), "Columns to leave out", default=())

    def ignored(self, session: Session) -> list[str]:
        """The columns that the job or the caller leaves out."""
        named = cast(Sequence[str], session.options.reading.get("ignore_columns", ()))
        return [*self.ignore_columns, *named]

    def sheets(
        self, session: Session, key_headers: Sequence[str], is_numeric: Callable[[str], bool]
    ) -> Iterator[Sheet]:
        """The rows of the file, under the first row that has one of `key_headers`."""
        path = session.document.folder / self.file.replace("\\", "/")
        options = session.options.reading
        sheet = cast(str | None, options.get("sheet", self.sheet))
        decimal = cast(str | None, options.get("decimal", self.decimal))
        encoding = cast(str | None, options.get("encoding", self.encoding))
        wanted = Wanted(key_headers, is_numeric, sheet, decimal, session.warnings.append, encoding)
        if path.suffix.lower() not in SUFFIXES:
            cause = Message("This type of file is not read as a table.")
            raise file_error(path, cause, Message("Save it as one of: {names}.", names=SUFFIXES))
        session.depends_on(path)
        try:
            with needing_extra(path):
                yield from _read(path, wanted)
        except OSError as error:
            cause = Message("The file cannot be read ({reason}).", reason=error)
            raise file_error(path, cause, Message("Check its name and its folder.")) from None


@record
class MemberTable(TableFile):
    """`[table]`: one member a row."""


def _read(path: Path, wanted: Wanted) -> Iterator[Sheet]:
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        from tirant_tables.workbooks import read_workbook as read
    elif path.suffix.lower() == ".parquet":
        from tirant_tables.parquet import read_parquet as read
    else:
        from tirant_tables.delimited import read_delimited as read
    return read(path, wanted)

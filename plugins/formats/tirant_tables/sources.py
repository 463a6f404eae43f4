"""A table in a file, as a job names it."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any, cast

from tirant.analysis import Problems, Session, as_table
from tirant.formats import file_error, refuse_outside
from tirant.plugin import (
    TEXT,
    Choice,
    Field,
    Many,
    Message,
    Nested,
    Reader,
    Record,
    Scope,
    Several,
    field,
    fold,
    record,
)
from tirant_tables.extra import needing_extra
from tirant_tables.header_rows import Finder, Wanted
from tirant_tables.models import MODELS, ModelFormat
from tirant_tables.sheets import Sheet
from tirant_tables.suffixes import SUFFIXES, WORKBOOKS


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

    def path(self, session: Session) -> Path:
        """The file, from the job's folder."""
        path = session.document.folder / self.file.replace("\\", "/")
        refuse_outside(path)
        return path

    def sheets(
        self,
        session: Session,
        key_headers: Sequence[str],
        is_numeric: Callable[[str], bool],
        finder: Finder | None = None,
    ) -> Iterator[Sheet]:
        """The rows of the file, under the first row that has one of `key_headers`."""
        return self._sheets(session, key_headers, is_numeric, finder, takes_lists=False)

    def _sheets(
        self,
        session: Session,
        key_headers: Sequence[str],
        is_numeric: Callable[[str], bool],
        finder: Finder | None,
        *,
        takes_lists: bool,
    ) -> Iterator[Sheet]:
        path = self.path(session)
        options = session.options.reading
        sheet = cast(str | None, options.get("sheet", self.sheet))
        decimal = cast(str | None, options.get("decimal", self.decimal))
        encoding = cast(str | None, options.get("encoding", self.encoding))
        warn = session.warnings.append
        wanted = Wanted(
            key_headers, is_numeric, sheet, decimal, warn, encoding, finder, takes_lists
        )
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


class _Columns(Reader[Mapping[str, str]]):
    """The header of each field. TOML makes a table of a dotted key, so that is flattened."""

    def read(self, raw: object, scope: Scope) -> Mapping[str, str]:
        problems = Problems()
        columns: dict[str, str] = {}
        for key, value in as_table(raw).items():
            with problems.gathering(key):
                if isinstance(value, Mapping):
                    columns |= {f"{key}.{k}": v for k, v in self.read(value, scope).items()}
                else:
                    columns[key] = TEXT.read(value, scope)
        problems.raise_any()
        return columns

    def describe(self) -> Message:
        return Message("table of headers, by field")

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": {"type": ["string", "object"]}}


@record
class MemberTable(TableFile):
    """`[table]`: one member a row."""

    columns: Field[Mapping[str, str] | None] = field(
        _Columns(), "The header of each field, where it has another name", default=None
    )


def member_table(session: Session) -> MemberTable:
    """The `[table]` of a job."""
    return Nested(MemberTable).read(session.document.data["table"], session.scope)


def member_sheets(
    session: Session, source: MemberTable, is_numeric: Callable[[str], bool]
) -> Iterator[Sheet]:
    """The rows of a table of members. A short text file is read without polars."""
    key = (source.columns or {}).get("id", "id")
    return source._sheets(session, [key], is_numeric, None, takes_lists=True)


def model_format(session: Session, source: TableFile) -> ModelFormat | None:
    """The format of a workbook that is a whole model, unless one of its sheets is asked for."""
    path = source.path(session)
    if path.suffix.lower() not in WORKBOOKS or session.options.reading.get("sheet", source.sheet):
        return None
    with needing_extra(path):
        from tirant_tables.workbooks import sheet_names

    names = set(map(fold, sheet_names(path)))
    formats = cast(Mapping[str, ModelFormat], session.scope.data(MODELS))
    return next(
        (formats[key] for key in sorted(formats) if fold(formats[key].sheet) in names), None
    )


def _read(path: Path, wanted: Wanted) -> Iterator[Sheet]:
    if path.suffix.lower() in WORKBOOKS:
        from tirant_tables.workbooks import read_workbook as read
    elif path.suffix.lower() == ".parquet":
        from tirant_tables.parquet import read_parquet as read
    else:
        from tirant_tables.delimited import read_delimited as read
    return read(path, wanted)

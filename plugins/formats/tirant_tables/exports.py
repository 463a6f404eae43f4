"""`[forces]`: the file that an analysis program exports, and which of its columns to read."""

from collections.abc import Iterator, Mapping
from typing import Any

from tirant import Loads
from tirant.analysis import Problems, as_table, unknown_key
from tirant.formats import field_named, fields_of
from tirant.plugin import (
    FLAG,
    TEXT,
    Field,
    Message,
    Problem,
    Reader,
    Scope,
    field,
    record,
)
from tirant_tables.headings import LABELS
from tirant_tables.sources import TableFile


class _Columns(Reader[Mapping[str, str]]):
    def read(self, raw: object, scope: Scope) -> Mapping[str, str]:
        problems = Problems()
        columns = {}
        for key, header in as_table(raw).items():
            spec = field_named(Loads, key, scope)
            if spec is None and key not in LABELS:
                problems.append(unknown_key(key, (*LABELS, *fields_of(Loads, scope))))
            elif spec and spec.key in columns:
                cause = Message("This is another name for {key}.", key=spec.key)
                problems.append(Problem((key,), cause, Message("Keep one of the two.")))
            else:
                with problems.gathering(key):
                    columns[spec.key if spec else key] = TEXT.read(header, scope)
        problems.raise_any()
        return columns

    def describe(self) -> Message:
        return Message("table of {keys}", keys=[*LABELS, *fields_of(Loads)])

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": {"type": "string"}}


@record
class Export(TableFile):
    """Forces that join the members by id. Without `columns`, the layout must be a known one."""

    columns: Field[Mapping[str, str] | None] = field(
        _Columns(), "The header of the id, the case and each load", default=None
    )
    compression_positive: Field[bool | None] = field(
        FLAG, "The export counts compression as positive", default=None
    )
    ignore_unknown: Field[bool] = field(FLAG, "Pass over forces that have no member", default=False)

    def problems(self) -> Iterator[Problem]:
        if self.columns is not None and (
            "id" not in self.columns or self.columns.keys() <= {*LABELS}
        ):
            remedy = Message('Write it as { id = "Bar", case = "Case", ULS = "FX [kN]" }.')
            yield Problem("columns", Message("An id column and a force column are needed."), remedy)

"""`[forces]`: the file that an analysis program exports, and what to take from it."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar

from tirant import Loads
from tirant.analysis import Problems, as_table, unknown_key
from tirant.formats import field_named, fields_of
from tirant.plugin import (
    FLAG,
    FORCE,
    MOMENT,
    TEXT,
    Field,
    LimitState,
    Many,
    Message,
    Problem,
    Reader,
    Scope,
    field,
    record,
)
from tirant_tables import TableFile

T = TypeVar("T")

BESIDE_N = {"M_y": MOMENT, "M_z": MOMENT, "V_y": FORCE, "V_z": FORCE, "M_x": MOMENT}
STATES = tuple(map(str, LimitState))
UNKNOWN = "?"
"""What stands in a proposal where nothing could be guessed."""
_LABELS = ("id", "case", "station")


class Keyed(Reader[Mapping[str, T]]):
    """A table of like values. With `loads`, the name of any load is a key too."""

    def __init__(self, item: Reader[T], keys: Sequence[str], *, loads: bool = False) -> None:
        self._item = item
        self._keys = keys
        self._loads = loads

    def read(self, raw: object, scope: Scope) -> Mapping[str, T]:
        problems = Problems()
        table: dict[str, T] = {}
        for key, value in as_table(raw).items():
            spec = field_named(Loads, key, scope) if self._loads else None
            if key == UNKNOWN:
                cause = Message("The proposal leaves these cases without an action.")
                remedy = Message("Give each to one of {keys}.", keys=self._known(scope))
                problems.append(Problem((key,), cause, remedy))
            elif spec is None and key not in self._keys:
                problems.append(unknown_key(key, self._known(scope)))
            elif spec and spec.key in table:
                cause = Message("This is another name for {key}.", key=spec.key)
                problems.append(Problem((key,), cause, Message("Keep one of the two.")))
            else:
                with problems.gathering(key):
                    table[spec.key if spec else key] = self._item.read(value, scope)
        problems.raise_any()
        return table

    def describe(self) -> Message:
        return Message("table of {keys}", keys=self._known(Scope()))

    def schema(self) -> dict[str, Any]:
        return {"type": "object", "additionalProperties": self._item.schema()}

    def _known(self, scope: Scope) -> list[str]:
        return [*self._keys, *(fields_of(Loads, scope) if self._loads else ())]


@record
class Export(TableFile):
    """Forces that join the members by id. Without `columns`, the layout must be a known one."""

    program: Field[str | None] = field(
        TEXT, "The program that wrote it, or a layout file", default=None
    )
    columns: Field[Mapping[str, tuple[str, ...]] | None] = field(
        Keyed(Many(TEXT), (*_LABELS, *BESIDE_N), loads=True),
        "The header of the id, the case and each load",
        default=None,
    )
    cases: Field[Mapping[str, tuple[str, ...]] | None] = field(
        Keyed(Many(TEXT), (), loads=True), "The cases of each limit state or action", default=None
    )
    compression_positive: Field[bool | None] = field(
        FLAG, "The export counts compression as positive", default=None
    )
    ignore_unknown: Field[bool] = field(FLAG, "Pass over forces that have no member", default=False)

    @property
    def loads(self) -> list[str]:
        """The loads that have a column. In a known layout, the one axial force stands as ULS."""
        return [key for key in self.columns or ["ULS"] if key not in (*_LABELS, *BESIDE_N)]

    def problems(self) -> Iterator[Problem]:
        if self.columns is not None:
            yield from self._column_problems(self.columns)
        if self.cases is None:
            return
        if len({key in STATES for key in self.cases}) != 1:
            cause = Message("This must name either limit states or actions.")
            yield Problem(
                "cases", cause, Message('Write it as { ULS = "ULS*" } or { G = "DEAD" }.')
            )
        if self.columns is not None and "case" not in self.columns:
            cause = Message("The cases have no column.")
            yield Problem("cases", cause, Message("Name it in columns, as case."))
        for key in (key for key in self.cases if len(self.loads) > 1 and key not in self.loads):
            cause = Message("This load has no column.")
            yield Problem(("cases", key), cause, Message("Name it in columns."))

    def _column_problems(self, columns: Mapping[str, tuple[str, ...]]) -> Iterator[Problem]:
        if "id" not in columns or not self.loads:
            remedy = Message('Write it as { id = "Bar", case = "Case", ULS = "FX [kN]" }.')
            yield Problem("columns", Message("An id column and a force column are needed."), remedy)
        for key in (key for key in _LABELS if len(columns.get(key, ())) > 1):
            cause = Message("Only a force or a moment may have several columns.")
            yield Problem(("columns", key), cause, Message("Name one."))

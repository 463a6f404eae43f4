"""What a field needs on a form, as its reader tells it. Nothing here knows any one kind."""

from collections.abc import Iterable, Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from tirant.analysis import KeyPath, fields_of
from tirant.plugin import (
    Choice,
    Count,
    Dimension,
    Many,
    Message,
    Nested,
    OneOrEach,
    Reader,
    Record,
    Scope,
)
from tirant.reporting import FieldSpec

_DEEPEST = 5
_AXES = "xyz"


class Sort(StrEnum):
    """How a value is entered. `RAW` takes TOML, for what no other control can hold."""

    TEXT = "text"
    NUMBER = "number"
    COUNT = "count"
    FLAG = "flag"
    CHOICE = "choice"
    TABLE = "table"
    ROWS = "rows"
    POINT = "point"
    RAW = "raw"


class Control(NamedTuple):
    """One field. `path` leads to it from the table that holds it.

    A control of one value that has `children` may be written as a table instead. The one child
    of `ROWS` stands for each row. `common` is None where the kind's example decides.
    """

    path: KeyPath
    title: Message | str
    sort: Sort = Sort.TEXT
    children: Sequence["Control"] = ()
    reader: Reader[Any] | None = None
    dimension: Dimension | None = None
    units: Sequence[str] = ()
    options: Sequence[str] = ()
    several: bool = False
    required: bool = False
    default: object = None
    aliases: Sequence[str] = ()
    common: bool | None = None

    @property
    def key(self) -> str | int:
        """Its name in the job."""
        return self.path[0]


def controls_of(cls: type[Record], scope: Scope, depth: int = 0) -> list[Control]:
    """A control for each field of a record, with those that plugins add."""
    return [_of_field(spec, scope, depth) for spec in fields_of(cls, scope).values()]


def control_at(controls: Iterable[Control], path: KeyPath) -> Control:
    """The control at the end of a path; a raw one for a key that no field has."""
    for control in controls:
        names = (control.path, *((alias,) for alias in control.aliases))
        if path in names:
            return control
        if path[:1] in names and control.sort is Sort.ROWS:
            return control_at(control.children, (0, *path[2:]))
        if path[:1] in names and control.children:
            return control_at(control.children, path[1:])
    return Control(path, "", Sort.RAW)


def _of_field(spec: FieldSpec, scope: Scope, depth: int) -> Control:
    control = _of_reader(Control((spec.key,), spec.title), spec.reader, scope, depth)
    default = None if spec.required else spec.default
    return control._replace(required=spec.required, default=default, aliases=spec.aliases)


def _of_reader(bare: Control, reader: Reader[Any], scope: Scope, depth: int) -> Control:
    control, cls = bare._replace(reader=reader), reader.record()
    if isinstance(reader, Many):
        return _of_list(control, reader, scope, depth)
    if reader.schema().get("type") == "object" and not cls:
        return control._replace(sort=Sort.RAW)
    if cls and depth >= _DEEPEST:
        return control._replace(sort=Sort.RAW)
    if cls:
        control = control._replace(children=controls_of(cls, scope, depth + 1))
        if isinstance(reader, Nested) and not isinstance(reader, OneOrEach) and _is_table(reader):
            return control._replace(sort=Sort.TABLE)
    return _of_one_value(control, reader)


def _is_table(reader: Reader[Any]) -> bool:
    return reader.schema().get("type") == "object"


def _of_one_value(control: Control, reader: Reader[Any]) -> Control:
    if quantity := reader.quantity():
        return control._replace(sort=Sort.NUMBER, dimension=quantity.dimension)
    if isinstance(reader, Count):
        return control._replace(sort=Sort.COUNT)
    if isinstance(reader, Choice):
        # A subclass may accept more than its names, so they are only suggested.
        sort = Sort.CHOICE if type(reader) is Choice else Sort.TEXT
        return control._replace(sort=sort, options=reader.names)
    return control._replace(sort=Sort.FLAG) if reader.schema().get("type") == "boolean" else control


def _of_list(control: Control, reader: Many[Any], scope: Scope, depth: int) -> Control:
    item = _of_reader(Control((0,), ""), reader.item, scope, depth)
    if item.children or item.sort is Sort.POINT:
        return control._replace(sort=Sort.ROWS, children=[item])
    if item.sort is Sort.NUMBER and 1 < reader.least == reader.most <= len(_AXES):
        axes = [item._replace(path=(n,), title=_AXES[n]) for n in range(reader.least)]
        return control._replace(sort=Sort.POINT, children=axes)
    if item.several or item.sort in (Sort.RAW, Sort.FLAG):
        return control._replace(sort=Sort.RAW)
    sort = Sort.TEXT if item.sort is Sort.CHOICE else item.sort
    return item._replace(path=control.path, title=control.title, sort=sort, several=True)

"""Reads a whole export: its files and sheets, its layout and its sign."""

import glob
from collections.abc import Iterator
from typing import NamedTuple

import polars as pl

from tirant.analysis import Session
from tirant.plugin import Message, Scope, quoted, some_of
from tirant_exports.conventions import Doubts, with_marks, with_opposed_ends, without_repeats
from tirant_exports.exports import BESIDE_N, Export
from tirant_exports.layouts import Layout, layouts_for
from tirant_exports.recognition import Finder, resembles
from tirant_exports.sheet_rows import SheetRows
from tirant_exports.unread import slight_shears
from tirant_tables import Origin, Sheet


class ExportRows(NamedTuple):
    """Every row of an export, with tension positive. Its column `sheet` counts among `origins`.

    `is_signed` says that the sign is known, and not merely taken; `resembled` is a program
    with the other sign, which may have written the file. `as_tensions` has the members whose
    compressions were read as tensions, with the reason to give.
    """

    frame: pl.DataFrame
    origins: list[Origin]
    layout: Layout | None
    is_signed: bool
    resembled: str | None
    doubts: Doubts
    as_tensions: dict[str, Message]

    @property
    def beside(self) -> list[str]:
        """The moments and shears that have a column."""
        return [key for key in BESIDE_N if key in self.frame]


def read_export(session: Session, export: Export, scope: Scope) -> ExportRows:
    """The rows. How they were read joins the session's warnings."""
    layouts = layouts_for(session, export.program)
    finder = Finder(export, layouts)
    doubts = Doubts([], {})
    frames, sheets = [], list[Sheet]()
    found: dict[str, Layout] = {}
    units: dict[str, None] = {}
    as_tensions: dict[str, Message] = {}
    for sheet in _sheets(session, export, finder):
        match = finder.match(sheet.headers)
        layout = match.layout if match else layouts[0] if export.program else None
        rows = SheetRows(sheet, match, export, export.ignored(session), scope)
        frame = with_marks(rows.frame(), layout, sheet.title, doubts)
        frames.append(frame.with_columns(sheet=len(sheets)))
        doubts.general.extend(map(_of_one_sign, rows.unsigned()))
        for header in rows.lone_compressions():
            as_tensions |= dict.fromkeys(frame["id"].unique(), _read_as_tension(header))
        units |= rows.units
        sheets.append(sheet._replace(columns=()))
        if layout:
            found.setdefault(layout.program, layout)
            _refuse_two_programs(found, sheets)
    frame = pl.concat(frames, how="diagonal")
    beside = [key for key in BESIDE_N if key in frame]
    frame = frame.with_columns(pl.col(beside).fill_null(0.0))
    effects = [*export.loads, *beside]
    layout, presses = next(iter(found.values()), None), export.compression_positive
    resembled = None
    if layout:
        if layout.end_forces:
            frame = with_opposed_ends(frame, effects, doubts, is_stated=presses is not None)
        if layout.blocks:
            frame = without_repeats(frame, effects)
        if spoilt := finder.spoilt(layout):
            doubts.general.append(
                Message(
                    "The sheets {names} seem to hold forces too, under a header that is not "
                    "understood. Export them again, or name the one sheet to read.",
                    names=some_of(list(map(quoted, spoilt))),
                )
            )
        presses = layout.compression_positive if presses is None else presses
        session.warnings += _as_read(layout, bool(presses), list(filter(None, units)))
    elif presses is None and not (resembled := _resembled(frame, sheets[0], export, layouts)):
        session.warnings.append(
            Message(
                "Tension is taken as positive in {file}. State compression_positive to settle it.",
                file=export.file,
            )
        )
    if presses:
        frame = frame.with_columns(**{key: 0.0 - pl.col(key) for key in export.loads})
    session.warnings += slight_shears(frame)
    session.warnings += _sheets_read(sheets, finder if export.columns is None else None)
    is_signed = bool(presses) or export.columns is None
    origins = [sheet.origin for sheet in sheets]
    return ExportRows(frame, origins, layout, is_signed, resembled, doubts, as_tensions)


def _sheets(session: Session, export: Export, finder: Finder) -> Iterator[Sheet]:
    """Those of every file that `file` stands for."""
    names = [export.file]
    if "*" in export.file and not export.path(session).exists():
        pattern = glob.escape(export.file.replace("\\", "/")).replace("[*]", "*")
        names = sorted(glob.glob(pattern, root_dir=session.document.folder)) or names  # noqa: PTH207
    keys = export.columns["id"] if export.columns else ["id"]
    for name in names:
        yield from export.changed(file=name).sheets(session, keys, finder.is_numeric, finder)


def _of_one_sign(header: str) -> Message:
    return Message(
        "The forces in column {name} have the wrong sign for its header. "
        "Export tensions and compressions with opposite signs.",
        name=quoted(header),
    )


def _read_as_tension(header: str) -> Message:
    return Message(
        "Column {name} holds compressions, which were read as tensions. "
        "Set compression_positive to suit them.",
        name=quoted(header),
    )


def _refuse_two_programs(found: dict[str, Layout], sheets: list[Sheet]) -> None:
    if len(found) > 1:
        cause = Message(
            "The tables {names} were written by different programs: {programs}.",
            names=_names(sheets),
            programs=list(found),
        )
        raise sheets[-1].origin.error(cause, Message("Name one sheet, or the program."))


def _resembled(
    frame: pl.DataFrame, sheet: Sheet, export: Export, layouts: list[Layout]
) -> str | None:
    forces = [header for key in export.loads for header in (export.columns or {})[key]]
    cases = frame["case"].unique().to_list()
    return next(
        (
            layout.program
            for layout in layouts
            if layout.compression_positive
            and any(resembles(layout, sheet.headers, force, cases) for force in forces)
        ),
        None,
    )


def _as_read(layout: Layout, presses: bool, units: list[str]) -> Iterator[Message]:
    sign = Message("compression positive") if presses else Message("tension positive")
    if layout.end_forces:
        sign = Message("{sign} at the start of a member", sign=sign)
    yield Message(
        "The export was read as {program} writes it: {sign}, in {units}.",
        program=layout.program,
        sign=sign,
        units=units or Message("the units of its cells"),
    )
    if not layout.seen:
        yield Message(
            "The layout of {program} rests on third-party descriptions: no real file was seen. "
            "Compare one member's forces with the program's.",
            program=layout.program,
        )


def _sheets_read(sheets: list[Sheet], finder: Finder | None) -> Iterator[Message]:
    if len(names := _names(sheets)) > 1:
        yield Message("Forces were read from {names}.", names=some_of(names))
    if others := [quoted(name) for name in (finder.others if finder else ()) if name]:
        yield Message("No forces were read from the sheets {names}.", names=some_of(others))


def _names(sheets: list[Sheet]) -> list[str]:
    return list(dict.fromkeys(quoted(s.origin.sheet or s.origin.name) for s in sheets))

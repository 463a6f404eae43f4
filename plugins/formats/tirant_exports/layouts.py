"""The layout of one program's table of forces, as its TOML file describes it."""

import re
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from tirant import Job
from tirant.analysis import Session
from tirant.plugin import (
    FLAG,
    TEXT,
    Field,
    InputError,
    Many,
    Message,
    Nested,
    Problem,
    Reader,
    Record,
    Scope,
    Several,
    field,
    fold,
    nearest,
    quoted,
    record,
    refusal,
)
from tirant_exports.exports import BESIDE_N, Keyed

CATALOGUE = "layouts"
LABELS = ("id", "case", "kind", "step", "station", "label", "member_data")
EFFECTS = ("N", "N_end", *BESIDE_N)

_PARTS = ("id", "case", "station", "suffix", "case_above", "section", "length")
_MARKS = ("combination", "load_case", "envelope", "unsigned", "partial", "telltale")
_MARKED = ("case", "kind", "step", "above", "header")


class _Pattern(Reader[str]):
    def read(self, raw: object, scope: Scope) -> str:
        text = TEXT.read(raw, scope)
        try:
            re.compile(text)
        except re.error as error:
            cause = Message("This is not a regular expression ({detail}).", detail=str(error))
            raise refusal(cause, Message("Check its brackets.")) from None
        return text

    def describe(self) -> Message:
        return TEXT.describe()

    def schema(self) -> dict[str, Any]:
        return TEXT.schema()


_PATTERN = _Pattern()


@record
class Layout(Record):
    """How one program writes the forces in its members."""

    program: Field[str] = field(TEXT, "Name of the program")
    aliases: Several[str] = field(Many(TEXT), "Other names that a job may give it", default=())
    seen: Field[bool] = field(FLAG, "A real file was read", default=False)
    compression_positive: Field[bool] = field(FLAG, "The export counts compression as positive")
    columns: Field[Mapping[str, tuple[str, ...]]] = field(
        Keyed(Many(TEXT), (*LABELS, *EFFECTS)), "The spellings of each header"
    )
    needs: Several[str] = field(Many(TEXT), "Columns that every such table has", default=())
    unless: Several[str] = field(Many(TEXT), "Headers that mark another table", default=())
    parts: Field[Mapping[str, str]] = field(
        Keyed(_PATTERN, _PARTS), "The part of a cell to keep", default={}
    )
    marks: Field[Mapping[str, Mapping[str, str]]] = field(
        Keyed(Keyed(_PATTERN, _MARKED), _MARKS), "What tells one sort of row", default={}
    )
    blocks: Field[bool] = field(
        FLAG, "A member's rows follow its number, and repeat its extremes", default=False
    )
    end_forces: Field[bool] = field(
        FLAG, "Rows come in pairs, and the second has the opposite signs", default=False
    )
    end: Field[str | None] = field(_PATTERN, "The row that ends the table", default=None)
    ornaments: Field[str | None] = field(_PATTERN, "What may surround a number", default=None)

    def problems(self) -> Iterator[Problem]:
        for key in ("id", "N", *self.needs):
            if key not in self.columns:
                yield Problem(("columns", key), Message("This is missing."), Message("Give it."))
        for key, pattern in self.parts.items():
            if key != "suffix" and not re.compile(pattern).groups:
                cause = Message("This pattern has no group.")
                yield Problem(("parts", key), cause, Message("Put what to keep in brackets."))

    def mark(self, name: str, texts: Mapping[str, str]) -> str | None:
        """What shows that a row has this mark, given its case, its kind and so on."""
        for key, pattern in self.marks.get(name, {}).items():
            if key in texts and (found := re.search(pattern, texts[key])):
                return found[found.lastindex or 0]
        return None


def layouts_for(session: Session, program: str | None) -> list[Layout]:
    """Those that `program` names, or else all. The built-in ones come first."""
    if program and program.lower().endswith(".toml"):
        path = session.document.folder / program
        session.depends_on(path)
        return [read_layout(path)]
    added = session.scope.data(CATALOGUE)
    known = [*_built_in().items()]
    known += ((name, read_layout(Path(str(added[name])))) for name in sorted(added))
    named = [
        layout
        for name, layout in known
        if program is None or fold(program) in map(fold, (name, layout.program, *layout.aliases))
    ]
    if not named:
        cause = Message("Unknown program {name}.", name=quoted(program))
        raise refusal(cause, nearest(program, [name for name, _ in known]), "program")
    return named


def read_layout(path: Path) -> Layout:
    """The layout in a file."""
    document = Job.read(path)
    try:
        return Nested(Layout).read(document.data, Scope())
    except InputError as error:
        raise document.locate(error) from None


@cache
def _built_in() -> dict[str, Layout]:
    paths = sorted(Path(__file__).with_name("programs").glob("*.toml"))
    layouts = {path.stem: read_layout(path) for path in paths}
    # Where two fit a table, the one that asks more of it is right.
    return dict(sorted(layouts.items(), key=lambda pair: -len(pair[1].needs)))

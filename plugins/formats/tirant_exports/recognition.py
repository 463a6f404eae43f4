"""Finds the header of an export, and the layout that it belongs to."""

from collections.abc import Collection, Iterable, Sequence
from fnmatch import fnmatchcase
from typing import NamedTuple

from tirant.plugin import (
    InputError,
    Message,
    fold,
    nearest,
    quoted,
    refusal,
    some_of,
)
from tirant_exports.exports import BESIDE_N, Export
from tirant_exports.header_forms import (
    Rows,
    effect_count,
    likeliest_header,
    readings,
    with_moments,
    words_in,
)
from tirant_exports.headers import Title, title_of
from tirant_exports.layouts import EFFECTS, Layout
from tirant_exports.proposals import columns_line
from tirant_tables import Header, Origin

_MOST_SHEETS_NAMED = 8
_EFFECTS_THAT_TELL = 3


class Match(NamedTuple):
    """A layout, and the positions of those of its columns that a table has."""

    layout: Layout
    positions: dict[str, list[int]]


class Finder:
    """Tells the reader of a file where the header is, and keeps the tables that have none."""

    def __init__(self, export: Export, layouts: Sequence[Layout]) -> None:
        self._export = export
        self._layouts = layouts
        named = export.columns or {}
        numeric = (h for key in (*export.loads, *BESIDE_N) for h in named.get(key, ()))
        self._numeric = {title_of(header).key for header in numeric}
        self.others: dict[str | None, list[str]] = {}
        self._words: dict[str, set[str]] = {}

    def spoilt(self, layout: Layout) -> list[str]:
        """The sheets that were passed over, though they have most of the layout's headers."""
        return [name for name, keys in self._words.items() if _has_most(layout, keys)]

    def match(self, headers: Sequence[str]) -> Match | None:
        """The first layout that has these headers, and the force that the job names."""
        keys = [title_of(header).key for header in headers]
        for layout in self._layouts:
            if (found := _match(layout, keys)) and self._agrees(found, headers):
                return found
        return None

    def is_numeric(self, header: str) -> bool:
        """Whether the column must hold numbers. One that `columns` leaves out need not."""
        title = title_of(header)
        if self._export.columns:
            return title.key in self._numeric
        spellings = (s for each in self._layouts for k in EFFECTS for s in each.columns.get(k, ()))
        return _has([title.key], spellings)

    def header(self, rows: Rows, usual: Header | None) -> Header | None:
        """The header of a known layout, or else the `usual` one, if the job names its columns."""
        for position, row in enumerate(rows):
            if sum(map(bool, row)) > 1:
                for header in readings(rows, position):
                    if self.match(header.names):
                        return header
        return with_moments(usual, rows) if usual and self._export.columns else None

    def pass_over(self, origin: Origin, rows: Rows) -> bool:
        """Note a table without the header. True, if that needs no warning of its own."""
        if origin.sheet is not None:
            self._words[origin.sheet] = words_in(rows)
        headers = likeliest_header(rows)
        if len(headers) >= len(self.others.get(origin.sheet, ())):
            self.others[origin.sheet] = headers
        return self._export.columns is None

    def no_header(self, origin: Origin) -> InputError | None:
        """The one error for a file of an unknown layout."""
        if self._export.columns:
            return None
        tables = sorted(self.others.items(), key=lambda pair: -effect_count(pair[1]))
        sheet, headers = tables[0] if tables else (None, [])
        found = some_of(headers) if headers else Message("none")
        if self._export.program:
            cause = Message(
                "These are not the headers of {program}: {headers}.",
                program=self._layouts[0].program,
                headers=found,
            )
        else:
            cause = Message("No known layout has these headers: {headers}.", headers=found)
        remedy = Message(
            "Name the columns under [forces], and check this proposal: {line}",
            line=columns_line(headers),
        )
        if len(tables) > 1:
            names = [quoted(name) for name, _ in tables[:_MOST_SHEETS_NAMED]]
            remedy = Message("Choose a sheet among {names}. {remedy}", names=names, remedy=remedy)
        return origin._replace(sheet=sheet).error(cause, remedy)

    def _agrees(self, found: Match, headers: Sequence[str]) -> bool:
        named = self._export.columns
        if named is None:
            return True
        try:
            positions = {key: [position_of(headers, h) for h in own] for key, own in named.items()}
        except InputError:
            return False
        forces = {*found.positions["N"], *found.positions.get("N_end", ())}
        loads = self._export.loads
        ids = {*found.positions["id"], *found.positions.get("label", ())}
        return (
            len(loads) == 1 and positions["id"][0] in ids and forces.issuperset(positions[loads[0]])
        )


def position_of(headers: Sequence[str], header: str) -> int:
    """The column that a job names: to the letter if it can, or else by its name alone."""
    for key in (str, fold, _plain_key, _key):
        positions = [i for i, text in enumerate(headers) if key(text) == key(header)]
        if len(positions) == 1:
            return positions[0]
        if positions:
            raise refusal(
                Message("Several columns are named {name}.", name=quoted(header)),
                Message("Rename one."),
            )
    raise refusal(
        Message("There is no column {name}.", name=quoted(header)), nearest(header, headers)
    )


def resembles(layout: Layout, headers: Sequence[str], force: str, cases: Sequence[str]) -> bool:
    """Whether a table has the layout's axial force, and something else that gives it away."""
    if not any(_is_spelt(_key(force), spelling) for spelling in layout.columns["N"]):
        return False
    texts = [*({"header": header} for header in headers), *({"case": case} for case in cases)]
    return any(layout.mark("telltale", text) for text in texts)


def _key(header: str) -> str:
    return title_of(header).key


def _plain_key(header: str) -> str:
    return fold(title_of(header, terse=False).name)


def _is_spelt(key: str, spelling: str) -> bool:
    return fnmatchcase(key, Title(spelling, None).key) if "*" in spelling else key == _key(spelling)


def _match(layout: Layout, keys: Sequence[str]) -> Match | None:
    positions: dict[str, list[int]] = {}
    for role in dict.fromkeys(("N", "id", *layout.needs, *layout.columns)):
        # Of two columns with one name, the second is one that a user added.
        firsts = (
            next((i for i, key in enumerate(keys) if _is_spelt(key, spelling)), None)
            for spelling in layout.columns[role]
        )
        if found := [position for position in firsts if position is not None]:
            positions[role] = found[:1] if role in EFFECTS else list(dict.fromkeys(found))
        elif role in ("N", "id", *layout.needs):
            return None
    return None if _has(keys, layout.unless) else Match(layout, positions)


def _has_most(layout: Layout, keys: Collection[str]) -> bool:
    """A table of reactions has moments too, so it takes the axial force or all the rest."""
    effects = [_has(keys, layout.columns[key]) for key in EFFECTS if key in layout.columns]
    enough = (
        sum(effects) >= min(len(effects), _EFFECTS_THAT_TELL) if effects[0] else all(effects[1:])
    )
    ids = [word for own in layout.columns["id"] for word in (own, *own.split()[:1])]
    return enough and any(effects) and _has(keys, ids) and not _has(keys, layout.unless)


def _has(keys: Collection[str], spellings: Iterable[str]) -> bool:
    return any(_is_spelt(key, spelling) for spelling in spellings for key in keys)

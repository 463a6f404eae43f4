"""The forms that a header takes over one row or two."""

from collections.abc import Iterator, Sequence
from itertools import chain, pairwise

from tirant.plugin import FORCE, MOMENT
from tirant_exports.headers import Title, is_effect_unit, title_of, unit_of
from tirant_tables import Header

Rows = Sequence[Sequence[str]]


def readings(rows: Rows, position: int) -> Iterator[Header]:
    """A row as a header: over a row of units, under a row of groups, and by itself."""
    row, number = rows[position], position + 1
    titles = [title_of(cell) for cell in row]
    below = [cell.strip("[]() ") for cell in (rows[number] if number < len(rows) else ())]
    has_units = any(is_effect_unit(title.unit) for title in titles)
    if not has_units and _is_row_of_units(below):
        units = (unit if is_effect_unit(unit) else None for unit in _padded(below, len(row)))
        names = [
            str(Title(t.name, u)) if u else c for t, u, c in zip(titles, units, row, strict=True)
        ]
        yield Header(names, number, number + 1)
    if not has_units and position:
        yield Header(_stacked(_padded(rows[position - 1], len(row)), row), number, number)
    yield Header(list(row), number, number)


def with_moments(header: Header, rows: Rows) -> Header:
    """The header with the unit of each moment, where a row of units gives that."""
    if header.end == header.row:
        return header
    units = _padded([cell.strip("[]() ") for cell in rows[header.end - 1]], len(header.names))
    titles = zip(header.names, units, strict=True)
    return header._replace(
        names=[
            str(Title(title_of(name).name, unit)) if unit_of(unit, MOMENT) else name
            for name, unit in titles
        ]
    )


def _is_row_of_units(cells: Sequence[str]) -> bool:
    has_numbers = any(character.isdigit() for cell in cells[:1] for character in cell)
    return any(unit_of(cell, FORCE) for cell in cells) and not has_numbers


def _stacked(above: Sequence[str], row: Sequence[str]) -> list[str]:
    """`N` under `Forces [kN]`. A group's unit need not stand over its first column."""
    written = [title_of(cell, terse=False).unit for cell in above]
    forces, moments = ({u for u in written if u and unit_of(u, own)} for own in (FORCE, MOMENT))
    if len(forces) != 1 or len(moments) > 1:
        return []
    names = []
    for top, cell, unit in zip(above, row, written, strict=True):
        key = title_of(cell).key
        if key == "n" or key[:2] in ("vy", "vz", "vu", "vv"):
            names.append(str(Title(cell, min(forces))))
        elif key[:2] in ("mt", "mx", "my", "mz", "mu", "mv") and moments:
            names.append(str(Title(cell, min(moments))))
        else:
            names.append(cell if is_effect_unit(unit) else f"{top} {cell}".strip())
    return names


def _padded(row: Sequence[str], width: int) -> list[str]:
    return [*row, *[""] * width][:width]


def effect_count(headers: Sequence[str]) -> int:
    """How many headers have the unit of a force or of a moment."""
    return sum(is_effect_unit(title_of(header).unit) for header in headers)


def words_in(rows: Rows) -> set[str]:
    """The key of each cell, and of each with the one below it."""
    pairs = (pair for two in pairwise(rows) for pair in zip(*two, strict=False))
    cells = [*chain(*rows), *map(" ".join, pairs)]
    return {title_of(cell).key for cell in cells if cell[:1].isalpha()}


def likeliest_header(rows: Rows) -> list[str]:
    """The row with the most words, with its units."""

    def words(row: Sequence[str]) -> int:
        return sum(cell[:1].isalpha() for cell in row)

    position = max(range(len(rows)), key=lambda i: words(rows[i]), default=None)
    if position is None:
        return []
    names = max((each.names for each in readings(rows, position)), key=effect_count)
    return [" ".join(name.split()) for name in names or rows[position] if name]

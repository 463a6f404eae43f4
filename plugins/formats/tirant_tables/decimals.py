"""Decides whether a text file uses decimal commas. `1,250` alone proves nothing; `12,5` does."""

from collections.abc import Iterable

import polars as pl

from tirant.plugin import Message, quoted
from tirant_tables.sheets import Sheet

_MARKS = {"comma": ",", "point": "."}
_FIRST_ROWS = 1000


def with_decimal_points(
    sheet: Sheet, numeric: list[bool], stated: str | None, *, suspect: bool
) -> Sheet:
    """The sheet with points for its decimal commas. In a `suspect` file, points need proof."""
    texts = {
        position: _ungrouped(column)
        for position, column in enumerate(sheet.columns)
        if numeric[position] and column.dtype == pl.String
    }
    has_commas, has_points = (_is_proved(mark, texts.values()) for mark in ",.")
    if stated != "point" and (stated == "comma" or has_commas or (suspect and not has_points)):
        _refuse_two_readings(sheet, texts, "point")
    if stated == "comma" or (stated is None and has_commas and not has_points):
        texts = {i: text.str.replace_all(",", ".", literal=True) for i, text in texts.items()}
    elif stated is None and not has_points:
        _refuse_two_readings(sheet, texts, "comma")
    return sheet._replace(columns=[texts.get(i, own) for i, own in enumerate(sheet.columns)])


def _has(mark: str, text: pl.Series) -> bool:
    return bool(text.str.contains(mark, literal=True).any())


def _may_group_thousands(mark: str) -> str:
    return rf"(?:^|\|)[^\w.,]*[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?:[^0-9eE]|$)"


def _ungrouped(text: pl.Series) -> pl.Series:
    """With both marks, as in `1,250.5` and `1.250,5`, a number has one reading."""
    if _has(".", text) and _has(",", text):
        for group, decimal in (",.", ".,"):
            both = rf"^[^\w.,]*[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+[{decimal}][0-9]+[^.,|]*$"
            without = text.str.replace_all(group, "", literal=True)
            text = without.zip_with(text.str.contains(both), text)
    return text


def _is_proved(mark: str, texts: Iterable[pl.Series]) -> bool:
    def proves(text: pl.Series) -> bool:
        if not _has(mark, text):
            return False
        is_marked = text.str.contains(rf"[0-9][{mark}][0-9]")
        return bool((is_marked & ~text.str.contains(_may_group_thousands(mark))).any())

    return any(proves(text.head(_FIRST_ROWS)) for text in texts) or any(map(proves, texts))


def _refuse_two_readings(sheet: Sheet, texts: dict[int, pl.Series], name: str) -> None:
    mark = _MARKS[name]
    for position, text in texts.items():
        doubtful = text.str.contains(_may_group_thousands(mark)) if _has(mark, text) else None
        if doubtful is not None and doubtful.any():
            row = doubtful.arg_true()[0]
            cause = Message(
                "{text} has two readings: its {mark} may group thousands.",
                text=quoted(text[row]),
                mark=quoted(mark),
            )
            remedy = Message(
                "Remove the grouping or, if this is the decimal mark, use --decimal {name}.",
                name=name,
            )
            column = (position, sheet.headers[position])
            raise sheet.origin.error(cause, remedy, int(sheet.row_numbers[row]), column)

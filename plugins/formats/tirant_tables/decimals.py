"""Decides whether a text file uses decimal commas. `1,250` alone proves nothing; `12,5` does."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Message, quoted
from tirant_tables.sheets import Sheet
from tirant_tables.texts import has, is_text, matching, replaced

_MARKS = {"comma": ",", "point": "."}
_FIRST_ROWS = 1000


def with_decimal_points(
    sheet: Sheet, numeric: list[bool], stated: str | None, *, suspect: bool
) -> Sheet:
    """The sheet with points for its decimal commas. In a `suspect` file, points need proof."""
    texts = {
        position: _ungrouped(column)
        for position, column in enumerate(sheet.columns)
        if numeric[position] and is_text(column)
    }
    has_commas, has_points = (_is_proved(mark, texts.values()) for mark in ",.")
    if stated != "point" and (stated == "comma" or has_commas or (suspect and not has_points)):
        _refuse_two_readings(sheet, texts, "point")
    if stated == "comma" or (stated is None and has_commas and not has_points):
        texts = {i: replaced(text, ",", ".") for i, text in texts.items()}
    elif stated is None and not has_points:
        _refuse_two_readings(sheet, texts, "comma")
    return sheet._replace(columns=[texts.get(i, own) for i, own in enumerate(sheet.columns)])


def _may_group_thousands(mark: str) -> str:
    return rf"(?:^|\|)[^\w.,]*[1-9][0-9]{{0,2}}[{mark}][0-9]{{3}}(?:[^0-9eE]|$)"


def _ungrouped(text: Any) -> Any:
    """With both marks, as in `1,250.5` and `1.250,5`, a number has one reading."""
    if has(text, ",") and has(text, "."):
        for group, decimal in (",.", ".,"):
            both = rf"^[^\w.,]*[1-9][0-9]{{0,2}}([{group}][0-9]{{3}})+[{decimal}][0-9]+[^.,|]*$"
            text = replaced(text, group, "", only=both)
    return text


def _is_proved(mark: str, texts: Iterable[Any]) -> bool:
    def proves(text: Any) -> bool:
        if not has(text, mark):
            return False
        is_marked = matching(text, rf"[0-9][{mark}][0-9]")
        return bool((is_marked & ~matching(text, _may_group_thousands(mark))).any())

    return any(proves(text[:_FIRST_ROWS]) for text in texts) or any(map(proves, texts))


def _refuse_two_readings(sheet: Sheet, texts: dict[int, Any], name: str) -> None:
    mark = _MARKS[name]
    for position, text in texts.items():
        doubtful = matching(text, _may_group_thousands(mark)) if has(text, mark) else None
        if doubtful is not None and doubtful.any():
            row = int(doubtful.argmax())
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

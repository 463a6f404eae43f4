"""Takes what is wanted out of a sheet and its cells, as a layout says."""

import re

import polars as pl

from tirant.plugin import InputError, Message, refusal
from tirant_exports.recognition import Match
from tirant_tables import Sheet, labels_of


def refuse_grouping(cells: object) -> None:
    """The file's decimal mark was settled without this column, in which 1.250 may be 1250."""
    if isinstance(cells, pl.Series) and cells.dtype == pl.String:
        pointed = cells.filter(cells.str.contains(".", literal=True))
        if len(pointed) and pointed.str.contains(r"^\W*[1-9]\d{0,2}\.\d{3}\s*$").all():
            raise InputError


def extracted(texts: pl.Series, pattern: str) -> pl.Series:
    """The group of the pattern in each text."""
    try:
        return texts.str.extract(pattern)
    except pl.exceptions.ComputeError as error:
        cause = Message("This is not a regular expression ({detail}).", detail=pattern)
        raise refusal(cause, Message("Write it without looking ahead or behind.")) from error


def without_ornaments(pattern: str, sheet: Sheet, position: int) -> Sheet:
    """The sheet with the marks around the numbers of one column taken off."""
    columns = list(sheet.columns)
    cells = columns[position]
    if not isinstance(cells, pl.Series):
        columns[position] = [re.sub(pattern, "", c) if isinstance(c, str) else c for c in cells]
    elif cells.dtype == pl.String:
        columns[position] = cells.str.replace_all(pattern, "")
    return sheet._replace(columns=columns)


def before_its_end(sheet: Sheet, match: Match) -> Sheet:
    """The sheet without the summary or the key that follows its forces."""
    position = match.positions["N"][0]
    forces = labels_of(sheet.columns[position])
    for row in forces.is_null().arg_true():
        texts = (str(cells[row] or "") for cells in sheet.columns)
        if any(re.search(match.layout.end or "", text) for text in texts):
            again = forces[row:].str.contains(r"^\p{L}").arg_true()
            if len(again):
                raise sheet.origin.error(
                    Message("A second table starts here."),
                    Message("Export each table to a sheet or a file of its own."),
                    int(sheet.row_numbers[row + again[0]]),
                )
            columns = [cells[:row] for cells in sheet.columns]
            return sheet._replace(columns=columns, row_numbers=sheet.row_numbers[:row])
    return sheet

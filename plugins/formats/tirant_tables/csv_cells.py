"""Text as the cell of a CSV: quoted if need be, and such that no spreadsheet runs it."""

import re
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import polars as pl

# A spreadsheet runs a cell that starts with one of these; a leading apostrophe makes it text.
_FORMULA_START = r"^([=+\-@\t\r])"
_NEEDS_QUOTES = r'[,"\r\n]|^$'
_NEEDS_CARE = re.compile(f"{_FORMULA_START}|{_NEEDS_QUOTES}")


def csv_cell(text: str | None) -> str | None:
    """One text."""
    if text is None or not _NEEDS_CARE.search(text):
        return text
    text = re.sub(_FORMULA_START, r"'\1", text)
    return '"' + text.replace('"', '""') + '"' if re.search(_NEEDS_QUOTES, text) else text


def csv_series(texts: "pl.Series") -> "pl.Series":
    """The same for a long column."""
    if texts.null_count() == len(texts):
        return texts
    if texts.str.contains(_FORMULA_START).any():
        texts = texts.str.replace(_FORMULA_START, "'${1}")
    needs_quotes = texts.str.contains(_NEEDS_QUOTES).fill_null(value=False)
    if not needs_quotes.any():
        return texts
    quoted = '"' + texts.str.replace_all('"', '""', literal=True) + '"'
    return quoted.zip_with(needs_quotes, texts).alias(texts.name)

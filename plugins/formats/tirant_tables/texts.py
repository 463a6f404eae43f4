"""Searches and edits a column of text, which is a list or a polars series. None is no text."""

import re
from typing import Any

import numpy as np

from tirant.bulk import Array


def is_text(column: Any) -> bool:
    """Whether a column of a text file was left unparsed."""
    return isinstance(column, list) or column.dtype.to_python() is str


def has(column: Any, literal: str) -> bool:
    """Whether it stands in any cell."""
    if isinstance(column, list):
        return literal in "\n".join(filter(None, column))
    return bool(column.str.contains(literal, literal=True).any())


def matching(column: Any, pattern: str) -> Array:
    """Which cells the pattern is found in."""
    if isinstance(column, list):
        search = re.compile(pattern).search
        return np.array([bool(cell and search(cell)) for cell in column], np.bool_)
    return np.asarray(column.str.contains(pattern).fill_null(value=False).to_numpy())


def replaced(column: Any, old: str, new: str, only: str | None = None) -> Any:
    """The column with `new` for `old`: in every cell, or in those where `only` is found."""
    if isinstance(column, list):
        chosen = zip(column, matching(column, only or ""), strict=True)
        return [cell.replace(old, new) if is_chosen else cell for cell, is_chosen in chosen]
    edited = column.str.replace_all(old, new, literal=True)
    return edited.zip_with(column.str.contains(only), column) if only else edited

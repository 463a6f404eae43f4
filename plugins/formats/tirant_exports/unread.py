"""Columns that a job leaves out, though their headers say that they hold an effect."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from tirant.bulk import Array
from tirant.plugin import FORCE, MOMENT, Dimension
from tirant_exports.headers import Title, is_effect_unit, unit_of

AXIAL, SHEAR, BENDING = "axial", "shear", "bending"
SORTS = (AXIAL, SHEAR, BENDING)

_BOUND = r"(?:,?ed|max|min|-?[ij])?"
_MOMENT = rf"(?:m[xyzt23]|moment-?[xyz23]?){_BOUND}(?:[a-z]{{1,3}}[-.*]?(?:m|mm|cm|ft|in))?"
_SHEAR = rf"(?:[vqf][yz]|v[23]|shear-?[yz23]?){_BOUND}(?:k?n|dan|kips?)?"
# What tells apart two columns of one axial force.
_PULLS, _PUSHES = r"tension|traction|zug|(?<=^n)t$", r"comp(?:ression)?|druck|(?<=^n)c$"
_WHICH = rf"max|min|start|end|debut|fin$|-?[ij]$|{_PULLS}|{_PUSHES}"


class Unread(NamedTuple):
    """The greatest value of one sort that a member has in such a column, and the header of that.

    `change` is the most by which the column differs between the rows of one case.
    """

    sort: str
    size: float
    header: str
    change: float


def sort_of(title: Title, axial: Sequence[Title]) -> str | None:
    """What a column holds, given those that are read as the axial force."""
    # Without a unit, m2 is an area.
    is_named = title.name.startswith("M") and re.fullmatch(_MOMENT, title.key)
    if title.is_moment or (is_named and not is_effect_unit(title.unit)):
        return BENDING
    # Where the forces have their unit, Ni without one is a node, and fy is never a force.
    is_force = unit_of(title.unit, FORCE) if title.unit else not any(own.unit for own in axial)
    if not is_force:
        return None
    if re.fullmatch(_SHEAR, title.key) and (title.unit or title.name[0].isupper()):
        return SHEAR
    stem = _stem(title)
    is_sibling = any(stem == _stem(own) for own in axial) and (stem or stated_sign(title))
    return AXIAL if is_sibling else None


def stated_sign(title: Title) -> int:
    """1 if the header says that its forces pull, -1 if that they push, and else 0."""
    return bool(re.search(_PULLS, title.key)) - bool(re.search(_PUSHES, title.key))


def dimension_of(sort: str) -> Dimension:
    """That of a column of this sort."""
    return MOMENT if sort == BENDING else FORCE


def beyond(values: Array, title: Title, taken: Sequence[Array]) -> Array:
    """The axial forces that those which were taken, in the same rows, do not cover."""
    if stated_sign(title):
        return values
    covered = (((own >= values) & (values > 0)) | ((own <= values) & (values < 0)) for own in taken)
    return np.where(np.any(list(covered), axis=0), 0.0, values)


def greatest(sort: str, columns: Mapping[str, Array]) -> dict[str, list[pl.Series]]:
    """For each row: the value that is largest in size, and the header of its column."""
    table = np.array(list(columns.values()))
    chosen = abs(table).argmax(axis=0)
    values = pl.Series(sort, table[chosen, np.arange(len(chosen))])
    return {sort: [values], f"{sort} in": [pl.Series(f"{sort} in", list(columns)).gather(chosen)]}


def unread_by_member(frame: pl.DataFrame) -> dict[str, list[Unread]]:
    """What each member has in those columns, if it has anything."""
    found: dict[str, list[Unread]] = {}
    for sort in (each for each in SORTS if each in frame):
        value = pl.col(sort)
        change = (value.max() - value.min()).over("id", "case").fill_nan(0.0)
        rows = frame.with_columns(size=value.abs(), change=change).filter(pl.col("size") > 0)
        worst = pl.col("size", f"{sort} in").get(pl.col("size").arg_max())
        for id, *figures in rows.group_by("id").agg(worst, pl.max("change")).iter_rows():
            found.setdefault(id, []).append(Unread(sort, *figures))
    return found


def _stem(title: Title) -> str:
    return re.sub(_WHICH, "", title.key).strip("-,.")

"""Columns that a job leaves out, though their headers say that they hold an effect."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np
import polars as pl

from tirant.bulk import Array
from tirant.plugin import FORCE, MOMENT, Dimension, Message, quoted
from tirant_exports.headers import Title, is_effect_unit, unit_of

AXIAL, SHEAR, BENDING = "axial", "shear", "bending"
SORTS = (AXIAL, SHEAR, BENDING)

# Our own choice. It lets a brace's own weight through, and is far below any resistance to shear.
_SLIGHT_SHEAR = 0.02

_BOUND = r"(?:,?ed|max|min|-?[ij])?"
_UNIT = r"(?:[a-z]{1,3}[-.*]?(?:m|mm|cm|ft|in))?"
_MOMENT = rf"(?:m[xyzt23]|moment-?[xyz23]?){_BOUND}{_UNIT}|m(?:,?ed|max|min)?"
_SHEAR = rf"(?:[vqf][yz]|v[23]?|shear-?[yz23]?){_BOUND}(?:k?n|dan|kips?)?"
# What tells apart two columns of one axial force.
_PULLS = r"tension|traction|zug|(?<=^n),?t$|\+$"
_PUSHES = r"comp(?:ression)?|druck|(?<=^n),?c$|-$"
_EXTREME = r"max|min"
_END = r"start|end|debut|fin$|-?[ij]$|(?<=^n)[12]$"


class Unread(NamedTuple):
    """The greatest value of one sort that a member has in such a column, and the header of that."""

    sort: str
    size: float
    header: str


def sort_of(title: Title, axial: Sequence[Title]) -> str | None:
    """What a column holds, given those that are read as the axial force."""
    # Without a unit, m2 is an area.
    is_named = title.name.startswith("M") and re.fullmatch(_MOMENT, title.key)
    if title.is_moment or (is_named and not is_effect_unit(title.unit)):
        return BENDING
    is_force = unit_of(title.unit, FORCE) if title.unit else not any(own.unit for own in axial)
    # Without a unit, Fy may be a strength, and Ni a node.
    if not is_force or (not title.unit and re.fullmatch("fy|n-?[ij12]", title.key)):
        return None
    if re.fullmatch(_SHEAR, title.key):
        return SHEAR
    stem = _stem(title)
    is_sibling = any(stem == _stem(own) for own in axial) and (stem or stated_sign(title))
    return AXIAL if is_sibling else None


def is_extreme(title: Title) -> bool:
    """Whether the column is one side of an envelope."""
    return re.search(_EXTREME, title.key) is not None


def stated_sign(title: Title) -> int:
    """1 if the header says that its forces pull, -1 if that they push, and else 0."""
    return bool(re.search(_PULLS, _bare(title))) - bool(re.search(_PUSHES, _bare(title)))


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
    """For each row: the greatest size in those columns, and the header of its column."""
    sizes = abs(np.array(list(columns.values())))
    headers = pl.Series(f"{sort} in", list(columns)).gather(sizes.argmax(axis=0))
    return {sort: [pl.Series(sort, sizes.max(axis=0))], headers.name: [headers]}


def unread_by_member(frame: pl.DataFrame, loads: Sequence[str]) -> dict[str, list[Unread]]:
    """What each member has in those columns, less a shear that is slight beside its force."""
    found: dict[str, list[Unread]] = {}
    force = pl.max_horizontal(pl.col(loads).abs()).max().over("id")
    for sort in (each for each in SORTS if each in frame):
        least = _SLIGHT_SHEAR * force if sort == SHEAR else 0
        worst = pl.col(sort, f"{sort} in").get(pl.col(sort).arg_max())
        for id, *figures in frame.filter(pl.col(sort) > least).group_by("id").agg(worst).rows():
            found.setdefault(id, []).append(Unread(sort, *figures))
    return found


def slight_shears(frame: pl.DataFrame) -> Iterator[Message]:
    """A warning that names the columns of shears, since a slight one stops no member."""
    if SHEAR in frame:
        headers = frame.filter(pl.col(SHEAR) > 0)[f"{SHEAR} in"].unique(maintain_order=True)
        if len(headers):
            yield Message(
                "The shears in {names} were not read. Up to {share} % of a member's axial force, "
                "they and the bending that goes with them are neglected.",
                names=list(map(quoted, headers)),
                share=round(100 * _SLIGHT_SHEAR),
            )


def _bare(title: Title) -> str:
    return re.sub(r"(?<=[ntc]),?ed(?=,|$)", "", title.key)


def _stem(title: Title) -> str:
    return re.sub(f"{_EXTREME}|{_END}|{_PULLS}|{_PUSHES}", "", _bare(title)).strip("-,.")

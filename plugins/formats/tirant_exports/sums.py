"""Adds load cases station by station, and gives the alternatives of an action.

Each case has a greatest and a least value at each station, which differ in an envelope, a
spectrum or a case of several steps. Sums keep both.
"""

from collections.abc import Mapping, Sequence
from itertools import product

import polars as pl

from tirant.plugin import Message
from tirant_exports.conventions import Doubts
from tirant_exports.envelopes import shears_among, with_places

# Between those bounds, each of these varies by itself. A shear follows its moment.
_TOGETHER = (("N",), ("M_y", "V_z"), ("M_z", "V_y", "M_x"))
_BOUNDS = ("max", "min")
_CASE = ("id", "family")
_SAME_SHEAR = 1e-3


def summed(
    frame: pl.DataFrame,
    sums: Mapping[str, Sequence[Sequence[str]]],
    beside: Sequence[str],
    doubts: Doubts,
) -> pl.DataFrame:
    """The alternatives of each load, as `envelopes` gives them, with the `key` of that load."""
    terms = pl.DataFrame(
        [(key, " + ".join(own), name) for key in sums for own in sums[key] for name in own],
        ["key", "name", "family"],
        orient="row",
    ).unique(maintain_order=True)
    effects = ["N", *beside]
    frame = _with_positions(frame.join(terms, "family", how="semi"))
    _doubt_missing_cases(frame, terms["family"].unique(maintain_order=True), doubts)
    _doubt_bare_envelopes(frame, beside, doubts)
    _doubt_bare_spans(frame, beside, doubts)
    bounds = frame.group_by(*_CASE, "x").agg(
        getattr(pl.col(key), bound)().alias(f"{key} {bound}")
        for key in effects
        for bound in _BOUNDS
    )
    bounds = _aligned(bounds, doubts, is_measured=frame["is_measured"].all())
    totals = (
        bounds.join(terms.with_row_index("rank"), "family")
        .sort("rank", "x")
        .group_by("id", "key", "name", "x", maintain_order=True)
        .agg(pl.col("^.* (max|min)$").sum())
    )
    return _corners(totals, effects)


def _with_positions(frame: pl.DataFrame) -> pl.DataFrame:
    """With `x`: the distance along the member, or else a number that stands for the station."""
    frame = with_places(frame)
    x = frame["station"].str.replace(",", ".").cast(pl.Float64, strict=False)
    if x.null_count() == frame["station"].null_count() < len(frame) and frame["is_distance"].all():
        return frame.with_columns(x=x.round(6), is_measured=True)
    first = pl.col("index").first().over("id", "place").cast(pl.Float64)
    return frame.with_row_index().with_columns(x=first, is_measured=False)


def _doubt_missing_cases(frame: pl.DataFrame, families: pl.Series, doubts: Doubts) -> None:
    wanted = frame.select("id").unique().join(families.to_frame(), how="cross")
    missing = wanted.join(frame, _CASE, how="anti").sort("family", descending=True)
    for (family,), members in missing.group_by("family", maintain_order=True):
        reason = Message("The export has no row of case {name} for this member.", name=family)
        doubts.add(members["id"], reason)


def _doubt_bare_envelopes(frame: pl.DataFrame, beside: Sequence[str], doubts: Doubts) -> None:
    """The ends of one case tell the moment between them. Those of an envelope do not."""
    is_sheared = pl.any_horizontal(False, *(pl.col(k) != 0 for k in shears_among(beside)))
    bounds = frame.filter(pl.col("side").is_not_null(), ~pl.col("unsigned"))
    bare = bounds.filter(pl.col("x").n_unique().over(_CASE) == 2, is_sheared)
    reason = Message("An envelope is given at the two ends only. Export stations between them.")
    doubts.add(bare["id"].unique(), reason)


def _doubt_bare_spans(frame: pl.DataFrame, beside: Sequence[str], doubts: Doubts) -> None:
    """Where the shear changes between two ends, the moment does not follow a straight line."""
    shears = [pl.col(key) for key in shears_among(beside)]
    if not shears:
        return
    cases = frame.group_by(_CASE).agg(
        count=pl.col("x").n_unique(),
        is_loaded=pl.any_horizontal(
            V.max() - V.min() > _SAME_SHEAR * V.abs().max() for V in shears
        ),
    )
    bare = cases.filter("is_loaded", pl.col("count") == 2, pl.col("count").max().over("id") > 2)
    reason = Message(
        "A case with a load on its span is given at the two ends only. "
        "Export every case at the same stations."
    )
    doubts.add(bare["id"].unique(), reason)


def _aligned(bounds: pl.DataFrame, doubts: Doubts, *, is_measured: bool) -> pl.DataFrame:
    """Every case at every station of its member: between two of its own, along a straight line."""
    grid = bounds.select(_CASE).unique().join(bounds.select("id", "x").unique(), "id")
    if len(grid) == len(bounds):
        return bounds
    values = pl.col("^.* (max|min)$")
    grid = grid.join(bounds, [*_CASE, "x"], how="left", nulls_equal=True).sort("x")
    if is_measured and not grid["x"].has_nulls():
        grid = grid.with_columns(values.interpolate_by("x").over(_CASE))
    reason = Message("The load cases are not given at the same stations.")
    doubts.add(grid.filter(pl.col("N max").is_null())["id"].unique(), reason)
    return grid.with_columns(values.forward_fill().backward_fill().over(_CASE))


def _corners(totals: pl.DataFrame, effects: Sequence[str]) -> pl.DataFrame:
    """A case for each way to choose between the bounds, where they differ."""
    case = ("id", "key", "name")
    parts = [[key for key in part if key in effects] for part in _TOGETHER]
    parts = [part for part in parts if part]
    totals = totals.with_row_index("first").with_columns(
        pl.col("first").first().over(case).cast(pl.Int64),
        *(
            pl.any_horizontal(pl.col(f"{k} max") != pl.col(f"{k} min") for k in part)
            .any()
            .over(case)
            .alias(f"{part[0]} varies")
            for part in parts
        ),
    )
    corners = []
    for number, choice in enumerate(product(_BOUNDS, repeat=len(parts))):
        chosen = list(zip(parts, choice, strict=True))
        needed = [pl.col(f"{part[0]} varies") for part, bound in chosen if bound == "min"]
        corners.append(
            totals.filter(True, *needed).select(
                *case,
                *(pl.col(f"{key} {bound}").alias(key) for part, bound in chosen for key in part),
                group=pl.col("first") * 2 ** len(parts) + number,
            )
        )
    return pl.concat(corners)

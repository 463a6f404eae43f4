"""Gathers the rows that a load takes as they are into the load cases of each member.

The frames here have `id`, `name`, the effects, and a `group` that the stations of a case share.
"""

from collections.abc import Sequence

import polars as pl

from tirant_exports.exports import STATES

_STATION = ("id", "family", "place")


def with_places(frame: pl.DataFrame) -> pl.DataFrame:
    """With `place`: the station of each row or, where the file names none, its rank in its case."""
    rank = pl.int_range(pl.len()).over("id", "case", "step").cast(pl.String)
    is_named = frame["station"].null_count() < len(frame)
    return frame.with_columns(place=pl.col("station") if is_named else rank)


def with_both_signs(
    frame: pl.DataFrame, forces: Sequence[str], beside: Sequence[str]
) -> pl.DataFrame:
    """Each row that has no sign as a Max and a Min, unless the file gives those of its case too."""
    if not frame["unsigned"].any():
        return frame
    has_signed = (~pl.col("unsigned")).any().over("id", "family")
    unsigned = frame.filter(pl.col("unsigned") & ~has_signed)
    sides = [
        unsigned.with_columns(
            pl.col(*forces, *beside).abs() * sign + 0.0, side=pl.lit(side), step=pl.lit(side)
        )
        for side, sign in (("Max", 1), ("Min", -1))
    ]
    return pl.concat([frame.filter(~pl.col("unsigned")), *sides])


def one_sided(frame: pl.DataFrame) -> pl.Series:
    """The members that have the Max of an envelope without its Min, or the reverse."""
    sides = frame.drop_nulls("side").group_by("id", "family").agg(pl.col("side").n_unique())
    return sides.filter(pl.col("side") < 2)["id"]


def extremes(frame: pl.DataFrame) -> pl.DataFrame:
    """For members without moments: the cases of the greatest force and of the least."""
    force = pl.col("N")
    ends = frame.group_by("id").agg(
        N=pl.concat([force.max(), force.min()]),
        name=pl.col("case").gather(pl.concat([force.arg_max(), force.arg_min()])),
    )
    ends = ends.explode("N", "name").unique(["id", "N"], keep="first", maintain_order=True)
    return ends.with_columns(group=pl.int_range(pl.len()))


def stations(frame: pl.DataFrame, key: str, beside: Sequence[str]) -> pl.DataFrame:
    """For members with moments: every case, with all its stations."""
    if frame["side"].null_count() < len(frame):
        frame = _with_worst_moments(with_places(frame), beside)
    keys = ["id", "family", "step", "side"]
    if key not in STATES and (frame["case"] == "").all():
        keys.append("row")
    frame = frame.with_row_index("group").with_columns(
        pl.col("group").first().over(keys).cast(pl.Int64)
    )
    if (frame["case"] != frame["family"]).any():
        is_one = pl.col("case").n_unique().over("group") == 1
        frame = frame.with_columns(case=pl.when(is_one).then("case").otherwise("family"))
    return frame.select("id", "N", *beside, "group", name="case")


def _with_worst_moments(frame: pl.DataFrame, beside: Sequence[str]) -> pl.DataFrame:
    """In Max and Min rows each effect has its own worst case, so the worst go together."""
    is_bound = pl.col("side").is_not_null()
    return frame.with_columns(
        pl.when(is_bound)
        .then(pl.col(key).get(pl.col(key).abs().arg_max()).over(*_STATION, is_bound))
        .otherwise(key)
        .alias(key)
        for key in beside
    )

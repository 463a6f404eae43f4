"""Gathers the rows that a load takes as they are into the load cases of each member.

The frames here have `id`, `name`, the effects, and a `group` that the stations of a case share.
"""

from collections.abc import Sequence

import polars as pl

from tirant_exports.exports import STATES

_CASE = ("id", "family")
_STATION = (*_CASE, "place")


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
    shears = shears_among(beside)
    sides = [
        unsigned.with_columns(
            pl.col(*forces, *(key for key in beside if key not in shears)).abs() * sign + 0.0,
            # The fall of a shear along the member tells the load on its span.
            *(pl.col(key) * sign + 0.0 for key in shears),
            side=pl.lit(side),
            step=pl.lit(side),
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
    rows = pl.col("index")
    members = frame.with_row_index().group_by("id")
    found = members.agg(high=rows.get(pl.col("N").arg_max()), low=rows.get(pl.col("N").arg_min()))
    ends = frame.select("id", "N", name="case")[pl.concat([found["high"], found["low"]])]
    ends = ends.unique(["id", "N"], keep="first", maintain_order=True)
    return ends.with_columns(group=pl.int_range(pl.len()))


def stations(frame: pl.DataFrame, key: str, beside: Sequence[str]) -> pl.DataFrame:
    """For members with moments: every case, with all its stations."""
    if frame["side"].null_count() < len(frame):
        frame = _with_worst_moments(with_places(frame), beside)
    keys = ["id", "family", "step", "side"]
    if (frame["case"] == "").all():
        keys += ["sheet"] if key in STATES else ["sheet", "row"]
    frame = frame.with_row_index("group").with_columns(
        pl.col("group").first().over(keys).cast(pl.Int64)
    )
    if shears_among(beside):
        frame = _with_pairs_of_ends(frame)
    if (frame["case"] != frame["family"]).any():
        is_one = pl.col("case").n_unique().over("group") == 1
        frame = frame.with_columns(case=pl.when(is_one).then("case").otherwise("family"))
    return frame.select("id", "N", *beside, "group", name="case")


def shears_among(beside: Sequence[str]) -> list[str]:
    """The effects that are shears."""
    return [key for key in beside if key.startswith("V")]


def _with_pairs_of_ends(frame: pl.DataFrame) -> pl.DataFrame:
    """Where a case has many rows at only two stations, each pair of them is a case too.

    Only a case of two rows has an allowance for the moment between them.
    """
    if frame["station"].null_count() == len(frame):
        return frame
    station = pl.col("station")
    is_bare = ((pl.len() > 2) & (station.n_unique() == 2) & ~station.has_nulls()).over("group")
    pair = ("group", "case", "rank")
    pairs = (
        frame.filter(is_bare)
        .with_columns(rank=pl.int_range(pl.len()).over("group", "case", "station"))
        .filter(pl.len().over(pair) == 2)
        .with_row_index("pair", len(frame))
        .with_columns(group=pl.col("pair").first().over(pair).cast(pl.Int64))
    )
    return pl.concat([frame, pairs.select(frame.columns)])


def _with_worst_moments(frame: pl.DataFrame, beside: Sequence[str]) -> pl.DataFrame:
    """In Max and Min rows each effect has its own worst case, so the worst go together."""
    bounds = frame.drop_nulls("side")
    shears = shears_among(beside)
    at_station = bounds.group_by(_STATION).agg(
        *(pl.col(key).get(pl.col(key).abs().arg_max()) for key in beside),
        pl.col(shears).max().name.suffix(" max"),
        pl.col(shears).min().name.suffix(" min"),
    )
    # Which side holds the greatest tension depends on the program's sign.
    is_high = pl.col("side") == pl.col("side").get(pl.col("high").arg_max()).over(_CASE)
    is_alone = pl.col("side").n_unique().over(_CASE) == 1
    is_high = pl.when(is_alone).then(pl.col("high") + pl.col("low") > 0).otherwise(is_high)
    high, low = pl.col("high").max().over(_STATION), pl.col("low").min().over(_STATION)
    rows = (
        bounds.group_by(*_STATION, "side", maintain_order=True)
        .agg(pl.first("case", "row", "unsigned"), high=pl.max("N"), low=pl.min("N"))
        .with_columns(N=pl.when(is_high).then(high).otherwise(low))
        .join(at_station, _STATION, maintain_order="left", nulls_equal=True)
        .with_columns(step=pl.lit(""))
    )
    crossed = [_with_crossed_shears(rows, shears, first) for first in ("max", "min") if shears]
    return pl.concat([frame.filter(pl.col("side").is_null()), rows, *crossed], how="diagonal")


def _with_crossed_shears(rows: pl.DataFrame, shears: Sequence[str], first: str) -> pl.DataFrame:
    """With two stations, the fall of the shear tells the load between them: take the steepest."""
    case = (*_CASE, "side")
    second = "min" if first == "max" else "max"
    varies = pl.any_horizontal(pl.col(f"{k} max") != pl.col(f"{k} min") for k in shears)
    is_first = pl.int_range(pl.len()).over(case) == 0
    rows = rows.filter(pl.len().over(case) == 2, varies.any().over(case), ~pl.col("unsigned"))
    return rows.with_columns(
        *(
            pl.when(is_first).then(f"{k} {first}").otherwise(f"{k} {second}").alias(k)
            for k in shears
        ),
        step=pl.lit(first),
    )

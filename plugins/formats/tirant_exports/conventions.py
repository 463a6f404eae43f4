"""What a program means by its rows: which are load cases or envelopes, and which repeat others."""

import re
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import polars as pl

from tirant.plugin import Message
from tirant_exports.layouts import Layout

_MARKS = pl.Schema(
    {"family": pl.String, "side": pl.String, "plain": pl.Boolean, "unsigned": pl.Boolean}
)
# End forces that differ by less than this share of their sum were already given one sign.
_ALIKE = 0.2


class Doubts(NamedTuple):
    """Why members cannot pass: all of them, or some by their id."""

    general: list[Message]
    by_id: dict[str, Message]

    def add(self, ids: Iterable[str], reason: Message) -> None:
        """Hold a reason against some members."""
        self.by_id.update(dict.fromkeys(ids, reason))


def with_marks(
    frame: pl.DataFrame, layout: Layout | None, title: Sequence[str], doubts: Doubts
) -> pl.DataFrame:
    """The frame, with what the layout tells of each row.

    `family` is the case without its suffix, and `side` the Max or Min of an envelope. `plain`
    marks a load case, and is null where the file does not say.
    """
    has_kind = frame["kind"].null_count() < len(frame)
    frame = frame.with_columns(pl.col("case", "kind", "step").fill_null(""))
    if layout is None:
        nothing = {key: pl.lit(None, dtype) for key, dtype in _MARKS.items()}
        return frame.with_columns(**nothing).with_columns(family="case", unsigned=False)
    above = {"above": "\n".join(title)}
    if layout.mark("partial", above):
        doubts.general.append(
            Message(
                "The table holds only the extremes of a group of members. "
                "Export those of each member."
            )
        )
    keys = ["case", "step", *(["kind"] if has_kind else [])]
    sorts = frame.select(keys).unique()
    marks = [_marks(layout, texts | above) for texts in sorts.iter_rows(named=True)]
    sorts = sorts.hstack(pl.DataFrame(marks, _MARKS, orient="row"))
    return frame.join(sorts, keys, how="left", maintain_order="left")


def with_opposed_ends(
    frame: pl.DataFrame, effects: Sequence[str], doubts: Doubts, *, is_stated: bool
) -> pl.DataFrame:
    """Forces on the ends of each member, as forces in it: those at its second end change sign."""
    pair = ("sheet", "id", "case")
    frame = frame.with_columns(end=pl.int_range(pl.len()).over(pair), ends=pl.len().over(pair))
    force, before = pl.col(effects[0]), pl.col(effects[0]).shift().over(pair)
    are_alike = (force - before).abs() < _ALIKE * (force + before).abs()
    alike = frame.select(are_alike.filter((force != 0) & (pl.col("end") == 1))).to_series()
    is_converted = len(alike) > 0 and alike.all()
    if is_stated and (is_converted or (frame["ends"] != 2).all()):
        if not is_converted:
            doubts.general.append(_UNPAIRED)
        return frame
    start = pl.col("station").filter(pl.col("end") == 0).n_unique().over("id")
    doubts.add(frame.filter((pl.col("ends") != 2) | (start > 1))["id"].unique(), _UNPAIRED)
    if is_converted:
        doubts.general.append(
            Message(
                "Both ends of each member have one sign, which this program does not write. "
                "State compression_positive, true or false."
            )
        )
    return frame.with_columns(pl.col(effects) * (1 - 2 * (pl.col("end") % 2)) + 0.0)


def without_repeats(frame: pl.DataFrame, effects: Sequence[str]) -> pl.DataFrame:
    """The rows of a block, less those of its extremes and totals that add nothing to them."""
    block = ("id", "case")
    is_placed = pl.col("station").is_not_null()
    beyond = [
        ~pl.col(key).is_between(
            pl.col(key).filter(is_placed).min().over(block),
            pl.col(key).filter(is_placed).max().over(block),
        )
        for key in effects
    ]
    frame = frame.filter(is_placed | pl.any_horizontal(beyond).fill_null(True))
    return frame.unique([*block, "station", *effects], keep="first", maintain_order=True)


def _marks(layout: Layout, texts: dict[str, str]) -> tuple[str, str | None, bool | None, bool]:
    plain = None
    if layout.mark("load_case", texts):
        plain = True
    elif layout.mark("combination", texts):
        plain = False
    elif "load_case" not in layout.marks and texts.keys() & layout.marks.get("combination", {}):
        plain = True
    family = re.sub(layout.parts.get("suffix", "$"), "", texts["case"])
    return family, layout.mark("envelope", texts), plain, bool(layout.mark("unsigned", texts))


_UNPAIRED = Message(
    "The export does not give this member's start and then its end for each case, "
    "and the sign depends on that. Export the whole table, unsorted."
)

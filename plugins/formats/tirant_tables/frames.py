"""`check_table`: polars and pandas frames and dicts of arrays, in and out, row for row."""

from collections.abc import Mapping, Sequence, Set, Sized
from typing import Any, cast

import numpy as np

from tirant.analysis import Session
from tirant.bulk import Array, BulkRun, Verdicts
from tirant.plugin import Message
from tirant.reporting import Language
from tirant_tables.blocks import Block
from tirant_tables.cases import join_load_cases
from tirant_tables.headings import LABELS, Headings
from tirant_tables.series import library_of
from tirant_tables.sheets import Origin, Sheet
from tirant_tables.verdict_columns import columns, polars_frame, sample_texts

_ORIGIN = Origin("table")


def check_polars(frame: Any, session: Session) -> Any:
    """A polars frame; a lazy one is collected, and comes back lazy."""
    import polars as pl

    if isinstance(frame, pl.LazyFrame):
        return check_polars(frame.collect(), session).lazy()
    labels, verdicts, texts = _check(session, frame.columns, frame.get_columns(), frame.height)
    # Constant columns take their length from this one.
    rows = pl.DataFrame({**labels, "row": verdicts.codes})
    return polars_frame(rows, verdicts, texts).drop("row")


def check_pandas(frame: Any, session: Session) -> Any:
    """A pandas frame; the result keeps its index."""
    import pandas as pd

    series = [frame.iloc[:, position] for position in range(frame.shape[1])]
    headers = list(frame.columns)
    # An index named id or case names the rows in messages, and stays the index.
    levels = [name for name in frame.index.names if name in LABELS and name not in headers]
    series += [frame.index.get_level_values(name).to_series() for name in levels]
    labels, verdicts, texts = _check(session, [*headers, *levels], series, len(frame))

    def spread(distinct: list[str | None], codes: Array) -> Any:
        return pd.Series(distinct, dtype=pd.Series([""]).dtype).array.take(codes)

    named = {key: values.array for key, values in labels.items() if key not in levels}
    return pd.DataFrame(
        named | columns(verdicts, texts, spread, np.asarray), index=frame.index, copy=False
    )


def check_dict(table: Mapping[str, Any], session: Session) -> dict[str, Any]:
    """A dict of arrays or lists; a single value stands for a whole column."""
    given = _paired({key: values for key, values in table.items() if _is_column(values)})
    lengths = {len(values) for values in given.values()}
    if len(lengths) > 1:
        sizes = [f"{key} ({len(values)})" for key, values in given.items()]
        raise _ORIGIN.error(
            Message("The columns differ in length: {sizes}.", sizes=sizes),
            Message("Give each one a value for every row."),
        )
    count = lengths.pop() if lengths else 1
    arrays = [
        given[key] if key in given else np.broadcast_to(np.array(value, dtype=object), count)
        for key, value in table.items()
    ]
    labels, verdicts, texts = _check(session, list(table), arrays, count)

    def spread(distinct: list[str | None], codes: Array) -> Array:
        values = np.array(distinct, dtype=object)
        return np.broadcast_to(values[:1], count) if len(set(distinct)) == 1 else values.take(codes)

    return labels | columns(verdicts, texts, spread, np.asarray)


def _is_column(values: object) -> bool:
    return (
        isinstance(values, Sized) and not isinstance(values, str) and getattr(values, "ndim", 1) > 0
    )


def _paired(given: Mapping[str, Any]) -> dict[str, Any]:
    """The columns, in one order. Those that label their rows are paired by label, as in pandas."""
    paired = {}
    first: tuple[str, list[object]] | None = None
    for key, values in given.items():
        if isinstance(values, Set):
            cause = Message("Column {name} is a set, which has no order.", name=key)
            raise _ORIGIN.error(cause, Message("Give a list."))
        paired[key] = column = _column(values)
        if isinstance(values, Mapping) or hasattr(values, "iloc"):
            labels = list(values.keys())
            first = first or (key, labels)
            if labels != first[1] and len(labels) == len(first[1]):
                order = _order(labels, key, *first)
                paired[key] = (
                    [column[i] for i in order] if type(column) is list else column.iloc[order]
                )
    return paired


def _order(labels: list[object], key: str, first_key: str, wanted: list[object]) -> list[int]:
    positions = {label: position for position, label in enumerate(labels)}
    if len(positions) < len(labels) or positions.keys() != set(wanted):
        cause = Message("Columns {a} and {b} do not have the same index.", a=first_key, b=key)
        raise _ORIGIN.error(cause, Message("Give them the same one, or give their values alone."))
    return [positions[label] for label in wanted]


def _column(values: Any) -> Any:
    match library_of(values):
        case "pandas":
            import pandas as pd

            return pd.Series(values)
        case "pyarrow":
            return values.to_pylist()
        case "numpy" | "polars":
            return values
    return list(values.values() if isinstance(values, Mapping) else values)


def _check(
    session: Session, headers: Sequence[object], values: Sequence[Any], count: int
) -> tuple[dict[str, Any], Verdicts, dict[str, list[str | None]]]:
    sheet = Sheet(_ORIGIN, [str(header) for header in headers], values, range(count))
    ignored = cast(Sequence[str], session.options.reading.get("ignore_columns", ()))
    block = Block(session, sheet, Headings(session), ignored)
    run = BulkRun(session, count)
    run.add(block.rows())
    verdicts = run.finish()
    join_load_cases(session, block, verdicts)
    labels = {key: values for key, values in block.labels.items() if key != "note"}
    general = tuple(session.selector.unused_overrides())
    return labels, verdicts, sample_texts(verdicts, Language("en"), general)

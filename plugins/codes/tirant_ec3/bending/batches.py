"""A bar's combinations as arrays. Members in columns are their last axis."""

from collections.abc import Iterable, Sequence
from itertools import chain
from typing import Any, NamedTuple

from tirant.maths import where
from tirant.plugin import Calculation, Combination, Effect
from tirant_ec3.bending.in_columns import as_column, in_columns
from tirant_ec3.bending.trials import Acting

_FEWEST_FOR_ARRAYS = 16


class Batch(NamedTuple):
    """Combinations with the same number of stations. If there are several, the forces are arrays.

    The arrays of `rows` have a line for each station.
    """

    combinations: Sequence[Combination]
    rows: Sequence[Acting]
    greatest: Acting


def batches_of(combinations: Iterable[Combination], calc: Calculation) -> list[Batch]:
    """The combinations, stacked wherever enough of them are alike."""
    by_stations: dict[int, list[Combination]] = {}
    for combination in combinations:
        by_stations.setdefault(len(combination.effects), []).append(combination)
    batches = []
    for stations, alike in by_stations.items():
        # A replacement may take only floats.
        may_stack = len(alike) > 1 and not calc.ruleset.replacements
        if may_stack and stations * len(alike) >= _FEWEST_FOR_ARRAYS:
            batches.append(_stacked(alike, calc))
        else:
            batches += map(_single, alike)
    return batches


def highest_of(ratios: Any, like: Any, calc: Calculation) -> tuple[Any, Any, int]:
    """Of the ratios of a stacked batch: the highest, its position, and how many there are."""
    import numpy as np

    table = np.broadcast_arrays(np.asarray(ratios), like)[0]
    table = table.reshape(-1, table.shape[-1] if in_columns(calc) else 1)
    positions = table.argmax(axis=0)
    highest = table[positions, np.arange(len(positions))]
    return as_column(highest), as_column(positions), len(table)


def acting_at(batches: Sequence[Batch], positions: Any, *, by_row: bool) -> Acting:
    """For each member of a column, the forces at its own position among all the trials."""
    chosen, start = batches[0].greatest, 0
    for batch in batches:
        for acting in batch.rows if by_row else [batch.greatest]:
            own, count = acting, 1
            if len(batch.combinations) > 1:
                own, count = _picked(acting, positions - start)
            pairs = zip(own, chosen, strict=True)
            chosen = Acting(*(where(positions >= start, *pair) for pair in pairs)) if start else own
            start += count
    return chosen


def _picked(acting: Acting, positions: Any) -> tuple[Acting, int]:
    import numpy as np

    cases = np.asarray(acting.N).shape[:-1]
    count = int(np.prod(cases))
    places = np.unravel_index(np.clip(np.asarray(positions), 0, count - 1), cases)
    index, shape = (*places, np.arange(len(positions))), (*cases, len(positions))
    own = (as_column(np.broadcast_to(x, shape)[index]) if np.ndim(x) else x for x in acting)
    return Acting(*own), count


def _single(combination: Combination) -> Batch:
    stations = combination.effects
    rows = [Acting.of(stations, row) for row in stations]
    return Batch([combination], rows, rows[0] if len(rows) == 1 else Acting.of(stations))


def _stacked(combinations: Sequence[Combination], calc: Calculation) -> Batch:
    effects = [each.effects for each in combinations]
    table = _table_of_columns(effects) if in_columns(calc) else _table(effects)
    stations = [
        Effect(*(own if isinstance(own, float) else own[station] for own in table))
        for station in range(len(effects[0]))
    ]
    greatest = Acting.of(stations)
    rows = greatest if len(stations) == 1 else Acting.of(stations, Effect(*table))
    return Batch(combinations, [rows], greatest)


def _table(effects: Sequence[Sequence[Effect]]) -> Any:
    """Each part of an effect, by station and by case."""
    import numpy as np

    numbers = chain.from_iterable(chain.from_iterable(effects))
    return np.fromiter(numbers, float).reshape(len(effects), -1, len(Effect._fields)).T


def _table_of_columns(effects: Sequence[Sequence[Effect]]) -> list[Any]:
    """The same, and by member. A part beside N that no case has stays a plain zero."""
    import numpy as np

    by_part = list(zip(*chain.from_iterable(zip(*effects, strict=True)), strict=True))
    table: list[Any] = []
    for numbers in by_part:
        width = max((len(x) for x in numbers if isinstance(x, np.ndarray)), default=1)
        own = np.empty((len(numbers), width))
        if table and width == 1 and not any(numbers):
            table.append(0.0)
            continue
        for row, number in enumerate(numbers):
            own[row] = number
        table.append(own.reshape(-1, len(effects), width))
    return table

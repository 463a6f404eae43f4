"""The combination that governs each row of a run on columns."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from tirant._columns.calculation import EitherExtreme
from tirant._columns.columns import Array
from tirant._columns.outcomes import ColumnOutcome
from tirant._loading.across import NameOfEach
from tirant._loading.combinations import Combination


def governing_combinations(outcome: ColumnOutcome) -> Iterator[tuple[Array, Combination | None]]:
    """Rows of the run, and their combination. Its forces and its case may be one for each."""
    count = len(outcome.variants)
    checked = np.arange(count) if outcome.left is None else np.flatnonzero(outcome.left == 0)
    if outcome.governing is None:
        yield checked, None
        return
    for position in np.unique(outcome.governing[checked]).tolist():
        rows = checked[outcome.governing[checked] == position]
        combination: Any = outcome.findings[position].combination
        sides = [(rows, combination)]
        if type(combination) is EitherExtreme:
            pulls = combination.pulls[rows]
            sides = [(rows[pulls], combination.greatest), (rows[~pulls], combination.least)]
        yield from ((own, each and _of_rows(each, own)) for own, each in sides if len(own))


def _of_rows(combination: Combination, rows: Array) -> Combination:
    def taken(values: Any) -> Any:
        return np.asarray(values)[rows] if isinstance(values, np.ndarray) else values

    case: Any = combination.case
    if isinstance(case, NameOfEach):
        case = np.array(case.names, object)[taken(case.positions).astype(np.intp)]
    terms = tuple(term._replace(force=taken(term.force)) for term in combination.terms)
    return combination._replace(force=taken(combination.force), terms=terms, effects=(), case=case)

"""Trials of many members at once.

Both sides of a choice are worked out for them all, so that they stay in one run. They part only
where a side leaves a trace, such as an unconfirmed value, in the results of some of them.
"""

from collections.abc import Callable, Mapping
from typing import Any, ParamSpec

from tirant.plugin import Calculation, Formula
from tirant_ec3.bending.trials import Trial

P = ParamSpec("P")


class ColumnTrial(Trial):
    """Its forces are columns of members, or arrays of cases by members."""

    def _side(self, work: Callable[[], Any], condition: Any, holds: bool) -> Any:
        calc = self.calc
        known, before = len(calc.settings), _traces(calc)
        try:
            value = work()
        except Exception:
            _part(condition == holds, calc)
            raise
        new = list(calc.settings.values())[known:] if len(calc.settings) > known else []
        if _traces(calc) != before or any(s.unconfirmed or s.parameter.shown for s in new):
            _part(condition == holds, calc)
        return value


class Governing(ColumnTrial):
    """The trial that governs each member. It writes nothing; see `write_later`."""

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        if formula.unconfirmed:
            self.calc.rely_on_unconfirmed(formula.title)
        return formula.function(*args, **kwargs)


class _Unfinished(dict[str, Any]):
    """The values of a calculation, some of which are written only if a check looks for them."""

    def __init__(self, values: Mapping[str, Any]) -> None:
        super().__init__(values)
        self.pending: list[Callable[[], object]] = []

    def __contains__(self, symbol: object) -> bool:
        return super().__contains__(symbol) or symbol in self.keys()

    def __missing__(self, symbol: str) -> Any:
        if symbol not in self:
            raise KeyError(symbol)
        return self[symbol]

    def get(self, symbol: str, default: Any = None) -> Any:
        return self[symbol] if symbol in self else default  # noqa: SIM401 - this is `get`

    def keys(self) -> Any:
        self._finish()
        return super().keys()

    def items(self) -> Any:
        self._finish()
        return super().items()

    def _finish(self) -> None:
        pending, self.pending = self.pending, []
        for write in pending:
            write()


def write_later(calc: Calculation, write: Callable[[], object]) -> None:
    """Put off some working, whose every branch would part the rows, until a check asks for it."""
    if not isinstance(calc.values, _Unfinished):
        calc.values = _Unfinished(calc.values)
    calc.values.pending.append(write)


def in_columns(calc: Calculation) -> bool:
    """Whether the calculation is that of many members."""
    return type(calc) is not Calculation


def has_plain_rules(calc: Calculation) -> bool:
    """Whether the ruleset brings no formula of its own, which might ask for the working."""
    values = (setting.value for setting in calc.ruleset.settings.values())
    return not calc.ruleset.replacements and not any(isinstance(v, Formula) for v in values)


def as_column(values: Any) -> Any:
    """One number for each member; a plain one, if it stands for them all."""
    if len(values) == 1:
        return values.item()
    from tirant.bulk import column

    return column(values)


def in_any_case(holds: Any, calc: Calculation) -> Any:
    """For each member, whether a condition holds in one of its cases."""
    import numpy as np

    table = np.atleast_1d(np.asarray(holds))
    return as_column(table.reshape(-1, table.shape[-1] if in_columns(calc) else 1).any(axis=0))


def _part(condition: Any, calc: Calculation) -> None:
    """Asking a column for one number stops the run, and parts the rows that disagree.

    After `bool` it would go on with most of them, and they would keep the trace of the others.
    """
    int(in_any_case(condition, calc))


def _traces(calc: Calculation) -> tuple[int, ...]:
    records = (calc.unconfirmed, calc.reads, calc.findings, calc.skipped, calc.warnings)
    return (*map(len, records), len(calc.assumptions))

"""Runs the checks of one ruleset on a member whose floats are columns."""

import math
from collections.abc import Hashable
from typing import Any, NamedTuple

import numpy as np

from tirant._columns.columns import Array, Column
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._rulesets.ruleset import Ruleset
from tirant._rulesets.selectable import Check
from tirant._text.dimensions import Dimension, Value
from tirant._verification.accounting import unread_fields
from tirant._verification.calculation import Calculation
from tirant._verification.findings import Finding
from tirant._verification.running import run_checks
from tirant._verification.verdicts import (
    decisive_assumptions,
    doubts,
    field_warnings,
    unverified,
)
from tirant._verification.working import Comparison

# So many, and the position of one of them, fit in the 63 bits of a variant.
_MOST_COMPARISONS = 56


class ColumnCalculation(Calculation):
    """A calculation that gives up on any fault: its rows are then checked one by one."""

    # A column has no symbol. The row that stands for it is examined in its place.
    follows_forces = False

    def named(self, number: float, symbol: str, dimension: Dimension) -> Value:
        values: Any = number
        if not isinstance(values, np.ndarray):
            return super().named(number, symbol, dimension)
        if not isinstance(values, Column) or not math.isfinite(sum(values.extremes)):
            raise ArithmeticError(symbol)
        return values  # type: ignore[return-value]

    def recover(self, check: Check, error: BaseException) -> None:
        raise ArithmeticError(check.name) from error


class ColumnOutcome(NamedTuple):
    """Rows with the same `wording` and the same `variant` differ only in their three numbers.

    A variant tells which comparison governs, and which ones fail.
    """

    wording: Hashable
    variants: Array
    utilisation: Array | float
    demand: Array | float
    resistance: Array | float


def check_columns(
    member: Member, kind: Kind, ruleset: Ruleset, count: int, *, strict: bool
) -> ColumnOutcome:
    """The outcome for `count` rows. Raises `Split` wherever they would go different ways."""
    calc = ColumnCalculation(member, ruleset)
    unread = unread_fields(calc, kind, run_checks(calc, kind))
    texts = (
        *unverified(calc, kind, unread, strict=strict),
        *decisive_assumptions(calc, kind),
        *(each.text for each in calc.beyond_scope),
        *doubts(calc),
        *field_warnings(calc, unread),
        *calc.warnings,
        *calc.unconfirmed,
    )
    # The first check with the highest ratio governs, so keep the findings of a check together.
    order = {id: rank for rank, id in enumerate(dict.fromkeys(f.id for f in calc.findings))}
    findings = sorted(calc.findings, key=lambda finding: order[finding.id])
    comparisons = [f.comparison for f in findings if f.comparison]
    if len(comparisons) > _MOST_COMPARISONS:
        raise OverflowError("too many comparisons for one variant")
    ratios = [comparison.utilisation for comparison in comparisons]
    governing, numbers = _governing(comparisons, ratios, count)
    wording = (
        *(kind.name, ruleset, *calc.settings, *calc.skipped, *(r is None for r in ratios)),
        *map(str, texts),
        *map(_wording, findings),
    )
    return ColumnOutcome(wording, _variants(governing, comparisons), *numbers)


def _governing(
    comparisons: list[Comparison], ratios: list[Any], count: int
) -> tuple[Array, tuple[Any, ...]]:
    """For each row: the position of the most used comparison, then its ratio and its two sides."""
    rated = [
        (position, (ratio, comparison.left, comparison.right))
        for position, (comparison, ratio) in enumerate(zip(comparisons, ratios, strict=True))
        if ratio is not None
    ]
    positions = np.zeros(count, np.uint8)
    numbers: tuple[Any, ...] = rated[0][1] if rated else (np.nan, np.nan, np.nan)
    for position, own in rated[1:]:
        if np.any(higher := own[0] > numbers[0]):
            numbers = tuple(_blend(higher, *pair) for pair in zip(own, numbers, strict=True))
            positions = np.maximum(positions, higher * np.uint8(position))
    return positions, numbers


def _variants(governing: Array, comparisons: list[Comparison]) -> Array:
    """The governing position in the low bits, then one bit for each comparison that fails."""
    low_bits = len(comparisons).bit_length()
    whole: Any = np.uint16 if low_bits + len(comparisons) <= 16 else np.int64
    variants = np.asarray(governing, whole)
    for bit, comparison in enumerate(comparisons, low_bits):
        if not np.all(holds := comparison.holds):
            variants |= np.logical_not(holds) * whole(1 << bit)
    return variants


def _blend(chosen: Any, new: Any, old: Any) -> Any:
    return new if new is old or np.all(chosen) else np.where(chosen, new, old)


def _wording(finding: Finding) -> Hashable:
    combination = finding.combination
    terms = combination and (
        combination.state,
        combination.rule and combination.rule.name,
        *((term.action, *term.factors) for term in combination.terms),
    )
    return finding.id, finding.fails, str(finding.reason), terms

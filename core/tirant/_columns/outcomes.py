"""Runs the checks on columns, and tells which rows would then read alike."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from tirant._columns.calculation import ColumnCalculation, EitherExtreme, settled
from tirant._columns.columns import Array, classes
from tirant._columns.courses import following
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._rulesets.ruleset import Ruleset
from tirant._verification.accounting import unread_fields
from tirant._verification.findings import Finding, any_failure
from tirant._verification.running import run_checks
from tirant._verification.verdicts import doubts, field_warnings, otherwise_checked, unverified


class ColumnOutcome(NamedTuple):
    """Rows of one `variant` differ only in their three numbers; `firsts` has a row of each.

    So do rows of other runs, where their `likenesses` are equal. `reasons` are those that the
    checks gave. `governing` counts among the `findings`.
    `harmless` gives a row's assumptions that were tried, and that it passes without.
    Rows whose `left` is not zero went another way, and none of this holds for them.
    """

    reasons: frozenset[str]
    findings: Sequence[Finding]
    governing: Array | None
    left: Array | None
    variants: Array
    firsts: list[int]
    likenesses: list[Hashable]
    harmless: Callable[[int], list[str]]
    utilisation: Array | float
    demand: Array | float
    resistance: Array | float


class _Overturning(NamedTuple):
    """The rows that would fail without an assumption: where each check would, and the ratio.

    A row that would not has no `thousandths`.
    """

    choice: tuple[str, str, str]
    failures: list[tuple[str, Any]]
    thousandths: Array


def check_columns(
    member: Member, kind: Kind, ruleset: Ruleset, count: int, *, strict: bool
) -> ColumnOutcome:
    """The outcome for `count` rows. Raises `Split` wherever they would go different ways."""
    with following(count) as course:
        calc = ColumnCalculation(member, ruleset)
        unread = unread_fields(calc, kind, run_checks(calc, kind))
        # The first check with the highest ratio governs, so keep its findings together.
        order = {id: rank for rank, id in enumerate(dict.fromkeys(f.id for f in calc.findings))}
        findings = sorted(calc.findings, key=lambda finding: order[finding.id])
        stated = tuple((f.id, f.fails, str(f.reason)) for f in findings if not f.comparison)
        gaps = tuple(map(str, unverified(calc, kind, unread, strict=strict)))
        ratios = [f.comparison and f.comparison.utilisation for f in findings]
        failing = [(f, rows) for f in findings if (rows := settled(f.is_failure)) is not False]
        warned = [(str(text), decisive, rows) for text, decisive, rows in calc.warned]
        shared = (
            *(kind.name, ruleset, ruleset.exclusions, ruleset.display),
            *(stated, gaps, tuple(calc.skipped), calc.noticed_settings()),
            tuple(f.id for f, ratio in zip(findings, ratios, strict=True) if _is_void(f, ratio)),
            tuple(str(each.text) for each in calc.beyond_scope),
            tuple(map(str, (*doubts(calc), *field_warnings(calc, unread)))),
            tuple(map(str, calc.unconfirmed)),
        )
        overturnings = list(_overturnings(calc, kind, count))
        governing, numbers = _governing(findings, ratios, count)
        numbers = _with_failed_details(numbers, governing, findings, failing)
    combinations: list[object] = [finding.combination for finding in findings]
    left = course.left if course.turns else None
    keys = [
        left,
        governing,
        *(rows for *_, rows in (*failing, *warned)),
        *{id(c.pulls): c.pulls for c in combinations if isinstance(c, EitherExtreme)}.values(),
        *(rows for each in overturnings for _, rows in each.failures),
        *(each.thousandths for each in overturnings if each.failures),
    ]
    variants, firsts = classes([key for key in keys if isinstance(key, np.ndarray)], count)
    places = {id(f): n for _, own in groupby(findings, lambda f: f.id) for n, f in enumerate(own)}
    is_rated = any(ratio is not None for ratio in ratios)

    def likeness(row: int) -> Hashable:
        failed = [finding for finding, rows in failing if _at(rows, row)]
        worst = [findings[governing[row]]] if is_rated else []
        worst += [finding for finding in failed for first in worst if finding.id == first.id]
        return (
            shared,
            tuple(dict.fromkeys(finding.id for finding in failed)),
            tuple(_wording(finding, places[id(finding)], row) for finding in worst),
            tuple(dict.fromkeys((*text,) for *text, rows in warned if _at(rows, row))),
            tuple(
                (choice, int(thousandths[row]), *(id for id, rows in failures if rows[row]))
                for choice, failures, thousandths in overturnings
                if thousandths[row]
            ),
        )

    def harmless(row: int) -> list[str]:
        return [
            field
            for (field, *_), _, thousandths in overturnings
            if _at(calc.assumed[field], row) and not thousandths[row]
        ]

    reasons = frozenset((*gaps, *(reason for *_, reason in stated)))
    alike, worst = list(map(likeness, firsts)), governing if is_rated else None
    return ColumnOutcome(
        reasons, findings, worst, left, variants, firsts, alike, harmless, *numbers
    )


def _at(rows: Any, row: int) -> bool:
    return rows if isinstance(rows, bool) else bool(rows[row])


def _is_void(finding: Finding, ratio: object) -> bool:
    """Whether it finds no resistance at all."""
    return finding.comparison is not None and finding.comparison.rated and ratio is None


def _overturnings(calc: ColumnCalculation, kind: Kind, count: int) -> Iterator[_Overturning]:
    fails = settled(any_failure(calc.findings)) if calc.assumptions else True
    if fails is True:
        return
    for (field, otherwise, meaning), other in otherwise_checked(calc, kind):
        concerned = np.broadcast_to(calc.assumed[field] & (fails ^ True), count)
        masks = ((f, settled(f.is_failure)) for f in other.findings)
        failed = [(f, rows & concerned) for f, rows in masks if rows is not False]
        failed = [(finding, rows) for finding, rows in failed if rows.any()]
        overturned, highest = np.zeros(count, np.bool_), np.full(count, -np.inf)
        for finding, rows in failed:
            overturned |= rows
            if finding.comparison and (ratio := finding.comparison.utilisation) is not None:
                highest = np.where(rows, np.maximum(highest, ratio), highest)
        thousandths = np.zeros(count, np.int64)
        # Rounded as the warning rounds it. A failure without a ratio counts as 1.
        thousandths[overturned] = [
            round(1000 * round(ratio, 3)) + 2 if ratio >= 0 else 1
            for ratio in highest[overturned].tolist()
        ]
        # The other value may differ from row to row, and wording it would part them.
        choice = (field, str(otherwise), str(meaning)) if failed else (field, "", "")
        yield _Overturning(choice, [(f.id, rows) for f, rows in failed], thousandths)


def _governing(
    findings: Sequence[Finding], ratios: list[Any], count: int
) -> tuple[Array, tuple[Any, ...]]:
    """For each row: the position of the most used comparison, then its ratio and its two sides."""
    rated = [
        (position, (ratio, finding.comparison.left, finding.comparison.right))
        for position, (finding, ratio) in enumerate(zip(findings, ratios, strict=True))
        if finding.comparison and ratio is not None
    ]
    whole = np.min_scalar_type(len(findings)).type
    first, numbers = rated[0] if rated else (0, (np.nan, np.nan, np.nan))
    positions = np.full(count, first, whole)
    for position, own in rated[1:]:
        if (higher := settled(own[0] > numbers[0])) is not False:
            numbers = tuple(_blend(higher, *pair) for pair in zip(own, numbers, strict=True))
            positions = np.maximum(positions, higher * whole(position))
    return positions, numbers


def _with_failed_details(
    numbers: tuple[Any, ...],
    governing: Array,
    findings: Sequence[Finding],
    failing: Sequence[tuple[Finding, Any]],
) -> tuple[Any, ...]:
    """Where the governing check fails on a comparison without a ratio alone, show that one."""
    ratio, *sides = numbers
    for finding, rows in reversed(failing):
        if finding.comparison is None or finding.comparison.utilisation is not None:
            continue
        rated = [
            (position, other.comparison)
            for position, other in enumerate(findings)
            if other.id == finding.id and other.comparison
            if other.comparison.utilisation is not None
        ]
        for position, comparison in rated:
            shown = rows & (governing == position) & comparison.holds
            own = finding.comparison.left, finding.comparison.right
            sides = [np.where(shown, *pair) for pair in zip(own, sides, strict=True)]
    return ratio, *sides


def _blend(chosen: Any, new: Any, old: Any) -> Any:
    return new if new is old or chosen is True else np.where(chosen, new, old)


def _wording(finding: Finding, place: int, row: int) -> Hashable:
    """What a row's line says of this finding. Its `place` in its check stands for its unit."""
    combination: Any = finding.combination
    if type(combination) is EitherExtreme:
        combination = combination.greatest if combination.pulls[row] else combination.least
    terms = combination and (
        combination.state,
        combination.rule and combination.rule.name,
        *((term.action, *term.factors) for term in combination.terms),
    )
    return finding.id, place, terms

"""The columns of a table of results, the same in memory and in every file."""

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any

from tirant import MemberResult, Report
from tirant.bulk import Array, BulkResults, Verdicts
from tirant.plugin import Message
from tirant.reporting import Language, Value, notices

if TYPE_CHECKING:
    import polars as pl

Texts = dict[str, list[str | None]]

NUMBERS = ("utilisation", "demand", "resistance")
ORDER = (
    *("kind", "ruleset", "status", "utilisation", "governing", "demand", "resistance", "unit"),
    *("combination", "found", "failed", "reasons", "not_checked", "warnings"),
)


def verdicts_of(report: Report) -> Verdicts:
    """Those of all its members, however they were checked."""
    members = report.members
    return members.verdicts if isinstance(members, BulkResults) else Verdicts.of(members)


def cases_of(report: Report) -> Iterable[str | None]:
    """The governing case of each member."""
    members = report.members
    return members.cases() if isinstance(members, BulkResults) else (own.case for own in members)


def sample_texts(
    verdicts: Verdicts,
    language: Language,
    general: tuple[Message, ...] = (),
    *,
    displayed: bool = False,
) -> Texts:
    """Each text column, with one entry for each sample. `general` warnings join every row's.

    If `displayed`, amounts are worded in each member's display units.
    """
    rows = [
        _texts(
            sample, language.displaying(sample.rules.display) if displayed else language, general
        )
        for sample in verdicts.samples
    ]
    return {name: [row[name] or None for row in rows] for name in ORDER if name not in NUMBERS}


def columns(
    verdicts: Verdicts,
    texts: Texts,
    spread: Callable[[list[str | None], Array], Any],
    numbers: Callable[[Array], Any],
) -> dict[str, Any]:
    """The columns in order. `spread` gives each row its sample's text."""
    return {
        name: numbers(getattr(verdicts, name))
        if name in NUMBERS
        else spread(texts[name], verdicts.codes)
        for name in ORDER
    }


def polars_frame(labels: "pl.DataFrame", verdicts: Verdicts, texts: Texts) -> "pl.DataFrame":
    """`labels`, then the results."""
    import polars as pl

    codes = pl.Series(verdicts.codes.view("uint32"))

    def spread(distinct: list[str | None], _: Array) -> Any:
        if len(set(distinct)) == 1:
            return pl.lit(distinct[0], pl.String)
        return pl.lit(pl.Series(distinct, dtype=pl.String)).gather(codes)

    return labels.with_columns(
        **columns(verdicts, texts, spread, lambda x: pl.Series(x, nan_to_null=True))
    )


def _texts(
    result: MemberResult, language: Language, general: tuple[Message, ...]
) -> dict[str, str | None]:
    check, found, detail = result.governing_check, result.found, result.detail
    return {
        "kind": result.kind,
        "ruleset": result.ruleset,
        "status": result.status.value,
        "governing": result.governing,
        "unit": check.comparison.left.unit if check and check.comparison else None,
        "combination": language.text(check.combination.label())
        if check and check.combination
        else None,
        "found": language.amount(found, found.dimension, 7) if isinstance(found, Value) else found,
        "failed": " ".join(result.failed),
        "reasons": " ".join(map(language.text, detail.reasons)),
        "not_checked": " ".join(skipped.id for skipped in result.not_checked),
        "warnings": " ".join(map(language.text, (*detail.warnings, *notices([result]), *general))),
    }

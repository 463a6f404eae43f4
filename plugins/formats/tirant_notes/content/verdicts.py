"""Verdicts and utilisations, as the summary, the members and the working all show them."""

from tirant import CheckResult, Status
from tirant.plugin import Message
from tirant.reporting import Language, digits_to_tell_apart
from tirant_notes.document import Cell, Gauge, Verdict

NOTHING = "–"

_WORDS = {
    Status.PASS: Message("PASS"),
    Status.FAIL: Message("FAIL"),
    Status.INCOMPLETE: Message("INCOMPLETE"),
}


def verdict(status: Status, language: Language) -> Verdict:
    """The word for a status."""
    return Verdict(language.text(_WORDS[status]), status)


def gauge(ratio: float | None, status: Status, language: Language) -> Cell:
    """A utilisation bar, or a dash where there is no ratio."""
    return [NOTHING if ratio is None else Gauge(language.utilisation(ratio), ratio, status)]


def sides(check: CheckResult | None, language: Language) -> list[Cell]:
    """The demand and the resistance of a check. A detailing rule has neither."""
    if check is None or check.comparison is None or not check.comparison.rated:
        return [[NOTHING], [NOTHING]]
    digits = digits_to_tell_apart(check.comparison, language)
    both = (check.comparison.left, check.comparison.right)
    return [[language.amount(side, side.dimension, digits)] for side in both]


def outcome(check: CheckResult, language: Language) -> list[Cell]:
    """The demand, the resistance, the utilisation and the verdict of a check."""
    used = gauge(check.utilisation, check.status, language)
    return [*sides(check, language), used, [verdict(check.status, language)]]


def combination(check: CheckResult | None, language: Language) -> str:
    """The load combination that decided a check, if one did."""
    return language.text(check.combination.label()) if check and check.combination else ""

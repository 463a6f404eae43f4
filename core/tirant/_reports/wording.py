"""How the working reads, whatever prints it: the terminal or a calculation note."""

import re
from collections.abc import Iterable

from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import Value
from tirant._text.messages import Language, Message, unit_in
from tirant._verification.results import CheckResult, Status
from tirant._verification.working import Comparison

FOUND_FIGURES = 7
"""A value found without a step is rounded, to the passing side, to this many figures."""

SUBSTITUTION_UNITS = Message("Values are substituted in N, mm, MPa, kg and m/s².")

_UNPRINTABLE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Text on one line, without the characters that XML refuses or that reorder their line."""
    return _UNPRINTABLE.sub(" ", text)


def result_forms(value: Value, language: Language) -> list[tuple[str, str]]:
    """Number and unit: in the unit of the substitution, then in the usual one if that differs."""
    dimension, figures = value.dimension, value.dimension.figures
    number = language.number(value / dimension.sizes[dimension.shown], figures)
    shown = number, unit_in(language, dimension.shown)
    if dimension.shown == dimension.unit or not value:
        return [shown]
    return [(language.number(value, figures), dimension.unit), shown]


def open_checks(checks: Iterable[CheckResult]) -> set[str]:
    """The ids of the checks that are incomplete, in whole or in part."""
    return {check.id.partition(".")[0] for check in checks if check.status is Status.INCOMPLETE}


def comparison_status(comparison: Comparison, *, unverified: bool) -> Status:
    """The verdict to print. A comparison of an `unverified` check is never shown as a pass."""
    if not comparison.holds:
        return Status.FAIL
    return Status.INCOMPLETE if unverified else Status.PASS


def setting_origin(setting: Setting, language: Language) -> tuple[str, str]:
    """Who set a parameter, and its source; an override or an unconfirmed value says so."""
    if setting.overridden:
        return language.text(setting.set_by), language.text(Message("overrides the ruleset"))
    source = language.text(setting.source or Message("no source given"))
    if setting.unconfirmed:
        source = language.text(Message("{source} (unconfirmed)", source=source))
    return setting.set_by, source

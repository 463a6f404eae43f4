"""How the working reads, whatever prints it: the terminal or a calculation note."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from tirant._formulas.conversion import converted
from tirant._formulas.expressions import Expression
from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import Value
from tirant._text.displays import SI, in_unit, shown_unit, working_unit
from tirant._text.messages import ByDisplay, Language, Message
from tirant._verification.results import CheckResult, Status
from tirant._verification.working import Comparison, Step

FOUND_FIGURES = 7
"""A value found without a step is rounded, to the passing side, to this many figures."""

_SUBSTITUTED = ByDisplay(
    SI=Message("Values are substituted in N, mm, MPa, kg and m/s²."),
    US=Message("Values are substituted in kip, in, ksi, lb and kip/lb."),
)
SUBSTITUTION_UNITS = Message("{text}", text=_SUBSTITUTED)

_UNPRINTABLE = "[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"


def printable(text: str) -> str:
    """Text on one line, without the characters that XML refuses or that reorder their line."""
    return text if text.isprintable() else re.sub(_UNPRINTABLE, " ", text)


def result_forms(value: Value, language: Language) -> list[tuple[str, str]]:
    """Number and unit: in the unit of the substitution, then in the usual one if that differs."""
    return _forms(value, working_unit(value.dimension, language.display), language)


class Substitution(NamedTuple):
    """A step in the displayed units. `caveat` says so if its formula holds in SI units only."""

    expression: Expression
    results: list[tuple[str, str]]
    caveat: Message | None = None


def substitution(step: Step, language: Language) -> Substitution:
    """What to print of a step, so that its line can be redone on a calculator."""
    value, traced = step.value, step.trace()
    tree = (
        traced if language.display == SI else converted(traced, value.dimension, language.display)
    )
    if tree is None:
        return Substitution(traced, _forms(value, value.unit, language), _SUBSTITUTED[SI])
    return Substitution(tree, result_forms(value, language))


def _forms(value: Value, worked_in: str, language: Language) -> list[tuple[str, str]]:
    dimension, figures = value.dimension, value.dimension.figures
    shown = language.figure(value, dimension, figures), language.unit(dimension)
    if shown_unit(dimension, language.display) == worked_in or not language.scaled(
        value, dimension
    ):
        return [shown]
    return [(language.number(in_unit(value, dimension, worked_in), figures), worked_in), shown]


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

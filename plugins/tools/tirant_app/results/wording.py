"""A member's result in words and figures, ready for the templates."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tirant import CheckResult, Engine, MemberResult, Status
from tirant.plugin import Message
from tirant.reporting import (
    FOUND_FIGURES,
    SUBSTITUTION_UNITS,
    Language,
    Section,
    Value,
    digits_to_tell_apart,
    notices,
)
from tirant_app.results.rows import INVALID, PENDING, STATES
from tirant_notes import drawings_html, working_html

WORDS = {
    Status.PASS.value: Message("PASS"),
    Status.FAIL.value: Message("FAIL"),
    Status.INCOMPLETE.value: Message("INCOMPLETE"),
    INVALID: Message("NOT CHECKED"),
    PENDING: Message("Checking…"),
}


class Gauge(NamedTuple):
    """A verdict, and the bar of its utilisation if it has one."""

    state: str
    word: str
    ratio: str
    percent: int


class CheckLine(NamedTuple):
    """One check. `working` is HTML."""

    id: str
    title: str
    detail: str
    gauge: Gauge
    working: str


class Skipped(NamedTuple):
    """A check that lacks its data."""

    title: str
    needs: Sequence[str]


class Worded(NamedTuple):
    """All that the page says of one member.

    `drawings` are the first and all the others. They are HTML, as is the second of each stage.
    """

    id: str
    gauge: Gauge
    governing: str
    basis: str
    facts: Sequence[str]
    reasons: Sequence[str]
    decisive: Sequence[str]
    scope: Sequence[str]
    checks: Sequence[CheckLine]
    skipped: Sequence[Skipped]
    drawings: tuple[str, str]
    stages: Sequence[tuple[str, str]]
    units: str
    warnings: Sequence[str]
    exclusions: Sequence[str]


def gauge(state: str, ratio: float | None, language: Language) -> Gauge:
    """The bar is full from a utilisation of 1."""
    figure = "" if ratio is None else language.utilisation(ratio)
    percent = round(100 * max(0.0, min(ratio or 0.0, 1.0)))
    return Gauge(str(state), language.text(WORDS[state]), figure, percent)


def deciding(result: MemberResult, language: Language) -> str:
    """The title of the check that fails the member, or else of the one that governs."""
    checks = sorted(result.checks, key=lambda check: check.id != result.governing)
    check = next((c for c in checks if c.status is Status.FAIL), result.governing_check)
    return _title(check, language) if check else ""


def reservations(results: Iterable[MemberResult], language: Language) -> str:
    """What goes beside a pass wherever it is shown without its scope."""
    details = [result.detail for result in results]
    said = [each.label for detail in details for each in detail.out_of_scope if each.label]
    if skipped := {each.id for detail in details for each in detail.not_checked}:
        said.append(Message("Checks not made: {count}", count=len(skipped)))
    if any(detail.decisive for detail in details):
        said.append(Message("see its warnings"))
    return " · ".join(dict.fromkeys(map(language.text, said)))


def worded(result: MemberResult, language: Language, engine: Engine) -> Worded:
    """The checks that do not pass come first."""
    language = language.displaying(result.rules.display)
    text, detail = language.text, result.detail
    by_check: dict[str | None, list[Section]] = {}
    for section in detail.working:
        by_check.setdefault(section.check, []).append(section)
    made = {check.id.partition(".")[0] for check in result.checks}
    workings = {id: working_html(by_check.get(id, ()), language, result.checks) for id in made}
    checks = sorted(result.checks, key=lambda check: STATES.index(check.status))
    titles = {check.id: text(check.title) for check in result.rules.checks_for(type(result.member))}
    warnings = [each for each in detail.warnings if each not in detail.decisive]
    first, end, others = drawings_html(result, language, engine).partition("</figure>")
    return Worded(
        id=result.id,
        gauge=gauge(result.status, result.utilisation, language),
        governing=deciding(result, language),
        basis=f"{text(result.rules.title)} ({result.ruleset})",
        facts=_facts(result, language),
        reasons=[*map(text, detail.reasons)],
        decisive=[*map(text, detail.decisive)],
        scope=[text(each.text) for each in detail.out_of_scope],
        checks=[_line(check, workings[check.id.partition(".")[0]], language) for check in checks],
        skipped=[Skipped(titles.get(each.id, each.id), each.needs) for each in result.not_checked],
        drawings=(first + end, others),
        stages=[
            (text(section.title), working_html([section], language))
            for section in detail.working
            if section.check not in made
        ],
        units=text(SUBSTITUTION_UNITS),
        warnings=[*map(text, (*warnings, *notices([result])))],
        exclusions=[*map(text, result.exclusions)],
    )


def _title(check: CheckResult, language: Language) -> str:
    part = check.id.partition(".")[2]
    return language.text(check.title) + (f" ({part})" if part else "")


def _line(check: CheckResult, working: str, language: Language) -> CheckLine:
    facts = [language.text(check.clause)]
    if (comparison := check.comparison) and comparison.rated:
        digits = digits_to_tell_apart(comparison, language)
        left, right = (
            language.amount(side, side.dimension, digits)
            for side in (comparison.left, comparison.right)
        )
        facts.insert(0, f"{left} {comparison.sign} {right}")
    detail = " · ".join(filter(None, facts))
    meter = gauge(check.status, check.utilisation, language)
    return CheckLine(check.id, _title(check, language), detail, meter, working)


def _facts(result: MemberResult, language: Language) -> list[str]:
    found, check = result.found, result.governing_check
    if isinstance(found, Value):
        found = language.amount(found, found.dimension, FOUND_FIGURES)
    facts = (
        found is not None and Message("Found: {value}", value=found),
        result.case is not None and Message("Governing case: {name}", name=result.case),
        result.case is None and check and check.combination and check.combination.label(),
    )
    return [language.text(fact) for fact in facts if fact]

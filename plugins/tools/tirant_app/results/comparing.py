"""One entry under each ruleset that covers it."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tirant import MemberResult, Report
from tirant.plugin import Message
from tirant.reporting import Language
from tirant_app.jobs.editions import Entry, Table
from tirant_app.results.rows import INVALID
from tirant_app.results.runs import Runner
from tirant_app.results.wording import Gauge, deciding, gauge, reservations


class Compared(NamedTuple):
    """One ruleset. `differences` are the values that it read, and the one in use does not share."""

    name: str
    title: str
    in_use: bool
    gauge: Gauge
    governing: str
    differences: Sequence[str] = ()
    scope: str = ""


def compared(
    runner: Runner, head: Table, entry: Entry, names: Sequence[str], language: Language
) -> Iterator[Compared]:
    """The ruleset in use comes first, then its like. A truss is judged by its worst bar."""
    report = runner.alone(head, entry).report
    current = None if report is None else report.worst(1)[0]
    if report is not None and current is not None:
        yield _line(current.ruleset, report, current, language)
    code = "" if current is None else current.ruleset.partition("-")[0]
    for name in sorted(names, key=lambda name: name.partition("-")[0] != code):
        if current is not None and name == current.ruleset:
            continue
        outcome = runner.alone(head, entry, name)
        if outcome.report is None:
            why = language.text(outcome.problems[0].cause)
            yield Compared(name, "", False, gauge(INVALID, None, language), why)
        else:
            yield _line(name, outcome.report, current, language)


def _line(name: str, report: Report, current: MemberResult | None, language: Language) -> Compared:
    result = report.worst(1)[0]
    language = language.displaying(result.rules.display)
    text, usual = language.text, {}
    if current is not None:
        # A value that is chosen from a table is known only where it was read.
        usual = {**current.rules.settings, **{each.name: each for each in current.detail.settings}}
    differences = [
        f"{setting.name} = {text(setting.printed)}"
        for setting in result.detail.settings
        if setting.name in usual and setting.value != usual[setting.name].value
    ]
    made = Message("Checks made: {count}", count=len({c.id for r in report for c in r.checks}))
    reasons = () if result.ok or result.failed else result.detail.reasons
    return Compared(
        name,
        text(result.rules.title),
        result is current,
        gauge(result.status, result.utilisation, language),
        text(reasons[0]) if reasons else deciding(result, language),
        differences,
        " · ".join(filter(None, (text(made), reservations(report, language)))),
    )

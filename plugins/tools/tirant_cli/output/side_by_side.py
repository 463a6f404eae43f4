"""What `tirant compare` prints, as text and as JSON."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

import click

from tirant import MemberResult
from tirant.plugin import Message, some_of
from tirant.reporting import Language, Setting, notices, worst
from tirant_cli.differences import Row, SideBySide
from tirant_cli.output.summary import found_text, member_remarks, totals
from tirant_cli.output.terminal import Styled, bold, paragraph, plain, table, verdict

_MOST_WITH_VALUES = 10
_MOST_UNSHARED = 8


def comparison_lines(comparison: SideBySide, language: Language) -> Iterator[str]:
    """Members by ruleset, the reasons for each difference, the parameters, then the verdicts."""
    first = next(iter(comparison.reports.values()))
    # Values are compared across a row, so all take the units of the first ruleset.
    title, language = first.heading.get("title"), language.displaying(first.display)
    blocks: tuple[list[str], ...] = (
        [bold(title)] if title else [],
        list(_members(comparison, language)),
        _headed(Message("Why the results differ"), _reasons(comparison.rows, language), language),
        _headed(Message("Values that differ"), _values(comparison, language), language),
        _headed(Message("Parameters that differ"), _parameters(comparison, language), language),
        list(_remarks(comparison, language)),
    )
    for block in filter(None, blocks):
        yield from (*block, "")
    width = max(map(len, comparison.reports))
    for label in comparison.reports:
        statuses = comparison.statuses(label)
        yield f"{plain(label):{width}}  {totals(Counter(statuses), worst(statuses), language)}"


def comparison_dict(comparison: SideBySide) -> dict[str, Any]:
    """The same, with each result as `tirant check --json` gives it."""
    reports = {label: report.to_dict() for label, report in comparison.reports.items()}
    members = {label: {m["id"]: m for m in report["members"]} for label, report in reports.items()}
    return {
        "schema": next(iter(reports.values()))["schema"],
        "status": comparison.status.value,
        "rulesets": [
            {
                "name": label,
                "status": worst(comparison.statuses(label)).value,
                **{key: report[key] for key in ("warnings", "exclusions", "input_hash")},
            }
            for label, report in reports.items()
        ],
        "members": [_row_dict(row, members) for row in comparison.rows],
        "parameters": [
            {"name": name, "values": {label: _setting_dict(s) for label, s in settings.items()}}
            for name, settings in comparison.parameters().items()
        ],
        "versions": next(iter(reports.values()))["versions"],
    }


def _headed(title: Message, lines: Iterator[str], language: Language) -> list[str]:
    body = list(lines)
    return [bold(language.text(title)), *body] if body else []


def _members(comparison: SideBySide, language: Language) -> Iterator[str]:
    optional: dict[Message, Callable[[MemberResult], str | None]] = {
        Message("Governing"): lambda result: result.governing,
        Message("Case"): lambda result: result.case,
        Message("Found"): lambda result: found_text(result, language),
    }
    results = [result for label in comparison.reports for result in comparison.covered(label)]
    shown = {title: read for title, read in optional.items() if any(map(read, results))}
    header = [language.text(Message("Member")), *comparison.reports, *map(language.text, shown)]
    rows = [
        [
            row.id,
            *(_cell(result, language) for result in row.results.values()),
            *(_across(row, read) for read in shown.values()),
        ]
        for row in comparison.rows
    ]
    return table(header, rows)


def _cell(result: MemberResult | None, language: Language) -> str:
    if result is None:
        return Styled(click.style(language.text(Message("NOT COVERED")), fg="yellow", bold=True))
    ratio = "" if result.utilisation is None else f" {language.utilisation(result.utilisation)}"
    return Styled(verdict(result.status, language) + ratio)


def _across(row: Row, read: Callable[[MemberResult], str | None]) -> str:
    """One text if the rulesets agree, else one for each."""
    texts = [None if result is None else read(result) or "-" for result in row.results.values()]
    distinct = set(filter(None, texts))
    if len(distinct) > 1:
        return " | ".join(text or "-" for text in texts)
    return next(iter(distinct), "-")


def _reasons(rows: Sequence[Row], language: Language) -> Iterator[str]:
    concerned: dict[tuple[str, str, str], list[str]] = {}
    for row in rows:
        for ruleset, reference, causes in row.differences:
            why = language.text(Message("; ")).join(language.text(cause.text) for cause in causes)
            why = why or language.text(Message("the rules differ; see tirant explain"))
            concerned.setdefault((reference, ruleset, why), []).append(row.id)
    for (reference, ruleset, why), ids in concerned.items():
        line = Message(
            "{ids}, from {reference} to {ruleset}: {why}.",
            ids=some_of(ids),
            reference=reference,
            ruleset=ruleset,
            why=why,
        )
        yield paragraph(language.text(line), "- ")


def _values(comparison: SideBySide, language: Language) -> Iterator[str]:
    rows = [
        [row.id, symbol, *("-" if v is None else language.amount(v, v.dimension) for v in values)]
        for row in comparison.rows
        for symbol, values in row.differing_values().items()
    ]
    if rows and len(comparison.rows) <= _MOST_WITH_VALUES:
        header = [*map(language.text, (Message("Member"), Message("Value"))), *comparison.reports]
        yield from table(header, rows, right=range(2, len(header)))


def _parameters(comparison: SideBySide, language: Language) -> Iterator[str]:
    rows = []
    # Two different codes share few parameters, and a table of dashes would hide those.
    unshared: dict[str, list[Message]] = {}
    for name, settings in comparison.parameters().items():
        having = [label for label, setting in settings.items() if setting]
        if len(having) > 1:
            rows.append([name, *(_setting_text(s, language) for s in settings.values())])
        else:
            value = _setting_text(settings[having[0]], language)
            stated = Message("{name} = {value}", name=name, value=value)
            unshared.setdefault(having[0], []).append(stated)
    if rows:
        yield from table([language.text(Message("Name")), *comparison.reports], rows)
    for label, values in unshared.items():
        only = Message("Only in {ruleset}: {values}.", ruleset=label, values=values)
        if len(values) > _MOST_UNSHARED:
            only = Message(
                "{count} are only in {ruleset}: see tirant rulesets {ruleset}.",
                count=len(values),
                ruleset=label,
            )
        yield paragraph(language.text(only), "- ")


def _setting_text(setting: Setting | None, language: Language) -> str:
    if setting is None:
        return "-"
    doubted = Message("{source} (unconfirmed)", source=setting.printed)
    return language.text(doubted if setting.unconfirmed else setting.printed)


def _remarks(comparison: SideBySide, language: Language) -> Iterator[str]:
    """Each remark once, with the rulesets that it concerns unless it concerns them all."""
    concerned: dict[str, list[str]] = {}
    for label in comparison.reports:
        for remark in _remarks_under(label, comparison, language):
            own = language.displaying(comparison.reports[label].display)
            concerned.setdefault(own.text(remark), []).append(label)
    for text, labels in concerned.items():
        some = Message("Under {rulesets}: {cause}", rulesets=labels, cause=text)
        is_common = len(labels) == len(comparison.reports)
        yield paragraph(text if is_common else language.text(some), "- ")


def _remarks_under(label: str, comparison: SideBySide, language: Language) -> Iterator[Message]:
    concerned: dict[str, list[str]] = {}
    language = language.displaying(comparison.reports[label].display)
    for row in comparison.rows:
        result = row.results[label]
        uncovered = Message("The kind {kind} is not covered: nothing was verified.", kind=row.kind)
        for remark in [uncovered] if result is None else member_remarks(result):
            concerned.setdefault(language.text(remark), []).append(row.id)
    for text, ids in concerned.items():
        yield Message("{ids}: {text}", ids=some_of(ids), text=text)
    yield from comparison.reports[label].warnings
    yield from notices(comparison.covered(label))


def _row_dict(row: Row, members: Mapping[str, Mapping[str, Any]]) -> dict[str, Any]:
    return {
        "id": row.id,
        "kind": row.kind,
        "results": {
            label: None if result is None else members[label][row.id]
            for label, result in row.results.items()
        },
        "differences": [
            {
                "ruleset": ruleset,
                "reference": reference,
                "causes": [{"sort": c.sort, "name": c.name, "text": str(c.text)} for c in causes],
            }
            for ruleset, reference, causes in row.differences
        ],
    }


def _setting_dict(setting: Setting | None) -> dict[str, Any] | None:
    if setting is None:
        return None
    return {
        "value": setting.value if isinstance(setting.value, int | float) else str(setting.printed),
        "unit": setting.dimension.unit,
        "source": setting.source,
        "set_by": setting.set_by,
        "unconfirmed": setting.unconfirmed,
    }

"""What `tirant check` prints: one line a member, then what the lines do not say."""

from collections import Counter
from collections.abc import Iterator, Sequence

from tirant._engine.edges import FIGURES
from tirant._engine.results import CheckResult, MemberResult, Report, Status, notices
from tirant._engine.working import digits_to_tell_apart
from tirant._output.terminal import Styled, bold, paragraph, table, verdict
from tirant._text.dimensions import Value
from tirant._text.messages import Language, Message

_MOST_IDS = 8


def summary(report: Report, language: Language) -> Iterator[str]:
    """The lines to print for one job."""
    if title := report.heading.get("title"):
        yield bold(title)
        yield ""
    yield from member_table(report.members, language)
    remarks = list(remarks_on(report.members, language))
    remarks += (paragraph(language.text(m), "- ") for m in (*report.warnings, *notices(report)))
    if remarks:
        yield ""
        yield from remarks
    yield ""
    yield totals(Counter(result.status for result in report), report.status, language)


def member_table(results: Sequence[MemberResult], language: Language) -> Iterator[str]:
    """Verdict, utilisation, governing check, demand and resistance of each member."""
    header = [
        *(Message("Member"), Message("Ruleset"), Message("Verdict"), Message("Utilisation")),
        *(Message("Governing"), Message("Demand"), Message("Resistance"), Message("Combination")),
    ]
    rows = [_row(result, language) for result in results]
    if any(result.found is not None for result in results):
        header.append(Message("Found"))
        rows = [[*row, found_text(r, language)] for row, r in zip(rows, results, strict=True)]
    return table([language.text(title) for title in header], rows, right=(3, 5, 6))


def found_text(result: MemberResult, language: Language) -> str:
    """What `find` chose."""
    found = result.found
    return (
        language.amount(found, found.dimension, FIGURES)
        if isinstance(found, Value)
        else found or ""
    )


def totals(counts: Counter[Status], status: Status, language: Language) -> str:
    """The closing line."""
    tally = Message(
        "{passed} pass, {failed} fail, {incomplete} incomplete",
        passed=counts[Status.PASS],
        failed=counts[Status.FAIL],
        incomplete=counts[Status.INCOMPLETE],
    )
    return Styled(f"{verdict(status, language)}: {language.text(tally)}")


def member_remarks(result: MemberResult) -> Iterator[Message]:
    """What a member's line leaves out: other failures, gaps and warnings."""
    for check in result.checks:
        if check.status is Status.FAIL and check.id != result.governing:
            yield Message("Fails {id}.", id=check.id)
    for reason in result.detail.reasons:
        yield Message(reason) if isinstance(reason, str) else reason
    if result.not_checked:
        skipped = [
            Message("{id} (needs {fields})", id=item.id, fields=item.needs)
            for item in result.not_checked
        ]
        yield Message("Not checked: {checks}.", checks=skipped)
    for warning in result.detail.warnings:
        text = Message(warning) if isinstance(warning, str) else warning
        yield Message("Warning: {text}", text=text)


def remarks_on(results: Sequence[MemberResult], language: Language) -> Iterator[str]:
    """Each remark once, after the members that it concerns."""
    concerned: dict[str, list[str]] = {}
    for result in results:
        for remark in member_remarks(result):
            concerned.setdefault(language.text(remark), []).append(result.id)
    for text, ids in concerned.items():
        names: Message | list[str] = ids
        if len(ids) > _MOST_IDS:
            names = Message(
                "{ids} and {count} more", ids=ids[:_MOST_IDS], count=len(ids) - _MOST_IDS
            )
        yield paragraph(language.text(Message("{ids}: {text}", ids=names, text=text)), "- ")


def _row(result: MemberResult, language: Language) -> list[str]:
    governing = next((check for check in result.checks if check.id == result.governing), None)
    return [
        result.id,
        result.ruleset,
        verdict(result.status, language),
        "-" if result.utilisation is None else language.utilisation(result.utilisation),
        result.governing or "-",
        *_sides(governing, language),
        language.text(governing.combination.label()) if governing and governing.combination else "",
    ]


def _sides(check: CheckResult | None, language: Language) -> list[str]:
    if check is None or check.comparison is None:
        return ["-", "-"]
    digits = digits_to_tell_apart(check.comparison)
    sides = (check.comparison.left, check.comparison.right)
    return [language.amount(side, side.dimension, digits) for side in sides]

"""What `tirant check` prints: one line a member, then what the lines do not say."""

from collections import Counter
from collections.abc import Iterator, Sequence

from tirant import MemberResult, Report, Status
from tirant.plugin import Message, some_of
from tirant.reporting import FOUND_FIGURES, Headline, Language, Value, digits_to_tell_apart, notices
from tirant_cli.output.terminal import Styled, bold, paragraph, table, verdict

_MOST_LINES = 200
_WORST_SHOWN = 20
_MOST_REMARKS = 40


def summary(report: Report, language: Language) -> Iterator[str]:
    """The lines to print for one job. A long run shows its worst members only."""
    language = language.displaying(report.display)
    if title := report.heading.get("title"):
        yield bold(title)
        yield ""
    if len(report) <= _MOST_LINES:
        shown = list(map(Headline.of, report))
        samples = [(line.sample, 1) for line in shown]
    else:
        shown, samples = report.headlines(_WORST_SHOWN), report.samples()
        cut = Message(
            "The worst {count} of {total} members; --output writes them all.",
            count=len(shown),
            total=len(report),
        )
        yield from (language.text(cut), "")
    yield from member_table(shown, language)
    of_structures = (line for structure in report.structures for line in structure.summary())
    general = (*of_structures, *report.warnings, *notices(sample for sample, _ in samples))
    remarks = [
        *remarks_on(samples, language),
        *(paragraph(language.text(m), "- ") for m in general),
    ]
    if remarks:
        yield from ("", *remarks)
    yield from ("", totals(report.counts(), report.status, language))


def member_table(lines: Sequence[Headline], language: Language) -> Iterator[str]:
    """Verdict, utilisation, governing check, demand and resistance of each member."""
    header = [
        *(Message("Member"), Message("Ruleset"), Message("Verdict"), Message("Utilisation")),
        *(Message("Governing"), Message("Demand"), Message("Resistance"), Message("Combination")),
    ]
    rows = [_row(line, language) for line in lines]
    extras = {
        Message("Case"): [line.case or "" for line in lines],
        Message("Found"): [found_text(line.sample, language) for line in lines],
        Message("Scope"): [_scope(line.sample, language) for line in lines],
    }
    for title, cells in extras.items():
        if any(cells):
            header.append(title)
            rows = [[*row, cell] for row, cell in zip(rows, cells, strict=True)]
    return table([language.text(title) for title in header], rows, right=(3, 5, 6))


def found_text(result: MemberResult, language: Language) -> str:
    """What `find` chose."""
    found, language = result.found, language.displaying(result.rules.display)
    return (
        language.amount(found, found.dimension, FOUND_FIGURES)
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
    return Styled(
        language.text(Message("{title}: {value}", title=verdict(status, language), value=tally))
    )


def member_remarks(result: MemberResult) -> Iterator[Message]:
    """What a member's line leaves out: other failures, gaps and warnings."""
    return (remark for group in _remarks_by_weight(result) for remark in group)


def _remarks_by_weight(result: MemberResult) -> tuple[list[Message], ...]:
    """Why it does not pass; what could overturn a pass; what was left out; the rest."""
    detail = result.detail
    failures = [Message("Fails {id}.", id=id) for id in result.failed if id != result.governing]
    skipped = [
        Message("{id} (needs {fields})", id=item.id, fields=item.needs)
        for item in result.not_checked
    ]
    left_out = [Message("Not checked: {checks}.", checks=skipped)] if skipped else []
    beyond = (each.text for each in detail.out_of_scope if each.label)
    left_out += (_worded(text) for text in beyond if text not in detail.warnings)
    decisive: list[Message] = []
    others: list[Message] = []
    for warning in detail.warnings:
        group = decisive if warning in detail.decisive else others
        group.append(Message("Warning: {text}", text=_worded(warning)))
    return [*failures, *map(_worded, detail.reasons)], decisive, left_out, others


def _worded(text: Message | str) -> Message:
    return Message(text) if isinstance(text, str) else text


def remarks_on(samples: Sequence[tuple[MemberResult, int]], language: Language) -> Iterator[str]:
    """Each remark once, after the members that it concerns; the weightiest first."""
    ids: dict[str, list[str]] = {}
    counts: Counter[str] = Counter()
    weights: dict[str, int] = {}
    for sample, count in samples:
        for weight, group in enumerate(_remarks_by_weight(sample)):
            for text in map(language.displaying(sample.rules.display).text, group):
                ids.setdefault(text, []).append(sample.id)
                counts[text] += count
                weights.setdefault(text, weight)
    is_long = sum(count for _, count in samples) > _MOST_LINES
    shown = [text for text, _ in counts.most_common(_MOST_REMARKS)] if is_long else list(ids)
    for text in sorted(shown, key=weights.__getitem__):
        names = some_of(ids[text], counts[text])
        yield paragraph(language.text(Message("{ids}: {text}", ids=names, text=text)), "- ")
    if len(ids) > len(shown):
        more = Message(
            "{count} more remarks; --output writes them all.", count=len(ids) - len(shown)
        )
        yield paragraph(language.text(more), "- ")


def _row(line: Headline, language: Language) -> list[str]:
    result, governing = line.sample, line.sample.governing_check
    return [
        line.id,
        result.ruleset,
        verdict(result.status, language),
        "-" if line.utilisation is None else language.utilisation(line.utilisation),
        result.governing or "-",
        *_sides(line, language.displaying(result.rules.display)),
        language.text(governing.combination.label()) if governing and governing.combination else "",
    ]


def _scope(result: MemberResult, language: Language) -> str:
    return language.text(Message("; ")).join(map(language.text, result.scope()))


def _sides(line: Headline, language: Language) -> list[str]:
    if line.comparison is None:
        N = line.sample.force
        return ["-" if N is None else language.amount(N, N.dimension), "-"]
    digits = digits_to_tell_apart(line.comparison, language)
    sides = (line.comparison.left, line.comparison.right)
    return [language.amount(side, side.dimension, digits) for side in sides]

"""The first page: the verdicts, failures first, and all that they leave out."""

from collections.abc import Callable, Container, Iterable, Iterator, Mapping, Sequence
from functools import cache

from tirant import MemberResult, Report, Status
from tirant.plugin import Message, some_of
from tirant.reporting import Language, notices
from tirant_notes.content.member import check_title, particulars, title_of
from tirant_notes.content.verdicts import NOTHING, combination, gauge, sides, verdict
from tirant_notes.document import (
    Aside,
    Block,
    Bullets,
    Cell,
    Column,
    Heading,
    Inline,
    Link,
    Paragraph,
    Row,
    Strong,
    Table,
)

_ORDER = (Status.FAIL, Status.INCOMPLETE, Status.PASS)


def summary(
    report: Report,
    shown: Sequence[MemberResult],
    chosen_as: Sequence[Message],
    anchors: Mapping[str, str],
    language: Language,
) -> Iterator[Block]:
    """The verdict on the whole job, and one row for each member that is shown."""
    text = language.text
    counts = report.counts()
    tally = Message(
        "{passed} pass, {failed} fail, {incomplete} incomplete",
        passed=counts[Status.PASS],
        failed=counts[Status.FAIL],
        incomplete=counts[Status.INCOMPLETE],
    )
    yield Heading(1, text(Message("Summary")))
    yield Paragraph([verdict(report.status, language), f"\u2002{text(tally)}"], report.status)
    if len(shown) < len(report):
        yield from _partial(report, anchors, chosen_as, language)
    columns = [
        Column(14, text(Message("Member"))),
        Column(27, text(Message("Governing"))),
        Column(13, text(Message("Demand")), right=True),
        Column(14, text(Message("Resistance")), right=True),
        Column(16, text(Message("Utilisation"))),
        Column(16, text(Message("Verdict"))),
    ]
    ordered = sorted(shown, key=lambda result: _ORDER.index(result.status))
    if ordered:
        yield Table(columns, [_row(result, anchors[result.id], language) for result in ordered])


def reservations(report: Report, language: Language) -> Iterator[Block]:
    """What was not verified, what was assumed, and what no check covers, in the whole job."""
    text = language.text
    samples = [sample for sample, _ in report.samples()]
    general = [[text(remark)] for remark in (*report.warnings, *notices(samples))]
    decisive = _grouped(report, lambda r: r.detail.decisive, language)
    warned = _grouped(report, _other_warnings, language)
    groups = {
        Message("Failed or incomplete"): _grouped(report, lambda r: r.detail.reasons, language),
        Message("Not checked"): _grouped(report, lambda r: _skipped(r, language), language),
        Message("Warnings and assumptions"): [*decisive, *general, *warned],
        Message("Out of scope"): _grouped(report, _out_of_scope, language),
    }
    if any(groups.values()):
        yield Heading(1, text(Message("Limits of this note")))
    for title, items in groups.items():
        if items:
            yield Heading(2, text(title))
            yield Bullets(items)


def _partial(
    report: Report, shown: Container[str], chosen_as: Sequence[Message], language: Language
) -> Iterator[Block]:
    """Says that members are left out, and names those of them that do not pass."""
    left_out: dict[Status, list[str]] = {status: [] for status in _ORDER}
    for id, *_, sample in report.outlines():
        if id not in shown:
            left_out[sample.status].append(id)
    count = len(report) - sum(map(len, left_out.values()))
    share = Message(
        "This note shows {count} of the {total} members", count=count, total=len(report)
    )
    how = language.text(Message("; ")).join(map(language.text, chosen_as))
    stated = (
        Message("{share}: {how}.", share=share, how=how)
        if how
        else Message("{share}.", share=share)
    )
    whole = Message("The verdict above and the limits below are those of the whole job.")
    yield Paragraph([Strong(language.text(stated)), f" {language.text(whole)}"])
    for status in (Status.FAIL, Status.INCOMPLETE):
        if ids := left_out[status]:
            named = Message("Not shown: {ids}.", ids=some_of(ids))
            yield Paragraph([verdict(status, language), f"\u2002{language.text(named)}"], status)


def _row(result: MemberResult, anchor: str, language: Language) -> Row:
    check, language = result.governing_check, language.displaying(result.rules.display)
    governs: list[Inline] = [check_title(check, language) if check else NOTHING]
    asides = [*particulars(result, language), combination(check, language)]
    if any(id != result.governing for id in result.failed):
        titles = (title_of(id, result, language) for id in result.failed)
        failed = language.text(Message("; ")).join(titles)
        asides.append(language.text(Message("Fails: {checks}.", checks=failed)))
    if result.not_checked:
        count = len(result.not_checked)
        asides.append(language.text(Message("Checks not made: {count}", count=count)))
    asides += (language.text(each.text) for each in result.detail.out_of_scope if each.label)
    cells: list[Cell] = [
        [Link(result.id, anchor)],
        [*governs, *(Aside(aside) for aside in asides if aside)],
        *sides(check, language),
        gauge(result.utilisation, result.status, language),
        [verdict(result.status, language)],
    ]
    return Row(cells, None if result.ok else result.status)


def _other_warnings(result: MemberResult) -> Iterator[Message | str]:
    return (each for each in result.detail.warnings if each not in result.detail.decisive)


def _out_of_scope(result: MemberResult) -> list[Message | str]:
    return [*(each.text for each in result.detail.out_of_scope), *result.exclusions]


def _skipped(result: MemberResult, language: Language) -> Iterator[Message]:
    for item in result.not_checked:
        title = title_of(item.id, result, language)
        yield Message("{id} (needs {fields})", id=title, fields=item.needs)


def _grouped(
    report: Report, remarks: Callable[[MemberResult], Iterable[Message | str]], language: Language
) -> list[Cell]:
    """Each remark once, followed by the members that it concerns unless that is all of them."""
    concerned: dict[str, dict[str, None]] = {}

    @cache
    def texts(sample: MemberResult) -> list[str]:
        return list(map(language.displaying(sample.rules.display).text, remarks(sample)))

    for id, *_, sample in report.outlines():
        for text in texts(sample):
            concerned.setdefault(text, {})[id] = None
    return [
        [text]
        if len(ids) == len(report)
        else [Strong(language.text(some_of([*ids]))), f" – {text}"]
        for text, ids in concerned.items()
    ]

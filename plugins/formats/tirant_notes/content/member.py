"""The chapter of one member: its data, its checks at a glance, the working and the verdict."""

from collections.abc import Iterable, Iterator

from tirant import CheckResult, Engine, MemberResult, Status
from tirant.plugin import Message
from tirant.reporting import FOUND_FIGURES, SUBSTITUTION_UNITS, Language, Value, notices
from tirant_notes.content.data import data_table
from tirant_notes.content.figures import figures
from tirant_notes.content.verdicts import NOTHING, combination, outcome, verdict
from tirant_notes.content.working import working
from tirant_notes.document import (
    Aside,
    Block,
    Bullets,
    Cell,
    Column,
    Heading,
    Paragraph,
    Row,
    Strong,
    Table,
    held,
)

_CLOSING_LINES = 4
_CONCLUSIONS = {
    Status.PASS: Message("Every check that was made is satisfied."),
    Status.FAIL: Message("The member is not adequate."),
    Status.INCOMPLETE: Message("The member is not verified: something that could govern is open."),
}


def chapter(
    result: MemberResult, anchor: str, language: Language, engine: Engine
) -> Iterator[Block]:
    """All that the note says of one member."""
    general, language = language, language.displaying(result.rules.display)
    text = language.text
    title = text(Message("Member {id}", id=result.id))
    yield Heading(1, title, verdict=verdict(result.status, language), anchor=anchor)
    if result.member.note:
        yield Paragraph([result.member.note])
    kind = text(engine.kinds[result.kind].title) if result.kind in engine.kinds else result.kind
    basis = Message(
        "{kind}. Ruleset {name}: {title}.",
        kind=kind,
        name=result.ruleset,
        title=text(result.rules.title),
    )
    yield Paragraph([Aside(text(basis))])
    if language is not general:
        yield Paragraph([Aside(text(SUBSTITUTION_UNITS))])
    yield from (Paragraph([Strong(fact)]) for fact in particulars(result, language))
    yield from figures(result, language, engine)
    if (data := data_table(result.member, language)).rows:
        yield Heading(2, text(Message("Data")))
        yield data
    worked = list(working(result.detail.working, language, result.checks))
    # The verdict stays whole, and takes the end of the working with it to a new page.
    yield from worked[:-1]
    yield from (held(last, _CLOSING_LINES) for last in worked[-1:] if isinstance(last, Table))
    yield Heading(2, text(Message("Verdict on {id}", id=result.id)))
    if result.checks or result.not_checked:
        yield held(_checks_table(result, language))
    yield conclusion(result, language)
    remarks = [*result.detail.reasons, *remarks_on(result.detail.warnings), *notices([result])]
    if remarks:
        yield Bullets([[text(remark)] for remark in remarks])


def particulars(result: MemberResult, language: Language) -> Iterator[str]:
    """What `find` chose, and the load case that governs, where there is either."""
    found = result.found
    if found is not None:
        if isinstance(found, Value):
            found = language.amount(found, found.dimension, FOUND_FIGURES)
        yield language.text(Message("Found: {value}", value=found))
    if result.case is not None:
        yield language.text(Message("Governing case: {name}", name=result.case))


def check_title(check: CheckResult, language: Language) -> str:
    """The title of a check, and the part of the member that it concerns, if any."""
    title, part = language.text(check.title), check.id.partition(".")[2]
    return f"{title} ({part})" if part else title


def title_of(id: str, result: MemberResult, language: Language) -> str:
    """The title of the check called `id`, made or not; the id itself if no check has it."""
    checks = result.rules.checks_for(type(result.member))
    return next((language.text(check.title) for check in checks if check.id == id), id)


def remarks_on(warnings: Iterable[Message | str]) -> Iterator[Message]:
    """What the engineer should know, though it changes no verdict."""
    for warning in warnings:
        yield Message(
            "Warning: {text}", text=Message(warning) if isinstance(warning, str) else warning
        )


def _checks_table(result: MemberResult, language: Language) -> Table:
    text = language.text
    columns = [
        Column(41, text(Message("Check"))),
        Column(13, text(Message("Demand")), right=True),
        Column(14, text(Message("Resistance")), right=True),
        Column(16, text(Message("Utilisation"))),
        Column(16, text(Message("Verdict"))),
    ]
    rows = []
    for check in result.checks:
        cited = " · ".join(filter(None, (check.id, text(check.clause))))
        asides = map(Aside, filter(None, (cited, combination(check, language))))
        cells: list[Cell] = [
            [check_title(check, language), *asides],
            *outcome(check, language),
        ]
        rows.append(Row(cells, None if check.status is Status.PASS else check.status))
    for skipped in result.not_checked:
        needs = text(Message("needs {fields}", fields=skipped.needs))
        named: Cell = [title_of(skipped.id, result, language), Aside(f"{skipped.id} · {needs}")]
        unchecked = Strong(text(Message("Not checked")))
        rows.append(Row([named, [NOTHING], [NOTHING], [NOTHING], [unchecked]]))
    return Table(columns, rows)


def conclusion(result: MemberResult, language: Language) -> Paragraph:
    """The verdict in a sentence, with what it leaves out."""
    sentences = [_CONCLUSIONS[result.status]]
    semicolon = language.text(Message("; "))
    if failed := [check_title(c, language) for c in result.checks if c.status is Status.FAIL]:
        sentences.append(Message("Fails: {checks}.", checks=semicolon.join(failed)))
    check = result.governing_check
    if check and result.utilisation is not None:
        ratio, title = language.utilisation(result.utilisation), check_title(check, language)
        sentences.append(
            Message("Highest utilisation found: {ratio} ({check}).", ratio=ratio, check=title)
        )
    if result.not_checked:
        skipped = semicolon.join(title_of(item.id, result, language) for item in result.not_checked)
        sentences.append(Message("Not checked: {checks}.", checks=skipped))
    left_out = (each.text for each in result.detail.out_of_scope if each.label)
    said = " ".join(map(language.text, (*sentences, *left_out)))
    return Paragraph([verdict(result.status, language), f"\u2002{said}"], result.status)

"""Half a page on one member: its data, its checks, and the working of the one that governs."""

from collections.abc import Iterator

from tirant import CheckResult, MemberResult, Status
from tirant.plugin import Message
from tirant.reporting import SUBSTITUTION_UNITS, Given, Language, Line, Section, Step
from tirant_notes.content.data import data_line
from tirant_notes.content.member import check_title, conclusion, particulars, remarks_on
from tirant_notes.content.verdicts import outcome, verdict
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

_LINES_HELD = 4


def brief_chapter(result: MemberResult, anchor: str, language: Language) -> Iterator[Block]:
    """What a brief note says of one member. Only a long working runs over two pages."""
    general, language = language, language.displaying(result.rules.display)
    text = language.text
    title, badge = text(Message("Member {id}", id=result.id)), verdict(result.status, language)
    yield Heading(1, title, result.ruleset, badge, anchor, runs_on=True)
    opening: list[Cell] = [
        [result.member.note] * bool(result.member.note),
        data_line(result.member, language),
        *([Strong(fact)] for fact in particulars(result, language)),
        [Aside(text(SUBSTITUTION_UNITS))] * (language is not general),
    ]
    yield from (Paragraph(line, keeps=True) for line in opening if line)
    if result.checks:
        yield held(_checks_table(result, language))
    for block in working(_deciding(result), language, result.checks):
        yield (
            held(block, None if len(block.rows) <= _LINES_HELD else 1)
            if isinstance(block, Table)
            else block
        )
    # The other warnings, which many members share, are under the limits of the note.
    remarks = [*result.detail.reasons, *remarks_on(result.detail.decisive)]
    yield conclusion(result, language)._replace(keeps=bool(remarks))
    if remarks:
        yield Bullets([[text(remark)] for remark in remarks])


def _checks_table(result: MemberResult, language: Language) -> Table:
    text = language.text
    columns = [
        Column(31, text(Message("Check"))),
        Column(20, text(Message("Clause"))),
        Column(10, text(Message("Demand")), right=True),
        Column(10, text(Message("Resistance")), right=True),
        Column(14, text(Message("Utilisation"))),
        Column(15, text(Message("Verdict"))),
    ]
    rows = []
    for check in result.checks:
        title = check_title(check, language)
        cells: list[Cell] = [
            [Strong(title) if check.id == result.governing else title],
            [text(check.clause)],
            *outcome(check, language),
        ]
        rows.append(Row(cells, None if check.status is Status.PASS else check.status))
    return Table(columns, rows)


def _deciding(result: MemberResult) -> Iterator[Section]:
    """The working of the governing check; first, that of a failure that has no utilisation."""
    governing = result.governing_check
    checks = [governing] if governing else []
    if not governing or governing.status is not Status.FAIL:
        checks[:0] = [check for check in result.checks if check.status is Status.FAIL][:1]
    sections = result.detail.working
    for id, check in {check.id.partition(".")[0]: check for check in checks}.items():
        own = [section for section in sections if section.check == id]
        for position, section in enumerate(own):
            borrowed = [] if position else _sides_from_elsewhere(check, sections, id)
            yield section._replace(lines=[*borrowed, *section.lines])


def _sides_from_elsewhere(check: CheckResult, sections: tuple[Section, ...], id: str) -> list[Line]:
    """The lines that give its demand and its resistance, where several checks share them."""
    if check.comparison is None:
        return []
    both = (check.comparison.left, check.comparison.right)
    lines = (line for section in sections if section.check != id for line in section.lines)
    return [
        line
        for line in lines
        if isinstance(line, Step | Given) and any(line.value is side for side in both)
    ]

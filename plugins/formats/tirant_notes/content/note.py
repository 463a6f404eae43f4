"""The order of a note."""

import re
from collections.abc import Iterator, Sequence

from tirant import Engine, MemberResult, Report
from tirant.plugin import Message
from tirant.reporting import SUBSTITUTION_UNITS, Extract, Language
from tirant_notes.content.basis import parameters, provenance
from tirant_notes.content.brief import brief_chapter
from tirant_notes.content.figures import figures
from tirant_notes.content.member import chapter
from tirant_notes.content.summary import reservations, summary
from tirant_notes.content.working import working
from tirant_notes.document import Aside, Block, Column, Heading, Note, Paragraph, Row, Strong, Table

_SHORT_HASH = 12
_BRIEF = Message("Only the working of the governing check is shown; the full note has every step.")


def compose(report: Report, language: Language, engine: Engine, extract: Extract) -> Note:
    """The note on a report, or on a part of it."""
    # A table makes a result each time that one is asked for, so each is asked for once.
    shown = list(report) if extract.ids is None else [report[id] for id in extract.ids]
    share = Message("extract: {count} of {total} members", count=len(shown), total=len(report))
    heading, language = report.heading, language.displaying(report.display)
    label = language.text(
        Message("Brief calculation note") if extract.brief else Message("Calculation note")
    )
    title = heading.get("title", "")
    revision = Message("revision {name}", name=heading["revision"]) if "revision" in heading else ""
    made = Message(
        "Tirant {version}, input {hash}",
        version=report.versions.get("tirant", ""),
        hash=report.input_hash[:_SHORT_HASH],
    )
    footer = (
        heading.get("project"),
        title,
        language.text(revision),
        language.text(share) if len(shown) < len(report) else "",
        language.text(made) if report.inputs else "",
    )
    return Note(
        language,
        label if title else "",
        title or label,
        heading.get("author", ""),
        " · ".join(filter(None, footer)),
        _blocks(report, shown, extract, language, engine),
        dense=extract.brief,
    )


def _blocks(
    report: Report,
    shown: Sequence[MemberResult],
    extract: Extract,
    language: Language,
    engine: Engine,
) -> Iterator[Block]:
    anchors = {result.id: f"member-{number}" for number, result in enumerate(shown, 1)}
    yield _title_block(report, language)
    for remark in re.split(r"\n\s*\n", report.heading.get("note", "")):
        if remark.strip():
            yield Paragraph([remark])
    yield from summary(report, shown, extract.chosen_as, anchors, language)
    conventions = (
        SUBSTITUTION_UNITS,
        Message("Tension is positive. A utilisation passes up to 1."),
        *[_BRIEF] * extract.brief,
    )
    yield Paragraph([Aside(" ".join(map(language.text, conventions)))])
    yield from reservations(report, language)
    for number, structure in enumerate(report.structures, 1):
        title = language.text(Message("Structure {id}", id=structure.id))
        yield Heading(1, title, anchor=f"structure-{number}")
        yield from (Paragraph([language.text(fact)]) for fact in structure.summary())
        yield from figures(structure, language, engine)
        if not extract.brief:
            yield from working(structure.working(), language)
    for result in report.counting(shown, len(shown)):
        anchor = anchors[result.id]
        if extract.brief:
            yield from brief_chapter(result, anchor, language)
        else:
            yield from chapter(result, anchor, language, engine)
    yield from parameters(shown, language)
    if report.inputs:
        yield from provenance(report, language)


def _title_block(report: Report, language: Language) -> Table:
    """What the job leaves out stays blank, to be filled in by hand with the signatures."""
    rulesets = {result.ruleset: language.text(result.rules.title) for result, _ in report.samples()}
    rules = language.text(Message("; ")).join(
        f"{title} ({name})" if title else name for name, title in rulesets.items()
    )
    get = report.heading.get
    lines = [
        ((Message("Project"), get("project", "")), (Message("Date"), get("date", ""))),
        ((Message("Author"), get("author", "")), (Message("Revision"), get("revision", ""))),
        ((Message("Rules"), rules), (Message("Checked by"), "")),
    ]
    rows = [
        Row([cell for title, value in line for cell in ([Strong(language.text(title))], [value])])
        for line in lines
    ]
    return Table([Column(14), Column(48), Column(14), Column(24)], rows)

"""The order of a note."""

import re
from collections.abc import Iterator

from tirant import Engine, Report
from tirant.plugin import Message
from tirant.reporting import SUBSTITUTION_UNITS, Language
from tirant_notes.content.basis import parameters, provenance
from tirant_notes.content.figures import figures
from tirant_notes.content.member import chapter
from tirant_notes.content.summary import reservations, summary
from tirant_notes.content.working import working
from tirant_notes.document import Aside, Block, Column, Heading, Note, Paragraph, Row, Strong, Table

_SHORT_HASH = 12


def compose(report: Report, language: Language, engine: Engine) -> Note:
    """The note on a report."""
    heading, language = report.heading, language.displaying(report.display)
    label = language.text(Message("Calculation note"))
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
        language.text(made) if report.inputs else "",
    )
    return Note(
        language,
        label if title else "",
        title or label,
        heading.get("author", ""),
        " · ".join(filter(None, footer)),
        list(_blocks(report, language, engine)),
    )


def _blocks(report: Report, language: Language, engine: Engine) -> Iterator[Block]:
    anchors = {result.id: f"member-{number}" for number, result in enumerate(report, 1)}
    yield _title_block(report, language)
    for remark in re.split(r"\n\s*\n", report.heading.get("note", "")):
        if remark.strip():
            yield Paragraph([remark])
    yield from summary(report, anchors, language)
    conventions = (
        SUBSTITUTION_UNITS,
        Message("Tension is positive. A utilisation passes up to 1."),
    )
    yield Paragraph([Aside(" ".join(map(language.text, conventions)))])
    yield from reservations(report, language)
    for number, structure in enumerate(report.structures, 1):
        title = language.text(Message("Structure {id}", id=structure.id))
        yield Heading(1, title, anchor=f"structure-{number}")
        yield from (Paragraph([language.text(fact)]) for fact in structure.summary())
        yield from figures(structure, language, engine)
        yield from working(structure.working(), language)
    for result in report:
        yield from chapter(result, anchors[result.id], language, engine)
    yield from parameters(report, language)
    if report.inputs:
        yield from provenance(report, language)


def _title_block(report: Report, language: Language) -> Table:
    """What the job leaves out stays blank, to be filled in by hand with the signatures."""
    rulesets = {result.ruleset: language.text(result.rules.title) for result in report}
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

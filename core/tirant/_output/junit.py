"""JUnit XML: one test a member. An incomplete member is an error, so that CI cannot go green."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from tirant._engine.reports import Report
from tirant._engine.results import MemberResult, Status, notices
from tirant._output.summary import member_remarks
from tirant._text.messages import Language, Message

_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_ELEMENTS = {Status.FAIL: "failure", Status.INCOMPLETE: "error"}


def write_junit(reports: Sequence[tuple[str, Report]], path: Path, language: Language) -> None:
    """Write one suite for each named report."""
    with path.open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0" encoding="utf-8"?>\n<testsuites name="tirant">\n')
        for name, report in reports:
            file.writelines(
                f"{_NOT_XML.sub(' ', line)}\n" for line in _suite(name, report, language)
            )
        file.write("</testsuites>\n")


def _suite(name: str, report: Report, language: Language) -> Iterator[str]:
    counts = report.counts()
    yield (
        f'<testsuite name={quoteattr(name)} tests="{len(report)}" '
        f'failures="{counts[Status.FAIL]}" errors="{counts[Status.INCOMPLETE]}" skipped="0">'
    )
    for result in report:
        yield f"<testcase classname={quoteattr(name)} name={quoteattr(result.id)}>"
        remarks = [language.text(remark) for remark in member_remarks(result)]
        lines = [*_utilisation(result, language), *remarks]
        body = escape("\n".join(lines))
        if element := _ELEMENTS.get(result.status):
            headline = quoteattr(" ".join(lines[:2]))
            yield f'<{element} type="{result.status}" message={headline}>{body}</{element}>'
        else:
            yield f"<system-out>{body}</system-out>"
        yield "</testcase>"
    general = (*report.warnings, *notices(sample for sample, _ in report.samples()))
    text = "\n".join(map(language.text, general))
    yield f"<system-out>{escape(text)}</system-out>\n</testsuite>"


def _utilisation(result: MemberResult, language: Language) -> Iterator[str]:
    if result.utilisation is not None:
        used = Message(
            "Utilisation {ratio} under {ruleset}, governed by {check}.",
            ratio=language.utilisation(result.utilisation),
            ruleset=result.ruleset,
            check=result.governing,
        )
        yield language.text(used)

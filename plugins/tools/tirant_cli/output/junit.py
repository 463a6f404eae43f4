"""JUnit XML: one test a member. An incomplete member is an error, so that CI cannot go green."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from pathlib import Path
from xml.sax.saxutils import escape, quoteattr

from tirant import MemberResult, Report, Status
from tirant.plugin import Message
from tirant.reporting import Language, notices
from tirant_cli.output.summary import found_text, member_remarks

# A private-use character, which keeps the place of each member's own utilisation.
_RATIO = "\ue000"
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
    suite = quoteattr(name)
    yield (
        f'<testsuite name={suite} tests="{len(report)}" '
        f'failures="{counts[Status.FAIL]}" errors="{counts[Status.INCOMPLETE]}" skipped="0">'
    )
    # A long table has few different results, so each is put into words only once.
    outcome = lru_cache(maxsize=2**14)(partial(_outcome, language))
    for id, case, utilisation, sample in report.outlines():
        ratio = "" if utilisation is None else language.utilisation(utilisation)
        body = outcome(sample, case).replace(_RATIO, ratio)
        yield f"<testcase classname={suite} name={quoteattr(id)}>{body}</testcase>"
    general = (*report.warnings, *notices(sample for sample, _ in report.samples()))
    text = "\n".join(map(language.text, general))
    yield f"<system-out>{escape(text)}</system-out>\n</testsuite>"


def _outcome(language: Language, result: MemberResult, case: str | None) -> str:
    language = language.displaying(result.rules.display)
    lines = [language.text(remark) for remark in _remarks(result, case, language)]
    body = escape("\n".join(lines))
    if element := _ELEMENTS.get(result.status):
        headline = quoteattr(" ".join(lines[:2]))
        return f'<{element} type="{result.status}" message={headline}>{body}</{element}>'
    return f"<system-out>{body}</system-out>"


def _remarks(result: MemberResult, case: str | None, language: Language) -> Iterator[Message]:
    if result.utilisation is not None:
        yield Message(
            "Utilisation {ratio} under {ruleset}, governed by {check}.",
            ratio=_RATIO,
            ruleset=result.ruleset,
            check=result.governing,
        )
    yield from member_remarks(result)
    if case is not None:
        yield Message("Case: {case}.", case=case)
    if result.found is not None:
        yield Message("Found: {found}.", found=found_text(result, language))

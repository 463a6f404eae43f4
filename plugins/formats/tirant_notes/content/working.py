"""The working: each step as symbols = values = result, beside its title and its clause."""

from collections.abc import Iterable, Iterator, Sequence

from tirant import CheckResult
from tirant.plugin import Message
from tirant.reporting import (
    Comparison,
    Expression,
    Given,
    Language,
    Line,
    Notation,
    Section,
    Step,
    Value,
    comparison_status,
    digits_for,
    digits_to_tell_apart,
    open_checks,
    result_forms,
    substitution,
    unit_sign,
    worst,
)
from tirant_notes.content.verdicts import gauge, verdict
from tirant_notes.document import Aside, Block, Cell, Column, Heading, Row, Strong, Table
from tirant_notes.equations import EQUALS, Amount, Equation, Name, Sign, Term, Token, Words, lay_out

_COLUMNS = (Column(34), Column(66))


def working(
    sections: Iterable[Section], language: Language, checks: Sequence[CheckResult] = ()
) -> Iterator[Block]:
    """A heading and a table for each section. The heading of a check carries its verdict."""
    unverified = open_checks(checks)
    for section in sections:
        own = [check for check in checks if check.id.partition(".")[0] == section.check]
        badge = verdict(worst(check.status for check in own), language) if own else None
        reasons = [reason for check in own for reason in check.reasons]
        yield Heading(2, language.text(section.title), language.text(section.clause), badge)
        rows = [
            _row(line, language, reasons, unverified=section.check in unverified)
            for line in section.lines
        ]
        # A verdict stays with the line before it, and so never opens a page.
        for position, line in enumerate(section.lines[1:]):
            if isinstance(line, Comparison):
                rows[position] = rows[position]._replace(keeps=True)
        yield Table(_COLUMNS, rows, working=True)


def _row(
    line: Line, language: Language, reasons: Sequence[Message | str], *, unverified: bool
) -> Row:
    if isinstance(line, Step):
        return _step(line, language)
    if isinstance(line, Given):
        stated = lay_out(
            Name(line.value.symbol), [_result(result_forms(line.value, language))], language
        )
        return Row([_cited(line.title, line.source, language), [stated]])
    if isinstance(line, Comparison):
        return _comparison(line, language, unverified=unverified)
    text = language.text(line.text)
    return Row([[Strong(text) if line.text in reasons else text]])


def _cited(title: Message | str, source: Message | str, language: Language) -> Cell:
    text = language.text(title)
    return [text, Aside(language.text(source))] if source else [text]


def _step(step: Step, language: Language) -> Row:
    expression, results, caveat = substitution(step, language)
    digits = digits_for(expression)
    plain = Notation(language)
    # A form that only repeats the symbol, the result or the form before it is left out.
    seen = {plain.symbol(step.value.symbol), results[0][0]}
    parts: list[list[Token]] = []
    for figures in (None, digits):
        if (form := plain.render(expression, figures)) not in seen:
            seen.add(form)
            parts.append([EQUALS, Term(expression, figures)])
    equation = lay_out(Name(step.value.symbol), [*parts, _result(results)], language)
    conditions = {plain.render(condition): condition for condition in expression.conditions()}
    reasons = [_reason(condition, language) for condition in conditions.values()]
    asides = [Aside(language.text(caveat))] if caveat else []
    return Row([[*_cited(step.title, step.clause, language), *asides], [equation, *reasons]])


def _reason(condition: Expression, language: Language) -> Equation:
    since, that_is = language.text(Message("since")), language.text(Message("that is"))
    parts: list[list[Token]] = [
        [Term(condition)],
        [Words(f"\u00a0\u00a0{that_is}\u00a0"), Term(condition, digits_for(condition))],
    ]
    return lay_out(Words(f"{since}\u00a0"), parts, language)


def _result(forms: Iterable[tuple[str, str]]) -> list[Token]:
    return [t for number, unit in forms for t in (EQUALS, Amount(number, unit_sign(unit)))]


def _comparison(comparison: Comparison, language: Language, *, unverified: bool) -> Row:
    digits = digits_to_tell_apart(comparison, language)

    def side(value: Value) -> list[Token]:
        number = language.figure(value, value.dimension, digits)
        amount = Amount(number, unit_sign(language.unit(value.dimension)))
        return [Name(value.symbol), EQUALS, amount] if value.symbol else [amount]

    first, *rest = side(comparison.left)
    equation = lay_out(first, [rest, [Sign(comparison.sign), *side(comparison.right)]], language)
    status = comparison_status(comparison, unverified=unverified)
    ratio = comparison.utilisation
    used = [] if ratio is None else [*gauge(ratio, status, language), "\u2002"]
    return Row([[*used, verdict(status, language)], [equation]], status)

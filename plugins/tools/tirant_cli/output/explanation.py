"""What `tirant explain` prints: the working, so that it can be redone by hand."""

from collections.abc import Container, Iterable, Iterator

from tirant import MemberResult
from tirant.plugin import Message
from tirant.reporting import (
    SUBSTITUTION_UNITS,
    Comparison,
    Given,
    Language,
    Line,
    Notation,
    Section,
    Setting,
    Step,
    comparison_status,
    digits_for,
    digits_to_tell_apart,
    notices,
    open_checks,
    plain_symbol,
    result_forms,
    setting_origin,
    substitution,
    with_unit,
)
from tirant_cli.output.summary import found_text, member_remarks
from tirant_cli.output.terminal import Styled, bold, dim, paragraph, plain, table, verdict

_INDENT = "    "


def explanation(result: MemberResult, language: Language) -> Iterator[str]:
    """The lines to print for one member."""
    language = language.displaying(result.rules.display)
    text = language.text
    heading = Message(
        "Member {id} ({kind}), ruleset {ruleset}: {title}",
        id=result.id,
        kind=result.kind,
        ruleset=result.ruleset,
        title=text(result.rules.title),
    )
    yield bold(text(heading))
    if result.member.note:
        yield paragraph(result.member.note)
    if result.case is not None:
        yield plain(text(Message("Governing case: {case}", case=result.case)))
    if result.found is not None:
        yield plain(text(Message("Found: {value}", value=found_text(result, language))))
    yield dim(text(SUBSTITUTION_UNITS))
    yield from sections(result.detail.working, language, open_checks(result.checks))
    if result.detail.settings:
        yield ""
        yield bold(text(Message("Parameters")))
        yield from (f"  {line}" for line in settings_table(result.detail.settings, language))
    yield ""
    yield from _conclusion(result, language)


def sections(
    working: Iterable[Section], language: Language, unverified: Container[str | None] = ()
) -> Iterator[str]:
    """Each heading and its lines. No comparison of an `unverified` check is shown as a pass."""
    for section in working:
        yield ""
        title = language.text(section.title)
        heading = bold(f"{title} ({section.check})" if section.check else title)
        yield _cited(heading, section.clause, language)
        for line in section.lines:
            yield from _lines(line, language, section.check in unverified)


def settings_table(settings: Iterable[Setting], language: Language) -> Iterator[str]:
    """Each value with its source and the file that set it."""
    header = (Message("Name"), Message("Value"), Message("Set by"), Message("Source"))
    rows = []
    for setting in settings:
        origin = setting_origin(setting, language)
        rows.append([setting.name, language.text(setting.printed), *origin])
    return table([language.text(title) for title in header], rows)


def _lines(line: Line, language: Language, unverified: bool) -> Iterator[str]:
    if isinstance(line, Step):
        yield from _step(line, language)
    elif isinstance(line, Given):
        stated = (
            f"{plain_symbol(line.value.symbol)} = {_result(result_forms(line.value, language))}"
        )
        described = language.text(
            Message("{title}: {value}", title=language.text(line.title), value=stated)
        )
        yield _cited(f"  {plain(described)}", line.source, language)
    elif isinstance(line, Comparison):
        yield _comparison(line, language, unverified)
    else:
        yield paragraph(language.text(line.text), "  ")


def _step(step: Step, language: Language) -> Iterator[str]:
    notation = Notation(language)
    expression, results, caveat = substitution(step, language)
    digits = digits_for(expression)
    symbol = plain(plain_symbol(step.value.symbol))
    yield _cited(f"  {plain(language.text(step.title))}", step.clause, language)
    forms = [notation.render(expression), notation.render(expression, digits)]
    result = _result(results)
    for position, form in enumerate(dict.fromkeys([*forms, result])):
        yield f"{_INDENT}{' ' * len(symbol) if position else symbol} = {plain(form)}"
    for condition in expression.conditions():
        reason = Message(
            "since {symbols}: {values}",
            symbols=notation.render(condition),
            values=notation.render(condition, digits),
        )
        yield f"{_INDENT}{plain(language.text(reason))}"
    if caveat:
        yield f"{_INDENT}{dim(language.text(caveat))}"


def _result(forms: Iterable[tuple[str, str]]) -> str:
    return " = ".join(with_unit(*form) for form in forms)


def _comparison(comparison: Comparison, language: Language, unverified: bool) -> str:
    digits = digits_to_tell_apart(comparison, language)
    left, right = (
        f"{plain_symbol(side.symbol)} = " * bool(side.symbol)
        + language.amount(side, side.dimension, digits)
        for side in (comparison.left, comparison.right)
    )
    text = f"{left} {comparison.sign} {right}"
    if (ratio := comparison.utilisation) is not None:
        used = Message(
            "{comparison}, utilisation {ratio}", comparison=text, ratio=language.utilisation(ratio)
        )
        text = language.text(used)
    status = comparison_status(comparison, unverified=unverified)
    return f"  {plain(text)}  {verdict(status, language)}"


def _conclusion(result: MemberResult, language: Language) -> Iterator[str]:
    line = f"{bold(result.id)}  {verdict(result.status, language)}"
    if result.utilisation is not None:
        governed = Message(
            "utilisation {ratio}, governed by {check}",
            ratio=language.utilisation(result.utilisation),
            check=result.governing,
        )
        line += f"  {plain(language.text(governed))}"
    yield line
    remarks: list[Message | str] = [*member_remarks(result), *notices([result]), *result.exclusions]
    for remark in remarks:
        yield paragraph(language.text(remark), "- ")


def _cited(text: str, source: Message | str, language: Language) -> str:
    return Styled(f"{text}  {dim(f'[{language.text(source)}]')}") if source else text

"""The commands that list what is installed."""

from collections.abc import Iterator

import click

from tirant import Engine
from tirant.analysis import Problems
from tirant.formats import DEFAULT_KIND
from tirant.plugin import Formula, Message, Record, Scope, nearest, quoted, refusal
from tirant.reporting import Language, Ruleset, fields_of
from tirant_cli.common import BAD_INPUT, Context, command, emit
from tirant_cli.output.explanation import settings_table
from tirant_cli.output.terminal import bold, paragraph, table


def _table(language: Language, header: tuple[Message, ...], rows: list[list[str]]) -> list[str]:
    return list(table([language.text(title) for title in header], rows))


@command
@click.argument("name", required=False)
def rulesets(context: Context, name: str | None) -> None:
    """List the rulesets, or show the checks and the values of one."""
    engine, language = context
    if name is not None:
        emit(_ruleset(engine.ruleset(name), language))
        return
    problems = Problems()
    rows = []
    for installed in engine.rulesets.names():
        with problems.gathering():
            ruleset = engine.ruleset(installed)
            covered = [kind.name for kind in engine.kinds if ruleset.checks_for(kind.member)]
            rows.append([installed, language.text(ruleset.title), ", ".join(covered) or "-"])
    emit(_table(language, (Message("Ruleset"), Message("Title"), Message("Kinds")), rows))
    problems.raise_any()


def _ruleset(ruleset: Ruleset, language: Language) -> Iterator[str]:
    text = language.text
    yield bold(text(Message("{title}: {value}", title=ruleset.name, value=text(ruleset.title))))
    files = [document.path.name for document in ruleset.documents if document.path]
    yield paragraph(text(Message("Made of: {files}", files=files)))
    yield ""
    rows = [[c.name, text(c.title), text(c.clause)] for c in ruleset.checks]
    yield from _table(language, (Message("Check"), Message("Title"), Message("Clause")), rows)
    yield ""
    yield from settings_table(ruleset.settings.values(), language.displaying(ruleset.display))
    for name, other in ruleset.replacements.items():
        yield paragraph(text(Message("{new} replaces {name}.", new=other.name, name=name)), "- ")
    for exclusion in ruleset.exclusions:
        yield paragraph(text(exclusion), "- ")


@command
@click.argument("name", required=False)
def plugins(context: Context, name: str | None) -> int:
    """List the plugins, or the names that one provides for rulesets to use."""
    engine, language = context
    if name is not None:
        emit(_provided_by(name, engine, language))
        return 0
    rows = []
    for plugin in engine.plugins:
        counts = {sort: len(r.names(plugin.name)) for sort, r in engine.registries().items()}
        provides = ", ".join(f"{sort} ({count})" for sort, count in counts.items() if count)
        rows.append(
            [
                plugin.name,
                plugin.version,
                language.text(plugin.problem) if plugin.fault else provides,
            ]
        )
    emit(_table(language, (Message("Plugin"), Message("Version"), Message("Provides")), rows))
    conflicts = engine.conflicts()
    context.complain(conflicts)
    return BAD_INPUT if conflicts or any(plugin.fault for plugin in engine.plugins) else 0


def _provided_by(name: str, engine: Engine, language: Language) -> list[str]:
    known = {plugin.name: plugin for plugin in engine.plugins}
    if name not in known:
        raise refusal(Message("Unknown plugin {name}.", name=quoted(name)), nearest(name, known))
    if known[name].fault:
        raise refusal(known[name].problem, Message("Mend it or uninstall it."))
    rows = [
        [sort, claimed, language.text(_described(item))]
        for sort, registry in engine.registries().items()
        for claimed, item in sorted(registry.offered_by(name).items())
    ]
    return _table(language, (Message("Provides"), Message("Name"), Message("Title")), rows)


def _described(item: object) -> Message | str:
    if not isinstance(item, Formula):
        return getattr(item, "title", "")
    return Message(
        "{symbol}({inputs}): {title}",
        symbol=item.symbol,
        inputs=list(item.inputs),
        title=Message(item.title),
    )


@command
@click.argument("kind", required=False)
def kinds(context: Context, kind: str | None) -> None:
    """List the kinds of member, or the fields of one."""
    engine, language = context
    if kind is None:
        rows = [[known.name, language.text(known.title)] for known in engine.kinds]
        emit(_table(language, (Message("Kind"), Message("Title")), rows))
        for analysis in engine.analyses:
            if analysis.example:
                emit(["", paragraph(language.text(_start_of(analysis.name)))])
        return
    if kind not in engine.kinds and kind in engine.analyses and engine.analyses[kind].example:
        cause = Message("{name} is not a kind of member.", name=quoted(kind))
        raise refusal(cause, _start_of(engine.analyses[kind].name))
    rows = list(_field_rows(engine.kinds[kind].member, Scope(data=engine.catalogue), language, ""))
    emit(_table(language, (Message("Field"), Message("Meaning"), Message("Accepts")), rows))


def _start_of(analysis: str) -> Message:
    return Message("For a job with a [[{name}]] table, run: tirant init {name}", name=analysis)


def _field_rows(
    cls: type[Record], scope: Scope, language: Language, prefix: str
) -> Iterator[list[str]]:
    for spec in fields_of(cls, scope).values():
        accepts = spec.reader.describe()
        if spec.required:
            accepts = Message("{accepts}; required", accepts=accepts)
        keys = ", ".join(prefix + key for key in (spec.key, *spec.aliases))
        yield [keys, language.text(spec.title), language.text(accepts)]
        if inner := spec.reader.record():
            yield from _field_rows(inner, scope, language, f"{prefix}{spec.key}.")


@command
@click.argument("family", nargs=-1)
def sections(context: Context, family: tuple[str, ...]) -> None:
    """List the families of the section catalogue, or the sections of one."""
    engine, language = context
    spec = fields_of(engine.kinds[DEFAULT_KIND].member)["section"]
    header, rows = spec.reader.listing(" ".join(family), Scope(data=engine.catalogue))
    cells = [[language.text(Message("{value}", value=cell)) for cell in row] for row in rows]
    emit(table([language.text(title) for title in header], cells, right=range(1, len(header))))

"""What the results rest on: the parameters with their sources, the versions and the input."""

from collections import Counter
from collections.abc import Iterator, Sequence

from tirant import MemberResult, Report, Status
from tirant.plugin import Message, some_of
from tirant.reporting import Language, Setting, setting_origin
from tirant_notes.document import Aside, Block, Code, Column, Heading, Inline, Row, Strong, Table


def parameters(shown: Sequence[MemberResult], language: Language) -> Iterator[Block]:
    """For each ruleset, every parameter that a check read."""
    by_ruleset: dict[tuple[str, str], list[MemberResult]] = {}
    for result in shown:
        if result.detail.settings:
            by_ruleset.setdefault((result.ruleset, result.rules.title), []).append(result)
    if by_ruleset:
        yield Heading(1, language.text(Message("Parameters")), anchor="parameters")
    for (name, title), results in by_ruleset.items():
        yield Heading(2, language.text(title) or name, name)
        yield _settings_table(results, language.displaying(results[0].rules.display))


def provenance(report: Report, language: Language) -> Iterator[Block]:
    """What it takes to make the same note again."""
    by_version: dict[str, list[str]] = {}
    for name, version in report.versions.items():
        if name != "tirant":
            by_version.setdefault(version, []).append(name)
    versions = (f"{', '.join(names)} ({v or '?'})" for v, names in by_version.items())
    files = [source.path.name for source in report.inputs if source.path]
    facts: dict[Message, Inline] = {
        Message("Input"): ", ".join(files) or language.text(Message("data given from Python")),
        Message("SHA-256 of the input"): Code(report.input_hash),
        Message("Version of Tirant"): report.versions.get("tirant", ""),
        Message("Plugins"): language.text(Message("; ")).join(versions),
    }
    yield Heading(1, language.text(Message("Traceability")))
    rows = [Row([[language.text(title)], [fact]]) for title, fact in facts.items()]
    yield Table([Column(22), Column(78)], rows)


def _settings_table(results: Sequence[MemberResult], language: Language) -> Table:
    text = language.text
    users: dict[tuple[str, str, str, str], tuple[Setting, list[str]]] = {}
    for result in results:
        for setting in result.detail.settings:
            key = (setting.name, text(setting.printed), *setting_origin(setting, language))
            users.setdefault(key, (setting, []))[1].append(result.id)
    variants = Counter(name for name, *_ in users)
    rows = []
    for key in sorted(users, key=lambda key: key[0].lower()):
        (name, value, set_by, source), (setting, ids) = key, users[key]
        marked = setting.overridden or setting.unconfirmed
        origin: list[Inline] = [Strong(source) if marked else source, Aside(set_by)]
        if variants[name] > 1 or (setting.overridden and len(ids) < len(results)):
            origin.append(Aside(text(Message("for {ids}", ids=some_of(ids)))))
        cells: list[list[Inline]] = [[Code(name)], [text(setting.parameter.title)], [value], origin]
        rows.append(Row(cells, Status.INCOMPLETE if marked else None))
    columns = [
        Column(23, text(Message("Name"))),
        Column(33, text(Message("Meaning"))),
        Column(13, text(Message("Value"))),
        Column(31, text(Message("Source"))),
    ]
    return Table(columns, rows)

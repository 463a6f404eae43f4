"""`tirant explain`."""

from pathlib import Path

import click

from tirant import Status
from tirant.formats import file_error
from tirant.plugin import Message, nearest, quoted
from tirant.reporting import worst
from tirant_cli.common import EXIT, Context, command, emit, job_options, options_from
from tirant_cli.output.explanation import explanation, sections
from tirant_cli.output.terminal import bold, paragraph

_MOST_SUGGESTED = 5000


@command
@click.argument("file", type=click.Path(path_type=Path))
@click.argument("id", required=False)
@job_options
def explain(
    context: Context,
    file: Path,
    id: str | None,
    ruleset: tuple[str, ...],
    overrides: tuple[str, ...],
    strict: bool,
) -> int:
    """Show the whole working of a job, or of the member or structure ID."""
    report = context.check(file, options_from(ruleset, overrides, strict))
    language = context.language.displaying(report.display)
    structures = [structure for structure in report.structures if id in (None, structure.id)]
    positions = [
        position
        for position, member in enumerate(report.ids())
        if id in (None, member) or (structures and member.startswith(f"{id}/"))
    ]
    if not positions:
        known = [*(s.id for s in report.structures), *report.ids()[:_MOST_SUGGESTED]]
        raise file_error(
            file, Message("There is no member {id}.", id=quoted(id)), nearest(id, known)
        )
    for structure in structures:
        emit([bold(structure.id), *sections(structure.working(), language), ""])
    statuses: set[Status] = set()
    for position in positions:
        result = report[position]
        emit([*(["", ""] if statuses else []), *explanation(result, language)])
        statuses.add(result.status)
    for warning in report.warnings:
        emit([paragraph(language.text(warning), "- ")])
    return EXIT[worst(statuses)]

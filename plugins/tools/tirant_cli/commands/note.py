"""`tirant note`."""

from pathlib import Path

import click

from tirant import InputError
from tirant.formats import file_error, replacing
from tirant.plugin import Message
from tirant.reporting import Extract
from tirant_cli.choosing import GROUPS, chosen
from tirant_cli.common import EXIT, Context, command, emit, job_options, options_from
from tirant_cli.output.summary import totals


@command
@click.argument("file", type=click.Path(path_type=Path))
@click.option(
    "--output",
    "-o",
    required=True,
    type=click.Path(path_type=Path),
    help="The note to write: .html, .pdf, .docx, .md or .tex.",
)
@click.option(
    "--brief", is_flag=True, help="Half a page a member, with the working of its governing check."
)
@click.option(
    "--only",
    "groups",
    multiple=True,
    type=click.Choice(list(GROUPS), case_sensitive=False),
    help="Show only the members that do not pass, or the worst of each section.",
)
@click.option(
    "--member",
    "-m",
    "names",
    multiple=True,
    metavar="ID",
    help="Show this member. Takes a list, as T1,T2, and patterns, as 'D*'.",
)
@job_options
def note(
    context: Context,
    file: Path,
    output: Path,
    brief: bool,
    groups: tuple[str, ...],
    names: tuple[str, ...],
    ruleset: tuple[str, ...],
    overrides: tuple[str, ...],
    strict: bool,
) -> int:
    """Write the calculation note of a job."""
    try:
        reporter = context.engine.reporters[output.suffix]
    except InputError as error:
        raise InputError(*(p._replace(place=str(output)) for p in error.problems)) from None
    is_extract = bool(brief or groups or names)
    if is_extract and reporter.write_extract is None:
        cause = Message("This format takes no --brief, --only or --member.")
        raise file_error(output, cause, Message("Write .html, .pdf, .docx, .md or .tex."))
    report = context.check(file, options_from(ruleset, overrides, strict))
    extract = Extract(brief, *chosen(report, groups, names)) if groups or names else Extract(brief)
    inputs = [file, *(source.path for source in report.inputs if source.path)]
    with replacing(output, inputs) as scratch, context.writing(report) as watched:
        if is_extract and reporter.write_extract:
            reporter.write_extract(watched, scratch, context.language, context.engine, extract)
        else:
            reporter.write(watched, scratch, context.language, context.engine)
    context.say(Message("Wrote {path}.", path=str(output)))
    if extract.ids is not None and len(extract.ids) < len(report):
        counts = {"count": len(extract.ids), "total": len(report)}
        context.say(Message("It shows {count} of the {total} members. The whole job:", **counts))
    emit([totals(report.counts(), report.status, context.language)])
    return EXIT[report.status]

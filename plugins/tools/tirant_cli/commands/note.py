"""`tirant note`."""

import warnings
from collections import Counter
from pathlib import Path

import click

from tirant import InputError
from tirant.formats import replacing
from tirant.plugin import Message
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
@job_options
def note(
    context: Context,
    file: Path,
    output: Path,
    ruleset: tuple[str, ...],
    overrides: tuple[str, ...],
    strict: bool,
) -> int:
    """Write the calculation note of a job."""
    try:
        reporter = context.engine.reporters[output.suffix]
    except InputError as error:
        raise InputError(*(p._replace(place=str(output)) for p in error.problems)) from None
    report = context.check(file, options_from(ruleset, overrides, strict))
    inputs = [file, *(source.path for source in report.inputs if source.path)]
    with replacing(output, inputs) as scratch, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        reporter.write(report, scratch, context.language, context.engine)
    for warning in (each for each in caught if each.category is UserWarning):
        context.say(Message("warning: {text}", text=str(warning.message)), err=True)
    context.say(Message("Wrote {path}.", path=str(output)))
    emit([totals(Counter(result.status for result in report), report.status, context.language)])
    return EXIT[report.status]

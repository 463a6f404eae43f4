"""`tirant check`."""

import sys
from contextlib import ExitStack
from pathlib import Path

import click

from tirant import InputError, Report
from tirant.analysis import Problems
from tirant.formats import file_error, replacing
from tirant.reporting import Reporter, worst
from tirant_cli.common import EXIT, Context, command, emit, job_options, options_from
from tirant_cli.output.merging import as_one, merged_stream
from tirant_cli.output.terminal import dim

_FILE = click.Path(path_type=Path)


@command
@click.argument("files", nargs=-1, required=True, type=_FILE)
@job_options
@click.option("--json", "as_json", is_flag=True, help="Print the full results as JSON.")
@click.option("--output", "-o", type=_FILE, help="Write one row a member: .csv, .xlsx or .parquet.")
@click.option("--junit", type=_FILE, help="Write a JUnit XML file, for CI.")
def check(
    context: Context,
    files: tuple[Path, ...],
    ruleset: tuple[str, ...],
    overrides: tuple[str, ...],
    strict: bool,
    as_json: bool,
    output: Path | None,
    junit: Path | None,
) -> int:
    """Check the members of jobs or tables, and print one line for each."""
    options = options_from(ruleset, overrides, strict)
    reporter = _reporter(context, output) if output else None
    problems = Problems()
    reports = []
    for file in files:
        with problems.gathering():
            reports.append((str(file), context.check(file, options)))
    problems.raise_any()
    inputs = [source.path for _, report in reports for source in report.inputs if source.path]
    if output and reporter:
        with replacing(output, inputs) as scratch, context.writing(as_one(reports)) as watched:
            reporter.write(watched, scratch, context.language, context.engine)
    if junit:
        from tirant_cli.output.junit import write_junit

        with replacing(junit, [*inputs, *filter(None, [output])]) as scratch:
            write_junit(reports, scratch, context.language)
    if as_json:
        _print_json(context, reports)
    else:
        from tirant_cli.output.summary import summary

        for position, (name, report) in enumerate(reports):
            heading = [""] * bool(position) + [dim(name)] * (len(reports) > 1)
            emit([*heading, *summary(report, context.language)])
    return EXIT[worst(report.status for _, report in reports)]


def _print_json(context: Context, reports: list[tuple[str, Report]]) -> None:
    from tirant_cli.output.json_text import json_pieces

    with ExitStack() as stack:
        # On a terminal, the line of progress would land in the middle of the text.
        if not sys.stdout.isatty():
            reports = [(name, stack.enter_context(context.writing(own))) for name, own in reports]
        members = sum(len(report) for _, report in reports)
        for piece in json_pieces(merged_stream(reports), members):
            if not emit([piece], ends_line=False):
                break


def _reporter(context: Context, output: Path) -> Reporter:
    try:
        return context.engine.reporters[output.suffix]
    except InputError as error:
        raise file_error(output, error.problems[0].cause, error.problems[0].remedy) from None

"""`tirant check`."""

import json
from pathlib import Path

import click

from tirant._cli.common import EXIT, Context, command, emit, job_options, options_from
from tirant._engine.results import worst
from tirant._output.json_report import merged_dict
from tirant._output.summary import summary
from tirant._output.terminal import dim
from tirant._text.errors import Problems


@command
@click.argument("files", nargs=-1, required=True, type=click.Path(path_type=Path))
@job_options
@click.option("--json", "as_json", is_flag=True, help="Print the full results as JSON.")
def check(
    context: Context,
    files: tuple[Path, ...],
    ruleset: tuple[str, ...],
    overrides: tuple[str, ...],
    strict: bool,
    as_json: bool,
) -> int:
    """Check the members of job files, and print one line for each."""
    options = options_from(ruleset, overrides, strict)
    problems = Problems()
    reports = []
    for file in files:
        with problems.gathering():
            reports.append((str(file), context.check(file, options)))
    problems.raise_any()
    if as_json:
        emit([json.dumps(merged_dict(reports), allow_nan=False)])
    else:
        for position, (name, report) in enumerate(reports):
            heading = [""] * bool(position) + [dim(name)] * (len(reports) > 1)
            emit([*heading, *summary(report, context.language)])
    return EXIT[worst(report.status for _, report in reports)]

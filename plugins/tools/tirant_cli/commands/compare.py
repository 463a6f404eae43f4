"""`tirant compare`."""

import json
from pathlib import Path

import click

from tirant import InputError, load
from tirant.plugin import Message, Problem
from tirant_cli.common import EXIT, Context, command, emit, job_options, options_from
from tirant_cli.differences import side_by_side
from tirant_cli.output.side_by_side import comparison_dict, comparison_lines


@command
@click.argument("file", type=click.Path(path_type=Path))
@job_options
@click.option("--json", "as_json", is_flag=True, help="Print the full results as JSON.")
def compare(
    context: Context,
    file: Path,
    ruleset: tuple[str, ...],
    overrides: tuple[str, ...],
    strict: bool,
    as_json: bool,
) -> int:
    """Check a job under several rulesets, side by side, and say why the results differ.

    Give -r once for each ruleset. The exit status is that of the worst verdict.
    """
    names = list(dict.fromkeys(ruleset))
    if len(names) < 2:
        cause = Message("A comparison needs at least two different rulesets.")
        remedy = Message("Name each one: -r A -r B.")
        raise InputError(Problem("", cause, remedy, place="--ruleset"))
    runs = {n: options_from([n], overrides, strict)._replace(every_member=True) for n in names}
    comparison = side_by_side(context.engine, load(file, engine=context.engine), runs)
    if as_json:
        emit([json.dumps(comparison_dict(comparison), allow_nan=False)])
    else:
        emit(comparison_lines(comparison, context.language))
    return EXIT[comparison.status]

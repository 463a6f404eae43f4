"""`tirant schema`."""

import json

import click

from tirant.formats import json_schema
from tirant_cli.common import Context, command, emit


@command
@click.argument("file", type=click.Choice(["job", "ruleset"]), default="job")
def schema(context: Context, file: str) -> None:
    """Print the JSON Schema of a job or of a ruleset, for editors."""
    emit([json.dumps(json_schema(context.engine, file), indent=2)])

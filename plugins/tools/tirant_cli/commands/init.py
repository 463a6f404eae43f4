"""`tirant init`."""

from pathlib import Path

import click

from tirant.formats import DEFAULT_KIND, file_error, replacing
from tirant.plugin import Message, nearest, quoted, refusal
from tirant_cli.common import Context, command, emit


@command
@click.argument("kind", default=DEFAULT_KIND)
@click.option("--output", "-o", type=click.Path(path_type=Path), help="Write it to a new file.")
def init(context: Context, kind: str, output: Path | None) -> None:
    """Print a commented job to start from: tirant init > job.toml."""
    engine = context.engine
    is_analysis = kind in engine.analyses and engine.analyses[kind].example
    if not is_analysis and kind not in engine.kinds:
        known = [*engine.kinds.names(), *(each.name for each in engine.analyses if each.example)]
        raise refusal(
            Message("There is no example {name}.", name=quoted(kind)), nearest(kind, known)
        )
    example = engine.analyses[kind].example if is_analysis else engine.kinds[kind].example
    if output is None:
        emit([example.strip()])
        return
    if output.exists():
        raise file_error(output, Message("This file exists."), Message("Write to another name."))
    if output.suffix.lower() == ".json" or output.suffix in engine.readers:
        cause = Message("The example is in TOML.")
        raise file_error(output, cause, Message("End the name with .toml."))
    with replacing(output) as scratch:
        scratch.write_text(example.strip() + "\n", encoding="utf-8")
    context.say(Message("Wrote {file}. Next: tirant check {file}", file=str(output)))

"""`tirant init`."""

from pathlib import Path

import click

from tirant import Engine
from tirant.formats import DEFAULT_KIND, file_error, replacing
from tirant.plugin import Message, nearest, quoted, refusal
from tirant_cli.common import Context, command, emit
from tirant_exports import job_for


@command
@click.argument("kind", default=DEFAULT_KIND)
@click.argument("settings", nargs=-1, metavar="[KEY=VALUE]...")
@click.option("--output", "-o", type=click.Path(path_type=Path), help="Write it to a new file.")
@click.option(
    "--from",
    "export",
    type=click.Path(path_type=Path),
    metavar="EXPORT",
    help="Write the job for the export of an analysis program.",
)
def init(
    context: Context, kind: str, settings: tuple[str, ...], output: Path | None, export: Path | None
) -> None:
    """Print a commented job to start from: tirant init > job.toml."""
    engine = context.engine
    if settings:
        example = _from_settings(engine, kind, settings)
    elif export is None:
        example = _example(engine, kind)
    elif kind == DEFAULT_KIND:
        example = job_for(export, output.parent if output else Path(), engine)
    else:
        raise refusal(Message("The members of an export are bars."), Message("Leave out the kind."))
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


def _example(engine: Engine, kind: str) -> str:
    if kind in engine.analyses and engine.analyses[kind].example:
        return engine.analyses[kind].example
    if kind not in engine.kinds:
        known = [*engine.kinds.names(), *(each.name for each in engine.analyses if each.example)]
        raise refusal(
            Message("There is no example {name}.", name=quoted(kind)), nearest(kind, known)
        )
    return engine.kinds[kind].example


def _from_settings(engine: Engine, kind: str, settings: tuple[str, ...]) -> str:
    template = engine.analyses[kind].template if kind in engine.analyses else None
    if template is None or not all("=" in setting for setting in settings):
        example = "tirant init truss shape=pratt span=24 panels=8 depth=2"
        cause = Message("{value} is not accepted here.", value=quoted(" ".join(settings)))
        raise refusal(cause, Message("Write it as {example}.", example=example))
    pairs = (setting.partition("=") for setting in settings)
    return template({key.strip(): value for key, _, value in pairs})

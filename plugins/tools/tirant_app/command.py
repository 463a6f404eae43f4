"""The command. It loads the server only when it runs, so that `tirant --help` stays quick."""

from importlib.util import find_spec
from pathlib import Path

import click

from tirant.plugin import Message, refusal
from tirant_cli import Context, command

_EXTRA = ("starlette", "uvicorn", "jinja2", "tomlkit")


@command
@click.argument("job", required=False, type=click.Path(path_type=Path))
@click.option(
    "--port", type=click.IntRange(0, 65535), default=0, help="By default, any that is free."
)
@click.option("--no-browser", is_flag=True, help="Print the address, and do not open it.")
def app(context: Context, job: Path | None, port: int, no_browser: bool) -> None:
    """Edit and check a job in the browser, with the files of the current folder."""
    if missing := [library for library in _EXTRA if find_spec(library) is None]:
        raise refusal(
            Message("The app needs {library}, which is not installed.", library=missing[0]),
            Message("From the Tirant folder, run: {command}", command='pip install ".[app]"'),
        )
    from tirant_app.web.server import serve

    serve(context, job, port, browse=not no_browser)

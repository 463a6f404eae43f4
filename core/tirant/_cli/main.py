"""The `tirant` command: finds the subcommand, and turns every ending into an exit status."""

import gc
import os
import sys
from importlib import import_module
from typing import NoReturn

import click

from tirant._cli.common import CRASH, INTERRUPTED, prepare_streams
from tirant._text.errors import nearest
from tirant._version import VERSION

_MODULES = {
    "check": "check",
    "explain": "explain",
    "note": "note",
    "compare": "compare",
    "test": "test",
    "init": "init",
    "new-plugin": "new_plugin",
    "schema": "schema",
    "kinds": "listings",
    "plugins": "listings",
    "rulesets": "listings",
    "sections": "listings",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        module = import_module(f"tirant._cli.{_MODULES[cmd_name]}")
        command: click.Command = getattr(module, cmd_name.replace("-", "_"))
        return command

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0].partition("=")[0] == "--lang":
            raise click.UsageError("Put --lang after the command: tirant check FILE --lang fr", ctx)
        return super().parse_args(ctx, args)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name = args[0]
        if name not in _MODULES and not name.startswith("-") and not ctx.resilient_parsing:
            remedy = nearest(name, [*_MODULES, "--help", "--version"])
            hint = f"Did you mean: tirant check {name}" if "." in name else remedy
            raise click.UsageError(f"No such command {name!r}. {hint}", ctx)
        return super().resolve_command(ctx, args)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="tirant")
def cli() -> None:
    """Check axially loaded members against design codes.

    Exit status: 0 all pass, 1 a member fails, 2 bad input, 3 none fails but one is incomplete.
    """


def main() -> NoReturn:
    """Run the command line. Neither a crash nor an interruption may look like a verdict."""
    prepare_streams()
    # Results hold many small objects and few cycles: frequent collection would double the time.
    gc.set_threshold(2_000_000, 50, 100)
    try:
        status = cli.main(prog_name="tirant", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        status = error.exit_code
    except click.Abort:
        status = INTERRUPTED
    except Exception as error:
        if os.environ.get("TIRANT_DEBUG"):
            import traceback

            traceback.print_exc()
        click.echo(
            f"tirant crashed, and verified nothing: {type(error).__name__}: {error}\n"
            "Set TIRANT_DEBUG=1 to see where, and please report it.",
            err=True,
        )
        status = CRASH
    gc.freeze()
    sys.exit(status or 0)

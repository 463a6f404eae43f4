"""The `tirant` command: finds the subcommand, and turns every ending into an exit status."""

import gc
import os
import signal
import sys
from typing import NoReturn, cast

import click

from tirant import InputError, __version__
from tirant.analysis import default_engine
from tirant.plugin import nearest
from tirant_cli.common import CRASH, INTERRUPTED, prepare_streams


class _Ended(BaseException):
    """Carries the exit status of a signal."""


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return default_engine().commands.names()

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        commands = default_engine().commands
        if cmd_name not in commands:
            return None
        try:
            return cast(click.Command, commands[cmd_name].load())
        except InputError as error:
            return _unusable(cmd_name, str(error))
        except ImportError as error:
            return _unusable(cmd_name, f"Its plugin did not load: {error}")

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        if args and args[0].partition("=")[0] == "--lang":
            raise click.UsageError("Put --lang after the command: tirant check FILE --lang fr", ctx)
        return super().parse_args(ctx, args)

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, known = args[0], self.list_commands(ctx)
        if name not in known and not name.startswith("-") and not ctx.resilient_parsing:
            remedy = nearest(name, [*known, "--help", "--version"])
            hint = f"Did you mean: tirant check {name}" if "." in name else remedy
            raise click.UsageError(f"No such command {name!r}. {hint}", ctx)
        return super().resolve_command(ctx, args)


def _unusable(name: str, cause: str) -> click.Command:
    """A command that only says why it cannot run, so that the others are still listed."""

    def refuse() -> None:
        raise click.UsageError(cause)

    settings = {"ignore_unknown_options": True, "allow_extra_args": True}
    return click.Command(name, context_settings=settings, callback=refuse, help=cause)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__, prog_name="tirant")
def cli() -> None:
    """Check axially loaded members against design codes.

    Exit status: 0 all pass, 1 a member fails, 2 bad input, 3 none fails but one is incomplete.
    """


def _unwind(number: int, frame: object) -> NoReturn:
    """End by an exception that no check can swallow, so that no partial file stays."""
    raise _Ended(128 + number)


def main() -> NoReturn:
    """Run the command line. Neither a crash nor an interruption may look like a verdict."""
    prepare_streams()
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) is signal.SIG_DFL:
            signal.signal(getattr(signal, name), _unwind)
    try:
        status = cli.main(prog_name="tirant", standalone_mode=False)
    except click.ClickException as error:
        error.show()
        status = error.exit_code
    except _Ended as ended:
        status = ended.args[0]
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

"""The `tirant` command and its subcommands. Other plugins add theirs with these names."""

from collections.abc import Iterable
from functools import partial
from importlib import import_module
from typing import TYPE_CHECKING

from tirant.plugin import Command, hookimpl, lazy_exports

if TYPE_CHECKING:
    from tirant_cli.common import Context, command
else:
    # Scripts load this plugin too, and should not pay for click.
    __getattr__ = lazy_exports(__name__, "common")

__all__ = ["Context", "command"]

_OWN_MODULE = ("check", "explain", "note", "compare", "test", "init", "new_plugin", "schema")
_LISTINGS = ("kinds", "plugins", "rulesets", "sections")


@hookimpl
def tirant_commands() -> Iterable[Command]:
    modules = {name: name for name in _OWN_MODULE} | dict.fromkeys(_LISTINGS, "listings")
    return [
        Command(name.replace("_", "-"), partial(_imported, f"commands.{module}", name))
        for name, module in modules.items()
    ]


def _imported(module: str, name: str) -> object:
    return getattr(import_module(f"tirant_cli.{module}"), name)

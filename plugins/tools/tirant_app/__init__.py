"""`tirant app`: a page, served on this machine only, that edits and checks a job."""

from collections.abc import Iterable
from importlib import import_module

from tirant.plugin import Command, hookimpl

__all__: list[str] = []


@hookimpl
def tirant_commands() -> Iterable[Command]:
    return [Command("app", lambda: import_module("tirant_app.command").app)]

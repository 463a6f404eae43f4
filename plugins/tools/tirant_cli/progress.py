"""A line on the terminal that says how far a long run has come."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import click

from tirant.plugin import Message
from tirant.reporting import Language

_QUIET_SECONDS = 1.0
_SECONDS_BETWEEN = 0.2


@contextmanager
def progress_line(
    language: Language, *, writing: bool = False
) -> Iterator[Callable[[int, int], None] | None]:
    """A function to call with the rows done and their total; None if nobody is watching."""
    if not sys.stderr.isatty():
        yield None
        return
    due = time.monotonic() + _QUIET_SECONDS
    width = 0

    def show(done: int, total: int) -> None:
        nonlocal due, width
        if time.monotonic() >= due:
            message = Message("Checking: {done} of {total}", done=done, total=total)
            if writing:
                message = Message("Writing: {done} of {total}", done=done, total=total)
            text = language.text(message if done else Message("Reading: {total} rows", total=total))
            click.echo(f"\r{text:{width}}", nl=False, err=True)
            due, width = time.monotonic() + _SECONDS_BETWEEN, max(width, len(text))

    try:
        yield show
    finally:
        if width:
            click.echo(f"\r{'':{width}}\r", nl=False, err=True)

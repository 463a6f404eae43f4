"""The optional libraries of the `tables` extra."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from tirant.formats import file_error
from tirant.plugin import Message


@contextmanager
def needing_extra(path: Path | str) -> Iterator[None]:
    """Turn the absence of an optional library into the command that installs it."""
    try:
        yield
    except ModuleNotFoundError as error:
        cause = Message("Tables need {library}, which is not installed.", library=error.name)
        remedy = Message('In the Tirant folder, run: pip install ".[tables]"')
        raise file_error(path, cause, remedy) from None

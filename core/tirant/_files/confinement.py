"""Keeps a run to the files of one folder, for callers that check jobs they did not write."""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from tirant._text.errors import quoted, refusal
from tirant._text.messages import Message

_FOLDER: ContextVar[Path | None] = ContextVar("the folder that a run is kept to", default=None)


@contextmanager
def confined_to(folder: Path) -> Iterator[None]:
    """In this block, a job that names a ruleset or a table outside `folder` is refused."""
    outside = _FOLDER.set(folder.resolve())
    try:
        yield
    finally:
        _FOLDER.reset(outside)


def refuse_outside(path: Path, also: Iterable[Path] = ()) -> None:
    """Within `confined_to`, refuse a path that leads out of its folder and of those in `also`.

    Symbolic links are followed. The answer is the same whether the file exists or not.
    """
    folder = _FOLDER.get()
    if folder is None:
        return
    if "\0" in str(path) or not any(
        map(Path(os.path.realpath(path)).is_relative_to, (folder, *also))
    ):
        raise refusal(
            Message(
                "{name} is outside the folder {folder}.", name=quoted(path.name), folder=str(folder)
            ),
            Message("Copy it there, or start from a folder that holds both."),
        )

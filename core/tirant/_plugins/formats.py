"""File formats that plugins add: readers of jobs, and writers of reports."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from tirant._files.documents import Document
from tirant._reports.report import Report
from tirant._text.messages import Language, Message


class JobReader(NamedTuple):
    """Reads the files whose suffix is `name`, such as `.csv`, as a job."""

    name: str
    read: Callable[[Path], Document]


class FrameChecker(NamedTuple):
    """Serves `check_table` for the tables of the library `name`, or for `dict`.

    `check` takes the table and the `Session`.
    """

    name: str
    check: Callable[[Any, Any], Any]


class Extract(NamedTuple):
    """How much of a report to write: if `brief`, little working; if `ids`, only those members.

    `chosen_as` says in a few words how they were chosen.
    """

    brief: bool = False
    ids: Sequence[str] | None = None
    chosen_as: Sequence[Message] = ()


class Reporter(NamedTuple):
    """Writes a report to a file whose suffix is `name`. The caller makes the write atomic.

    The last argument of `write` is the `Engine`. A format that can be shortened has
    `write_extract`, which takes an `Extract` after it.
    """

    name: str
    write: Callable[[Report, Path, Language, Any], None]
    write_extract: Callable[[Report, Path, Language, Any, Extract], None] | None = None

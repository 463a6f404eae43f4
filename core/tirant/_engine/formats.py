"""File formats that plugins add: readers of jobs, and writers of reports."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from tirant._engine.reports import Report
from tirant._input.documents import Document
from tirant._text.messages import Language

if TYPE_CHECKING:
    from tirant._engine.engine import Engine
    from tirant._engine.session import Session


class JobReader(NamedTuple):
    """Reads the files whose suffix is `name`, such as `.csv`, as a job."""

    name: str
    read: Callable[[Path], Document]


class FrameChecker(NamedTuple):
    """Serves `check_table` for the tables of the library `name`, or for `dict`."""

    name: str
    check: Callable[[Any, "Session"], Any]


class Reporter(NamedTuple):
    """Writes a report to a file whose suffix is `name`. The caller makes the write atomic."""

    name: str
    write: Callable[[Report, Path, Language, "Engine"], None]

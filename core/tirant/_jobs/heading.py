"""The top level of a job file."""

import datetime
from collections.abc import Mapping

from tirant._records.readers import TEXT, Scope
from tirant._text.errors import Problem, Problems, quoted
from tirant._text.messages import Message
from tirant._version import SCHEMA

HEADING_KEYS = ("title", "project", "author", "date", "revision")
JOB_KEYS = (
    *HEADING_KEYS,
    *(
        "ruleset",
        "parameters",
        "units",
        "display",
        "defaults",
        "member",
        "note",
        "schema",
        "$schema",
    ),
)


def read_heading(data: Mapping[str, object], problems: Problems) -> dict[str, str]:
    """The title block of a job, whose format must be one that this release knows."""
    if data.get("schema", SCHEMA) != SCHEMA:
        cause = Message(
            "This release does not know format {schema}.", schema=quoted(data["schema"])
        )
        problems.append(Problem("schema", cause, Message("Install a newer Tirant.")))
    heading = {}
    for key in (*HEADING_KEYS, "note"):
        if (raw := data.get(key)) is not None:
            with problems.gathering(key):
                is_text = not isinstance(raw, datetime.date | float)
                heading[key] = TEXT.read(raw, Scope()) if is_text else str(raw)
    return heading

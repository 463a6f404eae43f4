"""What makes members for the core to check: job tables such as `[[truss]]`, and `find`."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from tirant._members.drafts import Draft
from tirant._reports.structures import Structure
from tirant._text.unpacking import unpacks_to
from tirant._verification.results import MemberResult


class Findings(NamedTuple):
    """What an analysis returns."""

    members: Sequence[MemberResult]
    structures: Sequence[Structure] = ()


@unpacks_to(5)
class Analysis(NamedTuple):
    """Runs when a job has the top-level key `name`.

    `run` takes the `Session`, and may raise `InputError`. `schema` gives the JSON Schema of that
    key, and `example` is the job that `tirant init` writes. `template` makes that job from the
    `KEY=VALUE` settings that follow on the command line.
    """

    name: str
    run: Callable[[Any], Findings]
    title: str = ""
    example: str = ""
    schema: Callable[[], dict[str, Any]] = dict
    template: Callable[[Mapping[str, str]], str] | None = None


class Search(NamedTuple):
    """Answers the key `name` of a member, which is `find`.

    `run` takes the `Session` and drafts that share one search, and gives the result of each.
    `run_rows` takes the `Session`, the `Rows` of a table and their count. It gives their
    `Verdicts`, a function for the full result of a row, and one for the `Rows` as they were sized.
    """

    name: str
    run: Callable[[Any, Sequence[Draft]], list[MemberResult]]
    run_rows: Callable[[Any, Any, int], Any] | None = None

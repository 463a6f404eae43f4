"""Analyses: job tables, such as `[[truss]]`, that a plugin turns into checked members."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, NamedTuple, Protocol

from tirant._engine.results import MemberResult
from tirant._engine.working import Section
from tirant._text.messages import Message

if TYPE_CHECKING:
    from tirant._engine.session import Session


class Structure(Protocol):
    """What an analysis found beyond its members, such as reactions and displacements."""

    @property
    def id(self) -> str:
        """The name that the job gave it."""

    @property
    def group(self) -> str:
        """The key of the JSON list that holds it, such as `trusses`."""

    def to_dict(self) -> Mapping[str, Any]:
        """Its entry in the JSON report."""

    def summary(self) -> Sequence[Message]:
        """What `check` prints of it, in a line or two."""

    def working(self) -> Sequence[Section]:
        """What `explain` and notes show of it."""


class Findings(NamedTuple):
    """What an analysis returns."""

    members: Sequence[MemberResult]
    structures: Sequence[Structure] = ()


class Analysis(NamedTuple):
    """Runs when a job has the top-level key `name`. `run` may raise `InputError`.

    `schema` gives the JSON Schema of that key, and `example` is the job that `tirant init` writes.
    """

    name: str
    run: Callable[["Session"], Findings]
    title: str = ""
    example: str = ""
    schema: Callable[[], dict[str, Any]] = dict

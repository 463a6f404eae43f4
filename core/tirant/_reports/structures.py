"""Structures: what an analysis adds to a report."""

from collections.abc import Mapping, Sequence
from typing import Any, Protocol

from tirant._text.messages import Message
from tirant._verification.working import Section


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

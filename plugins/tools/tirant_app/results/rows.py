"""The lines of the list of members."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant import MemberResult, Status

INVALID, PENDING = "invalid", "pending"
STATES = (Status.FAIL.value, INVALID, Status.INCOMPLETE.value, PENDING, Status.PASS.value)
"""What a line can say, in the order of the list."""


class Row(NamedTuple):
    """Rows sort worst first. `child` names a member that a table or a truss brings.

    `sample` is a result with the same governing check and the same reservations. A structure has
    its worst there, and all its results in `parts`.
    """

    order: tuple[int, float, str, str]
    key: str
    child: str
    id: str
    state: str
    ratio: float | None
    sample: MemberResult | None
    parts: Sequence[MemberResult] = ()


def row_of(
    key: str,
    id: str,
    state: str,
    ratio: float | None = None,
    sample: MemberResult | None = None,
    child: str = "",
) -> Row:
    """A line, in its place."""
    order = (STATES.index(state), -(ratio or 0.0), id, key)
    return Row(order, key, child, id, str(state), ratio, sample)

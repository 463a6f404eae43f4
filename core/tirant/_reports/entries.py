"""A member's checks and values without its working, which is all that a listing needs."""

from collections.abc import Mapping
from typing import NamedTuple, Self

from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import Value
from tirant._verification.results import CheckResult, MemberResult


class Entry(NamedTuple):
    """What is a member's own. Its verdict and its remarks are those of the `sample`."""

    id: str
    note: str
    case: str | None
    utilisation: float | None
    checks: tuple[CheckResult, ...]
    values: Mapping[str, Value]
    settings: tuple[Setting, ...]
    sample: MemberResult

    @classmethod
    def of(cls, result: MemberResult) -> Self:
        """The entry of a full result."""
        own = result.id, result.member.note, result.case, result.utilisation
        return cls(*own, result.checks, result.values, result.detail.settings, result)

"""What a listing needs of a member: its checks and values, or only its one line."""

from collections.abc import Mapping
from typing import NamedTuple, Self

from tirant._rulesets.ruleset import Setting
from tirant._text.dimensions import Value
from tirant._verification.results import CheckResult, MemberResult
from tirant._verification.working import Comparison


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


class Headline(NamedTuple):
    """What one line says of a member: `comparison` governs. The rest is that of the `sample`."""

    id: str
    case: str | None
    utilisation: float | None
    comparison: Comparison | None
    sample: MemberResult

    @classmethod
    def of(cls, result: MemberResult) -> Self:
        """The line of a full result."""
        check = result.governing_check
        return cls(result.id, result.case, result.utilisation, check and check.comparison, result)

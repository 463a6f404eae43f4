"""What a check reports."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from tirant._loading.combinations import Combination
from tirant._rulesets.selectable import Check
from tirant._text.messages import Message
from tirant._verification.working import Comparison


class Finding(NamedTuple):
    """One thing that a check reported: a comparison, or a reason to fail or to be incomplete."""

    id: str
    check: Check
    comparison: Comparison | None = None
    combination: Combination | None = None
    reason: Message | str = ""
    fails: bool = False

    @property
    def is_failure(self) -> bool:
        """Whether it fails the member. Unlike `not`, the operator takes a column too."""
        return self.fails or (self.comparison is not None and self.comparison.holds ^ True)


def any_of(conditions: Iterable[bool]) -> bool:
    """As `any`, but columns are joined row by row, and so part no rows."""
    found = False
    for condition in conditions:
        if condition is True:
            return True
        found = found | condition
    return found


def any_failure(findings: Iterable[Finding]) -> bool:
    """Whether one of them fails the member."""
    return any_of(finding.is_failure for finding in findings)


def highest_utilisation(findings: Iterable[Finding]) -> float | None:
    """That of the most used comparison; None if none is rated."""
    ratios = (finding.comparison.utilisation for finding in findings if finding.comparison)
    return max((ratio for ratio in ratios if ratio is not None), default=None)


class NotChecked(NamedTuple):
    """An optional check, and the fields that would enable it."""

    id: str
    needs: tuple[str, ...]


Changes = Mapping[str, object]
"""Values for some fields of a member, by their dotted keys."""


class Bound(NamedTuple):
    """A check that lacks fields, and the choices of them that would suit it best."""

    skipped: NotChecked
    choices: Sequence[Changes]


class Assumption(NamedTuple):
    """A field that was left unstated, the other value that it ordinarily has, and what that is."""

    field: str
    otherwise: object
    meaning: Message | str


class OutOfScope(NamedTuple):
    """Something that a member's pass does not cover. `label` says it on the member's own line."""

    text: Message | str
    label: Message | str = ""

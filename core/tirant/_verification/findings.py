"""What a check reports."""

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


class NotChecked(NamedTuple):
    """An optional check, and the fields that would enable it."""

    id: str
    needs: tuple[str, ...]

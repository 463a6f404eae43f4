"""Results: of a check, and of a member."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from enum import StrEnum
from typing import Any, NamedTuple, TypeVar, cast

import attrs

from tirant._loading.combinations import Combination
from tirant._members.kinds import Kind
from tirant._members.members import Member
from tirant._rulesets.ruleset import Ruleset, Setting
from tirant._text.dimensions import Value
from tirant._text.messages import Message
from tirant._verification.checks import Stage
from tirant._verification.findings import NotChecked, OutOfScope
from tirant._verification.working import Comparison, Section

T = TypeVar("T")


class Status(StrEnum):
    """A verdict. Incomplete means that something which could govern was not verified."""

    PASS = "pass"
    INCOMPLETE = "incomplete"
    FAIL = "fail"


def worst(statuses: Iterable[Status]) -> Status:
    """A failure outranks incomplete, and nothing at all is not a pass."""
    seen = set(statuses)
    if Status.FAIL in seen:
        return Status.FAIL
    return Status.PASS if seen == {Status.PASS} else Status.INCOMPLETE


class CheckResult(NamedTuple):
    """The verdict of one check. `comparison` is its worst; detailing has no utilisation."""

    id: str
    title: str
    clause: str
    status: Status
    utilisation: float | None
    comparison: Comparison | None
    combination: Combination | None
    reasons: tuple[Message | str, ...]


class Detail(NamedTuple):
    """All that stands behind a member's verdict.

    `decisive` are those of the `warnings` that could change the verdict; they come first.
    """

    checks: tuple[CheckResult, ...]
    values: Mapping[str, Value]
    not_checked: tuple[NotChecked, ...]
    reasons: tuple[Message | str, ...]
    warnings: tuple[Message | str, ...]
    settings: tuple[Setting, ...]
    unconfirmed: tuple[Message | str, ...]
    working: tuple[Section, ...]
    outputs: Mapping[Hashable, object]
    out_of_scope: tuple[OutOfScope, ...] = ()
    decisive: tuple[Message | str, ...] = ()


@attrs.define(eq=False, repr=False)
class MemberResult:
    """The verdict on one member. In a large run, the detail is worked out when first read."""

    member: Member
    _kind: Kind
    _ruleset: Ruleset
    status: Status
    utilisation: float | None
    governing: str | None
    _detail: Detail | Callable[[], Detail]
    found: str | Value | None = None
    case: str | None = None
    _page: Callable[[Any], str | None] | None = None

    def __repr__(self) -> str:
        return f"<{self.id}: {self.status}, utilisation {self.utilisation} ({self.governing})>"

    def __bool__(self) -> bool:
        return self.ok

    @property
    def id(self) -> str:
        """The member's id."""
        return self.member.id

    @property
    def kind(self) -> str:
        """The name of the member's kind."""
        return self._kind.name

    @property
    def ruleset(self) -> str:
        """The name of the ruleset that checked it."""
        return self._ruleset.name

    @property
    def rules(self) -> Ruleset:
        """That ruleset, with the overrides in force."""
        return self._ruleset

    @property
    def ok(self) -> bool:
        """True for a pass, and for nothing else."""
        return self.status is Status.PASS

    @property
    def detail(self) -> Detail:
        """The working, the parameters that were read, and the messages before translation."""
        if not isinstance(self._detail, Detail):
            self._detail = self._detail()
        return self._detail

    @property
    def checks(self) -> tuple[CheckResult, ...]:
        """Each check that applied."""
        return self.detail.checks

    @property
    def governing_check(self) -> CheckResult | None:
        """The check that gives the utilisation."""
        return next((check for check in self.checks if check.id == self.governing), None)

    @property
    def failed(self) -> tuple[str, ...]:
        """The ids of the checks that failed."""
        return tuple(check.id for check in self.checks if check.status is Status.FAIL)

    @property
    def values(self) -> Mapping[str, Value]:
        """Each computed value, by symbol, as a float in the engine's units."""
        return self.detail.values

    @property
    def force(self) -> Value | None:
        """The combined axial force at the ruleset's first limit state that has one, signed."""
        symbols = (rule.symbol for rule in self._ruleset.combinations)
        return next((self.values[symbol] for symbol in symbols if symbol in self.values), None)

    @property
    def not_checked(self) -> tuple[NotChecked, ...]:
        """The optional checks that lacked their data."""
        return self.detail.not_checked

    @property
    def reasons(self) -> tuple[str, ...]:
        """Why the member is incomplete, or fails without a ratio."""
        return tuple(map(str, self.detail.reasons))

    @property
    def warnings(self) -> tuple[str, ...]:
        """What the engineer should know, overrides and unconfirmed values included."""
        return tuple(map(str, (*self.detail.warnings, *notices([self]))))

    @property
    def out_of_scope(self) -> tuple[str, ...]:
        """What this member's verdict does not cover, for want of a description."""
        return tuple(str(each.text) for each in self.detail.out_of_scope)

    def scope(self) -> list[Message | str]:
        """In a few words each, what a pass leaves out. Any other verdict has none."""
        if not self.ok:
            return []
        count = len(self.not_checked)
        skipped = [Message("checks not made: {count}", count=count)] if count else []
        return [*(each.label for each in self.detail.out_of_scope if each.label), *skipped]

    @property
    def exclusions(self) -> tuple[str, ...]:
        """What neither the ruleset nor the kind covers."""
        return tuple(dict.fromkeys(self._ruleset.exclusions + self._kind.exclusions))

    def marked(self, status: Status, reason: Message) -> "MemberResult":
        """This result, no better than `status`, with the reason for that."""
        detail = self.detail._replace(reasons=(reason, *self.detail.reasons))
        return attrs.evolve(self, status=worst((self.status, status)), detail=detail)

    def for_member(
        self, member: Member, utilisation: float | None, detail: Callable[[], Detail]
    ) -> "MemberResult":
        """The result of another member that fared the same way."""
        outcome = self.status, utilisation, self.governing
        return MemberResult(member, self._kind, self._ruleset, *outcome, detail, page=self._page)

    def warned(self, *warnings: Message) -> "MemberResult":
        """This result with more warnings."""
        detail = self.detail._replace(warnings=(*self.detail.warnings, *warnings))
        return attrs.evolve(self, detail=detail)

    def _repr_html_(self) -> str | None:
        return self._page(self) if self._page else None

    def output(self, stage: Stage[[], T]) -> T | None:
        """What a stage returned for this member, if it ran to its end."""
        output = self.detail.outputs.get((stage.name,))
        return None if isinstance(output, Exception) else cast("T | None", output)


def notices(results: Iterable[MemberResult]) -> list[Message]:
    """The overrides, the assumptions and the unconfirmed values behind `results`, each once."""
    stated: dict[Message, None] = {}
    unconfirmed: dict[object, None] = {}
    for result in results:
        for setting in result.detail.settings:
            if setting.overridden:
                override = Message(
                    "{name} = {value} overrides the ruleset ({where}).",
                    name=setting.name,
                    value=setting.printed,
                    where=Message(setting.set_by),
                )
                stated[override] = None
            elif setting.parameter.shown:
                assumed = Message(
                    "{name} = {value} is assumed.", name=setting.name, value=setting.printed
                )
                stated[assumed] = None
            if setting.unconfirmed:
                unconfirmed[setting.name] = None
        for what in result.detail.unconfirmed:
            unconfirmed[Message(what) if isinstance(what, str) else what] = None
    if unconfirmed:
        text = Message(
            "This result uses unconfirmed values or rules: {names}.", names=list(unconfirmed)
        )
        stated[text] = None
    return list(stated)

"""Results: of a check, of a member, and of a job."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Sequence
from enum import StrEnum
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar, cast

import attrs

from tirant._engine.combinations import Combination
from tirant._engine.declarations import Stage
from tirant._engine.rulesets import Ruleset, Setting
from tirant._engine.working import Comparison, Section
from tirant._model.members import Kind, Member
from tirant._text.dimensions import Value
from tirant._text.messages import Message

if TYPE_CHECKING:
    from tirant._engine.analyses import Structure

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


class NotChecked(NamedTuple):
    """An optional check, and the fields that would enable it."""

    id: str
    needs: tuple[str, ...]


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
    """All that stands behind a member's verdict."""

    checks: tuple[CheckResult, ...]
    values: Mapping[str, Value]
    not_checked: tuple[NotChecked, ...]
    reasons: tuple[Message | str, ...]
    warnings: tuple[Message | str, ...]
    settings: tuple[Setting, ...]
    unconfirmed: tuple[Message | str, ...]
    working: tuple[Section, ...]
    outputs: Mapping[Hashable, object]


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
    def failed(self) -> tuple[str, ...]:
        """The ids of the checks that failed."""
        return tuple(check.id for check in self.checks if check.status is Status.FAIL)

    @property
    def values(self) -> Mapping[str, Value]:
        """Each computed value, by symbol, as a float in the engine's units."""
        return self.detail.values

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
    def exclusions(self) -> tuple[str, ...]:
        """What neither the ruleset nor the kind covers."""
        return tuple(dict.fromkeys(self._ruleset.exclusions + self._kind.exclusions))

    def marked(self, status: Status, reason: Message) -> "MemberResult":
        """This result, no better than `status`, with the reason for that."""
        detail = self.detail._replace(reasons=(reason, *self.detail.reasons))
        return attrs.evolve(self, status=worst((self.status, status)), detail=detail)

    def warned(self, *warnings: Message) -> "MemberResult":
        """This result with more warnings."""
        detail = self.detail._replace(warnings=(*self.detail.warnings, *warnings))
        return attrs.evolve(self, detail=detail)

    def _repr_html_(self) -> str | None:
        return Report([self], {}, (), {})._repr_html_()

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


class Input(NamedTuple):
    """A file that the result depends on, or data given from Python. `digest` is its SHA-256."""

    path: Path | None
    digest: Callable[[], str]


@attrs.frozen(eq=False, slots=False, repr=False)
class Report:
    """The results of a job, by position or by id. `heading` is its title block."""

    members: Sequence[MemberResult]
    heading: Mapping[str, str]
    inputs: tuple[Input, ...]
    versions: Mapping[str, str]
    structures: tuple["Structure", ...] = ()
    warnings: tuple[Message, ...] = ()

    def __repr__(self) -> str:
        return f"<report on {len(self)} members: {self.status}>"

    def __getitem__(self, key: str | int) -> MemberResult:
        return self.members[key] if isinstance(key, int) else self._by_id[key]

    def __iter__(self) -> Iterator[MemberResult]:
        return iter(self.members)

    def __len__(self) -> int:
        return len(self.members)

    def __bool__(self) -> bool:
        """As `ok`, so that `if tirant.check(job):` cannot take a failure for a pass."""
        return self.ok

    @cached_property
    def status(self) -> Status:
        """The worst verdict among the members."""
        return worst(result.status for result in self.members)

    @property
    def ok(self) -> bool:
        """True if every member passes."""
        return self.status is Status.PASS

    @cached_property
    def input_hash(self) -> str:
        """The SHA-256 of the job file or, with several inputs, of their digests end to end."""
        digests = [source.digest() for source in self.inputs]
        return digests[0] if len(digests) == 1 else sha256("".join(digests).encode())

    def to_dict(self) -> dict[str, Any]:
        """What `tirant check --json` prints."""
        from tirant._output.json_report import report_dict

        return report_dict(self)

    def _repr_html_(self) -> str | None:
        from tirant._output.jupyter import as_html

        return as_html(self)

    @cached_property
    def _by_id(self) -> dict[str, MemberResult]:
        return {result.id: result for result in self.members}


def sha256(content: object) -> str:
    """The digest of a file's bytes, or of the printed form of Python data."""
    import hashlib

    data = content if isinstance(content, bytes) else ascii(content).encode()
    return hashlib.sha256(data).hexdigest()

"""What is given is accounted for: the fields of a member that no check read."""

from collections.abc import Callable, Container, Iterator, Sequence
from contextlib import suppress
from functools import cache
from typing import NamedTuple

from tirant._loading.loads import LimitState
from tirant._members.kinds import Kind
from tirant._members.members import LoadedMember
from tirant._records.attributes import own_fields
from tirant._records.readers import TEXT
from tirant._records.records import FieldSpec, Record, given_fields
from tirant._records.watching import Reads, Watched
from tirant._rulesets.selectable import Check
from tirant._text.messages import Message
from tirant._verification.calculation import Calculation
from tirant._verification.endings import Incomplete


class Unread(NamedTuple):
    """The dotted keys that no check read: those that may weaken the member, and the others."""

    weakening: list[str]
    harmless: list[str]


def unread_fields(calc: Calculation, kind: Kind, checks: Sequence[Check]) -> Unread:
    """A field is read if a check was seen to read it, or names it in its `reads`."""
    member, unread = calc.member, Unread([], [])
    named = {key for check in checks for key in check.reads}
    # An action that reaches the combinations is accounted for there.
    combined: Container[str] = ()
    with suppress(Incomplete):
        combined = calc.loads.by_action
    for key, spec, value, is_seen in _watched(member, "", calc.reads):
        if key in named or key.removeprefix("loads.") in combined:
            continue
        if any(key.startswith(f"{outer}.") for outer in (*unread.weakening, *unread.harmless)):
            continue
        if not is_seen and _weakens(calc, spec, value):
            unread.weakening.append(key)
        elif spec.specialised and not (is_seen and (spec.weakens or spec.is_added)):
            unread.harmless.append(key)
    unmarked = watch_unmarked(kind.member)
    # A check that could not finish may have left anything unread.
    if unmarked and all(finding.comparison for finding in calc.findings) and not calc.skipped:
        unread.harmless.extend(
            spec.key
            for spec, _ in given_fields(member)
            if spec.name in unmarked
            and (type(member), spec.name) not in calc.reads | calc.noticed
            and spec.key not in named
        )
    if isinstance(member, LoadedMember) and member.loads.combined:
        known = {*calc.envelopes, *(rule.state for rule in calc.ruleset.combinations)}
        states = (s for s in LimitState if s not in known and getattr(member.loads, s))
        unread.harmless.extend(f"loads.{state}" for state in states)
    return Unread(*(list(dict.fromkeys(keys)) for keys in unread))


def reminders(calc: Calculation) -> Iterator[Message]:
    """What the ruleset has to say of the member's actions."""
    for action, text in calc.ruleset.reminders.items():
        if isinstance(calc.member, LoadedMember) and action in calc.member.loads.by_action:
            yield Message("{text}", text=Message(text))


def factors_not_applied(calc: Calculation) -> Iterator[Message]:
    """A warning for the factors that the job sets, and that its combined forces do not get."""
    ruleset, member = calc.ruleset, calc.member
    if not ruleset.overrides or not isinstance(member, LoadedMember):
        return
    overridden = {setting.name for setting in ruleset.overrides}
    for state, names in ruleset.unfavourable.items():
        unused = overridden & {*names, *(ruleset.settings[name].by for name in names)}
        if unused and getattr(member.loads, state):
            yield Message(
                "{names} is not applied to loads.{state}, which is already combined.",
                names=sorted(unused),
                state=state,
            )


def _watch_unmarked(cls: type) -> frozenset[str]:
    own = {name: metadata[FieldSpec] for name, metadata in own_fields(cls).items()}
    if any(spec.weakens or spec.specialised for spec in own.values()):
        return frozenset()
    watched = [name for name, spec in own.items() if not spec.required and spec.reader is not TEXT]
    for name in watched:
        setattr(cls, name, Watched(name))
    return frozenset(watched)


watch_unmarked: Callable[[type], frozenset[str]] = cache(_watch_unmarked)
"""The optional fields that a class adds, if it marks none of them; they are then watched.

Its author has not said which of them may go unread, so none does without a warning.
"""


def _watched(
    item: Record, prefix: str, reads: Reads
) -> Iterator[tuple[str, FieldSpec, object, bool]]:
    for spec, value in given_fields(item):
        if spec.weakens or spec.specialised:
            yield prefix + spec.key, spec, value, (type(item), spec.name) in reads
        for inner in value if type(value) is tuple else (value,):
            if isinstance(inner, Record):
                yield from _watched(inner, f"{prefix}{spec.key}.", reads)


def _weakens(calc: Calculation, spec: FieldSpec, value: object) -> bool:
    is_number = isinstance(value, float) or hasattr(value, "is_column")
    if not spec.weakens or (is_number and value == 0):
        return False
    if spec.weakens == "tension":
        return any(forces.greatest.force > 0 for forces in calc.envelopes.values())
    if spec.weakens == "compression":
        return any(forces.least.force < 0 for forces in calc.envelopes.values())
    return True

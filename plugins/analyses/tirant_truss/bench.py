"""A sound truss with all that is needed to try sections on it."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from typing import NamedTuple

import attrs

from tirant import MemberResult
from tirant.analysis import Session
from tirant.plugin import SLS, Incomplete, InputError
from tirant.reporting import Value
from tirant_sizing import choices
from tirant_truss.actions import Combiner
from tirant_truss.deflection import peaks
from tirant_truss.groups import Group, make_of
from tirant_truss.members import Members
from tirant_truss.model import Make, Truss
from tirant_truss.responses import Behaviour


class Option(NamedTuple):
    """A group with nothing left to find, what its bars are made of, and what `find` chose."""

    group: Group
    make: Make
    found: str | Value | None


class Bench(NamedTuple):
    """The parts of one truss that no choice of section changes."""

    session: Session
    truss: Truss
    groups: Sequence[Group]
    members: Members
    combiner: Combiner

    def behaviour(self, makes: Sequence[Make]) -> Behaviour:
        """The truss with one make for each group."""
        pairs = zip(self.groups, makes, strict=True)
        return Behaviour(self.truss, {bar: make for group, make in pairs for bar in group.bars})

    def results(self, group: Group, behaviour: Behaviour) -> list[MemberResult]:
        """The result of each bar of a group, sized if it has a `find`. Raises `InputError`."""
        session, models = self.session, self.members.models(group, behaviour)
        distinct = list(dict.fromkeys(models.values()))
        drafts = list(self.members.drafts(group, distinct, behaviour))
        checked = session.size(drafts) if group.is_sized else map(session.check, drafts)
        of_model = dict(zip(distinct, checked, strict=True))
        return [
            of_model[bar] if bar == model else _renamed(of_model[model], self.truss.id_of(bar))
            for bar, model in models.items()
        ]

    def passes(self, group: Group, behaviour: Behaviour) -> bool:
        """Whether every bar of a group that seeks nothing passes. The most loaded go first."""
        sizes = abs(behaviour.stiff.forces).sum(axis=1)
        distinct = dict.fromkeys(self.members.models(group, behaviour).values())
        bars = sorted(distinct, key=lambda bar: -sizes[behaviour.row[bar]])
        try:
            return all(map(self.session.check, self.members.drafts(group, bars, behaviour)))
        except InputError:
            return False

    def is_stiff_enough(self, behaviour: Behaviour) -> bool:
        """Whether no node is known to move past the deflection limit."""
        if limit := self.truss.limit:
            with suppress(Incomplete):
                largest = peaks(behaviour, self.combiner.at(SLS))
                return all(abs(peak.movement) <= limit.length for peak in largest)
        return True

    def length(self, group: Group) -> float:
        """The length of the bars of a group, end to end."""
        return math.fsum(map(self.truss.length, group.bars))

    def weight(self, makes: Sequence[Make]) -> float:
        """What a choice weighs, to compare it with others."""
        pairs = zip(makes, self.groups, strict=True)
        return sum(make.heft * self.length(group) for make, group in pairs)


def _renamed(result: MemberResult, id: str) -> MemberResult:
    # `changed` would read every field again, which costs a tenth of what a check does.
    member = copy(result.member)
    vars(member)["id"] = id
    return attrs.evolve(result, member=member)


def options(group: Group, id: str, near: float | None = None) -> Iterator[Option]:
    """What `find` may choose for a group, best first. A free number is tried `near` a value."""
    for found, draft in choices(group.draft, near):
        fixed = group._replace(draft=draft)
        with suppress(InputError):
            yield Option(fixed, make_of(fixed.unloaded(id).build()), found)

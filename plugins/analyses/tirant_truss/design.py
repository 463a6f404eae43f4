"""Solves a truss and checks its bars, again and again while `find` changes their forces.

Whatever the search does, the results that come out were checked against the forces that the truss
has with those very sections.
"""

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import attrs

from tirant import MemberResult, Status
from tirant.analysis import Problems, Session
from tirant.plugin import InputError, Member, Message
from tirant_materials import Bar
from tirant_truss.faults import of_group
from tirant_truss.groups import Group
from tirant_truss.masses import SolvedGroup
from tirant_truss.model import Link, Make, Response, Truss
from tirant_truss.responses import refuse_mechanism, respond, solver_for
from tirant_truss.result import SolvedTruss

MOST_ROUNDS = 25

# If no choice settles, the groups are sized for forces raised by each of these in turn.
_MARGINS = (1e-5, 1e-4, 1e-3, 0.01, 0.03, 0.1, 0.3, 1.0)

Results = Mapping[int, Sequence[MemberResult]]
"""The results of the bars of some groups, by the position of the group."""


class _Choice(NamedTuple):
    """What `find` chose for each sized group, and how the truss responds with that."""

    sized: Results
    makes: tuple[Make, ...]
    responses: Sequence[Response]


def make_of(bar: Member) -> Make:
    """The section of a bar, with its own modulus and density or else its material's."""
    assert isinstance(bar, Bar)
    rho = bar.material.density if bar.material else None
    return Make(bar.section.name, bar.section.total_area, bar.E_in_force, bar.density or rho)


class Design:
    """One sound truss. `given` has the make of each group that seeks nothing, by position."""

    def __init__(
        self, session: Session, truss: Truss, groups: Sequence[Group], given: Mapping[int, Make]
    ) -> None:
        self._session, self._truss, self._given = session, truss, given
        self._groups = dict(enumerate(groups))
        self._sized = {i: group for i, group in self._groups.items() if i not in given}

    def run(self) -> SolvedTruss:
        """The truss with its results. Raises `InputError`."""
        makes = self._by_bar(self._given)
        solver = solver_for(self._truss, makes)
        refuse_mechanism(solver)
        responses = respond(self._truss, makes, solver)
        if self._sized:
            choice = self._settle(responses)
        else:
            choice = _Choice({}, tuple(self._given.values()), responses)
        fixed = {i: self._groups[i] for i in self._given}
        results = {**self._check(fixed, choice.responses), **choice.sized}
        groups = [
            SolvedGroup(
                group.bars, choice.makes[i], self._length(group), results[i][0].found, group.name
            )
            for i, group in self._groups.items()
        ]
        by_bar = {
            bar.name: result
            for i, group in self._groups.items()
            for bar, result in zip(group.bars, results[i], strict=True)
        }
        return SolvedTruss(self._truss, {r.case.name: r for r in choice.responses}, groups, by_bar)

    def _settle(self, responses: Sequence[Response]) -> _Choice:
        tried: list[_Choice] = []
        for _ in range(MOST_ROUNDS):
            choice = self._choose(responses)
            if self._truss.has_fixed_forces or (tried and choice.makes == tried[-1].makes):
                return choice
            is_cycle = any(choice.makes == earlier.makes for earlier in tried)
            tried.append(choice)
            if is_cycle:
                break
            responses = choice.responses
        self._session.warnings.append(
            Message(
                "Truss {id}: each choice of find changes the forces, and none settled. The one "
                "shown was checked with its own forces, but a lighter one may exist.",
                id=self._truss.id,
            )
        )
        return self._safest(tried)

    def _safest(self, tried: Sequence[_Choice]) -> _Choice:
        """The lightest choice that passes under its own forces, or else a heavier one."""
        for choice in sorted(tried, key=self._weight):
            if _passes(verified := self._verified(choice)):
                return verified
        choice = tried[-1]
        for margin in _MARGINS:
            choice = self._choose([_scaled(response, 1 + margin) for response in choice.responses])
            if _passes(verified := self._verified(choice)):
                return verified
        return self._verified(tried[-1])

    def _choose(self, responses: Sequence[Response]) -> _Choice:
        sized = self._check(self._sized, responses)
        makes = {**self._given, **{i: make_of(results[0].member) for i, results in sized.items()}}
        by_bar = self._by_bar(makes)
        own = respond(self._truss, by_bar, solver_for(self._truss, by_bar))
        return _Choice(sized, tuple(makes[i] for i in self._groups), own)

    def _verified(self, choice: _Choice) -> _Choice:
        """The choice, checked against its own forces in place of those that led to it."""
        fixed = {i: group.fixed_as(choice.sized[i][0].member) for i, group in self._sized.items()}
        reason = Message("find met no choice that passes under its own forces.")
        sized = {}
        for i, results in self._check(fixed, choice.responses).items():
            found = choice.sized[i][0].found
            if found is not None and all(results):
                sized[i] = [attrs.evolve(result, found=found) for result in results]
            else:
                sized[i] = [result.marked(Status.FAIL, reason) for result in results]
        return choice._replace(sized=sized)

    def _check(self, groups: Mapping[int, Group], responses: Sequence[Response]) -> Results:
        # A fault of the job's ruleset was told already, so an error may hold no problem.
        results, problems, is_refused = {}, Problems(), False
        for i, group in groups.items():
            drafts = list(group.drafts(self._truss, responses))
            try:
                check = self._session.check
                results[i] = self._session.size(drafts) if group.is_sized else [*map(check, drafts)]
            except InputError as error:
                problems += of_group(error, group).problems
                is_refused = True
        if is_refused:
            raise InputError(*problems)
        return results

    def _by_bar(self, makes: Mapping[int, Make]) -> dict[Link, Make]:
        return {bar: makes[i] for i in sorted(makes) for bar in self._groups[i].bars}

    def _length(self, group: Group) -> float:
        return math.fsum(map(self._truss.length, group.bars))

    def _weight(self, choice: _Choice) -> float:
        pairs = zip(choice.makes, self._groups.values(), strict=True)
        return sum(make.area * (make.density or 1) * self._length(group) for make, group in pairs)


def _passes(choice: _Choice) -> bool:
    return all(all(results) for results in choice.sized.values())


def _scaled(response: Response, factor: float) -> Response:
    return response._replace(forces={bar: factor * N for bar, N in response.forces.items()})

"""Sizes each group by its own forces, again and again while `find` changes those forces.

Whatever the search does, the results that come out were checked against the forces that the truss
has with those very sections.
"""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

import attrs

from tirant import MemberResult, Status
from tirant.analysis import Problems
from tirant.plugin import InputError, Message
from tirant_truss.bench import Bench
from tirant_truss.faults import of_group
from tirant_truss.groups import Group, make_of
from tirant_truss.model import Make
from tirant_truss.responses import Behaviour, refuse_mechanism

MOST_ROUNDS = 25

# If no choice settles, the groups are sized for forces raised by each of these in turn.
_MARGINS = (1e-5, 1e-4, 1e-3, 0.01, 0.03, 0.1, 0.3, 1.0)

Results = Mapping[int, Sequence[MemberResult]]
"""The results of the bars of some groups, by the position of the group."""


class Choice(NamedTuple):
    """The results of some groups, the make of every group, and how the truss behaves with that."""

    results: Results
    makes: tuple[Make, ...]
    behaviour: Behaviour
    is_settled: bool = True


class Design:
    """One sound truss. `makes` has one for each group: of a sized one, any candidate's."""

    def __init__(self, bench: Bench, makes: Sequence[Make]) -> None:
        self._bench = bench
        self._sized = {i: group for i, group in enumerate(bench.groups) if group.is_sized}
        self._makes = tuple(
            make._replace(area=None) if i in self._sized else make for i, make in enumerate(makes)
        )

    def run(self) -> Choice:
        """The results of every group. Raises `InputError`."""
        choice = Choice({}, self._makes, self._bench.behaviour(self._makes))
        refuse_mechanism(choice.behaviour.solver)
        if self._sized:
            choice = self._settle(choice.behaviour)
        fixed = {i: group for i, group in enumerate(self._bench.groups) if i not in self._sized}
        return choice._replace(results={**self._check(fixed, choice.behaviour), **choice.results})

    def _settle(self, behaviour: Behaviour) -> Choice:
        tried: list[Choice] = []
        for _ in range(MOST_ROUNDS):
            choice = self._choose(behaviour)
            if self._bench.truss.has_fixed_forces or (tried and choice.makes == tried[-1].makes):
                return choice
            is_cycle = any(choice.makes == earlier.makes for earlier in tried)
            tried.append(choice)
            if is_cycle:
                break
            behaviour = choice.behaviour
        return self._safest(tried)._replace(is_settled=False)

    def _safest(self, tried: Sequence[Choice]) -> Choice:
        """The lightest choice that passes under its own forces, or else a heavier one."""
        for choice in sorted(tried, key=lambda choice: self._bench.weight(choice.makes)):
            if _passes(verified := self._verified(choice)):
                return verified
        choice = tried[-1]
        for margin in _MARGINS:
            choice = self._choose(choice.behaviour.raised(1 + margin))
            if _passes(verified := self._verified(choice)):
                return verified
        return self._verified(tried[-1])

    def _choose(self, behaviour: Behaviour) -> Choice:
        sized = self._check(self._sized, behaviour)
        makes = tuple(
            make_of(sized[i][0].member) if i in sized else make
            for i, make in enumerate(self._makes)
        )
        return Choice(sized, makes, self._bench.behaviour(makes))

    def _verified(self, choice: Choice) -> Choice:
        """The choice, checked against its own forces in place of those that led to it."""
        fixed = {i: group.fixed_as(choice.results[i][0].member) for i, group in self._sized.items()}
        reason = Message("find met no choice that passes under its own forces.")
        sized = {}
        for i, results in self._check(fixed, choice.behaviour).items():
            found = choice.results[i][0].found
            if found is not None and all(results):
                sized[i] = [attrs.evolve(result, found=found) for result in results]
            else:
                sized[i] = [result.marked(Status.FAIL, reason) for result in results]
        return choice._replace(results=sized)

    def _check(self, groups: Mapping[int, Group], behaviour: Behaviour) -> Results:
        # A fault of the job's ruleset was told already, so an error may hold no problem.
        results, problems, is_refused = {}, Problems(), False
        for i, group in groups.items():
            try:
                results[i] = self._bench.results(group, behaviour)
            except InputError as error:
                problems += of_group(error, group).problems
                is_refused = True
        if is_refused:
            raise InputError(*problems)
        return results


def _passes(choice: Choice) -> bool:
    return all(all(results) for results in choice.results.values())

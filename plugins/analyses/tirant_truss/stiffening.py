"""Chooses sections that keep to the deflection limit, for the least weight.

By virtual work a movement is Σ n·N·L/(E·A), with n the forces of a unit load in its direction.
While n and N stay as they are, it is linear in the choice of each group, and a mixed-integer
programme finds the lightest. The truss is then solved again, until the choice comes back.
"""

from bisect import bisect_left
from collections.abc import Collection, Sequence
from functools import partial

import numpy as np
from scipy.optimize import Bounds, LinearConstraint, milp
from scipy.sparse import block_diag, csr_array

from tirant.plugin import SLS, Incomplete, InputError
from tirant_truss.bench import Bench, Option, options
from tirant_truss.deflection import peaks
from tirant_truss.model import Factors
from tirant_truss.responses import Behaviour
from tirant_truss.solver import Array

_MOST_ROUNDS = 40
_WATCHED = 12
_TIGHTENING = 0.995
# A count of nodes, unlike a time limit, ends the search at the same place on every run.
_SEARCH = {"node_limit": 500, "mip_rel_gap": 5e-4}


class Stiffener:
    """One search. The groups at the positions `sound` pass at the `start`, and must go on so."""

    def __init__(self, bench: Bench, start: Sequence[Option], sound: Collection[int]) -> None:
        assert bench.truss.limit is not None
        self._bench, self._start, self._sound = bench, list(start), sound
        self._limit = self._aim = bench.truss.limit.length
        self._watched: dict[tuple[int, Factors], None] = {}
        self._options = {
            i: sorted(self._open_to(i), key=lambda option: option.make.heft)
            for i in sound
            if start[i].found is not None
        }

    def run(self) -> list[Option] | None:
        """The lightest choice met that passes and keeps to the limit; None if none did."""
        chosen: list[Option] | None = self._start
        seen: list[list[object]] = []
        passing: list[list[Option]] = []
        for _ in range(_MOST_ROUNDS):
            if chosen is None:
                break
            behaviour = self._bench.behaviour([option.make for option in chosen])
            if (found := [option.found for option in chosen]) in seen:
                if passing:
                    break
                self._aim *= _TIGHTENING
            seen.append(list(found))
            try:
                if self._passes(chosen, behaviour):
                    passing.append(chosen)
                chosen = self._next(chosen, behaviour)
            except (Incomplete, InputError):
                break
        return min(passing, key=self._weight, default=None)

    def _open_to(self, position: int) -> list[Option]:
        own = self._start[position]
        near = None if isinstance(own.found, str) else own.found
        listed = options(self._bench.groups[position], self._bench.truss.id, near)
        return [option for option in listed if option.make.rigidity]

    def _weight(self, chosen: Sequence[Option]) -> float:
        return self._bench.weight([option.make for option in chosen])

    def _passes(self, chosen: Sequence[Option], behaviour: Behaviour) -> bool:
        bench = self._bench
        return bench.is_stiff_enough(behaviour) and all(
            bench.passes(chosen[i].group, behaviour) for i in self._sound
        )

    def _next(self, chosen: list[Option], behaviour: Behaviour) -> list[Option] | None:
        """The lightest choice that is strong enough and stiff enough under the present forces."""
        movements, work = self._virtual_work(behaviour)
        effects = {}
        for i in self._options:
            rows = [behaviour.row[bar] for bar in chosen[i].group.bars]
            effects[i] = work[rows].sum(axis=0) * chosen[i].make.rigidity
            movements = movements - work[rows].sum(axis=0)
        left = {i: self._strong_enough(i, chosen[i], behaviour) for i in self._options}
        while all(left.values()) and (picks := self._lightest(left, effects, movements)):
            # A heavier section may still fail, as a slender one does: strike it, and choose again.
            is_sound = True
            for i, pick in picks.items():
                onward = self._from_first_passing(left[i][pick:], behaviour)
                if len(onward) < len(left[i]) - pick:
                    left[i], is_sound = left[i][:pick] + onward, False
            if is_sound:
                return [left[i][picks[i]] if i in picks else own for i, own in enumerate(chosen)]
        return None

    def _strong_enough(self, position: int, own: Option, behaviour: Behaviour) -> list[Option]:
        """The options of a group from a light one that passes, found by halving below its own."""
        listed = self._options[position]
        rank = next((n for n, option in enumerate(listed) if option.found == own.found), 0)
        onward = self._from_first_passing(listed[rank:], behaviour)
        if len(onward) < len(listed) - rank:
            return onward
        passes = partial(self._is_strong, behaviour)
        return listed[bisect_left(listed, True, hi=rank, key=passes) :]

    def _is_strong(self, behaviour: Behaviour, option: Option) -> bool:
        return self._bench.passes(option.group, behaviour)

    def _from_first_passing(self, listed: list[Option], behaviour: Behaviour) -> list[Option]:
        passes = (self._is_strong(behaviour, option) for option in listed)
        return next((listed[rank:] for rank, ok in enumerate(passes) if ok), [])

    def _virtual_work(self, behaviour: Behaviour) -> tuple[Array, Array]:
        """The movements that are or were the largest, and the share of each bar in each."""
        largest = peaks(behaviour, self._bench.combiner.at(SLS), _WATCHED)[:_WATCHED]
        self._watched.update(dict.fromkeys((peak.row, peak.factors) for peak in largest))
        units = np.zeros((behaviour.solver.size, len(self._watched)))
        units[[row for row, _ in self._watched], range(len(self._watched))] = 1.0
        work, movements = behaviour.solve(units).forces, []
        for column, (row, factors) in enumerate(self._watched):
            state = behaviour.balanced(factors)
            if behaviour.rods:
                work[:, [column]] = behaviour.slackness.without(work[:, [column]], state)
            work[:, column] *= state.forces * behaviour.solver.flexibilities
            movements.append(state.displacements[row])
        return np.array(movements), work

    def _lightest(
        self, left: dict[int, list[Option]], effects: dict[int, Array], rest: Array
    ) -> dict[int, int] | None:
        """The rank of the best option of each group, whose `effects` add to the `rest`."""
        lengths = {i: self._bench.length(self._bench.groups[i]) for i in left}
        weights = np.array([option.make.heft * lengths[i] for i in left for option in left[i]])
        moved = np.array([effects[i] / option.make.rigidity for i in left for option in left[i]]).T
        one_each = block_diag([csr_array(np.ones((1, len(own)))) for own in left.values()])
        room = (-self._aim - rest) / self._limit, (self._aim - rest) / self._limit
        picked = milp(
            weights / weights.mean(),
            constraints=[
                LinearConstraint(one_each, 1, 1),
                LinearConstraint(moved / self._limit, *room),
            ],
            integrality=1,
            bounds=Bounds(0, 1),
            options=dict(_SEARCH),
        ).x
        if picked is None:
            return None
        parts = np.split(picked, np.cumsum([len(own) for own in left.values()])[:-1])
        return {i: int(part.argmax()) for i, part in zip(left, parts, strict=True)}

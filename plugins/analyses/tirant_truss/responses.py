"""From the loads of a truss and the make of its bars to forces, reactions and displacements."""

from collections.abc import Mapping, Sequence
from copy import copy
from functools import cached_property
from typing import Self

import numpy as np

from tirant.plugin import Incomplete, Message, refusal, some_of
from tirant_materials import thermal_elongation
from tirant_truss.actions import named_combination, nodal_loads
from tirant_truss.model import Factors, Link, LoadCase, Make, Response, Truss, Vector
from tirant_truss.slackness import Slackness
from tirant_truss.solver import ZERO_FORCE, Array, Solution, Solver, UnbalancedError


def refuse_mechanism(solver: Solver) -> None:
    """Raise `InputError`, with the nodes that move, unless the truss is stable."""
    if moving := solver.moving_nodes():
        remedy = Message("Add bars or supports; a node needs two bars that are not in line.")
        if solver.dimensions == 3:
            remedy = Message("Add bars or supports; a node needs three bars, not in one plane.")
        cause = Message(
            "The truss is a mechanism, or nearly one: these nodes can move: {nodes}.",
            nodes=some_of(moving),
        )
        raise refusal(cause, remedy)


class Behaviour:
    """A truss with a make for each bar. Unless each has an area and a modulus, all are as rigid."""

    def __init__(self, truss: Truss, makes: Mapping[Link, Make]) -> None:
        self.truss, self._makes = truss, makes
        self.row = {bar: row for row, bar in enumerate(truss.bars)}
        self.column = {case.name: column for column, case in enumerate(truss.cases)}
        rigidities = [makes[bar].rigidity for bar in truss.bars]
        self.is_elastic = all(rigidities)
        self.solver = Solver(truss, rigidities if self.is_elastic else None)
        self.rods = [row for bar, row in self.row.items() if makes[bar].tension_only]
        self._states: dict[Factors, Solution | None] = {}

    @cached_property
    def stiff(self) -> Solution:
        """A column for each load case, with no bar slack. Raises `InputError`."""
        truss = self.truss
        loads = self._columns(self._loads)
        lengthenings = settlements = None
        if self.is_elastic and any(case.settles for case in truss.cases):
            settlements = self._columns(
                [truss.settlement if c.settles else {} for c in truss.cases]
            )
        if self.is_elastic and any(case.warms or case.temperature for case in truss.cases):
            lengthenings = np.array([self._expansions(case) for case in truss.cases]).T
        return self.solve(loads, lengthenings, settlements)

    def solve(self, loads: Array, *imposed: Array | None) -> Solution:
        """The response to any columns of loads, with no bar slack. Raises `InputError`."""
        try:
            return self.solver.solve(loads, *imposed)
        except UnbalancedError as error:
            raise _unbalanced(error) from None

    @cached_property
    def slackness(self) -> Slackness:
        """The tension-only bars, if there are any."""
        try:
            return Slackness(self.solver, self.rods)
        except UnbalancedError as error:
            raise _unbalanced(error) from None

    def state(self, factors: Factors) -> Solution | None:
        """The response to a combination. None if its slack bars leave it without equilibrium."""
        if factors in self._states:
            return self._states[factors]
        weights = self._weights(factors)
        state = Solution(*(part @ weights for part in self.stiff))
        state.forces[np.abs(state.forces) <= ZERO_FORCE * np.abs(state.forces).max()] = 0.0
        if not self.rods:
            return state
        return self._states.setdefault(factors, self.slackness.state(state))

    def balanced(self, factors: Factors) -> Solution:
        """The response to a combination. If there is none, the check that asks is incomplete."""
        if (state := self.state(factors)) is None:
            raise Incomplete(
                Message(
                    "Under {combination}, the tension-only bars go slack and the truss has no "
                    "equilibrium: add a bar that this combination pulls.",
                    combination=named_combination(factors),
                )
            )
        return state

    def raised(self, factor: float) -> Self:
        """The same truss under loads that are all greater by a factor."""
        other = copy(self)
        other.stiff, other._states = Solution(*(factor * part for part in self.stiff)), {}
        return other

    def responses(self) -> list[Response]:
        """The response to each load case, with no bar slack."""
        return [
            self._response(case, loads, Solution(*(part[:, column] for part in self.stiff)))
            for column, (case, loads) in enumerate(zip(self.truss.cases, self._loads, strict=True))
        ]

    def response(self, factors: Factors) -> Response:
        """The response to a combination that has one."""
        at_nodes = self._by_node(self._columns(self._loads) @ self._weights(factors))
        loads = {node: load for node, load in at_nodes.items() if any(load)}
        case = LoadCase(str(named_combination(factors)), "", loads, factors=factors)
        return self._response(case, loads, self.balanced(factors))

    @cached_property
    def _loads(self) -> list[dict[str, Vector]]:
        return [nodal_loads(self.truss, case, self._makes) for case in self.truss.cases]

    def _weights(self, factors: Factors) -> Array:
        weights = np.zeros(len(self.column))
        for name, factor in factors:
            weights[self.column[name]] += factor
        return weights

    def _expansions(self, case: LoadCase) -> list[float]:
        makes = ((self._makes[bar], self.truss.length(bar)) for bar in self.truss.bars)
        return [thermal_elongation(make.alpha or 0.0, make.warming(case), L) for make, L in makes]

    def _columns(self, tables: Sequence[Mapping[str, Vector]]) -> Array:
        columns = np.zeros((len(self.truss.nodes), self.solver.dimensions, len(tables)))
        for column, by_node in enumerate(tables):
            if by_node:
                columns[[self.solver.index[n] for n in by_node], :, column] = [*by_node.values()]
        return columns.reshape(self.solver.size, len(tables))

    def _response(self, case: LoadCase, loads: Mapping[str, Vector], state: Solution) -> Response:
        forces = dict(zip((bar.name for bar in self.row), state.forces.tolist(), strict=True))
        at_nodes = self._by_node(state.reactions)
        reactions = {node: at_nodes[node] for node in self.truss.supports}
        moved = self._by_node(state.displacements) if self.is_elastic else None
        return Response(case, loads, forces, reactions, moved)

    def _by_node(self, column: Array) -> dict[str, Vector]:
        rows = column.reshape(len(self.truss.nodes), -1).tolist()
        return dict(zip(self.truss.nodes, map(tuple, rows), strict=True))


def _unbalanced(error: UnbalancedError) -> Exception:
    return refusal(
        Message("No equilibrium was found at {nodes}.", nodes=some_of(error.nodes)),
        Message("Look for a near mechanism, or for bars of very unequal stiffness."),
    )

"""Which tension-only bars go slack under one combination of loads.

A slack bar acts as a stiff one that is shorter by its sag s. With N₀ the forces of these bars when
all are stiff, N = N₀ + Z·s, and a state has N ≥ 0, s ≥ 0 and N·s = 0. Z is symmetric and has no
negative eigenvalue, so these are the conditions for the least complementary energy: the forces are
unique, or there are none. Non-negative least squares finds them in a finite number of steps, with
no need for the taut bars to hold the truss by themselves.
"""

from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray

from tirant_truss.solver import Array, Solution, Solver

_NO_SELF_STRESS = 1e-11
_LEEWAY = 1e-11
_ERROR = 1e-7


class Slackness:
    """The tension-only bars of a factorised truss. `rods` are their positions among its bars."""

    def __init__(self, solver: Solver, rods: Sequence[int]) -> None:
        self._rods = rods = list(rods)
        # In these units Z is part of a projection, and its eigenvalues lie from 0 to 1.
        self._roots = np.sqrt(solver.flexibilities[rods])
        shortenings = np.zeros((len(solver.flexibilities), len(rods)))
        shortenings[rods, range(len(rods))] = -self._roots
        self._tightened = solver.solve(np.zeros((solver.size, len(rods))), shortenings)
        self._influence = self._roots[:, None] * self._tightened.forces[rods]
        values, vectors = np.linalg.eigh(self._influence)
        kept = values > _NO_SELF_STRESS
        self._modes = vectors[:, kept] * np.sqrt(values[kept])

    def state(self, stiff: Solution) -> Solution | None:
        """What becomes of the response with every bar stiff. None if nothing gives equilibrium."""
        pulls, largest = stiff.forces[self._rods], np.abs(stiff.forces).max()
        if pulls.min() >= 0:
            return stiff
        sags = _multipliers(self._modes, -self._roots * (pulls + _LEEWAY * largest))
        if sags is None:
            return None
        parts = zip(stiff, self._tightened, strict=True)
        forces, reactions, movements = (own + unit @ sags for own, unit in parts)
        pulls, error = forces[self._rods], _ERROR * largest
        if not (pulls >= -error).all() or not (pulls[sags > 0] <= error).all():
            return None
        forces[np.abs(forces) <= error] = 0.0
        reactions[np.abs(reactions) <= error] = 0.0
        return Solution(forces, reactions, movements)

    def without(self, forces: Array, state: Solution) -> Array:
        """Columns of `forces`, as they are once the bars that are slack in `state` are removed."""
        idle = self._idle(state)
        pulls = self._roots[idle, None] * forces[self._rods][idle]
        sags = np.linalg.lstsq(self._influence[np.ix_(idle, idle)], -pulls, rcond=1e-9)[0]
        return np.asarray(forces + self._tightened.forces[:, idle] @ sags)

    def free_movements(self, state: Solution) -> Iterator[Array]:
        """The ways in which the nodes can move that slacken idle bars and tighten none."""
        idle = np.flatnonzero(self._idle(state))
        while len(idle):
            sags, miss = _fit(self._modes[idle], np.ones(len(idle)))
            if miss > _NO_SELF_STRESS:
                return
            yield self._tightened.displacements[:, idle] @ sags
            idle = idle[sags <= 0]

    def _idle(self, state: Solution) -> NDArray[np.bool_]:
        return np.asarray(state.forces[self._rods] == 0)


def _multipliers(rows: Array, least: Array) -> Array | None:
    """The multipliers of the shortest y with rows·y ≥ least. None if there is no such y."""
    scale = least.max()
    if scale <= 0:
        return np.zeros(len(least))
    weights, miss = _fit(rows, least / scale)
    return np.asarray(weights * scale / miss) if miss > _NO_SELF_STRESS else None


def _fit(rows: Array, least: Array) -> tuple[Array, float]:
    """The w ≥ 0 that come nearest to w·rows = 0 and w·least = 1, and the square of the miss."""
    # Importing the optimisers is slow, and most trusses never need them.
    from scipy.optimize import nnls

    matrix = np.vstack([rows.T, least])
    weights, miss = nnls(matrix, np.eye(len(matrix))[-1], maxiter=30 * len(least))
    return weights, miss**2

"""The stiffness equations of a truss: one sparse factorisation for stability and for all loads.

With C the stretch of each bar per movement of each node, and F the flexibilities L/EA, the
stiffness equations are CᵀF⁻¹C·u = f. Forming that product squares the condition number, and a long
truss then loses every figure of its web forces. So the bar forces N stay among the unknowns:

    C·u − F·N = e    each bar stretches as its ends move, beyond its free lengthening e
    Cᵀ·N      = f    each node is in equilibrium
"""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csc_array, csr_array
from scipy.sparse.linalg import splu

from tirant_truss.condensed import Condensed
from tirant_truss.model import Truss

Array = NDArray[np.float64]

ZERO_FORCE = 1e-9
"""A force below this share of the largest in its load case is zero."""

NEAR_MECHANISM = 1e-3
"""About the angle, in radians, under which two bars that hold a node count as in line."""

# Flexibilities are scaled to this, so that pivots are taken from the geometry.
_FLEXIBILITY = 1e-4
# A spring at each node, too weak to carry anything, lets a mechanism be factorised and so be named.
_SPRING = 1e-22
_ROUNDING = 1e-12
_IMBALANCE = 1e-10
_STILL, _NEARLY_STILL = 1e-6, 0.05
_SEARCHES = 3
_REFINEMENTS = 3
_FEWEST_CONDENSED = 300


class Solution(NamedTuple):
    """One column a load case. Rows are bars, or the axes of each node in turn."""

    forces: Array
    reactions: Array
    displacements: Array


class UnbalancedError(ArithmeticError):
    """The computed forces are not in equilibrium at `nodes`."""

    def __init__(self, nodes: list[str]) -> None:
        super().__init__(nodes)
        self.nodes = nodes


class Solver:
    """A truss, factorised. `rigidities` are the E·A of its bars; by default they are all alike."""

    def __init__(self, truss: Truss, rigidities: Sequence[float] | None = None) -> None:
        self._names = list(truss.nodes)
        self.index = index = dict(zip(self._names, range(len(self._names)), strict=True))
        self.dimensions = d = len(truss.axes)
        points = np.fromiter(chain.from_iterable(truss.nodes.values()), float).reshape(-1, d)
        self.size = points.size
        self._starts = np.array([index[bar.start] for bar in truss.bars])
        self._ends = np.array([index[bar.end] for bar in truss.bars])
        spans = points[self._ends] - points[self._starts]
        lengths = np.hypot.reduce(spans, axis=1)
        self._free = np.ones(points.size, bool)
        self._free[[d * index[node] + axis for node, axis in truss.restraints]] = False

        self._directions = directions = spans / lengths[:, None]
        entries = np.hstack([-directions, directions]).ravel()
        nodes = np.column_stack([self._starts, self._ends]).repeat(d, 1)
        axes = (d * nodes + np.tile(np.arange(d), 2)).ravel()
        rows = np.arange(0, entries.size + 1, 2 * d)
        self._stretch = csr_array((entries, axes, rows), shape=(len(lengths), points.size))

        self.flexibilities: Array = (
            lengths if rigidities is None else lengths / np.array(rigidities)
        )
        self._scale = _FLEXIBILITY / np.median(self.flexibilities)
        self._matrix = self._assemble(self.flexibilities * self._scale, entries, axes)
        if d == 3 and len(lengths) >= _FEWEST_CONDENSED and self._free.any():
            free = self._stretch[:, np.flatnonzero(self._free)]
            self._factors = Condensed(free, self.flexibilities * self._scale)
            # A mechanism that these factors find is real, but they may miss one in a soft truss.
            if self._factors.is_well_conditioned() or self.moving_nodes():
                return
        self._factors = splu(self._matrix, panel_size=1, relax=1)

    def moving_nodes(self) -> list[str]:
        """The nodes that a mechanism, or a near one, lets move. A stable truss has none."""
        loose = self._barely_held()
        movement, stretch = self._freest_movement()
        if stretch < _ROUNDING:
            return self._named(loose | (movement > _STILL))
        return self._named(loose if loose.any() else movement > _NEARLY_STILL)

    def solve(
        self, loads: Array, lengthenings: Array | None = None, settlements: Array | None = None
    ) -> Solution:
        """The response to each column of nodal loads. Raises `UnbalancedError` if in doubt.

        The same columns may also lengthen the bars, as warmth does, and move the supports.
        """
        right, bars = self._right_side(loads), len(self._starts)
        if lengthenings is not None:
            right[:bars] += lengthenings * self._scale
        if settlements is not None:
            right[:bars] -= self._stretch @ settlements * self._scale
        # A free strain gives only rounding for forces: judge those by what it could give.
        locked = np.abs(right[:bars] / (self.flexibilities * self._scale)[:, None]).max(axis=0)
        unknowns = self._factors.solve(right)
        for _ in range(_REFINEMENTS):
            unknowns += self._factors.solve(right - self._matrix @ unknowns)
            forces = unknowns[:bars]
            reactions = self._stretch.T @ forces - loads
            largest = np.maximum(np.abs(forces).max(axis=0), locked)
            # Written so that NaN is out of balance.
            unbalanced = ~(np.abs(reactions) <= _IMBALANCE * largest).all(axis=1) & self._free
            if not unbalanced.any():
                reactions[self._free] = 0.0
                movements = self._movements(unknowns) / self._scale
                movements += 0.0 if settlements is None else settlements
                return Solution(
                    _without_noise(forces, ZERO_FORCE * largest),
                    _without_noise(reactions, _ROUNDING * largest),
                    _without_noise(movements, _ROUNDING * np.abs(movements).max(axis=0)),
                )
        raise UnbalancedError(self._named(unbalanced.reshape(-1, self.dimensions).any(axis=1)))

    def _barely_held(self) -> NDArray[np.bool_]:
        """Whether the bars and the support of each node lie in one line or plane, or nearly."""
        d, count = self.dimensions, len(self._names)
        nodes, parts = np.concatenate([self._starts, self._ends]), np.tile(self._directions.T, 2)
        grip = np.array([[np.bincount(nodes, a * b, count) for a in parts] for b in parts])
        grip[range(d), range(d)] += ~self._free.reshape(-1, d).T - 2 * NEAR_MECHANISM**2
        # Elimination meets a pivot that is not positive if any direction is held less than that.
        loose = np.zeros(count, bool)
        for k in range(d):
            loose |= grip[k, k] <= 0
            grip = grip - grip[:, k, None] * grip[None, k] / np.where(loose, 1.0, grip[k, k])
        return loose

    def _freest_movement(self) -> tuple[Array, float]:
        """How far each node of a mechanism moves, the farthest by 1, and how much bars stretch.

        Inverse iteration finds the movement that turns the bars most for the least stretch.
        """
        push = np.random.default_rng(0).standard_normal(self._free.size)
        for _ in range(_SEARCHES):
            movement = self._movements(self._factors.solve(self._right_side(push)))
            movement /= np.abs(movement).max() or 1.0
            by_node = movement.reshape(-1, self.dimensions)
            relative = by_node.take(self._ends, 0) - by_node.take(self._starts, 0)
            stretch = np.abs(self._stretch @ movement).max()
            # In a sound truss of n panels the relative movement falls as 1/n and the stretch as
            # 1/n², so this test does not depend on its length.
            if stretch < max(NEAR_MECHANISM * np.abs(relative).max() ** 2, _ROUNDING):
                return np.hypot.reduce(by_node, axis=1), stretch
            pulls = np.hstack([-relative, relative]).ravel()
            push = np.bincount(self._stretch.indices, pulls, self._free.size).astype(float)
        return np.zeros(len(self._names)), np.inf

    def _assemble(self, flexibilities: Array, entries: Array, axes: NDArray[np.intp]) -> csc_array:
        bars, size = len(flexibilities), len(flexibilities) + int(self._free.sum())
        kept = self._free[axes] & (entries != 0)
        of_bar = np.flatnonzero(kept) // (2 * self.dimensions)
        of_axis = (bars - 1 + np.cumsum(self._free))[axes[kept]]
        diagonal = np.arange(size)
        values = [-flexibilities, np.full(size - bars, _SPRING), entries[kept], entries[kept]]
        rows, columns = [diagonal, of_bar, of_axis], [diagonal, of_axis, of_bar]
        places = (np.concatenate(rows), np.concatenate(columns))
        return csc_array((np.concatenate(values), places), shape=(size, size))

    def _right_side(self, loads: Array) -> Array:
        return np.concatenate([np.zeros((len(self._starts), *loads.shape[1:])), loads[self._free]])

    def _movements(self, unknowns: Array) -> Array:
        movements = np.zeros((self._free.size, *unknowns.shape[1:]))
        movements[self._free] = unknowns[len(self._starts) :]
        return movements

    def _named(self, chosen: NDArray[np.bool_]) -> list[str]:
        return [self._names[i] for i in np.flatnonzero(chosen)]


def _without_noise(values: Array, noise: Array) -> Array:
    return np.where(np.abs(values) <= noise, 0.0, values)

"""The equations of a truss with its bar forces eliminated, which suits a truss that spreads wide.

Factorising the full equations of a space grid fills them in. The stiffness matrix alone stays
sparse and, if it is well conditioned, refinement against the full equations restores the figures.
"""

import numpy as np
from numpy.typing import NDArray
from scipy.sparse import csr_array, diags, identity
from scipy.sparse.linalg import splu

Array = NDArray[np.float64]

# Both are relative to the greatest stiffness of a node. The spring lets a mechanism be factorised.
_SPRING = 1e-14
_SOFTEST = 1e-9


class Condensed:
    """Solves C·u − F·N = e and Cᵀ·N = f. `stretch` is C, for the axes that are free."""

    def __init__(self, stretch: csr_array, flexibilities: Array) -> None:
        self._stretch, self._pull = stretch, (diags(1 / flexibilities) @ stretch).tocsr()
        self._flexibilities = flexibilities
        stiffness = stretch.T @ self._pull
        self._stiffest = stiffness.diagonal().max()
        springs = _SPRING * self._stiffest * identity(stiffness.shape[0])
        self._factors = splu((stiffness + springs).tocsc(), diag_pivot_thresh=0)

    def is_well_conditioned(self) -> bool:
        """Whether no movement is so soft that forming the stiffness matrix has blurred it."""
        push = np.random.default_rng(0).standard_normal(self._stretch.shape[1])
        movement = self._factors.solve(push)
        return bool(_SOFTEST * self._stiffest * np.abs(movement).max() < np.abs(push).max())

    def solve(self, right: Array) -> Array:
        """N then u, for e then f."""
        lengthenings, loads = np.split(right, [len(self._flexibilities)])
        movements = self._factors.solve(loads + self._pull.T @ lengthenings)
        forces = self._pull @ movements - (lengthenings.T / self._flexibilities).T
        return np.concatenate([forces, movements])

"""Effects: an axial force with what acts beside it, at each station of one load case."""

from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from operator import neg, pos
from typing import Any, NamedTuple, Self

from tirant._loading.across import any_nonzero, first_greatest


class Effect(NamedTuple):
    """What one cross-section carries. y is the strong axis, and V_z goes with M_y.

    `q_y` and `q_z` are uniform loads on the span, whose moments and shears are not in the others.
    """

    N: float = 0.0
    M_y: float = 0.0
    M_z: float = 0.0
    V_y: float = 0.0
    V_z: float = 0.0
    M_x: float = 0.0
    q_y: float = 0.0
    q_z: float = 0.0

    def plus(self, other: "Effect", factor: float = 1.0) -> "Effect":
        """This effect, and `factor` times another."""
        return Effect(*(own + factor * added for own, added in zip(self, other, strict=True)))


BESIDE_N = Effect._fields[1:]

Solver = Callable[[Sequence[tuple["LoadCase", float]]], float | Sequence[float]]


class LoadCase(NamedTuple):
    """One alternative of an action, or one combined case: its effect at each station, in order.

    An analysis in which effects do not add up gives `solve`. It takes the cases of a combination
    with their factors, and returns the axial force, or one for each station. That stands in for
    the sum of theirs.
    """

    effects: tuple[Effect, ...]
    name: str = ""
    solve: Solver | None = None

    def plus(self, effect: Effect) -> "LoadCase":
        """The case with one more effect at each station."""
        if self.solve and effect.N:
            raise TypeError("a force cannot be added to a case that an analysis solves")
        return self._replace(effects=tuple(own.plus(effect) for own in self.effects))


class CaseForces(tuple[float, ...]):
    """The axial forces of some load cases, which stay attached. Of many, the two extremes."""

    cases: tuple[LoadCase, ...]

    def __new__(cls, cases: Iterable[LoadCase]) -> Self:
        cases = tuple(cases)
        forces = [effect.N for case in cases for effect in case.effects]
        if len(forces) > 2:
            forces = [first_greatest(forces, key)[1] for key in (pos, neg)]
        self = super().__new__(cls, forces)
        self.cases = cases
        return self

    @cached_property
    def carried(self) -> dict[str, Any]:
        """For each part of an effect beside N: whether a case has some."""
        _, *others = zip(*(effect for case in self.cases for effect in case.effects), strict=True)
        return dict(zip(BESIDE_N, map(any_nonzero, others), strict=True))

    def __getnewargs__(self) -> tuple[Any, ...]:
        return (self.cases,)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, CaseForces):
            return other.cases == self.cases
        is_axial = not any(self.carried.values())
        return is_axial and tuple(self) == other

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return hash(tuple(self))


def cases_of(forces: Iterable[float]) -> tuple[LoadCase, ...]:
    """The cases behind some forces. A plain force is a case of one station."""
    if isinstance(forces, CaseForces):
        return forces.cases
    return tuple(LoadCase((Effect(force),)) for force in forces)

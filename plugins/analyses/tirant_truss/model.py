"""A truss as the job describes it, in N and mm. x points right; y up or, in space, z up."""

import math
from collections.abc import Mapping, Sequence
from operator import sub
from types import MappingProxyType
from typing import NamedTuple

from tirant.plugin import LimitState

Vector = tuple[float, ...]

Factors = tuple[tuple[str, float], ...]
"""A combination: the name of each load case in it, and its factor."""

X, Y = 0, 1
SUPPORTS: Mapping[str, str] = {"pin": "xyz", "roller": "y", "roller-x": "x"}
"""The axes along which a named support holds its node. Any other is written as its axes."""

COMPUTED = ("id", "length", "loads")
"""The fields of a bar that the analysis gives."""

DEFLECTION = "deflection"
"""The name under which the deflection stands among the results of the bars."""

_UPRIGHT = 1e-9


class Link(NamedTuple):
    """The place of one bar: its name and the nodes that it joins."""

    name: str
    start: str
    end: str

    def other(self, node: str) -> str:
        """The end that is not `node`."""
        return self.end if node == self.start else self.start


class Make(NamedTuple):
    """What the analysis needs to know of a bar's section and material."""

    section: str
    area: float | None
    modulus: float | None
    density: float | None
    alpha: float | None = None
    temperature_change: float | None = None
    tension_only: bool = False

    @property
    def rigidity(self) -> float:
        """E·A; zero if it is not known."""
        return (self.modulus or 0.0) * (self.area or 0.0)

    @property
    def heft(self) -> float:
        """The mass of a unit length or, without a density, the area."""
        return (self.area or 0.0) * (self.density or 1.0)

    def warming(self, case: "LoadCase") -> float:
        """The change of temperature of such a bar in a load case."""
        return (case.warms and self.temperature_change) or case.temperature


class Limit(NamedTuple):
    """The movement that a node may have, and the span if it was given as a part of that."""

    length: float
    span: float | None


class Spread(NamedTuple):
    """A line load `q` on a chord, by one of the `measure`s; and the area load that gave it."""

    chord: str
    measure: str
    q: float
    pressure: float | None = None
    spacing: float | None = None


class BarLoad(NamedTuple):
    """A force on a bar, at the fraction `at` of its length from its start.

    The resultant of a `line` load is centred there, and covers the fraction `width`.
    """

    bar: Link
    at: float
    force: Vector
    width: float = 0.0
    bends: bool | None = True
    line: Spread | None = None


class LoadCase(NamedTuple):
    """The loads of one action, or of one of its alternatives: `G`, or `W[2]`.

    `temperature` is a change in every bar. If it `warms`, each bar has its own instead.
    A combination that was solved as a whole is a case too, and has `factors`.
    """

    name: str
    action: str
    on_nodes: Mapping[str, Vector]
    on_bars: Sequence[BarLoad] = ()
    temperature: float = 0.0
    warms: bool = False
    settles: bool = False
    factors: Factors = ()


class Cut(NamedTuple):
    """Ritter's cut: the bars that it crosses, and the nodes of the part that is kept."""

    bars: tuple[Link, ...]
    part: frozenset[str]


class Truss(NamedTuple):
    """Geometry, supports and loads. `held` has the nodes held out of the plane, supports too."""

    id: str
    nodes: Mapping[str, Vector]
    bars: Sequence[Link]
    supports: Mapping[str, str]
    cases: Sequence[LoadCase] = ()
    held: frozenset[str] = frozenset()
    self_weight: bool = False
    cuts: Sequence[Cut] = ()
    note: str = ""
    spacing: float | None = None
    settlement: Mapping[str, Vector] = MappingProxyType({})
    limit: Limit | None = None
    permanent: str = "G"

    @property
    def is_plane(self) -> bool:
        """Whether it lies in a plane, and may buckle out of it."""
        return len(self.axes) == 2

    @property
    def is_combined(self) -> bool:
        """Whether its loads are already combined."""
        return any(case.action in tuple(LimitState) for case in self.cases)

    @property
    def feels_strains(self) -> bool:
        """Whether a bar that expands changes a verdict on the others."""
        return self.redundancy > 0 or self.limit is not None

    @property
    def axes(self) -> str:
        """`xy`, or `xyz` in space. The last points up."""
        return "xyz"[: len(next(iter(self.nodes.values()), "xy"))]

    @property
    def zero(self) -> Vector:
        """No force, or no movement."""
        return (0.0,) * len(self.axes)

    @property
    def restraints(self) -> list[tuple[str, int]]:
        """The node and the axis of each reaction."""
        return [
            (node, axis)
            for node, kind in self.supports.items()
            for axis, letter in enumerate(self.axes)
            if letter in SUPPORTS.get(kind, kind)
        ]

    @property
    def redundancy(self) -> int:
        """The number of unknown forces beyond those that statics gives."""
        return len(self.bars) + len(self.restraints) - len(self.axes) * len(self.nodes)

    @property
    def has_fixed_forces(self) -> bool:
        """Whether the forces are the same whatever the bars are made of."""
        return self.redundancy == 0 and not self.self_weight

    def id_of(self, bar: Link) -> str:
        """The id of the member that a bar becomes."""
        return f"{self.id}/{bar.name}"

    def weighs_in(self, case: LoadCase) -> bool:
        """Whether the weight of the bars joins that load case."""
        return self.self_weight and case.action == self.permanent

    def span(self, bar: Link) -> Vector:
        """From the start of a bar to its end."""
        return tuple(map(sub, self.nodes[bar.end], self.nodes[bar.start]))

    def across(self, bar: Link) -> Vector:
        """The unit vector square to a bar that points most nearly down; on a post, along x."""
        (*level, rise), length = self.span(bar), self.length(bar)
        plan = math.hypot(*level)
        if plan < _UPRIGHT * length:
            return (1.0, *self.zero[1:])
        return (*(rise / length * part / plan for part in level), -plan / length)

    def length(self, bar: Link) -> float:
        """The distance between the ends of a bar."""
        return math.dist(self.nodes[bar.start], self.nodes[bar.end])

    def bars_by_node(self) -> dict[str, list[Link]]:
        """The bars that meet at each node."""
        meeting: dict[str, list[Link]] = {node: [] for node in self.nodes}
        for bar in self.bars:
            meeting[bar.start].append(bar)
            meeting[bar.end].append(bar)
        return meeting


class Response(NamedTuple):
    """What one load case does. `loads` are at the nodes, with bar loads and own weight shared out.

    `forces` are by bar name, tension positive. `displacements` is None if a modulus is unknown.
    """

    case: LoadCase
    loads: Mapping[str, Vector]
    forces: Mapping[str, float]
    reactions: Mapping[str, Vector]
    displacements: Mapping[str, Vector] | None

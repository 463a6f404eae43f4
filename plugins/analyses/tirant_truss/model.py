"""A plane truss as the job describes it, in N and mm. x points right and y up."""

import math
from collections.abc import Mapping, Sequence
from operator import sub
from typing import NamedTuple

Vector = tuple[float, ...]

X, Y = 0, 1
SUPPORTS: Mapping[str, tuple[int, ...]] = {"pin": (X, Y), "roller": (Y,), "roller-x": (X,)}
"""The axes along which each kind of support holds its node."""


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
    area: float
    modulus: float | None
    density: float | None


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
    bends: bool = True
    line: Spread | None = None


class LoadCase(NamedTuple):
    """The loads of one action, or of one of its alternatives: `G`, or `W[2]`."""

    name: str
    action: str
    on_nodes: Mapping[str, Vector]
    on_bars: Sequence[BarLoad] = ()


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

    @property
    def axes(self) -> str:
        """`xy`, or `xyz` in space. The last points up."""
        return "xyz"[: len(next(iter(self.nodes.values())))]

    @property
    def zero(self) -> Vector:
        """No force, or no movement."""
        return (0.0,) * len(self.axes)

    @property
    def restraints(self) -> list[tuple[str, int]]:
        """The node and the axis of each reaction."""
        return [(node, axis) for node, kind in self.supports.items() for axis in SUPPORTS[kind]]

    @property
    def redundancy(self) -> int:
        """The number of unknown forces beyond those that statics gives."""
        return len(self.bars) + len(self.restraints) - 2 * len(self.nodes)

    @property
    def has_fixed_forces(self) -> bool:
        """Whether the forces are the same whatever the bars are made of."""
        return self.redundancy == 0 and not self.self_weight

    def weighs_in(self, case: LoadCase) -> bool:
        """Whether the weight of the bars joins that load case."""
        return self.self_weight and case.action == "G"

    def span(self, bar: Link) -> Vector:
        """From the start of a bar to its end."""
        return tuple(map(sub, self.nodes[bar.end], self.nodes[bar.start]))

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

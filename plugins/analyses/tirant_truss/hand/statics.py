"""The equilibrium of a rigid body under one load case: the whole truss, or a part of it."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tirant.plugin import FORCE, MOMENT, Message
from tirant.reporting import Given, Value
from tirant_truss.hand.sheet import AXES, IN_JSON, Geometry, Lines
from tirant_truss.hand.terms import ZERO, Term, difference, total, unless_zero
from tirant_truss.model import Link, Response, X, Y

Point = tuple[Value, Value]


class Applied(NamedTuple):
    """One component of a load or of a reaction."""

    node: str
    axis: int
    value: Value


class Statics:
    """The forces of one load case under their symbols."""

    def __init__(self, geometry: Geometry, response: Response) -> None:
        self.geometry, self.truss, self.response = geometry, geometry.truss, response
        self.reactions = [
            Applied(
                node, axis, Value(response.reactions[node][axis], f"R_{AXES[axis]}.{node}", FORCE)
            )
            for node, axis in self.truss.restraints
        ]

    def force(self, bar: Link) -> Value:
        """The force in a bar."""
        return Value(self.response.forces[bar.name], f"N.{bar.name}", FORCE)

    def loads(self, nodes: Iterable[str]) -> Iterator[Applied]:
        """The loads on some nodes."""
        for node in nodes:
            for axis, F in enumerate(self.response.loads.get(node, ())):
                if F:
                    yield Applied(node, axis, Value(F, f"F_{AXES[axis]}.{node}", FORCE))

    def arm(self, force: Applied, pole: Point) -> Term:
        """The moment about `pole` of a unit force, anticlockwise positive."""
        x, y = self.geometry.point(force.node)
        return difference(x, pole[X]) if force.axis == Y else -difference(y, pole[Y])

    def moments(self, forces: Iterable[Applied], pole: Point) -> list[Term]:
        """The moment of each force about `pole`."""
        return [unless_zero(force.value).times(self.arm(force, pole)) for force in forces]

    def name_of(self, pole: Point, near: Iterable[str]) -> str | Message:
        """The node among `near` that lies at `pole`, or else its coordinates."""
        for node in near:
            if all(abs(a - b) < 1e-6 for a, b in zip(self.truss.nodes[node], pole, strict=True)):
                return node
        return Message("the point ({x}; {y})", x=pole[X], y=pole[Y])


def along(forces: Iterable[Applied], axis: int) -> list[Term]:
    """The forces that act along one axis."""
    return [unless_zero(force.value) if force.axis == axis else ZERO for force in forces]


def reactions(statics: Statics, most: int) -> Lines:
    """Three reactions from the equilibrium of the whole truss; more than three as solved."""
    lines = Lines()
    if len(statics.reactions) != 3:
        for force in statics.reactions[:most]:
            lines.append(Given(force.value, Message("Reaction at {node}", node=force.node)))
        if len(statics.reactions) > most:
            lines.append(IN_JSON)
        return lines
    # In a stable truss two of the three are parallel; the pole lies on the other two lines.
    axes = [force.axis for force in statics.reactions]
    lone, second, first = sorted(statics.reactions, key=lambda force: axes.count(force.axis))
    if first.node == lone.node:
        first, second = second, first
    upright, level = (second, lone) if second.axis == Y else (lone, second)
    pole = (statics.geometry.point(upright.node)[X], statics.geometry.point(level.node)[Y])
    name = statics.name_of(pole, (upright.node, level.node))
    loads = list(statics.loads(statics.truss.nodes))
    title = Message("Moment of the loads about {pole}, anticlockwise", pole=name)
    moment = lines.add_up(statics.moments(loads, pole), "M", MOMENT, title)
    title = Message("Whole truss, moments about {pole}", pole=name)
    lines.equate(first.value, -moment.over(statics.arm(first, pole)), title)
    for sought, known in ((second, [*loads, first]), (lone, loads)):
        axis = AXES[sought.axis]
        others = lines.inline(along(known, sought.axis), f"Sigma_F_{axis}", FORCE)
        title = Message("Whole truss, forces along {axis}", axis=axis)
        lines.equate(sought.value, -others, title)
    return lines


def across(known: tuple[Term, Term], sought: tuple[Term, Term], other: tuple[Term, Term]) -> Term:
    """The force along `sought` that balances `known`, resolved at right angles to `other`."""
    return -cross(known, other).over(cross(sought, other))


def cross(a: tuple[Term, Term], b: tuple[Term, Term]) -> Term:
    """The cross product of two vectors."""
    return total([a[X].times(b[Y]), -a[Y].times(b[X])])


def sine_between(a: tuple[Term, Term], b: tuple[Term, Term]) -> float:
    """The size of the sine of the angle between two directions."""
    return abs(a[X].value * b[Y].value - a[Y].value * b[X].value)

"""The order of the working, and how much of it a large truss shows."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import islice

from tirant.plugin import AREA, DENSITY, LENGTH, MASS, RATIO, Message, some_of
from tirant.reporting import SUBSTITUTION_UNITS, Given, Line, Remark, Section, Value
from tirant_truss import formulas
from tirant_truss.hand.joints import Joints, with_sense
from tirant_truss.hand.loads import nodal_loads
from tirant_truss.hand.ritter import Ritter
from tirant_truss.hand.sheet import AXES, IN_JSON, Geometry, Lines
from tirant_truss.hand.statics import Statics, reactions
from tirant_truss.hand.terms import named
from tirant_truss.masses import SolvedGroup, total_mass
from tirant_truss.model import Link, Make, Response, Truss

MOST_NODES_WORKED = 120
"""A truss with more nodes than this shows the working of only its first few."""

_FIRST_FEW = 12
_MOST_CASES = 20
_MOST_GROUPS = 60
_SUPPORTS = {
    "pin": Message("pinned"),
    "roller": Message("on a roller that holds y"),
    "roller-x": Message("on a roller that holds x"),
}


def working(
    truss: Truss, responses: Mapping[str, Response], groups: Sequence[SolvedGroup]
) -> list[Section]:
    """The truss, then each load case, then the mass."""
    most = len(truss.nodes) if len(truss.nodes) <= MOST_NODES_WORKED else _FIRST_FEW
    geometry = Geometry(truss)
    makes = {bar: group.make for group in groups for bar in group.bars}
    parts: list[tuple[Message, Sequence[Line]]] = [
        (Message("Plane truss"), _description(truss)),
        (Message("Nodes"), list(_nodes(truss, most))),
        (Message("Directions of the sloping bars"), geometry.lines),
    ]
    for name, response in islice(responses.items(), _MOST_CASES):
        for title, lines in _case(Statics(geometry, response), makes, most):
            parts.append((Message("{title}, case {case}", title=title, case=name), lines))
    if len(responses) > _MOST_CASES:
        parts.append((Message("Further load cases"), [IN_JSON]))
    parts.append((Message("Mass"), _mass(groups)))
    return [Section(title, "", list(lines)) for title, lines in parts if lines]


def _description(truss: Truss) -> Lines:
    lines = Lines([Remark(Message("{note}", note=truss.note))] if truss.note else [])
    assumed = Message(
        "The joints are pins, the bars are elastic and the displacements are small. x points right "
        "and y up; tension is positive. {units}",
        units=SUBSTITUTION_UNITS,
    )
    lines.append(Remark(assumed))
    counts = [
        Given(Value(len(truss.bars), "b", RATIO), Message("Bars")),
        Given(Value(len(truss.restraints), "r", RATIO), Message("Reactions")),
        Given(Value(len(truss.nodes), "n", RATIO), Message("Nodes")),
    ]
    lines += counts
    title = Message("Degree of redundancy")
    lines.apply(formulas.redundancy, "h", title, *(count.value for count in counts))
    if truss.redundancy:
        text = Message("The truss is stable and redundant: its forces depend on E·A of each bar.")
    else:
        text = Message("The truss is stable and statically determinate.")
    lines.append(Remark(text))
    return lines


def _nodes(truss: Truss, most: int) -> Iterator[Line]:
    for node, (x, y) in islice(truss.nodes.items(), most):
        facts = [Message("x = {x}, y = {y}", x=LENGTH.of(x), y=LENGTH.of(y))]
        if node in truss.supports:
            facts.append(_SUPPORTS[truss.supports[node]])
        elif node in truss.held:
            facts.append(Message("held out of the plane"))
        yield Remark(Message("{node}: {facts}", node=node, facts=facts))
    if len(truss.nodes) > most:
        yield Remark(Message("The job lists the other {count}.", count=len(truss.nodes) - most))


def _case(
    statics: Statics, makes: Mapping[Link, Make], most: int
) -> Iterator[tuple[Message, Sequence[Line]]]:
    truss = statics.truss
    is_whole = most == len(truss.nodes)
    if truss.redundancy:
        title, forces = Message("Bar forces from the stiffness equations"), _forces(statics, most)
        shown = list(islice(statics.response.loads, most))
    else:
        joints = Joints(statics)
        joints.work(most)
        title, forces, shown = Message("Method of joints"), joints.lines, joints.visited
    loads = nodal_loads(statics, makes, truss.nodes if is_whole else shown)
    if not is_whole:
        loads.append(Remark(Message("Only the loads on the first nodes are shown.")))
    yield Message("Loads on the nodes"), loads
    yield Message("Reactions"), reactions(statics, 2 * most)
    if idle := [bar for bar, N in statics.response.forces.items() if N == 0]:
        forces.append(Remark(Message("Zero-force bars: {bars}.", bars=some_of(idle))))
    forces.append(Remark(Message("Equilibrium was verified at every node.")))
    yield title, forces
    for cut in truss.cuts:
        title = Message("Ritter's cut through {bars}", bars=[bar.name for bar in cut.bars])
        yield title, Ritter(statics, cut).lines()
    yield Message("Displacements"), list(_displacements(statics))


def _forces(statics: Statics, most: int) -> Lines:
    lines, bars = Lines(), statics.truss.bars
    for bar in bars[: 4 * most]:
        force = statics.force(bar)
        lines.append(Given(force, with_sense(Message("Bar {bar}", bar=bar.name), force)))
    if len(bars) > len(lines):
        lines.append(IN_JSON)
    return lines


def _displacements(statics: Statics) -> Iterator[Line]:
    moved = statics.response.displacements
    if moved is None:
        yield Remark(Message("They are not known: give E, or a material, for every bar."))
        return
    for axis, letter in enumerate(AXES):
        sizes = {node: abs(movement[axis]) for node, movement in moved.items()}
        largest = max(sizes.values())
        # Among nodes that move alike, rounding must not choose.
        node = next(node for node, size in sizes.items() if math.isclose(size, largest))
        title = Message("Largest along {axis}", axis=letter)
        yield Given(Value(moved[node][axis], f"u_{letter}.{node}", LENGTH), title)
    yield Remark(Message("The displacements are not checked against a limit."))


def _mass(groups: Sequence[SolvedGroup]) -> Lines:
    lines, total = Lines(), total_mass(groups)
    if total is None:
        return Lines([Remark(Message("It is not known: give density, or a material."))])
    title = Message("Total mass of the bars, without their joints")
    if len(groups) > _MOST_GROUPS:
        return Lines([Given(Value(total, "m", MASS), title)])
    masses = []
    for number, (bars, make, length, *_) in enumerate(groups, 1):
        assert make.density is not None
        rho, A = Value(make.density, "rho", DENSITY), Value(make.area, "A", AREA)
        names = some_of([bar.name for bar in bars])
        of_group = Message("{section}, end to end: {bars}", section=make.section, bars=names)
        symbol = f"m_{number}" if len(groups) > 1 else "m"
        L = Value(length, "Sigma_L", LENGTH)
        masses.append(named(lines.apply(formulas.mass, symbol, of_group, rho, A, L)))
    if len(masses) > 1:
        lines.add_up(masses, "m", MASS, title)
    else:
        lines.append(Given(Value(total, "m", MASS), title))
    return lines

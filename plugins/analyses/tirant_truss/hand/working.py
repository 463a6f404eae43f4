"""The order of the working, and how much of it a large truss shows."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice

from tirant.plugin import AREA, DENSITY, LENGTH, MASS, RATIO, Message, some_of
from tirant.reporting import SUBSTITUTION_UNITS, Given, Line, Remark, Section, Value
from tirant_truss import formulas
from tirant_truss.actions import named_combination, nodal_loads
from tirant_truss.hand.joints import Joints, with_sense
from tirant_truss.hand.loads import NodalLoads
from tirant_truss.hand.ritter import Ritter
from tirant_truss.hand.sheet import IN_JSON, Geometry, Lines
from tirant_truss.hand.statics import Statics, reactions
from tirant_truss.hand.terms import named
from tirant_truss.masses import SolvedGroup, makes_by_bar, total_mass
from tirant_truss.model import Link, Make, Response, Truss

MOST_NODES_WORKED = 120
"""A truss with more nodes than this shows the working of only its first few."""

_FIRST_FEW = 12
_MOST_CASES = 20
_MOST_GROUPS = 60
_BY_COMBINATION = Remark(
    Message(
        "A tension-only bar goes slack in place of taking compression, so forces do not add up: "
        "each combination is solved as a whole. In each, no taut bar is compressed, and no slack "
        "one is stretched."
    )
)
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
    makes = makes_by_bar(groups)
    parts: list[tuple[Message, Sequence[Line]]] = [
        (Message("Plane truss") if truss.is_plane else Message("Space truss"), _description(truss)),
        (Message("Nodes"), list(_nodes(truss, most))),
        (Message("Directions of the sloping bars"), geometry.lines),
    ]

    def add(name: object, sections: Iterable[tuple[Message, Sequence[Line]]]) -> None:
        for title, lines in sections:
            parts.append((Message("{title}, case {case}", title=title, case=name), lines))

    if any(response.case.factors for response in responses.values()):
        parts.append((Message("Tension-only bars"), [_BY_COMBINATION]))
        at_rest = dict.fromkeys(truss.supports, truss.zero)
        for case in truss.cases[:_MOST_CASES]:
            alone = Response(case, nodal_loads(truss, case, makes), {}, at_rest, None)
            add(case.name, _loads(Statics(geometry, alone), makes, list(islice(alone.loads, most))))
    for name, response in islice(responses.items(), _MOST_CASES):
        factors = response.case.factors
        add(
            named_combination(factors) if factors else name,
            _case(Statics(geometry, response), makes, most),
        )
    if len(responses) > _MOST_CASES:
        parts.append((Message("Further load cases"), [IN_JSON]))
    parts.append((Message("Mass"), _mass(groups)))
    return [Section(title, "", list(lines)) for title, lines in parts if lines]


def _description(truss: Truss) -> Lines:
    lines = Lines([Remark(Message("{note}", note=truss.note))] if truss.note else [])
    assumed = Message(
        "The joints are pins, the bars are elastic and the displacements are small. {axes}; "
        "tension is positive. {units}",
        axes=Message("x points right and y up") if truss.is_plane else Message("z points up"),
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
    formula = formulas.redundancy if truss.is_plane else formulas.redundancy_in_space
    lines.apply(formula, "h", title, *(count.value for count in counts))
    if truss.redundancy:
        text = Message("The truss is stable and redundant: its forces depend on E·A of each bar.")
    else:
        text = Message("The truss is stable and statically determinate.")
    lines.append(Remark(text))
    return lines


def _nodes(truss: Truss, most: int) -> Iterator[Line]:
    for node, point in islice(truss.nodes.items(), most):
        facts = [
            Message("{name} = {value}", name=axis, value=LENGTH.of(part))
            for axis, part in zip(truss.axes, point, strict=True)
        ]
        if kind := truss.supports.get(node):
            facts.append(_SUPPORTS.get(kind) or Message("held along {axes}", axes=list(kind)))
        elif node in truss.held and truss.is_plane:
            facts.append(Message("held out of the plane"))
        yield Remark(Message("{node}: {facts}", node=node, facts=facts))
    if len(truss.nodes) > most:
        yield Remark(Message("The job lists the other {count}.", count=len(truss.nodes) - most))


def _case(
    statics: Statics, makes: Mapping[Link, Make], most: int
) -> Iterator[tuple[Message, Sequence[Line]]]:
    truss = statics.truss
    if truss.redundancy or not truss.is_plane:
        title, forces = Message("Bar forces from the stiffness equations"), _forces(statics, most)
        shown = list(islice(statics.response.loads, most))
    else:
        joints = Joints(statics)
        joints.work(most)
        title, forces, shown = Message("Method of joints"), joints.lines, joints.visited
    if not statics.response.case.factors:
        yield from _loads(statics, makes, shown)
    yield Message("Reactions"), reactions(statics, 2 * most)
    idle = [bar for bar in truss.bars if statics.response.forces[bar.name] == 0]
    if slack := [bar.name for bar in idle if makes[bar].tension_only]:
        forces.append(Remark(Message("Slack bars: {bars}.", bars=some_of(slack))))
    if others := [bar.name for bar in idle if not makes[bar].tension_only]:
        forces.append(Remark(Message("Zero-force bars: {bars}.", bars=some_of(others))))
    forces.append(Remark(Message("Equilibrium was verified at every node.")))
    yield title, forces
    for cut in truss.cuts:
        title = Message("Ritter's cut through {bars}", bars=[bar.name for bar in cut.bars])
        yield title, Ritter(statics, cut).lines()
    yield Message("Displacements"), list(_displacements(statics))


def _loads(
    statics: Statics, makes: Mapping[Link, Make], first: Sequence[str]
) -> Iterator[tuple[Message, Sequence[Line]]]:
    nodes, loads = statics.truss.nodes, NodalLoads(statics, makes)
    is_whole = len(nodes) <= MOST_NODES_WORKED
    lines = loads.lines(nodes if is_whole else first)
    if not is_whole:
        lines.append(Remark(Message("Only the loads on the first nodes are shown.")))
    yield Message("Loads on the nodes"), lines
    yield Message("Imposed movements"), loads.strains(len(makes) if is_whole else _FIRST_FEW)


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
        yield Remark(
            Message("They are not known: give a section, and E or a material, for every bar.")
        )
        return
    for axis, letter in enumerate(statics.truss.axes):
        sizes = {node: abs(movement[axis]) for node, movement in moved.items()}
        largest = max(sizes.values())
        # Among nodes that move alike, rounding must not choose.
        node = next(node for node, size in sizes.items() if math.isclose(size, largest))
        title = Message("Largest along {axis}", axis=letter)
        yield Given(Value(moved[node][axis], f"u_{letter}.{node}", LENGTH), title)
    if statics.truss.limit is None:
        yield Remark(Message("The displacements are not checked against a limit."))


def _mass(groups: Sequence[SolvedGroup]) -> Lines:
    lines, total = Lines(), total_mass(groups)
    if total is None:
        return Lines(
            [Remark(Message("It is not known: give a section, and density or a material."))]
        )
    title = Message("Total mass of the bars, without their joints")
    if len(groups) > _MOST_GROUPS:
        return Lines([Given(Value(total, "m", MASS), title)])
    masses = []
    for number, group in enumerate(groups, 1):
        make = group.make
        rho, A = Value(make.density or 0.0, "rho", DENSITY), Value(make.area or 0.0, "A", AREA)
        of_group = Message("{section}, end to end: {bars}", section=make.section, bars=group.title)
        symbol = f"m_{number}" if len(groups) > 1 else "m"
        L = Value(group.length, "Sigma_L", LENGTH)
        masses.append(named(lines.apply(formulas.mass, symbol, of_group, rho, A, L)))
    if len(masses) > 1:
        lines.add_up(masses, "m", MASS, title)
    else:
        lines.append(Given(Value(total, "m", MASS), title))
    return lines

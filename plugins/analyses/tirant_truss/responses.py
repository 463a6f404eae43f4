"""From the loads of a truss and the make of its bars to forces, reactions and displacements."""

from collections.abc import Mapping

import numpy as np

from tirant.plugin import Message, refusal, some_of
from tirant_materials import GRAVITY
from tirant_truss import formulas
from tirant_truss.model import Link, LoadCase, Make, Response, Truss, Vector
from tirant_truss.solver import Array, Solver, UnbalancedError


def refuse_mechanism(solver: Solver) -> None:
    """Raise `InputError`, with the nodes that move, unless the truss is stable."""
    if moving := solver.moving_nodes():
        raise refusal(
            Message(
                "The truss is a mechanism, or nearly one: these nodes can move: {nodes}.",
                nodes=some_of(moving),
            ),
            Message("Add bars or supports; a node needs two bars that are not in line."),
        )


def solver_for(truss: Truss, makes: Mapping[Link, Make]) -> Solver:
    """The factorised truss. Unless each bar has a modulus, all are taken as equally rigid."""
    return Solver(truss, _rigidities(truss, makes))


def respond(truss: Truss, makes: Mapping[Link, Make], solver: Solver) -> list[Response]:
    """The response to each load case. A bar that has no make yet weighs nothing."""
    if not truss.cases:
        return []
    by_case = [nodal_loads(truss, case, makes) for case in truss.cases]
    loads = np.zeros((len(truss.nodes), 2, len(by_case)))
    for column, on_nodes in enumerate(by_case):
        if on_nodes:
            loads[[solver.index[node] for node in on_nodes], :, column] = list(on_nodes.values())
    try:
        solution = solver.solve(loads.reshape(-1, len(by_case)))
    except UnbalancedError as error:
        raise refusal(
            Message("No equilibrium was found at {nodes}.", nodes=some_of(error.nodes)),
            Message("Look for a near mechanism, or for bars of very unequal stiffness."),
        ) from None
    names = [bar.name for bar in truss.bars]
    is_elastic = _rigidities(truss, makes) is not None
    responses = []
    for column, case in enumerate(truss.cases):
        forces = dict(zip(names, solution.forces[:, column].tolist(), strict=True))
        at_nodes = _by_node(truss, solution.reactions[:, column])
        reactions = {node: at_nodes[node] for node in truss.supports}
        moved = _by_node(truss, solution.displacements[:, column]) if is_elastic else None
        responses.append(Response(case, by_case[column], forces, reactions, moved))
    return responses


def nodal_loads(truss: Truss, case: LoadCase, makes: Mapping[Link, Make]) -> dict[str, Vector]:
    """The loads of one case at the nodes, with those on bars shared by the lever rule."""
    loads = dict(case.on_nodes)

    def add(node: str, x: float, y: float) -> None:
        x_0, y_0 = loads.get(node, (0.0, 0.0))
        loads[node] = (x_0 + x, y_0 + y)

    for bar, at, (x, y), *_ in case.on_bars:
        add(bar.start, formulas.share_at_start(x, at), formulas.share_at_start(y, at))
        add(bar.end, formulas.share_at_end(x, at), formulas.share_at_end(y, at))
    for bar, make in makes.items() if truss.weighs_in(case) else ():
        assert make.density is not None
        half = formulas.half_weight(make.density, GRAVITY, make.area, truss.length(bar))
        add(bar.start, 0.0, -half)
        add(bar.end, 0.0, -half)
    return loads


def _rigidities(truss: Truss, makes: Mapping[Link, Make]) -> list[float] | None:
    known = (makes.get(bar) for bar in truss.bars)
    rigidities = [make.modulus * make.area for make in known if make and make.modulus is not None]
    return rigidities if len(rigidities) == len(truss.bars) else None


def _by_node(truss: Truss, column: Array) -> dict[str, Vector]:
    pairs = zip(column[0::2].tolist(), column[1::2].tolist(), strict=True)
    return dict(zip(truss.nodes, pairs, strict=True))

"""A truss that its tension-only bars hold one way only, and the struts that then topple."""

from collections.abc import Iterator, Mapping

import numpy as np

from tirant.plugin import Message
from tirant_truss.actions import named_combination
from tirant_truss.model import Factors, Truss
from tirant_truss.responses import Behaviour
from tirant_truss.solver import Array, Solution

_NEUTRAL = 1e-6


def looseness(
    behaviour: Behaviour, states: Mapping[Factors, Solution]
) -> tuple[list[Message], dict[str, Message]]:
    """The warning that the truss can move, if it can, and the reason of each bar that topples."""
    truss, warnings, reasons = behaviour.truss, [], dict[str, Message]()
    # The first combination is the one to name, so it comes last.
    for factors, state in reversed([*states.items()]):
        for movement in behaviour.slackness.free_movements(state):
            combination = named_combination(factors)
            warning = Message(
                "Truss {id}: under {combination}, it can move one way without tightening any "
                "tension-only bar. Cross the bracing, unless something else holds it.",
                id=truss.id,
                combination=combination,
            )
            reason = Message(
                "Under {combination}, this bar is compressed and free to topple on the side where "
                "the tension-only bars go slack: cross the bracing, or add a strut.",
                combination=combination,
            )
            warnings = [warning]
            reasons |= dict.fromkeys(_toppled(truss, state.forces, movement), reason)
    return warnings, reasons


def _toppled(truss: Truss, forces: Array, movement: Array) -> Iterator[str]:
    """As bars turn, ties pull back and struts push on, each by N·δ²/L. The struts, if they win."""
    moved = dict(zip(truss.nodes, movement.reshape(len(truss.nodes), -1), strict=True))
    turns = [np.sum((moved[b.end] - moved[b.start]) ** 2) / truss.length(b) for b in truss.bars]
    works = forces * turns
    rounding = _NEUTRAL * np.abs(forces).max() * max(turns)
    if works.sum() < -rounding:
        yield from (bar.name for bar, w in zip(truss.bars, works, strict=True) if w < -rounding)

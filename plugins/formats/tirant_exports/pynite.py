"""Takes the forces of a solved PyNite model. It imports nothing from PyNite."""

from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

from tirant import Loads
from tirant.formats import known_unit
from tirant.plugin import FORCE, LENGTH, Effect, LoadCase, Message, nearest, quoted, refusal

_STATIONS = 20
# Below this share of the member's greatest effect, a number is what the solver leaves of zero.
_ROUND_OFF = 1e-9


def pynite_loads(
    model: Any, cases: Mapping[str, str | Sequence[str]], *, force: str, length: str
) -> dict[str, Loads]:
    """The loads of each member, by its name. `force` and `length` are the units of the model.

    `cases` gives the load combinations of each limit state or action. The local z axis of a
    PyNite section is taken as its strong one if its Iz is the greater, and else its y axis.
    """
    sizes = FORCE.sizes[known_unit(force, FORCE)], LENGTH.sizes[known_unit(length, LENGTH)]
    names = {key: [own] if isinstance(own, str) else list(own) for key, own in cases.items()}
    if model.solution is None:
        raise refusal(Message("The model is not solved."), Message("Analyse it first."))
    for name in chain(*names.values()):
        if name not in model.load_combos:
            cause = Message("The model has no load combination {name}.", name=quoted(name))
            raise refusal(cause, nearest(name, model.load_combos))
    loads = {}
    for id, member in model.members.items():
        stations = _stations(member)
        effects = {
            name: _effects(member, stations, name, *sizes) for name in chain(*names.values())
        }
        loads[id] = Loads(
            **{key: [LoadCase(effects[name], name) for name in own] for key, own in names.items()}
        )
    return loads


def _stations(member: Any) -> list[tuple[Any, float]]:
    """Each piece between nodes: at even steps, and on both sides of each point load."""
    stations = []
    for piece in member.sub_members.values():
        span = piece.L()
        even = (span * step / _STATIONS for step in range(_STATIONS + 1))
        loaded = (load[2] + side * span for load in piece.PtLoads for side in (-1e-9, 1e-9))
        stations += [(piece, x) for x in sorted({*even, *loaded}) if 0 <= x <= span]
    return stations


def _effects(
    member: Any, stations: Sequence[tuple[Any, float]], name: str, force: float, length: float
) -> tuple[Effect, ...]:
    strong, weak = "zy" if member.section.Iz >= member.section.Iy else "yz"
    span = member.L()
    # Moments are divided by the span, so that all six compare as forces.
    rows = [
        (
            -piece.axial(x, name),  # PyNite counts compression as positive.
            piece.moment(f"M{strong}", x, name) / span,
            piece.moment(f"M{weak}", x, name) / span,
            piece.shear(f"F{strong}", x, name),
            piece.shear(f"F{weak}", x, name),
            piece.torque(x, name) / span,
        )
        for piece, x in stations
    ]
    least = _ROUND_OFF * max(abs(value) for row in rows for value in row)
    arm = span * length
    factors = [force * own for own in (1, arm, arm, 1, 1, arm)]
    return tuple(
        Effect(
            *(float(v * f) if abs(v) > least else 0.0 for v, f in zip(row, factors, strict=True))
        )
        for row in rows
    )

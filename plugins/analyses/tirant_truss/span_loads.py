"""What the loads between its ends do to a bar, beside the force that it has from the nodes."""

from collections.abc import Iterator, Sequence
from operator import mul

from tirant.plugin import Effect
from tirant_truss.model import BarLoad, Link, Truss, Vector

Diagrams = Sequence[tuple[Effect, ...]]
"""For each load case, the effect at each station."""

_PIECES = 4
_ROUNDING = 1e-12


def loaded_spans(truss: Truss) -> dict[Link, list[list[BarLoad]]]:
    """For each bar that is loaded between its ends, those loads, case by case."""
    spans: dict[Link, list[list[BarLoad]]] = {}
    for column, case in enumerate(truss.cases):
        for load in case.on_bars:
            if load.bends and 0 < load.at < 1 and any(load.force):
                spans.setdefault(load.bar, [[] for _ in truss.cases])[column] += _pieces(load)
    return spans


def diagrams(truss: Truss, bar: Link, loads: Sequence[Sequence[BarLoad]], axis: str) -> Diagrams:
    """The moments, the shears and the steps in N. Loads in the plane bend the bar about `axis`."""
    points = sorted({load.at for own in loads for load in own if load.width < 1})
    sides = [(x, is_past) for x in points for is_past in (False, True)] or [(0.5, False)]
    stations = [(0.0, False), *sides, (1.0, True)]
    L, directions = truss.length(bar), _directions(truss, bar, axis)
    by_case = []
    for own in loads:
        effects = [Effect()] * len(stations)
        for load in own:
            parts = [_part(load.force, direction) for direction in directions]
            added = (_effect(load, x, is_past, L, *parts) for x, is_past in stations)
            effects = [total.plus(effect) for total, effect in zip(effects, added, strict=True)]
        by_case.append(tuple(effects))
    is_uniform = all(len(set(effects)) == 1 for effects in by_case)
    return [effects[:1] for effects in by_case] if is_uniform else by_case


def _pieces(load: BarLoad) -> Iterator[BarLoad]:
    """A line load on part of a bar stands as a few forces, which bend it no less."""
    if load.width in (0, 1):
        yield load
        return
    force = tuple(part / _PIECES for part in load.force)
    for piece in range(_PIECES):
        yield BarLoad(load.bar, load.at + load.width * ((piece + 0.5) / _PIECES - 0.5), force)


def _directions(truss: Truss, bar: Link, axis: str) -> list[Vector]:
    """Unit vectors along the bar, then along the section's y and z."""
    along = tuple(part / truss.length(bar) for part in truss.span(bar))
    across, sideways = truss.across(bar), truss.zero
    if len(along) == 3:
        sideways = tuple(
            along[i - 2] * across[i - 1] - along[i - 1] * across[i - 2] for i in range(3)
        )
    return [along, sideways, across] if axis == "y" else [along, across, sideways]


def _part(force: Vector, direction: Vector) -> float:
    part: float = sum(map(mul, force, direction))
    return part if abs(part) > _ROUNDING * max(map(abs, force)) else 0.0


def _effect(
    load: BarLoad, x: float, is_past: bool, L: float, P_x: float, P_y: float, P_z: float
) -> Effect:
    if load.width == 1:
        return Effect(N=P_x * (0.5 - x), q_y=P_y / L, q_z=P_z / L)
    a = load.at
    # The whole force is taken as the shear, which bounds it wherever the force stands.
    if x > a or (x == a and is_past):
        arm, step, side = a * (1 - x) * L, -a, -1
    else:
        arm, step, side = x * (1 - a) * L, 1 - a, 1
    return Effect(N=P_x * step, M_y=P_z * arm, M_z=P_y * arm, V_y=side * P_y, V_z=side * P_z)

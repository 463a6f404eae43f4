"""The force on an end joint: the axial force, with the shear added if there is one."""

from typing import NamedTuple

from tirant.maths import sqrt, where
from tirant.plugin import (
    ULS,
    Calculation,
    Combination,
    Effect,
    Force,
    Incomplete,
    Length,
    LimitState,
    LineLoad,
    Message,
    formula,
    stage,
)
from tirant_materials import Bar

_TENSION, _COMPRESSION, _EITHER = 1, -1, 0


class _EndForce(NamedTuple):
    size: float
    combination: Combination
    effect: Effect


@formula("V_end")
def end_shear(V: Force, q: LineLoad, L: Length) -> Force:
    """Shear at the end of the span."""
    return abs(V) + abs(q) * L / 2


@formula("V_end")
def resultant_end_shear(V_y: Force, V_z: Force) -> Force:
    """Resultant shear at the end."""
    return sqrt(V_y**2 + V_z**2)


@formula("F_end", unconfirmed=True)
def force_with_shear(N: Force, V: Force) -> Force:
    """Force on the end, with the shear added to the axial force."""
    return abs(N) + abs(V)


def end_tension(bar: Bar, calc: Calculation) -> float:
    """The greatest ultimate force on an end that is pulled. If none is, the check ends."""
    return _with_shear(bar, calc, calc.tension(ULS), ULS, _TENSION)


def end_compression(bar: Bar, calc: Calculation) -> float:
    """The greatest ultimate force on an end that is pushed. If none is, the check ends."""
    return _with_shear(bar, calc, calc.compression(ULS), ULS, _COMPRESSION)


def end_force(bar: Bar, calc: Calculation, state: LimitState = ULS) -> float:
    """The size of the greatest force on an end, of either sign."""
    return _with_shear(bar, calc, calc.largest_force(state), state, _EITHER)


def _with_shear(bar: Bar, calc: Calculation, N: float, state: LimitState, sign: int) -> float:
    if not calc.loads.carries("V_y", "V_z", "q_y", "q_z"):
        return N
    if not (calc.is_pulled(state) and calc.is_compressed(state)):
        sign = _EITHER
    worst = _worst_end(bar, calc, state, sign)
    if worst is None or worst.size < N:
        return N
    calc.under(worst.combination, worst.effect)
    return worst.size


def _is_sheared(effect: Effect) -> bool:
    return any((effect.V_y, effect.V_z, effect.q_y, effect.q_z))


@stage()
def _worst_end(bar: Bar, calc: Calculation, state: LimitState, sign: int) -> _EndForce | None:
    """Force on the ends."""
    L = 0.0 if bar.length is None else bar.length
    places = [(each, effect) for each in calc.combinations(state) for effect in each.effects]
    if bar.length is None and any(effect.q_y or effect.q_z for _, effect in places):
        raise Incomplete(Message("The shear of a span load needs the length."))
    greatest, position, e = -1.0, 0.0, Effect()
    for rank, (_, own) in enumerate(places):
        V = resultant_end_shear(end_shear(own.V_y, own.q_y, L), end_shear(own.V_z, own.q_z, L))
        size = where(sign * own.N >= 0, force_with_shear(own.N, V), -1.0)
        if (is_worse := size > greatest) is not False:
            greatest, position = where(is_worse, size, greatest), where(is_worse, rank, position)
            e = Effect(
                *(a if a is b else where(is_worse, a, b) for a, b in zip(own, e, strict=True))
            )
    if not _is_sheared(e):
        return None
    suffix = {_TENSION: "_t", _COMPRESSION: "_c", _EITHER: ""}[sign] + "_ser" * (state is not ULS)
    sheared = {a: (V, q) for a, V, q in (("y", e.V_y, e.q_y), ("z", e.V_z, e.q_z)) if V or q}
    shears = [
        calc(end_shear.giving(f"V_{axis}_end{suffix}"), V, q, L) if q else V
        for axis, (V, q) in sheared.items()
    ]
    V = shears[0]
    if len(shears) > 1:
        V = calc(resultant_end_shear.giving(f"V_end{suffix}"), *shears)
    size = calc(force_with_shear.giving(f"F_end{suffix}"), e.N, V)
    return _EndForce(size, Combination.among([each for each, _ in places], position), e)

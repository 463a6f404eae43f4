"""The design moments and shears of a trial, with those of its span loads."""

from collections.abc import Sequence
from typing import Any

from tirant.maths import maximum, minimum, where
from tirant.plugin import (
    FORCE,
    MOMENT,
    Force,
    Inertia,
    Length,
    LineLoad,
    Message,
    Moment,
    Stress,
    formula,
)
from tirant_ec3.bending.trials import Trial, nothing, remembered
from tirant_ec3.steel import steel_modulus
from tirant_materials import second_moment, section_modulus

ACROSS = {"y": "z", "z": "y"}
"""The direction of the loads and the shears that go with the moment about each axis."""


@formula("M_y_q")
def span_moment(q: LineLoad, L: Length) -> Moment:
    """Moment of the span load."""
    return q * L**2 / 8


@formula("M_y_q", unconfirmed=True)
def taut_span_moment(q: LineLoad, L: Length, E: Stress, I: Inertia, N: Force) -> Moment:
    """Moment of the span load on a bar in tension."""
    return minimum(q * L**2 / 8, q * E * I / N)


@formula("M_y_V", unconfirmed=True)
def missed_moment(Delta_V: Force, L: Length) -> Moment:
    """Allowance for the moment between the two ends."""
    return Delta_V * L / 4


@formula("M_y_Ed")
def total_moment(M: Sequence[Moment]) -> Moment:
    """Design moment."""
    return sum(M)


@formula("V_y_Ed")
def shear_with_span_load(V: Force, q: LineLoad, L: Length) -> Force:
    """Design shear."""
    return V + q * L / 2


@remembered
def axial(t: Trial) -> float:
    """The size of the axial force."""
    return t.given("N", abs(t.acting.N), FORCE, Message("Size of the axial force"))


def compression(t: Trial) -> float:
    """The size of the compression; zero in tension."""
    return t.choose(t.acting.N < 0, lambda: axial(t), nothing)


@remembered
def stated_moment(t: Trial, axis: str) -> float:
    """The size of the moment that a job or an analysis gave, unless it is rounding."""
    return _unless_rounding(t, axis, getattr(t.acting, f"M_{axis}"))


@remembered
def moment_of_span_load(t: Trial, axis: str) -> float:
    """The size of the moment of a uniform load, unless it is rounding."""
    q, L = getattr(t.acting, f"q_{ACROSS[axis]}"), t.bar.length
    if L is None:
        return 0.0

    def free() -> float:
        return t.about(axis, span_moment, q, L)

    def taut() -> float:
        # The pieces of a battened pair of channels are far stiffer together than one by one.
        if t.bar.battens and t.bar.section.shape == "channel":
            return free()
        E, I = steel_modulus(t.bar, t.calc), _stiffest(t, axis)
        return free() if I is None else t.about(axis, taut_span_moment, q, L, E, I, axial(t))

    M = t.choose(q > 0, lambda: t.choose(t.acting.N > 0, taut, free), nothing)
    return _unless_rounding(t, axis, M)


@remembered
def moment_between_ends(t: Trial, axis: str) -> float:
    """What the change of shear may add, where a case has only two rows."""
    change, L = getattr(t.acting, f"dV_{ACROSS[axis]}"), t.bar.length
    if L is None:
        return 0.0
    matters = change * L / 4 > _least(t, axis)
    return t.choose(matters, lambda: t.about(axis, missed_moment, change, L), nothing)


@remembered
def moment(t: Trial, axis: str) -> float:
    """The design moment."""
    M, title = stated_moment(t, axis), Message("Design moment")
    span, missed = moment_of_span_load(t, axis), moment_between_ends(t, axis)
    if not t.is_written:
        return M + span + missed
    if M and (span or missed):
        M = t.given(f"M_{axis}", M, MOMENT, Message("Size of the given moment"))
    parts = [part for part in (M, span, missed) if part]
    if len(parts) > 1:
        return t.about(axis, total_moment, parts)
    return t.given(f"M_{axis}_Ed", parts[0], MOMENT, title) if parts else 0.0


@remembered
def shear(t: Trial, axis: str) -> float:
    """The design shear along an axis, unless it is rounding."""
    V, q = getattr(t.acting, f"V_{axis}"), getattr(t.acting, f"q_{axis}")
    L = 0.0 if t.bar.length is None else t.bar.length

    def design() -> float:
        return t.choose(
            q > 0,
            lambda: t.about(axis, shear_with_span_load, V, q, L),
            lambda: t.given(f"V_{axis}_Ed", V, FORCE, Message("Design shear")),
        )

    return t.choose(V + q * L / 2 > t.basis.least_V, design, nothing)


def is_bent(t: Trial) -> Any:
    """Whether there is a moment about either axis."""
    return maximum(moment(t, "y"), moment(t, "z")) > 0


@remembered
def is_slack(t: Trial) -> Any:
    """Whether a fibre may be compressed. If none is, the bar is taut, and nothing buckles."""

    def stress(axis: str) -> float:
        M = moment(t, axis)
        return t.choose(M > 0, lambda: M / t.constant(section_modulus, axis), nothing)

    bending = t.choose(t.acting.N > 0, lambda: stress("y") + stress("z"), lambda: t.basis.f_y)
    return bending > t.acting.N / t.basis.A


def _least(t: Trial, axis: str) -> float:
    return t.basis.least_M_y if axis == "y" else t.basis.least_M_z


def _unless_rounding(t: Trial, axis: str, M: float) -> float:
    return where(_least(t, axis) < M, M, 0.0)


def _stiffest(t: Trial, axis: str) -> float | None:
    """The second moment of all the pieces, or a bound on it."""
    s = t.bar.section
    if s.shape == "angle":
        one = None if s.I_y is None or s.I_z is None else s.I_y + s.I_z
    else:
        one = getattr(s, f"I_{axis}") or t.constant(second_moment, axis)
    return None if one is None else s.pieces * one

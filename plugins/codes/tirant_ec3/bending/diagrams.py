"""The factors that the shape of a moment diagram sets."""

from collections.abc import Callable

from tirant.maths import maximum, minimum
from tirant.plugin import RATIO, Force, Length, Message, Moment, Parameter, Ratio, formula
from tirant_ec3.bending.forces import (
    ACROSS,
    moment_between_ends,
    moment_of_span_load,
    stated_moment,
)
from tirant_ec3.bending.trials import Trial, remembered
from tirant_ec3.parameters import C_1, C_2, C_m, C_m_sway
from tirant_materials import AS_GIVEN

_SAME = 1e-3
"""Lengths that differ by this share are one length, rounded or in another unit."""

_SAME_RATIO = 0.02
"""A ratio of end moments that is stated to two places may be out by this much."""

_UNKNOWN = Message("the shape of the diagram is not known")
_SHAPES = {"uniform-load": Message("uniform load"), "point-load": Message("load at mid-span")}
_STEEPEST = {"uniform-load": 4.0, "point-load": 2.0}
"""The greatest slope of the diagram of a simple span, over M/L."""

_EQUIVALENT = Message("Equivalent uniform moment factor")


@formula("C_1", unconfirmed=True)
def gradient_factor(psi: Ratio) -> Ratio:
    """Factor on the critical moment under end moments."""
    return minimum(2.3, 1.75 - 1.05 * psi + 0.3 * psi**2)


@formula("C_m", clause="EN 1993-1-1 Table B.3")
def linear_equivalent(psi: Ratio) -> Ratio:
    """Equivalent uniform moment factor."""
    return maximum(0.4, 0.6 + 0.4 * psi)


@formula("C_m", clause="EN 1993-1-1 Table B.3")
def sway_equivalent(C_m: Ratio, C_m_sway: Ratio) -> Ratio:
    """The same, in a member that sways."""
    return maximum(C_m, C_m_sway)


@formula("V_y_Ed")
def diagram_slope(k: Ratio, M: Moment, L: Length) -> Force:
    """Shear that the shape of the moment diagram implies."""
    return k * M / L


@remembered
def shear_of_diagram(t: Trial, axis: str) -> float:
    """The shear that goes with the given moment about an axis; zero if its shape is not stated."""
    shape, L = getattr(t.bar.moment_shape, axis, None), t.bar.length
    if shape is None or L is None:
        return 0.0
    k = _STEEPEST[shape] if isinstance(shape, str) else 1 - shape
    return t.about(ACROSS[axis], diagram_slope, k, stated_moment(t, axis), L)


def moment_gradient(t: Trial) -> float:
    """C₁."""
    title = Message("Factor on the critical moment")
    return _factor(t, "LT", "C_1", title, C_1, lambda: 1.0, lambda psi: t(gradient_factor, psi))


def load_height(t: Trial) -> float:
    """C₂."""
    title = Message("Factor on the height of the load")

    def without_loads(_: float) -> float:
        return t.given("C_2", 0.0, RATIO, title, Message("end moments only"))

    return _factor(t, "LT", "C_2", title, C_2, lambda: t[C_2["unknown"]], without_loads)


@remembered
def equivalent_moment(t: Trial, mode: str) -> float:
    """C_m for buckling about `y` or `z`, or for lateral buckling, `LT`."""
    bar, symbol = t.bar, f"C_m{mode}"
    if (stated := getattr(bar.C_m, mode, None)) is not None:
        return t.given(symbol, stated, RATIO, _EQUIVALENT, AS_GIVEN)

    def linear(psi: float) -> float:
        return t.named(symbol, linear_equivalent, psi)

    factor = _factor(t, mode, symbol, _EQUIVALENT, C_m, lambda: 1.0, linear)
    L_cr = None if mode == "LT" else bar.buckling_length_about(mode)
    if bar.length is None or L_cr is None or L_cr <= (1 + _SAME) * bar.length:
        return factor
    return t.named(symbol, sway_equivalent, factor, t[C_m_sway])


def _factor(
    t: Trial,
    mode: str,
    symbol: str,
    title: Message,
    of_load: dict[str, Parameter[float]],
    of_unknown: Callable[[], float],
    of_end_moments: Callable[[float], float],
) -> float:
    axis = "z" if mode == "z" else "y"

    def of(shape: float | str | None) -> float:
        if shape is None:
            return t.given(symbol, of_unknown(), RATIO, title, _UNKNOWN)
        if isinstance(shape, str):
            return t.given(symbol, t[of_load[shape]], RATIO, title, _SHAPES[shape])
        return of_end_moments(shape)

    if not _spans_the_length(t, mode):
        return of(None)
    spanned = moment_of_span_load(t, axis) > 0
    is_mixed = (spanned & (stated_moment(t, axis) > 0)) | (moment_between_ends(t, axis) > 0)
    stated = getattr(t.bar.moment_shape, axis, None)
    if stated is not None:
        is_mixed = is_mixed | _belies(getattr(t.acting, f"psi_{axis}"), stated)
    return t.choose(
        is_mixed,
        lambda: of(None),
        lambda: t.choose(spanned, lambda: of("uniform-load"), lambda: of(stated)),
    )


def _belies(psi: float, stated: float | str) -> bool:
    """Whether a case's stations show a worse diagram: one shape cannot suit every case."""
    if isinstance(stated, str):
        # The greatest moment is at an end, where a simple span has none.
        return (psi > _SAME_RATIO - 1) & (psi < 1 + _SAME_RATIO)
    return psi > stated + _SAME_RATIO


def _spans_the_length(t: Trial, mode: str) -> bool:
    """Whether the diagram of the whole length is that of the stretch that buckles."""
    bar = t.bar
    if bar.length is None:
        return False
    if mode == "LT":
        # Over a longer stretch, the moments in the next bar would count too.
        if bar.lateral_length is not None:
            return bool(abs(bar.lateral_length / bar.length - 1) <= _SAME)
        L_z = bar.buckling_length_about("z")
        return L_z is None or bool(L_z <= (1 + _SAME) * bar.length)
    L_cr = bar.buckling_length_about(mode)
    return L_cr is not None and bool(L_cr >= (1 - _SAME) * bar.length)

"""A bar beside its welds: shear lag, after AISC 360 Table D3.1, and the walls of a slotted tube."""

from tirant.maths import pi, sqrt
from tirant.plugin import (
    RATIO,
    Area,
    Calculation,
    Force,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3 import (
    end_force,
    end_tension,
    gamma_M0,
    gamma_M2_joint,
    k_net,
    net_section,
    rupture_symbol,
    steel_yield,
)
from tirant_en1993_1_8.parameters import lag_medium, lag_short
from tirant_materials import Bar, Weld, centroid_distance, tensile_strength, welded_area

_TABLE = "AISC 360-10 Table D3.1"
_LONG_TUBE_WELD = 1.3
_TITLE = Message("Shear lag factor")
_TOO_SHORT = Message(
    "The side welds are shorter than the distance between them, where the rule for shear lag stops."
)


@formula("U", clause=_TABLE)
def eccentric_lag(x_bar: Length, L: Length) -> Ratio:
    """Shear lag factor."""
    return 1 - x_bar / L


@formula("U", clause=_TABLE)
def channel_lag(U_web: Ratio, c: Length, L: Length) -> Ratio:
    """Shear lag factor of a channel."""
    return U_web * (1 - c / L)


@formula("x_bar", clause=_TABLE)
def tube_eccentricity(D: Length) -> Length:
    """From the gusset to the centroid of half the tube."""
    return D / pi


@formula("x_bar", clause=_TABLE)
def box_eccentricity(B: Length, w: Length) -> Length:
    """From the gusset to the centroid of half the box."""
    return (B**2 + 2 * B * w) / (4 * (B + w))


@formula("N_u_Rd")
def lagging_resistance(k_net: Ratio, U: Ratio, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Ultimate resistance of the section at the ends of the welds."""
    return k_net * U * A_net * f_u / gamma_M2


@formula("V_wall_Rd", clause="EN 1993-1-1 (6.18)")
def wall_shear_resistance(n: Ratio, L: Length, t: Length, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Shear resistance of the wall along the four welds of n tubes."""
    return n * 4 * L * t * f_y / (sqrt(3) * gamma_M0)


@check("en1993_1_8.shear-lag", Bar, clause=_TABLE, unconfirmed=True)
def shear_lag(bar: Bar, calc: Calculation) -> None:
    """Rupture with shear lag."""
    weld = bar.weld
    if weld is None or weld.side is None or not weld.lags(bar.section):
        return
    # Bolts are at the other end; holes may be anywhere.
    A_net = net_section(bar, calc).area if bar.holed_elsewhere else welded_area(bar, calc)
    f_u, U = tensile_strength(bar, calc), _lag_factor(bar, calc, weld, weld.side)
    resistance = lagging_resistance.giving(rupture_symbol(bar, "lag"))
    N_u_Rd = calc(resistance, calc[k_net], U, A_net, f_u, calc[gamma_M2_joint])
    calc.verify(end_tension(bar, calc), N_u_Rd)
    if not weld.end and weld.side < weld.width(bar.section):
        calc.incomplete(_TOO_SHORT)


@check("en1993_1_8.tube-wall-shear", Bar, clause="EN 1993-1-1 6.2.6", unconfirmed=True)
def tube_wall_shear(bar: Bar, calc: Calculation) -> None:
    """Shear of the tube's wall along the welds."""
    weld, section = bar.weld, bar.section
    if weld is None or weld.side is None or not bar.slotted:
        return
    f_y, n = steel_yield(bar, calc), section.pieces
    V_wall_Rd = calc(wall_shear_resistance, n, weld.side, section.t_w, f_y, calc[gamma_M0])
    calc.verify(end_force(bar, calc), V_wall_Rd)


def _lag_factor(bar: Bar, calc: Calculation, weld: Weld, L: float) -> float:
    section, w = bar.section, weld.width(bar.section)
    if section.shape == "plate":
        return _of_a_flat(calc, weld, L, w, "U")
    if section.shape == "channel":
        U_web = _of_a_flat(calc, weld, L, w, "U_web")
        return calc(channel_lag, U_web, centroid_distance(calc, section), L)
    if section.shape == "box":
        B = section.h if weld.walls == "long" else section.b
        return calc(eccentric_lag, calc(box_eccentricity, B, w), L)
    if _LONG_TUBE_WELD * w - 1e-6 <= L:
        return calc.given("U", 1.0, RATIO, _TITLE, Message("welds of 1.3 diameters or more"))
    return calc(eccentric_lag, calc(tube_eccentricity, w), L)


def _of_a_flat(calc: Calculation, weld: Weld, L: float, w: float, symbol: str) -> float:
    if weld.end or 2 * w <= L:
        U, source = 1.0, Message("an end weld, or side welds of twice the width")
    elif 1.5 * w <= L:
        U, source = calc[lag_medium], Message("side welds of 1.5 to 2 widths")
    else:
        U, source = calc[lag_short], Message("side welds under 1.5 widths")
    return calc.given(symbol, U, RATIO, _TITLE, source)

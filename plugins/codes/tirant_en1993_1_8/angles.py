"""Angles connected by one leg, EN 1993-1-8 3.10.3 and 4.13."""

from tirant.maths import maximum, minimum
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_ec3 import (
    end_tension,
    gamma_M0,
    gamma_M2_joint,
    hole_diameter,
    least_area,
    net_resistance,
    net_section,
    plastic_resistance,
    rupture_symbol,
    steel_yield,
)
from tirant_en1993_1_8.bounds import is_undecided, widest_edge
from tirant_en1993_1_8.layouts import known, layout
from tirant_en1993_1_8.parameters import beta_close, beta_wide, r_close, r_wide
from tirant_materials import Bar, Bolts, bolt_hole, gross_area, tensile_strength

_CLAUSE = "EN 1993-1-8 3.10.3"


@formula("N_u_Rd", clause="EN 1993-1-8 (3.11)")
def one_bolt_resistance(
    n: Ratio, e_2: Length, d_0: Length, t: Length, f_u: Stress, gamma_M2: Ratio
) -> Force:
    """Ultimate resistance of n angles held by one bolt."""
    return n * 2 * (e_2 - 0.5 * d_0) * t * f_u / gamma_M2


@formula("N_u_Rd", clause="EN 1993-1-8 (3.12), (3.13)")
def angle_resistance(beta: Ratio, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Ultimate resistance of angles held by several bolts."""
    return beta * A_net * f_u / gamma_M2


@formula("r", clause="EN 1993-1-8 Table 3.8")
def pitch_ratio(p_1: Length, d_0: Length, r_close: Ratio, r_wide: Ratio) -> Ratio:
    """Pitch in hole diameters, kept within the table."""
    return minimum(maximum(p_1 / d_0, r_close), r_wide)


@formula("beta", clause="EN 1993-1-8 Table 3.8")
def pitch_factor(
    beta_close: Ratio, beta_wide: Ratio, r: Ratio, r_close: Ratio, r_wide: Ratio
) -> Ratio:
    """Reduction for the eccentric joint, interpolated on the pitch."""
    return beta_close + (beta_wide - beta_close) * (r - r_close) / (r_wide - r_close)


@formula("A_net", clause=_CLAUSE)
def short_leg_net_area(A: Area, n: Ratio, h: Length, b: Length, d_0: Length, t: Length) -> Area:
    """Net area of the equal angle that has the short leg."""
    return A - n * ((h - b) * t + d_0 * t)


@formula("A_w", clause="EN 1993-1-8 4.13")
def short_leg_area(A: Area, n: Ratio, h: Length, b: Length, t: Length) -> Area:
    """Area of the equal angle that has the short leg."""
    return A - n * (h - b) * t


@stage(clause=_CLAUSE)
def joint_net_area(bar: Bar, calc: Calculation) -> float:
    """Net section at the joint."""
    A_net, s = net_section(bar, calc).area, bar.section
    if bar.bolted_leg != "short" or s.h == s.b:
        return A_net
    A, d_0 = gross_area(bar, calc), bolt_hole(bar, calc).d_mean
    if bar.bolts and bar.bolts.slot and not bar.bolts.slot.along:
        d_0 = bar.bolts.slot.length
    by_short_leg = calc(short_leg_net_area.giving("A_net_short"), A, s.pieces, s.h, s.b, d_0, s.t_w)
    return calc(least_area, [A_net, by_short_leg])


@check("en1993_1_8.angle-net-rupture", Bar, clause=_CLAUSE, reads=("bolts.p1", "bolts.e2"))
def angle_net_rupture(bar: Bar, calc: Calculation) -> None:
    """Rupture of an angle bolted by one leg."""
    bolts = bar.bolts
    if bolts is None or bar.bolted_leg is None:
        return
    A_net, d_0 = joint_net_area(bar, calc), hole_diameter(bar, calc)
    f_u, at = tensile_strength(bar, calc), layout(bar, calc)
    resistance = rupture_symbol(bar, "angle")
    if bolts.lines == 1 and bolts.count == 1 and at.e_2 is not None:
        n, t = bar.section.pieces, bolts.pierced(bar.section)
        sizes = (n, at.e_2, bolt_hole(bar, calc).d_mean, t)
        N_u_Rd = calc(one_bolt_resistance.giving(resistance), *sizes, f_u, calc[gamma_M2_joint])
    elif bolts.lines == 1 and at.p_1 is not None:
        close, wide = calc[r_close], calc[r_wide]
        r = calc(pitch_ratio, at.p_1, d_0, close, wide)

        def in_row(row: int) -> float:
            return calc(pitch_factor, calc[beta_close[row]], calc[beta_wide[row]], r, close, wide)

        beta = calc.either(bolts.count == 2, lambda: in_row(2), lambda: in_row(3))
        N_u_Rd = calc(angle_resistance.giving(resistance), beta, A_net, f_u, calc[gamma_M2_joint])
    else:
        # No joint by one leg beats a concentric one, so this can still prove a failure.
        N_u_Rd_max = net_resistance(bar, calc, A_net, "N_u_Rd_max")
        calc.verify(end_tension(bar, calc), N_u_Rd_max)
        if bolts.lines == 1 and is_undecided(calc):
            best = {"bolts.p1": calc[r_wide] * d_0 + bolts.play[0]}
            if bolts.count == 1:
                best = {"bolts.e2": known(widest_edge(bar))}
            calc.not_checked(*best, at_best=best)
        raise Incomplete(_outside_the_clause(bolts))
    calc.verify(end_tension(bar, calc), N_u_Rd)


@check("en1993_1_8.gross-yield", Bar, clause="EN 1993-1-8 4.13", unconfirmed=True)
def welded_angle(bar: Bar, calc: Calculation) -> None:
    """Yield of an angle welded by one leg."""
    if bar.weld is None or bar.welded_leg is None:
        return
    if bar.weld.sides is None:
        calc.warn(Message("The weld itself is not covered."))
    A, s = gross_area(bar, calc), bar.section
    if bar.weld.leg == "short":
        A = calc(short_leg_area, A, s.pieces, s.h, s.b, s.t_w)
    N_pl_Rd = calc(plastic_resistance, A, steel_yield(bar, calc), calc[gamma_M0])
    calc.verify(calc.tension(ULS), N_pl_Rd)


def _outside_the_clause(bolts: Bolts) -> Message:
    if bolts.lines > 1:
        return Message("Several lines of bolts in one leg are outside EN 1993-1-8 3.10.3.")
    needed = "bolts.e2" if bolts.count == 1 else "bolts.p1"
    return Message("The rule for an angle bolted by one leg needs {field}.", field=needed)

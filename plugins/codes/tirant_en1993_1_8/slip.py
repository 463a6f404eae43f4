"""Slip-resistant joints of categories B and C, EN 1993-1-8 3.9."""

from tirant.plugin import (
    SLS,
    ULS,
    Area,
    Calculation,
    Force,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3 import end_force, end_tension, gamma_M0, steel_yield
from tirant_en1993_1_8.angles import joint_net_area
from tirant_en1993_1_8.layouts import bolt_count, shear_planes
from tirant_en1993_1_8.parameters import gamma_M3, gamma_M3_ser, k_preload
from tirant_en1993_1_8.shear import bolt_area, bolt_steel
from tirant_en1993_1_8.special_holes import slip_factor
from tirant_materials import Bar

_BEST_SURFACE = 0.5


@formula("F_p_C", clause="EN 1993-1-8 (3.7)")
def preload(k_preload: Ratio, f_ub: Stress, A_s: Area) -> Force:
    """Preload of one bolt."""
    return k_preload * f_ub * A_s


@formula("F_s_Rd", clause="EN 1993-1-8 (3.6)")
def slip_resistance(k_s: Ratio, n_s: Ratio, mu: Ratio, F_p_C: Force, gamma_M3: Ratio) -> Force:
    """Slip resistance of one bolt."""
    return k_s * n_s * mu * F_p_C / gamma_M3


@formula("N_s_Rd")
def group_slip_resistance(n_b: Ratio, F_s_Rd: Force) -> Force:
    """Slip resistance of all the bolts."""
    return n_b * F_s_Rd


@formula("N_net_Rd", clause="EN 1993-1-1 (6.8)")
def net_yield_resistance(A_net: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Plastic resistance of the net section."""
    return A_net * f_y / gamma_M0


@check("en1993_1_8.slip", Bar, clause="EN 1993-1-8 3.9", reads=("bolts.category", "bolts.friction"))
def slip(bar: Bar, calc: Calculation) -> None:
    """Slip of the joint."""
    bolts = bar.bolts
    if bolts is None or bolts.friction is None:
        return
    if bolts.category == "A":
        calc.warn(
            Message('bolts.friction is not used: slip is checked with category = "B" or "C".')
        )
        return
    if bolts.friction > _BEST_SURFACE:
        calc.warn(Message("Table 3.7 stops at a slip factor of 0.5: a higher one needs tests."))
    state, gamma = (ULS, gamma_M3) if bolts.category == "C" else (SLS, gamma_M3_ser)
    F_p_C = calc(preload, calc[k_preload], bolt_steel(bar, calc), bolt_area(bar, calc))
    k_s = slip_factor(bar, calc)
    F_s_Rd = calc(slip_resistance, k_s, shear_planes(bar), bolts.friction, F_p_C, calc[gamma])
    N_s_Rd = calc(group_slip_resistance, bolt_count(bar), F_s_Rd)
    calc.verify(end_force(bar, calc, state), N_s_Rd)


@check("en1993_1_8.net-yield", Bar, clause="EN 1993-1-1 6.2.3(4)")
def net_yield(bar: Bar, calc: Calculation) -> None:
    """Yield of the net section, in a joint of category C."""
    if bar.bolts and bar.bolts.category == "C":
        A_net = joint_net_area(bar, calc)
        N_net_Rd = calc(net_yield_resistance, A_net, steel_yield(bar, calc), calc[gamma_M0])
        calc.verify(end_tension(bar, calc), N_net_Rd)

"""Tension, EN 1993-1-1 6.2.3."""

from collections.abc import Sequence

from tirant.maths import minimum
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3.end_forces import end_tension
from tirant_ec3.parameters import gamma_M0, gamma_M2, gamma_M2_joint, k_net, k_thread
from tirant_ec3.steel import steel_yield
from tirant_materials import Bar, gross_area, net_section, tensile_strength

_ANGLE_BY_ITS_AREA = Message(
    "If this section is an angle held by one leg, it resists less: "
    "name it and describe its bolts, or state concentric = true."
)


@formula("N_pl_Rd", clause="EN 1993-1-1 (6.6)")
def plastic_resistance(A: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Plastic resistance of the gross section."""
    return A * f_y / gamma_M0


@formula("N_u_Rd", clause="EN 1993-1-1 (6.7)")
def rupture_resistance(k_net: Ratio, A_net: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Ultimate resistance of the net section."""
    return k_net * A_net * f_u / gamma_M2


@formula("N_u_Rd", clause="EN 1993-1-8 Table 3.4")
def thread_resistance(k_thread: Ratio, A_s: Area, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Ultimate resistance of the threaded end."""
    return k_thread * A_s * f_u / gamma_M2


@formula("N_t_Rd", clause="EN 1993-1-1 6.2.3(2)")
def least_resistance(N_Rd: Sequence[Force]) -> Force:
    """Least of the resistances."""
    return minimum(*N_Rd)


@formula("A_req")
def required_area(N_Ed: Force, gamma_M0: Ratio, f_y: Stress) -> Area:
    """Gross area required."""
    return N_Ed * gamma_M0 / f_y


def ruptures(bar: Bar) -> list[str]:
    """The ways in which a bar may break: at its holes, as an angle, at its thread, at its welds."""
    # The rule for an angle on one bolt ignores the net area, so other holes still need (6.7).
    on_one_bolt = bar.bolts is not None and bar.bolts.count == 1
    applies = {
        "net": bar.holed_elsewhere and on_one_bolt if bar.bolted_leg else bar.weakened,
        "angle": bar.bolted_leg is not None,
        "thread": bar.thread is not None,
        "lag": bar.weld is not None and bar.weld.lags(bar.section),
    }
    return [way for way in applies if applies[way]]


def rupture_symbol(bar: Bar, way: str) -> str:
    """`N_u_Rd`; or, if the bar may break in several ways, the symbol for this one."""
    return "N_u_Rd" if len(ruptures(bar)) == 1 else f"N_u_Rd_{way}"


@check("ec3.gross-yield", Bar, clause="EN 1993-1-1 6.2.3(2)a")
def gross_yield(bar: Bar, calc: Calculation) -> None:
    """Yield of the gross section."""
    A = gross_area(bar, calc)
    if bar.welded_leg:
        return calc.leave_to("en1993_1_8.gross-yield")
    if bar.weld and bar.weld.type == "butt":
        calc.leave_to("en1993_1_8.butt-weld")
    N_pl_Rd = calc(plastic_resistance, A, steel_yield(bar, calc), calc[gamma_M0])
    return calc.verify(calc.tension(ULS), N_pl_Rd)


@check("ec3.net-rupture", Bar, clause="EN 1993-1-1 6.2.3(2)b")
def net_rupture(bar: Bar, calc: Calculation) -> None:
    """Rupture of the net section."""
    A_net = net_section(bar, calc).of_holes
    if bar.bolted_leg:
        calc.leave_to("en1993_1_8.angle-net-rupture")
    if "lag" in ruptures(bar):
        calc.leave_to("en1993_1_8.shear-lag")
    if A_net is None or "net" not in ruptures(bar):
        return
    _warn_of_eccentricity(bar, calc)
    symbol = "N_u_Rd_max" if bar.holed_in_one_leg else rupture_symbol(bar, "net")
    N_u_Rd = net_resistance(bar, calc, A_net, symbol)
    calc.verify(end_tension(bar, calc) if bar.bolts else calc.tension(ULS), N_u_Rd)
    if bar.holed_in_one_leg:
        raise Incomplete(
            Message(
                "An angle held by one leg may resist far less than (6.7) gives: "
                "describe its bolts, or state concentric = true."
            )
        )


def _warn_of_eccentricity(bar: Bar, calc: Calculation) -> None:
    section = bar.section
    if section.shape == "other" and not bar.concentric:
        calc.warn(_ANGLE_BY_ITS_AREA)
    elif bar.bolts is None or section.pieces > 1:
        return
    elif bar.bolts.part == "flange":
        if section.shape == "tee":
            calc.warn(Message("The eccentricity of a joint by one flange is not covered."))
    elif section.shape in ("channel", "I", "tee"):
        calc.warn(Message("The eccentricity of a joint by the web is not covered."))


def net_resistance(bar: Bar, calc: Calculation, A_net: float, symbol: str) -> float:
    """The resistance (6.7) of a net area, under `symbol`."""
    f_u = tensile_strength(bar, calc)
    return calc(rupture_resistance.giving(symbol), calc[k_net], A_net, f_u, calc[gamma_M2])


@check("ec3.thread", Bar, clause="EN 1993-1-8 Table 3.4")
def thread(bar: Bar, calc: Calculation) -> None:
    """Rupture of the threaded end."""
    A_s = net_section(bar, calc).of_thread
    if A_s is not None:
        resistance = thread_resistance.giving(rupture_symbol(bar, "thread"))
        f_u = tensile_strength(bar, calc)
        N_u_Rd = calc(resistance, calc[k_thread], A_s, f_u, calc[gamma_M2_joint])
        calc.verify(calc.tension(ULS), N_u_Rd)


@check("ec3.tension-resistance", Bar, clause="EN 1993-1-1 6.2.3", informs=True)
def tension_resistance(bar: Bar, calc: Calculation) -> None:
    """Resistance in tension."""
    values = calc.values
    if not bar.has_section and not bar.makes_actions and calc.has(ULS):
        calc(required_area, calc.tension(ULS), calc[gamma_M0], steel_yield(bar, calc))
    if "N_pl_Rd" not in values:
        return
    symbols = [rupture_symbol(bar, way) for way in ruptures(bar)]
    if len(symbols) > 1 and all(symbol in values for symbol in symbols):
        calc(least_resistance.giving("N_u_Rd"), [values[symbol] for symbol in symbols])
    # Without the resistance of a weakened section, the least of the others would overrate the bar.
    if "N_u_Rd" in values or not symbols:
        known = [values[symbol] for symbol in ("N_pl_Rd", "N_u_Rd", "N_net_Rd") if symbol in values]
        calc(least_resistance, known)
    # If nothing pulls, asking for the tension also leaves this heading out of the working.
    if calc.has(ULS):
        calc(required_area, calc.tension(ULS), calc[gamma_M0], steel_yield(bar, calc))


@check("ec3.ductility", Bar, clause="EN 1993-1-1 6.2.3(3)", reads=("ductile",))
def ductility(bar: Bar, calc: Calculation) -> None:
    """Capacity design: the gross section yields before the net section breaks."""
    if not bar.ductile:
        return
    if not ruptures(bar):
        calc.warn(Message("ductile is not used: no hole, bolt or thread weakens the section."))
    elif "N_pl_Rd" not in calc.values or "N_u_Rd" not in calc.values:
        calc.incomplete(Message("Capacity design needs both N_pl,Rd and N_u,Rd."))
    else:
        calc.require(calc.values["N_pl_Rd"], at_most=calc.values["N_u_Rd"])

"""The pin itself, in shear and bending: EN 1993-1-8 3.13.2."""

from tirant.maths import pi, sqrt
from tirant.plugin import (
    SLS,
    STRESS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Length,
    Message,
    Moment,
    Ratio,
    SectionModulus,
    Stress,
    check,
    formula,
    stage,
)
from tirant_ec3 import end_force, gamma_M0, gamma_M2_joint
from tirant_en1993_1_8.parameters import gamma_M6_ser
from tirant_en1993_1_8.shear import CLASS_NOT_COVERED
from tirant_materials import Bar, Pin, bolt_strength, circle_area, strength

TABLE = "EN 1993-1-8 Table 3.10"
_BEYOND_THE_CHECKS = Message(
    "The pin must be secured, and the welds of its plates are not checked. "
    "A study of 2023 (Conde and others) asks for the resistance of pins to be amended."
)


@formula("F_v_Ed_pin")
def pin_shear_force(N: Force) -> Force:
    """Shear in each of the pin's two planes."""
    return N / 2


@formula("F_v_Rd_pin", clause=TABLE)
def pin_shear_resistance(A: Area, f_up: Stress, gamma_M2: Ratio) -> Force:
    """Shear resistance of the pin in one plane."""
    return 0.6 * A * f_up / gamma_M2


@formula("W_pin")
def pin_modulus(d: Length) -> SectionModulus:
    """Elastic modulus of the pin's section."""
    return pi * d**3 / 32


@formula("M_Ed_pin", clause="EN 1993-1-8 Figure 3.11")
def pin_moment(N: Force, t_lug: Length, c: Length, t_fork: Length) -> Moment:
    """Moment in the pin."""
    return N * (t_lug + 4 * c + 2 * t_fork) / 8


@formula("M_Rd_pin", clause=TABLE)
def pin_bending_resistance(W: SectionModulus, f_yp: Stress, gamma_M0: Ratio) -> Moment:
    """Bending resistance of the pin."""
    return 1.5 * W * f_yp / gamma_M0


@formula("M_Rd_ser_pin", clause=TABLE)
def pin_service_resistance(W: SectionModulus, f_yp: Stress, gamma_M6_ser: Ratio) -> Moment:
    """Bending resistance of a replaceable pin in service."""
    return 0.8 * W * f_yp / gamma_M6_ser


@formula("eta_pin", clause=TABLE)
def pin_interaction(M_Ed: Moment, M_Rd: Moment, F_v_Ed: Force, F_v_Rd: Force) -> Ratio:
    """Shear with bending; the root makes it grow as the force does."""
    return sqrt((M_Ed / M_Rd) ** 2 + (F_v_Ed / F_v_Rd) ** 2)


def pin_of(bar: Bar) -> Pin:
    """The pin of a bar that is known to have one."""
    if bar.pin is None:
        raise ValueError("the bar has no pin")
    return bar.pin


@stage()
def pin_steel(bar: Bar, calc: Calculation) -> tuple[float, float]:
    """Pin."""
    pin = pin_of(bar)
    if pin.class_ is None:
        if pin.material and pin.material.family != "steel":
            material = Message(pin.material.family)
            raise Incomplete(Message("EN 1993-1-1 does not cover {material}.", material=material))
        f_yp, f_up = (
            strength(
                calc, pin.steel, name, pin.diameter, suffix="p", thickness_field="pin.diameter"
            )
            for name in ("f_y", "f_u")
        )
        return f_yp, f_up
    tenths = pin.class_.partition(".")[2]
    if not tenths.isdecimal():
        raise Incomplete(Message("This class gives no yield strength: give pin.f_y and pin.f_u."))
    f_up, source = bolt_strength(calc, pin.class_, "f_up"), Message("class {name}", name=pin.class_)
    f_yp = calc.given("f_yp", f_up * int(tenths) / 10, STRESS, Message("Yield strength"), source)
    return f_yp, f_up


@stage()
def _modulus(bar: Bar, calc: Calculation) -> float:
    """Pin."""
    return calc(pin_modulus, pin_of(bar).diameter)


@stage()
def _shear_resistance(bar: Bar, calc: Calculation) -> float:
    """Pin."""
    f_up, A = pin_steel(bar, calc)[1], calc(circle_area.giving("A_pin"), pin_of(bar).diameter)
    return calc(pin_shear_resistance, A, f_up, calc[gamma_M2_joint])


@stage()
def _bending_resistance(bar: Bar, calc: Calculation) -> float:
    """Pin."""
    return calc(
        pin_bending_resistance, _modulus(bar, calc), pin_steel(bar, calc)[0], calc[gamma_M0]
    )


@check("en1993_1_8.pin-shear", Bar, clause=TABLE)
def pin_shear(bar: Bar, calc: Calculation) -> None:
    """Shear of the pin."""
    if bar.pin is None:
        return
    calc.warn(_BEYOND_THE_CHECKS)
    if bar.pin.class_ == "12.9":
        calc.incomplete(CLASS_NOT_COVERED)
    F_v_Rd = _shear_resistance(bar, calc)
    calc.verify(calc(pin_shear_force, end_force(bar, calc)), F_v_Rd)


@check("en1993_1_8.pin-bending", Bar, clause=TABLE)
def pin_bending(bar: Bar, calc: Calculation) -> None:
    """Bending of the pin."""
    if bar.pin is not None:
        M_Rd = _bending_resistance(bar, calc)
        calc.verify(_moment(bar, calc, end_force(bar, calc), "M_Ed_pin"), M_Rd)


@check("en1993_1_8.pin-combined", Bar, clause=TABLE)
def pin_combined(bar: Bar, calc: Calculation) -> None:
    """Shear and bending of the pin."""
    if bar.pin is None:
        return
    F_v_Rd, M_Rd = _shear_resistance(bar, calc), _bending_resistance(bar, calc)
    N = end_force(bar, calc)
    M_Ed, F_v_Ed = _moment(bar, calc, N, "M_Ed_pin"), calc(pin_shear_force, N)
    calc.verify(calc(pin_interaction, M_Ed, M_Rd, F_v_Ed, F_v_Rd), 1)


@check("en1993_1_8.pin-bending-service", Bar, clause=TABLE)
def pin_bending_service(bar: Bar, calc: Calculation) -> None:
    """Bending of a replaceable pin in service."""
    if bar.pin is None or not bar.pin.replaceable:
        return
    f_yp, W = pin_steel(bar, calc)[0], _modulus(bar, calc)
    M_Rd_ser = calc(pin_service_resistance, W, f_yp, calc[gamma_M6_ser])
    calc.verify(_moment(bar, calc, end_force(bar, calc, SLS), "M_Ed_ser_pin"), M_Rd_ser)


def _moment(bar: Bar, calc: Calculation, N: float, symbol: str) -> float:
    pin = pin_of(bar)
    return calc(pin_moment.giving(symbol), N, pin.lug.thickness, pin.gap, pin.fork.thickness)

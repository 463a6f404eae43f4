"""The lug and the fork of a pinned end, EN 1993-1-8 3.13."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import maximum, minimum, sqrt
from tirant.plugin import (
    SLS,
    ULS,
    Calculation,
    Force,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_ec3 import end_force, end_tension, gamma_M0, gamma_M2, k_net, steel_modulus
from tirant_en1993_1_8.gusset_plates import plate_strength
from tirant_en1993_1_8.parameters import gamma_M6_ser
from tirant_en1993_1_8.pins import TABLE, pin_of, pin_steel
from tirant_materials import Bar

_SHAPE = "EN 1993-1-8 Table 3.9"
_PLATES = {"lug": 1, "fork": 2}
_MAY_SWAY = Message(
    "In compression the plates of a pinned end may sway, which is not covered: "
    "state braced = true if they are held."
)


class _Bearing(NamedTuple):
    """The `m` plates called `name`, each `t` thick, and the lesser of their f_y and the pin's."""

    name: str
    m: int
    t: float
    f_y: float


@formula("f_y_b", clause=TABLE)
def bearing_yield(f_y: Stress, f_yp: Stress) -> Stress:
    """Lesser yield strength of the plate and the pin."""
    return minimum(f_y, f_yp)


@formula("F_b_Rd", clause=TABLE)
def pin_bearing_resistance(m: Ratio, t: Length, d: Length, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Bearing resistance of m plates on the pin."""
    return 1.5 * m * t * d * f_y / gamma_M0


@formula("F_b_Rd_ser", clause=TABLE)
def pin_service_bearing(m: Ratio, t: Length, d: Length, f_y: Stress, gamma_M6_ser: Ratio) -> Force:
    """Bearing resistance of m plates on a replaceable pin, in service."""
    return 0.6 * m * t * d * f_y / gamma_M6_ser


@formula("sigma_h_Ed", clause="EN 1993-1-8 (3.15)")
def contact_stress(E: Stress, N: Force, m: Ratio, d_0: Length, d: Length, t: Length) -> Stress:
    """Contact stress between the pin and a plate."""
    return 0.591 * sqrt(E * (N / m) * (d_0 - d) / (d**2 * t))


@formula("sigma_h_Ed")
def greater_contact_stress(sigma: Sequence[Stress]) -> Stress:
    """Greater contact stress."""
    return maximum(*sigma)


@formula("f_h_Rd", clause="EN 1993-1-8 (3.16)")
def contact_limit(f_y: Stress, gamma_M6_ser: Ratio) -> Stress:
    """Limit on the contact stress."""
    return 2.5 * f_y / gamma_M6_ser


@formula("a", clause=_SHAPE)
def beyond_the_hole(e: Length, d_0: Length) -> Length:
    """Steel between the hole and the edge."""
    return e - d_0 / 2


@formula("N_pl_Rd", clause=_SHAPE)
def eye_resistance(
    t: Length, f_y: Stress, a: Length, c: Length, d_0: Length, gamma_M0: Ratio
) -> Force:
    """Force that the outline of one plate allows, type A."""
    return 2 * t * f_y * minimum(a - 2 * d_0 / 3, c - d_0 / 3) / gamma_M0


@formula("N_u_Rd", clause="EN 1993-1-1 (6.7)")
def eye_rupture(k_net: Ratio, c: Length, t: Length, f_u: Stress, gamma_M2: Ratio) -> Force:
    """Ultimate resistance of one plate beside its hole."""
    return k_net * 2 * c * t * f_u / gamma_M2


@formula("N_Rd")
def eyes_resistance(m: Ratio, N_pl_Rd: Force, N_u_Rd: Force) -> Force:
    """Resistance of m plates round the pin."""
    return m * minimum(N_pl_Rd, N_u_Rd)


@stage()
def _strength(bar: Bar, calc: Calculation, plate: str, name: str) -> float:
    """Pin."""
    return plate_strength(bar, calc, getattr(pin_of(bar), plate), f"pin.{plate}", name, f"_{plate}")


@stage()
def _bearings(bar: Bar, calc: Calculation) -> list[_Bearing]:
    """Pin."""
    f_yp, bearings = pin_steel(bar, calc)[0], []
    for name, m in _PLATES.items():
        f_y = calc(bearing_yield.giving(f"f_y_b_{name}"), _strength(bar, calc, name, "f_y"), f_yp)
        bearings.append(_Bearing(name, m, getattr(pin_of(bar), name).thickness, f_y))
    return bearings


@check("en1993_1_8.pin-bearing", Bar, clause=TABLE)
def pin_bearing(bar: Bar, calc: Calculation) -> None:
    """Bearing of the pin on the lug and the fork."""
    if bar.pin is None:
        return
    d, gamma = bar.pin.diameter, calc[gamma_M0]
    resistances = [
        calc(pin_bearing_resistance.giving(f"F_b_Rd_{name}"), m, t, d, f_y, gamma)
        for name, m, t, f_y in _bearings(bar, calc)
    ]
    N = end_force(bar, calc)
    for F_b_Rd in resistances:
        calc.verify(N, F_b_Rd)
    if calc.is_compressed(ULS) and not bar.braced:
        calc.incomplete(_MAY_SWAY)


@check("en1993_1_8.pin-bearing-service", Bar, clause=TABLE)
def pin_bearing_service(bar: Bar, calc: Calculation) -> None:
    """Bearing of a replaceable pin in service."""
    if bar.pin is None or not bar.pin.replaceable:
        return
    d, gamma = bar.pin.diameter, calc[gamma_M6_ser]
    resistances = [
        calc(pin_service_bearing.giving(f"F_b_Rd_ser_{name}"), m, t, d, f_y, gamma)
        for name, m, t, f_y in _bearings(bar, calc)
    ]
    N = end_force(bar, calc, SLS)
    for F_b_Rd_ser in resistances:
        calc.verify(N, F_b_Rd_ser)


@check("en1993_1_8.pin-contact", Bar, clause="EN 1993-1-8 (3.14)")
def pin_contact(bar: Bar, calc: Calculation) -> None:
    """Contact stress on a replaceable pin."""
    pin = bar.pin
    if pin is None or not pin.replaceable:
        return
    bearings, E, stresses = _bearings(bar, calc), steel_modulus(bar, calc), []
    N = end_force(bar, calc, SLS)
    for name, m, t, f_y in bearings:
        sigma = calc(contact_stress.giving(f"sigma_h_Ed_{name}"), E, N, m, pin.d0, pin.diameter, t)
        calc.verify(sigma, calc(contact_limit.giving(f"f_h_Rd_{name}"), f_y, calc[gamma_M6_ser]))
        stresses.append(sigma)
    calc(greater_contact_stress, stresses)


@check("en1993_1_8.pin-lug", Bar, clause=_SHAPE)
def pin_lug(bar: Bar, calc: Calculation) -> None:
    """Tearing of the lug."""
    _verify_outline(bar, calc, "lug")


@check("en1993_1_8.pin-fork", Bar, clause=_SHAPE)
def pin_fork(bar: Bar, calc: Calculation) -> None:
    """Tearing of the fork."""
    _verify_outline(bar, calc, "fork")


def _verify_outline(bar: Bar, calc: Calculation, name: str) -> None:
    if bar.pin is None:
        return
    plate, d_0 = getattr(bar.pin, name), bar.pin.d0
    if needs := [f"pin.{name}.{key}" for key in ("e1", "e2") if getattr(plate, key) is None]:
        if calc.is_pulled(ULS) or not calc.is_compressed(ULS):
            calc.incomplete(Message("A plate in tension on a pin needs {fields}.", fields=needs))
            if len(needs) == 1:
                # This far from the hole, the edge that is not given never governs.
                given = plate.e2 if plate.e1 is None else plate.e1
                calc.not_checked(*needs, at_best={needs[0]: 2 * given + d_0})
        return
    t, (f_y, f_u) = plate.thickness, (_strength(bar, calc, name, f) for f in ("f_y", "f_u"))
    a = calc(beyond_the_hole.giving(f"a_{name}"), plate.e1, d_0)
    c = calc(beyond_the_hole.giving(f"c_{name}"), plate.e2, d_0)
    N_pl_Rd = calc(eye_resistance.giving(f"N_pl_Rd_{name}"), t, f_y, a, c, d_0, calc[gamma_M0])
    N_u_Rd = calc(eye_rupture.giving(f"N_u_Rd_{name}"), calc[k_net], c, t, f_u, calc[gamma_M2])
    N_Rd = calc(eyes_resistance.giving(f"N_Rd_{name}"), _PLATES[name], N_pl_Rd, N_u_Rd)
    calc.verify(end_tension(bar, calc), N_Rd)

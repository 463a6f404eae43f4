"""A cable on a sheave or a drum: the bending stress, and the least diameter."""

from tirant.maths import pi, sqrt
from tirant.plugin import (
    LENGTH,
    STRESS,
    Calculation,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_cables.cable import Cable
from tirant_cables.parameters import k_bending, sheave_hemp_ratio, sheave_wire_ratio
from tirant_cables.ropes import apparent_modulus
from tirant_materials import AS_GIVEN

NO_WIRE = Message("On a sheave, the size of the wires is needed: give wire_diameter.")


@formula("sigma_3")
def bending_stress(k_bending: Ratio, E: Stress, d_wire: Length, D: Length) -> Stress:
    """Stress from bending on the sheave."""
    return k_bending * E * d_wire / D


@formula("D_min")
def least_sheave(k: Ratio, d: Length) -> Length:
    """Least diameter of the sheave."""
    return k * d


def sheave_stress(cable: Cable, calc: Calculation) -> float | None:
    """σ₃, or None if the wires that would give it are not known."""
    if cable.sheave_diameter is None or cable.fibre:
        why = Message("no wires") if cable.fibre else Message("no sheave is given")
        return calc.given("sigma_3", 0.0, STRESS, bending_stress.title, why)
    d_wire = _wire_diameter(cable)
    if d_wire is None:
        return None
    E = apparent_modulus(cable, calc)
    return calc(bending_stress, calc[k_bending], E, d_wire, cable.sheave_diameter)


@check("cables.sheave", Cable, reads=("wire_diameter",))
def sheave(cable: Cable, calc: Calculation) -> None:
    """Diameter of the sheave."""
    if cable.sheave_diameter is None:
        return
    D = calc.given("D", cable.sheave_diameter, LENGTH, Message("Sheave"), AS_GIVEN)
    if cable.fibre:
        if cable.diameter is None:
            if cable.area is not None:
                calc.not_checked("diameter", at_best={"diameter": sqrt(4 * cable.area / pi)})
            raise Incomplete(Message("On a sheave, the size of the rope is needed: give diameter."))
        D_min = calc(least_sheave, calc[sheave_hemp_ratio], cable.diameter)
    else:
        d_wire = _wire_diameter(cable)
        if d_wire is None:
            raise Incomplete(NO_WIRE)
        D_min = calc(least_sheave, calc[sheave_wire_ratio], calc.named(d_wire, "d_wire", LENGTH))
    calc.require(D, at_least=D_min)


def _wire_diameter(cable: Cable) -> float | None:
    return cable.construction.wire_diameter if cable.construction else cable.wire_diameter

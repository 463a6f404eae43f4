"""What a cable is made of: its area, breaking force, modulus and density."""

from tirant.maths import pi
from tirant.plugin import (
    AREA,
    DENSITY,
    FORCE,
    RATIO,
    STRESS,
    Area,
    Calculation,
    Force,
    Length,
    Message,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_cables.cable import Cable, Rope
from tirant_cables.parameters import cable_density, cable_modulus
from tirant_cables.rope_classes import ROPE_CLASSES
from tirant_materials import AS_GIVEN, circle_area

_CORES = {"fibre": Message("fibre core"), "steel": Message("steel core")}
_WIRE_ROPE = Message("the ruleset's value for wire rope")


@formula("A")
def wires_area(n_strands: Ratio, n_wires: Ratio, d_wire: Length) -> Area:
    """Area of the wires."""
    return n_strands * n_wires * pi * d_wire**2 / 4


@formula("A", clause="EN 12385-4")
def rope_area(C: Ratio, d: Length) -> Area:
    """Metallic area of the rope."""
    return C * d**2


@formula("F_min", clause="EN 12385-4")
def rope_breaking_force(K: Ratio, d: Length, R_r: Stress) -> Force:
    """Minimum breaking force."""
    return K * d**2 * R_r


@stage()
def metallic_area(cable: Cable, calc: Calculation) -> float | None:
    """Cable."""
    if cable.area is not None:
        return calc.given("A", cable.area, AREA, Message("Area"), AS_GIVEN)
    if made := cable.construction:
        return calc(wires_area, made.strands, made.wires, made.wire_diameter)
    if rope := cable.rope:
        return calc(rope_area, _factor(rope, calc, "C", Message("Area factor")), rope.diameter)
    if cable.diameter is None:
        return None
    calc.warn(Message("The area is that of the full circle: the limit must refer to it too."))
    return calc(circle_area, cable.diameter)


@stage()
def breaking_force(cable: Cable, calc: Calculation) -> float | None:
    """Cable."""
    if cable.breaking_force is not None:
        title = Message("Minimum breaking force")
        return calc.given("F_min", cable.breaking_force, FORCE, title, AS_GIVEN)
    rope = cable.rope
    if rope is None or rope.grade is None:
        return None
    K = _factor(rope, calc, "K", Message("Breaking force factor"))
    return calc(rope_breaking_force, K, rope.diameter, rope.grade)


@stage()
def apparent_modulus(cable: Cable, calc: Calculation) -> float:
    """Cable."""
    title = Message("Apparent modulus")
    if cable.E is not None:
        return calc.given("E", cable.E, STRESS, title, AS_GIVEN)
    _warn_if_fibre(cable, calc, "E")
    return calc.given("E", calc[cable_modulus], STRESS, title, _WIRE_ROPE)


@stage()
def density(cable: Cable, calc: Calculation) -> float:
    """Cable."""
    title = Message("Density")
    if cable.density is not None:
        return calc.given("rho", cable.density, DENSITY, title, AS_GIVEN)
    _warn_if_fibre(cable, calc, "density")
    return calc.given("rho", calc[cable_density], DENSITY, title, _WIRE_ROPE)


def _factor(rope: Rope, calc: Calculation, symbol: str, title: Message) -> float:
    calc.rely_on_unconfirmed(Message("factors of rope class {name}", name=rope.class_))
    source = Message("EN 12385-4: class {name}, {core}", name=rope.class_, core=_CORES[rope.core])
    factors = ROPE_CLASSES[rope.class_][rope.core]
    return calc.given(symbol, getattr(factors, symbol), RATIO, title, source)


def _warn_if_fibre(cable: Cable, calc: Calculation, key: str) -> None:
    if cable.fibre:
        calc.warn(Message("{field} is taken as for wire rope: give the fibre's own.", field=key))

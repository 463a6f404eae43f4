"""What a cable is made of: its area, breaking force, modulus and density."""

from tirant.maths import pi
from tirant.plugin import (
    AREA,
    DENSITY,
    FORCE,
    LENGTH,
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
from tirant_cables.rope_classes import (
    COVERS,
    CROSS_LAID,
    GREATEST_DIAMETER,
    GREATEST_GRADE,
    ROPE_CLASSES,
)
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
    covered = Message(
        "Rope class {name} covers {ropes}.", name=rope.class_, ropes=COVERS[rope.class_]
    )
    calc.out_of_scope(covered)
    if rope.class_ in CROSS_LAID:
        weaker = rope_breaking_force(CROSS_LAID[rope.class_][rope.core], rope.diameter, rope.grade)
        calc.assume("breaking_force", weaker, Message("a cross-laid rope, such as a 7x19"))
    return calc(rope_breaking_force, K, rope.diameter, rope.grade)


def doubt_breaking_force(cable: Cable, calc: Calculation) -> None:
    """Leave the check incomplete if the breaking force is past its table, or past its wires."""
    rope, f_u = cable.rope, cable.f_u
    grade = rope.grade if rope and cable.breaking_force is None else None
    if rope and grade is not None and (rope.diameter > GREATEST_DIAMETER or grade > GREATEST_GRADE):
        calc.rely_on_unconfirmed(Message("range of the rope classes"))
        calc.incomplete(
            Message(
                "The rope classes end at {d} and at grade {grade}: give breaking_force.",
                d=LENGTH.of(GREATEST_DIAMETER),
                grade=STRESS.of(GREATEST_GRADE),
            )
        )
    A, F_min = metallic_area(cable, calc), breaking_force(cable, calc)
    if f_u is None or A is None or F_min is None:
        return
    if A * f_u < F_min or (grade is not None and f_u < grade):
        calc.incomplete(
            Message("Wires of that f_u cannot give the rope its breaking force: correct either.")
        )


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

"""The steel of a bar and of its gusset, and available strength by either method (B3)."""

from collections.abc import Sequence

from tirant.maths import minimum
from tirant.plugin import Calculation, Force, Incomplete, Message, Ratio, formula, stage
from tirant_materials import (
    Bar,
    GussetPlate,
    MadeOf,
    elastic_modulus,
    strength,
    tensile_strength,
    yield_strength,
)

from .parameters import E_aisc, Factors, design_method


@formula("R_c", clause="AISC 360-22 (B3-1)")
def design_strength(phi: Ratio, R_n: Force) -> Force:
    """Design strength."""
    return phi * R_n


@formula("R_c", clause="AISC 360-22 (B3-2)")
def allowable_strength(R_n: Force, Omega: Ratio) -> Force:
    """Allowable strength."""
    return R_n / Omega


@formula("R_n")
def least_strength(R: Sequence[Force]) -> Force:
    """The least of these strengths."""
    return minimum(*R)


def available(calc: Calculation, R_n: float, factors: Factors, symbol: str) -> float:
    """φ·R_n or R_n/Ω."""
    if calc[design_method] == "LRFD":
        return calc(design_strength.giving(symbol), calc[factors.phi], R_n)
    return calc(allowable_strength.giving(symbol), R_n, calc[factors.Omega])


def least(calc: Calculation, strengths: Sequence[float], symbol: str) -> float:
    """The least of some strengths, with a step only if there are several."""
    return strengths[0] if len(strengths) == 1 else calc(least_strength.giving(symbol), strengths)


def F_y_of(bar: Bar, calc: Calculation) -> float:
    """The yield stress."""
    _confirm_steel(bar, calc)
    return yield_strength(bar, calc)


def F_u_of(bar: Bar, calc: Calculation) -> float:
    """The tensile strength."""
    _confirm_steel(bar, calc)
    return tensile_strength(bar, calc)


def E_of(bar: Bar, calc: Calculation) -> float:
    """The modulus of elasticity: the Specification's, whatever the grade, unless it is given."""
    return calc[E_aisc] if bar.E is None else elastic_modulus(bar, calc)


@stage()
def gusset_strength(bar: Bar, calc: Calculation, end: str, name: str) -> float:
    """Material of the gusset."""
    gusset: GussetPlate = getattr(bar, end).gusset
    made = bar if gusset.material is None else MadeOf(material=gusset.material)
    _confirm_steel(made, calc)
    if gusset.material is None and bar.material and bar.material.name != "A36":
        calc.assume(f"{end}.gusset.material", "A36", Message("a gusset of A36 steel"))
    field = f"{end}.gusset.thickness"
    return strength(calc, made, name, gusset.thickness, suffix="_g", thickness_field=field)


def _confirm_steel(made: MadeOf, calc: Calculation) -> None:
    material = made.material
    if material is None:
        return
    if material.family != "steel":
        family = Message(material.family)
        raise Incomplete(Message("AISC 360 does not cover {material}.", material=family))
    if material.strengths and "any" not in material.strengths:
        calc.warn(
            Message("{grade} is not an ASTM grade: have it approved (A3.1).", grade=material.name)
        )

"""What a ruleset chooses for EN 1993-1-8."""

from typing import Any

from tirant.plugin import (
    ANGLE,
    LENGTH,
    Calculation,
    Choice,
    Message,
    Parameter,
    Quantity,
    Reader,
    Scope,
    coefficient,
    resistance_factor,
)


class _ByGradeOrOne(Reader[float | str]):
    """`by-grade`, or one factor for every steel."""

    _NAME, _FACTOR = Choice("by-grade"), Quantity(least=0.6, most=1.5)

    def read(self, raw: object, scope: Scope) -> float | str:
        is_name = isinstance(raw, str) and raw.strip()[:1].isalpha()
        return (self._NAME if is_name else self._FACTOR).read(raw, scope)

    def describe(self) -> Message:
        return Message("by-grade, or a number for every steel")

    def schema(self) -> dict[str, Any]:
        return self._FACTOR.schema()


gamma_M3 = resistance_factor("gamma_M3", "Partial factor on slip at the ultimate state")
gamma_M3_ser = resistance_factor("gamma_M3_ser", "Partial factor on slip in service")
gamma_M6_ser = resistance_factor("gamma_M6_ser", "Partial factor on a replaceable pin in service")
gamma_M7 = resistance_factor("gamma_M7", "Partial factor on the preload of a bolt")

beta_close = {
    n: coefficient(f"beta_{n}_close", "β of an angle at a close pitch", 0.2, 0.9) for n in (2, 3)
}
beta_wide = {
    n: coefficient(f"beta_{n}_wide", "β of an angle at a wide pitch", 0.2, 0.9) for n in (2, 3)
}
r_close = coefficient("r_close", "Greatest p₁/d₀ that counts as close, for β", 2, 3.5)
r_wide = coefficient("r_wide", "Least p₁/d₀ that counts as wide, for β", 4, 10)

k_edge = coefficient("k_edge", "Least end and edge distance, in hole diameters", 1, 3)
k_p1 = coefficient("k_p1", "Least pitch, in hole diameters", 1.5, 5)
k_p2 = coefficient("k_p2", "Least spacing of lines, in hole diameters", 1.5, 5)
k_p_max = coefficient("k_p_max", "Greatest spacing, in thicknesses", 5, 30)
p_cap = Parameter(
    "p_cap", Quantity(LENGTH, least=100, most=400), "Greatest spacing in any thickness"
)

alpha_v_ductile = coefficient(
    "alpha_v_ductile", "Shear factor on the thread of classes 4.6, 5.6 and 8.8", 0.3, 0.7
)
alpha_v_hard = coefficient(
    "alpha_v_hard", "Shear factor on the thread of the other classes", 0.3, 0.7
)
alpha_v_shank = coefficient("alpha_v_shank", "Shear factor on a plain shank", 0.3, 0.7)
k_oversized = coefficient("k_oversized", "Factor on bearing in oversized holes", 0.5, 1)
k_s_oversized = coefficient("k_s_oversized", "Factor on slip in oversized holes", 0.5, 1)
k_preload = coefficient("k_preload", "Preload over the tensile strength of a bolt", 0.4, 0.8)
k_eccentric = coefficient(
    "k_eccentric", "Factor on the tension face of a block loaded off centre", 0.3, 1
)
k_loose = coefficient("k_loose", "Factor on the shear of M12 and M14 in wider holes", 0.5, 1)

k_slot_edge = coefficient("k_slot_edge", "Least distance from a slot to an edge, in widths", 1, 3)
slot_bearing = coefficient("slot_bearing", "Factor on bearing in slots", 0.3, 1)
k_s_slot = {
    (length, way): coefficient(f"k_s_{length}_{way}", "Factor on slip in slots", 0.3, 1)
    for length in ("short", "long")
    for way in ("across", "along")
}

beta_w = Parameter("beta_w", _ByGradeOrOne(), "Correlation factor of fillets")
beta_w_by_grade = {
    grade: coefficient(f"beta_w_S{grade}", "Correlation factor of fillets on one grade", 0.6, 1.5)
    for grade in (235, 275, 355, 420, 460)
}
beta_w_other = coefficient("beta_w_other", "Correlation factor of fillets on other steel", 0.6, 1.5)
weld_method = Parameter(
    "weld_method", Choice("directional", "simplified"), "Method for the strength of an end weld"
)
weld_min_throat = Parameter(
    "weld_min_throat", Quantity(LENGTH, least=1, most=10), "Least throat of a fillet"
)
weld_max_throat = coefficient("weld_max_throat", "Greatest throat, in thicknesses", 0.3, 1.5)
weld_min_length = Parameter(
    "weld_min_length", Quantity(LENGTH, least=10, most=100), "Least effective length of a fillet"
)
weld_min_throats = coefficient("weld_min_throats", "Least effective length, in throats", 3, 20)
weld_long_joint = coefficient("weld_long_joint", "Longest unreduced weld, in throats", 50, 300)
lag_medium = coefficient("lag_medium", "Shear lag of a flat, welds of 1.5 to 2 widths", 0.5, 1)
lag_short = coefficient("lag_short", "Shear lag of a flat, welds under 1.5 widths", 0.5, 1)

gusset_spread = Parameter(
    "gusset_spread", Quantity(ANGLE, least=0, most=45), "Angle at which a force spreads in a gusset"
)
gusset_k = {
    "one-edge": coefficient(
        "gusset_k_one_edge", "Buckling length factor of a gusset held along one edge", 0.5, 4
    ),
    "two-edges": coefficient(
        "gusset_k_two_edges", "Buckling length factor of a gusset in a corner", 0.5, 4
    ),
}


def as_symbol(calc: Calculation, parameter: Parameter[float], symbol: str) -> float:
    """The value of a parameter whose name is a phrase, under a symbol that formulas can print."""
    return calc.named(calc[parameter], symbol, parameter.dimension)

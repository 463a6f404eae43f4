"""The strength of a fillet weld, EN 1993-1-8 4.5.3."""

import re

from tirant.maths import minimum, sqrt
from tirant.plugin import RATIO, Calculation, Message, Ratio, Stress, formula, stage
from tirant_ec3 import gamma_M2_joint, steel_yield
from tirant_en1993_1_8.gusset_plates import end_of, gusset_strength, made_of
from tirant_en1993_1_8.parameters import beta_w, beta_w_by_grade, beta_w_other, weld_method
from tirant_materials import Bar, MadeOf, tensile_strength

_CLAUSE = "EN 1993-1-8 4.5.3"
_GRADE = r"S(\d{3})(N?)"


@formula("f_w", clause=_CLAUSE)
def weld_strength(f_u: Stress, beta_w: Ratio) -> Stress:
    """Strength of the weld."""
    return f_u / beta_w


@formula("f_w", clause=_CLAUSE)
def weaker_weld_strength(f_u: Stress, beta_w: Ratio, f_u_g: Stress, beta_w_g: Ratio) -> Stress:
    """Strength of the weld, by the weaker of the two steels."""
    return minimum(f_u / beta_w, f_u_g / beta_w_g)


@formula("f_vw_d", clause="EN 1993-1-8 (4.4)")
def weld_shear_strength(f_w: Stress, gamma_M2: Ratio) -> Stress:
    """Design strength of a weld along the force."""
    return f_w / (sqrt(3) * gamma_M2)


@formula("f_end", clause="EN 1993-1-8 4.5.3.2")
def end_weld_strength(f_w: Stress, gamma_M2: Ratio) -> Stress:
    """Design strength of a weld across the force."""
    return f_w / (sqrt(2) * gamma_M2)


@stage(clause=_CLAUSE)
def fillet_strengths(bar: Bar, calc: Calculation) -> tuple[float, float]:
    """Strength of the welds."""
    steel_yield(bar, calc)
    f_u, beta = tensile_strength(bar, calc), _correlation(calc, bar, "beta_w")
    _, gusset, g = end_of(bar, "weld")
    if gusset is None:
        calc.warn(Message("The gusset's steel is taken to be no weaker than the bar's."))
        f_w = calc(weld_strength, f_u, beta)
    else:
        f_u_g = gusset_strength(bar, calc, "weld", "f_u")
        beta_g = _correlation(calc, made_of(bar, gusset), f"beta_w{g}")
        f_w = calc(weaker_weld_strength, f_u, beta, f_u_g, beta_g)
        f_u = minimum(f_u, f_u_g)
    weld = bar.weld
    if weld and weld.electrode is not None and weld.electrode < f_u:
        calc.incomplete(Message("A filler that is weaker than the steel is not covered."))
    f_vw_d = calc(weld_shear_strength, f_w, calc[gamma_M2_joint])
    if weld and weld.end and calc[weld_method] == "directional":
        return f_vw_d, calc(end_weld_strength, f_w, calc[gamma_M2_joint])
    return f_vw_d, f_vw_d


def _correlation(calc: Calculation, made: MadeOf, symbol: str) -> float:
    """β_w of Table 4.1. A yield strength above that of its grade makes it another steel."""
    name = made.material.name if made.material else ""
    grade = re.fullmatch(_GRADE, name)
    factor, source = beta_w_other, Message("a steel that Table 4.1 does not name")
    title = Message("Correlation factor")
    if not isinstance(chosen := calc[beta_w], str):
        return calc.given(symbol, chosen, RATIO, title, Message("for every steel"))
    if grade and (number := int(grade[1])) in beta_w_by_grade:
        if made.f_y is None or made.f_y <= number:
            factor, source = beta_w_by_grade[number], Message("Table 4.1: {grade}", grade=name)
        if grade[2] and number < 420:
            calc.rely_on_unconfirmed(Message("β_w of {grade}", grade=name))
    return calc.given(symbol, calc[factor], RATIO, title, source)

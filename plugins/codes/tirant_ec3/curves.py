"""The buckling curves, EN 1993-1-1 6.3.1.2."""

from tirant.maths import minimum, sqrt
from tirant.plugin import Calculation, Incomplete, Message, Ratio, formula
from tirant_ec3.parameters import buckling_curve, imperfection, ruleset_or
from tirant_ec3.steel import steel_yield
from tirant_materials import Bar

_NO_PROPERTIES = Message("Buckling needs the section as { area, thickness, I_y, I_z, curve }.")


@formula("Phi", clause="EN 1993-1-1 6.3.1.2")
def buckling_coefficient(alpha: Ratio, lambda_bar: Ratio) -> Ratio:
    """Coefficient of the buckling curve."""
    return 0.5 * (1 + alpha * (lambda_bar - 0.2) + lambda_bar**2)


@formula("chi", clause="EN 1993-1-1 (6.49)")
def reduction(Phi: Ratio, lambda_bar: Ratio) -> Ratio:
    """Reduction for buckling."""
    return minimum(1, 1 / (Phi + sqrt(Phi**2 - lambda_bar**2)))


def curve_about(bar: Bar, calc: Calculation, axis: str) -> str:
    """The curve for buckling about an axis, Table 6.2."""
    s = bar.section
    match s.shape:
        case "other" | "plates":
            if s.curve is None:
                raise Incomplete(_NO_PROPERTIES)
            return s.curve
        case "I" if s.t_f > 100:
            row, usual = "I_thick", "d"
        case "I" if s.h / s.b > 1.2 and s.t_f <= 40:
            row, usual = f"I_deep_{axis}", "a" if axis == "y" else "b"
        case "I":
            row, usual = f"I_wide_{axis}", "b" if axis == "y" else "c"
        case "box" | "pipe" if s.cold_formed:
            row, usual = "cold_formed", "c"
        case "box" | "pipe":
            row, usual = "hot_finished_S460" if _is_S460(bar, calc) else "hot_finished", "a"
        case "angle":
            row, usual = "angle", "b"
        case _:
            row, usual = "other", "c"
    return ruleset_or(calc, buckling_curve[row], usual)


def reduction_on(calc: Calculation, curve: str, lambda_bar: float, suffix: str) -> float:
    """χ on a curve. `suffix` extends the symbols."""
    calc.remark(Message("The buckling curve is {curve}.", curve=curve))
    Phi = calc(buckling_coefficient.giving(f"Phi{suffix}"), calc[imperfection[curve]], lambda_bar)
    return calc(reduction.giving(f"chi{suffix}"), Phi, lambda_bar)


def _is_S460(bar: Bar, calc: Calculation) -> bool:
    """By the grade, unless a stated strength is that of a lower one."""
    is_named = bar.material is not None and bar.material.name.startswith("S460")
    return is_named and (bar.f_y is None or bool(steel_yield(bar, calc) > 420))

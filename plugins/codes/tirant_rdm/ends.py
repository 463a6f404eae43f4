"""The end joint of a bar, which admissible stress does not cover."""

from tirant.maths import pi
from tirant.plugin import SLS, Calculation, Force, Length, Message, Ratio, Stress, formula
from tirant_materials import Bar, bolt_strength
from tirant_rdm.parameters import safety_factor

_BEST_CLASS = "12.9"


@formula("F_v_most")
def most_shear(n: Ratio, m: Ratio, d: Length, f_ub: Stress, safety_factor: Ratio) -> Force:
    """Force that the bolts could carry in shear, at best."""
    return n * m * pi * d**2 / 4 * 0.6 * f_ub / safety_factor


def leave_out_the_joint(bar: Bar, calc: Calculation) -> None:
    """Say that the joint is not checked. Bolts that are plainly too weak leave no pass."""
    if bar.bolted_leg or bar.welded_leg or bar.holed_in_one_leg:
        calc.warn(Message("The eccentricity of an angle held by one leg is not covered."))
    if bar.bolts or bar.weld:
        unchecked = Message("Only the bar is checked, not its end joint.")
        calc.warn(unchecked)
        calc.out_of_scope(unchecked, label=Message("end joint not checked"))
    bolts = bar.bolts
    if bolts is None or not calc.has(SLS):
        return
    # This is a screen and no check, so it leaves no working.
    aside = calc.aside({})
    f_ub = bolt_strength(aside, bolts.class_ or _BEST_CLASS, "f_ub")
    n = bolts.count * bolts.lines * bolts.flanges(bar.section)
    planes = bolts.shear_planes or max(2, bar.section.pieces)
    N = calc.largest_force(SLS)
    if most_shear(n, planes, bolts.size.d, f_ub, aside[safety_factor]) < N:
        calc.incomplete(
            Message(
                "The end joint is not checked, and its bolts look too weak for {N}: "
                "check it to a code that covers joints.",
                N=N,
            )
        )

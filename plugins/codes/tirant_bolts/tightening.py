"""One bolt: its section, its strengths, and the preload that it can be tightened to."""

from typing import NamedTuple

from tirant.maths import pi, sqrt
from tirant.plugin import (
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
from tirant_bolts.joints import TightenedJoint
from tirant_bolts.parameters import k_tightening, tightening_factor, usual_thread_friction
from tirant_en1993_1_8 import gamma_M7, k_preload
from tirant_materials import (
    AS_GIVEN,
    PRELOADED_CLASSES,
    Thread,
    ThreadSection,
    bolt_strength,
    thread_section,
)

# (greatest diameter, R_p0.2), thinnest first. The other classes take R_e.
_PROOF_STRESSES = {
    "8.8": ((16, 640.0), (64, 660.0)),
    "10.9": ((64, 940.0),),
    "12.9": ((64, 1100.0),),
}


@formula("R_e")
def nominal_yield(R_m: Stress, Y: Ratio) -> Stress:
    """Nominal yield strength of a class X.Y."""
    return R_m * Y / 10


@formula("F_M_zul", clause="VDI 2230")
def admissible_preload(
    k: Ratio, R_p02: Stress, A_s: Area, d_2: Length, d_s: Length, P: Length, mu: Ratio
) -> Force:
    """Admissible preload, under tension and the torsion of tightening."""
    return k * R_p02 * A_s / sqrt(1 + 3 * (1.5 * d_2 / d_s * (P / (pi * d_2) + 1.155 * mu)) ** 2)


@formula("F_p_max")
def greatest_preload(tightening_factor: Ratio, F_p: Force) -> Force:
    """Preload of the tightest bolt."""
    return tightening_factor * F_p


@formula("F_p_Cd", clause="EN 1993-1-8 (3.1)")
def design_preload(k_preload: Ratio, R_m: Stress, A_s: Area, gamma_M7: Ratio) -> Force:
    """Design preload of Eurocode 3, for comparison."""
    return k_preload * R_m * A_s / gamma_M7


class Bolt(NamedTuple):
    """The section that carries the force, and the two yield strengths."""

    section: ThreadSection
    R_e: float
    R_p02: float


def describe_bolt(calc: Calculation, size: Thread, grade: str, waist: float | None = None) -> Bolt:
    """The section and the strengths of one bolt, with their working."""
    section = thread_section(calc, size, waist=waist)
    R_m = bolt_strength(calc, grade, "R_m")
    R_e = calc(nominal_yield, R_m, int(grade.partition(".")[2]))
    least = next((R for most, R in _PROOF_STRESSES.get(grade, ()) if size.d <= most), R_e)
    source = Message("class {name}", name=grade)
    R_p02 = calc.given("R_p02", least, STRESS, Message("Least proof stress"), source)
    if grade in PRELOADED_CLASSES:
        calc(design_preload, calc[k_preload], R_m, section.A_s, calc[gamma_M7])
    return Bolt(section, R_e, R_p02)


@stage()
def stated_preload(joint: TightenedJoint, calc: Calculation) -> float | None:
    """Preload."""
    if joint.preload is None:
        return None
    return calc.given("F_p", joint.preload, FORCE, Message("Least preload"), AS_GIVEN)


def preload_limit(joint: TightenedJoint, calc: Calculation, bolt: Bolt) -> float:
    """The greatest preload that the bolt can be tightened to."""
    if joint.thread_friction is None:
        mu = calc[usual_thread_friction]
        calc.assume("thread_friction", 0.14, Message("a drier thread"))
    else:
        title = Message("Friction in the thread")
        mu = calc.given("mu_G", joint.thread_friction, RATIO, title, AS_GIVEN)
    P, d_2, d_s, A_s = bolt.section
    return calc(admissible_preload, calc[k_tightening], bolt.R_p02, A_s, d_2, d_s, P, mu)


def tightest(calc: Calculation, F_p: float) -> float:
    """The preload of the tightest bolt, when the slackest has `F_p`."""
    return calc(greatest_preload, calc[tightening_factor], F_p)

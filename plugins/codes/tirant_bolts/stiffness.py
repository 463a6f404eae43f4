"""The share of a separating load that reaches the bolt."""

from tirant.maths import pi
from tirant.plugin import (
    RATIO,
    Area,
    Calculation,
    Length,
    LineLoad,
    Message,
    Ratio,
    Stress,
    formula,
    stage,
)
from tirant_bolts.joints import PreloadedJoint
from tirant_bolts.parameters import usual_stiffness_ratio
from tirant_bolts.tightening import Bolt, describe_bolt
from tirant_materials import AS_GIVEN, MadeOf, modulus


@formula("K_b")
def bolt_stiffness(E_b: Stress, l_0: Length, l_1: Length, d: Length, A_s: Area) -> LineLoad:
    """Stiffness of the bolt."""
    return E_b / ((l_0 + 0.4 * d) / (pi * d**2 / 4) + (l_1 + 0.4 * d) / A_s)


@formula("K_a")
def clamped_stiffness(d: Length, E: Stress, l_0: Length, l_1: Length) -> LineLoad:
    """Stiffness of the clamped parts, as a sleeve three diameters wide."""
    return 2 * pi * d**2 * E / (l_0 + l_1)


@formula("load_share")
def share_by_stiffness(K_b: LineLoad, K_a: LineLoad) -> Ratio:
    """Share of the load that reaches the bolt."""
    return K_b / (K_a + K_b)


@formula("load_share")
def share_by_area(A_s: Area, contact_area: Area) -> Ratio:
    """Share of the load that reaches the bolt, the parts being as stiff as its steel."""
    return A_s / (contact_area + A_s)


@formula("load_share")
def share_by_ratio(stiffness_ratio: Ratio) -> Ratio:
    """Share of the load that reaches the bolt."""
    return 1 / (1 + stiffness_ratio)


@stage()
def bolt_of(joint: PreloadedJoint, calc: Calculation) -> Bolt:
    """Bolt."""
    return describe_bolt(calc, joint.bolts.size, joint.bolts.class_, joint.waist)


@stage()
def load_share(joint: PreloadedJoint, calc: Calculation) -> float:
    """Stiffness."""
    A_s, d = bolt_of(joint, calc).section.A_s, joint.bolts.size.d
    l_0, l_1 = joint.shank_length, joint.thread_length
    _warn_of_idle_fields(joint, calc)
    if l_0 is not None and l_1 is not None:
        E_b = modulus(calc, MadeOf(material="steel"), "_b")
        K_b = calc(bolt_stiffness, E_b, l_0, l_1, d, A_s)
        K_a = calc(clamped_stiffness, d, modulus(calc, joint), l_0, l_1)
        return calc(share_by_stiffness, K_b, K_a)
    if joint.contact_area is not None:
        return calc(share_by_area, A_s, joint.contact_area)
    if joint.stiffness_ratio is None:
        return calc(share_by_ratio, calc[usual_stiffness_ratio])
    title = Message("Stiffness of the clamped parts over the bolt's")
    ratio = calc.given("stiffness_ratio", joint.stiffness_ratio, RATIO, title, AS_GIVEN)
    return calc(share_by_ratio, ratio)


def _warn_of_idle_fields(joint: PreloadedJoint, calc: Calculation) -> None:
    if idle := [n for n in ("f_y", "f_u", "alpha", "density") if getattr(joint, n) is not None]:
        calc.warn(Message("These fields play no part here: {fields}.", fields=idle))
    if joint.shank_length is None and (joint.material is not None or joint.E is not None):
        calc.warn(
            Message("The material of the parts counts only with shank_length and thread_length.")
        )

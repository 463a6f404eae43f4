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
from tirant_materials import AS_GIVEN, MadeOf, modulus, section_area

_SOFT_PARTS = 3.0
"""A stiffness ratio to try: the bolt then takes a quarter of the load."""


@formula("K_b")
def bolt_stiffness(E_b: Stress, l_0: Length, l_1: Length, d: Length, A_s: Area) -> LineLoad:
    """Stiffness of the bolt."""
    return E_b / ((l_0 + 0.4 * d) / (pi * d**2 / 4) + (l_1 + 0.4 * d) / A_s)


@formula("K_b")
def waisted_stiffness(
    E_b: Stress, l_0: Length, l_1: Length, d: Length, waist: Length, A_s: Area
) -> LineLoad:
    """Stiffness of the bolt, whose shank is reduced."""
    return E_b / (0.4 * d / (pi * d**2 / 4) + l_0 / (pi * waist**2 / 4) + (l_1 + 0.4 * d) / A_s)


@formula("A_s_thread")
def area_of_thread(d_s_thread: Length) -> Area:
    """Tensile stress area of the thread."""
    return pi * d_s_thread**2 / 4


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


@formula("stiffness_ratio")
def ratio_of_areas(contact_area: Area, A_s: Area) -> Ratio:
    """Stiffness of steel parts over the bolt's."""
    return contact_area / A_s


@formula("stiffness_ratio")
def ratio_for_material(ratio_steel: Ratio, E: Stress, E_b: Stress) -> Ratio:
    """Stiffness of the clamped parts over the bolt's, for their material."""
    return ratio_steel * E / E_b


@formula("contact_area")
def face_less_hole(A_face: Area, d: Length) -> Area:
    """Clamped area, less the bolt's hole."""
    return A_face - pi * d**2 / 4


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
        E_b = _bolt_modulus(calc)
        if joint.waist is None:
            K_b = calc(bolt_stiffness, E_b, l_0, l_1, d, A_s)
        else:
            A_thread = calc(area_of_thread, calc.values["d_s_thread"])
            K_b = calc(waisted_stiffness, E_b, l_0, l_1, d, joint.waist, A_thread)
        K_a = calc(clamped_stiffness, d, modulus(calc, joint), l_0, l_1)
        return calc(share_by_stiffness, K_b, K_a)
    if joint.stiffness_ratio is not None:
        title = Message("Stiffness of the clamped parts over the bolt's")
        ratio = calc.given("stiffness_ratio", joint.stiffness_ratio, RATIO, title, AS_GIVEN)
        return calc(share_by_ratio, ratio)
    area = joint.contact_area
    if joint.contact_face is not None:
        area = calc(face_less_hole, section_area(calc, joint.contact_face, "_face"), d)
    if area is None:
        calc.assume("stiffness_ratio", _SOFT_PARTS, Message("thin, narrow or soft parts"))
    if joint.E is None and joint.material is None:
        if area is None:
            return calc(share_by_ratio, calc[usual_stiffness_ratio])
        return calc(share_by_area, A_s, area)
    of_areas = ratio_of_areas.giving("ratio_steel")
    in_steel = calc[usual_stiffness_ratio] if area is None else calc(of_areas, area, A_s)
    ratio = calc(ratio_for_material, in_steel, modulus(calc, joint), _bolt_modulus(calc))
    return calc(share_by_ratio, ratio)


def _bolt_modulus(calc: Calculation) -> float:
    return modulus(calc, MadeOf(material="steel"), "_b")


def _warn_of_idle_fields(joint: PreloadedJoint, calc: Calculation) -> None:
    names = ["f_y", "f_u", "alpha", "density"]
    if joint.stiffness_ratio is not None:
        names += ["material", "E"]
    if idle := [name for name in names if getattr(joint, name) is not None]:
        calc.warn(Message("These fields play no part here: {fields}.", fields=idle))

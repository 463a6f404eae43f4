"""Members in compression (chapter E)."""

from tirant.maths import where
from tirant.plugin import (
    AREA,
    STRESS,
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Message,
    Stress,
    check,
    formula,
)
from tirant_materials import AS_GIVEN, Bar

from .buckling import least_stress, modes_of_one_piece
from .double_angles import is_double_angle, modes_of_pair
from .parameters import BUCKLING
from .single_angles import mode_of_angle
from .slender_elements import compressed_area
from .steel import F_y_of, available

_UNKNOWN_SHAPE = Message(
    "A section that is given by its area may have slender elements, or twist: name its shape."
)
_ECCENTRIC = Message("The joint is off the centroid: the bending that this causes is not covered.")


@formula("F_n", clause="AISC 360-22 E3")
def nominal_stress(F_y: Stress, F_e: Stress) -> Stress:
    """Nominal stress."""
    return where(F_y / F_e <= 2.25, 0.658 ** (F_y / F_e) * F_y, 0.877 * F_e)


@formula("P_n_buckling", clause="AISC 360-22 E3, E7")
def buckling_force(F_n: Stress, A_eff: Area) -> Force:
    """Nominal compressive strength."""
    return F_n * A_eff


@check(
    "aisc.buckling",
    Bar,
    clause="AISC 360-22 E3 to E7",
    reads=("A_eff", "framing", "buckling_length"),
)
def buckling(bar: Bar, calc: Calculation) -> None:
    """Buckling."""
    if not _is_strut(bar, calc):
        return
    section, F_y = bar.section, F_y_of(bar, calc)
    if bar.braced:
        source = Message("the member is stated to be braced")
        F_n = calc.given("F_n", F_y, STRESS, nominal_stress.title, source)
    else:
        F_n = calc(nominal_stress, F_y, _elastic_stress(bar, calc))
    A_eff = compressed_area(bar, calc, F_n)
    if bar.A_eff is not None and bar.A_eff < A_eff:
        A_eff = calc.given("A_eff", bar.A_eff, AREA, Message("Effective area"), AS_GIVEN)
    P_c = available(calc, calc(buckling_force, F_n, A_eff), BUCKLING, "P_c_buckling")
    P_r = calc.compression(ULS)
    if section.shape == "other":
        calc.incomplete(_UNKNOWN_SHAPE)
    is_lapped = bar.bolts or (bar.weld and bar.weld.type != "butt")
    if is_lapped and section.pieces == 1 and section.shape in ("plate", "channel", "tee"):
        calc.warn(_ECCENTRIC)
    calc.verify(P_r, P_c)


def _is_strut(bar: Bar, calc: Calculation) -> bool:
    """Whether it is compressed or, having no load, is described well enough to be rated."""
    if calc.has(ULS):
        return calc.is_compressed(ULS)
    return bar.braced or bar.length is not None or bar.buckling_length is not None


def _elastic_stress(bar: Bar, calc: Calculation) -> float:
    section = bar.section
    if is_double_angle(bar):
        return calc(least_stress, modes_of_pair(bar, calc))
    if section.shape != "angle":
        if section.pieces > 1:
            calc.remark(Message("The pieces are taken to buckle one by one."))
        return calc(least_stress, modes_of_one_piece(bar, calc))
    if section.pieces > 1:
        raise Incomplete(Message("More than two angles are not covered in compression."))
    return mode_of_angle(bar, calc)

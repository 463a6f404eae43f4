"""Members in compression (chapter E)."""

from tirant.maths import minimum, where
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
from tirant_materials import AS_GIVEN, Bar, doubt_short_length, thread_area

from .buckling import least_stress, modes_of_one_piece
from .double_angles import is_double_angle, modes_of_pair
from .net_area import net_section
from .parameters import BUCKLING
from .single_angles import mode_of_angle
from .slender_elements import compressed_area
from .steel import F_y_of, available

_UNKNOWN_SHAPE = Message(
    "A section that is given by its area may have slender elements, or twist: name its shape."
)
_ECCENTRIC = Message("The joint is off the centroid: the bending that this causes is not covered.")
_LAPPED = Message(
    "A flat lapped on one face of its gusset can sway in compression, which is not covered: "
    "use two plates, or state braced = true if the joint is held."
)


@formula("F_n", clause="AISC 360-22 E3")
def nominal_stress(F_y: Stress, F_e: Stress) -> Stress:
    """Nominal stress."""
    return where(F_y / F_e <= 2.25, 0.658 ** (F_y / F_e) * F_y, 0.877 * F_e)


@formula("P_n_buckling", clause="AISC 360-22 E3, E7")
def buckling_force(F_n: Stress, A_eff: Area) -> Force:
    """Nominal compressive strength."""
    return F_n * A_eff


@formula("P_n_net", unconfirmed=True)
def net_squash_force(F_y: Stress, A_n: Area) -> Force:
    """Nominal compressive strength at a thread or an opening."""
    return F_y * A_n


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
    if _is_lapped_on_one_face(bar):
        if section.shape == "plate" and not bar.braced:
            calc.incomplete(_LAPPED)
        elif section.shape == "plate" or section.pieces == 1:
            calc.warn(_ECCENTRIC)
    calc.verify(P_r, P_c)
    if (A_n := _unfilled_area(bar, calc)) is not None:
        calc.verify(P_r, available(calc, calc(net_squash_force, F_y, A_n), BUCKLING, "P_c_net"))


def _is_lapped_on_one_face(bar: Bar) -> bool:
    """Whether a plate, a channel or a tee is held off its centroid."""
    pieces = bar.section.pieces
    if bar.section.shape not in ("plate", "channel", "tee"):
        return False
    if bar.bolts and (bar.bolts.shear_planes or pieces) == 1:
        return True
    if bar.bolts and pieces == 1 and bar.section.shape != "plate":
        return True
    return bar.weld is not None and bar.weld.type != "butt" and pieces == 1


def _unfilled_area(bar: Bar, calc: Calculation) -> float | None:
    """The area through a thread, a slot, or holes that no bolt fills."""
    is_open = bar.slotted or any(holes.are_open for holes in bar.holes)
    areas = [net_section(bar, calc).area] if is_open else []
    if bar.thread:
        areas.append(bar.section.pieces * thread_area(calc, bar.thread))
    return minimum(*areas) if areas else None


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
            doubt_short_length(bar, calc)
        return calc(least_stress, modes_of_one_piece(bar, calc))
    if section.pieces > 1:
        raise Incomplete(Message("More than two angles are not covered in compression."))
    return mode_of_angle(bar, calc)

"""Fillet welds and the metal beside them (J2.2b, J2.4, J4.2)."""

import math

from tirant.maths import maximum, minimum, sqrt, where
from tirant.plugin import (
    LENGTH,
    STRESS,
    ULS,
    Area,
    Calculation,
    Force,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant.units import inch
from tirant_materials import AS_GIVEN, Bar, Weld, gross_area

from .ends import Element, weld_length, welded_element
from .geometry import fillet_toe
from .parameters import F_EXX, RUPTURE, SHEAR_YIELD, YIELD
from .sizes import SLACK, by_size
from .steel import F_u_of, F_y_of, available, gusset_strength, least

_LEAST_SIZES = ((1 / 4, 1 / 8), (1 / 2, 3 / 16), (3 / 4, 1 / 4), (math.inf, 5 / 16))
_READS = ("throat", "size", "side", "heel", "toe", "end", "electrode")
_BUTT = Message(
    "A butt weld is taken to be as strong as the member: its filler must match the steel. "
    "The part behind it is not checked."
)


@formula("w")
def leg_size(a: Length) -> Length:
    """Size of the fillets, from their throat."""
    return sqrt(2) * a


@formula("l_e", clause="AISC 360-22 J2.2b")
def effective_length(l: Length, w: Length) -> Length:
    """Effective length of a side weld."""
    return where(l <= 100 * w, l, where(l <= 300 * w, l * (1.2 - 0.002 * l / w), 180 * w))


@formula("R_n_weld", clause="AISC 360-22 J2.4")
def fillet_force(n: Ratio, F_EXX: Stress, w: Length, l_e: Length) -> Force:
    """Nominal strength of n fillets."""
    return n * 0.6 * F_EXX * w / sqrt(2) * l_e


@formula("R_n_weld", clause="AISC 360-22 J2.4")
def combined_force(R_l: Force, R_t: Force) -> Force:
    """Nominal strength of the side welds with the end weld."""
    return maximum(R_l + R_t, 0.85 * R_l + 1.5 * R_t)


@formula("R_n_base", clause="AISC 360-22 J4.2")
def base_force(n: Ratio, F: Stress, t: Length, l: Length) -> Force:
    """Nominal shear strength of the member along n side welds."""
    return n * 0.6 * F * t * l


@formula("A_butt")
def butted_area(b: Length, n: Ratio, t: Length, t_g: Length) -> Area:
    """Area of the thinner of the two plates."""
    return b * minimum(n * t, t_g)


@formula("R_n_butt", clause="AISC 360-22 J4.1")
def butt_force(F: Stress, A: Area) -> Force:
    """Nominal strength of the gusset at the butt weld."""
    return F * A


@formula("w_max", clause="AISC 360-22 J2.2b")
def greatest_size(t: Length, margin: Length) -> Length:
    """Greatest size of a fillet along an edge."""
    return t - margin


@formula("l_min", clause="AISC 360-22 J2.2b", unconfirmed=True)
def least_length(w: Length) -> Length:
    """Least length of a fillet."""
    return 4 * w


@stage()
def _size(bar: Bar, calc: Calculation) -> float:
    """Welds."""
    weld: Weld = bar.weld  # type: ignore[assignment]
    if weld.size is None:
        return calc(leg_size, weld.throat)  # type: ignore[arg-type]
    return calc.given("w", weld.size, LENGTH, Message("Size of the fillets"), AS_GIVEN)


@check("aisc.weld", Bar, clause="AISC 360-22 J2.4", reads=tuple(f"weld.{n}" for n in _READS))
def fillets(bar: Bar, calc: Calculation) -> None:
    """Strength of the fillet welds."""
    weld = bar.weld
    if weld is None:
        return
    if weld.type == "butt":
        _butt(bar, calc, weld)
        return
    element, l = welded_element(bar, weld), weld_length(weld)
    if l is None:
        calc.not_checked("weld.size", "weld.side")
        return
    if weld.a is None:
        is_bounded = _along_an_edge(weld, element)
        calc.not_checked(
            "weld.size", at_best={"weld.size": element.thickness} if is_bounded else None
        )
        return
    w, n = _size(bar, calc), bar.section.pieces * element.number
    if weld.electrode is None:
        filler = calc[F_EXX]
    else:
        filler = calc.given("F_EXX", weld.electrode, STRESS, Message("Filler metal"), AS_GIVEN)
    l_e = calc(effective_length, l, w)
    if weld.end:
        R_l = calc(fillet_force.giving("R_n_sides"), 2 * n, filler, w, l_e)
        R_t = calc(fillet_force.giving("R_n_across"), n, filler, w, _end_length(bar, element))
        R_n = calc(combined_force, R_l, R_t)
    else:
        R_n = calc(fillet_force, 2 * n, filler, w, l_e)
    R_c = available(calc, R_n, RUPTURE, "R_c_weld")
    calc.verify(calc.largest_force(ULS), R_c)


@check("aisc.base-metal", Bar, clause="AISC 360-22 J4.2")
def base_metal(bar: Bar, calc: Calculation) -> None:
    """Shear of the member along the side welds."""
    if bar.weld is None or bar.weld.type == "butt":
        return
    element, l = welded_element(bar, bar.weld), weld_length(bar.weld)
    if l is None:
        calc.not_checked("weld.side")
        return
    n, strengths = 2 * bar.section.pieces * element.number, []
    for name, F, factors in (
        ("u", F_u_of(bar, calc), RUPTURE),
        ("y", F_y_of(bar, calc), SHEAR_YIELD),
    ):
        R_n = calc(base_force.giving(f"R_n_base_{name}"), n, F, element.thickness, l)
        strengths.append(available(calc, R_n, factors, f"R_c_base_{name}"))
    R_c = least(calc, strengths, "R_c_base")
    calc.verify(calc.largest_force(ULS), R_c)


@check("aisc.weld-size", Bar, clause="AISC 360-22 J2.2b")
def weld_size(bar: Bar, calc: Calculation) -> None:
    """Size and length of the fillets."""
    weld = bar.weld
    if weld is None or weld.type == "butt":
        return
    if weld.a is None or weld.sides is None:
        calc.not_checked("weld.size")
        return
    element, w = welded_element(bar, weld), _size(bar, calc)
    t = element.thickness
    thinner = minimum(t, weld.gusset.thickness) if weld.gusset else t
    if thinner > 0.75 * inch + SLACK:
        calc.rely_on_unconfirmed(Message("the least fillet on parts over 3/4 in"))
    title, table = Message("Least size of a fillet"), Message("AISC 360-22 Table J2.4")
    w_min = calc.given("w_min", by_size(_LEAST_SIZES, thinner) or 0.0, LENGTH, title, table)
    calc.require(w, at_least=w_min)
    if _along_an_edge(weld, element):
        margin = inch / 16 if t >= inch / 4 - SLACK else 0.0
        calc.require(w, at_most=calc(greatest_size, t, margin))
    calc.require(calc.named(minimum(*weld.sides), "l", LENGTH), at_least=calc(least_length, w))


def _butt(bar: Bar, calc: Calculation, weld: Weld) -> None:
    """With a matching filler, the joint is as strong as the weaker of the two parts."""
    calc.warn(_BUTT)
    if weld.electrode is not None and weld.electrode < F_u_of(bar, calc):
        calc.incomplete(Message("A filler that is weaker than the steel is not covered."))
    if weld.gusset is None:
        return
    s, A = bar.section, gross_area(bar, calc)
    if s.shape == "plate":
        A = calc(butted_area, s.h, s.pieces, s.t_w, weld.gusset.thickness)
    strengths = []
    for name, factors in (("y", YIELD), ("u", RUPTURE)):
        F = gusset_strength(bar, calc, "weld", f"f_{name}")
        R_n = calc(butt_force.giving(f"R_n_butt_{name}"), F, A)
        strengths.append(available(calc, R_n, factors, f"R_c_butt_{name}"))
    calc.verify(calc.largest_force(ULS), least(calc, strengths, "R_c_weld"))


def _along_an_edge(weld: Weld, element: Element) -> bool:
    """Whether a fillet lies against the edge of the element, and so cannot outgrow it."""
    return element.part not in ("web", "wall") or weld.end


def _end_length(bar: Bar, element: Element) -> float:
    """A gusset lies on the web of an I or a tee only between the fillets of its flanges."""
    flanges = {"I": 2, "tee": 1}.get(bar.section.shape, 0) if element.part == "web" else 0
    return element.width - flanges * fillet_toe(bar.section)

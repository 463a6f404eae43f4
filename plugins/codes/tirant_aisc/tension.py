"""Members in tension (chapter D)."""

from contextlib import suppress

from tirant.maths import minimum, pi
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_materials import Bar, gross_area

from .double_angles import is_double_angle, pair_radii
from .geometry import radius
from .net_area import net_section
from .parameters import RUPTURE, YIELD, tie_slenderness
from .shear_lag import shear_lag
from .sizes import SLACK
from .steel import F_u_of, F_y_of, available

_NO_JOINT = Message(
    "The holes may belong to a joint that holds only part of the section: "
    "describe its bolts, or state concentric = true."
)


@formula("P_n_yield", clause="AISC 360-22 (D2-1)")
def yield_force(F_y: Stress, A_g: Area) -> Force:
    """Nominal strength for yielding of the gross section."""
    return F_y * A_g


@formula("A_e", clause="AISC 360-22 (D3-1)")
def effective_net_area(U: Ratio, A_n: Area) -> Area:
    """Effective net area."""
    return U * A_n


@formula("P_n_rupture", clause="AISC 360-22 (D2-2)")
def rupture_force(F_u: Stress, A_e: Area) -> Force:
    """Nominal strength for rupture of the net section."""
    return F_u * A_e


@formula("P_n_thread", clause="AISC 360-22 Table J3.2")
def thread_force(n: Ratio, F_u: Stress, d: Length) -> Force:
    """Nominal strength of the threaded ends."""
    return n * 0.75 * F_u * pi * d**2 / 4


@formula("slenderness", clause="AISC 360-22 D1")
def tie_ratio(L: Length, r: Length) -> Ratio:
    """Slenderness of the tie."""
    return L / r


@check("aisc.yield", Bar, clause="AISC 360-22 D2(a)")
def gross_yield(bar: Bar, calc: Calculation) -> None:
    """Yielding of the gross section."""
    if not is_tie(calc):
        return
    P_n = calc(yield_force, F_y_of(bar, calc), gross_area(bar, calc))
    P_c = available(calc, P_n, YIELD, "P_c_yield")
    calc.verify(calc.tension(ULS), P_c)


@check("aisc.rupture", Bar, clause="AISC 360-22 D2(b)", reads=("concentric",))
def rupture(bar: Bar, calc: Calculation) -> None:
    """Rupture of the effective net section."""
    if not is_tie(calc):
        return
    # A thread takes the place of this check, unless the end is upset and the rod is the weaker.
    is_upset = bar.thread is not None and bar.thread.d > bar.section.h + SLACK
    if not (bar.weakened or bar.weld or is_upset):
        if not bar.thread:
            calc.not_checked("bolts", "weld")
        return
    F_u, A_n = F_u_of(bar, calc), net_section(bar, calc).area
    U, lacks = shear_lag(bar, calc)
    P_c = _rupture_strength(calc, F_u, calc(effective_net_area, U, A_n))
    P_r = calc.tension(ULS)
    if lacks and P_r > P_c:
        calc.incomplete(
            Message("The least shear lag factor is not enough: give {field}.", field=lacks)
        )
        calc.remark(Message("At best, the whole net area is effective."))
        P_c = _rupture_strength(calc, F_u, A_n)
    if not (bar.bolts or bar.weld or bar.concentric or bar.section.shape in ("plate", "round")):
        calc.incomplete(_NO_JOINT)
    calc.verify(P_r, P_c)


@check("aisc.thread", Bar, clause="AISC 360-22 J3.7")
def thread(bar: Bar, calc: Calculation) -> None:
    """Rupture of the threaded ends."""
    if bar.thread is None or not is_tie(calc):
        return
    P_n = calc(thread_force, bar.section.pieces, F_u_of(bar, calc), bar.thread.d)
    P_c = available(calc, P_n, RUPTURE, "P_c_thread")
    calc.verify(calc.tension(ULS), P_c)


@check("aisc.slenderness", Bar, clause="AISC 360-22 D1")
def slenderness(bar: Bar, calc: Calculation) -> None:
    """Slenderness of the tie."""
    if bar.length is None or not is_tie(calc):
        return
    # It is only advice, so a section that lacks its radii is none the worse.
    with suppress(Incomplete):
        r = minimum(*pair_radii(bar, calc)[:2]) if is_double_angle(bar) else radius(bar, calc, "z")
        limit = calc[tie_slenderness]
        if calc(tie_ratio, bar.length, r) > limit and bar.section.shape != "round":
            calc.warn(Message("L/r is above {limit}, which D1 advises against.", limit=limit))


def is_tie(calc: Calculation) -> bool:
    """Whether the member is pulled, or has no force to say otherwise."""
    return calc.is_pulled(ULS) or not calc.is_compressed(ULS)


def _rupture_strength(calc: Calculation, F_u: float, A_e: float) -> float:
    return available(calc, calc(rupture_force, F_u, A_e), RUPTURE, "P_c_rupture")

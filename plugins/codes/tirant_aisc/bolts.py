"""The strength of a group of bolts: shear, bearing and tearout (J3.7, J3.11)."""

from typing import NamedTuple

from tirant.maths import maximum, pi
from tirant.plugin import (
    ULS,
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
from tirant.units import inch
from tirant_materials import Bar, Bolts

from . import parameters as values
from .ends import bolted_element
from .net_area import bolt_holes
from .shear_lag import joint_length
from .sizes import SLACK
from .steel import F_u_of, available, gusset_strength, least

# With the threads in the shear plane, and out of it.
_STRESSES = {
    "A307": (values.F_nv_A307, values.F_nv_A307),
    "A325": (values.F_nv_A325_N, values.F_nv_A325_X),
    "A490": (values.F_nv_A490_N, values.F_nv_A490_X),
    "F3111": (values.F_nv_F3111_N, values.F_nv_F3111_X),
}
_STRONGEST = {"bolts.class": "F3111", "bolts.threaded": False}
_READS = ("class", "p1", "e1", "shear_planes", "threaded", "gusset")


class _Ply(NamedTuple):
    """The strengths of one bolt in the member or the gusset: nearest its end, and elsewhere."""

    at_end: list[float]
    inside: list[float]


@formula("F_nv", clause="AISC 360-22 Table J3.2")
def long_joint_stress(k_long_joint: Ratio, F_nv: Stress) -> Stress:
    """Shear stress of the bolts of a long joint."""
    return k_long_joint * F_nv


@formula("F_nv", clause="AISC 360-22 Table J3.2", unconfirmed=True)
def long_grip_stress(F_nv: Stress, grip: Length, d: Length, step: Length) -> Stress:
    """Shear stress of A307 bolts with a long grip."""
    return F_nv * maximum(1 - 0.01 * (grip - 5 * d) / step, 0)


@formula("r_n_shear", clause="AISC 360-22 (J3-1)")
def shear_force(F_nv: Stress, d: Length) -> Force:
    """Nominal strength of one bolt in one shear plane."""
    return F_nv * pi * d**2 / 4


@formula("r_n_planes")
def shear_of_planes(n: Ratio, r_n: Force) -> Force:
    """Nominal strength of one bolt in all its shear planes."""
    return n * r_n


@formula("r_n_bearing", clause="AISC 360-22 J3.11")
def bearing_force(d: Length, t: Length, F_u: Stress) -> Force:
    """Nominal bearing strength at one hole."""
    return 2.4 * d * t * F_u


@formula("r_n_end", clause="AISC 360-22 J3.11")
def end_tearout(e_1: Length, d_h: Length, t: Length, F_u: Stress) -> Force:
    """Nominal tearout strength at the end hole."""
    return 1.2 * (e_1 - d_h / 2) * t * F_u


@formula("r_n_between", clause="AISC 360-22 J3.11")
def inner_tearout(p_1: Length, d_h: Length, t: Length, F_u: Stress) -> Force:
    """Nominal tearout strength between two holes."""
    return 1.2 * (p_1 - d_h) * t * F_u


@formula("R_n_bolts", clause="AISC 360-22 J3.7")
def one_row(m: Ratio, r_n: Force) -> Force:
    """Nominal strength of the group, with one bolt in each line."""
    return m * r_n


@formula("R_n_bolts", clause="AISC 360-22 J3.7")
def several_rows(m: Ratio, r_first: Force, n: Ratio, r_inner: Force, r_last: Force) -> Force:
    """Nominal strength of the group: each bolt gives its least."""
    return m * (r_first + (n - 2) * r_inner + r_last)


@check(
    "aisc.bolt-group",
    Bar,
    clause="AISC 360-22 J3.7, J3.11",
    reads=tuple(f"bolts.{name}" for name in _READS),
)
def bolt_group(bar: Bar, calc: Calculation) -> None:
    """Shear, bearing and tearout of the bolts."""
    bolts = bar.bolts
    if bolts is None:
        return
    element = bolted_element(bar, bolts)
    if bolts.class_ not in _STRESSES:
        calc.not_checked("bolts.class", at_best=_STRONGEST)
        if bolts.class_ is not None:
            raise Incomplete(Message("Table J3.2 has no class {name}.", name=bolts.class_))
        return
    t = bar.section.pieces * element.thickness
    shear = _shear(bar, calc, bolts, t)
    member = _ply(bar, calc, bolts, (t, F_u_of(bar, calc), bolts.e1), "")
    gusset = _Ply([], [])
    if plate := bolts.gusset:
        F_u = gusset_strength(bar, calc, "bolts", "f_u")
        e_1 = bolts.e1 if plate.e1 is None else plate.e1
        gusset = _ply(bar, calc, bolts, (plate.thickness, F_u, e_1), "_g")
    else:
        calc.not_checked("bolts.gusset", id="bolt-group.gusset")
    if lacking := missing(bolts, "e1", "p1"):
        calc.not_checked(*lacking, id="bolt-group.tearout")
    lines = bolts.lines * element.number
    if bolts.count == 1:
        R_n = calc(one_row, lines, least(calc, [shear, *member.at_end, *gusset.at_end], "r_n"))
    else:
        # The member's end bolt is the gusset's innermost.
        first = least(calc, [shear, *member.at_end, *gusset.inside], "r_n_first")
        inner = least(calc, [shear, *member.inside, *gusset.inside], "r_n_inner")
        last = least(calc, [shear, *member.inside, *gusset.at_end], "r_n_last")
        R_n = calc(several_rows, lines, first, bolts.count, inner, last)
    R_c = available(calc, R_n, values.RUPTURE, "R_c_bolts")
    calc.verify(calc.largest_force(ULS), R_c)


def missing(bolts: Bolts, *names: str) -> list[str]:
    """Those of some distances that the joint has, and that are not given."""
    idle = {"p1": bolts.count == 1, "p2": bolts.lines == 1}
    return [f"bolts.{n}" for n in names if getattr(bolts, n) is None and not idle.get(n)]


def _shear(bar: Bar, calc: Calculation, bolts: Bolts, t: float) -> float:
    d, pieces = bolts.size.d, bar.section.pieces
    planes = bolts.shear_planes or min(pieces, 2)
    F_nv = calc[_STRESSES[str(bolts.class_)][not bolts.threaded]]
    # Without a pitch, the joint is at least as long as the least pitch makes it.
    l = joint_length(bolts.count, 8 * d / 3 if bolts.p1 is None else bolts.p1)
    if l > calc[values.l_long_joint] + SLACK:
        F_nv = calc(long_joint_stress, calc[values.k_long_joint], F_nv)
    gussets = max(planes + 1 - pieces, 1)
    grip = t + gussets * bolts.gusset.thickness if bolts.gusset else t
    if bolts.class_ == "A307" and grip > 5 * d:
        F_nv = calc(long_grip_stress, F_nv, grip, d, inch / 16)
    r_n = calc(shear_force, F_nv, d)
    available(calc, r_n, values.RUPTURE, "r_c_shear")
    return r_n if planes == 1 else calc(shear_of_planes, planes, r_n)


def _ply(
    bar: Bar, calc: Calculation, bolts: Bolts, plate: tuple[float, float, float | None], suffix: str
) -> _Ply:
    (t, F_u, e_1), (d_h, _) = plate, bolt_holes(bar, calc)
    bearing = calc(bearing_force.giving(f"r_n_bearing{suffix}"), bolts.size.d, t, F_u)
    ply = _Ply([bearing], [bearing])
    if e_1 is not None:
        ply.at_end.append(calc(end_tearout.giving(f"r_n_end{suffix}"), e_1, d_h, t, F_u))
    if bolts.count > 1 and bolts.p1 is not None:
        ply.inside.append(calc(inner_tearout.giving(f"r_n_between{suffix}"), bolts.p1, d_h, t, F_u))
    return ply

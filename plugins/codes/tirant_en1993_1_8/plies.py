"""The two plies that the bolts pass through: one piece of the member, and the gusset."""

from typing import NamedTuple

from tirant.plugin import Calculation, Length, Message, Ratio, formula, stage
from tirant_ec3 import steel_yield
from tirant_materials import Bar, Bolts, MadeOf, strength, tensile_strength


class Ply(NamedTuple):
    """A bolted plate. `suffix` tells the gusset's symbols from the member's."""

    t: float
    e_1: float
    e_2: float
    f_y: float
    f_u: float
    suffix: str


@formula("e_2_far")
def far_edge_distance(b: Length, e_2: Length, n_2: Ratio, p_2: Length) -> Length:
    """Distance to the other edge, which is nearer."""
    return b - e_2 - (n_2 - 1) * p_2


def bolts_of(bar: Bar) -> Bolts:
    """The joint of a bar that is known to have one."""
    if bar.bolts is None:
        raise ValueError("the bar has no bolts")
    return bar.bolts


def shear_planes(bar: Bar) -> int:
    """The number of planes that each bolt is sheared in."""
    return bolts_of(bar).shear_planes or min(bar.section.pieces, 2)


def missing(bolts: Bolts, *wanted: str, in_gusset: bool = False) -> list[str]:
    """Those of the `wanted` fields that are absent and that this layout needs."""
    needless = {"p1": bolts.count == 1, "p2": bolts.lines == 1}
    absent = [
        f"bolts.{key}"
        for key in wanted
        if not needless.get(key)
        and getattr(bolts, "class_" if key == "class" else key) is None
        and not (in_gusset and getattr(bolts.gusset, key, None) is not None)
    ]
    return ["bolts.gusset", *absent] if in_gusset and bolts.gusset is None else absent


@stage()
def nearer_far_edge(bar: Bar, calc: Calculation) -> float | None:
    """Bolts."""
    bolts, section = bolts_of(bar), bar.section
    if section.shape != "plate" or bolts.e2 is None or missing(bolts, "p2"):
        return None
    # Bolts that are off the centre of a plate may leave less than e2 on the other side.
    sizes = (section.h, bolts.e2, bolts.lines, _known(bolts.p2))
    return calc(far_edge_distance, *sizes) if far_edge_distance(*sizes) < bolts.e2 - 1e-6 else None


def member_ply(bar: Bar, calc: Calculation) -> Ply:
    """One piece of the member. A distance that was not given is zero: ask `missing` first."""
    bolts = bolts_of(bar)
    e_1, e_2 = _known(bolts.e1), _known(nearer_far_edge(bar, calc), bolts.e2)
    f_y, f_u = steel_yield(bar, calc), tensile_strength(bar, calc)
    return Ply(bolts.pierced(bar.section), e_1, e_2, f_y, f_u, "")


@stage()
def gusset_ply(bar: Bar, calc: Calculation) -> Ply:
    """Gusset."""
    bolts = bolts_of(bar)
    gusset = bolts.gusset
    if gusset is None:
        raise ValueError("the joint has no gusset")
    of_member = {"material": bar, "e1": bolts.e1, "e2": bolts.e2}
    borrowed = [
        f"bolts.gusset.{key}"
        for key, value in of_member.items()
        if value is not None and getattr(gusset, key) is None
    ]
    if borrowed:
        calc.warn(Message("Not given, so taken from the member: {fields}.", fields=borrowed))
    t, made = gusset.thickness, MadeOf(material=gusset.material) if gusset.material else bar
    f_y, f_u = (
        strength(calc, made, name, t, suffix="_g", thickness_field="bolts.gusset.thickness")
        for name in ("f_y", "f_u")
    )
    return Ply(t, _known(gusset.e1, bolts.e1), _known(gusset.e2, bolts.e2), f_y, f_u, "_g")


def _known(*distances: float | None) -> float:
    return next((distance for distance in distances if distance is not None), 0.0)

"""The two plies that the bolts pass through: one piece of the member, and the gusset."""

from typing import NamedTuple

from tirant.plugin import Calculation, Message, stage
from tirant_ec3 import steel_yield
from tirant_en1993_1_8.gusset_plates import gusset_strength
from tirant_en1993_1_8.layouts import bolts_of, known, layout
from tirant_materials import Bar, tensile_strength


class Ply(NamedTuple):
    """A bolted plate. `suffix` tells the gusset's symbols from the member's."""

    t: float
    e_1: float
    e_2: float
    f_y: float
    f_u: float
    suffix: str


def member_ply(bar: Bar, calc: Calculation) -> Ply:
    """One piece of the member. A distance that was not given is zero: ask `missing` first."""
    at, t = layout(bar, calc), bolts_of(bar).pierced(bar.section)
    f_y, f_u = steel_yield(bar, calc), tensile_strength(bar, calc)
    return Ply(t, known(at.e_1), known(at.nearer_edge), f_y, f_u, "")


@stage()
def gusset_ply(bar: Bar, calc: Calculation) -> Ply:
    """Gusset."""
    bolts, at = bolts_of(bar), layout(bar, calc)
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
    f_y, f_u = (gusset_strength(bar, calc, "bolts", name) for name in ("f_y", "f_u"))
    return Ply(gusset.thickness, known(at.e_1_g, at.e_1), known(at.e_2_g, at.e_2), f_y, f_u, "_g")

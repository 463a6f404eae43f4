"""Positions of the holes, EN 1993-1-8 Table 3.3."""

from tirant.maths import maximum, minimum
from tirant.plugin import (
    LENGTH,
    ULS,
    Calculation,
    Length,
    Message,
    Parameter,
    Ratio,
    check,
    formula,
)
from tirant_ec3 import hole_diameter
from tirant_en1993_1_8.parameters import k_edge, k_p1, k_p2, k_p_max, p_cap
from tirant_en1993_1_8.plies import missing, nearer_far_edge
from tirant_materials import Bar

_TABLE = "EN 1993-1-8 Table 3.3"
_WIDE_FOR_THE_GUSSET = Message(
    "The gusset is the thinner outer ply, and a pitch or an edge distance exceeds "
    "what Table 3.3 allows for it."
)


@formula("e_min", clause=_TABLE)
def least_distance(k: Ratio, d_0: Length) -> Length:
    """Least distance."""
    return k * d_0


@formula("p_max", clause=_TABLE)
def greatest_pitch(k_p_max: Ratio, t: Length, p_cap: Length) -> Length:
    """Greatest spacing, exposed or in compression."""
    return minimum(k_p_max * t, p_cap)


@formula("e_max", clause=_TABLE)
def greatest_edge_distance(t: Length) -> Length:
    """Greatest end and edge distance, exposed."""
    return 4 * t + 40


@check(
    "en1993_1_8.spacing",
    Bar,
    clause=_TABLE,
    reads=("bolts.e1", "bolts.e2", "bolts.p1", "bolts.p2", "bolts.exposed"),
)
def spacing(bar: Bar, calc: Calculation) -> None:
    """Spacing, end and edge distances."""
    bolts = bar.bolts
    if bolts is None:
        return
    edges = _given(calc, e_1=bolts.e1, e_2=bolts.e2, e_2_far=nearer_far_edge(bar, calc))
    if bolts.gusset:
        edges += _given(calc, e_1_g=bolts.gusset.e1, e_2_g=bolts.gusset.e2)
    along = _given(calc, p_1=bolts.p1) if bolts.count > 1 else []
    across = _given(calc, p_2=bolts.p2) if bolts.lines > 1 else []
    if not (edges or along or across):
        calc.not_checked(*missing(bolts, "e1", "e2", "p1", "p2"))
        return
    d_0, t = hole_diameter(bar, calc), bolts.pierced(bar.section)
    limits: list[tuple[list[float], str, Parameter[float]]] = [
        (edges, "e_min", k_edge),
        (along, "p_1_min", k_p1),
        (across, "p_2_min", k_p2),
    ]
    for distances, symbol, k in limits:
        if distances:
            least = calc(least_distance.giving(symbol), calc[k], d_0)
            for distance in distances:
                calc.require(distance, at_least=least)
    # A gusset is an outer ply, unless it lies between two pieces.
    t_g = bolts.gusset.thickness if bolts.gusset and bar.section.pieces == 1 else t
    if (along or across) and (bolts.exposed or calc.is_compressed(ULS)):
        k_max, cap = calc[k_p_max], calc[p_cap]
        p_max = calc(greatest_pitch, k_max, t, cap)
        _at_most(calc, along + across, p_max, greatest_pitch(k_max, t_g, cap))
    if edges and bolts.exposed:
        _at_most(calc, edges, calc(greatest_edge_distance, t), greatest_edge_distance(t_g))


def _at_most(calc: Calculation, distances: list[float], most: float, for_gusset: float) -> None:
    for distance in distances:
        calc.require(distance, at_most=most)
    if for_gusset < most and maximum(*distances) > for_gusset + 1e-6:
        calc.warn(_WIDE_FOR_THE_GUSSET)


def _given(calc: Calculation, **distances: float | None) -> list[float]:
    return [calc.named(x, symbol, LENGTH) for symbol, x in distances.items() if x is not None]

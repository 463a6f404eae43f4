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
from tirant_en1993_1_8.layouts import between_free_edges, bolts_of, known, layout, missing, outstand
from tirant_en1993_1_8.parameters import k_edge, k_p1, k_p2, k_p_max, k_slot_edge, p_cap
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


@formula("b_min")
def least_width(e_2: Length, n_2: Ratio, p_2: Length, e_far: Length) -> Length:
    """Least flat width that the holes fit in, at the least distances allowed."""
    return e_2 + (n_2 - 1) * p_2 + e_far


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
    at, d_0 = layout(bar, calc), hole_diameter(bar, calc)
    edges = _given(calc, e_1=at.e_1, e_2=at.e_2, e_2_far=at.e_2_far, e_1_g=at.e_1_g, e_2_g=at.e_2_g)
    along, across = _given(calc, p_1=at.p_1), _given(calc, p_2=at.p_2)
    k_e = k_slot_edge if bolts.slot else k_edge
    if missing(bolts, "e2", "p2") and not _has_room(bar, calc, d_0, calc[k_e]):
        calc.fail(Message("The holes do not fit across the bolted part at the least distances."))
    elif not (edges or along or across):
        calc.not_checked(*missing(bolts, "e1", "e2", "p1", "p2"))
        return
    if _misses_the_short_leg(bar, d_0):
        calc.incomplete(Message("bolts.e2 does not fit the short leg: give the lesser of the two."))
    t = bolts.pierced(bar.section)
    limits: list[tuple[list[float], str, Parameter[float]]] = [
        (edges, "e_min", k_e),
        (along, "p_1_min", k_p1),
        (across, "p_2_min", k_p2),
    ]
    for distances, symbol, k in limits:
        if distances:
            least = calc(least_distance.giving(symbol), calc[k], d_0)
            for distance in distances:
                calc.require(distance, at_least=least)
    if bolts.slot:
        # The plate between slots is as long as their centres are apart.
        along = _given(calc, p_1=bolts.p1) if along else []
        across = _given(calc, p_2=bolts.p2) if across else []
    # A gusset is an outer ply, unless it lies between two pieces.
    t_g = bolts.gusset.thickness if bolts.gusset and bar.section.pieces == 1 else t
    if (along or across) and (bolts.exposed or calc.is_compressed(ULS)):
        k_max, cap = calc[k_p_max], calc[p_cap]
        p_max = calc(greatest_pitch, k_max, t, cap)
        _at_most(calc, along + across, p_max, greatest_pitch(k_max, t_g, cap))
    if edges and bolts.exposed:
        _at_most(calc, edges, calc(greatest_edge_distance, t), greatest_edge_distance(t_g))


def _has_room(bar: Bar, calc: Calculation, d_0: float, k_e: float) -> bool:
    """Whether some e₂ and p₂ would be allowed. If none would, the working shows why."""
    bolts, plate = bolts_of(bar), between_free_edges(bar)
    flat, s = known(plate, outstand(bar)), bolts.play[1]
    if not flat > 0:
        return True
    in_both_legs = bar.section.shape == "angle" and bar.bolted_leg is None
    lines = bolts.lines // 2 if in_both_legs else bolts.lines
    e_min = least_distance(k_e, d_0) + s / 2
    p_2 = known(bolts.p2, least_distance(calc[k_p2], d_0) + s) if lines > 1 else 0.0
    sizes = (known(bolts.e2, e_min), lines, p_2, (d_0 + s) / 2 if plate is None else e_min)
    if least_width(*sizes) <= flat + 1e-6:
        return True
    calc.require(calc.named(flat, "b_flat", LENGTH), at_least=calc(least_width, *sizes))
    return False


def _misses_the_short_leg(bar: Bar, d_0: float) -> bool:
    """One e₂ serves both legs of an angle, and that of the long leg would overrate the other."""
    e_2 = bolts_of(bar).e2
    if bar.section.shape != "angle" or bar.bolted_leg or e_2 is None:
        return False
    return bool(e_2 + d_0 / 2 > known(outstand(bar)))


def _at_most(calc: Calculation, distances: list[float], most: float, for_gusset: float) -> None:
    for distance in distances:
        calc.require(distance, at_most=most)
    is_wide = (for_gusset < most) & (maximum(*distances) > for_gusset + 1e-6)
    calc.warn(_WIDE_FOR_THE_GUSSET, when=is_wide)


def _given(calc: Calculation, **distances: float | None) -> list[float]:
    stated = ((getattr(x, "symbol", name), x) for name, x in distances.items() if x is not None)
    return [calc.named(x, symbol, LENGTH) for symbol, x in stated]

"""Block tearing, EN 1993-1-8 3.10.2."""

from tirant.maths import minimum, sqrt
from tirant.plugin import (
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    InputError,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_ec3 import end_tension, gamma_M0, gamma_M2_joint, hole_diameter
from tirant_en1993_1_8.bounds import for_tearing, is_undecided
from tirant_en1993_1_8.gusset_plates import End, gusset_strength, gusseted_ends
from tirant_en1993_1_8.layouts import (
    between_free_edges,
    bolts_of,
    groups,
    known,
    layout,
    missing,
    outstand,
)
from tirant_en1993_1_8.parameters import k_eccentric
from tirant_en1993_1_8.plies import Ply, gusset_ply, member_ply
from tirant_materials import Bar, Bolts, bolt_hole

_CLAUSE = "EN 1993-1-8 3.10.2"
_READS = ("bolts.e1", "bolts.e2", "bolts.p1", "bolts.p2")
_WHICH_PART = Message(
    "bolts.thickness is that of a flange, whose tips may tear out: give bolts.part."
)


@formula("A_nv", clause=_CLAUSE)
def shear_area(n_v: Ratio, t: Length, e_1: Length, n_1: Ratio, p_1: Length, d_0: Length) -> Area:
    """Net area in shear, along n_v lines."""
    return n_v * t * (e_1 + (n_1 - 1) * p_1 - (n_1 - 0.5) * d_0)


@formula("A_nt", clause=_CLAUSE)
def edge_strip_area(t: Length, e_2: Length, d_0: Length) -> Area:
    """Net area in tension, from the line to the edge."""
    return t * (e_2 - d_0 / 2)


@formula("A_nt", clause=_CLAUSE)
def inner_block_area(t: Length, n_2: Ratio, p_2: Length, d_0: Length) -> Area:
    """Net area in tension, between the outer lines."""
    return t * (n_2 - 1) * (p_2 - d_0)


@formula("A_nt", clause=_CLAUSE)
def weaker_block_area(A_nt_inner: Area, A_nt_edge: Area) -> Area:
    """Net area in tension: the inner block, or the two outer ones."""
    return minimum(A_nt_inner, 2 * A_nt_edge)


@formula("A_nt_g", clause=_CLAUSE)
def outer_strips_area(t: Length, b_g: Length, n_2: Ratio, p_2: Length, d_0: Length) -> Area:
    """Net area in tension, outside the outer lines."""
    return t * (b_g - (n_2 - 1) * p_2 - d_0)


@formula("A_t")
def welded_tension_area(t: Length, w: Length) -> Area:
    """Area in tension, across the ends of the welds."""
    return t * w


@formula("A_v")
def welded_shear_area(t: Length, l_1: Length, l_2: Length) -> Area:
    """Area in shear, along the side welds."""
    return t * (l_1 + l_2)


@formula("V_eff_Rd", clause=_CLAUSE)
def tearing_resistance(
    n: Ratio,
    k: Ratio,
    f_u: Stress,
    A_nt: Area,
    gamma_M2: Ratio,
    f_y: Stress,
    A_nv: Area,
    gamma_M0: Ratio,
) -> Force:
    """Resistance of n pieces to block tearing."""
    return n * (k * f_u * A_nt / gamma_M2 + f_y * A_nv / (sqrt(3) * gamma_M0))


@check("en1993_1_8.block-tearing", Bar, clause=_CLAUSE, reads=_READS)
def block_tearing(bar: Bar, calc: Calculation) -> None:
    """Block tearing of the member."""
    bolts = bar.bolts
    if bolts is None:
        return
    if _may_be_in_a_flange(bar, bolts):
        if _may_be_pulled(calc):
            calc.incomplete(_WHICH_PART)
        return
    to_an_edge = _tears_to_an_edge(bar, bolts)
    if bolts.lines == 1 and not to_an_edge:
        return
    wanted = (
        ("e2", "p2") if between_free_edges(bar) is not None else ("e2" if to_an_edge else "p2",)
    )
    if needs := missing(bolts, "e1", "p1", *wanted):
        if _may_be_pulled(calc):
            best = for_tearing(bar, needs)
            calc.not_checked(*needs, at_best=best if best and is_undecided(calc) else None)
        return
    ply, d_0 = member_ply(bar, calc), bolt_hole(bar, calc).d_mean
    block = _edge_blocks if to_an_edge else _inner_block
    V_eff_Rd = block(bar, calc, ply, d_0)
    calc.verify(end_tension(bar, calc), V_eff_Rd)


@check(
    "en1993_1_8.gusset-block-tearing",
    Bar,
    clause=_CLAUSE,
    reads=(*_READS, "bolts.gusset"),
)
def gusset_block_tearing(bar: Bar, calc: Calculation) -> None:
    """Block tearing of the gusset."""
    resistances = [
        _bolted_gusset(bar, calc) if end.name == "bolts" else _welded_gusset(bar, calc, end)
        for end in gusseted_ends(bar)
    ]
    for V_eff_Rd in resistances:
        if V_eff_Rd is not None:
            calc.verify(end_tension(bar, calc), V_eff_Rd)


def _may_be_pulled(calc: Calculation) -> bool:
    """No block tears out of a member that is only compressed, so it lacks nothing."""
    return calc.is_pulled(ULS) or not calc.is_compressed(ULS)


def _may_be_in_a_flange(bar: Bar, bolts: Bolts) -> bool:
    s, t = bar.section, bolts.thickness
    if t is None or bolts.part or s.shape not in ("I", "channel", "tee"):
        return False
    return bool(abs(t - s.t_f) < abs(t - s.t_w))


def _tears_to_an_edge(bar: Bar, bolts: Bolts) -> bool:
    """Whether the blocks lie beside a free edge: in an outstand, or a plate held off centre."""
    if bar.section.shape != "plate":
        return outstand(bar) is not None or bolts.part == "flange"
    is_one_line = bolts.lines == 1 and bolts.e2 is not None
    return is_one_line and bool(abs(known(bolts.e2) - bar.section.h / 2) > 1e-6)


def _edge_blocks(bar: Bar, calc: Calculation, ply: Ply, d_0: float) -> float:
    bolts, blocks = bolts_of(bar), float(bar.section.pieces * groups(bar))
    in_pairs = between_free_edges(bar) is not None and bolts.lines > 1
    if in_pairs:
        calc.remark(Message("Both tips of each bolted flange tear out."))
        blocks *= 2
    elif bar.section.shape == "angle" and bar.bolted_leg is None:
        calc.remark(Message("The block in each leg takes that leg's share of the bolts."))
        blocks *= bolts.lines / ((bolts.lines + 1) // 2)
    A_nt = calc(edge_strip_area, ply.t, ply.e_2, d_0)
    return _resistance(bar, calc, ply, blocks, A_nt, d_0, shear_lines=1, centred=in_pairs)


def _inner_block(bar: Bar, calc: Calculation, ply: Ply, d_0: float) -> float:
    is_plate, p_2 = bar.section.shape == "plate", known(layout(bar, calc).p_2)
    inner = inner_block_area.giving("A_nt_inner" if is_plate else "A_nt")
    A_nt = calc(inner, ply.t, bolts_of(bar).lines, p_2, d_0)
    if is_plate:
        A_nt_edge = calc(edge_strip_area.giving("A_nt_edge"), ply.t, ply.e_2, d_0)
        A_nt = calc(weaker_block_area, A_nt, A_nt_edge)
    return _resistance(bar, calc, ply, bar.section.pieces, A_nt, d_0, shear_lines=2, centred=True)


def _bolted_gusset(bar: Bar, calc: Calculation) -> float | None:
    bolts = bolts_of(bar)
    if bolts.lines == 1 and bar.section.shape != "angle":
        return None
    needs = missing(bolts, "e1", "p1", "p2", in_gusset=True)
    # The edge of the gusset may be anywhere, so the member's e2 cannot stand in for it.
    if bolts.lines == 1 and bolts.gusset and bolts.gusset.e2 is None:
        needs.append("bolts.gusset.e2")
    if needs:
        if _may_be_pulled(calc):
            calc.not_checked(*needs)
        return None
    try:
        ply = gusset_ply(bar, calc)
    except InputError as past_the_table:
        # Bearing refuses such a gusset, if it has its data. A job that gets past it must open.
        raise Incomplete(past_the_table.problems[0].cause) from None
    d_0, n = hole_diameter(bar, calc), groups(bar)
    if bolts.lines == 1:
        A_nt = calc(edge_strip_area.giving("A_nt_g"), ply.t, ply.e_2, d_0)
        return _resistance(bar, calc, ply, n, A_nt, d_0, shear_lines=1, centred=False)
    p_2 = known(layout(bar, calc).p_2)
    A_nt = calc(inner_block_area.giving("A_nt_g"), ply.t, bolts.lines, p_2, d_0)
    if bolts.gusset and (width := bolts.gusset.width) is not None:
        sizes = (ply.t, width, bolts.lines, known(bolts.p2), d_0 + bolts.play[1])
        if outer_strips_area(*sizes) < A_nt:
            calc.remark(Message("The strips beside the outer lines tear out first."))
            A_nt = calc(outer_strips_area, *sizes)
    return _resistance(bar, calc, ply, n, A_nt, d_0, shear_lines=2, centred=True)


def _welded_gusset(bar: Bar, calc: Calculation, end: End) -> float | None:
    weld, g = bar.weld, end.suffix
    if weld is None or weld.sides is None or end.gusset is None:
        if _may_be_pulled(calc):
            calc.not_checked("weld.side" if end.gusset else "weld.gusset")
        return None
    f_y, f_u = (gusset_strength(bar, calc, end.name, name) for name in ("f_y", "f_u"))
    t = end.gusset.thickness
    calc.rely_on_unconfirmed(Message("block tearing of a gusset round welds"))
    A_t = calc(welded_tension_area.giving(f"A_t{g}"), t, weld.width(bar.section))
    A_v = calc(welded_shear_area.giving(f"A_v{g}"), t, *weld.sides)
    k = calc[k_eccentric] if bar.section.shape == "angle" else 1
    resistance = tearing_resistance.giving(f"V_eff_Rd{g}")
    return calc(resistance, 1, k, f_u, A_t, calc[gamma_M2_joint], f_y, A_v, calc[gamma_M0])


def _resistance(
    bar: Bar,
    calc: Calculation,
    ply: Ply,
    blocks: float,
    A_nt: float,
    d_0: float,
    *,
    shear_lines: int,
    centred: bool,
) -> float:
    count, p_1 = bolts_of(bar).count, known(layout(bar, calc).p_1)
    A_nv = calc(
        shear_area.giving(f"A_nv{ply.suffix}"), shear_lines, ply.t, ply.e_1, count, p_1, d_0
    )
    k = 1 if centred else calc[k_eccentric]
    resistance = tearing_resistance.giving(f"V_eff_Rd{ply.suffix}")
    return calc(
        resistance, blocks, k, ply.f_u, A_nt, calc[gamma_M2_joint], ply.f_y, A_nv, calc[gamma_M0]
    )

"""Block tearing, EN 1993-1-8 3.10.2."""

from tirant.maths import minimum, sqrt
from tirant.plugin import ULS, Area, Calculation, Force, Length, Ratio, Stress, check, formula
from tirant_ec3 import gamma_M0, gamma_M2_joint, hole_diameter
from tirant_en1993_1_8.parameters import k_eccentric
from tirant_en1993_1_8.plies import Ply, bolts_of, gusset_ply, member_ply, missing
from tirant_materials import Bar

_CLAUSE = "EN 1993-1-8 3.10.2"
_READS = ("bolts.e1", "bolts.e2", "bolts.p1", "bolts.p2")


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
    bolts, shape = bar.bolts, bar.section.shape
    if bolts is None or (bolts.lines == 1 and shape != "angle"):
        return
    wanted = {"angle": ("e2",), "plate": ("e2", "p2")}.get(shape, ("p2",))
    if needs := missing(bolts, "e1", "p1", *wanted):
        _lacks(calc, needs)
        return
    ply, d_0, pieces = member_ply(bar, calc), hole_diameter(bar, calc), bar.section.pieces
    if shape == "angle":
        A_nt = calc(edge_strip_area, ply.t, ply.e_2, d_0)
        _verify(bar, calc, ply, pieces, A_nt, shear_lines=1)
        return
    inner = inner_block_area.giving("A_nt_inner" if shape == "plate" else "A_nt")
    A_nt = calc(inner, ply.t, bolts.lines, bolts.p2 or 0.0, d_0)
    if shape == "plate":
        A_nt = calc(
            weaker_block_area, A_nt, calc(edge_strip_area.giving("A_nt_edge"), ply.t, ply.e_2, d_0)
        )
    _verify(bar, calc, ply, pieces, A_nt, shear_lines=2)


@check("en1993_1_8.gusset-block-tearing", Bar, clause=_CLAUSE, reads=(*_READS, "bolts.gusset"))
def gusset_block_tearing(bar: Bar, calc: Calculation) -> None:
    """Block tearing of the gusset."""
    bolts = bar.bolts
    if bolts is None or bolts.lines == 1:
        return
    if needs := missing(bolts, "e1", "p1", "p2", in_gusset=True):
        _lacks(calc, needs)
        return
    ply, d_0 = gusset_ply(bar, calc), hole_diameter(bar, calc)
    A_nt = calc(inner_block_area.giving("A_nt_g"), ply.t, bolts.lines, bolts.p2 or 0.0, d_0)
    _verify(bar, calc, ply, 1, A_nt, shear_lines=2)


def _lacks(calc: Calculation, needs: list[str]) -> None:
    """No block tears out of a member that is only compressed, so it lacks nothing."""
    if calc.is_pulled(ULS) or not calc.is_compressed(ULS):
        calc.not_checked(*needs)


def _verify(
    bar: Bar, calc: Calculation, ply: Ply, plies: int, A_nt: float, *, shear_lines: int
) -> None:
    bolts, d_0 = bolts_of(bar), hole_diameter(bar, calc)
    sheared = shear_area.giving(f"A_nv{ply.suffix}")
    A_nv = calc(sheared, shear_lines, ply.t, ply.e_1, bolts.count, bolts.p1 or 0.0, d_0)
    # A block with one shear line is pulled off its centre.
    k = calc[k_eccentric] if shear_lines == 1 else 1
    resistance = tearing_resistance.giving(f"V_eff_Rd{ply.suffix}")
    V_eff_Rd = calc(
        resistance, plies, k, ply.f_u, A_nt, calc[gamma_M2_joint], ply.f_y, A_nv, calc[gamma_M0]
    )
    calc.verify(calc.tension(ULS), V_eff_Rd)

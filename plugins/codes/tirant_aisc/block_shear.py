"""Block shear of the member and of its gusset (J4.3). U_bs is 1: the tension is uniform."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import minimum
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
from tirant_materials import Bar, Bolts, Weld

from .bolts import missing
from .ends import Element, bolted_element, weld_length, welded_element
from .geometry import fillet_toe
from .net_area import bolt_holes, net_section
from .parameters import RUPTURE
from .spacing import other_edge
from .steel import F_u_of, F_y_of, available, gusset_strength, least
from .tension import is_tie

_CLAUSE = "AISC 360-22 J4.3"
_LAYOUT = Message("Block shear is not covered for this layout of bolts.")


@formula("A_gv", clause=_CLAUSE)
def gross_shear_area(t: Length, e_1: Length, n: Ratio, p_1: Length) -> Area:
    """Gross area in shear along one line of bolts."""
    return t * (e_1 + (n - 1) * p_1)


@formula("A_nv", clause=_CLAUSE)
def net_shear_area(A_gv: Area, n: Ratio, d_n: Length, t: Length) -> Area:
    """Net area in shear along one line of bolts."""
    return A_gv - (n - 0.5) * d_n * t


@formula("A_nt", clause=_CLAUSE)
def tip_area(t: Length, e_2: Length, d_n: Length) -> Area:
    """Net area in tension from a line of bolts to the edge."""
    return t * (e_2 - d_n / 2)


@formula("A_nt", clause=_CLAUSE)
def inner_area(t: Length, m: Ratio, p_2: Length, d_n: Length) -> Area:
    """Net area in tension between the outer lines of bolts."""
    return t * (m - 1) * (p_2 - d_n)


@formula("A_nt", clause=_CLAUSE, unconfirmed=True)
def flange_area(A_n: Area, n: Ratio, t_w: Length, d: Length, k: Length) -> Area:
    """Net area in tension of a tee when its stem shears."""
    return A_n / n - t_w * (d - k)


@formula("A_nt", clause=_CLAUSE)
def welded_area(t: Length, w: Length) -> Area:
    """Area in tension between the side welds."""
    return t * w


@formula("A_gv", clause=_CLAUSE)
def welded_shear_area(t: Length, l: Length) -> Area:
    """Area in shear along one side weld."""
    return t * l


@formula("V_n", clause="AISC 360-22 (J4-5)")
def line_strength(F_u: Stress, A_nv: Area, F_y: Stress, A_gv: Area) -> Force:
    """Nominal strength of one shear plane."""
    return 0.6 * minimum(F_u * A_nv, F_y * A_gv)


@formula("R_n_block", clause="AISC 360-22 (J4-5)")
def block_strength(n: Ratio, m: Ratio, V_n: Force, F_u: Stress, A_nt: Sequence[Area]) -> Force:
    """Nominal strength of n blocks, each with m shear planes."""
    return n * (m * V_n + F_u * sum(A_nt))


class _Plate(NamedTuple):
    """The member's connected element, or the gusset. `suffix` ends its symbols."""

    t: float
    F_y: float
    F_u: float
    suffix: str = ""


@check("aisc.block-shear", Bar, clause=_CLAUSE)
def block_shear(bar: Bar, calc: Calculation) -> None:
    """Block shear of the member."""
    bolts = bar.bolts
    if bolts is None or not is_tie(calc):
        return
    section, element = bar.section, bolted_element(bar, bolts)
    edges = {"web": ("p2",), "plate": ("p2", "e2")}.get(element.part, ("e2",))
    if lacking := missing(bolts, "e1", "p1", *edges):
        calc.not_checked(*lacking)
        return
    if not _is_covered(bar, bolts, element):
        raise Incomplete(_LAYOUT)
    plate = _Plate(element.thickness, F_y_of(bar, calc), F_u_of(bar, calc))
    V_n = _bolt_line(bar, calc, bolts, plate, bolts.e1)  # type: ignore[arg-type]
    blocks = _blocks(bar, calc, bolts, element, plate, V_n)
    count = section.pieces * element.number
    strengths = [
        calc(block_strength.giving(f"R_n_{name}"), count, planes, V_n, plate.F_u, A_nt)
        for name, (planes, A_nt) in blocks.items()
    ]
    if section.shape == "tee":
        strengths.append(_stem_shears(bar, calc, bolts, plate))
    R_c = available(calc, least(calc, strengths, "R_n_block"), RUPTURE, "R_c_block")
    calc.verify(calc.tension(ULS), R_c)


@check("aisc.gusset-block-shear", Bar, clause=_CLAUSE, reads=("weld.gusset",))
def gusset_block_shear(bar: Bar, calc: Calculation) -> None:
    """Block shear of the gusset."""
    if bar.weld and bar.weld.type != "butt":
        _of_welded_gusset(bar, calc, bar.weld)
    if bar.bolts and is_tie(calc):
        _of_bolted_gusset(bar, calc, bar.bolts)


def _is_covered(bar: Bar, bolts: Bolts, element: Element) -> bool:
    shape = bar.section.shape
    if element.part == "flange":
        return bolts.lines == 2 and shape != "channel"
    return bolts.lines == 1 if shape == "angle" else bolts.lines > 1 and shape != "tee"


def _blocks(
    bar: Bar, calc: Calculation, bolts: Bolts, element: Element, plate: _Plate, V_n: float
) -> dict[str, tuple[int, list[float]]]:
    """The shear planes and the areas in tension of each way in which the element may tear."""
    (_, d_n), t = bolt_holes(bar, calc), plate.t
    blocks: dict[str, tuple[int, list[float]]] = {}
    inner = []
    if element.part in ("plate", "web") and bolts.p2 is not None:
        inner = [calc(inner_area.giving("A_nt_inner"), t, bolts.lines, bolts.p2, d_n)]
        blocks["inner"] = 2, inner
    if element.part == "web" or bolts.e2 is None:
        return blocks
    near = calc(tip_area, t, bolts.e2, d_n)
    if bar.section.shape == "angle":
        return {"block": (1, [near])}
    e_far = other_edge(calc, bar, bolts, element)
    far = near if e_far is None else calc(tip_area.giving("A_nt_far"), t, e_far, d_n)
    if element.part == "flange":
        # The two tips take equal shares of the force, so the narrower one decides.
        return {"tips": (2, [near, near] if near <= far else [far, far])}
    blocks["tips"] = 2, [near, far]
    # Off the centre, shearing one line may be easier than breaking the wide tip beside it.
    narrow, wide = (near, far) if near <= far else (far, near)
    if plate.F_u * wide > V_n > plate.F_u * narrow:
        blocks["corner"] = 1, [*inner, narrow]
    return blocks


def _bolt_line(bar: Bar, calc: Calculation, bolts: Bolts, plate: _Plate, e_1: float) -> float:
    t, F_y, F_u, suffix = plate
    p_1 = 0.0 if bolts.p1 is None else bolts.p1
    A_gv = calc(gross_shear_area.giving(f"A_gv{suffix}"), t, e_1, bolts.count, p_1)
    _, d_n = bolt_holes(bar, calc)
    A_nv = calc(net_shear_area.giving(f"A_nv{suffix}"), A_gv, bolts.count, d_n, t)
    return calc(line_strength.giving(f"V_n{suffix}"), F_u, A_nv, F_y, A_gv)


def _stem_shears(bar: Bar, calc: Calculation, bolts: Bolts, plate: _Plate) -> float:
    s, p_1 = bar.section, 0.0 if bolts.p1 is None else bolts.p1
    A_gv = calc(gross_shear_area.giving("A_gv_stem"), s.t_w, bolts.e1, bolts.count, p_1)  # type: ignore[arg-type]
    V_n = calc(line_strength.giving("V_n_stem"), plate.F_u, A_gv, plate.F_y, A_gv)
    A_n = net_section(bar, calc).area
    A_nt = calc(flange_area.giving("A_nt_stem"), A_n, s.pieces, s.t_w, s.h, fillet_toe(s))
    return calc(block_strength.giving("R_n_stem"), s.pieces, 1, V_n, plate.F_u, [A_nt])


def _gusset(bar: Bar, calc: Calculation, end: str, t: float, suffix: str) -> _Plate:
    F_y, F_u = (gusset_strength(bar, calc, end, name) for name in ("f_y", "f_u"))
    return _Plate(t, F_y, F_u, suffix)


def _of_bolted_gusset(bar: Bar, calc: Calculation, bolts: Bolts) -> None:
    gusset, element = bolts.gusset, bolted_element(bar, bolts)
    if bolts.lines == 1 and (gusset is None or gusset.e2 is None):
        return
    e_1 = bolts.e1 if gusset is None or gusset.e1 is None else gusset.e1
    lacking = missing(bolts, "gusset", "p1", "p2", *["e1"] * (e_1 is None))
    if lacking or gusset is None or e_1 is None:
        calc.not_checked(*lacking)
        return
    if bar.section.shape == "angle" and bar.bolted_leg is None:
        raise Incomplete(_LAYOUT)
    plate, (_, d_n) = _gusset(bar, calc, "bolts", gusset.thickness, "_g"), bolt_holes(bar, calc)
    V_n = _bolt_line(bar, calc, bolts, plate, e_1)
    inner, strengths = [], []
    if bolts.lines > 1 and bolts.p2 is not None:
        inner = [calc(inner_area.giving("A_nt_g"), plate.t, bolts.lines, bolts.p2, d_n)]
        between = block_strength.giving("R_n_inner_g")
        strengths.append(calc(between, element.number, 2, V_n, plate.F_u, inner))
    if gusset.e2 is not None:
        tip = calc(tip_area.giving("A_nt_edge_g"), plate.t, gusset.e2, d_n)
        corner = block_strength.giving("R_n_corner_g")
        strengths.append(calc(corner, element.number, 1, V_n, plate.F_u, [*inner, tip]))
    R_c = available(calc, least(calc, strengths, "R_n_block_g"), RUPTURE, "R_c_block_g")
    calc.verify(calc.tension(ULS), R_c)


def _of_welded_gusset(bar: Bar, calc: Calculation, weld: Weld) -> None:
    """The gusset's base metal, round the welds. In compression it shears there too."""
    element, l = welded_element(bar, weld), weld_length(weld)
    if weld.gusset is None or l is None:
        calc.not_checked("weld.gusset" if weld.gusset is None else "weld.side")
        return
    suffix = "_gw" if bar.bolts else "_g"
    t, F_y, F_u, _ = _gusset(bar, calc, "weld", weld.gusset.thickness, suffix)
    A_gv = calc(welded_shear_area.giving(f"A_gv{suffix}"), t, l)
    V_n = calc(line_strength.giving(f"V_n{suffix}"), F_u, A_gv, F_y, A_gv)
    A_nt = calc(welded_area.giving(f"A_nt{suffix}"), t, element.width)
    gussets = element.number if element.part == "flange" else 1
    R_n = calc(block_strength.giving(f"R_n_block{suffix}"), gussets, 2, V_n, F_u, [A_nt])
    R_c = available(calc, R_n, RUPTURE, f"R_c_block{suffix}")
    calc.verify(calc.largest_force(ULS), R_c)

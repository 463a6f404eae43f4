"""The gusset at its Whitmore section, with the resistances of EN 1993-1-1."""

import math
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from tirant.maths import minimum, pi, sqrt, tan
from tirant.plugin import (
    LENGTH,
    ULS,
    Angle,
    Area,
    Calculation,
    Incomplete,
    InputError,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_ec3 import (
    buckling_coefficient,
    buckling_resistance,
    end_compression,
    end_force,
    end_tension,
    gamma_M0,
    gamma_M1,
    gamma_M2,
    hole_diameter,
    imperfection,
    k_net,
    plastic_resistance,
    reduction,
    rupture_resistance,
    steel_modulus,
)
from tirant_en1993_1_8.bounds import is_undecided
from tirant_en1993_1_8.gusset_plates import End, end_of, gusset_strength, gusseted_ends
from tirant_en1993_1_8.layouts import bolts_of, groups, known, missing, shear_planes
from tirant_en1993_1_8.parameters import as_symbol, gusset_k, gusset_spread
from tirant_en1993_1_8.slip import net_yield_resistance
from tirant_materials import Bar, GussetPlate

_LAPPED = Message(
    "A flat lapped on one face of its gusset can sway in compression, which is not covered: "
    "use two plates, or state braced = true if the joint is held."
)
_WITHOUT_WIDTH = Message(
    "The gusset's own section and stability are not checked without its width. Its welds to the "
    "frame, its bending under an off-centre force and the forces of other bars are not covered."
)
_REST_OF_THE_GUSSET = Message(
    "The gusset's welds to the frame, its bending under an off-centre force "
    "and the forces of other bars are not covered."
)


class Whitmore(NamedTuple):
    """The width that works, and its area in all the gussets of the end called `end`."""

    end: str
    theta: float
    b_w: float
    area: float


@formula("b_w")
def whitmore_width(b_g: Length, g: Length, L: Length, theta: Angle) -> Length:
    """Width over which the force has spread, within the plate."""
    return minimum(b_g, g + 2 * L * tan(theta))


@formula("A_g")
def whitmore_area(n: Ratio, b_w: Length, t_g: Length) -> Area:
    """Area of the Whitmore section of n gussets."""
    return n * b_w * t_g


@formula("A_net_g")
def whitmore_net_area(n: Ratio, b_w: Length, n_2: Ratio, d_0: Length, t_g: Length) -> Area:
    """Net area of the Whitmore section of n gussets."""
    return n * (b_w - n_2 * d_0) * t_g


@formula("lambda_bar_g")
def gusset_slenderness(k: Ratio, L_g: Length, t_g: Length, E: Stress, f_y: Stress) -> Ratio:
    """Slenderness of the gusset, as a strip."""
    return k * L_g * sqrt(12) / (pi * t_g * sqrt(E / f_y))


def spread_from(bar: Bar, end: End) -> tuple[float, float] | None:
    """The width and the length of the joint, over which the force spreads; None for one row."""
    if end.name == "weld" and bar.weld and bar.weld.sides:
        return bar.weld.width(bar.section), minimum(*bar.weld.sides)
    bolts = bolts_of(bar)
    if bolts.count == 1:
        return None
    return (bolts.lines - 1) * known(bolts.p2), (bolts.count - 1) * known(bolts.p1)


@stage()
def whitmore(bar: Bar, calc: Calculation, name: str) -> Whitmore:
    """Gusset."""
    end = end_of(bar, name)
    if end.gusset is None or end.gusset.width is None:
        raise ValueError("the width of the gusset is not known")
    symbol = "b_w" if end.suffix == "_g" else "b_w_weld"
    theta = as_symbol(calc, gusset_spread, "theta")
    if spread := spread_from(bar, end):
        b_w = calc(whitmore_width.giving(symbol), end.gusset.width, *spread, theta)
    else:
        calc.rely_on_unconfirmed(Message("the whole width of a gusset behind one row of bolts"))
        title, source = Message("Width of the gusset"), Message("as given")
        b_w = calc.given(symbol, end.gusset.width, LENGTH, title, source)
    area = whitmore_area.giving(f"A{end.suffix}")
    return Whitmore(name, theta, b_w, calc(area, _gussets(bar, end), b_w, end.gusset.thickness))


@check("en1993_1_8.gusset-yield", Bar, clause="EN 1993-1-1 6.2.3, 6.2.4")
def gusset_yield(bar: Bar, calc: Calculation) -> None:
    """Yield of the gusset."""
    ends = gusseted_ends(bar)
    for end in ends:
        if end.gusset and end.gusset.width is None:
            calc.warn(_WITHOUT_WIDTH)
            _doubt_any_width(bar, calc, end, end.gusset)
        elif end.gusset:
            calc.warn(_REST_OF_THE_GUSSET)
    resistances = []
    for end, _ in _described(bar, calc, ends, listed=True):
        A, f_y = whitmore(bar, calc, end.name).area, gusset_strength(bar, calc, end.name, "f_y")
        resistance = plastic_resistance.giving(f"N_pl_Rd{end.suffix}")
        resistances.append(calc(resistance, A, f_y, calc[gamma_M0]))
    for N_pl_Rd in resistances:
        calc.verify(end_force(bar, calc), N_pl_Rd)


@check("en1993_1_8.gusset-rupture", Bar, clause="EN 1993-1-1 6.2.3(2)b")
def gusset_rupture(bar: Bar, calc: Calculation) -> None:
    """Rupture of the gusset at its holes."""
    if bar.bolts is None:
        return
    listed = calc.is_pulled(ULS) or not calc.is_compressed(ULS)
    for _, gusset in _described(bar, calc, [end_of(bar, "bolts")], listed=listed):
        sizes = (whitmore(bar, calc, "bolts").b_w, *_holes_across(bar, calc), gusset.thickness)
        A_net = calc(whitmore_net_area, groups(bar), *sizes)
        f_u = gusset_strength(bar, calc, "bolts", "f_u")
        resistance = rupture_resistance.giving("N_u_Rd_g")
        N_u_Rd = calc(resistance, calc[k_net], A_net, f_u, calc[gamma_M2])
        calc.verify(end_tension(bar, calc), N_u_Rd)
        if bar.bolts.category == "C":
            f_y = gusset_strength(bar, calc, "bolts", "f_y")
            N_net_Rd = calc(net_yield_resistance.giving("N_net_Rd_g"), A_net, f_y, calc[gamma_M0])
            calc.verify(end_tension(bar, calc), N_net_Rd)


@check("en1993_1_8.gusset-buckling", Bar, clause="EN 1993-1-1 6.3.1")
def gusset_buckling(bar: Bar, calc: Calculation) -> None:
    """Buckling of the gusset."""
    ends = gusseted_ends(bar)
    if not ends or not calc.is_compressed(ULS):
        return
    if not bar.braced and any(_is_lapped_flat(bar, end) for end in ends):
        calc.incomplete(_LAPPED)
    for end, gusset in _described(bar, calc, ends, listed=True):
        if spread_from(bar, end) is None:
            calc.incomplete(Message("One row of bolts is a hinge: the gusset's strut may fold."))
        if gusset.length is None:
            field = f"{end.name}.gusset.length"
            calc.incomplete(Message("Buckling of the gusset needs {field}.", field=field))
        else:
            N_b_Rd = _strut_resistance(bar, calc, end, gusset, gusset.length)
            calc.verify(end_compression(bar, calc), N_b_Rd)


def _described(
    bar: Bar, calc: Calculation, ends: Sequence[End], *, listed: bool
) -> Iterator[tuple[End, GussetPlate]]:
    """The ends whose Whitmore section is known. The others are not checked, and may be `listed`."""
    for end in ends:
        gusset, needs = end.gusset, _lacking(bar, end)
        if gusset is None or gusset.width is None:
            if listed:
                calc.not_checked(f"{end.name}.gusset{'.width' if gusset else ''}", *needs)
        elif not needs:
            yield end, gusset
        elif listed:
            # A joint as long as the plate is wide spreads its force over all of it.
            best = dict.fromkeys(needs, gusset.width)
            calc.not_checked(*needs, at_best=best if is_undecided(calc) else None)


def _lacking(bar: Bar, end: End) -> list[str]:
    if end.name == "weld":
        return [] if bar.weld and bar.weld.sides else ["weld.side"]
    return missing(bolts_of(bar), "p1", "p2") if bolts_of(bar).count > 1 else []


def _doubt_any_width(bar: Bar, calc: Calculation, end: End, gusset: GussetPlate) -> None:
    """No pass for a gusset that would not hold even with all the width that the force can reach.

    The Whitmore section is not in the standard, so it fails only a job that gives its width.
    """
    if _lacking(bar, end) or not (spread := spread_from(bar, end)) or not calc.has(ULS):
        return
    with suppress(Incomplete, InputError):
        b_w = whitmore_width(math.inf, *spread, calc[gusset_spread])
        n, t, f_y = (
            _gussets(bar, end),
            gusset.thickness,
            gusset_strength(bar, calc, end.name, "f_y"),
        )
        most = plastic_resistance(whitmore_area(n, b_w, t), f_y, calc[gamma_M0])
        if end.name == "bolts":
            A_net = whitmore_net_area(n, b_w, *_holes_across(bar, calc), t)
            f_u = gusset_strength(bar, calc, end.name, "f_u")
            most = minimum(most, rupture_resistance(calc[k_net], A_net, f_u, calc[gamma_M2]))
        if calc.largest_force(ULS) > most:
            calc.incomplete(
                Message(
                    "However wide, the gusset is overloaded at its Whitmore section: "
                    "thicken it or lengthen the joint. Give {field} to see the working.",
                    field=f"{end.name}.gusset.width",
                )
            )


def _gussets(bar: Bar, end: End) -> int:
    return groups(bar) if end.name == "bolts" else 1


def _holes_across(bar: Bar, calc: Calculation) -> tuple[int, float]:
    bolts = bolts_of(bar)
    if bolts.slot and not bolts.slot.along:
        return bolts.lines, calc.named(bolts.slot.length, "l_slot", LENGTH)
    return bolts.lines, hole_diameter(bar, calc)


def _is_lapped_flat(bar: Bar, end: End) -> bool:
    on_one_face = shear_planes(bar) == 1 if end.name == "bolts" else bar.section.pieces == 1
    return bar.section.shape == "plate" and on_one_face


def _strut_resistance(
    bar: Bar, calc: Calculation, end: End, gusset: GussetPlate, length: float
) -> float:
    A, f_y = whitmore(bar, calc, end.name).area, gusset_strength(bar, calc, end.name, "f_y")
    k, E, g = as_symbol(calc, gusset_k[gusset.support], "k"), steel_modulus(bar, calc), end.suffix
    slenderness = gusset_slenderness.giving(f"lambda_bar{g}")
    lambda_bar = calc(slenderness, k, length, gusset.thickness, E, f_y)
    Phi = calc(buckling_coefficient.giving(f"Phi{g}"), calc[imperfection["c"]], lambda_bar)
    chi = calc(reduction.giving(f"chi{g}"), Phi, lambda_bar)
    return calc(buckling_resistance.giving(f"N_b_Rd{g}"), chi, A, f_y, calc[gamma_M1])

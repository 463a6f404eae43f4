"""Fillet and butt welds, EN 1993-1-8 4.5, 4.7 and 4.11."""

from collections.abc import Sequence
from typing import NamedTuple

from tirant.maths import maximum, minimum, sqrt
from tirant.plugin import (
    LENGTH,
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
    stage,
)
from tirant_ec3 import end_force, gamma_M0, plastic_resistance, steel_yield
from tirant_en1993_1_8.bounds import is_undecided
from tirant_en1993_1_8.gusset_plates import gusset_strength
from tirant_en1993_1_8.parameters import (
    as_symbol,
    weld_long_joint,
    weld_max_throat,
    weld_min_length,
    weld_min_throat,
    weld_min_throats,
)
from tirant_en1993_1_8.weld_strength import fillet_strengths
from tirant_materials import Bar, Weld, centroid_distance, gross_area

_FIELDS = ("side", "heel", "toe", "end", "full_size", "gusset", "electrode")
_READS = tuple(f"weld.{key}" for key in _FIELDS)


class Fillets(NamedTuple):
    """The throat, and the effective lengths: of one side or of heel and toe, and of the end."""

    a: float
    sides: tuple[float, ...]
    end: float | None


@formula("a")
def throat_of_leg(z: Length) -> Length:
    """Throat of a fillet with equal legs."""
    return z / sqrt(2)


@formula("l_eff", clause="EN 1993-1-8 4.5.1")
def effective_weld_length(L: Length, a: Length) -> Length:
    """Effective length of a weld."""
    return maximum(L - 2 * a, 0)


@formula("l_min", clause="EN 1993-1-8 4.5.1(2)")
def least_weld_length(l_0: Length, k: Ratio, a: Length) -> Length:
    """Least effective length."""
    return maximum(l_0, k * a)


@formula("a_max")
def greatest_throat(k: Ratio, t: Length) -> Length:
    """Greatest throat that fits the edge."""
    return k * t


@formula("beta_Lw", clause="EN 1993-1-8 (4.9)")
def long_weld_factor(L_j: Length, k: Ratio, a: Length) -> Ratio:
    """Reduction for a long welded joint."""
    return minimum(1, 1.2 - 0.2 * L_j / (k * a))


@formula("R", clause="EN 1993-1-8 4.5.3")
def fillet_resistance(beta_Lw: Ratio, a: Length, l_eff: Length, f_d: Stress) -> Force:
    """Resistance of one weld."""
    return beta_Lw * a * l_eff * f_d


@formula("N_w_Rd")
def side_welds_resistance(n: Ratio, n_w: Ratio, R: Force) -> Force:
    """Resistance of the n_w side welds of n pieces."""
    return n * n_w * R


@formula("N_w_Rd")
def three_welds_resistance(n: Ratio, R: Force, R_e: Force) -> Force:
    """Resistance of the side welds and the end weld of n pieces."""
    return n * (2 * R + R_e)


@formula("R_e_eff", unconfirmed=True)
def useful_end_weld(R_e: Force, R_h: Force, c: Length, w: Length) -> Force:
    """Part of the end weld that the side welds can balance."""
    return minimum(R_e, 2 * R_h * c / (w - 2 * c))


@formula("N_w_Rd")
def heel_and_toe_resistance(n: Ratio, R_h: Force, R_t: Force, c: Length, w: Length) -> Force:
    """Resistance of the welds of n angles, shared by the lever rule."""
    return n * minimum(R_h / (1 - c / w), R_t / (c / w))


@formula("N_w_Rd")
def heel_toe_and_end_resistance(
    n: Ratio, R_h: Force, R_t: Force, R_e: Force, c: Length, w: Length
) -> Force:
    """Resistance of the welds of n angles: the side welds balance the end weld."""
    return n * minimum((R_h + R_e / 2) / (1 - c / w), (R_t + R_e / 2) / (c / w))


@formula("A_butt")
def butted_area(b: Length, n: Ratio, t: Length, t_g: Length) -> Area:
    """Area of the thinner of the two plates."""
    return b * minimum(n * t, t_g)


@formula("f_y_w")
def lesser_yield(f_y: Sequence[Stress]) -> Stress:
    """Lesser yield strength of the two parts."""
    return minimum(*f_y)


@stage(clause="EN 1993-1-8 4.5.1")
def fillets(bar: Bar, calc: Calculation) -> Fillets | None:
    """Fillet welds."""
    weld = bar.weld
    if weld is None or weld.a is None or weld.sides is None:
        return None
    if weld.size is None:
        a = calc.given("a", weld.a, LENGTH, Message("Throat of the fillets"), Message("as given"))
    else:
        a = calc(throat_of_leg, weld.size)

    def effective(symbol: str, overall: float) -> float:
        if not weld.full_size:
            return calc(effective_weld_length.giving(symbol), overall, a)
        title, source = Message("Effective length of a weld"), Message("full size to its ends")
        return calc.given(symbol, overall, LENGTH, title, source)

    symbols = ("l_eff",) if weld.side is not None else ("l_eff_heel", "l_eff_toe")
    sides = tuple(map(effective, symbols, weld.sides))
    return Fillets(a, sides, effective("l_eff_end", weld.width(bar.section)) if weld.end else None)


@check("en1993_1_8.weld-size", Bar, clause="EN 1993-1-8 4.5.1, 4.5.2")
def weld_size(bar: Bar, calc: Calculation) -> None:
    """Throat and length of the fillets."""
    if bar.weld is None or (welds := fillets(bar, calc)) is None:
        return
    calc.require(welds.a, at_least=as_symbol(calc, weld_min_throat, "a_min"))
    if _is_on_an_edge(bar, bar.weld):
        k_a = as_symbol(calc, weld_max_throat, "k_a")
        calc.require(welds.a, at_most=calc(greatest_throat, k_a, bar.section.t_w))
    l_0, k_l = as_symbol(calc, weld_min_length, "l_0"), as_symbol(calc, weld_min_throats, "k_l")
    l_min = calc(least_weld_length, l_0, k_l, welds.a)
    for l_eff in (*welds.sides, welds.end):
        if l_eff is not None:
            calc.require(l_eff, at_least=l_min)


@check("en1993_1_8.fillet-weld", Bar, clause="EN 1993-1-8 4.5.3", reads=_READS)
def fillet_weld(bar: Bar, calc: Calculation) -> None:
    """Resistance of the fillets."""
    weld, shape = bar.weld, bar.section.shape
    if weld is None or weld.type == "butt":
        return
    welds = fillets(bar, calc)
    if shape in ("I", "tee"):
        raise Incomplete(Message("Fillets on an I or a tee are not covered under EN 1993-1-8."))
    if weld.sides is None:
        calc.not_checked("weld.throat", "weld.side")
    elif welds is None:
        best = {"weld.throat": _largest_throat(bar, calc, weld, minimum(*weld.sides))}
        calc.not_checked("weld.throat", at_best=best if is_undecided(calc) else None)
    else:
        N_w_Rd = _fillets_resistance(bar, calc, weld, welds, maximum(*weld.sides))
        calc.verify(end_force(bar, calc), N_w_Rd)


@check("en1993_1_8.butt-weld", Bar, clause="EN 1993-1-8 4.7.1")
def butt_weld(bar: Bar, calc: Calculation) -> None:
    """Butt weld with full penetration."""
    weld, section = bar.weld, bar.section
    if weld is None or weld.type != "butt":
        return
    calc.warn(
        Message(
            "The filler of the butt weld must be as strong as the steel. "
            "The part behind the weld is not checked."
        )
    )
    A, f_y = gross_area(bar, calc), steel_yield(bar, calc)
    if weld.electrode is not None and weld.electrode < calc.values.get("f_u", weld.electrode + 1):
        calc.incomplete(Message("A filler that is weaker than the steel is not covered."))
    if gusset := weld.gusset:
        f_y = calc(lesser_yield, [f_y, gusset_strength(bar, calc, "weld", "f_y")])
        if section.shape == "plate":
            A = calc(butted_area, section.h, section.pieces, section.t_w, gusset.thickness)
        if gusset.width is not None and gusset.width < section.h:
            calc.incomplete(
                Message("The gusset is narrower than the section that is welded to it.")
            )
    N_w_Rd = calc(plastic_resistance.giving("N_w_Rd"), A, f_y, calc[gamma_M0])
    calc.verify(end_force(bar, calc), N_w_Rd)


def _is_on_an_edge(bar: Bar, weld: Weld) -> bool:
    """Whether a fillet stands against the cut edge of a plate, a leg or a web."""
    return bar.section.shape in ("plate", "angle") or (bar.section.shape == "channel" and weld.end)


def _largest_throat(bar: Bar, calc: Calculation, weld: Weld, shortest: float) -> float:
    """The throat at which the shortest side weld, or the edge, reaches its limit."""
    a = shortest / (calc[weld_min_throats] + (0 if weld.full_size else 2))
    return minimum(a, calc[weld_max_throat] * bar.section.t_w) if _is_on_an_edge(bar, weld) else a


def _fillets_resistance(
    bar: Bar, calc: Calculation, weld: Weld, welds: Fillets, L_j: float
) -> float:
    (f_vw_d, f_end), section = fillet_strengths(bar, calc), bar.section
    k_L, n = as_symbol(calc, weld_long_joint, "k_L"), section.pieces
    beta_Lw = calc(long_weld_factor, L_j, k_L, welds.a)
    symbols = ("R",) if len(welds.sides) == 1 else ("R_h", "R_t")
    sides = [
        calc(fillet_resistance.giving(symbol), beta_Lw, welds.a, l_eff, f_vw_d)
        for symbol, l_eff in zip(symbols, welds.sides, strict=True)
    ]
    R_h, R_t, R_e = sides[0], sides[-1], None
    if welds.end is not None:
        R_e = calc(fillet_resistance.giving("R_e"), beta_Lw, welds.a, welds.end, f_end)
    if section.shape == "angle":
        c, w = centroid_distance(calc, section, weld.leg or "long"), weld.width(section)
        if R_e is None:
            return calc(heel_and_toe_resistance, n, R_h, R_t, c, w)
        if useful_end_weld(R_e, R_h, c, w) < R_e:
            R_e = calc(useful_end_weld, R_e, R_h, c, w)
        return calc(heel_toe_and_end_resistance, n, R_h, R_t, R_e, c, w)
    if R_e is None:
        return calc(side_welds_resistance, n, 4 if bar.slotted else 2, R_h)
    return calc(three_welds_resistance, n, R_h, R_e)

"""The most favourable values of the distances that a job leaves out."""

from collections.abc import Sequence
from functools import reduce
from operator import or_

from tirant.maths import maximum, minimum
from tirant.plugin import Calculation
from tirant_en1993_1_8.layouts import between_free_edges, bolts_of, known, outstand
from tirant_materials import Bar

BEST_CLASSES = ("10.9", "8.8")
"""The stronger in shear depends on α_v, which is lower for 10.9."""

# In hole diameters: beyond these, Table 3.4 gives no more bearing.
_AMPLE = {"e1": 3.0, "p1": 3.75, "e2": 1.5, "p2": 3.0}


def is_undecided(calc: Calculation) -> bool:
    """Whether nothing has failed yet: else a bound would only add a failure on supposed data."""
    return not reduce(or_, (finding.is_failure for finding in calc.findings), False)


def for_bearing(bar: Bar, needs: Sequence[str], *, in_gusset: bool) -> dict[str, object]:
    """The class and the distances in `needs` with which each bolt bears most."""
    bolts = bolts_of(bar)
    along, across = bolts.play
    slack = {"e1": along / 2, "p1": along, "e2": across / 2, "p2": across}
    best: dict[str, object] = {key: k * bolts.d_0 + slack[key] for key, k in _AMPLE.items()}
    best["class"] = BEST_CLASSES[0]
    width, n = between_free_edges(bar), bolts.lines
    if in_gusset:
        return {need: best[need.removeprefix("bolts.")] for need in needs}
    if width is not None and bolts.e2 is None:
        best["p2"] = p_2 = known(bolts.p2, width / n)
        best["e2"] = (width - (n - 1) * p_2) / 2
    elif width is not None and bolts.e2 is not None and n > 1:
        # k₁ is the same beside an edge at e₂ as between lines 2·e₂ apart.
        best["p2"] = maximum((width - bolts.e2) / (n - 0.5), (width - 2 * bolts.e2) / (n - 1))
    elif (e_2 := widest_edge(bar)) is not None:
        best["e2"] = minimum(e_2, _AMPLE["e2"] * bolts.d_0 + slack["e2"])
    return {need: best[need.removeprefix("bolts.")] for need in needs}


def for_tearing(bar: Bar, needs: Sequence[str]) -> dict[str, object] | None:
    """The e₂ and p₂ in `needs` that make the largest block. Along the force there is no limit."""
    bolts, width = bolts_of(bar), between_free_edges(bar)
    n, hole = bolts.lines, bolts.d_0 + bolts.play[1]
    best: dict[str, float | None] = {"bolts.e2": widest_edge(bar)}
    if bar.section.shape == "plate" and width is not None and n > 1:
        # The inner block and the two outer ones then have the same area in tension.
        if bolts.e2 is None:
            p_2 = known(bolts.p2, hole + (width - n * hole) / (2 * (n - 1)))
        else:
            p_2 = (2 * (width - bolts.e2) + (n - 2) * hole) / (3 * (n - 1))
        best = {"bolts.e2": (width - (n - 1) * p_2) / 2, "bolts.p2": p_2}
    elif width is not None and bolts.e2 is not None and n > 1:
        # Any wider, and the lines would come nearer to the other tip.
        best = {"bolts.p2": (width - 2 * bolts.e2) / (n - 1)}
    elif width is not None:
        best = {"bolts.e2": (width - (n - 1) * known(bolts.p2, hole)) / 2}
    elif bar.section.shape in ("channel", "I") and bolts.part != "flange" and n > 1:
        best = {"bolts.p2": (bar.section.h - 2 * bar.section.t_f - hole) / (n - 1)}
    if any(best.get(need) is None for need in needs):
        return None
    return {need: best[need] for need in needs}


def widest_edge(bar: Bar) -> float | None:
    """The e₂ that brings a hole against the root of an outstand."""
    bolts, flat = bolts_of(bar), outstand(bar)
    if flat is None:
        return None
    if bar.bolted_leg is None and bar.section.shape == "angle":
        flat = bar.section.h - bar.section.t_w
    return flat - (bolts.d_0 + bolts.play[1]) / 2

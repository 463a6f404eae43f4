"""Whether the pieces of a strut act as one section, EN 1993-1-1 6.4.4."""

from tirant.maths import floor, sqrt
from tirant.plugin import (
    LENGTH,
    Area,
    Calculation,
    Inertia,
    Length,
    Message,
    Ratio,
    formula,
    stage,
)
from tirant_ec3.parameters import batten_spacing
from tirant_materials import Bar, Pair, doubt_short_length, pair_section

_CLAUSE = "EN 1993-1-1 6.4.4"


@formula("a_max", clause=_CLAUSE)
def greatest_spacing(k: Ratio, I_min: Inertia, A_1: Area) -> Length:
    """Greatest spacing of the packs."""
    return k * sqrt(I_min / A_1)


@stage(clause=_CLAUSE)
def battened_pair(bar: Bar, calc: Calculation) -> Pair | None:
    """Pieces back to back."""
    s, battens = bar.section, bar.battens
    if battens is None or s.I_min is None:
        doubt_short_length(bar, calc)
        return None
    most = calc(greatest_spacing, 1.0 * calc[batten_spacing], s.I_min, s.area)
    if battens.spacing <= most:
        calc.remark(Message("The packs are close enough for the pieces to act as one section."))
        calc.warn(Message("The packs are not checked. They must not slip: weld or preload them."))
        return pair_section(calc, bar, battens.gap)
    text = Message(
        "The packs are more than {most} apart, so the pieces are taken to buckle one by one.",
        most=LENGTH.of(floor(10 * most) / 10),
    )
    calc.remark(text)
    calc.warn(text)
    doubt_short_length(bar, calc)
    return None

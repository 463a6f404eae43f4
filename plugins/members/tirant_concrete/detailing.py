"""Cover and clear gaps. Missing data never hides a failure that is certain without it."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from tirant.plugin import LENGTH, Calculation, Length, Message, Ratio, formula, stage
from tirant_concrete.section import bar_cover, concrete_section, reinforcement
from tirant_concrete.tie import ConcreteTie

_ROUNDING = 1e-6
_MILDEST = frozenset({"indoor", "X0", "XC1"})


class Gaps(NamedTuple):
    """The clear gap along a layer, which a layer of one bar lacks, and between the layers."""

    e_h: float | None
    e_v: float


@formula("Sigma_phi")
def layer_width(n: Sequence[Ratio], phi: Sequence[Length]) -> Length:
    """Sum of the diameters in one layer."""
    return sum(n_i * phi_i for n_i, phi_i in zip(n, phi, strict=True)) / 2


@formula("e_h")
def gap_in_layer(b: Length, c: Length, Sigma_phi: Length, n_layer: Ratio) -> Length:
    """Clear gap between the bars of a layer."""
    return (b - 2 * c - Sigma_phi) / (n_layer - 1)


@formula("e_h")
def gap_in_strip(b: Length, Sigma_phi: Length, n_layer: Ratio) -> Length:
    """Clear gap between the bars along a face of the wall."""
    return (b - Sigma_phi) / n_layer


@formula("e_v")
def gap_between_layers(h: Length, c: Length, phi: Length) -> Length:
    """Clear gap between the layers."""
    return h - 2 * c - 2 * phi


@formula("b_min")
def width_for_one_bar(c: Length, phi: Length) -> Length:
    """Width that one bar takes with its cover."""
    return 2 * c + phi


@stage()
def clear_gaps(tie: ConcreteTie, calc: Calculation) -> Gaps | None:
    """Gaps between the bars."""
    c = bar_cover(tie, calc)
    return None if c is None else _gaps(tie, calc, c, "")


def require_gaps(
    tie: ConcreteTie, calc: Calculation, least_gaps: Callable[[float, float], tuple[float, float]]
) -> None:
    """Require the gaps in and between the layers that `least_gaps(phi, aggregate)` gives."""
    missing = tie.missing("width", "height", "bars", "cover", "aggregate")
    section, steel = concrete_section(tie, calc), reinforcement(tie, calc)
    if section is None or steel is None:
        return calc.not_checked(*missing)
    c, gaps = bar_cover(tie, calc), clear_gaps(tie, calc)
    if c is None:
        calc.remark(Message("No cover is given: the gaps are widest with the least cover allowed."))
        c = calc.given("c_least", tie.least_inset(steel.phi), LENGTH, "Least cover to the bars")
        gaps = _gaps(tie, calc, c, "_most")
    if tie.aggregate is None:
        calc.remark(Message("No aggregate is given: the limits are lowest with a grain of zero."))
    assert gaps is not None
    in_layer, between = least_gaps(steel.phi, 0.0 if tie.aggregate is None else tie.aggregate)
    if gaps.e_h is None:
        along = (section.b, calc(width_for_one_bar, c, steel.phi))
    else:
        along = (gaps.e_h, in_layer)
    return _require_each(calc, [along, (gaps.e_v, between)], missing)


def require_cover(
    tie: ConcreteTie,
    calc: Calculation,
    exposures: Sequence[str],
    for_exposure: Callable[[str], float],
    for_bond: Callable[[float], float],
) -> None:
    """Require `for_exposure(name)` over the outermost steel, and `for_bond(phi)` over the bars.

    `exposures` are those that the code knows, mildest first.
    """
    stated = [name for name in exposures if name in tie.exposure]
    if tie.exposure and not stated:
        calc.warn(
            Message(
                "Ruleset {ruleset} does not read the exposure {given}: add one of {names}.",
                ruleset=calc.ruleset.name,
                given=tie.exposure,
                names=exposures,
            )
        )
    missing = tie.missing("bars", "cover") + ([] if stated else ["exposure"])
    steel, c = reinforcement(tie, calc), bar_cover(tie, calc)
    if tie.cover is None or c is None:
        return calc.not_checked(*missing)
    cover = calc.named(tie.cover, "cover", LENGTH)
    if tie.exposure and not stated and not _MILDEST.issuperset(tie.exposure):
        worst = for_exposure(exposures[-1])
        if cover < worst:
            calc.incomplete(
                Message(
                    "The exposure {given} may call for up to {c} of cover: add one of {names}.",
                    given=tie.exposure,
                    c=worst,
                    names=exposures,
                )
            )
    conditions: list[tuple[float, float]] = [
        (cover, for_exposure(name)) for name in stated or exposures[:1]
    ]
    if steel is not None:
        conditions.append((c, for_bond(steel.phi)))
    return _require_each(calc, conditions, missing)


def _gaps(tie: ConcreteTie, calc: Calculation, c: float, suffix: str) -> Gaps | None:
    section, steel = concrete_section(tie, calc), reinforcement(tie, calc)
    if section is None or steel is None:
        return None
    bars, e_h = steel.bars, None
    n_layer = bars.count // 2
    if tie.strip:
        Sigma_phi = calc(layer_width, bars.counts, bars.diameters)
        e_h = calc(gap_in_strip.giving(f"e_h{suffix}"), section.b, Sigma_phi, n_layer)
    elif n_layer > 1:
        Sigma_phi = calc(layer_width, bars.counts, bars.diameters)
        e_h = calc(gap_in_layer.giving(f"e_h{suffix}"), section.b, c, Sigma_phi, n_layer)
    return Gaps(e_h, calc(gap_between_layers.giving(f"e_v{suffix}"), section.h, c, steel.phi))


def _require_each(
    calc: Calculation, conditions: list[tuple[float, float]], missing: list[str]
) -> None:
    """Each value must reach its least. With fields missing, only a failure is a verdict."""
    if missing:
        conditions = [(value, least) for value, least in conditions if value < least - _ROUNDING]
        if not conditions:
            calc.not_checked(*missing)
    for value, least in conditions:
        calc.require(value, at_least=least)

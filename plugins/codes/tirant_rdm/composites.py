"""The checks of a composite bar."""

from typing import NamedTuple

from tirant.plugin import (
    FORCE,
    RATIO,
    SLS,
    STRESS,
    Calculation,
    Incomplete,
    Message,
    check,
    stage,
)
from tirant_materials import expansion, final_length, modulus, section_area
from tirant_rdm import sharing
from tirant_rdm.bars import BRACED
from tirant_rdm.composite_bar import CompositeBar
from tirant_rdm.fields import warn_if_given
from tirant_rdm.limits import Limits, about_part, admissible_in_section, suffix_of


class Share(NamedTuple):
    """What the working knows of one part. `alpha` is zero if the temperature does not change."""

    id: str
    A: float
    E: float
    alpha: float
    limits: Limits


class Composite(NamedTuple):
    """The parts, their rigidity, and the force that stands for the change of temperature."""

    shares: list[Share]
    EA: float
    N_eq: float


class State(NamedTuple):
    """The strain and the stress in each part under one force, and the worst of their rankings."""

    epsilon: float
    stresses: list[float]
    severity: tuple[bool, float]


@stage()
def part_areas(bar: CompositeBar, calc: Calculation) -> list[float]:
    """Section."""
    areas = {}
    for part in bar.parts:
        suffix = ("_gross" if bar.held_by(part) else "") + suffix_of(part.id)
        areas[part.id] = section_area(calc, part.section, suffix)
    gross = dict(areas)
    for part in bar.parts:
        if inside := [gross[other.id] for other in bar.held_by(part)]:
            remaining = sharing.remaining_area.giving("A" + suffix_of(part.id))
            areas[part.id] = calc(remaining, gross[part.id], inside)
    calc(sharing.total_area, list(areas.values()))
    return list(areas.values())


@stage()
def part_limits(bar: CompositeBar, calc: Calculation, id: str) -> Limits:
    """Material."""
    part = next(part for part in bar.parts if part.id == id)
    return admissible_in_section(
        calc, part, part.sigma_adm, part.section, part=id, section_field="parts"
    )


@stage()
def composite(bar: CompositeBar, calc: Calculation) -> Composite:
    """Material."""
    shares, Delta_T = [], bar.temperature_change
    for part, area in zip(bar.parts, part_areas(bar, calc), strict=True):
        warn_if_given(calc, part, *part.overridden, "density")
        try:
            stiffness = modulus(calc, part, suffix_of(part.id))
            alpha = 0.0 if Delta_T is None else expansion(calc, part, suffix_of(part.id))
        except Incomplete as gap:
            raise Incomplete(about_part(part.id, gap.reason)) from None
        shares.append(Share(part.id, area, stiffness, alpha, part_limits(bar, calc, part.id)))
    E, A, alphas = [s.E for s in shares], [s.A for s in shares], [s.alpha for s in shares]
    EA = calc(sharing.axial_rigidity, E, A)
    N_eq = 0.0 if Delta_T is None else calc(sharing.thermal_force, E, A, alphas, Delta_T)
    return Composite(shares, EA, N_eq)


@check("rdm.composite-bar.stress", CompositeBar)
def stress(bar: CompositeBar, calc: Calculation) -> None:
    """Normal stress in each part."""
    try:
        shares, Delta_T = composite(bar, calc).shares, bar.temperature_change
    except Incomplete:
        _bound_without_constants(bar, calc)
        raise
    if Delta_T is not None and not (bar.loads.characteristic or bar.loads.combined):
        states = [_with_temperature(bar, calc, 0.0, Delta_T)]
        if Delta_T == 0 or all(share.alpha == shares[0].alpha for share in shares):
            calc.incomplete(Message("Nothing stresses the bar: its parts expand alike."))
    else:
        # With a change of temperature, the lesser force may give a part its greater stress.
        forces = calc.extremes(SLS, both=Delta_T is not None)
        states = [_under_force(bar, calc, N) for N in forces]
    governing = max(states, key=lambda state: state.severity)
    epsilon, stresses = governing.epsilon, governing.stresses
    if len(states) > 1:
        title = Message("Under the force that governs")
        epsilon = calc.given("epsilon", epsilon, RATIO, title)
        stresses = [
            calc.given("sigma" + suffix_of(share.id), sigma, STRESS, title)
            for share, sigma in zip(shares, stresses, strict=True)
        ]
    for share, sigma in zip(shares, stresses, strict=True):
        calc(sharing.part_force.giving("N" + suffix_of(share.id)), sigma, share.A)
    if bar.length is not None:
        calc(final_length, bar.length, calc(sharing.composite_elongation, epsilon, bar.length))


def _bound_without_constants(bar: CompositeBar, calc: Calculation) -> None:
    """Fail a bar that no alpha, or no E, could save: the parts at their limits fall short."""
    if not calc.has(SLS):
        return
    if all(part.E is not None or part.material is not None for part in bar.parts):
        # Parts that expand alike are stressed by the force alone.
        calc.not_checked("parts.alpha", at_best={"parts.alpha": 1e-5})
        return
    limits, areas = [part_limits(bar, calc, part.id) for part in bar.parts], part_areas(bar, calc)
    for N in calc.extremes(SLS, both=False):
        known = [limit for each in limits if (limit := each.on(N)) is not None]
        if len(known) == len(limits) and abs(N) > sharing.greatest_force(areas, known):
            calc.verify(calc.named(abs(N), "N", FORCE), calc(sharing.greatest_force, areas, known))


@check("rdm.composite-bar.buckling", CompositeBar)
def buckling(bar: CompositeBar, calc: Calculation) -> None:
    """Buckling."""
    if calc.is_compressed(SLS):
        if not bar.braced:
            raise Incomplete(
                Message("The buckling of a composite bar is not covered: state braced = true.")
            )
        calc.remark(BRACED)


def _under_force(bar: CompositeBar, calc: Calculation, N: float) -> State:
    """Verify one force without the change of temperature, then with it."""
    parts, Delta_T = composite(bar, calc), bar.temperature_change
    index = "" if Delta_T is None else "_0"
    epsilon = calc(sharing.common_strain.giving("epsilon" + index), N, parts.EA)
    stresses = [
        calc(sharing.part_stress.giving("sigma" + index + suffix_of(share.id)), share.E, epsilon)
        for share in parts.shares
    ]
    plain = _verified(calc, parts.shares, epsilon, stresses)
    if Delta_T is None:
        return plain
    thermal = _with_temperature(bar, calc, N, Delta_T)
    return thermal._replace(severity=max(plain.severity, thermal.severity))


def _with_temperature(bar: CompositeBar, calc: Calculation, N: float, Delta_T: float) -> State:
    shares, EA, N_eq = composite(bar, calc)
    epsilon = calc(sharing.common_thermal_strain, N, N_eq, EA)
    stresses = [
        calc(
            sharing.part_thermal_stress.giving("sigma" + suffix_of(s.id)),
            s.E,
            epsilon,
            s.alpha,
            Delta_T,
        )
        for s in shares
    ]
    return _verified(calc, shares, epsilon, stresses)


def _verified(
    calc: Calculation, shares: list[Share], epsilon: float, stresses: list[float]
) -> State:
    pairs = list(zip(shares, stresses, strict=True))
    for share, sigma in pairs:
        share.limits.verify(calc, sigma, part=share.id)
    return State(epsilon, stresses, max(share.limits.severity(sigma) for share, sigma in pairs))

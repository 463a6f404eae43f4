"""A bar by admissible stress."""

from collections.abc import Sequence

from tirant.maths import maximum
from tirant.plugin import (
    AREA,
    SLS,
    STRESS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Message,
    Ratio,
    Stress,
    check,
    formula,
    stage,
)
from tirant_materials import (
    Bar,
    elastic_modulus,
    gross_area,
    has_strength,
    inherent_stresses,
    net_section,
    relative_slenderness,
    yield_strength,
)
from tirant_rdm.ends import leave_out_the_joint
from tirant_rdm.limits import Limits, admissible, admissible_in_section
from tirant_rdm.parameters import lambda_bar_0

BRACED = Message("The member is stated to be braced, so buckling is not checked.")


@formula("sigma")
def normal_stress(N: Force, A: Area) -> Stress:
    """Normal stress."""
    return N / A


@formula("N_adm")
def admissible_force(A: Area, sigma_adm: Stress) -> Force:
    """Admissible force."""
    return A * sigma_adm


@formula("A_req")
def required_area(N: Force, sigma_adm: Stress) -> Area:
    """Net area required."""
    return abs(N) / sigma_adm


@formula("sigma")
def summed_stress(sigma: Sequence[Stress]) -> Stress:
    """Normal stress, whatever the section."""
    return sum(sigma)


@formula("sigma_left")
def stress_left(sigma_adm: Stress, sigma_0: Stress) -> Stress:
    """Stress left to carry the load."""
    return sigma_adm - sigma_0


@formula("lambda_bar")
def greatest_slenderness(lambda_bar: Sequence[Ratio]) -> Ratio:
    """Relative slenderness about the worst axis."""
    return maximum(*lambda_bar)


@stage()
def bar_limits(bar: Bar, calc: Calculation) -> Limits:
    """Material."""
    if not bar.has_section:
        return admissible(calc, bar, bar.sigma_adm)
    return admissible_in_section(calc, bar, bar.sigma_adm, bar.section)


@check("rdm.stress", Bar, reads=("sigma_adm", "buckling_length"))
def stress(bar: Bar, calc: Calculation) -> None:
    """Normal stress."""
    if not bar.has_section:
        _without_section(bar, calc)
        return
    A_net, limits = net_section(bar, calc).area, bar_limits(bar, calc)
    leave_out_the_joint(bar, calc)
    try:
        states = _stresses(calc, A_net, limits)
    except Incomplete:
        if (limit := limits.on(0)) is not None:
            calc(admissible_force, A_net, limit)
        raise
    N, sigma = max(states, key=lambda state: limits.severity(state[1]))
    if len(states) > 1:
        calc.given("sigma", sigma, STRESS, Message("Stress that governs"))
    if (limit := limits.on(sigma)) is not None:
        calc(admissible_force, A_net, limit)
        calc(required_area, N, limit)
    if calc.is_compressed(SLS):
        _rule_out_buckling(bar, calc)


def _stresses(calc: Calculation, A_net: float, limits: Limits) -> list[tuple[float, float]]:
    """Verify the greatest force of each sign, and return each with its stress."""
    reverses = calc.is_pulled(SLS) and calc.is_compressed(SLS)
    states = []
    for N in calc.extremes(SLS, both=False):
        symbol = "sigma" if not reverses else "sigma_max" if N > 0 else "sigma_min"
        sigma = calc(normal_stress.giving(symbol), N, A_net)
        limits.verify(calc, sigma)
        states.append((N, sigma))
    return states


def _without_section(bar: Bar, calc: Calculation) -> None:
    """The stress that no section lessens, and the area that the loads call for."""
    limits = bar_limits(bar, calc)
    thermal, weight = inherent_stresses(bar, calc)
    if not (bar.loads.characteristic or bar.loads.combined):
        if bar.makes_actions:
            sigma = calc(summed_stress, [thermal, weight] if bar.hanging else [thermal])
            limits.verify(calc, sigma)
        return
    areas = []
    for N in calc.extremes(SLS, both=False):
        if (limit := limits.on(N)) is None:
            calc.incomplete(limits.missing)
            return
        besides = maximum(thermal, 0) + weight if N >= 0 else maximum(-thermal, 0)
        if besides >= limit:
            calc.fail(Message("No section works: restraint and own weight use up the limit."))
            return
        if besides > 0:
            limit = calc(stress_left, limit, calc.named(besides, "sigma_0", STRESS))
        areas.append(calc(required_area, N, limit))
    if len(areas) > 1:
        calc.given("A_req", maximum(*areas), AREA, Message("Area that governs"))
    if calc.is_compressed(SLS) and not bar.braced:
        calc.warn(Message("A_req leaves out buckling, which may call for far more."))


def _rule_out_buckling(bar: Bar, calc: Calculation) -> None:
    if bar.braced:
        calc.remark(BRACED)
        return
    if not has_strength(bar, "f_y"):
        raise Incomplete(
            Message(
                "The member is compressed, and its slenderness needs f_y: "
                "give it, or state braced = true."
            )
        )
    lambda_bar, most = _slenderness(bar, calc), calc[lambda_bar_0]
    if lambda_bar > most:
        raise Incomplete(
            Message(
                "The strut may buckle, as λ̄ = {slenderness} exceeds {most}: "
                "check it to a code that covers buckling, or state braced = true.",
                slenderness=lambda_bar,
                most=most,
            )
        )
    calc.remark(Message("λ̄ is at most {most}: the strut is too stocky to buckle.", most=most))


@stage()
def _slenderness(bar: Bar, calc: Calculation) -> float:
    """Slenderness."""
    A, E = gross_area(bar, calc), elastic_modulus(bar, calc)
    # The admissible stress may have stated f_y already.
    f_y = calc.values["f_y"] if "f_y" in calc.values else yield_strength(bar, calc)
    axes = "v" if bar.section.shape == "angle" else "yz"
    return calc(greatest_slenderness, [relative_slenderness(bar, calc, A, f_y, E, a) for a in axes])

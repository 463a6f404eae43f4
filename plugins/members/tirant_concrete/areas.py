"""The steel that a force needs, and the force that the steel carries."""

from collections.abc import Sequence

from tirant.maths import maximum
from tirant.plugin import (
    SLS,
    ULS,
    Calculation,
    Force,
    Incomplete,
    LimitState,
    Message,
    Stress,
    check,
    formula,
    resistance_factor,
)
from tirant_concrete.section import SteelArea, reinforcement
from tirant_concrete.tie import ConcreteTie

gamma_s = resistance_factor("gamma_s", "Partial factor on reinforcing steel")

_NO_BARS = Message('No bars are given: add bars, or find = "bars".')
_SYMBOLS = {ULS: ("A_u", "N_u_Rd"), SLS: ("A_ser", "N_ser_Rd")}
_PARTIAL = Message("More may be needed once the missing data is given.")
_GOVERNS = {
    "A_u": Message("The ultimate limit state governs."),
    "A_ser": Message("The service limit state governs."),
    "A_min": Message("The minimum steel governs."),
}


@formula("A_u")
def area_for_force(N: Force, sigma: Stress) -> SteelArea:
    """Steel required."""
    return N / sigma


@formula("N_u_Rd")
def force_for_area(A_s: SteelArea, sigma: Stress) -> Force:
    """Tension that the bars can carry."""
    return A_s * sigma


@formula("A_req")
def greatest_area(A: Sequence[SteelArea]) -> SteelArea:
    """Greatest of the areas required."""
    return maximum(*A)


def steel_capacity(tie: ConcreteTie, calc: Calculation, state: LimitState, sigma: float) -> float:
    """The tension that the bars carry at the stress `sigma`; it also gives the steel required.

    Without bars, the check ends as incomplete.
    """
    required, capacity = _SYMBOLS[state]
    steel = reinforcement(tie, calc)
    if calc.is_pulled(state) or (calc.has(state) and not calc.is_compressed(state)):
        calc(area_for_force.giving(required), calc.tension(state), sigma)
    if steel is None:
        raise Incomplete(_NO_BARS)
    return calc(force_for_area.giving(capacity), steel.A_s, sigma)


def require_minimum_steel(tie: ConcreteTie, calc: Calculation, A_min: float) -> None:
    """Require `A_min` of the bars. Without them, the check ends as incomplete."""
    steel = reinforcement(tie, calc)
    if steel is None:
        raise Incomplete(_NO_BARS)
    calc.require(steel.A_s, at_least=A_min)


@check("concrete.steel-required", ConcreteTie)
def steel_required(tie: ConcreteTie, calc: Calculation) -> None:
    """Steel required."""
    areas = {symbol: calc.values[symbol] for symbol in _GOVERNS if symbol in calc.values}
    if not areas:
        return
    A_req = calc(greatest_area, list(areas.values()))
    # Service calls for an area only under the rules that limit its stress.
    needed = {"A_u", "A_min", "A_ser"} if "sigma_s_lim" in calc.values else {"A_u", "A_min"}
    governs = _PARTIAL
    if needed <= areas.keys():
        governs = next(_GOVERNS[symbol] for symbol, area in areas.items() if area >= A_req)
    if tie.bars is None:
        text = Message(
            "The data given call for at least {A} of steel. {governs}", A=A_req, governs=governs
        )
        calc.incomplete(text)
    else:
        calc.remark(governs)

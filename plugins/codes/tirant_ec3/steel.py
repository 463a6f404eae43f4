"""The steel of a bar, within the scope of Eurocode 3."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

from tirant.plugin import Calculation, Incomplete, InputError, Message, stage
from tirant_materials import Bar, MadeOf, elastic_modulus, modulus, tensile_strength, yield_strength

STRONGEST_GRADE = 460


def steel_yield(bar: Bar, calc: Calculation) -> float:
    """f_y of a carbon steel."""
    if bar.material is not None and bar.material.family != "steel":
        material = Message(bar.material.family)
        raise Incomplete(Message("EN 1993-1-1 does not cover {material}.", material=material))
    f_y = yield_strength(bar, calc)
    if f_y > STRONGEST_GRADE:
        calc.warn(
            Message("EN 1993-1-1 stops at S460: the rules for stronger steel are not covered.")
        )
    if bar.weld and bar.section.cold_formed:
        calc.warn(
            Message(
                "Welding within 5t of a cold-formed corner is restricted (EN 1993-1-8 4.14): "
                "that is not checked."
            )
        )
    # f_u is stated beside it where it is known; a check that needs it reports its absence.
    with suppress(Incomplete, InputError):
        tensile_strength(bar, calc)
    return f_y


def steel_modulus(bar: Bar, calc: Calculation) -> float:
    """E, which is that of steel where the bar gives strengths and no material."""
    if bar.material is None and bar.E is None:
        return modulus(calc, MadeOf(material="steel"))
    return elastic_modulus(bar, calc)


def is_listed(calc: Calculation, name: str) -> bool:
    """Whether the ruleset runs the check of that name."""
    return any(check.name == name for check in calc.ruleset.checks)


@stage()
def section_constant(bar: Bar, calc: Calculation, function: Callable[..., Any], *args: Any) -> Any:
    """Section."""
    return function(calc, bar.section, *args)

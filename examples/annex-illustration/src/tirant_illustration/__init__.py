"""An illustration of an annex that replaces a partial factor by a formula. Not a real annex."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tirant.maths import minimum
from tirant.plugin import Formula, Ratio, Stress, formula, hookimpl


@formula("gamma_M2", clause="Illustration, not a real annex")
def rupture_factor(f_u: Stress, f_y: Stress) -> Ratio:
    """Partial factor on the rupture of a net section."""
    return minimum(1.1, 0.9 * f_u / f_y)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return [rupture_factor]


@hookimpl
def tirant_rulesets() -> Iterable[Path]:
    return [Path(__file__).with_name("ec3-illustration.toml")]

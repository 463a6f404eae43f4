"""The `concrete-tie` member, and the working that the concrete codes share."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from tirant.plugin import (
    Check,
    Formula,
    Kind,
    Parameter,
    declared,
    deferred,
    hookimpl,
    lazy_exports,
)
from tirant.reporting import Drawing

if TYPE_CHECKING:
    from tirant_concrete.areas import gamma_s, require_minimum_steel, steel_capacity
    from tirant_concrete.bars import Bars
    from tirant_concrete.detailing import clear_gaps, require_cover, require_gaps
    from tirant_concrete.exposures import BAEL_EXPOSURES, EC2_EXPOSURES
    from tirant_concrete.laps import count_laps
    from tirant_concrete.section import SteelArea, bar_cover, concrete_section, reinforcement
    from tirant_concrete.tie import ConcreteTie, PlacedBar, Stirrups
else:
    __getattr__ = lazy_exports(
        __name__, "exposures", "bars", "tie", "areas", "detailing", "laps", "section"
    )

__all__ = [
    "BAEL_EXPOSURES",
    "EC2_EXPOSURES",
    "Bars",
    "ConcreteTie",
    "PlacedBar",
    "SteelArea",
    "Stirrups",
    "bar_cover",
    "clear_gaps",
    "concrete_section",
    "count_laps",
    "gamma_s",
    "reinforcement",
    "require_cover",
    "require_gaps",
    "require_minimum_steel",
    "steel_capacity",
]


@hookimpl
@deferred("concrete-tie")
def tirant_kinds() -> Iterable[Kind]:
    from tirant_concrete.kind import CONCRETE_TIE

    return [CONCRETE_TIE]


@hookimpl
@deferred("concrete.")
def tirant_checks() -> Iterable[Check]:
    from tirant_concrete import areas

    return declared(Check, areas)


@hookimpl
@deferred("concrete.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_concrete import areas, detailing, laps, section

    return declared(Formula, section, areas, detailing, laps)


@hookimpl
@deferred("gamma_s", "l_stock")
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_concrete.areas import gamma_s
    from tirant_concrete.laps import l_stock

    return [gamma_s, l_stock]


@hookimpl
@deferred("tirant_concrete.")
def tirant_drawings() -> Iterable[Drawing]:
    from tirant_concrete.tie import ConcreteTie

    return [Drawing.deferred(ConcreteTie, "tirant_concrete.drawing", "cross_section")]

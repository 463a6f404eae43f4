"""The `concrete-tie` member, and the working that the concrete codes share."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Kind, Parameter, declared, hookimpl
from tirant.reporting import Drawing
from tirant_concrete import areas, detailing, laps, section
from tirant_concrete.areas import gamma_s, require_minimum_steel, steel_capacity
from tirant_concrete.bars import Bars
from tirant_concrete.detailing import clear_gaps, require_cover, require_gaps
from tirant_concrete.kind import CONCRETE_TIE
from tirant_concrete.laps import count_laps, l_stock
from tirant_concrete.section import SteelArea, bar_cover, concrete_section, reinforcement
from tirant_concrete.tie import BAEL_EXPOSURES, EC2_EXPOSURES, ConcreteTie, PlacedBar, Stirrups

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
def tirant_kinds() -> Iterable[Kind]:
    return [CONCRETE_TIE]


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, areas)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, section, areas, detailing, laps)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return [gamma_s, l_stock]


@hookimpl
def tirant_drawings() -> Iterable[Drawing]:
    return [Drawing.deferred(ConcreteTie, "tirant_concrete.drawing", "cross_section")]

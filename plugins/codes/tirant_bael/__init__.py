"""Reinforced-concrete ties to BAEL 91, its 1999 revision and CBA 93."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant_bael import anchorage, detailing, materials, parameters, tension

__all__: list[str] = []


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, tension, detailing, anchorage)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, materials, tension, detailing, anchorage)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

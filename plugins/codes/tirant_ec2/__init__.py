"""Reinforced-concrete ties to EN 1992-1-1 (2004)."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant_ec2 import anchorage, cracking, detailing, materials, parameters, tension

__all__: list[str] = []


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, tension, cracking, detailing, anchorage)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, materials, tension, cracking, detailing, anchorage)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

"""Cables: hoisting ropes by admissible stress, and stays to EN 1993-1-11."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Kind, Parameter, declared, hookimpl
from tirant_cables import cable, hoisting, limits, parameters, ropes, sheaves, stays, stresses
from tirant_cables.cable import Cable, Construction, Rope, Start
from tirant_cables.kind import CABLE

__all__ = ["Cable", "Construction", "Rope", "Start"]


@hookimpl
def tirant_kinds() -> Iterable[Kind]:
    return [CABLE]


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, stresses, sheaves, stays)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, hoisting, cable, ropes, limits, sheaves, stresses, stays)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

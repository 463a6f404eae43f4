"""Admissible stress."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant_rdm import bars, limits, parameters
from tirant_rdm.parameters import safety_factor

__all__ = ["safety_factor"]


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, bars)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, limits, bars)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

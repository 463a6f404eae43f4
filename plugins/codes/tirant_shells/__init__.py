"""Thin shells under pressure: cylinder, sphere, cone and torus."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Kind, Parameter, declared, hookimpl
from tirant_shells import (
    asme,
    codap,
    en13445,
    limits,
    membrane,
    parameters,
    pressures,
    rdm,
    torus,
    verification,
    walls,
)
from tirant_shells.kind import SHELL
from tirant_shells.shell import Shell

__all__ = ["Shell"]

_CODES = (rdm, codap, en13445, asme)


@hookimpl
def tirant_kinds() -> Iterable[Kind]:
    return [SHELL]


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_CODES)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, walls, pressures, limits, membrane, torus, verification, *_CODES)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

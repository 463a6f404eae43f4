"""EN 1993-1-8: angles by one leg, and the bolted end joint."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant_en1993_1_8 import (
    angles,
    bearing,
    block_tearing,
    parameters,
    plies,
    shear,
    slip,
    spacing,
)
from tirant_en1993_1_8.parameters import gamma_M7, k_preload

__all__ = ["gamma_M7", "k_preload"]

_MODULES = (angles, plies, spacing, shear, bearing, block_tearing, slip)


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_MODULES)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, *_MODULES)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

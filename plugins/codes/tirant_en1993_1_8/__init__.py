"""EN 1993-1-8: the ends of a bar, bolted, welded or pinned, and their gussets."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant.reporting import Drawing
from tirant_en1993_1_8 import (
    angles,
    bearing,
    block_tearing,
    gussets,
    layouts,
    parameters,
    pin_plates,
    pins,
    shear,
    shear_lag,
    slip,
    spacing,
    weld_strength,
    welds,
)
from tirant_en1993_1_8.parameters import gamma_M7, k_preload
from tirant_materials import Bar

__all__ = ["gamma_M7", "k_preload"]

_MODULES = (
    *(angles, layouts, spacing, shear, bearing, block_tearing, slip),
    *(weld_strength, welds, shear_lag, gussets, pins, pin_plates),
)


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_MODULES)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, *_MODULES)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)


@hookimpl
def tirant_drawings() -> Iterable[Drawing]:
    return [Drawing.deferred(Bar, "tirant_en1993_1_8.drawing", "whitmore_sections")]

"""EN 1993-1-8: the ends of a bar, bolted, welded or pinned, and their gussets."""

from collections.abc import Iterable
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tirant.plugin import Check, Formula, Parameter, declared, deferred, hookimpl, lazy_exports
from tirant.reporting import Drawing
from tirant_materials import Bar

if TYPE_CHECKING:
    from tirant_en1993_1_8.parameters import gamma_M7, k_preload
else:
    __getattr__ = lazy_exports(__name__, "parameters")

__all__ = ["gamma_M7", "k_preload"]


@hookimpl
@deferred("en1993_1_8.")
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_modules())


@hookimpl
@deferred("en1993_1_8.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, *_modules())


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_en1993_1_8 import parameters

    return declared(Parameter, parameters)


@hookimpl
def tirant_drawings() -> Iterable[Drawing]:
    return [Drawing.deferred(Bar, "tirant_en1993_1_8.drawing", "whitmore_sections")]


def _modules() -> tuple[ModuleType, ...]:
    from tirant_en1993_1_8 import (
        angles,
        bearing,
        block_tearing,
        gussets,
        layouts,
        pin_plates,
        pins,
        shear,
        shear_lag,
        slip,
        spacing,
        weld_strength,
        welds,
    )

    return (
        *(angles, layouts, spacing, shear, bearing, block_tearing, slip),
        *(weld_strength, welds, shear_lag, gussets, pins, pin_plates),
    )

"""AISC 360-22 for bars under an axial force, with the load combinations of ASCE 7-22.

The package holds a whole code: checks, rulesets, catalogues, cases and translations. It imports
only Tirant's public names, and itself by relative names, so it can be copied out as it stands.
"""

from collections.abc import Iterable
from pathlib import Path
from types import ModuleType
from typing import Any

from tirant.plugin import (
    AddedField,
    Check,
    Datum,
    Formula,
    Parameter,
    declared,
    deferred,
    hookimpl,
)

__all__: list[str] = []

_FOLDER = Path(__file__).parent


@hookimpl
def tirant_rulesets() -> Iterable[Path]:
    return [_FOLDER / "rulesets"]


@hookimpl
@deferred("aisc.")
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_rules())


@hookimpl
@deferred(__name__.removeprefix("tirant_") + ".")  # Formulas are named after their package.
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, *_rules())


@hookimpl
@deferred(
    *("E_aisc", "G_aisc", "F_", "Omega_", "phi_", "S_DS", "f_L", "design_method"),
    *("e_max_", "p_max_", "hole_", "k_long_", "l_long_", "strut_", "tie_"),
)
def tirant_parameters() -> Iterable[Parameter[object]]:
    from . import parameters

    return declared(Parameter, parameters)


@hookimpl
@deferred("Bar.")
def tirant_fields() -> Iterable[AddedField[Any]]:
    from .fields import FRAMING

    return [FRAMING]


@hookimpl
@deferred("sections:", "materials:", "bolts:", "bolt classes:")
def tirant_data() -> Iterable[Datum]:
    from . import fasteners, grades, shapes, stock

    return [
        Datum.matching("sections", shapes.NAMES, shapes.shape_named, shapes.families),
        Datum.matching("sections", stock.NAMES, stock.stock_named, stock.families),
        Datum.matching("materials", grades.NAMES, grades.grade_named, grades.families),
        Datum.matching("bolts", fasteners.NAMES, fasteners.size_named, fasteners.families),
        *(Datum("bolt classes", name, F_u, "ASTM") for name, F_u in fasteners.CLASSES.items()),
    ]


@hookimpl
@deferred()
def tirant_cases() -> Iterable[Path]:
    return [_FOLDER / "cases"]


def _rules() -> tuple[ModuleType, ...]:
    from . import (
        block_shear,
        bolts,
        buckling,
        compression,
        double_angles,
        geometry,
        net_area,
        scope,
        shear_lag,
        single_angles,
        slender_elements,
        spacing,
        steel,
        tension,
        welds,
    )

    return (
        *(scope, steel, geometry, net_area, shear_lag, tension, bolts, spacing, block_shear, welds),
        *(buckling, single_angles, double_angles, slender_elements, compression),
    )

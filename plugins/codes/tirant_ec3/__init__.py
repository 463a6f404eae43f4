"""EN 1993-1-1: tension, compression, bending, shear and buckling."""

from collections.abc import Iterable
from types import ModuleType
from typing import TYPE_CHECKING, Any

from tirant.plugin import Check, Formula, Parameter, declared, deferred, hookimpl, lazy_exports
from tirant_materials import (
    NetSection,
    hole_diameter,
    least_area,
    net_section,
    relative_slenderness,
)

if TYPE_CHECKING:
    from tirant_ec3.compression import buckling_resistance
    from tirant_ec3.curves import buckling_coefficient, reduction
    from tirant_ec3.end_forces import end_compression, end_force, end_tension
    from tirant_ec3.parameters import (
        gamma_M0,
        gamma_M1,
        gamma_M2,
        gamma_M2_joint,
        imperfection,
        k_net,
        ruleset_or,
    )
    from tirant_ec3.steel import steel_modulus, steel_yield
    from tirant_ec3.tension import (
        net_resistance,
        plastic_resistance,
        rupture_resistance,
        rupture_symbol,
    )
else:
    __getattr__ = lazy_exports(
        __name__, "parameters", "steel", "end_forces", "tension", "curves", "compression"
    )

__all__ = [
    "NetSection",
    "buckling_coefficient",
    "buckling_resistance",
    "end_compression",
    "end_force",
    "end_tension",
    "gamma_M0",
    "gamma_M1",
    "gamma_M2",
    "gamma_M2_joint",
    "hole_diameter",
    "imperfection",
    "k_net",
    "least_area",
    "net_resistance",
    "net_section",
    "plastic_resistance",
    "reduction",
    "relative_slenderness",
    "ruleset_or",
    "rupture_resistance",
    "rupture_symbol",
    "steel_modulus",
    "steel_yield",
]


@hookimpl
@deferred("ec3.")
def tirant_checks() -> Iterable[Check]:
    from tirant_ec3 import compression, tension, torsional
    from tirant_ec3.bending import checks

    return declared(Check, tension, compression, torsional, checks)


@hookimpl
@deferred("ec3.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_ec3 import compression, end_forces, section_class, tension

    return declared(
        Formula, tension, end_forces, section_class, compression, *_stability(), *_bending()
    )


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_ec3 import parameters

    return declared(Parameter, parameters)


def _stability() -> tuple[ModuleType, ...]:
    from tirant_ec3 import battens, curves, effective_area, torsional

    return (curves, effective_area, battens, torsional)


def _bending() -> tuple[ModuleType, ...]:
    from tirant_ec3.bending import classes, diagrams, forces, lateral, member, section, shear

    return (forces, classes, section, shear, diagrams, lateral, member)

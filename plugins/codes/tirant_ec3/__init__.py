"""EN 1993-1-1: tension, compression, bending, shear and buckling."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant_ec3 import (
    battens,
    compression,
    curves,
    effective_area,
    end_forces,
    parameters,
    section_class,
    tension,
    torsional,
)
from tirant_ec3.bending import classes, diagrams, forces, lateral, member, section, shear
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
from tirant_materials import (
    NetSection,
    hole_diameter,
    least_area,
    net_section,
    relative_slenderness,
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

_STABILITY = (curves, effective_area, battens, torsional)
_BENDING = (forces, classes, section, shear, diagrams, lateral, member)


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, tension, compression, torsional, *_BENDING)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(
        Formula, tension, end_forces, section_class, compression, *_STABILITY, *_BENDING
    )


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

"""EN 1993-1-1: tension, section class and flexural buckling."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, hookimpl
from tirant_ec3 import compression, end_forces, parameters, section_class, tension
from tirant_ec3.compression import buckling_coefficient, buckling_resistance, reduction
from tirant_ec3.end_forces import end_compression, end_force, end_tension
from tirant_ec3.parameters import gamma_M0, gamma_M1, gamma_M2, gamma_M2_joint, imperfection, k_net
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
    "rupture_resistance",
    "rupture_symbol",
    "steel_modulus",
    "steel_yield",
]


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, tension, compression)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, tension, end_forces, section_class, compression)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

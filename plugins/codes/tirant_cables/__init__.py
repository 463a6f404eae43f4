"""Cables: hoisting ropes by admissible stress, and stays to EN 1993-1-11."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any

from tirant.plugin import (
    Check,
    Formula,
    Kind,
    Parameter,
    declared,
    deferred,
    hookimpl,
    lazy_exports,
)

if TYPE_CHECKING:
    from tirant_cables.cable import Cable, Construction, Rope, Start
else:
    __getattr__ = lazy_exports(__name__, "cable")

__all__ = ["Cable", "Construction", "Rope", "Start"]


@hookimpl
@deferred("cable")
def tirant_kinds() -> Iterable[Kind]:
    from tirant_cables.kind import CABLE

    return [CABLE]


@hookimpl
@deferred("cables.")
def tirant_checks() -> Iterable[Check]:
    from tirant_cables import sheaves, stays, stresses

    return declared(Check, stresses, sheaves, stays)


@hookimpl
@deferred("cables.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_cables import cable, hoisting, limits, ropes, sheaves, stays, stresses

    return declared(Formula, hoisting, cable, ropes, limits, sheaves, stresses, stays)


@hookimpl
@deferred(
    *("cable_", "gamma_R", "k_bending", "k_breaking"),
    *("k_e_", "k_service", "sheave_", "spinning_"),
)
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_cables import parameters

    return declared(Parameter, parameters)

"""Preloaded and friction joints."""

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
    from tirant_bolts.joints import FrictionBolts, FrictionJoint, PreloadedBolts, PreloadedJoint
else:
    __getattr__ = lazy_exports(__name__, "joints")

__all__ = ["FrictionBolts", "FrictionJoint", "PreloadedBolts", "PreloadedJoint"]


@hookimpl
@deferred("friction-joint", "preloaded-joint")
def tirant_kinds() -> Iterable[Kind]:
    from tirant_bolts.kinds import KINDS

    return KINDS


@hookimpl
@deferred("bolts.")
def tirant_checks() -> Iterable[Check]:
    from tirant_bolts import friction, preloaded

    return declared(Check, preloaded, friction)


@hookimpl
@deferred("bolts.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_bolts import friction, preloaded, stiffness, tightening

    return declared(Formula, tightening, stiffness, preloaded, friction)


@hookimpl
@deferred(
    *("k_bolt_", "k_tight", "preload_", "separation_"),
    *("slip_safety_", "tightening_", "usual_"),
)
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_bolts import parameters

    return declared(Parameter, parameters)

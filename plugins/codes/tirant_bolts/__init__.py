"""Preloaded and friction joints."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Kind, Parameter, declared, hookimpl
from tirant_bolts import friction, parameters, preloaded, stiffness, tightening
from tirant_bolts.joints import FrictionBolts, FrictionJoint, PreloadedBolts, PreloadedJoint
from tirant_bolts.kinds import KINDS

__all__ = ["FrictionBolts", "FrictionJoint", "PreloadedBolts", "PreloadedJoint"]


@hookimpl
def tirant_kinds() -> Iterable[Kind]:
    return KINDS


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, preloaded, friction)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, tightening, stiffness, preloaded, friction)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

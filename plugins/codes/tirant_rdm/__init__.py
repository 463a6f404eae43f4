"""Admissible stress: bars, composite bars, shrink rings, walls, bearings and rotors."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Kind, Parameter, declared, hookimpl
from tirant.reporting import Drawing
from tirant_rdm import (
    bars,
    bearing,
    composites,
    contacts,
    ends,
    limits,
    parameters,
    plinths,
    rings,
    rotation,
    rotors,
    seats,
    sharing,
    walls,
)
from tirant_rdm.composite_bar import CompositeBar, Part
from tirant_rdm.contacts import Contact
from tirant_rdm.kinds import KINDS
from tirant_rdm.limits import within_strength
from tirant_rdm.parameters import safety_factor
from tirant_rdm.plinth import Plinth
from tirant_rdm.profiles import RotorPoint, rotor_profile
from tirant_rdm.rings import ShrinkRing
from tirant_rdm.rotor import Rotor
from tirant_rdm.seats import BeamSeat
from tirant_rdm.wall import Course, Floor, Wall

__all__ = [
    "BeamSeat",
    "CompositeBar",
    "Contact",
    "Course",
    "Floor",
    "Part",
    "Plinth",
    "Rotor",
    "RotorPoint",
    "ShrinkRing",
    "Wall",
    "rotor_profile",
    "safety_factor",
    "within_strength",
]

_MODULES = (limits, bars, composites, rings, walls, bearing, contacts, plinths, seats, rotors)


@hookimpl
def tirant_kinds() -> Iterable[Kind]:
    return KINDS


@hookimpl
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_MODULES)


@hookimpl
def tirant_formulas() -> Iterable[Formula[Any]]:
    return declared(Formula, *_MODULES, rotation, sharing, ends)


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)


@hookimpl
def tirant_drawings() -> Iterable[Drawing]:
    return [Drawing.deferred(Rotor, "tirant_rdm.drawing", "rotor_stresses")]

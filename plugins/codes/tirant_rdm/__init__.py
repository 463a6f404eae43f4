"""Admissible stress: bars, composite bars, shrink rings, walls, bearings and rotors."""

from collections.abc import Iterable
from types import ModuleType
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
from tirant.reporting import Drawing

if TYPE_CHECKING:
    from tirant_rdm.composite_bar import CompositeBar, Part
    from tirant_rdm.contacts import Contact
    from tirant_rdm.limits import within_strength
    from tirant_rdm.parameters import safety_factor
    from tirant_rdm.plinth import Plinth
    from tirant_rdm.profiles import RotorPoint, rotor_profile
    from tirant_rdm.rings import ShrinkRing
    from tirant_rdm.rotor import Rotor
    from tirant_rdm.seats import BeamSeat
    from tirant_rdm.wall import Course, Floor, Wall
else:
    __getattr__ = lazy_exports(
        __name__,
        "parameters",
        "limits",
        "composite_bar",
        "contacts",
        "plinth",
        "profiles",
        "rings",
        "rotor",
        "seats",
        "wall",
    )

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


@hookimpl
@deferred("beam-seat", "composite-bar", "contact", "plinth", "rotor", "shrink-ring", "wall")
def tirant_kinds() -> Iterable[Kind]:
    from tirant_rdm.kinds import KINDS

    return KINDS


@hookimpl
@deferred("rdm.")
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_modules())


@hookimpl
@deferred("rdm.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_rdm import ends, rotation, sharing

    return declared(Formula, *_modules(), rotation, sharing, ends)


@hookimpl
@deferred("k_contact", "lambda_bar_0", "safety_factor")
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_rdm import parameters

    return declared(Parameter, parameters)


@hookimpl
@deferred("tirant_rdm.")
def tirant_drawings() -> Iterable[Drawing]:
    from tirant_rdm.rotor import Rotor

    return [Drawing.deferred(Rotor, "tirant_rdm.drawing", "rotor_stresses")]


def _modules() -> tuple[ModuleType, ...]:
    from tirant_rdm import (
        bars,
        bearing,
        composites,
        contacts,
        limits,
        plinths,
        rings,
        rotors,
        seats,
        walls,
    )

    return (limits, bars, composites, rings, walls, bearing, contacts, plinths, seats, rotors)

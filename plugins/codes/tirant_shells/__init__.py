"""Thin shells under pressure: cylinder, sphere, cone and torus."""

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

if TYPE_CHECKING:
    from tirant_shells.shell import Shell
else:
    __getattr__ = lazy_exports(__name__, "shell")

__all__ = ["Shell"]


@hookimpl
@deferred("shell")
def tirant_kinds() -> Iterable[Kind]:
    from tirant_shells.kind import SHELL

    return [SHELL]


@hookimpl
@deferred("shells.")
def tirant_checks() -> Iterable[Check]:
    return declared(Check, *_codes())


@hookimpl
@deferred("shells.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_shells import limits, membrane, pressures, torus, verification, walls

    return declared(Formula, walls, pressures, limits, membrane, torus, verification, *_codes())


@hookimpl
@deferred(
    *("cylinder_", "sphere_", "wall_", "diameter_", "default_", "greatest_half_"),
    *("least_thickness", "k_untested", "z_untested", "rupture_", "yield_"),
)
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_shells import parameters

    return declared(Parameter, parameters)


def _codes() -> tuple[ModuleType, ...]:
    from tirant_shells import asme, codap, en13445, rdm

    return (rdm, codap, en13445, asme)

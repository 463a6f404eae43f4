"""Admissible stress."""

from collections.abc import Iterable

from tirant.plugin import Parameter, declared, hookimpl
from tirant_rdm import parameters
from tirant_rdm.parameters import safety_factor

__all__ = ["safety_factor"]


@hookimpl
def tirant_parameters() -> Iterable[Parameter[object]]:
    return declared(Parameter, parameters)

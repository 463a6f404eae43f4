"""Reinforced-concrete ties to BAEL 91, its 1999 revision and CBA 93."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, deferred, hookimpl

__all__: list[str] = []


@hookimpl
@deferred("bael.")
def tirant_checks() -> Iterable[Check]:
    from tirant_bael import anchorage, detailing, tension

    return declared(Check, tension, detailing, anchorage)


@hookimpl
@deferred("bael.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_bael import anchorage, detailing, materials, tension

    return declared(Formula, materials, tension, detailing, anchorage)


@hookimpl
@deferred(
    *("c_", "eta_", "f_c28", "gamma_Q_acc", "phi_", "psi_s_"),
    *("k_cap_", "k_crack_", "k_fl", "k_gap_", "k_grain_", "k_scale_"),
)
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_bael import parameters

    return declared(Parameter, parameters)

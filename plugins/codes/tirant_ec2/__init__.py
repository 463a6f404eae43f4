"""Reinforced-concrete ties to EN 1992-1-1 (2004)."""

from collections.abc import Iterable
from typing import Any

from tirant.plugin import Check, Formula, Parameter, declared, deferred, hookimpl

__all__: list[str] = []


@hookimpl
@deferred("ec2.")
def tirant_checks() -> Iterable[Check]:
    from tirant_ec2 import anchorage, cracking, detailing, tension

    return declared(Check, tension, cracking, detailing, anchorage)


@hookimpl
@deferred("ec2.")
def tirant_formulas() -> Iterable[Formula[Any]]:
    from tirant_ec2 import anchorage, cracking, detailing, materials, tension

    return declared(Formula, materials, tension, cracking, detailing, anchorage)


@hookimpl
@deferred(
    *("Delta_c", "alpha_6", "alpha_ct", "c_", "f_ck", "gamma_c"),
    *("k_1_", "k_2_", "k_3_", "k_4_", "k_t_", "w_max_"),
)
def tirant_parameters() -> Iterable[Parameter[object]]:
    from tirant_ec2 import parameters

    return declared(Parameter, parameters)

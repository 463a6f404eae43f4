"""Resistance, the stress limit and the minimum steel."""

from tirant.maths import maximum, minimum
from tirant.plugin import (
    SLS,
    ULS,
    Area,
    Calculation,
    Force,
    Incomplete,
    Length,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_concrete import (
    ConcreteTie,
    SteelArea,
    concrete_section,
    require_minimum_steel,
    steel_capacity,
)
from tirant_ec2.materials import strengths
from tirant_ec2.parameters import k_3_stress


@formula("sigma_s_lim", clause="EN 1992-1-1 7.2(5)")
def stress_limit(k_3: Ratio, f_yk: Stress) -> Stress:
    """Limit on the steel stress in service."""
    return k_3 * f_yk


@formula("sigma_s")
def steel_stress(N: Force, A_s: SteelArea) -> Stress:
    """Stress in the bars at a crack."""
    return N / A_s


@formula("k", clause="EN 1992-1-1 7.3.2(2)", empirical=True)
def size_factor(b: Length, h: Length) -> Ratio:
    """Factor for self-equilibrating stresses, on the smaller side."""
    return minimum(1, maximum(0.65, 1 - 0.35 * (minimum(b, h) - 300) / 500))


@formula("A_min", clause="EN 1992-1-1 (7.1)")
def minimum_area(k: Ratio, f_ctm: Stress, A: Area, f_yk: Stress) -> SteelArea:
    """Steel that carries the force which cracks the concrete."""
    return k * f_ctm * A / f_yk


@check("ec2.steel-uls", ConcreteTie, clause="EN 1992-1-1 6.1")
def steel_uls(tie: ConcreteTie, calc: Calculation) -> None:
    """Steel at the ultimate limit state."""
    concrete_section(tie, calc)
    N_u_Rd = steel_capacity(tie, calc, ULS, strengths(tie, calc).f_yd)
    calc.verify(calc.tension(ULS), N_u_Rd)


@check("ec2.steel-sls", ConcreteTie, clause="EN 1992-1-1 7.2")
def steel_sls(tie: ConcreteTie, calc: Calculation) -> None:
    """Steel at the service limit state."""
    limit = calc(stress_limit, calc[k_3_stress], strengths(tie, calc).f_yk)
    steel_capacity(tie, calc, SLS, limit)
    calc.verify(calc(steel_stress, calc.tension(SLS), calc.values["A_s"]), limit)


@check("ec2.minimum-steel", ConcreteTie, clause="EN 1992-1-1 7.3.2")
def minimum_steel(tie: ConcreteTie, calc: Calculation) -> None:
    """Minimum steel."""
    section, materials = concrete_section(tie, calc), strengths(tie, calc)
    if section is None:
        raise Incomplete(Message("The minimum steel needs the section: add width and height."))
    k = calc(size_factor, section.h if tie.strip else section.b, section.h)
    A_min = calc(minimum_area, k, materials.f_ctm, section.A, materials.f_yk)
    require_minimum_steel(tie, calc, A_min)

"""The steel at both limit states, and non-fragility."""

from tirant.maths import maximum, minimum, sqrt
from tirant.plugin import (
    SLS,
    ULS,
    Area,
    Calculation,
    Incomplete,
    Message,
    Ratio,
    Stress,
    check,
    formula,
)
from tirant_bael.materials import harmful_cracking, strengths
from tirant_bael.parameters import eta_HA, eta_RL, k_cap, k_crack, k_floor, k_scale
from tirant_concrete import (
    ConcreteTie,
    SteelArea,
    concrete_section,
    gamma_s,
    require_minimum_steel,
    steel_capacity,
)

_CRACKING = "BAEL A.4.5,3"
_AGGRESSIVE = frozenset({"aggressive", "sea", "XD1", "XD2", "XD3", "XS1", "XS2", "XS3"})
_CLASS_REMARKS = {
    None: Message("Cracking is not harmful: the stress in service is not limited."),
    "harmful": Message("Cracking is harmful."),
    "very-harmful": Message("Cracking is very harmful."),
}


@formula("f_su", clause="BAEL A.4.3")
def design_strength(f_e: Stress, gamma_s: Ratio) -> Stress:
    """Design strength of the steel."""
    return f_e / gamma_s


@formula("sigma_s_lim", clause=_CRACKING, empirical=True)
def stress_limit(k_cap: Ratio, f_e: Stress, k_crack: Ratio, eta: Ratio, f_t28: Stress) -> Stress:
    """Limit on the steel stress in service."""
    return minimum(k_cap * f_e, k_crack * sqrt(eta * f_t28))


@formula("sigma_s_lim", clause=_CRACKING, empirical=True)
def stress_limit_with_floor(
    k_cap: Ratio, k_floor: Ratio, f_e: Stress, k_crack: Ratio, eta: Ratio, f_t28: Stress
) -> Stress:
    """Limit on the steel stress in service."""
    return minimum(k_cap * f_e, maximum(k_floor * f_e, k_crack * sqrt(eta * f_t28)))


@formula("sigma_s_lim", clause=_CRACKING)
def scaled_stress_limit(k_scale: Ratio, xi: Stress) -> Stress:
    """Limit reduced for the cracking class."""
    return k_scale * xi


@formula("A_min", clause="BAEL A.4.2")
def non_fragile_area(B: Area, f_t28: Stress, f_e: Stress) -> SteelArea:
    """Steel that carries the force which cracks the concrete."""
    return B * f_t28 / f_e


@check("bael.steel-uls", ConcreteTie, clause="BAEL A.4.3")
def steel_uls(tie: ConcreteTie, calc: Calculation) -> None:
    """Steel at the ultimate limit state."""
    concrete_section(tie, calc)
    f_su = calc(design_strength, strengths(tie, calc).f_e, calc[gamma_s])
    if tie.loads.W:
        calc.warn(
            Message(
                "W is taken as given: at the ultimate limit state it must be "
                "1.2 times the normal wind of NV 65 (unconfirmed)."
            )
        )
    N_u_Rd = steel_capacity(tie, calc, ULS, f_su)
    if any(N_u_Rd < N for N in tie.loads.SLS):
        calc.remark(Message("The service force alone exceeds what the bars carry."))
        calc.verify(calc.tension(SLS), N_u_Rd)
    calc.verify(calc.tension(ULS), N_u_Rd)


@check("bael.steel-sls", ConcreteTie, clause=_CRACKING, reads=("cracking",))
def steel_sls(tie: ConcreteTie, calc: Calculation) -> None:
    """Steel at the service limit state."""
    cracking = harmful_cracking(tie)
    calc.remark(_CLASS_REMARKS[cracking])
    if cracking:
        N_ser_Rd = steel_capacity(tie, calc, SLS, _service_limit(tie, calc, cracking))
        calc.verify(calc.tension(SLS), N_ser_Rd)
    elif _AGGRESSIVE.intersection(tie.exposure):
        _doubt_harmless_cracking(tie, calc)


def _doubt_harmless_cracking(tie: ConcreteTie, calc: Calculation) -> None:
    """Cracks in an aggressive medium are usually very harmful: say so if the tie would fail."""
    if calc.has(SLS):
        meaning = Message("usual in an aggressive or marine exposure")
        calc.assume("cracking", "very-harmful", meaning)
        return
    calc.warn(
        Message(
            'In an aggressive or marine exposure, cracking is usually "very-harmful", '
            "which limits the stress in service: give loads.N_ser to see whether the tie holds."
        )
    )


def _service_limit(tie: ConcreteTie, calc: Calculation, cracking: str) -> float:
    """One rule serves every edition; a floor of 0 and a scale of 1 stay out of the working."""
    f_e, f_t28 = strengths(tie, calc)
    eta = calc[eta_HA if tie.grade.high_bond else eta_RL]
    cap, floor, crack, scale = (calc[k[cracking]] for k in (k_cap, k_floor, k_crack, k_scale))
    symbol = "sigma_s_lim" if scale == 1 else "xi"
    if floor > 0:
        limit = calc(stress_limit_with_floor.giving(symbol), cap, floor, f_e, crack, eta, f_t28)
    else:
        limit = calc(stress_limit.giving(symbol), cap, f_e, crack, eta, f_t28)
    return limit if scale == 1 else calc(scaled_stress_limit, scale, limit)


@check("bael.non-fragility", ConcreteTie, clause="BAEL A.4.2")
def non_fragility(tie: ConcreteTie, calc: Calculation) -> None:
    """Non-fragility."""
    section = concrete_section(tie, calc)
    if section is None:
        raise Incomplete(Message("Non-fragility needs the section: add width and height."))
    f_e, f_t28 = strengths(tie, calc)
    B = calc.given("B", section.A, non_fragile_area.dimension, "Area of the concrete in tension")
    require_minimum_steel(tie, calc, calc(non_fragile_area, B, f_t28, f_e))

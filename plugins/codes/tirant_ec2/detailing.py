"""Cover and clear gaps."""

from tirant.maths import maximum
from tirant.plugin import Calculation, Length, Ratio, check, formula
from tirant_concrete import EC2_EXPOSURES, ConcreteTie, require_cover, require_gaps
from tirant_ec2.parameters import Delta_c_dev, c_dur, k_1_gap, k_2_gap

_COARSEST_USUAL_GRAIN = 32


@formula("c_min_b", clause="EN 1992-1-1 Table 4.2")
def cover_for_coarse_grain(phi: Length) -> Length:
    """Least cover for bond, with an aggregate over 32 mm."""
    return phi + 5


@formula("c_nom", clause="EN 1992-1-1 (4.1)")
def nominal_cover(c_min: Length, Delta_c_dev: Length) -> Length:
    """Cover required, with the allowance for deviation."""
    return c_min + Delta_c_dev


@formula("e_min", clause="EN 1992-1-1 8.2(2)")
def least_gap(k_1: Ratio, phi: Length, d_g: Length, k_2: Length) -> Length:
    """Least clear gap."""
    return maximum(k_1 * phi, d_g + k_2, 20)


@check("ec2.cover", ConcreteTie, clause="EN 1992-1-1 4.4.1")
def cover(tie: ConcreteTie, calc: Calculation) -> None:
    """Cover."""

    def nominal(index: str, c_min: float) -> float:
        return calc(nominal_cover.giving(f"c_nom_{index}"), c_min, calc[Delta_c_dev])

    def for_bond(phi: float) -> float:
        if tie.aggregate is not None and tie.aggregate > _COARSEST_USUAL_GRAIN:
            return nominal("b", calc(cover_for_coarse_grain, phi))
        return nominal("b", phi)

    require_cover(
        tie,
        calc,
        EC2_EXPOSURES,
        for_exposure=lambda name: nominal(name, calc[c_dur[name]]),
        for_bond=for_bond,
    )


@check("ec2.concreting", ConcreteTie, clause="EN 1992-1-1 8.2", unconfirmed=True)
def concreting(tie: ConcreteTie, calc: Calculation) -> None:
    """Room for the concrete between the bars."""

    def least_gaps(phi: float, d_g: float) -> tuple[float, float]:
        e_min = calc(least_gap, calc[k_1_gap], phi, d_g, calc[k_2_gap])
        return e_min, e_min

    require_gaps(tie, calc, least_gaps)

"""The effective area of a class 4 section in compression, EN 1993-1-5 4.4."""

from collections.abc import Sequence

from tirant.maths import maximum, minimum, sqrt, where
from tirant.plugin import Area, Calculation, Formula, Length, Ratio, formula
from tirant_materials import Section

_CLAUSE, _TABLE = "EN 1993-1-5 4.4", "EN 1993-1-1 Table 5.2"
_K_INTERNAL, _K_OUTSTAND = 4.0, 0.43


@formula("c_w", clause=_TABLE)
def web_depth(h: Length, t_f: Length, r: Length) -> Length:
    """Flat depth of the web."""
    return h - 2 * t_f - 2 * r


@formula("c_w", clause=_TABLE)
def wall_width(h: Length, t: Length) -> Length:
    """Flat width of the wall."""
    return h - 3 * t


@formula("c_f", clause=_TABLE)
def outstand_width(b: Length, t_w: Length, r: Length) -> Length:
    """Flat width of the flange outstand."""
    return (b - t_w) / 2 - r


@formula("lambda_bar_p", clause=_CLAUSE)
def plate_slenderness(c: Length, t: Length, epsilon: Ratio, k_sigma: Ratio) -> Ratio:
    """Slenderness of the plate."""
    return c / t / (28.4 * epsilon * sqrt(k_sigma))


@formula("rho_p", clause=_CLAUSE)
def internal_share(lambda_bar_p: Ratio) -> Ratio:
    """Share of the wall that is effective."""
    return where(lambda_bar_p <= 0.673, 1, minimum(1, (lambda_bar_p - 0.22) / lambda_bar_p**2))


@formula("rho_p", clause=_CLAUSE)
def outstand_share(lambda_bar_p: Ratio) -> Ratio:
    """Share of the outstand that is effective."""
    return where(lambda_bar_p <= 0.748, 1, minimum(1, (lambda_bar_p - 0.188) / lambda_bar_p**2))


@formula("Delta_A_p", clause=_CLAUSE)
def ineffective_area(n: Ratio, rho: Ratio, c: Length, t: Length) -> Area:
    """Area that buckles locally."""
    return n * (1 - rho) * c * t


@formula("Delta_A_p", clause=_CLAUSE, unconfirmed=True)
def ineffective_legs(n: Ratio, rho: Ratio, h: Length, b: Length, t: Length) -> Area:
    """Area that the legs of an angle lose by local buckling."""
    return n * (1 - rho) * (h + b) * t


@formula("A_eff", clause=_CLAUSE)
def area_that_remains(A: Area, Delta_A: Sequence[Area]) -> Area:
    """Effective area."""
    return A - sum(Delta_A)


def effective_area(calc: Calculation, section: Section, A: float, epsilon: float) -> float:
    """A_eff of all the pieces of an I, a box or an angle."""
    s, n = section, section.pieces

    def share(part: str, c: float, t: float, k_sigma: float) -> float:
        of: Formula[[float]] = internal_share if k_sigma == _K_INTERNAL else outstand_share
        slender = calc(plate_slenderness.giving(f"lambda_bar_p{part}"), c, t, epsilon, k_sigma)
        return calc(of.giving(f"rho_p{part}"), slender)

    def lost(part: str, count: int, c: float, t: float, k_sigma: float) -> float:
        rho = share(part, c, t, k_sigma)
        return calc(ineffective_area.giving(f"Delta_A_p{part}"), count * n, rho, c, t)

    if s.shape == "I":
        losses = [
            lost("_w", 1, calc(web_depth, s.h, s.t_f, s.r), s.t_w, _K_INTERNAL),
            lost("_f", 4, calc(outstand_width, s.b, s.t_w, s.r), s.t_f, _K_OUTSTAND),
        ]
    elif s.shape == "box":
        sides = [("_w", 4, s.h)] if s.h == s.b else [("_w", 2, s.h), ("_f", 2, s.b)]
        losses = [
            lost(part, count, calc(wall_width.giving(f"c{part}"), side, s.t_w), s.t_w, _K_INTERNAL)
            for part, count, side in sides
        ]
    else:
        rho = share("", maximum(s.h, s.b), s.t_w, _K_OUTSTAND)
        losses = [calc(ineffective_legs, n, rho, s.h, s.b, s.t_w)] if rho < 1 else []
    return calc(area_that_remains, A, losses or [0.0])

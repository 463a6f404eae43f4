"""The section under an axial force and moments, EN 1993-1-1 6.2.9."""

from tirant.maths import maximum, minimum, sqrt, where
from tirant.plugin import (
    Area,
    Calculation,
    Force,
    Incomplete,
    Length,
    Message,
    Moment,
    Ratio,
    SectionModulus,
    Stress,
    formula,
)
from tirant_ec3.bending.classes import ROUND_TUBES, modulus, section_class
from tirant_ec3.bending.forces import axial, is_bent, moment
from tirant_ec3.bending.scope import report_gaps
from tirant_ec3.bending.search import NOT_RATED, Search
from tirant_ec3.bending.trials import Trial, nothing, remembered
from tirant_ec3.parameters import gamma_M0, k_holed_moment
from tirant_materials import Bar

_CLAUSE = "EN 1993-1-1 6.2.9.1"
_FAR_GONE = 3
"""Past this, the plastic ratio runs away. The linear sum fails too, and shows by how much."""


@formula("M_c_y_Rd", clause="EN 1993-1-1 6.2.5")
def moment_resistance(W: SectionModulus, f_y: Stress, gamma_M0: Ratio) -> Moment:
    """Resistance of the section in bending."""
    return W * f_y / gamma_M0


@formula("n", clause=_CLAUSE)
def axial_ratio(N: Force, A: Area, f_y: Stress, gamma_M0: Ratio) -> Ratio:
    """Share of the resistance that the axial force takes."""
    return N / (A * f_y / gamma_M0)


@formula("n")
def net_axial_ratio(N: Force, N_Rd: Force) -> Ratio:
    """Share of the resistance that the axial force takes."""
    return N / N_Rd


@formula("u_y")
def moment_ratio(M_Ed: Moment, M_Rd: Moment) -> Ratio:
    """Share of the resistance that the moment takes."""
    return M_Ed / M_Rd


@formula("ratio_section", clause="EN 1993-1-1 6.2.1(7)")
def linear_sum(n: Ratio, u_y: Ratio, u_z: Ratio) -> Ratio:
    """Sum of the shares."""
    return n + u_y + u_z


@formula("ratio_section", clause="EN 1993-1-1 6.2.1(7)")
def round_sum(n: Ratio, u_y: Ratio, u_z: Ratio) -> Ratio:
    """Sum of the shares, with the resultant moment."""
    return n + sqrt(u_y**2 + u_z**2)


@formula("ratio_section")
def holed_sum(n: Ratio, k: Ratio, u_y: Ratio, u_z: Ratio) -> Ratio:
    """Sum of the shares, allowing for holes in the flanges."""
    return n + k * (u_y + u_z)


@formula("a_y", clause=_CLAUSE)
def web_share(b: Length, t: Length, A: Area) -> Ratio:
    """Share of the area that is not in the flanges."""
    return minimum(0.5, 1 - 2 * b * t / A)


@formula("M_N_y_Rd", clause=_CLAUSE)
def reduced_moment(M_c_Rd: Moment, n: Ratio, a: Ratio) -> Moment:
    """Plastic moment under the axial force."""
    return M_c_Rd * minimum(1, (1 - n) / (1 - 0.5 * a))


@formula("M_N_z_Rd", clause=_CLAUSE)
def reduced_weak_moment(M_c_Rd: Moment, n: Ratio, a: Ratio) -> Moment:
    """Plastic moment under the axial force."""
    return where(n <= a, M_c_Rd, M_c_Rd * (1 - ((n - a) / (1 - a)) ** 2))


@formula("M_N_y_Rd", clause=_CLAUSE)
def reduced_tube_moment(M_c_Rd: Moment, n: Ratio) -> Moment:
    """Plastic moment under the axial force."""
    lost: float = n**1.7
    return M_c_Rd * (1 - lost)


@formula("beta_M", clause=_CLAUSE)
def exponent_of_I(n: Ratio) -> Ratio:
    """Exponent on the moment about z."""
    return maximum(1, 5 * n)


@formula("alpha_M", clause=_CLAUSE)
def exponent_of_box(n: Ratio) -> Ratio:
    """Exponent on both moments."""
    return where(n > 0.8, 6, minimum(6, 1.66 / (1 - 1.13 * minimum(n, 0.8) ** 2)))


@formula("ratio_section", clause="EN 1993-1-1 (6.41)")
def biaxial_ratio(u_y: Ratio, u_z: Ratio, alpha: Ratio, beta: Ratio) -> Ratio:
    """Interaction of the two moments."""
    return maximum(u_y, u_z, u_y**alpha + u_z**beta)


def verify_section(bar: Bar, calc: Calculation) -> None:
    """Axial force with bending, in the section."""
    search = Search.of(bar, calc, "M_y", "M_z", "q_y", "q_z")
    report_gaps(bar, calc, search)
    if trial := search.write(_rated, by_row=True):
        calc.verify(_ratio(trial), 1)


def _rated(t: Trial) -> float:
    return t.choose(is_bent(t), lambda: _ratio(t), lambda: NOT_RATED)


@remembered
def _ratio(t: Trial) -> float:
    bar, s = t.bar, t.bar.section
    rank = section_class(t)
    if bar.holed_elsewhere:
        return t(holed_sum, _on_net_section(t), t.figure(k_holed_moment), *_elastic_shares(t))
    if s.pieces > 1 or s.shape in ("angle", "channel"):
        return t(linear_sum, _on_net_section(t), *_elastic_shares(t))
    is_reduced = (rank > 3) & (t.acting.N < 0)
    n = _share(t, t.choose(is_reduced, lambda: t.basis.A_c, lambda: t.basis.A))
    total = round_sum if s.shape in ("round", *ROUND_TUBES) else linear_sum

    def linear() -> float:
        return t(total, n, *_elastic_shares(t))

    def plastic() -> float:
        ratio = _plastic(t, n)
        return t.choose(ratio > _FAR_GONE, linear, lambda: ratio)

    return t.choose((rank <= 2) & (n < 1), plastic, linear)


def _share(t: Trial, A: float) -> float:
    return t(axial_ratio, axial(t), A, t.basis.f_y, t[gamma_M0])


def _on_net_section(t: Trial) -> float:
    """The share of the axial force, in the resistance that allows for holes and ends."""

    def share(symbol: str) -> float:
        if symbol not in t.calc.values:
            raise Incomplete(Message("Bending needs {symbol}, which is not known.", symbol=symbol))
        return t(net_axial_ratio, axial(t), t.calc.values[symbol])

    N = t.acting.N
    return t.choose(
        N > 0, lambda: share("N_t_Rd"), lambda: t.choose(N < 0, lambda: share("N_c_Rd"), nothing)
    )


@remembered
def _resistance(t: Trial, axis: str) -> float:
    return t.about(axis, moment_resistance, modulus(t, axis), t.basis.f_y, t[gamma_M0])


def _elastic_shares(t: Trial) -> tuple[float, float]:
    def share(axis: str) -> float:
        M = moment(t, axis)
        return t.choose(
            M > 0, lambda: t.about(axis, moment_ratio, M, _resistance(t, axis)), nothing
        )

    return share("y"), share("z")


def _plastic(t: Trial, n: float) -> float:
    s = t.bar.section

    def reduced(axis: str) -> float:
        M_c = _resistance(t, axis)
        if s.shape in ROUND_TUBES:
            return t.about(axis, reduced_tube_moment, M_c, n)
        if s.shape == "box":
            a = t.about(axis, web_share, s.b if axis == "y" else s.h, s.t_w, t.basis.A)
            return t.about(axis, reduced_moment, M_c, n, a)
        a = t.about(axis, web_share, s.b, s.t_f, t.basis.A)
        return t(reduced_moment if axis == "y" else reduced_weak_moment, M_c, n, a)

    def alone(axis: str) -> float:
        return t.named("ratio_section", moment_ratio, moment(t, axis), reduced(axis))

    def together() -> float:
        u_y, u_z = (t.about(axis, moment_ratio, moment(t, axis), reduced(axis)) for axis in "yz")
        alpha = t(exponent_of_box, n) if s.shape == "box" else 2.0
        beta = t(exponent_of_I, n) if s.shape == "I" else alpha
        return t(biaxial_ratio, u_y, u_z, alpha, beta)

    return t.choose(
        moment(t, "z") > 0,
        lambda: t.choose(moment(t, "y") > 0, together, lambda: alone("z")),
        lambda: alone("y"),
    )

"""Shear, EN 1993-1-1 6.2.6, and the torque that may be neglected."""

from tirant.maths import maximum, pi, sqrt
from tirant.plugin import (
    MOMENT,
    Area,
    Calculation,
    Force,
    Incomplete,
    Inertia,
    Length,
    Message,
    Moment,
    Ratio,
    Stress,
    formula,
)
from tirant_ec3.bending.classes import ROUND_TUBES
from tirant_ec3.bending.diagrams import shear_of_diagram
from tirant_ec3.bending.forces import ACROSS, shear
from tirant_ec3.bending.scope import has_modulus, unsheared
from tirant_ec3.bending.search import NOT_RATED, Search
from tirant_ec3.bending.trials import Trial, remembered
from tirant_ec3.parameters import end_shear_share, eta, gamma_M0, negligible_torsion
from tirant_ec3.section_class import strength_ratio
from tirant_ec3.steel import steel_yield
from tirant_materials import Bar, enclosed_area, torsion_constant

_CLAUSE = "EN 1993-1-1 6.2.6(3)"
_ROUND = ("round", *ROUND_TUBES)
_HARMLESS = 0.5
"""The share of the resistance in shear up to which it reduces no other, 6.2.8(2)."""


@formula("A_v_z", clause=_CLAUSE)
def web_shear_area(A: Area, b: Length, t_f: Length, t_w: Length, r: Length) -> Area:
    """Shear area."""
    return A - 2 * b * t_f + (t_w + 2 * r) * t_f


@formula("A_v_y", unconfirmed=True)
def flange_shear_area(b: Length, t_f: Length) -> Area:
    """Shear area of the flanges."""
    return 2 * b * t_f


@formula("A_v_y", clause=_CLAUSE)
def box_shear_area(A: Area, along: Length, across: Length) -> Area:
    """Shear area."""
    return A * along / (along + across)


@formula("A_v_y", clause=_CLAUSE)
def tube_shear_area(A: Area) -> Area:
    """Shear area."""
    return 2 * A / pi


@formula("A_v_y", unconfirmed=True)
def elastic_shear_area(A_w: Area) -> Area:
    """Shear area, from that of the parts along the force."""
    return 2 * A_w / 3


@formula("V_pl_y_Rd", clause="EN 1993-1-1 (6.18)")
def shear_resistance(A_v: Area, f_y: Stress, gamma_M0: Ratio) -> Force:
    """Plastic resistance in shear."""
    return A_v * f_y / (sqrt(3) * gamma_M0)


@formula("V_Ed")
def resultant_shear(V_y: Force, V_z: Force) -> Force:
    """Resultant shear."""
    return sqrt(V_y**2 + V_z**2)


@formula("tau_t")
def open_torsion_stress(M_x: Moment, t: Length, I_t: Inertia) -> Stress:
    """Shear stress from the torque."""
    return M_x * t / I_t


@formula("tau_t")
def hollow_torsion_stress(M_x: Moment, A_m: Area, t: Length) -> Stress:
    """Shear stress from the torque."""
    return M_x / (2 * A_m * t)


@formula("tau_t_max")
def negligible_stress(k: Ratio, f_y: Stress) -> Stress:
    """Stress up to which the torque is neglected."""
    return k * f_y / sqrt(3)


def verify_shear(bar: Bar, calc: Calculation) -> None:
    """Shear."""
    search = Search.of(bar, calc, "V_y", "V_z", "M_x")
    if missing := unsheared(bar, search):
        calc.not_checked(*missing)
        for name in missing:
            _bound_by_the_diagram(bar, calc, search, name.removeprefix("V_"))
    _neglect_torque(bar, calc, search)
    for axis in "zy":
        _along(bar, calc, search, axis)
    if bar.bolts or bar.weld or bar.pin or bar.thread:
        _at_the_ends(calc, search)


def _at_the_ends(calc: Calculation, search: Search) -> None:
    """The checks of a joint add the shear to the axial force, which serves for a small one."""

    def resultant(t: Trial) -> float:
        return resultant_shear(shear(t, "y"), shear(t, "z"))

    if not search.any(lambda t: resultant(t) > 0):
        return
    share = calc[end_shear_share]
    N = maximum(*(abs(effect.N) for each in search.combinations for effect in each.effects))
    if search.any(lambda t: resultant(t) > share * N):
        calc.incomplete(
            Message(
                "The end joint is not checked for a shear above {share} of the axial force.",
                share=share,
            )
        )


def _along(bar: Bar, calc: Calculation, search: Search, axis: str) -> None:
    def rated(t: Trial) -> float:
        V = _demand(t, axis)
        return t.choose(V > 0, lambda: V / _resistance(t, axis), lambda: NOT_RATED)

    if not search.any(lambda t: shear(t, axis) > 0):
        return
    if not has_modulus(bar):
        raise Incomplete(Message("Shear of this section is not covered: it has no shear area."))
    if trial := search.write(rated, by_row=True):
        _verify(calc, _demand(trial, axis), _resistance(trial, axis))
        if _web_ratio(bar, axis) > 72 * strength_ratio(steel_yield(bar, calc)) / calc[eta]:
            calc.incomplete(Message("The web may buckle in shear, which is not covered."))


def _bound_by_the_diagram(bar: Bar, calc: Calculation, search: Search, axis: str) -> None:
    """A shear that is not given still counts, where `moment_shape` shows it to be high."""

    def rated(t: Trial) -> float:
        return shear_of_diagram(t, ACROSS[axis]) / _resistance(t, axis)

    is_known = bar.moment_shape is not None and has_modulus(bar)
    if is_known and search.any(lambda t: rated(t) > _HARMLESS) and (trial := search.write(rated)):
        _verify(calc, shear_of_diagram(trial, ACROSS[axis]), _resistance(trial, axis))


def _verify(calc: Calculation, V: float, V_pl_Rd: float) -> None:
    calc.verify(V, V_pl_Rd)
    if _HARMLESS * V_pl_Rd < V:
        calc.incomplete(
            Message(
                "The shear is above half its resistance, and so lowers the other resistances: "
                "that is not covered."
            )
        )


@remembered
def _demand(t: Trial, axis: str) -> float:
    V = shear(t, axis)
    if t.bar.section.shape not in _ROUND:
        return V
    V_y, V_z = shear(t, "y"), shear(t, "z")
    return t.choose((V_y > 0) & (V_z > 0), lambda: _resultant(t), lambda: V)


@remembered
def _resultant(t: Trial) -> float:
    return t(resultant_shear, shear(t, "y"), shear(t, "z"))


@remembered
def _resistance(t: Trial, axis: str) -> float:
    return t.about(axis, shear_resistance, _area(t, axis), t.basis.f_y, t[gamma_M0])


def _area(t: Trial, axis: str) -> float:
    s, A = t.bar.section, t.basis.A
    n = s.pieces
    if s.shape == "I" and axis == "z":
        return t(web_shear_area, A, n * s.b, s.t_f, n * s.t_w, n * s.r)
    if s.shape == "I":
        return t(flange_shear_area, n * s.b, s.t_f)
    if s.shape == "box":
        return t.about(axis, box_shear_area, A, *((s.h, s.b) if axis == "z" else (s.b, s.h)))
    if s.shape in ROUND_TUBES:
        return t.about(axis, tube_shear_area, A)
    if s.shape == "angle":
        A = n * s.b * s.t_w
    elif s.shape == "channel":
        A = n * (s.h * s.t_w if axis == "z" else 2 * s.b * s.t_f)
    return t.about(axis, elastic_shear_area, A)


def _web_ratio(bar: Bar, axis: str) -> float:
    """h_w/t_w of the walls that lie along the force and are held at both edges."""
    s = bar.section
    if s.shape == "box":
        return ((s.h if axis == "z" else s.b) - 2 * s.t_w) / s.t_w
    return (s.h - 2 * s.t_f) / s.t_w if s.shape in ("I", "channel") and axis == "z" else 0.0


def _neglect_torque(bar: Bar, calc: Calculation, search: Search) -> None:
    def rated(t: Trial) -> float:
        matters = t.acting.M_x > _rounding(t)
        return t.choose(matters, lambda: _torsion_stress(t) / t.basis.f_y, lambda: NOT_RATED)

    if not search.any(lambda t: t.acting.M_x > _rounding(t)):
        return
    shapes = ("I", "channel", "angle", "box", *ROUND_TUBES)
    if bar.section.shape in shapes and (trial := search.write(rated)):
        most = calc(negligible_stress, trial.figure(negligible_torsion), trial.basis.f_y)
        if _torsion_stress(trial) <= most:
            calc.remark(Message("The torque is small enough to be neglected."))
            return
    calc.incomplete(Message("The torque M_x is too large to be neglected: torsion is not covered."))


def _rounding(t: Trial) -> float:
    """The torque of a negligible shear, half a wall off the shear centre."""
    s = t.bar.section
    return t.basis.least_V * (s.t_w or s.thickness or 0.0) / 2


@remembered
def _torsion_stress(t: Trial) -> float:
    s = t.bar.section
    M_x = t.given("M_x_Ed", t.acting.M_x, MOMENT, Message("Design torque"))
    if s.shape in ("box", *ROUND_TUBES):
        return t(hollow_torsion_stress, M_x, t.constant(enclosed_area), s.t_w)
    return t(open_torsion_stress, M_x, maximum(s.t_w, s.t_f), t.constant(torsion_constant))

from math import pi, sqrt

import pytest

from beams import IPE_300, beam, ratio_of
from support import statuses

M_RK = IPE_300["W_pl_y"] * 235


def M_cr(L, C_1=1.0, z=0.0, I_z=603.8e4, I_t=19.9e4, I_w=125.9e9):
    """In the classical form, with the torsion parameter."""
    EI, GJ = 210_000 * I_z, 81_000 * I_t
    kappa, zeta = pi / L * sqrt(210_000 * I_w / GJ), pi * z / L * sqrt(EI / GJ)
    return C_1 * pi * sqrt(EI * GJ) / L * (sqrt(1 + kappa**2 + zeta**2) - zeta)


def chi(alpha, slender, plateau=0.2, beta=1.0):
    b = 1 + alpha * (slender - plateau) + beta * slender**2
    return (b - sqrt(b**2 - 4 * beta * slender**2)) / (2 * beta * slender**2)


def near(value):
    return pytest.approx(value, rel=2e-3)


def test_it_passes_up_to_its_resistance():
    M_b_Rd = chi(0.21, sqrt(M_RK / M_cr(5000, z=120))) * M_RK / 1.15
    assert beam("IPE 300", M_y=0.997 * M_b_Rd, length=5000).ok
    assert beam("IPE 300", M_y=1.003 * M_b_Rd, length=5000).failed == ("lateral-buckling",)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ({"moment_shape": {"y": 1}}, M_cr(5000)),
        ({"moment_shape": {"y": 0.5}}, M_cr(5000, 1.3)),
        ({"moment_shape": {"y": -1}}, M_cr(5000, 2.3)),
        ({"moment_shape": {"y": "uniform-load"}}, M_cr(5000, 1.127, 0.454 * 150)),
        ({"moment_shape": {"y": "point-load"}}, M_cr(5000, 1.348, 0.63 * 150)),
        ({"moment_shape": {"y": "point-load"}, "load_level": "centre"}, M_cr(5000, 1.348)),
        ({"M_y": None, "q_z": 3}, M_cr(5000, 1.127, 0.454 * 150)),
        ({"moment_shape": {"y": 0}, "q_z": 3}, M_cr(5000, z=120)),
        ({"moment_shape": {"y": 0}, "lateral_length": 2500}, M_cr(2500, z=120)),
        ({"moment_shape": {"y": 0}, "lateral_length": 9000}, M_cr(9000, z=120)),
        ({"moment_shape": {"y": 0}, "length": None, "lateral_length": 5000}, M_cr(5000, z=120)),
        ({"buckling_length": {"y": 7000, "z": 1000}}, M_cr(7000, z=120)),
        ({"length": None, "M_cr": 80e6}, 80e6),
    ],
)
def test_the_critical_moment(fields, expected):
    result = beam("IPE 300", **{"M_y": 1e7, "length": 5000} | fields)
    assert result.values["M_cr"] == near(expected)


@pytest.mark.parametrize(
    ("section", "method", "curve"),
    [
        ("IPE 300", "general", (0.21,)),
        ("IPE 400", "general", (0.34,)),
        ("IPE 300", "rolled", (0.34, 0.4, 0.75)),
        ("IPE 400", "rolled", (0.49, 0.4, 0.75)),
        ("RHS 200x100x8", "rolled", (0.76,)),
    ],
)
def test_the_curves(section, method, curve):
    values = beam(section, M_y=1e7, M_cr=150e6, parameters={"ltb_method": method}).values
    slender = sqrt(values["W_pl_y"] * 235 / 150e6)
    assert values["chi_LT"] == pytest.approx(chi(curve[0], slender, *curve[1:]))


def test_the_plateau_and_the_elastic_bound():
    def reduction(slender, method="general"):
        fields = {"M_cr": M_RK / slender**2, "parameters": {"ltb_method": method}}
        return beam("IPE 300", M_y=1e7, **fields).values["chi_LT"]

    assert (reduction(0.399), reduction(0.401)) == (1, near(chi(0.21, 0.401)))
    assert reduction(3, "rolled") == near(1 / 9)


@pytest.mark.parametrize(
    ("section", "N", "fields"),
    [
        ("IPE 300", 0, {"laterally_restrained": True}),
        ("IPE 300", 1.01 * 1e7 / 557.1e3 * 5381, {}),
        ("SHS 150x150x8", 0, {}),
        ("CHS 168.3x6.3", 0, {}),
    ],
)
def test_where_it_does_not_apply(section, N, fields):
    result = beam(section, N, M_y=1e7, **fields)
    assert result.ok
    assert "lateral-buckling" not in statuses(result)


@pytest.mark.parametrize("fields", [{}, {"braced": True}, {"N": 0.99 * 1e7 / 557.1e3 * 5381}])
def test_it_needs_a_length(fields):
    assert "lateral_length" in beam("IPE 300", M_y=1e7, **fields).reasons[0]


@pytest.mark.parametrize(
    ("N", "braced", "added"), [(0, False, (0, 1)), (-1e5, True, (1, 1)), (-1e5, False, (0, 0))]
)
def test_other_forces_add_where_no_other_check_takes_them(N, braced, added):
    result = beam("IPE 300", N, M_y=2e7, M_z=3e6, length=5000, braced=braced)
    stress = added[0] * 1e5 / IPE_300["A"] + added[1] * 3e6 / IPE_300["W_pl_z"]
    expected = 2e7 / result.values["M_b_Rd"] + stress / (235 / 1.15)
    assert ratio_of(result, "lateral-buckling") == near(expected)


@pytest.mark.parametrize(("axis", "expected"), [("z", M_cr(6000, z=120)), ("y", M_cr(6000, 2.3))])
def test_the_diagram_says_nothing_of_a_stretch_that_is_free_beyond_the_bar(axis, expected):
    fields = {"length": 3000, "buckling_length": {axis: 6000}, "moment_shape": {"y": -1}}
    assert beam("IPE 300", M_y=1e7, **fields).values["M_cr"] == near(expected)

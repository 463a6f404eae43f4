from math import pi, sqrt

import numpy as np
import pytest

from support import check_one, refusal_of, statuses
from tirant_materials import Bar

E, G = 210_000, 81_000
BY_AREA = {"area": "2700 mm2", "thickness": 10, "I_y": "427 cm4", "I_z": "282 cm4", "curve": "c"}
PACKS = {"spacing": 200, "gap": 10}


def strut(section, N=1, **fields):
    given = {"material": "S235", "parameters": {"gamma_M1": 1.1}, "loads": {"ULS": -N}}
    return check_one("ec3", section=section, units={"length": "mm", "force": "N"}, **given | fields)


def euler(I, L):
    return pi**2 * E * I / L**2


def chi(alpha, slender):
    b = 1 + alpha * (slender - 0.2) + slender**2
    return min(1, (b - sqrt(b**2 - 4 * slender**2)) / (2 * slender**2))


def least_eigenvalue(N_y, N_z, N_T, y_0, z_0, i_0):
    """Of the stiffness against the geometric matrix of a pinned strut."""
    geometric = np.array([[1, 0, y_0], [0, 1, z_0], [y_0, z_0, i_0**2]])
    return min(
        np.linalg.eigvals(np.linalg.solve(geometric, np.diag([N_y, N_z, N_T * i_0**2]))).real
    )


def test_an_I_twists_over_its_longest_length_unless_it_is_held():
    # Published constants of an IPE 300.
    N_cr_T = (G * 19.9e4 + pi**2 * E * 126e9 / 6000**2) / ((8356e4 + 604e4) / 5381)
    N_b_T_Rd = chi(0.34, sqrt(5381 * 235 / N_cr_T)) * 5381 * 235 / 1.1
    lengths = {"length": 6000, "buckling_length": {"z": 1000}}
    passing, failing = (strut("IPE 300", k * N_b_T_Rd, **lengths) for k in (0.995, 1.005))
    assert (passing.status, passing.governing) == ("pass", "torsional-buckling")
    assert not any("lateral_length" in text for text in passing.warnings)
    assert failing.failed == ("torsional-buckling",)
    assert "lateral_length" in failing.warnings[0]
    assert strut("IPE 300", 1.005 * N_b_T_Rd, lateral_length=1000, **lengths).ok


@pytest.mark.parametrize(
    ("y_0", "z_0"), [(0, 0), (30, 0), (0, -30), (25, 40), (60, 1e-6), (1e-6, 1e-6)]
)
@pytest.mark.parametrize("I_t", [2e4, 9e4, 9e6])
def test_the_critical_force_is_the_least_eigenvalue(y_0, z_0, I_t):
    section = BY_AREA | {"I_t": f"{I_t} mm4", "I_w": "1e9 mm6", "y_0": y_0, "z_0": z_0}
    values = strut(section, buckling_length={"y": 2000, "z": 1500}).values
    i_0 = sqrt(709e4 / 2700 + y_0**2 + z_0**2)
    N_T = (G * I_t + euler(1e9, 2000)) / i_0**2
    assert values["N_cr_T"] == pytest.approx(N_T)
    least = min(values[symbol] for symbol in ("N_cr_TF", "N_cr_y", "N_cr_z"))
    expected = least_eigenvalue(euler(427e4, 2000), euler(282e4, 1500), N_T, y_0, z_0, i_0)
    assert least == pytest.approx(expected)


@pytest.mark.parametrize(("offset", "warned"), [({}, True), ({"z_0": 0}, False)])
def test_a_shear_centre_that_is_not_given_is_named(offset, warned):
    result = strut(BY_AREA | {"I_t": "9 cm4"} | offset, length=1500)
    assert any("y_0 or z_0" in text for text in result.warnings) == warned


def test_a_double_root_is_not_overshot():
    section = BY_AREA | {"I_z": "427 cm4", "I_t": "900 cm4", "y_0": 1e-6, "z_0": 1e-6}
    N_cr_TF = strut(section, length=2000).values["N_cr_TF"]
    assert N_cr_TF == pytest.approx(euler(427e4, 2000), rel=1e-5)


def test_a_section_given_by_its_area_needs_its_torsion_constant():
    result = strut(BY_AREA, length=1500, A_eff="27 cm2")
    assert (result.status, result.not_checked) == (
        "pass",
        (("torsional-buckling", ("section.I_t",)),),
    )


@pytest.mark.parametrize(
    ("section", "fields"),
    [("SHS 100x100x5", {}), ("plate 100x20", {}), ("IPE 200", {"braced": True})],
)
def test_closed_solid_and_braced_bars_do_not_twist(section, fields):
    assert "torsional-buckling" not in statuses(strut(section, length=1000, **fields))


@pytest.mark.parametrize("name", ["UPN 200", "L 80x8", "L 100x65x7", "tee HEB 200"])
def test_pieces_twist_one_by_one(name):
    one, three = (strut(section, length=1500).values for section in (name, f"3 {name}"))
    assert three["N_b_T_Rd"] == pytest.approx(3 * one["N_b_T_Rd"])


@pytest.mark.parametrize(
    ("name", "leg", "I_y", "I_z", "z_0", "alpha"),
    [
        # Published: A = 1117, I = 113 and 37.6 cm⁴, centroid 32.3 and 15.1 mm from the heel.
        ("L 100x65x7", "long", 113e4, 37.6e4 + 1117 * 20.1**2, 32.3 - 3.5, 0.34),
        ("L 100x65x7", "short", 37.6e4, 113e4 + 1117 * 37.3**2, 15.1 - 3.5, 0.34),
        # On the middle lines, c = 77²·11/(2·77·11 + 189·6) + 3 = 26.06 mm.
        ("UPE 200", None, 1909e4, 187e4 + 2900 * (0.9 * 26.06 + 5) ** 2, 0, 0.49),
    ],
)
def test_a_battened_pair_is_one_section(name, leg, I_y, I_z, z_0, alpha):
    lengths = {"y": 3000, "z": 2000}
    result = strut(f"2 {name}", battens=PACKS | {"leg": leg}, buckling_length=lengths)
    values = result.values
    N_y, N_z = euler(2 * I_y, 3000), euler(2 * I_z, 2000)
    assert (values["N_cr_y"], values["N_cr_z"]) == pytest.approx((N_y, N_z), rel=0.01)
    squash = values.get("A_eff", values["A"]) * 235
    assert values["chi"] == pytest.approx(chi(alpha, sqrt(squash / min(N_y, N_z))), rel=0.01)
    i_0 = sqrt(2 * (I_y + I_z) / values["A"] + z_0**2)
    N_T = 2 * (G * values["I_t"] + euler(values.get("I_w", 0), 3000)) / i_0**2
    expected = least_eigenvalue(1e12, N_z if z_0 else 1e12, N_T, 0, z_0, i_0)
    assert values["N_cr_TF"] == pytest.approx(expected, rel=0.01)
    assert "must not slip" in result.warnings[0]


def test_packs_count_up_to_15_radii_of_gyration_apart():
    s = Bar(id="M", section="L 80x8").section
    most = 15 * sqrt(s.I_min / s.area)
    close, wide = (
        strut("2 L 80x8", 150e3, length=3000, battens={"spacing": k * most, "gap": 10})
        for k in (0.999, 1.001)
    )
    assert (close.status, wide.failed) == ("pass", ("buckling",))
    assert wide.values["N_b_Rd"] == strut("2 L 80x8", length=3000).values["N_b_Rd"]
    assert f"{most:.1f} mm apart" in wide.warnings[0]


def test_the_facing_legs_are_those_of_the_joint():
    bolts = {"size": "M12", "count": 2, "p1": 50, "leg": "short"}
    by_joint = strut("2 L 100x65x7", length=3000, battens=PACKS, bolts=bolts)
    stated = strut("2 L 100x65x7", length=3000, battens=PACKS | {"leg": "short"})
    assert by_joint.values["N_b_Rd"] == stated.values["N_b_Rd"]


def test_facing_legs_that_decide_the_verdict_are_named():
    result = strut("2 L 100x65x7", 180e3, length=3000, battens=PACKS)
    assert result.ok
    assert any("battens.leg" in text for text in result.warnings)


@pytest.mark.parametrize(("buckling_length", "warned"), [(1400, True), (1500, False)])
def test_a_short_buckling_length_on_a_pair_without_battens(buckling_length, warned):
    result = strut("2 L 80x8", length=3000, buckling_length=buckling_length)
    assert any("as a whole" in text for text in result.warnings) == warned


@pytest.mark.parametrize("section", ["L 80x8", "3 L 80x8", "2 IPE 200"])
def test_battens_need_a_pair(section):
    battens = {"spacing": "0.2 m", "gap": "10 mm"}
    assert "two angles or two channels" in refusal_of("ec3", section=section, battens=battens)

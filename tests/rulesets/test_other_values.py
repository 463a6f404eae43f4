"""Values outside concrete that no worked case is close enough to, worked by hand from the rule."""

from math import pi, sqrt

import pytest

import tirant
from support import check_one

FORMULAS = tirant.Engine().formulas
PLATE = {"section": "plate 120x15", "material": "S275"}
M20_AREA = 244.8
JOINT = {"kind": "preloaded-joint", "bolts": {"size": "M20", "class": "8.8", "count": 1}}
JOINT |= {"preload": "60 kN", "loads": {"SLS": "45 kN"}}
VESSEL = {"kind": "shell", "inner_diameter": "2 m", "thickness": "20 mm", "pressure": "5 bar"}


def close_to(value):
    return pytest.approx(value, rel=1e-3)


def utilisations(result):
    return {check.id: check.utilisation for check in result.checks}


def test_finnish_snow_accompanies_at_seven_tenths():
    result = check_one("ec3-fi", **PLATE, loads={"Q": "100 kN", "S": "40 kN"})
    assert result.values["N_Ed"] == pytest.approx(1.5 * (100e3 + 0.7 * 40e3))


def test_slip_in_service():
    bolts = {"size": "M20", "class": "8.8", "count": 3, "p1": "70 mm"}
    bolts |= {"category": "B", "friction": 0.5}
    result = check_one("ec3", **PLATE, bolts=bolts, loads={"G": "100 kN"})
    assert utilisations(result)["slip"] == close_to(100e3 / (3 * 0.5 * 0.7 * 800 * M20_AREA / 1.1))


def test_an_office_ruleset_takes_the_factor_on_preload_from_eurocode_3(tmp_path):
    office = tmp_path / "office.toml"
    office.write_text('extends = ["rdm", "ec3"]')
    assert check_one(str(office), **JOINT).values["F_p_Cd"] == close_to(0.7 * 800 * M20_AREA / 1.1)


def test_the_margins_of_a_preloaded_joint():
    # The bolt takes a ninth of the load, and the parts are relieved of the rest.
    used = utilisations(check_one("rdm", **JOINT))
    assert used["separation"] == close_to(1.2 * 40e3 / 60e3)
    assert used["bolt-stress"] == close_to(65e3 / M20_AREA / (0.8 * 640))


def test_the_greatest_preload_with_the_usual_thread_friction():
    d_2, d_s = 18.376, 17.655
    torsion = 1.5 * d_2 / d_s * (2.5 / (pi * d_2) + 1.155 * 0.12)
    by_hand = 0.9 * 660 * M20_AREA / sqrt(1 + 3 * torsion**2)
    assert check_one("rdm", **JOINT).values["F_M_zul"] == pytest.approx(by_hand, rel=2e-4)


def test_asme_cones_end_at_thirty_degrees():
    def verdict(angle):
        cone = {"shape": "cone", "half_angle": angle, "sigma_adm": "138 MPa"}
        return check_one("asme-viii", **VESSEL, **cone).status

    assert (verdict("30 deg"), verdict("30.1 deg")) == ("pass", "incomplete")


def test_a_weld_factor_above_seven_tenths_keeps_the_whole_design_stress():
    steel = {"f_y": "240 MPa", "f_u": "480 MPa"}
    result = check_one("en13445", **VESSEL, **steel, shape="sphere", weld_factor=0.705)
    assert result.values["sigma_adm"] == pytest.approx(0.705 * 240 / 1.5)


def test_a_shell_of_20_mm_keeps_the_strength_of_table_3_1_under_rdm():
    result = check_one("rdm", **VESSEL, shape="sphere", material="S275", weld_factor=1)
    assert result.values["sigma_adm"] == pytest.approx(275 / 1.5)


def test_the_area_of_wires_that_are_not_1_mm_thick():
    construction = {"strands": 6, "wires": 19, "wire_diameter": "3 mm"}
    result = check_one("rdm", kind="cable", construction=construction, f_u="1770 MPa")
    assert result.values["A"] == pytest.approx(114 * pi * 1.5 * 1.5)


def test_the_radial_stress_half_way_along_a_solid_disc():
    stress = FORMULAS["rdm.solid_radial_stress"](q=0.002, nu=0.3, R=200, r=100)
    assert stress == pytest.approx(24.75)


def test_a_square_with_both_diagonals_has_one_bar_too_many():
    assert FORMULAS["truss.redundancy"](b=6, r=3, n=4) == 1


def test_the_slightest_thermal_tension_is_relieved_towards_zero():
    force = FORMULAS["materials.relieved_force"](N_T_0=0.01, E=1, A=1, u=4, L=1000)
    assert force == pytest.approx(0.006)
